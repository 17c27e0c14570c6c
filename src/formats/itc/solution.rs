//! A solution: a line of course, room, day and period for each lecture.

use crate::formats::lines::{Line, count, lines, read_each, within};
use crate::formats::messages::{SOLUTION_NEEDS_ROOM, SOLUTION_NEEDS_WORDS};
use crate::formats::{Contents, Export, Hints, Reader, Source, Writer};
use crate::model::messages::MEETINGS;
use crate::model::read::Findings;
use crate::model::{Placement, limits};
use crate::notice::{Errors, Notice};

pub(crate) const READER: Reader = Reader { yields_to_lists: |_| true, ..Reader::new(recognises, read) };
pub(crate) const WRITER: Writer = Writer { extension: "sol", write };

fn recognises(source: &Source) -> bool {
    let is_placement = |line: Line| line.text.len() < 3 * limits::ID_BYTES && placement(line).is_ok();
    lines(&source.text).take(3).any(is_placement)
}

fn placement(line: Line) -> Result<Placement, Notice> {
    let [course, room, day, period] = line.words(0)?;
    Ok(Placement::new(course, count(day)?, count(period)?, Some(room.to_owned())))
}

fn read(source: &Source, _: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    within(limits::MEETINGS, MEETINGS, lines(&source.text).count())?;
    let mut found = Findings::default();
    let placements = read_each(lines(&source.text), &mut found, placement);
    contents.timetable = Some(found.finish(Some(placements))?.0.into());
    Ok(())
}

fn write(export: &Export) -> Result<Vec<u8>, Errors> {
    let line = |Placement { course, room, day, period, .. }: &Placement| {
        let room = room.as_ref().ok_or_else(|| Notice::new(SOLUTION_NEEDS_ROOM).with("id", course))?;
        match [course, room].into_iter().find(|id| id.contains(char::is_whitespace)) {
            Some(id) => Err(Notice::new(SOLUTION_NEEDS_WORDS).with("id", id)),
            None => Ok(format!("{course} {room} {day} {period}\n")),
        }
    };
    Ok(export.required_timetable()?.placements.iter().map(line).collect::<Result<String, _>>()?.into_bytes())
}
