//! A solution: each class's time and room, with its students.

use quick_xml::escape::escape;

use super::SLOT_MINUTES;
use super::messages::NOT_FOR_SOLUTION;
use crate::formats::{Export, Writer};
use crate::model::Index;
use crate::notice::{Errors, Notice};

pub(crate) const WRITER: Writer = Writer { extension: "xml", write };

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
