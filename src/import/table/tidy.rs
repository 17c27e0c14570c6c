//! Clears away what offices put in a list for the eye: repeated headings, subtitles, totals and ditto marks.

use std::collections::HashSet;

use super::fields::key;
use super::{CONTINUED, Field, Table};
use crate::formats::spreadsheet::{Row, column_letters};
use crate::import::messages::{CARRIED_COLUMNS, ROW_PASSED_OVER};
use crate::import::words::names::{fold, is_one_of};
use crate::model::limits;
use crate::notice::{Notice, Place};

pub(crate) const DITTO: &str = "〃 同上 々 ″ ditto";
const TOTALS: &str = "合計 小計 総計 計 以上 total totals subtotal grandtotal";
const SURNAMES: &str = "surname lastname familyname 姓";
const GIVEN_NAMES: &str = "firstname givenname forename 名";

/// Headings may take two rows, with some cells merged over both.
pub(super) fn join_second_heading_row(head: &mut Row, rows: &mut Vec<Row>, is_known: impl Fn(&str) -> bool) {
    let hangs_down = |row: &Row| row.filled().any(|(column, cell)| cell.is_merged && cell.raw == head.cell(column).raw);
    if rows.first().is_some_and(hangs_down) {
        let second = rows.remove(0);
        head.cells.resize(head.cells.len().max(second.cells.len()), Default::default());
        for (column, cell) in second.filled() {
            if !is_known(head.cell(column).text()) {
                head.cells[column] = cell.clone();
            }
        }
    }
}

impl Table {
    pub(super) fn tidy(&mut self, head: &Row) {
        for row in self.sheet.rows.iter().filter(|row| row.filled().filter(|(_, cell)| !cell.is_merged).count() > 2) {
            self.warnings.push(self.passed_over(row));
        }
        for mut row in std::mem::take(&mut self.rows) {
            self.join_continued(head, &mut row);
            if row.filled().count() > 1 && row.filled().all(|(column, cell)| cell.text() == head.cell(column).text()) {
                continue;
            }
            if self.is_decoration(&row) {
                let warning = (self.warnings.len() < limits::NOTICES).then(|| self.passed_over(&row));
                self.warnings.extend(warning);
                continue;
            }
            for (column, cell) in row.cells.iter_mut().enumerate().filter(|(_, cell)| is_one_of(cell.text(), DITTO)) {
                *cell = self.rows.last().map_or(&*cell, |above| above.cell(column)).clone();
            }
            self.rows.push(row);
        }
        self.join_given_names();
        self.name_extra_columns();
    }

    /// Surname and first name in two columns are one name, in the order of the headings' language.
    fn join_given_names(&mut self) {
        let find = |field, headings| {
            self.columns.iter().position(|column| {
                column.field == field && !column.is_chosen && is_one_of(&key(&column.heading), headings)
            })
        };
        let (Some(surname), Some(given)) = (find(Field::Name, SURNAMES), find(Field::Extra, GIVEN_NAMES)) else {
            return;
        };
        let order = if self.columns[surname].heading.is_ascii() { [given, surname] } else { [surname, given] };
        for row in self.rows.iter_mut().filter(|row| order.iter().all(|&column| !row.cell(column).text().is_empty())) {
            row.cells[surname].raw = order.map(|column| row.cell(column).text()).join(" ");
        }
        self.columns[given].field = Field::Ignored;
    }

    fn passed_over(&self, row: &Row) -> Notice {
        let texts = row.filled().filter(|(_, cell)| !cell.is_merged).map(|(_, cell)| cell.text());
        Notice::new(ROW_PASSED_OVER).with_list("text", texts).at(self.sheet.row_place(row))
    }

    fn join_continued(&self, head: &Row, row: &mut Row) {
        for column in (1..row.cells.len()).rev().filter(|&column| self.is_exact && head.cell(column).raw == CONTINUED) {
            let rest = std::mem::take(&mut row.cells[column].raw);
            row.cells[column - 1].raw.push_str(&rest);
        }
    }

    fn is_decoration(&self, row: &Row) -> bool {
        let field = |column: usize| self.columns[column].field;
        let Some((first, cell)) = row.filled().next() else { return true };
        if row.filled().all(|(column, _)| matches!(field(column), Field::Extra | Field::Ignored | Field::Note)) {
            return true;
        }
        let is_alone = row.filled().all(|(_, other)| other.raw == cell.raw);
        let spans = is_alone && row.cell(first + 1).is_merged && row.cell(first + 2).is_merged;
        let is_remark = cell.text().starts_with(['※', '■', '●', '◆', '【', '＜', '*', '#']);
        let lacks_name = field(first) != Field::Name && self.has(Field::Name) && row.filled().count() == 1;
        !self.is_exact && (spans || is_alone && is_remark || lacks_name || is_one_of(&fold(cell.text()), TOTALS))
    }

    /// Their headings become keys, so each needs one of its own.
    fn name_extra_columns(&mut self) {
        let (mut seen, mut carried) = (HashSet::new(), Vec::new());
        for (position, column) in self.columns.iter_mut().enumerate().filter(|(_, column)| column.field == Field::Extra)
        {
            if self.is_exact || self.rows.iter().all(|row| row.cell(position).text().is_empty()) {
                continue;
            }
            if column.heading.is_empty() || !seen.insert(column.heading.clone()) {
                column.heading = format!("{} ({})", column.heading, column_letters(position)).trim().to_owned();
            }
            carried.extend((!column.is_chosen).then(|| column.heading.clone()));
        }
        if !carried.is_empty() {
            let place = Place { row: Some(self.heading_row).filter(|&row| row > 0), ..self.sheet.place() };
            self.warnings.push(Notice::new(CARRIED_COLUMNS).with_list("headings", carried).at(place));
        }
    }
}
