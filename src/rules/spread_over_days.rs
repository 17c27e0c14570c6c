//! Each listed course meets on at least `value` different days.

use super::{Check, Definition, Reads, ValueUse, Wording};
use crate::model::Spot;
use crate::notice::messages;

messages! {
    BROKEN = "spreadOverDays" {
        en: "{courses} meets on fewer than {value} days ({slots})." / "",
        ja: "{courses} の授業日が {value} 日に足りません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Spread over days", "{who} {must}{each} meet on at least {n:day} a week"),
    ja: Wording::new("複数の曜日に分ける", "{who}は、{each}{must}週{n}日以上に分けて行う"),
    value: ValueUse::Required,
    usual_value: 2,
    ..Definition::new(BROKEN, Check::Course { count, reads: Reads::Times })
};

fn count(spots: &[Spot], fewest: u32) -> u32 {
    let mut seen = [0_u64; 4];
    let mut days = 0;
    for spot in spots {
        let (word, bit) = (&mut seen[spot.start.day() / 64], 1 << (spot.start.day % 64));
        // An unplaced meeting may yet have a day of its own.
        days += u32::from((*word & bit == 0) | !spot.is_placed());
        *word |= bit;
    }
    fewest.saturating_sub(days)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn spread_over_days() {
        let rule = Example::about_courses("spreadOverDays", &["a"], 2);
        assert_eq!(rule.violations("a Mon1, a Tue1"), 0);
        assert_eq!(rule.violations("a Mon1, a Mon2"), 1);
    }
}
