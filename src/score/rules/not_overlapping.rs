//! No two meetings of the listed courses overlap.

use super::{Check, Definition, Meeting};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "notOverlapping" {
        en: "{courses} overlap ({slots})." / "",
        ja: "{courses} の時間が重なっています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition { message: BROKEN, check: Check::Pair { offends } };

fn offends(_: &Index, _: &IndexedRule, a: Meeting, b: Meeting) -> bool {
    a.overlaps(b)
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn not_overlapping() {
        let rule = Example::about_courses("notOverlapping", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon3"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
    }
}
