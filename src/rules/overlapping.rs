//! Any two meetings of the listed courses overlap.

use super::{Check, Definition, MeetingTime, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "overlapping" {
        en: "{courses} do not overlap ({slots})." / "",
        ja: "{courses} の時間が重なっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Overlapping", "{who} {must} overlap"),
    ja: Wording::new("重ねる", "{who}は、{must}時間が重なるようにする"),
    since: 3,
    fewest_courses: 2,
    terms_compared: TermsCompared::All,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    !(a.shares_term(b) && a.overlaps(b))
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn overlapping() {
        let rule = Example::about_courses("overlapping", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 0);
        assert_eq!(rule.violations("double Mon1, a Tue2"), 1);
    }
}
