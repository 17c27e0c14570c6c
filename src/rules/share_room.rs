//! All the meetings of the listed courses are in one room.

use super::{Check, Definition, MeetingTime, Reads, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "shareRoom" {
        en: "{courses} are in different rooms: {rooms}." / "",
        ja: "{courses} の教室がそろっていません: {rooms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("All in one room", "{who} {must} all be in the same room"),
    ja: Wording::new("教室をそろえる", "{who}は、{must}すべて同じ教室で行う"),
    since: 3,
    fewest_courses: 2,
    terms_compared: TermsCompared::All,
    reads: Reads::Rooms,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    a.has_its_room(index) && b.has_its_room(index) && a.room() != b.room()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn share_room() {
        let rule = Example::about_courses("shareRoom", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 hall"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 den"), 1);
    }
}
