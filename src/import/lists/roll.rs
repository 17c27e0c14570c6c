//! The courses that the rows of one enrolment list name: in a cell, in several columns, or by ticks.

use std::collections::{BTreeMap, HashMap};

use super::catalogue::{Catalogue, Namesakes};
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::courses::{NamedCourse, is_circle, is_ticked};
use crate::import::words::names::fold;
use crate::notice::Place;

/// One list while it is read.
pub(super) struct Roll<'t> {
    pub catalogue: &'t Catalogue,
    /// The columns that together name one course, or one column that names several.
    pub groups: Vec<Vec<usize>>,
    /// The course of each column of ticks.
    pub ticked: HashMap<usize, NamedCourse>,
    has_circles: bool,
    cells: HashMap<String, Vec<NamedCourse>>,
    /// The texts that name no known course, in the order met, and where the first is.
    pub unknown: Vec<String>,
    pub first_unknown: Option<Place>,
    pub has_known: bool,
}

impl<'t> Roll<'t> {
    pub fn of(table: &Table, catalogue: &'t Catalogue) -> Self {
        let of = |field| (0..table.columns.len()).filter(move |&nth| table.columns[nth].field == field);
        // Code 2 and Course 2 are of one course. Without codes, each column has courses of its own.
        let mut groups: BTreeMap<String, Vec<usize>> = BTreeMap::new();
        let has_one_name = of(Field::Courses).count() <= of(Field::CourseCode).count();
        for nth in of(Field::CourseCode).chain(of(Field::Courses)) {
            let number = fold(&table.columns[nth].heading).replace(|c: char| !c.is_ascii_digit(), "");
            groups.entry(if has_one_name { number } else { format!("{nth:04}") }).or_default().push(nth);
        }
        let heading = |nth: usize| (nth, catalogue.known.course_in_heading(&table.columns[nth].heading));
        Self {
            catalogue,
            groups: groups.into_values().collect(),
            ticked: of(Field::Ticked).map(heading).collect(),
            has_circles: table.entries(&[Field::Ticked]).any(|entry| is_circle(entry.cell.text())),
            cells: HashMap::new(),
            unknown: Vec::new(),
            first_unknown: None,
            has_known: false,
        }
    }

    /// The one course of a class's roll, which its title names.
    pub fn course_in_title(&self, table: &Table) -> Option<NamedCourse> {
        let file = table.sheet.file.rsplit(['/', '\\']).next().and_then(|name| Some(name.rsplit_once('.')?.0));
        let above = table.sheet.rows.iter().flat_map(|row| row.filled()).map(|(_, cell)| cell.text());
        let titles = above.chain(table.sheet.name.as_deref()).chain(file);
        let texts = titles.flat_map(|text| [text].into_iter().chain(text.split([':', '：', '　', '_'])));
        texts.map(|text| self.catalogue.known.course(text.trim())).find(|course| course.key.is_some())
    }

    fn courses_in(&mut self, entry: Entry) -> Vec<NamedCourse> {
        let is_code = entry.record.table.columns[entry.column].field == Field::CourseCode;
        let prefixed =
            entry.record.text(Field::Subject).filter(|_| is_code).map(|prefix| format!("{prefix} {}", entry.text()));
        let known = &self.catalogue.known;
        let text = prefixed.filter(|code| known.courses.contains(&fold(code))).unwrap_or_else(|| entry.text());
        self.cells.entry(text).or_insert_with_key(|text| known.courses_in(text)).clone()
    }

    /// The courses that may be meant by each that a row names, with the remark on it.
    pub fn asked(&mut self, record: Record) -> Vec<(Namesakes, String)> {
        let ticks = record.entries(Field::Ticked).filter(|entry| is_ticked(entry.cell.text(), self.has_circles));
        let mut named: Vec<(Vec<NamedCourse>, Entry)> =
            ticks.map(|entry| (vec![self.ticked[&entry.column].clone()], entry)).collect();
        for group in self.groups.clone() {
            let entries = record.entries(Field::CourseCode).chain(record.entries(Field::Courses));
            let entries: Vec<Entry> = entries.filter(|entry| group.contains(&entry.column)).collect();
            let cells: Vec<Vec<NamedCourse>> = entries.iter().map(|&entry| self.courses_in(entry)).collect();
            let known = |cell: &Vec<NamedCourse>| cell.iter().filter(|course| course.key.is_some()).count();
            let Some(best) = (0..cells.len()).rev().max_by_key(|&nth| known(&cells[nth])) else { continue };
            match cells[best].len() {
                0 | 1 => named.push((cells.concat(), entries[best])),
                _ => named.extend(cells[best].iter().map(|course| (vec![course.clone()], entries[best]))),
            }
        }
        named.into_iter().filter_map(|(ways, entry)| self.common_to(&ways, entry)).collect()
    }

    /// A name narrows its code. Where the two disagree, the code counts.
    fn common_to(&mut self, ways: &[NamedCourse], entry: Entry) -> Option<(Namesakes, String)> {
        let mut found = ways.iter().filter_map(|way| Some((self.catalogue.by_key.get(way.key.as_ref()?)?, way)));
        let Some((first, way)) = found.next() else {
            self.unknown.push(ways.last()?.text.clone());
            self.first_unknown.get_or_insert_with(|| entry.place());
            return None;
        };
        let mut namesakes = first.clone();
        found.for_each(|(other, _)| narrow(&mut namesakes.courses, |nth| other.courses.contains(&nth)));
        Some((namesakes, way.remark.clone()))
    }
}

/// Keeps the courses that fit, if any does.
pub(super) fn narrow(courses: &mut Vec<usize>, fits: impl Fn(usize) -> bool) {
    if courses.len() > 1 && courses.iter().any(|&nth| fits(nth)) {
        courses.retain(|&nth| fits(nth));
    }
}
