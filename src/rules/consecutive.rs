//! Each listed course follows the one before it at once, with no break between.

use super::{Check, Definition, Order, Wording};
use crate::model::{IndexedRule, Layout, Spot, Start};
use crate::notice::messages;

messages! {
    BROKEN = "consecutive" {
        en: "{courses} do not follow each other at once ({slots})." / "",
        ja: "{courses} が連続していません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("One right after another", "{who} {must} follow one another at once, in this order"),
    ja: Wording::new("続けて行う", "{who}は、{must}この順に続けて行う"),
    fewest_courses: 2,
    order: Some(Order::Chain),
    is_common: true,
    ..Definition::new(BROKEN, Check::List { count, tie: Some(|duration| duration) })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    rule.listed.windows(2).map(|pair| unfollowed(layout, pair[0], pair[1]) as u32).sum()
}

fn unfollowed(layout: &Layout, first: usize, second: usize) -> usize {
    let index = layout.index;
    let (mut hopeless, mut waiting) = (0, 0_usize);
    // With patterns, the two must have all their days in common.
    let later_days = |course: usize, start: Start| {
        index.courses[course].length.choice(start).map_or(0, |it| it.days & (it.days - 1))
    };
    for part in index.with_parts(first) {
        for Spot { start, .. } in layout.placed(part) {
            let end = start.period() + index.courses[part].duration_at(start);
            let follows = |next: &Spot| {
                (next.start.day, next.start.period()) == (start.day, end)
                    && later_days(second, next.start) == later_days(part, start)
            };
            if end >= index.periods || index.breaks >> (end - 1) & 1 == 1 {
                hopeless += 1;
            } else if !layout.whole(second).iter().any(follows) {
                waiting += 1;
            }
        }
    }
    let pending = layout.whole(second).iter().filter(|spot| !spot.is_placed()).count();
    // Parts in different terms may end together, and then one meeting follows them all.
    let mendable = if index.courses[first].parts.is_empty() { pending } else { pending * waiting };
    hopeless + waiting.saturating_sub(mendable)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn consecutive() {
        let rule = Example::about_courses("consecutive", &["double", "a"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 0);
        assert_eq!(rule.violations("double Mon2, a Mon4"), 1);
        assert_eq!(rule.violations("double Mon1, a Tue3"), 1);
    }
}
