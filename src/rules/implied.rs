//! What holds for a person whom some course does not book outright. Users cannot state these; see `model::overlaps`.

use super::{Check, Definition, MeetingTime};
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
}

pub(super) const CLASH: Definition = Definition::new(
    PERSON_CLASH,
    Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Clash) },
);

pub(super) const COSTLY: Definition = Definition::new(
    OVERLAP,
    Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Costly) },
);

#[inline]
fn overlap(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> Option<Overlap> {
    a.overlaps(b).then(|| index.overlap(rule.value as usize, a.course, b.course))
}
