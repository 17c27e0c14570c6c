//! OpenDocument spreadsheets. `calamine` gives no merged cells for them, and expands repeats before we can refuse.

use std::collections::{HashMap, HashSet};
use std::ops::RangeInclusive;

use super::delimited::is_error_value;
use super::grid::span;
use super::number_format::moment;
use super::rich_text::RichText;
use super::xml::{Node, Tag, Xml};
use super::{Cell, Grid, damaged};
use crate::notice::Notice;

/// A longer run of spaces says no more.
const MOST_SPACES: usize = 100;

#[derive(Default)]
struct Styles {
    /// The one being read.
    open: String,
    /// Whether text is struck through, for the styles that say.
    struck: HashMap<String, bool>,
    hidden: HashSet<String>,
}

impl Styles {
    fn note(&mut self, tag: &Tag) {
        match tag.name() {
            "style" | "default-style" => {
                self.open = tag.get("name").unwrap_or_default().into_owned();
                let inherited = self.is_struck(tag, "parent-style-name");
                self.struck.extend(inherited.map(|is_struck| (self.open.clone(), is_struck)));
            }
            "text-properties" => {
                let line = tag.get("text-line-through-style").or(tag.get("text-line-through-type"));
                self.struck.extend(line.map(|line| (self.open.clone(), line != "none")));
            }
            "table-properties" if tag.flag("display") == Some(false) => drop(self.hidden.insert(self.open.clone())),
            _ => {}
        }
    }

    /// What the style that this attribute names has to say.
    fn is_struck(&self, tag: &Tag, attribute: &str) -> Option<bool> {
        self.struck.get(&*tag.get(attribute)?).copied()
    }

    /// As `is_struck`, but naming any style settles it.
    fn settles(&self, tag: &Tag, attribute: &str) -> Option<bool> {
        tag.get(attribute).map(|_| self.is_struck(tag, attribute) == Some(true))
    }
}

pub(super) fn read(named_styles: &str, content: &str, grid: &mut Grid) -> Result<(), Notice> {
    let (mut xml, mut styles, mut is_spreadsheet) = (Xml::new(named_styles), Styles::default(), false);
    while let Some(tag) = xml.next_tag()? {
        styles.note(&tag);
    }
    let mut xml = Xml::new(content);
    while let Some(tag) = xml.next_tag()? {
        match tag.name() {
            "spreadsheet" => is_spreadsheet = true,
            "table" => {
                let hidden = tag.get("style-name").is_some_and(|style| styles.hidden.contains(&*style));
                grid.start_sheet(&tag.get("name").unwrap_or_default(), hidden);
                table(&mut xml, &styles, grid)?;
            }
            _ => styles.note(&tag),
        }
    }
    if is_spreadsheet { Ok(()) } else { Err(damaged("content.xml")) }
}

fn table(xml: &mut Xml, styles: &Styles, grid: &mut Grid) -> Result<(), Notice> {
    let (mut rows, mut next_row, mut column, depth) = (0..=0, 0, 0_usize, xml.depth());
    // A cell without a style has its row's, or else its column's. Each run of columns is kept by where it ends.
    let (mut is_row_struck, mut struck_columns) = (None, Vec::<(usize, bool)>::new());
    let mut merges = Vec::new();
    while let Some(tag) = xml.next_tag_within(depth)? {
        let count = |name| tag.number(name).unwrap_or(1).max(1);
        match tag.name() {
            "table-column" => {
                let first = struck_columns.last().map_or(0, |run| run.0.saturating_add(1));
                let columns = span(first, count("number-columns-repeated"));
                struck_columns.push((*columns.end(), styles.is_struck(&tag, "default-cell-style-name") == Some(true)));
                if tag.get("visibility").is_some_and(|visibility| visibility != "visible") {
                    grid.hide_columns(columns);
                }
            }
            "table-row" => {
                (rows, column) = (span(next_row, count("number-rows-repeated")), 0);
                next_row = rows.end().saturating_add(1);
                is_row_struck = styles.settles(&tag, "default-cell-style-name");
            }
            "table-cell" | "covered-table-cell" => {
                let columns = span(column, count("number-columns-repeated"));
                let of_column = struck_columns.get(struck_columns.partition_point(|run| run.0 < column));
                let is_struck = styles.settles(&tag, "style-name").or(is_row_struck).or(of_column.map(|run| run.1));
                let cell = cell(&tag, &text(xml, styles, grid)?, is_struck == Some(true));
                if !cell.text().is_empty() || cell.is_struck {
                    repeat(grid, &cell, rows.clone(), columns.clone())?;
                    let (height, width) = (count("number-rows-spanned"), count("number-columns-spanned"));
                    merges
                        .extend((height > 1 || width > 1).then(|| (span(*rows.start(), height), span(column, width))));
                }
                column = columns.end().saturating_add(1);
            }
            "shapes" => xml.skip()?,
            _ => {}
        }
    }
    merges.into_iter().try_for_each(|(rows, columns)| grid.merge(rows, columns))
}

fn repeat(
    grid: &mut Grid,
    cell: &Cell,
    rows: RangeInclusive<usize>,
    columns: RangeInclusive<usize>,
) -> Result<(), Notice> {
    let copies = (rows.end() - rows.start() + 1).saturating_mul(columns.end() - columns.start() + 1);
    grid.expect(copies, copies.saturating_mul(cell.raw.len()))?;
    for row in rows {
        columns.clone().try_for_each(|column| grid.set(row, column, cell.clone()))?;
    }
    Ok(())
}

fn cell(tag: &Tag, text: &RichText, is_struck: bool) -> Cell {
    let shown = text.whole();
    // LibreOffice states a second type, of its own.
    let has_failed =
        tag.all("value-type").any(|kind| kind == "error") || is_error_value(shown) && tag.get("formula").is_some();
    let typed = match tag.get("value-type").as_deref() {
        _ if has_failed => Some(Cell::error(if shown.is_empty() { "#N/A" } else { shown })),
        Some("float" | "percentage" | "currency") => {
            tag.get("value").and_then(|value| value.parse().ok()).map(|value| number(value, shown))
        }
        // It shows only its day of the week.
        Some("date") if shown.contains(char::is_alphabetic) && !shown.contains(char::is_numeric) => None,
        Some("date") => tag.get("date-value").map(Cell::date),
        Some("time") => Some(tag.get("time-value").and_then(|value| days(&value)).map_or(Cell::date(shown), moment)),
        Some("boolean") => tag.get("boolean-value").map(Cell::new),
        _ => tag.get("string-value").filter(|_| shown.is_empty()).map(Cell::new),
    };
    typed.map_or_else(|| text.cell(is_struck), |cell| cell.struck_if(is_struck))
}

/// What is shown only for want of room, or by the locale's decimal comma, is no format.
fn number(value: f64, shown: &str) -> Cell {
    let plain = Cell::number(value);
    let is_plain = shown.is_empty() || shown.starts_with("##") || shown.contains("E+");
    if is_plain || shown.replace(',', ".") == plain.raw { plain } else { Cell::shown_number(value, shown) }
}

/// `PT10H40M00S`, in days.
fn days(duration: &str) -> Option<f64> {
    Some(duration.parse::<jiff::SignedDuration>().ok()?.as_secs_f64() / 86_400.0)
}

/// The paragraphs of the cell just opened, without its comments, drawings and readings.
fn text(xml: &mut Xml, styles: &Styles, grid: &Grid) -> Result<RichText, Notice> {
    let (mut text, mut paragraphs, depth) = (RichText::default(), 0, xml.depth());
    // For each open element, whether its text is struck.
    let mut open: Vec<Option<bool>> = Vec::new();
    while let Some(node) = xml.next_within(depth)? {
        grid.expect(0, text.whole().len())?;
        let is_struck = open.last().copied().flatten();
        match node {
            Node::Open(tag) => {
                match (open.len(), tag.name()) {
                    (0, "p") => {
                        text.push(if paragraphs > 0 { "\n" } else { "" }, None);
                        paragraphs += 1;
                    }
                    (0, _) | (_, "ruby-text" | "annotation") => {
                        xml.skip()?;
                        continue;
                    }
                    (_, "s") => text.push(&" ".repeat(tag.number("c").unwrap_or(1).min(MOST_SPACES)), is_struck),
                    (_, "tab") => text.push("\t", is_struck),
                    (_, "line-break") => text.push("\n", is_struck),
                    _ => {}
                }
                open.push(styles.is_struck(&tag, "style-name").or(is_struck));
            }
            Node::Text(piece) if !open.is_empty() => text.push(&piece, is_struck),
            Node::Text(_) => {}
            Node::Close => drop(open.pop()),
        }
    }
    Ok(text)
}
