//! Tells a teacher's own marks from the office's.
//!
//! A problem lists both together. The answer's record names the teacher's, so whatever is entered by other means is
//! the office's without anyone having to say so.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};

use super::labels::{NamedSlot, found, named};
use super::record::Record;
use super::slots::Slots;
use crate::model::{Problem, Slot, Teacher};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Cannot,
    Avoid,
    Wish,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Cannot, Self::Avoid, Self::Wish];

    pub fn key(self) -> &'static str {
        ["forbidden", "avoid", "wishes"][self as usize]
    }

    pub fn list(self, teacher: &Teacher) -> &Vec<Slot> {
        [&teacher.forbidden, &teacher.avoid, &teacher.wishes][self as usize]
    }

    pub fn list_mut(self, teacher: &mut Teacher) -> &mut Vec<Slot> {
        match self {
            Self::Cannot => &mut teacher.forbidden,
            Self::Avoid => &mut teacher.avoid,
            Self::Wish => &mut teacher.wishes,
        }
    }
}

/// The marks of one list. A slot may be in both sets.
#[derive(Clone, Default)]
pub(super) struct Marks {
    pub own: Slots,
    pub office: Slots,
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Recorded {
    pub own: Vec<NamedSlot>,
    /// Those of them that the office has marked too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub office: Vec<NamedSlot>,
}

impl Marks {
    pub fn of(problem: &Problem, in_force: &[Slot], recorded: Option<&Recorded>) -> Self {
        let all = Slots::of(problem, in_force);
        let Some(recorded) = recorded else { return Self { own: Slots::default(), office: all } };
        let own = found(problem, &recorded.own).shared_with(&all);
        let only_own = own.clone().without(&found(problem, &recorded.office));
        Self { own, office: all.without(&only_own) }
    }

    pub fn all(&self) -> Slots {
        self.own.clone().with(&self.office)
    }

    pub fn record(&self, problem: &Problem, records: &mut BTreeMap<String, Recorded>, key: &str) {
        if self.own.is_empty() {
            records.remove(key);
        } else {
            let both = self.own.clone().shared_with(&self.office);
            let [own, office] = [&self.own, &both].map(|slots| named(problem, &slots.listed(problem)));
            records.insert(key.to_owned(), Recorded { own, office });
        }
    }

    /// Leaves a list that says the same as it is, order and all.
    pub fn write(&self, problem: &Problem, list: &mut Vec<Slot>) {
        if Slots::of(problem, list) != self.all() {
            *list = self.all().listed(problem);
        }
    }
}

/// A list of teachers is the office's word. Where one has replaced marks, this gives the teachers' own back.
pub(crate) fn keep_own_marks(before: &Problem, after: &mut Problem) {
    let answered = before.teachers.iter().filter(|teacher| Record::standing(teacher).is_some());
    let answered: HashMap<_, _> = answered.map(|teacher| (&teacher.id, teacher)).collect();
    for position in 0..after.teachers.len() {
        let Some(old) = answered.get(&after.teachers[position].id) else { continue };
        let (mut teacher, mut record) = (after.teachers[position].clone(), Record::of(before, old));
        // Terms may have been split, so the old marks are found again by their labels.
        let now = |slots: Slots| found(after, &named(before, &slots.listed(before)));
        let mut is_changed = false;
        for kind in Kind::ALL {
            let (marks, office) = (record.marks(before, kind, old), Slots::of(after, kind.list(&teacher)));
            if office != now(marks.all()) && teacher.answer == old.answer {
                let marks = Marks { own: now(marks.own), office };
                marks.write(after, kind.list_mut(&mut teacher));
                record.set_marks(after, kind, &marks);
                is_changed = true;
            }
        }
        if is_changed {
            record.store(&mut teacher);
            after.teachers[position] = teacher;
        }
    }
}
