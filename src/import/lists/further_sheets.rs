//! Reads the sheets of patterns, students and travel times that a workbook of version 3 has.

use std::collections::HashMap;

use super::{Builder, without_repeats};
use crate::formats::spreadsheet::{Cell, Row, Sheet, column_letters};
use crate::import::messages::ROWS_DISAGREE;
use crate::import::table::{CONTINUED, Field};
use crate::import::words::literal::unquoted;
use crate::import::words::values::count;
use crate::import::workbook::further::FurtherList;
use crate::import::workbook::lookup::Lookup;
use crate::import::workbook::values::{days, minutes, minutes_between, period, terms, time};
use crate::model::{About, Pattern, Student, Travel, limits};
use crate::notice::{Notice, Place, messages};

messages! {
    NEEDED_CELL = "missing-cell" {
        en: "This row has nothing under \"{heading}\"." / "Fill it in, or delete the row.",
        ja: "この行の「{heading}」が空欄です。" / "入力するか、行を削除してください。",
    }
}

/// A row under its headings.
struct FurtherRow<'a> {
    sheet: &'a Sheet,
    row: &'a Row,
    columns: &'a [(Field, String)],
}

impl FurtherRow<'_> {
    fn columns_of(&self, field: Field) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&column| self.columns[column].0 == field)
    }

    /// With the rest of a long text from the columns to its right.
    fn cell(&self, column: usize) -> Cell {
        let rest = (column + 1..self.columns.len()).take_while(|&next| self.columns[next].0 == Field::Ignored);
        let raw = [column].into_iter().chain(rest).map(|column| self.row.cell(column).raw.as_str()).collect();
        Cell { raw, ..*self.row.cell(column) }
    }

    fn filled(&self, field: Field) -> impl Iterator<Item = (usize, Cell)> {
        self.columns_of(field).map(|column| (column, self.cell(column))).filter(|(_, cell)| !cell.text().is_empty())
    }

    fn place_of(&self, field: Field) -> Place {
        self.sheet.cell_place(self.row, self.columns_of(field).next().unwrap_or(0))
    }
}

fn text(cell: &Cell) -> Result<Option<String>, Notice> {
    Ok(Some(unquoted(cell.text()).unwrap_or_else(|| cell.text().to_owned())))
}

/// A heading that comes twice is carried as text the second time. Only a student's courses may take several columns.
fn columns(list: FurtherList, sheet: &Sheet, head: &Row) -> Vec<(Field, String)> {
    let mut columns: Vec<(Field, String)> = Vec::new();
    for column in 0..sheet.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0) {
        let heading = head.cell(column).text();
        let is_new = |field: &Field| *field == Field::Courses || columns.iter().all(|(own, _)| own != field);
        columns.push(match unquoted(heading) {
            Some(literal) => (Field::Extra, literal),
            None if heading == CONTINUED => (Field::Ignored, String::new()),
            None if heading.is_empty() => (Field::Extra, column_letters(column)),
            None => (list.field_of(heading).filter(is_new).unwrap_or(Field::Extra), heading.to_owned()),
        });
    }
    columns
}

impl Builder<'_> {
    pub(super) fn read_further_sheets(&mut self, sheets: &[&Sheet], wanted: FurtherList) {
        for &sheet in sheets {
            let Some((list, head)) = FurtherList::of(sheet).filter(|(list, _)| *list == wanted) else { continue };
            let columns = columns(list, sheet, head);
            let rows = sheet.rows.iter().filter(|row| row.number > head.number && row.filled().next().is_some());
            let rows = rows.filter(|row| !row.cell(0).is_struck_out());
            let rows = rows.map(|row| FurtherRow { sheet, row, columns: &columns });
            match list {
                FurtherList::Patterns => rows.for_each(|row| self.add_pattern(&row)),
                FurtherList::Students => self.add_students(rows),
                FurtherList::Travel => rows.for_each(|row| self.add_travel(&row)),
            }
        }
        self.patterns = Lookup::of_patterns(&self.problem);
    }

    /// What each of a field's filled cells comes to.
    fn read_cells<T>(
        &mut self,
        row: &FurtherRow,
        field: Field,
        read: impl Fn(&Self, &Cell) -> Result<T, Notice>,
    ) -> Vec<T> {
        let mut values = Vec::new();
        for (column, cell) in row.filled(field) {
            match cell.failure().map_or_else(|| read(self, &cell), Err) {
                Ok(value) => values.push(value),
                Err(notice) => self.found.error(notice.at(row.sheet.cell_place(row.row, column))),
            }
        }
        values
    }

    fn read_cell<T: Default>(
        &mut self,
        row: &FurtherRow,
        field: Field,
        read: impl Fn(&Self, &Cell) -> Result<T, Notice>,
    ) -> T {
        self.read_cells(row, field, read).pop().unwrap_or_default()
    }

    fn needed_cell<T>(
        &mut self,
        row: &FurtherRow,
        field: Field,
        read: impl Fn(&Cell) -> Result<Option<T>, Notice>,
    ) -> Option<T> {
        let heading = row.columns_of(field).next().map_or("", |column| &row.columns[column].1);
        let missing = || Notice::new(NEEDED_CELL).with("heading", heading);
        if row.filled(field).next().is_none() {
            self.found.error(missing().at(row.place_of(field)));
        }
        self.read_cells(row, field, |_, cell| read(cell)?.ok_or_else(missing)).pop()
    }

    fn about_of(&mut self, row: &FurtherRow) -> About {
        let [name, note] = [Field::Name, Field::Note].map(|field| self.read_cell(row, field, |_, cell| text(cell)));
        let extra = row.filled(Field::Extra);
        let extra = extra.filter_map(|(column, cell)| Some((row.columns[column].1.clone(), text(&cell).ok()??)));
        About { name, note, extra: extra.collect() }
    }

    fn add_pattern(&mut self, row: &FurtherRow) {
        let Some(id) = self.needed_cell(row, Field::Id, text) else { return };
        let pattern = Pattern {
            id,
            about: self.about_of(row),
            days: self.read_cell(row, Field::Day, |own, cell| days(&own.words[0], cell)),
            period: self.read_cell(row, Field::Period, |own, cell| period(&own.words[0], cell)),
            duration: self.read_cell(row, Field::Duration, |_, cell| count(cell, 1, limits::PERIODS as u32)),
            start: self.read_cell(row, Field::Start, |_, cell| time(cell).map(Some)),
            minutes: self.read_cell(row, Field::Minutes, |_, cell| minutes(cell)),
            terms: self.read_cell(row, Field::Terms, |own, cell| terms(&own.problem, cell.text())),
        };
        self.origins.insert(format!("patterns[{}]", self.problem.patterns.len()), row.sheet.row_place(row.row));
        self.problem.patterns.push(pattern);
    }

    /// A student may have several rows, as in an export with a row for each course.
    fn add_students<'r>(&mut self, rows: impl Iterator<Item = FurtherRow<'r>>) {
        let requests = Lookup::of_requests(&self.problem);
        let mut positions: HashMap<String, usize> =
            self.problem.students.iter().map(|student| student.id.clone()).zip(0..).collect();
        for row in rows {
            let Some(id) = self.needed_cell(&row, Field::Id, text).filter(|_| !self.found.is_full()) else { continue };
            let about = self.about_of(&row);
            let courses = self.read_cells(&row, Field::Courses, |_, cell| requests.all(cell.text())).concat();
            let position = *positions.entry(id.clone()).or_insert(self.problem.students.len());
            let Some(known) = self.problem.students.get_mut(position) else {
                self.origins.insert(format!("students[{position}]"), row.sheet.row_place(row.row));
                self.problem.students.push(Student { id, about, courses: without_repeats(courses) });
                continue;
            };
            if known.about.name.is_some() && about.name.is_some() && known.about.name != about.name {
                self.found.error(Notice::new(ROWS_DISAGREE).at(row.place_of(Field::Name)));
            }
            known.about.fill_in(&about, &id);
            known.courses = without_repeats([std::mem::take(&mut known.courses), courses].concat());
        }
    }

    fn add_travel(&mut self, row: &FurtherRow) {
        let [from, to] = [Field::Start, Field::End].map(|field| self.needed_cell(row, field, text));
        let minutes = self.needed_cell(row, Field::Minutes, minutes_between);
        let (Some(from), Some(to), Some(minutes)) = (from, to, minutes) else { return };
        self.origins.insert(format!("travel[{}]", self.problem.travel.len()), row.sheet.row_place(row.row));
        self.problem.travel.push(Travel { from, to, minutes });
    }
}
