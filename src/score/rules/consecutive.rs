//! Each listed course follows the one before it at once, with no break between.

use super::{Check, Definition};
use crate::model::{IndexedRule, Spot};
use crate::notice::messages;
use crate::score::Layout;

messages! {
    BROKEN = "consecutive" {
        en: "{courses} do not follow each other at once ({slots})." / "",
        ja: "{courses} が連続していません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::List { count, tie: Some(|duration| duration) } };

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    rule.courses.windows(2).map(|pair| unfollowed(layout, pair[0], pair[1]) as u32).sum()
}

fn unfollowed(layout: &Layout, first: usize, second: usize) -> usize {
    let index = layout.index;
    let duration = index.courses[first].duration;
    let follows = |a: Spot, b: Spot| a.start.day == b.start.day && a.start.period() + duration == b.start.period();
    let ends_at_break = |spot: &Spot| {
        let end = spot.start.period() + duration;
        end >= index.periods || index.breaks >> (end - 1) & 1 == 1
    };
    let hopeless = layout.placed(first).filter(ends_at_break).count();
    let open = layout.placed(first).filter(|spot| !ends_at_break(spot));
    let waiting = open.filter(|&a| !layout.placed(second).any(|b| follows(a, b))).count();
    hopeless + waiting.saturating_sub(layout.pending(second))
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn consecutive() {
        let rule = Example::about_courses("consecutive", &["double", "a"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 0);
        assert_eq!(rule.violations("double Mon2, a Mon4"), 1);
        assert_eq!(rule.violations("double Mon1, a Tue3"), 1);
    }
}
