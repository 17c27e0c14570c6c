//! One sheet of a workbook, read cell by cell so that a far cell costs no memory.

use super::strings::{string, unescaped};
use crate::formats::spreadsheet::delimited::is_error_value;
use crate::formats::spreadsheet::number_format::Styles;
use crate::formats::spreadsheet::rich_text::RichText;
use crate::formats::spreadsheet::xml::{Tag, Xml};
use crate::formats::spreadsheet::{Cell, Grid, damaged};
use crate::notice::Notice;

pub(super) fn read(text: &str, strings: &[RichText], styles: &Styles, grid: &mut Grid) -> Result<(), Notice> {
    grid.expect(text.matches("</v>").count() + text.matches("</is>").count(), 0)?;
    // Rows and cells need not give their addresses.
    let (mut xml, mut row_number, mut next_column) = (Xml::new(text), 0_usize, 0_usize);
    while let Some(tag) = xml.next_tag()? {
        match tag.name() {
            "col" if tag.flag("hidden") == Some(true) || tag.number("width") == Some(0) => {
                if let [Some(first @ 1..), Some(last @ 1..)] = [tag.number("min"), tag.number("max")] {
                    grid.hide_columns(first - 1..=last - 1);
                }
            }
            "row" => (row_number, next_column) = (tag.number("r").unwrap_or(row_number.saturating_add(1)), 0),
            "c" => {
                let (row, column) = match tag.get("r") {
                    Some(stated) => address(&stated).ok_or_else(|| damaged(&stated))?,
                    None => (row_number.saturating_sub(1), next_column),
                };
                grid.set(row, column, cell(&tag, &mut xml, strings, styles)?)?;
                next_column = column.saturating_add(1);
            }
            "mergeCell" => {
                let range = tag.get("ref").unwrap_or_default();
                let corners = range.split_once(':').and_then(|(first, last)| address(first).zip(address(last)));
                if let Some(((top, left), (bottom, right))) = corners {
                    grid.merge(top..=bottom, left..=right)?;
                }
            }
            "extLst" | "AlternateContent" => xml.skip()?,
            _ => {}
        }
    }
    Ok(())
}

/// The row and column of `B3`, from 0.
fn address(text: &str) -> Option<(usize, usize)> {
    let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic())?);
    let add =
        |sum: usize, letter: u8| sum.checked_mul(26)?.checked_add((letter.to_ascii_uppercase() - b'A' + 1).into());
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, letters.bytes().try_fold(0, add)?.checked_sub(1)?))
}

fn cell(tag: &Tag, xml: &mut Xml, strings: &[RichText], styles: &Styles) -> Result<Cell, Notice> {
    let (style, depth) = (tag.number("s").unwrap_or(0), xml.depth());
    let (mut value, mut inline, mut has_formula) = (String::new(), None, false);
    while let Some(child) = xml.next_tag_within(depth)? {
        match child.name() {
            "v" => value = xml.text()?,
            "is" => inline = Some(string(xml)?),
            "f" => has_formula = true,
            _ => {}
        }
    }
    if let Some(text) = inline {
        return Ok(styles.text(style, &text));
    }
    let cell = match tag.get("t").as_deref() {
        Some("str") if has_formula && is_error_value(&value) => Cell::error(value),
        Some("str" | "inlineStr") => {
            let mut text = RichText::default();
            text.push(&unescaped(&value), None);
            styles.text(style, &text)
        }
        _ if value.is_empty() && has_formula => Cell::uncalculated(),
        _ if value.is_empty() => Cell::default(),
        Some("s") => {
            let text = value.trim().parse().ok().and_then(|nth: usize| strings.get(nth));
            return Ok(styles.text(style, text.ok_or_else(|| damaged("sharedStrings.xml"))?));
        }
        Some("e") => Cell::error(value),
        Some("b") => Cell::new(matches!(value.trim(), "1" | "true").to_string()),
        Some("d") => Cell::date(value),
        _ => value.trim().parse().map_or_else(|_| Cell::new(&value), |number| styles.number(style, number)),
    };
    Ok(cell.struck_if(styles.is_struck(style)))
}
