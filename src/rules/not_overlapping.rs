//! No two meetings of the listed courses overlap.

use super::{Check, Closeness, Definition, MeetingTime, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "notOverlapping" {
        en: "{courses} overlap ({slots})." / "",
        ja: "{courses} の時間が重なっています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Never at the same time", "{who} {must} not overlap"),
    ja: Wording::new("重ねない", "{who}は、{must}時間が重ならないようにする"),
    fewest_courses: 2,
    is_common: true,
    closeness: Some(Closeness::Overlap),
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.overlaps(b)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn not_overlapping() {
        let rule = Example::about_courses("notOverlapping", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
    }
}
