//! Enrolment lists: the students, and the courses that each asks for.

use std::collections::{HashMap, HashSet};

use super::catalogue::{Catalogue, Namesakes};
use super::roll::{Roll, narrow};
use super::sections::carried;
use super::{Builder, List, without_repeats};
use crate::formats::spreadsheet::Cell;
use crate::import::kinds::Kind;
use crate::import::messages::{ENROLMENTS_READ, NO_KNOWN_COURSE, NO_STUDENT, NOT_ENROLLED, UNKNOWN_COURSES};
use crate::import::table::{Field, Record, Table, heads_sending_time, is_anonymous};
use crate::import::words::courses::is_called;
use crate::import::words::lookup::{Words, words};
use crate::import::words::names::fold;
use crate::model::{Course, Student};
use crate::notice::Notice;

const EXAMPLES: usize = 5;
/// A row with such a status or role is no student's enrolment.
const NOT_TAKING: Words = words!(
    "drop dropped deleted withdrawn withdrew inactive cancelled canceled 取消 取消済 取り消し 履修取消 履修中止 削除 辞退 放棄 \
    teacher editingteacher instructor ta designer observer manager 教員 担当教員"
);

/// The id and the name of a row's student. An anonymous one is called after the row.
fn student_of(record: Record, is_form: bool) -> Option<(String, Option<String>)> {
    let [id, name] = [Field::Id, Field::Name].map(|field| record.text(field).filter(|text| !is_anonymous(text)));
    let (table, id) = (record.table, id.map(|id| id.strip_suffix(".0").unwrap_or(&id).to_owned()));
    let is_sent = |(column, cell): (usize, &Cell)| {
        heads_sending_time(&table.columns[column].heading) && cell.text().contains(char::is_numeric)
    };
    let anonymous = || {
        let file = table.sheet.file.rsplit(['/', '\\']).next().unwrap_or_default();
        let is_student =
            if is_form { record.row.filled().any(is_sent) } else { !table.has(Field::Id) && !table.has(Field::Name) };
        is_student.then(|| format!("{file} #{}", record.row.number))
    };
    Some((id.or(name.clone()).or_else(anonymous)?, name))
}

impl Builder<'_> {
    /// A student who is listed has the listed courses, and the problem's other students stay as they are.
    pub(super) fn read_enrolments(&mut self, tables: &[Table]) {
        let mut lists = tables.iter().filter(|table| table.kind == Kind::Enrolments).peekable();
        let Some(catalogue) = lists.peek().map(|_| Catalogue::of(&self.problem)) else { return };
        let students = self.problem.students.iter().enumerate();
        let mut positions: HashMap<String, usize> = students.map(|(nth, student)| (fold(&student.id), nth)).collect();
        let mut listed = HashSet::new();
        for table in lists {
            self.read_roll(table, Roll::of(table, &catalogue), &mut positions, &mut listed);
        }
    }

    fn read_roll(
        &mut self,
        table: &Table,
        mut roll: Roll,
        positions: &mut HashMap<String, usize>,
        listed: &mut HashSet<usize>,
    ) {
        let is_form = table.columns.iter().any(|column| heads_sending_time(&column.heading));
        let title = (roll.groups.is_empty() && roll.ticked.is_empty()).then(|| roll.course_in_title(table)).flatten();
        let title = title.and_then(|course| Some((roll.catalogue.by_key.get(&course.key?)?.clone(), course.remark)));
        let (mut last, mut students, mut left_out) = (None, HashSet::new(), 0);
        for record in table.records() {
            // An export may give a student's number only on the first of their rows.
            last = student_of(record, is_form).or(last.filter(|_| !is_form && roll.ticked.is_empty()));
            let Some((id, name)) = last.clone() else {
                self.found.warn(Notice::new(NO_STUDENT).at(record.place()));
                continue;
            };
            if record.entries(Field::Status).any(|entry| NOT_TAKING.contains(&fold(entry.cell.text()).as_str())) {
                left_out += 1;
                continue;
            }
            let mut courses = Vec::new();
            for (namesakes, remark) in roll.asked(record).into_iter().chain(title.clone()) {
                let meant = self.meant(namesakes, &remark, record);
                courses.extend(self.request_for(meant, record));
            }
            roll.has_known |= !courses.is_empty();
            let position = *positions.entry(fold(&id)).or_insert(self.problem.students.len());
            if position == self.problem.students.len() {
                self.origins.insert(format!("students[{position}]"), record.place());
                self.problem.students.push(Student { id, ..Student::default() });
            }
            let student = &mut self.problem.students[position];
            // A second answer to a form corrects the first, while a class's roll tells of one course only.
            let answers_again = !students.insert(position) && is_form && !courses.is_empty();
            if title.is_none() && listed.insert(position) || answers_again {
                student.courses.clear();
            }
            listed.insert(position);
            student.courses = without_repeats([std::mem::take(&mut student.courses), courses].concat());
            student.about.name = name.filter(|name| *name != student.id).or(student.about.name.take());
        }
        self.tell_of_roll(table, roll, students.len(), left_out);
    }

    /// Of the courses with one name, those that the row's other cells point to.
    fn meant(&mut self, mut namesakes: Namesakes, remark: &str, record: Record) -> Namesakes {
        if namesakes.courses.len() < 2 {
            return namesakes;
        }
        let terms = self.terms(record, true);
        let [section, teacher, group] = [Field::Section, Field::Teachers, Field::Groups]
            .map(|field| record.text(field).map(|text| fold(&text)).unwrap_or_default());
        let (teachers, surname) = (self.directory(List::Teachers), remark.trim_end_matches("先生"));
        let is_taught = |id: &String| {
            let mut names = teachers.by_id.exactly(id).iter().map(|&nth| fold(&teachers.shown[nth]));
            names.any(|name| teacher.contains(&name) || is_called(&name, surname))
        };
        let is_section =
            |text: &str| !section.is_empty() && fold(text).trim_start_matches('0') == section.trim_start_matches('0');
        let tests: [&dyn Fn(&Course) -> bool; 5] = [
            &|course| course.terms.iter().any(|term| terms.contains(term) || fold(term) == remark),
            &|course| {
                course.id.rsplit_once('-').is_some_and(|(_, own)| is_section(own))
                    || carried(course, Field::Section).is_some_and(|own| is_section(own))
            },
            &|course| course.teachers.iter().any(is_taught),
            &|course| course.groups.iter().any(|id| fold(id) == group),
            &|course| course.meetings() > 0,
        ];
        tests.iter().for_each(|fits| narrow(&mut namesakes.courses, |nth| fits(&self.problem.courses[nth])));
        namesakes
    }

    fn tell_of_roll(&mut self, table: &Table, roll: Roll, students: usize, left_out: usize) {
        let (count, unknown) = (roll.unknown.len(), without_repeats(roll.unknown));
        let examples = unknown.iter().take(EXAMPLES).map(|text| text.chars().take(40).collect::<String>());
        let place = roll.first_unknown.unwrap_or_else(|| table.sheet.place());
        if !roll.has_known {
            let examples = examples.map(|text| format!(" \"{text}\"")).collect::<String>();
            return self.found.error(Notice::new(NO_KNOWN_COURSE).with("examples", examples).at(place));
        }
        if count > 0 {
            let notice = Notice::new(UNKNOWN_COURSES).with("count", unknown.len()).with("requests", count);
            self.found.warn(notice.with_list("names", examples).at(place));
        }
        let told = &mut self.doubts.assumptions;
        told.push(Notice::new(ENROLMENTS_READ).with("count", students).at(table.sheet.place()));
        told.extend((left_out > 0).then(|| Notice::new(NOT_ENROLLED).with("count", left_out).at(table.sheet.place())));
    }
}
