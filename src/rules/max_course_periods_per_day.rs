//! The listed courses together take at most `value` periods of a day.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxCoursePeriodsPerDay" {
        en: "{courses} take more than {value} periods of a day ({slots})." / "",
        ja: "{courses} の授業が合わせて1日 {value} コマを超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most periods a day for courses", "{who} {must} take up at most {n:period} a day in all"),
    ja: Wording::new("科目の1日の最大コマ数", "{who}は、{must}合わせて1日{n}コマ以内にする"),
    value: ValueUse::Required,
    usual_value: 2,
    counts_periods: true,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    layout.sum_over_days(&rule.courses, &|_, periods| periods.count_ones().saturating_sub(rule.value))
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_course_periods_per_day() {
        let rule = Example::about_courses("maxCoursePeriodsPerDay", &["a", "double"], 2);
        assert_eq!(rule.violations("double Mon1, b Mon3, a Tue1"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon6"), 1);
    }
}
