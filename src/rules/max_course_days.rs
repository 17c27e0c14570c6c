//! The listed courses together meet on at most `value` days of the week.

use super::{Check, Definition, ValueUse, Wording};
use crate::model::{IndexedRule, Layout};
use crate::notice::messages;

messages! {
    BROKEN = "maxCourseDays" {
        en: "{courses} meet on more than {value} days ({slots})." / "",
        ja: "{courses} の授業日が合わせて {value} 日を超えています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most days for courses", "{who} {must} meet on at most {n:day} of the week in all"),
    ja: Wording::new("科目の最大日数", "{who}は、{must}合わせて週{n}日以内に収める"),
    since: 3,
    value: ValueUse::Required,
    usual_value: 3,
    ..Definition::new(BROKEN, Check::List { count, tie: None })
};

fn count(layout: &Layout, rule: &IndexedRule) -> u32 {
    let mut seen = [0_u32; 8];
    rule.courses
        .iter()
        .flat_map(|&course| layout.times(course))
        .for_each(|time| seen[usize::from(time.day / 32)] |= time.days);
    seen.iter().map(|days| days.count_ones()).sum::<u32>().saturating_sub(rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_course_days() {
        let rule = Example::about_courses("maxCourseDays", &["a", "twice"], 2);
        assert_eq!(rule.violations("a Mon1, twice Mon2, twice Wed2"), 0);
        assert_eq!(rule.violations("a Tue1, twice Mon2, twice Wed2"), 1);
    }
}
