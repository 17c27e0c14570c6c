//! Clears away what offices put in a list for the eye: repeated headings, subtitles, totals and ditto marks.

use std::collections::HashSet;

use super::fields::key;
use super::{CONTINUED, Field, Table};
use crate::formats::spreadsheet::{Row, column_letters};
use crate::import::kinds::Kind;
use crate::import::messages::{CARRIED_COLUMNS, ROW_PASSED_OVER, ROWS_LOST};
use crate::import::words::names::{fold, is_one_of};
use crate::model::limits;
use crate::notice::{Notice, Place};

pub(crate) const DITTO: &str = "〃 同上 々 ″ ditto";
const TOTALS: &str = "合計 小計 総計 計 以上 total totals subtotal grandtotal";
const SURNAMES: &str = "surname lastname familyname 姓";
const GIVEN_NAMES: &str = "firstname givenname forename 名";

/// A note beside the list, merged down over its headings and its first rows, is no part of it.
pub(super) fn clear_side_notes(head: &mut Row, rows: &mut [Row], is_known: impl Fn(&str) -> bool) {
    for column in 0..head.cells.len() {
        let note = head.cell(column).raw.clone();
        let covered = rows.iter().take_while(|row| row.cell(column).is_merged && row.cell(column).raw == note).count();
        if covered > 1 && !note.is_empty() && !is_known(&note) {
            rows[..covered].iter_mut().chain([&mut *head]).for_each(|row| row.cells[column] = Default::default());
        }
    }
}

/// A script may leave a list in a cell as it prints one: `['a', 'b']` is `a; b`.
pub(super) fn unwrap_printed_lists(rows: &mut [Row]) {
    for cell in rows.iter_mut().flat_map(|row| &mut row.cells) {
        if let Some(items) = printed_items(cell.text()) {
            cell.raw = items.join("; ");
        }
    }
}

fn printed_items(text: &str) -> Option<Vec<&str>> {
    let (mut rest, mut items) = (text.strip_prefix('[')?.strip_suffix(']')?.trim(), Vec::new());
    while let Some(quote) = rest.chars().next() {
        let (item, after) = rest.strip_prefix(['\'', '"'])?.split_once(quote)?;
        items.push(item);
        rest = if after.is_empty() { after } else { after.strip_prefix(',')?.trim_start() };
    }
    Some(items)
}

/// The headings again, perhaps with one or two reworded.
pub(super) fn repeats_headings(row: &Row, head: &Row) -> bool {
    let same = row.filled().filter(|(column, cell)| cell.text() == head.cell(*column).text()).count();
    same > 1 && 10 * same >= 6 * row.filled().count()
}

/// Headings may take two rows, with some cells merged over both.
pub(super) fn join_second_heading_row(head: &mut Row, rows: &mut Vec<Row>, is_known: impl Fn(&str) -> bool) {
    let hangs_down = |row: &Row| {
        row.filled().any(|(column, cell)| cell.is_merged && cell.raw == head.cell(column).raw && is_known(cell.text()))
    };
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
    /// Gives the subtitle in force at each row that is left.
    pub(super) fn tidy(&mut self, head: &Row) -> Vec<String> {
        let is_wide = |row: &&Row| row.filled().filter(|(_, cell)| !cell.is_merged).count() > 2;
        for row in self.sheet.rows.iter().filter(is_wide).filter(|_| !self.kind.is_beside_courses()) {
            self.warnings.push(self.passed_over(row));
        }
        let lone_text = |row: &Row| row.filled().next().map(|(_, cell)| cell.text().to_owned()).unwrap_or_default();
        let (mut titles, mut title) = (Vec::new(), self.sheet.rows.last().map(lone_text).unwrap_or_default());
        let (is_courses, mut lost) = (matches!(self.kind, Kind::Courses | Kind::Timetable), 0);
        // In a short list, a row without a name is a slip to mend. In a long one it is more likely a heading's second line.
        let is_long = is_courses && self.rows.len() >= if self.is_timed() { 10 } else { 30 };
        let naming = [Field::Name, Field::Id].iter().find_map(|&field| self.positions(&[field]).first().copied());
        for mut row in std::mem::take(&mut self.rows) {
            self.join_continued(head, &mut row);
            if naming.is_some_and(|column| row.cell(column).is_struck_out()) {
                continue;
            }
            for (column, cell) in row.cells.iter_mut().enumerate().filter(|(_, cell)| is_one_of(cell.text(), DITTO)) {
                *cell = self.rows.last().map_or(&*cell, |above| above.cell(column)).clone();
            }
            match if is_courses { self.continue_last(row) } else { Some(row) } {
                Some(row) if row.filled().next().is_none() => {}
                // A warning would quote the row, which may be about a student.
                Some(row) if self.kind == Kind::Enrolments && self.is_decoration(&row, is_long) => {}
                Some(row) if self.is_decoration(&row, is_long) => {
                    title = lone_text(&row);
                    lost += usize::from(row.filled().filter(|(_, cell)| cell.text() != title).count() > 1);
                    let warning = (self.warnings.len() < limits::ITEMS).then(|| self.passed_over(&row));
                    self.warnings.extend(warning);
                }
                row => self.rows.extend(row),
            }
            titles.resize(self.rows.len(), title.clone());
        }
        if lost > self.rows.len().max(2) {
            self.errors
                .push(Notice::new(ROWS_LOST).with("count", lost).with("read", self.rows.len()).at(self.sheet.place()));
        }
        self.join_given_names();
        titles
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

    fn is_decoration(&self, row: &Row, is_long: bool) -> bool {
        let field = |column: usize| self.columns[column].field;
        let Some((first, cell)) = row.filled().next() else { return true };
        if row.filled().all(|(column, _)| matches!(field(column), Field::Extra | Field::Ignored | Field::Note)) {
            return true;
        }
        if self.kind.is_beside_courses() {
            let is_remark = row.filled().count() == 1 && cell.text().starts_with(['※', '*', '#']);
            return is_remark || is_one_of(&fold(cell.text()), TOTALS);
        }
        let is_alone = row.filled().all(|(_, other)| other.raw == cell.raw);
        let spans = is_alone && row.cell(first + 1).is_merged && row.cell(first + 2).is_merged;
        let is_remark = cell.text().starts_with(['※', '■', '●', '◆', '【', '＜', '*', '#']);
        let lacks_name = field(first) != Field::Name && self.has(Field::Name) && is_alone && row.filled().count() < 3;
        let lacks_name = lacks_name && row.filled().all(|(column, _)| field(column) != Field::Name);
        // In a long timetable, a row with no time, teacher or code is a subtitle, or what is left of a page's foot.
        let is_bare = is_alone && self.is_timed() && self.columns.len() > 3 && self.has(Field::Id);
        let is_nameless = is_long && row.filled().all(|(column, _)| !matches!(field(column), Field::Name | Field::Id));
        !self.is_exact
            && (spans
                || is_alone && is_remark
                || lacks_name
                || is_bare
                || is_nameless
                || is_one_of(&fold(cell.text()), TOTALS))
    }

    /// Their headings become keys, so each needs one of its own.
    pub(super) fn name_extra_columns(&mut self) {
        let (mut seen, mut carried) = (HashSet::new(), Vec::new());
        for (position, column) in self.columns.iter_mut().enumerate().filter(|(_, column)| column.field == Field::Extra)
        {
            if self.kind.is_beside_courses() {
                column.field = Field::Ignored;
                continue;
            }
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
