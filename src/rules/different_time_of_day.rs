//! No two meetings share an hour of the day, whatever their days.

use super::{Check, Definition, MeetingTime, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "differentTimeOfDay" {
        en: "{courses} are at the same time of day ({slots})." / "",
        ja: "{courses} の時間帯が重なっています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "At different times of day",
        "The meetings of {who} {must} be at different times of day, whatever the day",
    ),
    ja: Wording::new("別の時間帯にする", "{who}の各回は、曜日が違っても{must}別の時間帯にする"),
    since: 3,
    terms_compared: TermsCompared::All,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.gap(b) < 0
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn different_time_of_day() {
        let rule = Example::about_courses("differentTimeOfDay", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1, a Tue3"), 0);
        assert_eq!(rule.violations("double Mon1, a Tue2"), 1);
    }
}
