//! Weeks one below another, each on a printed page of its own.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::{TALLEST_ROW, TYPE, boxed, heading};
use crate::publish::Edition;
use crate::publish::measure::{row_heights, text_height};
use crate::publish::week::{Cell, WeekGrid};

// Lengths are in points.
const NAME_TYPE: f64 = 16.0;
const PERIOD_COLUMN: f64 = 72.0;
const NARROWEST_DAY: f64 = 138.0;
const WIDEST_DAY: f64 = 1_000.0;
/// What the periods of an empty day share.
const DAY_HEIGHT: f64 = 300.0;
/// A landscape page's height over its width, less a tenth, as columns are narrower in some fonts.
const PAGE_SHAPE: f64 = 0.61;

pub(super) fn write(sheet: &mut Worksheet, edition: &Edition, weeks: &[WeekGrid]) -> Result<(), XlsxError> {
    // Printing scales the sheet to the page's width, so the columns widen until every week has the page's shape.
    let mut layout = Layout { edition, day_column: NARROWEST_DAY };
    let is_too_tall = |layout: &Layout, week| layout.heights(week).iter().sum::<f64>() > layout.width() * PAGE_SHAPE;
    for week in weeks {
        while layout.day_column < WIDEST_DAY && is_too_tall(&layout, week) {
            layout.day_column *= 1.1;
        }
    }
    let pixels = |points: f64| (points * 4.0 / 3.0) as u32;
    sheet.set_screen_gridlines(false).set_column_width_pixels(0, pixels(PERIOD_COLUMN))?;
    sheet.set_column_range_width_pixels(1, edition.index.days as u16, pixels(layout.day_column))?;
    let mut pen = Pen { sheet, edition, row: 0 };
    let mut starts = Vec::new();
    for week in weeks {
        starts.push(pen.row);
        for (row, height) in (pen.row..).zip(layout.heights(week)) {
            pen.sheet.set_row_height(row, height.min(TALLEST_ROW))?;
        }
        pen.week(week)?;
    }
    sheet.set_print_fit_to_pages(1, 0).set_page_breaks(&starts[1..]).map(drop)
}

struct Layout<'a> {
    edition: &'a Edition<'a>,
    day_column: f64,
}

impl Layout<'_> {
    fn width(&self) -> f64 {
        PERIOD_COLUMN + self.day_column * self.edition.index.days as f64
    }

    /// Of each row that [`Pen::week`] writes.
    fn heights(&self, week: &WeekGrid) -> Vec<f64> {
        let Edition { problem, axis, .. } = self.edition;
        let room = self.day_column / TYPE - 0.5;
        let line = |text: &str, size: f64| text_height(text, self.width() / size) * size + 3.0;
        let days = problem.days.iter().map(|day| text_height(day, room)).fold(1.8, f64::max) * TYPE;
        let least = (DAY_HEIGHT / TYPE / axis.len() as f64).clamp(2.8, 6.0);
        let mut heights = vec![line(&week.owner.name, NAME_TYPE), line(&week.caption(self.edition), TYPE), days];
        heights.extend(row_heights(week, axis.len(), room, least).iter().map(|height| height * TYPE));
        heights.extend(week.footnotes.iter().map(|note| line(note, TYPE)));
        heights.push(TYPE);
        heights
    }
}

struct Pen<'a> {
    sheet: &'a mut Worksheet,
    edition: &'a Edition<'a>,
    row: u32,
}

impl Pen<'_> {
    /// The name, the caption, the days, the periods, the footnotes and an empty row.
    fn week(&mut self, week: &WeekGrid) -> Result<(), XlsxError> {
        let Edition { problem, axis, .. } = self.edition;
        let heading = heading().set_align(FormatAlign::VerticalCenter);
        self.line(&week.owner.name, Format::new().set_bold().set_font_size(NAME_TYPE))?;
        self.line(&week.caption(self.edition), Format::new().set_font_color(0x4D_5768))?;
        for (column, label) in
            (0..).zip([self.edition.axis_name()].into_iter().chain(problem.days.iter().map(String::as_str)))
        {
            self.sheet.write_string_with_format(self.row, column, label, &heading)?;
        }
        self.row += 1;
        week.cells.iter().try_for_each(|cell| self.cell(cell))?;
        for row in axis {
            self.sheet.write_string_with_format(self.row, 0, row.heading(), &heading)?;
            self.row += 1;
        }
        week.footnotes.iter().try_for_each(|note| self.line(note, Format::new()))?;
        self.row += 1;
        Ok(())
    }

    /// Text across the grid's width.
    fn line(&mut self, text: &str, format: Format) -> Result<(), XlsxError> {
        self.sheet.merge_range(self.row, 0, self.row, self.edition.index.days as u16, text, &format.set_text_wrap())?;
        self.row += 1;
        Ok(())
    }

    /// The pen is at the first period's row.
    fn cell(&mut self, cell: &Cell) -> Result<(), XlsxError> {
        let (row, column) = (self.row + cell.row as u32, cell.day as u16 + 1);
        if cell.cards.is_empty() {
            let format = if cell.closed { boxed().set_background_color(0xE2_E5EA) } else { boxed() };
            return self.sheet.write_blank(row, column, &format).map(drop);
        }
        let (format, bold, plain) = (boxed().set_background_color(0xE9_F0FC), Format::new().set_bold(), Format::new());
        if cell.rows > 1 {
            self.sheet.merge_range(row, column, row + cell.rows as u32 - 1, column, "", &format)?;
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
