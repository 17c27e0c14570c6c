//! On a day that they share, each listed course is over before those after it in the list begin.

use super::{Check, Definition, MeetingTime, Order, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "orderedIfSameDay" {
        en: "{courses} share a day and are not in the listed order ({slots})." / "",
        ja: "同じ日の {courses} が指定の順序になっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In order if on one day", "{who} {must} come in this order when they share a day"),
    ja: Wording::new("同じ日なら順序を守る", "{who}を同じ日に行うときは、{must}この順にする"),
    fewest_courses: 2,
    order: Some(Order::Sequence),
    searches_list: true,
    since: 3,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    let [one, other] = [a, b].map(|meeting| index.courses[meeting.course].owner);
    let first = rule.listed.iter().find(|&&course| course == one || course == other);
    let (earlier, later) = if first == Some(&one) { (a, b) } else { (b, a) };
    one != other && a.shares_day(b) && (a.overlaps(b) || earlier.periods > later.periods)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn ordered_if_same_day() {
        let rule = Example::about_courses("orderedIfSameDay", &["double", "a"], 0);
        assert_eq!(rule.violations("double Tue1, a Tue3, a Mon1"), 0);
        assert_eq!(rule.violations("double Mon2, a Mon1"), 1);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
    }
}
