//! Each busy period of a teacher or group has a busy neighbour.

use super::{Check, Definition, PersonDay, WeekCheck, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "noIsolated" {
        en: "{people} has a period with none beside it: {slots}{terms}." / "",
        ja: "{people} に前後の授業がない孤立したコマがあります: {slots}{terms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("No lone periods", "{who} {must} have no class with a free period on both sides"),
    ja: Wording::new("孤立したコマをなくす", "{who}の授業は、{must}前後どちらかのコマと続ける"),
    counts_periods: true,
    ..Definition::new(BROKEN, Check::Week(WeekCheck::Daily { count, mends: 2 }))
};

fn count(day: PersonDay, _: u32) -> u32 {
    (day.busy & !(day.busy << 1) & !(day.busy >> 1)).count_ones()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn no_isolated() {
        let rule = Example::about_teacher("noIsolated", 0);
        assert_eq!(rule.violations("a Mon3, b Mon4"), 0);
        assert_eq!(rule.violations("double Mon1, a Mon4"), 1);
    }
}
