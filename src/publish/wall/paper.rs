//! The sizes at which a sheet fills its page. Lengths are in points.

use super::grid::{Content, Grid};
use crate::formats::Paper;
use crate::publish::measure::{cards_height, text_height, width};

pub(super) const MARGIN: f64 = 28.0;
/// Of the title and the caption, in ems.
pub(super) const HEADINGS: [f64; 2] = [1.7, 1.4];
/// A sheet that would need smaller type runs on to further pages.
const SMALLEST_TYPE: f64 = 5.5;
const WIDEST_LABEL: f64 = 8.0;

pub(super) struct Fit {
    pub paper: Paper,
    /// Inside the margins.
    pub page: (f64, f64),
    pub type_size: f64,
    pub widths: Vec<f64>,
    pub headings: [f64; 2],
    pub rows: Vec<f64>,
    pub footnotes: Vec<f64>,
}

impl Fit {
    /// The largest type that fits, with the height to spare shared among the rows.
    pub fn new(paper: Paper, grid: &Grid, headings: [&str; 2], footnotes: &[String]) -> Self {
        let (short, long, largest) = if paper == Paper::A3 { (841.0, 1190.0, 15.0) } else { (595.0, 841.0, 11.0) };
        let (across, down) = if grid.days_across { (long, short) } else { (short, long) };
        let page = (across - 2.0 * MARGIN, down - 2.0 * MARGIN);
        let mut fit = Self::at(largest, paper, page, grid, headings, footnotes);
        while fit.spare() < 0.0 && fit.type_size > SMALLEST_TYPE {
            fit = Self::at(fit.type_size - 0.5, paper, page, grid, headings, footnotes);
        }
        // The lowest rows grow first, so that an empty period is as tall as the others if there is room.
        for _ in 0..fit.spare() as usize {
            fit.rows[1..].iter_mut().min_by(|a, b| a.total_cmp(b)).into_iter().for_each(|height| *height += 1.0);
        }
        fit
    }

    /// Negative if the sheet overflows. A little is held back, as printers round.
    pub fn spare(&self) -> f64 {
        self.page.1 * 0.985 - self.headings.iter().chain(&self.rows).chain(&self.footnotes).sum::<f64>()
    }

    fn at(size: f64, paper: Paper, page: (f64, f64), grid: &Grid, headings: [&str; 2], footnotes: &[String]) -> Self {
        let cells = || grid.rows.iter().enumerate().flat_map(|(row, it)| it.cells.iter().map(move |cell| (row, cell)));
        let mut widths = vec![0.0_f64; grid.labels];
        for (_, cell) in cells().filter(|(_, cell)| cell.column < grid.labels) {
            let Content::Heading(text) = &cell.content else { continue };
            let widest = text.lines().map(width).fold(1.0, f64::max).min(WIDEST_LABEL);
            widths[cell.column] = widths[cell.column].max((widest + 1.2) * size);
        }
        let each = (page.0 - widths.iter().sum::<f64>()) / (grid.columns - grid.labels) as f64;
        widths.resize(grid.columns, each);
        let mut rows = vec![1.7 * size; grid.rows.len()];
        for (row, cell) in cells() {
            let room = widths[cell.column] / size - 0.8;
            let ems = match &cell.content {
                Content::Heading(text) => text_height(text, room) + 0.4,
                Content::Classes(cards) => cards_height(cards, room),
                Content::Closed => 0.0,
            };
            rows[row..][..cell.rows].iter_mut().for_each(|height| *height = height.max(ems * size / cell.rows as f64));
        }
        let line = |text: &str, size: f64| (text_height(text, page.0 / size) + 0.25) * size;
        let headings = [0, 1].map(|nth| line(headings[nth], HEADINGS[nth] * size));
        let footnotes = footnotes.iter().map(|note| line(note, size)).collect();
        Self { paper, page, type_size: size, widths, headings, rows, footnotes }
    }
}
