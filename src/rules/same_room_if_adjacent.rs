//! Two meetings of the listed courses that are back to back are in one room.

use super::{Check, Definition, MeetingTime, Reads, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "sameRoomIfAdjacent" {
        en: "{courses} are back to back in different rooms ({slots})." / "",
        ja: "続けて行う {courses} の教室が異なります（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new(
        "Same room when back to back",
        "Meetings of {who} that are back to back {must} be in the same room",
    ),
    ja: Wording::new("続くときは同じ教室にする", "{who}を続けて行うときは、{must}同じ教室にする"),

    reads: Reads::Both,
    since: 3,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(_: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.shares_day(b) && a.distance(b) == Some(0) && a.room().zip(b.room()).is_some_and(|(one, other)| one != other)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_room_if_adjacent() {
        let rule = Example::about_courses("sameRoomIfAdjacent", &["a", "double"], 0);
        assert_eq!(rule.violations("double Mon1 hall, a Mon3 hall, a Mon5 den"), 0);
        assert_eq!(rule.violations("double Mon1 hall, a Mon3 den"), 1);
    }
}
