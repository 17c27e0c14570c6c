//! Each listed course meets on at least `value` different days.

use super::{Check, Definition, Reads, ValueUse, Wording};
use crate::model::Layout;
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

fn count(layout: &Layout, course: usize, fewest: u32) -> u32 {
    let (spots, length) = (layout.whole(course), &layout.index.courses[course].length);
    if let (Some(choices), [spot]) = (length.choices(), spots) {
        let possible = choices.iter().filter(|choice| !spot.is_placed() || choice.start == spot.start);
        return fewest.saturating_sub(possible.map(|choice| choice.days.count_ones()).max().unwrap_or(1));
    }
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
