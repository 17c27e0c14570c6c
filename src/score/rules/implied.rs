//! What holds for a person whom some course does not book outright. Users cannot state these; see `model::overlaps`.

use super::{Check, Definition, Meeting};
use crate::model::{Index, IndexedRule, Overlap};
use crate::notice::messages;
use crate::score::messages::PERSON_CLASH;

messages! {
    OVERLAP = "overlap" {
        en: "{courses} overlap for {people} ({slots})." / "",
        ja: "{people} にとって {courses} が重なっています（{slots}）。" / "",
    }
}

pub(super) const CLASH: Definition = Definition {
    message: PERSON_CLASH,
    check: Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Clash) },
};

pub(super) const COSTLY: Definition = Definition {
    message: OVERLAP,
    check: Check::Pair { offends: |index, rule, a, b| overlap(index, rule, a, b) == Some(Overlap::Costly) },
};

#[inline]
fn overlap(index: &Index, rule: &IndexedRule, a: Meeting, b: Meeting) -> Option<Overlap> {
    a.overlaps(b).then(|| index.overlap(rule.value as usize, a.course, b.course))
}
