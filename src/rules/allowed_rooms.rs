//! The listed courses meet only in the listed rooms. If the rule is soft, a course that needs no room asks for one too.

use super::{Check, Definition, Linking, Reads, Takes, Wording};
use crate::model::{Index, IndexedRule, Spot, limits};
use crate::notice::messages;
use crate::sort::distinct;

messages! {
    BROKEN = "allowedRooms" {
        en: "{courses} is in none of the rooms listed for it ({slots})." / "",
        ja: "{courses} が指定の教室に入っていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Only in certain rooms", "{who} {must} meet in {rooms}"),
    ja: Wording::new("使う教室を限る", "{who}は、{must}{rooms}で行う"),
    takes: Some(Takes::Rooms),
    link: Some(link),
    ..Definition::new(BROKEN, Check::Meeting { count, reads: Reads::Rooms })
};

fn link(Linking { rule, courses, .. }: Linking) -> usize {
    let mut added = 0_usize;
    for &course in rule.courses.iter().filter(|_| rule.weight.is_some()) {
        let liked = &mut courses[course].liked_rooms;
        *liked = distinct(liked.iter().chain(&rule.rooms).copied());
        added = added.saturating_add(liked.len());
        if added > limits::MENTIONS {
            break;
        }
    }
    added
}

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
    use crate::rules::example::Example;

    #[test]
    fn allowed_rooms() {
        let rule =
            Example::new(serde_json::json!({"kind": "allowedRooms", "courses": ["a"], "rooms": ["hall"], "weight": 1}));
        assert_eq!(rule.violations("a Mon1 hall, b Mon2 den"), 0);
        assert_eq!(rule.violations("a Mon1 den"), 1);
    }
}
