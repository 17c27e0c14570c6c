//! A FET file as a problem, and as a timetable too if every activity is locked.

mod activities;
mod constraints;
mod links;
mod names;
mod people;
mod rooms;
mod school;
mod selections;
mod tagged;
mod tags;
mod times;

use self::school::School;
use super::messages::OTHER_MODE;
use super::xml::{self, Element};
use crate::formats::{Contents, Hints, Reader, Source};
use crate::model::{Index, Placement, Problem, Timetable};
use crate::notice::{Errors, Notice};

pub(crate) const READER: Reader = Reader::new(recognises, read);

/// Before version 6 each mode was a program of its own, which put one of these after its version.
const CUSTOM_VERSIONS: [(&str, &str); 5] = [
    ("mathmake", "Terms"),
    ("ma", "Mornings-Afternoons"),
    ("algeria", "Mornings-Afternoons"),
    ("morocco", "Mornings-Afternoons"),
    ("bp", "Block planning"),
];

/// The first tag is `fet`, or in old files `FET`.
fn recognises(source: &Source) -> bool {
    let mut tags = source.text.split('<').skip(1).take(1_000).filter(|tag| !tag.starts_with(['?', '!']));
    let name = tags.next().and_then(|tag| tag.split(|c: char| !c.is_alphanumeric() && c != '_').next());
    source.text.trim_start().starts_with('<') && name.is_some_and(|name| name.eq_ignore_ascii_case("fet"))
}

fn read(source: &Source, hints: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let (root, version) = xml::parse(&source.text, tags::usual)?;
    refuse_other_modes(&root, &version)?;
    let (problem, warnings) = School::read(&root)?;
    contents.warnings.extend(warnings);
    let (problem, warnings) = problem.validate()?;
    if let Some(mut timetable) = locked_timetable(&problem).filter(|_| !hints.has_timetable) {
        if problem.rooms.iter().any(|room| !room.made_of.is_empty()) {
            timetable = Index::new(&problem)?.completed(&timetable);
        }
        contents.timetable = Some(timetable);
    }
    contents.set_problem((problem, warnings));
    Ok(())
}

fn refuse_other_modes(root: &Element, version: &str) -> Result<(), Notice> {
    let refuse = |element: &Element, mode: &str| Err(element.here(Notice::new(OTHER_MODE).with("mode", mode)));
    let custom = version.split('-').nth(1).map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
    match (root.optional("Mode")?, CUSTOM_VERSIONS.iter().find(|(name, _)| Some(*name) == custom)) {
        (Some(mode), _) if mode.text.trim() == "Official" => Ok(()),
        (Some(mode), _) => refuse(mode, &mode.text.trim().replace("s_A", "s-A").replace("_P", " p")),
        (None, Some((_, mode))) => refuse(root, mode),
        (None, None) => Ok(()),
    }
}

/// FET saves a timetable by locking each activity in time, and in its room if it has one.
fn locked_timetable(problem: &Problem) -> Option<Timetable> {
    let placements = problem.courses.iter().map(|course| {
        let pin = course.pins.first().filter(|_| course.rooms.len() <= 1)?;
        Some(Placement::new(&course.id, pin.day, pin.period, course.rooms.first().cloned()))
    });
    placements.collect::<Option<Vec<_>>>().filter(|all| !all.is_empty()).map(Timetable::from)
}
