//! What holds for a person whom some course does not book outright, or who must walk between buildings.
//!
//! Users cannot state these; see `model::overlaps`.

use super::{Check, Closeness, Definition, MeetingTime, Reads};
use crate::model::{Index, IndexedRule, Overlap};
use crate::notice::messages;

messages! {
    PERSON_CLASH = "clash" {
        en: "{people} would be at {courses} at once ({slots})." / "",
        ja: "{people} の授業が重なっています: {courses}（{slots}）。" / "",
    }
    OVERLAP = "overlap" {
        en: "{courses} overlap for {people} ({slots})." / "",
        ja: "{people} にとって {courses} が重なっています（{slots}）。" / "",
    }
    LONG_WALK = "walk" {
        en: "{people} has too little time to walk between {rooms}: {courses} ({slots})." / "",
        ja: "{people} が教室 {rooms} の間を移動する時間が足りません: {courses}（{slots}）。" / "",
    }
}

pub(super) const CLASH: Definition = Definition {
    closeness: Some(Closeness::Overlap),
    ..Definition::new(
        PERSON_CLASH,
        Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Clash) },
    )
};

pub(super) const COSTLY: Definition = Definition {
    closeness: Some(Closeness::Overlap),
    ..Definition::new(
        OVERLAP,
        Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Costly) },
    )
};

pub(super) const WALK: Definition = Definition {
    reads: Reads::Both,
    closeness: Some(Closeness::Walk),
    ..Definition::new(LONG_WALK, Check::Pair { offends: |index, _, a, b| a.gap(b) >= 0 && a.is_too_close(b, index) })
};

#[inline]
fn overlap(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> Option<Overlap> {
    a.overlaps(b).then(|| index.overlap(rule.value as usize, a.course, b.course))
}
