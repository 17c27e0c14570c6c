//! The listed courses start at the same times.

use super::{Check, Definition, Wording};
use crate::model::{IndexedRule, Layout, Spot, Start};
use crate::notice::messages;

messages! {
    BROKEN = "sameStart" {
        en: "{courses} do not start at the same times ({slots})." / "",
        ja: "{courses} の開始時刻がそろっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("At the same time", "{who} {must} start at the same times"),
    ja: Wording::new("同時に始める", "{who}は、{must}同じコマに始める"),
    fewest_courses: 2,
    is_common: true,
    ..Definition::new(BROKEN, Check::List { count, tie: Some(|_| 0) })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    let courses = &rule.listed;
    let differs = |nth: usize| courses[..nth].iter().map(move |&earlier| !may_agree(layout, earlier, courses[nth]));
    if !(1..courses.len()).flat_map(differs).any(|differs| differs) {
        return 0;
    }
    // An unplaced course may agree with each of two that differ, which still leaves one violation.
    (1..courses.len()).filter(|&nth| differs(nth).all(|differs| differs)).count().max(1) as u32
}

/// Whether two courses have the same starts, or can once their unplaced meetings are placed.
fn may_agree(layout: &Layout, a: usize, b: usize) -> bool {
    if layout.index.has_patterns && [a, b].iter().any(|&course| layout.index.courses[course].has_patterns()) {
        let starts =
            |owner| layout.index.with_parts(owner).flat_map(|part| layout.times(part)).map(|it| (it.days, it.begin));
        return layout.whole(a).len() == layout.whole(b).len() && starts(a).zip(starts(b)).all(|(a, b)| a == b);
    }
    let (a, b) = (layout.whole(a), layout.whole(b));
    let times = |spots: &[Spot], start: Start| spots.iter().filter(|spot| spot.start == start).count();
    let lacking = a.iter().filter(|spot| spot.is_placed() && times(b, spot.start) < times(a, spot.start)).count();
    a.len() == b.len() && lacking <= times(b, Spot::UNPLACED.start)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_start() {
        let rule = Example::about_courses("sameStart", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1, a Tue2, b Tue2, b Mon1"), 0);
        assert_eq!(rule.violations("a Mon1, a Tue2, b Mon1, b Tue3"), 1);
    }
}
