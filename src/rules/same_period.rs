//! The meetings of the listed courses start in one period, whatever their days.

use super::{Check, Definition, MeetingTime, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "samePeriod" {
        en: "Meetings of {courses} start in different periods ({slots})." / "",
        ja: "{courses} の開始時限がそろっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In the same period", "The meetings of {who} {must} start in the same period, whatever the day"),
    ja: Wording::new("同じ時限にする", "{who}の各回は、曜日が違っても{must}同じ時限に始める"),
    terms_compared: TermsCompared::AllWithPatterns,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.begin != b.begin
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_period() {
        let rule = Example::about_courses("samePeriod", &["a", "double"], 0);
        assert_eq!(rule.violations("a Mon2, double Tue2"), 0);
        assert_eq!(rule.violations("a Mon2, double Tue1"), 1);
    }
}
