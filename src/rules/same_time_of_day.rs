//! Of any two meetings, one lies within the hours of the other, whatever their days.

use super::{Check, Definition, MeetingTime, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "sameTimeOfDay" {
        en: "{courses} are not at the same time of day ({slots})." / "",
        ja: "{courses} の時間帯がそろっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "At the same time of day",
        "The meetings of {who} {must} be at the same time of day, whatever the day",
    ),
    ja: Wording::new("同じ時間帯にする", "{who}の各回は、曜日が違っても{must}同じ時間帯にする"),
    since: 3,
    terms_compared: TermsCompared::All,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    !(a.begin <= b.begin && b.end <= a.end || b.begin <= a.begin && a.end <= b.end)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_time_of_day() {
        let rule = Example::about_courses("sameTimeOfDay", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Tue2"), 0);
        assert_eq!(rule.violations("double Mon1, a Tue3"), 1);
    }
}
