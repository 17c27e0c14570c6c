//! Finds the headings of a sheet of wishes, and so tells it from other sheets.

use super::heading::{Role, role_of, weekdays_in};
use super::mark::{Mark, is_blank};
use crate::formats::spreadsheet::Row;
use crate::import::words::period_number;
use crate::import::{Sheet, names_several_fields};
use crate::notice::Place;

/// Titles, a legend and instructions may come first.
const SEARCHED_ROWS: usize = 20;

pub(super) struct Header<'a> {
    pub sheet: &'a Sheet,
    /// The position in the sheet's rows of the header's last.
    last: usize,
    pub headings: Vec<(String, Role)>,
}

impl<'a> Header<'a> {
    pub fn find(sheet: &'a Sheet) -> Option<Self> {
        (0..sheet.rows.len().min(SEARCHED_ROWS)).find_map(|nth| {
            let row = &sheet.rows[nth];
            let stacked = sheet.rows.get(nth + 1).and_then(|below| days_over_periods(row, below));
            let last = nth + usize::from(stacked.is_some());
            let texts = stacked.unwrap_or_else(|| row.cells.iter().map(|cell| cell.text().to_owned()).collect());
            let headings = texts.into_iter().map(|text| (text.clone(), role_of(&text))).collect();
            Some(Self { sheet, last, headings }).filter(|header| header.asks_for_wishes() && !is_in_list(sheet, nth))
        })
    }

    fn asks_for_wishes(&self) -> bool {
        let has = |role| self.columns(role).next().is_some();
        let questions = || self.headings.iter().filter(|(_, role)| matches!(role, Role::Asks(_)));
        let names_slots = |text: &str| text.ends_with(']') || !weekdays_in(text).is_empty();
        let is_export = questions().any(|(text, _)| has(Role::Time) || names_slots(text)) && !has(Role::Course);
        has(Role::Teacher) && (is_export || self.is_grid())
    }

    /// A timetable by teacher has the same headings, but courses in its cells.
    fn is_grid(&self) -> bool {
        let columns: Vec<_> = self.columns(Role::Slots).collect();
        let cells = || self.rows().iter().take(SEARCHED_ROWS).flat_map(|row| columns.iter().map(|&nth| row.cell(nth)));
        let filled = || cells().map(|cell| cell.text()).filter(|text| !is_blank(text));
        // A course list may tick the days on which each course meets.
        let names_periods = || columns.iter().any(|&nth| self.headings[nth].0.contains(char::is_numeric));
        (self.columns(Role::Course).next().is_none() || names_periods())
            && columns.len() >= 2
            && filled().filter(|text| Mark::read(text).is_some()).count() * 2 >= filled().count()
    }

    pub fn columns(&self, role: Role) -> impl Iterator<Item = usize> {
        (0..self.headings.len()).filter(move |&column| self.headings[column].1 == role)
    }

    pub fn place(&self, column: usize) -> Place {
        self.sheet.cell_place(&self.sheet.rows[self.last], column)
    }

    /// What stands over a column, from the nearest to the sheet's name. A cell reaches as far as the next to its right.
    pub fn titles(&self, column: usize) -> impl Iterator<Item = &'a str> {
        let over = move |row: &'a Row| row.filled().take_while(|&(nth, _)| nth <= column).last();
        let cells = self.sheet.rows[..self.last].iter().rev().filter_map(over).map(|(_, cell)| cell.text());
        cells.chain(self.sheet.name.as_deref())
    }

    fn rows(&self) -> &'a [Row] {
        &self.sheet.rows[self.last + 1..]
    }

    /// The rows below the header, but for its repeats on later pages.
    pub fn answer_rows(&self) -> impl Iterator<Item = &'a Row> {
        let top = &self.sheet.rows[self.last.saturating_sub(1)..=self.last];
        self.rows().iter().filter(move |row| top.iter().all(|heading| heading.cells != row.cells))
    }
}

/// Whether a list's headings stand over a row. "Teacher A, Mon 2, Fri" is then one of its entries.
fn is_in_list(sheet: &Sheet, nth: usize) -> bool {
    let width = sheet.rows[nth].filled().count();
    sheet.rows[..nth].iter().any(|above| above.filled().count() >= width && names_several_fields(above))
}

/// The headings of a header of two rows, in which each day stands over its periods.
fn days_over_periods(days: &Row, periods: &Row) -> Option<Vec<String>> {
    let mut day = "";
    let mut numbers = Vec::new();
    let mut heading = |column| {
        let (above, below) = (days.cell(column).text(), periods.cell(column).text());
        if !above.is_empty() {
            day = if weekdays_in(above).is_empty() { "" } else { above };
        }
        match period_number(below).or_else(|| super::clock::start_of(below)).filter(|_| !day.is_empty()) {
            Some(number) => {
                numbers.push((day, number));
                format!("{day} {below}")
            }
            None => if below.is_empty() { above } else { below }.to_owned(),
        }
    };
    let headings = (0..days.cells.len().max(periods.cells.len())).map(&mut heading).collect();
    numbers.windows(2).any(|pair| pair[0].0 == pair[1].0 && pair[0].1 < pair[1].1).then_some(headings)
}
