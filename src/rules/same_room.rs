//! Each listed course stays in one room.

use super::{Check, Definition, Reads, Wording};
use crate::model::Layout;
use crate::notice::messages;

messages! {
    BROKEN = "sameRoom" {
        en: "{courses} uses several rooms: {rooms}." / "",
        ja: "{courses} が複数の教室を使っています: {rooms}。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Keep to one room", "{who} {must}{each} keep the same room for every meeting"),
    ja: Wording::new("同じ教室にする", "{who}は、{each}{must}毎回同じ教室で行う"),
    ..Definition::new(BROKEN, Check::Course { count, reads: Reads::Rooms })
};

fn count(layout: &Layout, course: usize, _: u32) -> u32 {
    let (spots, mut rooms) = (layout.whole(course), 0_u32);
    for (nth, spot) in spots.iter().enumerate() {
        let seen =
            spots[..nth].iter().fold(false, |seen, earlier| seen | (earlier.is_placed() & earlier.same_room(*spot)));
        rooms += u32::from(!seen & spot.is_placed());
    }
    rooms.saturating_sub(1)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn same_room() {
        let rule = Example::about_courses("sameRoom", &["a", "b"], 0);
        assert_eq!(rule.violations("a Mon1 hall, a Tue1 hall, b Wed1 den"), 0);
        assert_eq!(rule.violations("a Mon1 hall, a Tue1 den"), 1);
    }
}
