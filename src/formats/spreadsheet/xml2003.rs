//! Excel's XML Spreadsheet 2003, which registrars' systems export under the name `.xls`.

use std::collections::HashMap;

use super::grid::span;
use super::number_format::{Style, Styles};
use super::rich_text::RichText;
use super::xml::{Node, Tag, Xml};
use super::{Cell, Grid};
use crate::notice::Notice;

/// The ids below it are Excel's built-in number formats.
const FIRST_FORMAT: usize = 164;

pub(super) fn read(text: &str, grid: &mut Grid) -> Result<(), Notice> {
    let (mut xml, mut styles, mut ids) = (Xml::new(text.trim_start()), Styles::default(), HashMap::new());
    styles.list.push(Style::default());
    while let Some(tag) = xml.next_tag()? {
        let last = styles.list.len() - 1;
        match tag.name() {
            "Style" => {
                styles.list.push(styles.list[style_of(&tag, "Parent", &ids).unwrap_or(0)]);
                ids.insert(tag.get("ID").unwrap_or_default().into_owned(), last + 1);
            }
            "Font" if last > 0 => styles.list[last].is_struck = tag.flag("StrikeThrough") == Some(true),
            "NumberFormat" if last > 0 => {
                styles.define_format(FIRST_FORMAT + last, format_code(&tag.get("Format").unwrap_or_default()));
                styles.list[last].format = FIRST_FORMAT + last;
            }
            "Worksheet" => grid.start_sheet(&tag.get("Name").unwrap_or_default(), false),
            "Table" => table(&mut xml, &styles, &ids, grid)?,
            "Visible" if xml.text()?.contains("Hidden") => grid.hide_sheet(),
            _ => {}
        }
    }
    Ok(())
}

fn style_of(tag: &Tag, attribute: &str, ids: &HashMap<String, usize>) -> Option<usize> {
    ids.get(&*tag.get(attribute)?).copied()
}

/// Some formats go by a name.
fn format_code(format: &str) -> &str {
    match format {
        "Fixed" => "0.00",
        "Standard" => "#,##0.00",
        "Percent" => "0.00%",
        "" | "General Number" | "Scientific" | "Currency" | "Euro Currency" | "Yes/No" | "True/False" | "On/Off" => {
            "General"
        }
        _ if format.ends_with(" Date") || format.ends_with(" Time") => "yyyy-mm-dd hh:mm",
        _ => format,
    }
}

fn table(xml: &mut Xml, styles: &Styles, ids: &HashMap<String, usize>, grid: &mut Grid) -> Result<(), Notice> {
    let (mut row, mut next_row, mut next_column, depth) = (0, 0, 0, xml.depth());
    let (mut row_style, mut merges) = (None, Vec::new());
    while let Some(tag) = xml.next_tag_within(depth)? {
        // Where a row, column or cell lies, which is after the one before unless it says otherwise.
        let extent = |next: usize, more| {
            let first = tag.number("Index").map_or(next, |index| index.saturating_sub(1));
            span(first, tag.number(more).unwrap_or(0).saturating_add(1))
        };
        match tag.name() {
            "Column" => {
                let columns = extent(next_column, "Span");
                next_column = columns.end().saturating_add(1);
                if tag.flag("Hidden") == Some(true) {
                    grid.hide_columns(columns);
                }
            }
            "Row" => {
                let rows = extent(next_row, "Span");
                (row, next_row, next_column) = (*rows.start(), rows.end().saturating_add(1), 0);
                row_style = style_of(&tag, "StyleID", ids);
            }
            "Cell" => {
                let columns = extent(next_column, "MergeAcross");
                let rows = span(row, tag.number("MergeDown").unwrap_or(0).saturating_add(1));
                let style = style_of(&tag, "StyleID", ids).or(row_style).unwrap_or(0);
                grid.set(row, *columns.start(), cell(&tag, xml, styles, style)?)?;
                next_column = columns.end().saturating_add(1);
                if rows.start() != rows.end() || columns.start() != columns.end() {
                    merges.push((rows, columns));
                }
            }
            _ => {}
        }
    }
    merges.into_iter().try_for_each(|(rows, columns)| grid.merge(rows, columns))
}

fn cell(tag: &Tag, xml: &mut Xml, styles: &Styles, style: usize) -> Result<Cell, Notice> {
    let (mut cell, depth) = (tag.get("Formula").map(|_| Cell::uncalculated()).unwrap_or_default(), xml.depth());
    while let Some(child) = xml.next_tag_within(depth)? {
        // A comment has data of its own.
        if child.name() != "Data" {
            xml.skip()?;
            continue;
        }
        let text = data(xml)?;
        let value = text.whole().trim();
        let typed = match child.get("Type").as_deref() {
            Some("Number") => value.parse().ok().map(|number| styles.number(style, number)),
            Some("DateTime") => {
                let moment = value.split('.').next().unwrap_or_default();
                Some(Cell::date(moment.trim_start_matches("1899-12-31T")))
            }
            Some("Boolean") => Some(Cell::new((value == "1").to_string())),
            Some("Error") => Some(Cell::error(value)),
            _ => None,
        };
        cell = typed.map_or_else(|| styles.text(style, &text), |cell| cell.struck_if(styles.is_struck(style)));
    }
    Ok(cell)
}

/// Text with runs is marked up like HTML, and then only `<S>` strikes it.
fn data(xml: &mut Xml) -> Result<RichText, Notice> {
    let (mut text, mut open, depth) = (RichText::default(), Vec::new(), xml.depth());
    while let Some(node) = xml.next_within(depth)? {
        match node {
            Node::Open(tag) => open.push(tag.name() == "S" || open.last() == Some(&true)),
            Node::Close => drop(open.pop()),
            Node::Text(piece) => text.push(&piece, open.last().copied()),
        }
    }
    Ok(text)
}
