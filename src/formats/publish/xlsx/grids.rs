//! Weeks one below another, each on a printed page of its own.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::{boxed, heading, put};
use crate::formats::publish::Edition;
use crate::formats::publish::measure::{row_heights, text_height};
use crate::formats::publish::week::{Cell, Week};

/// Lengths are in points.
const TYPE: f64 = 11.0;
const PERIOD_COLUMN: f64 = 72.0;
const DAY_COLUMN: f64 = 138.0;
const TALLEST_ROW: f64 = 409.0;
/// Inside the margins, less a little for the fonts of other systems.
const SHEET: (f64, f64) = (750.0, 520.0);

pub(super) fn write(sheet: &mut Worksheet, edition: &Edition, weeks: &[Week]) -> Result<(), XlsxError> {
    let days = edition.index.days as u16;
    let pixels = |points: f64| (points * 4.0 / 3.0) as u32;
    sheet.set_screen_gridlines(false).set_column_width_pixels(0, pixels(PERIOD_COLUMN))?;
    sheet.set_column_range_width_pixels(1, days, pixels(DAY_COLUMN))?;
    let mut pen = Pen { sheet, edition, row: 0, height: 0.0 };
    let (mut breaks, mut tallest) = (Vec::new(), 1.0_f64);
    for week in weeks {
        breaks.push(pen.row);
        pen.height = 0.0;
        pen.week(week)?;
        tallest = tallest.max(pen.height);
    }
    // A scale, because Excel ignores page breaks when told to fit to pages.
    let scale = (SHEET.0 / (PERIOD_COLUMN + DAY_COLUMN * f64::from(days))).min(SHEET.1 / tallest);
    sheet.set_print_scale((scale * 100.0).clamp(10.0, 100.0) as u16).set_page_breaks(&breaks[1..]).map(drop)
}

struct Pen<'a> {
    sheet: &'a mut Worksheet,
    edition: &'a Edition<'a>,
    row: u32,
    /// Of the week so far.
    height: f64,
}

impl Pen<'_> {
    fn week(&mut self, week: &Week) -> Result<(), XlsxError> {
        let Edition { problem, index, words, .. } = self.edition;
        let heading = heading().set_align(FormatAlign::VerticalCenter);
        let room = DAY_COLUMN / TYPE - 0.5;
        self.line(&week.owner.name, 16.0, Format::new().set_bold())?;
        self.line(&week.caption(self.edition), TYPE, Format::new().set_font_color(0x4D_5768))?;
        for (column, label) in (0..).zip([words.period].into_iter().chain(problem.days.iter().map(String::as_str))) {
            put(self.sheet, self.row, column, label, &heading)?;
        }
        self.advance(problem.days.iter().map(|day| text_height(day, room)).fold(1.8, f64::max) * TYPE)?;
        week.cells.iter().try_for_each(|cell| self.cell(cell))?;
        for (period, height) in row_heights(week, index.periods, room, 3.6).into_iter().enumerate() {
            let clock = self.edition.clock(period..period + 1).map(|clock| format!("\n{clock}")).unwrap_or_default();
            put(self.sheet, self.row, 0, &(problem.periods[period].clone() + &clock), &heading)?;
            self.advance(height * TYPE)?;
        }
        week.footnotes.iter().try_for_each(|note| self.line(note, TYPE, Format::new()))?;
        self.advance(TYPE)
    }

    fn advance(&mut self, height: f64) -> Result<(), XlsxError> {
        self.sheet.set_row_height(self.row, height.min(TALLEST_ROW))?;
        self.height += height.min(TALLEST_ROW);
        self.row += 1;
        Ok(())
    }

    /// Text across the grid's width.
    fn line(&mut self, text: &str, size: f64, format: Format) -> Result<(), XlsxError> {
        let days = self.edition.index.days as u16;
        let format = format.set_font_size(size).set_text_wrap();
        self.sheet.merge_range(self.row, 0, self.row, days, "", &format)?;
        put(self.sheet, self.row, 0, text, &format)?;
        self.advance(text_height(text, (PERIOD_COLUMN + DAY_COLUMN * f64::from(days)) / size) * size + 3.0)
    }

    /// The pen is at the first period's row.
    fn cell(&mut self, cell: &Cell) -> Result<(), XlsxError> {
        let (row, column) = (self.row + cell.period as u32, cell.day as u16 + 1);
        if cell.cards.is_empty() {
            let format = if cell.closed { boxed().set_background_color(0xE2_E5EA) } else { boxed() };
            return self.sheet.write_blank(row, column, &format).map(drop);
        }
        let (format, bold, plain) = (boxed().set_background_color(0xE9_F0FC), Format::new().set_bold(), Format::new());
        if cell.periods > 1 {
            self.sheet.merge_range(row, column, row + cell.periods as u32 - 1, column, "", &format)?;
        }
        let mut runs: Vec<(&Format, String)> = Vec::new();
        for (format, text) in cell.cards.iter().flat_map(|card| [(&bold, &card.title), (&plain, &card.details)]) {
            if !text.is_empty() {
                runs.push((format, if runs.is_empty() { text.clone() } else { format!("\n{text}") }));
            }
        }
        let runs: Vec<_> = runs.iter().map(|(format, text)| (*format, text.as_str())).collect();
        self.sheet.write_rich_string_with_format(row, column, &runs, &format).map(drop)
    }
}
