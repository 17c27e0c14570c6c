//! The listed courses together use at most `value` different rooms.

use super::{Check, Definition, MeetingTime, Reads, ScheduleCheck, Subject, ValueUse, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "maxRooms" {
        en: "{courses} use more than {value} rooms: {rooms}." / "",
        ja: "{courses} の教室が {value} 室を超えています: {rooms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Most different rooms", "{who} {must} use at most {n:room} in all")
        .for_value(1, "{who} {must} all use the same room"),
    ja: Wording::new("使う教室の最大数", "{who}の教室は、{must}合わせて{n}室以内にする")
        .for_value(1, "{who}は、{must}すべて1つの教室で行う"),
    value: ValueUse::Required,
    usual_value: 2,
    reads: Reads::Rooms,
    since: 3,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::Courses, is_daily: false }))
};

fn count(_: &Index, rule: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    let mut rooms = Vec::new();
    for room in meetings.iter().filter_map(|meeting| meeting.room()) {
        if !rooms.contains(&room) {
            rooms.push(room);
        }
    }
    (rooms.len() as u32).saturating_sub(rule.value)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn max_rooms() {
        let rule = Example::about_courses("maxRooms", &["a", "b"], 1);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 hall, double Wed1 den"), 0);
        assert_eq!(rule.violations("a Mon1 hall, b Tue1 den"), 1);
    }
}
