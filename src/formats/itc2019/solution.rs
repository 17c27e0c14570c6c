//! A solution: each class's time and room, with its students.

use quick_xml::escape::escape;

use super::SLOT_MINUTES;
use super::messages::{MISPLACED_TAG, NEEDS_INSTANCE, NOT_FOR_SOLUTION, NOT_ITS_TIME};
use super::tags::{Tag, each_tag, root};
use crate::formats::{Contents, Export, Hints, Reader, Source, Writer};
use crate::model::messages::{COURSE, MEETINGS, ROOM, UNKNOWN_ID};
use crate::model::{ClassList, Index, Spot, Timetable, demands::within, limits};
use crate::notice::{Errors, Notice};

pub(crate) const READER: Reader = Reader { needs_problem: true, ..Reader::new(recognises, read) };
pub(crate) const WRITER: Writer = Writer { extension: "xml", write };

fn recognises(source: &Source) -> bool {
    root(&source.text).is_some_and(|tag| tag.starts_with("solution"))
}

fn read(source: &Source, hints: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let index = Index::new(hints.problem.as_ref().ok_or_else(|| Notice::new(NEEDS_INSTANCE))?)?;
    let mut timetable = Timetable::default();
    each_tag(&source.text, |tag| {
        match (tag.parent, tag.name, timetable.class_lists.last_mut()) {
            ("", "solution", _) => {}
            ("solution", "class", _) => {
                let (course, spot) = class(&index, tag)?;
                timetable.placements.extend(index.placements(course, spot));
                timetable.class_lists.push(ClassList { course: tag.text("id")?, students: Vec::new() });
                within(limits::MEETINGS, MEETINGS, timetable.placements.len())?;
            }
            ("class", "student", Some(list)) => list.students.push(tag.text("id")?),
            (parent, name, _) => return Err(Notice::new(MISPLACED_TAG).with("tag", name).with("parent", parent)),
        }
        Ok(())
    })?;
    timetable.class_lists.retain(|list| !list.students.is_empty());
    contents.timetable = Some(timetable);
    Ok(())
}

fn class(index: &Index, tag: &Tag) -> Result<(usize, Spot), Notice> {
    let unknown = |what, id: &str| Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(what)).with("name", id);
    let id = tag.text("id")?;
    let course = *index.course_ids.get(&id).ok_or_else(|| unknown(COURSE, &id))?;
    let room = tag.optional("room")?.map(|id| index.room_ids.get(&id).copied().ok_or_else(|| unknown(ROOM, &id)));
    let (days, weeks) = (tag.bits("days", index.days.min(limits::PATTERN_DAYS))?, tag.bits("weeks", index.terms)?);
    let begin = tag.number("start", limits::COUNT)? * SLOT_MINUTES;
    let mut choices = index.courses[course].length.choices().into_iter().flatten();
    let choice = choices.find(|it| (u64::from(it.days), it.terms, u32::from(it.begin)) == (days, weeks, begin));
    Ok((course, Spot::new(choice.ok_or_else(|| Notice::new(NOT_ITS_TIME).with("id", id))?.start, room.transpose()?)))
}

fn write(export: &Export) -> Result<Vec<u8>, Errors> {
    let (index, timetable) = (Index::new(export.problem)?, export.required_timetable()?);
    let (problem, members) = (&index.problem, index.class_members(timetable));
    let digits =
        |bits: u64, count: usize| (0..count).map(|bit| ['0', '1'][(bits >> bit & 1) as usize]).collect::<String>();
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &format!("<solution name=\"{}\" technique=\"Komawari\">\n", escape(problem.about.name_or("")));
    for (course, spot) in index.known_meetings(timetable) {
        let id = &index.stated(course).id;
        let time = index.courses[course].length.choice(spot.start);
        let time = time.filter(|time| problem.clock && u32::from(time.begin) % SLOT_MINUTES == 0);
        let time = time.ok_or_else(|| Notice::new(NOT_FOR_SOLUTION).with("id", id))?;
        let (days, weeks) = (digits(time.days.into(), index.days), digits(time.terms, index.terms));
        let room = spot.room().map(|room| format!(" room=\"{}\"", escape(&problem.rooms[room].id))).unwrap_or_default();
        let start = u32::from(time.begin) / SLOT_MINUTES;
        xml += &format!("  <class id=\"{}\" days=\"{days}\" start=\"{start}\" weeks=\"{weeks}\"{room}>\n", escape(id));
        for &student in &members[course] {
            xml += &format!("    <student id=\"{}\"/>\n", escape(&problem.students[student].id));
        }
        xml += "  </class>\n";
    }
    Ok((xml + "</solution>\n").into_bytes())
}
