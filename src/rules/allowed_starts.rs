//! The listed courses start only in the listed slots.

use super::{Check, Definition, Reads, Takes, Wording};
use crate::model::{Index, IndexedRule, Spot, Start};
use crate::notice::messages;

messages! {
    BROKEN = "allowedStarts" {
        en: "{courses} starts outside the slots listed for it ({slots})." / "",
        ja: "{courses} の開始が指定のコマではありません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Start only in certain slots", "{who} {must} start only in {slots}"),
    ja: Wording::new("開始コマを限る", "{who}は、{must}{slots}のいずれかに始める"),
    takes: Some(Takes::Slots),
    ..Definition::new(BROKEN, Check::Meeting { count, reads: Reads::Times })
};

fn count(index: &Index, rule: &IndexedRule, course: usize, spot: Spot) -> u32 {
    let course = &index.courses[course];
    let is_outside = |start: Start| start.span(1) & rule.slots.on(start.day(), course.terms_at(start)) == 0;
    course.length.each_day(spot.start).any(is_outside).into()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn allowed_starts() {
        let rule = Example::new(
            serde_json::json!({"kind": "allowedStarts", "courses": ["double"], "slots": [[0, 0]], "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon1"), 0);
        assert_eq!(rule.violations("double Tue1"), 1);
    }
}
