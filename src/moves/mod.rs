//! What moved between two timetables, and who must be told. The data may have changed in between.

mod pairing;
mod side;
#[cfg(test)]
mod tests;

use std::collections::{HashMap, HashSet};

use serde::Serialize;

use self::side::Side;
use crate::model::{Index, Problem, Timetable};
use crate::notice::{Lang, Notice, messages};

messages! {
    NOT_PLACED = "not-placed" { en: "not placed" / "", ja: "配置なし" / "" }
    REMOVED = "removed" { en: "removed" / "", ja: "開講なし" / "" }
    MOVE = "move" { en: "{course}: {from} → {to}" / "", ja: "{course}：{from} → {to}" / "" }
}

/// The differences between two timetables, in one language. The command and the page word them alike through this.
#[doc(hidden)]
#[derive(Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Moves {
    /// In the order of the courses.
    pub moves: Vec<Move>,
    pub teachers: Vec<Party>,
    pub groups: Vec<Party>,
}

/// A meeting whose time, room or people changed, or that only one of the timetables has.
#[doc(hidden)]
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Move {
    /// The course's id.
    pub course: String,
    pub name: String,
    pub from: String,
    pub to: String,
    /// The names of its teachers and groups, then and now.
    pub people: String,
    /// All of this as one line.
    pub line: String,
}

/// Someone to tell.
#[doc(hidden)]
#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Party {
    pub id: String,
    pub name: String,
    /// Positions in [`Moves::moves`].
    pub moves: Vec<usize>,
}

impl Moves {
    pub fn between(before: (&Problem, &Timetable), after: (&Problem, &Timetable), lang: Lang) -> Self {
        let [then, now] = [before, after].map(|(problem, timetable)| match Index::new(problem) {
            Ok(index) => index.completed(timetable),
            Err(_) => timetable.clone(),
        });
        let (old, new) = (Side::new((before.0, &then), after.0, lang), Side::new((after.0, &now), after.0, lang));
        let (mut moves, mut teachers, mut groups) = (Vec::new(), Parties::default(), Parties::default());
        let mut seen = HashSet::new();
        for course in new.course_ids().chain(old.course_ids()).filter(|&id| seen.insert(id)) {
            let sides: Vec<_> = [&new, &old].into_iter().filter(|side| side.course(course).is_some()).collect();
            let restaffed = sides.len() == 2 && old.people(course) != new.people(course);
            for (from, to) in pairing::changed(old.meetings(course), new.meetings(course), restaffed) {
                let mut people = Vec::new();
                for side in &sides {
                    teachers.add(side.teachers(course), moves.len(), &mut people);
                    groups.add(side.groups(course), moves.len(), &mut people);
                }
                let [from, to] = [(&old, from), (&new, to)].map(|(side, meeting)| match meeting {
                    Some(meeting) if restaffed => lang.aside(&side.place(meeting), &side.people_names(course)),
                    Some(meeting) => side.place(meeting),
                    None if sides.len() == 1 && new.course(course).is_none() => {
                        Notice::new(REMOVED).worded(lang).message
                    }
                    None => Notice::new(NOT_PLACED).worded(lang).message,
                });
                let name = sides.first().map_or(course.to_owned(), |side| side.title(course));
                let people = people.join(lang.list_separator());
                let line = Notice::new(MOVE).with("course", &name).with("from", &from).with("to", &to).worded(lang);
                let line = lang.aside(&line.message, if restaffed { "" } else { &people });
                moves.push(Move { course: course.to_owned(), name, from, to, people, line });
            }
        }
        Self { moves, teachers: teachers.parties, groups: groups.parties }
    }
}

/// Teachers or groups, in the order in which the moves first name them.
#[derive(Default)]
struct Parties<'a> {
    parties: Vec<Party>,
    positions: HashMap<&'a str, usize>,
}

impl<'a> Parties<'a> {
    /// Notes a move for each id and name, and adds to `names` those who did not have it yet.
    fn add(&mut self, people: Vec<(&'a str, &'a str)>, position: usize, names: &mut Vec<&'a str>) {
        for (id, name) in people {
            let known = *self.positions.entry(id).or_insert_with(|| {
                self.parties.push(Party { id: id.to_owned(), name: name.to_owned(), moves: Vec::new() });
                self.parties.len() - 1
            });
            let moves = &mut self.parties[known].moves;
            if moves.last() != Some(&position) {
                moves.push(position);
                names.push(name);
            }
        }
    }
}
