//! Of any two meetings, the terms of one are among those of the other.

use super::{Check, Definition, MeetingTime, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "sameTerms" {
        en: "{courses} are not in the same terms." / "",
        ja: "{courses} の学期がそろっていません。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In the same terms", "{who} {must} be in the same terms"),
    ja: Wording::new("同じ学期にする", "{who}は、{must}同じ学期に行う"),
    since: 3,
    fewest_courses: 2,
    terms_compared: TermsCompared::All,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.terms & !b.terms != 0 && b.terms & !a.terms != 0
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_terms() {
        let rule = Example::about_courses("sameTerms", &["a", "either"], 0);
        assert_eq!(rule.violations("a Mon1, either Tue1 hall spring"), 0);
        assert_eq!(rule.violations("a Mon1, either Tue1 hall autumn"), 1);
    }
}
