//! Every class in a virtual room finds its real rooms free. Users cannot state this; see `model::virtual_rooms`.

use super::{Check, Definition, MeetingTime, Reads, ScheduleCheck, Subject};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "real-rooms-taken" {
        en: "The rooms that a virtual room is made of are not all free: {courses}, in {rooms} ({slots})." / "",
        ja: "仮想教室を構成する教室が足りません: {courses}、{rooms}（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    reads: Reads::Both,
    ..Definition::new(BROKEN, Check::Schedule(ScheduleCheck { count, about: Subject::Courses, is_daily: true }))
};

fn count(index: &Index, _: &IndexedRule, meetings: &[MeetingTime]) -> u32 {
    u32::from(!index.share_out_rooms(meetings, &mut |_, _| {}))
}
