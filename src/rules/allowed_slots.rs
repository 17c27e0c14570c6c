//! The listed courses cover only the listed slots.

use super::{Check, Definition, Reads, Takes, Wording};
use crate::model::{Index, IndexedRule, Spot, Start};
use crate::notice::messages;

messages! {
    BROKEN = "allowedSlots" {
        en: "{courses} covers a slot that is not listed for it ({slots})." / "",
        ja: "{courses} が指定外のコマにかかっています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Stay within certain slots", "{who} {must} stay within {slots}"),
    ja: Wording::new("使うコマを限る", "{who}は、{must}{slots}の中で行う"),
    takes: Some(Takes::Slots),
    is_common: true,
    ..Definition::new(BROKEN, Check::Meeting { count, reads: Reads::Times })
};

fn count(index: &Index, rule: &IndexedRule, course: usize, spot: Spot) -> u32 {
    let course = &index.courses[course];
    let outside = |start: Start| course.span(start) & !rule.slots.on(start.day(), course.terms_at(start));
    course.length.each_day(spot.start).map(|start| outside(start).count_ones()).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn allowed_slots() {
        let rule = Example::new(
            serde_json::json!({"kind": "allowedSlots", "courses": ["double"], "slots": [[0, 0], [0, 1]], "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon1"), 0);
        assert_eq!(rule.violations("double Mon2"), 1);
        assert_eq!(rule.violations("double Tue1"), 2);
    }
}
