//! Rows that go on from the row above: another teacher, another meeting or another section of its course.

use super::reshape::set;
use super::{Field, TIMES, Table};
use crate::formats::spreadsheet::Row;
use crate::import::words::names::{fold, is_one_of};

/// What all the sections of a course share.
const OF_COURSE: [Field; 10] = [
    Field::Id,
    Field::Subject,
    Field::Name,
    Field::Terms,
    Field::Part,
    Field::AcademicYear,
    Field::Year,
    Field::Department,
    Field::Elective,
    Field::Groups,
];
const KINDS_OF_CLASS: &str = "tutorial practical lecture lab laboratory recitation discussion";

impl Table {
    fn says(&self, row: &Row, fields: &[Field]) -> bool {
        row.filled().any(|(column, _)| self.columns.get(column).is_some_and(|column| fields.contains(&column.field)))
    }

    /// Takes a row that names no course of its own into the list, if it goes on from the last. Otherwise gives it back.
    pub(super) fn continue_last(&mut self, mut row: Row) -> Option<Row> {
        let Some(mut above) = self.rows.last().filter(|_| !self.is_exact) else { return Some(row) };
        let name = self.positions(&[Field::Name]).first().copied();
        let own_name = name.map(|name| row.cell(name)).filter(|cell| !cell.text().is_empty());
        let is_kind = own_name.is_some_and(|cell| is_one_of(&fold(cell.text()), KINDS_OF_CLASS)) && self.has(Field::Id);
        let (has_section, has_time) = (self.says(&row, &[Field::Section]), self.says(&row, TIMES));
        let is_same_code = |&id: &usize| row.cell(id).text().is_empty() || row.cell(id).text() == above.cell(id).text();
        let is_merged =
            own_name.zip(name).is_some_and(|(cell, name)| cell.is_merged && cell.raw == above.cell(name).raw);
        if !self.positions(&[Field::Id]).iter().all(is_same_code)
            || own_name.is_some() && !is_merged && !(is_kind && has_section)
        {
            return Some(row);
        }
        let differs = |fields: &[Field]| {
            self.positions(fields).into_iter().any(|nth| row.cell(nth).text() != above.cell(nth).text())
        };
        if is_merged || name.is_none() && self.says(&row, &[Field::Id]) {
            let is_same = is_merged && !differs(&[Field::Section, Field::Terms, Field::Groups]) && !differs(TIMES);
            self.continued.extend(is_same.then_some(row.number));
            return Some(row);
        }
        let is_spanning = row.filled().count() > 1
            && row.filled().all(|(_, cell)| Some(&cell.raw) == row.filled().next().map(|first| &first.1.raw));
        let is_plain = |(column, _): (usize, _)| {
            matches!(self.columns[column].field, Field::Teachers | Field::Room | Field::Extra | Field::Note)
        };
        let has_only_teachers = self.says(&row, &[Field::Teachers]) && row.filled().all(is_plain);
        if is_spanning || !has_section && !has_time && !has_only_teachers {
            return Some(row);
        }
        let mut copied = self.positions(&OF_COURSE);
        if !has_section {
            copied.extend(self.positions(&[Field::Section]));
            copied.extend(
                self.positions(&[Field::Teachers]).into_iter().filter(|_| !self.says(&row, &[Field::Teachers])),
            );
            copied.extend(self.positions(TIMES).into_iter().filter(|_| !has_time));
            copied.extend(
                self.positions(&[Field::Room, Field::Building, Field::Dates]).into_iter().filter(|_| !has_time),
            );
            // A further period of the same day.
            copied.extend(
                self.positions(&[Field::Day]).into_iter().filter(|_| self.says(&row, &[Field::Period, Field::Start])),
            );
        }
        if let (Some(name), true) = (name, is_kind) {
            // The course's own name is on the last row that gave its code.
            above = self.rows.iter().rev().take(500).find(|row| !self.inherited.contains(&row.number)).unwrap_or(above);
            row.cells[name].raw = format!("{} {}", above.cell(name).text(), row.cell(name).text());
        }
        for column in copied {
            if row.cell(column).text().is_empty() {
                set(&mut row, column, above.cell(column).clone());
            }
        }
        self.continued.extend((!has_section).then_some(row.number));
        self.inherited.insert(row.number);
        self.rows.push(row);
        None
    }
}
