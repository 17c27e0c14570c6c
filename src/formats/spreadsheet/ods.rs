//! OpenDocument spreadsheets. `calamine` gives no merged cells for them, and expands repeats before we can refuse.

use std::ops::RangeInclusive;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::{Cell, Grid, damaged};
use crate::notice::Notice;

/// A longer run of spaces says no more.
const MOST_SPACES: usize = 100;

pub(super) fn read(content: &str, grid: &mut Grid) -> Result<(), Notice> {
    let mut xml = Reader::from_str(content);
    xml.config_mut().expand_empty_elements = true;
    let (mut row, mut column, mut height, mut is_whole) = (0_usize, 0_usize, 1, false);
    let mut merges: Vec<(RangeInclusive<usize>, RangeInclusive<usize>)> = Vec::new();
    let (mut style, mut hidden_styles) = (None, std::collections::HashSet::new());
    loop {
        match xml.read_event().map_err(damaged)? {
            Event::Start(tag) => match tag.local_name().as_ref() {
                "style" => style = attribute(&tag, "name"),
                "table-properties" if attribute(&tag, "display").is_some_and(|shown| shown == "false") => {
                    hidden_styles.extend(style.take());
                }
                "table" => {
                    let hidden = attribute(&tag, "style-name").is_some_and(|style| hidden_styles.contains(&style));
                    grid.start_sheet(&attribute(&tag, "name").unwrap_or_default(), hidden);
                    row = 0;
                }
                "table-row" => (column, height) = (0, count(&tag, "number-rows-repeated")),
                "table-cell" | "covered-table-cell" => {
                    let width = count(&tag, "number-columns-repeated");
                    let cell = cell(&tag, text(&mut xml, grid)?);
                    if !cell.text().is_empty() {
                        repeat(grid, &cell, span(row, height), span(column, width))?;
                        let spanned = (count(&tag, "number-rows-spanned"), count(&tag, "number-columns-spanned"));
                        merges.extend((spanned != (1, 1)).then(|| (span(row, spanned.0), span(column, spanned.1))));
                    }
                    column = column.saturating_add(width);
                }
                _ => {}
            },
            Event::End(tag) => match tag.local_name().as_ref() {
                "table-row" => row = row.saturating_add(height),
                "table" => merges.drain(..).try_for_each(|(rows, columns)| grid.merge(rows, columns))?,
                "spreadsheet" => is_whole = true,
                _ => {}
            },
            Event::Eof if is_whole => return Ok(()),
            Event::Eof => return Err(damaged("content.xml")),
            _ => {}
        }
    }
}

fn span(first: usize, count: usize) -> RangeInclusive<usize> {
    first..=first.saturating_add(count - 1)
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

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let found = tag.attributes().with_checks(false).flatten().find(|found| found.key.local_name().as_ref() == name)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> usize {
    let digits = attribute(tag, name).filter(|text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()));
    digits.map_or(1, |digits| digits.parse().unwrap_or(usize::MAX).max(1))
}

fn cell(tag: &BytesStart, shown: String) -> Cell {
    let typed = match attribute(tag, "value-type").as_deref() {
        _ if shown.starts_with('#') && attribute(tag, "formula").is_some() => Some(Cell::error(&shown)),
        Some("float" | "percentage" | "currency") => {
            attribute(tag, "value").and_then(|value| value.parse().ok()).map(Cell::number)
        }
        Some("date") => attribute(tag, "date-value").map(Cell::date),
        Some("time") => Some(Cell::date(&shown)),
        Some("boolean") => attribute(tag, "boolean-value").map(Cell::new),
        _ => attribute(tag, "string-value").map(Cell::new),
    };
    typed.unwrap_or_else(|| Cell::new(shown))
}

/// The paragraphs of the cell just opened, without its comments, drawings and readings.
fn text(xml: &mut Reader<&[u8]>, grid: &Grid) -> Result<String, Notice> {
    let (mut text, mut depth, mut paragraphs) = (String::new(), 0_usize, 0);
    loop {
        grid.expect(0, text.len())?;
        match xml.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                match (depth, tag.local_name().as_ref()) {
                    (0, "p") => {
                        text.extend((paragraphs > 0).then_some('\n'));
                        paragraphs += 1;
                    }
                    (0, _) | (_, "ruby-text" | "annotation") => {
                        xml.read_to_end(tag.name()).map_err(damaged)?;
                        continue;
                    }
                    (_, "s") => text.push_str(&" ".repeat(count(&tag, "c").min(MOST_SPACES))),
                    (_, "tab") => text.push('\t'),
                    (_, "line-break") => text.push('\n'),
                    _ => {}
                }
                depth += 1;
            }
            Event::Text(piece) if depth > 0 => text.push_str(&piece.xml10_content()),
            Event::CData(piece) if depth > 0 => text.push_str(&piece.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(character) => text.push(character),
                None => text.push_str(resolve_xml_entity(&entity).ok_or_else(|| damaged(&*entity))?),
            },
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => depth -= 1,
            Event::Eof => return Err(damaged("content.xml")),
            _ => {}
        }
    }
}
