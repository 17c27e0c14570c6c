//! No two meetings of the listed courses are in one room.

use super::{Check, Definition, MeetingTime, Reads, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "differentRooms" {
        en: "{courses} are in the same room: {rooms}." / "",
        ja: "{courses} が同じ教室になっています: {rooms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In different rooms", "The meetings of {who} {must} be in different rooms"),
    ja: Wording::new("別の教室にする", "{who}の各回は、{must}別々の教室で行う"),
    since: 3,
    terms_compared: TermsCompared::All,
    reads: Reads::Rooms,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.has_its_room(index) && b.has_its_room(index) && a.room() == b.room()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn different_rooms() {
        let rule = Example::about_courses("differentRooms", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 den"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 hall"), 1);
    }
}
