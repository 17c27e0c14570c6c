//! The listed courses meet only in the listed rooms. If the rule is soft, a course that needs no room asks for one too.

use super::{Check, Definition, Reads};
use crate::model::{Index, IndexedRule, Spot};
use crate::notice::messages;

messages! {
    BROKEN = "allowedRooms" {
        en: "{courses} is in none of the rooms listed for it ({slots})." / "",
        ja: "{courses} が指定の教室に入っていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition =
    Definition { message: BROKEN, check: Check::Meeting { count, reads: Reads::Rooms } };

fn count(index: &Index, rule: &IndexedRule, course: usize, spot: Spot) -> u32 {
    let course = &index.courses[course];
    let offends = match spot.room() {
        Some(room) => rule.rooms.binary_search(&room).is_err(),
        None => !course.needs_room && rule.weight.is_some(),
    };
    u32::from(offends && course.takes_room())
}

#[cfg(test)]
mod tests {
    use crate::score::rules::example::Example;

    #[test]
    fn allowed_rooms() {
        let rule =
            Example::new(serde_json::json!({"kind": "allowedRooms", "courses": ["a"], "rooms": ["hall"], "weight": 1}));
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 den"), 0);
        assert_eq!(rule.violations("a Mon1 den"), 1);
    }
}
