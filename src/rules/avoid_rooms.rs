//! The listed courses keep out of the listed rooms in the listed slots.

use super::{Check, Definition, MeetingTime, Reads, Takes, Wording};
use crate::model::{Index, IndexedRule, Spot};
use crate::notice::messages;

messages! {
    BROKEN = "avoidRooms" {
        en: "{courses} is in {rooms} at a time to be kept free ({slots})." / "",
        ja: "{courses} が、空けておく時間に {rooms} を使っています（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Keep rooms free in certain slots", "{who} {must} not use {rooms} in {slots}"),
    ja: Wording::new("指定コマは教室を空ける", "{who}は、{slots}には{must}{rooms}を使わない"),
    takes: Some(Takes::RoomsAndSlots),
    since: 3,
    ..Definition::new(BROKEN, Check::Meeting { count, reads: Reads::Both })
};

fn count(index: &Index, rule: &IndexedRule, course: usize, spot: Spot) -> u32 {
    let room = spot.room().filter(|_| index.courses[course].takes_room());
    if room.is_none_or(|room| rule.rooms.binary_search(&room).is_err()) {
        return 0;
    }
    let time = MeetingTime::at(index, course, spot);
    time.each_day().map(|day| (time.periods & rule.slots.on(day, time.terms)).count_ones()).sum()
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn avoid_rooms() {
        let rule = Example::new(
            serde_json::json!({"kind": "avoidRooms", "courses": ["a", "double"], "rooms": ["hall"], "slots": [[0, 0], [0, 1]], "weight": 1}),
        );
        assert_eq!(rule.violations("double Mon1 den, a Mon3 hall"), 0);
        assert_eq!(rule.violations("double Mon2 hall"), 1);
        assert_eq!(rule.violations("double Mon1 hall"), 2);
    }
}
