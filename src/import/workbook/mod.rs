//! A problem as a workbook that people can edit, and that reads back losing nothing.

pub(crate) mod cells;
pub(crate) mod further;
pub(crate) mod later;
pub(crate) mod lookup;
mod pages;
mod template;
#[cfg(test)]
mod tests;
pub(crate) mod values;

use rust_xlsxwriter::{
    Color, DataValidation, Format, FormatAlign, Workbook, Worksheet, XlsxError, cell_range_absolute,
};
pub(crate) use template::{example_files, template};

use super::kinds::Kind;
use super::lists::rule_label;
use super::messages::DOES_NOT_FIT_WORKBOOK;
use super::table::{CONTINUED, Field};
use crate::formats::Export;
use crate::formats::spreadsheet::Sheet;
use crate::model::{Problem, RuleKind};
use crate::notice::{Errors, Lang, Notice};
use cells::{Value, Wording};
use further::FurtherList;
use pages::Column;

const LISTS: [(Kind, [&str; 2]); 5] = [
    (Kind::Courses, ["Courses", "科目"]),
    (Kind::Teachers, ["Teachers", "教員"]),
    (Kind::Groups, ["Groups", "クラス"]),
    (Kind::Rooms, ["Rooms", "教室"]),
    (Kind::Rules, ["Rules", "条件"]),
];
const SETTINGS: [&str; 2] = ["Settings", "設定"];
pub(crate) const NOTES: [&str; 2] = ["How to fill in", "記入方法"];
/// A cell holds 32,767 UTF-16 units.
const CELL_CHARACTERS: usize = 16_000;
/// Of the notes. The kinds of rule are too many for a drop-down list to hold by itself.
const KINDS_COLUMN: u16 = 3;
const MOST_COLUMNS: usize = 1_000;

/// The kind of list that a workbook of ours keeps under this sheet's name.
pub(crate) fn list_kind(sheet: &Sheet) -> Option<Kind> {
    LISTS.iter().find(|(_, names)| sheet.name.as_deref().is_some_and(|name| names.contains(&name))).map(|found| found.0)
}

pub(crate) fn workbook(export: &Export) -> Result<Vec<u8>, Errors> {
    write(export.problem, false, export.options.lang)
}

fn write(problem: &Problem, spreads_meetings: bool, lang: Lang) -> Result<Vec<u8>, Errors> {
    let (wording, side) = (Wording::new(problem), usize::from(lang == Lang::Ja));
    let version = problem.version();
    let kinds: Vec<_> =
        RuleKind::ALL.iter().filter(|&&kind| crate::rules::definition(kind).since <= version.max(2)).copied().collect();
    let written = || {
        let mut workbook = Workbook::new();
        for (kind, names) in LISTS {
            write_list(
                workbook.add_worksheet().set_name(names[side])?,
                pages::columns(kind, problem, &wording, lang),
                kinds.len(),
                lang,
            )?;
        }
        for list in FurtherList::ALL.into_iter().filter(|_| version > 2) {
            let sheet = workbook.add_worksheet().set_name(list.names()[side])?;
            write_list(sheet, list.columns(problem, &wording, lang), kinds.len(), lang)?;
        }
        let sheet = workbook.add_worksheet().set_name(SETTINGS[side])?;
        sheet.set_column_width(0, 30)?.set_column_range_format(1, 30, &as_text())?;
        for ((setting, values), row) in pages::settings(problem, &wording, spreads_meetings, lang).into_iter().zip(0..)
        {
            sheet.write_string_with_format(row, 0, setting.label(lang), &as_heading())?;
            for (value, column) in values.iter().flat_map(split).zip(1..u16::MAX) {
                put(sheet, row, column, value, &as_text())?;
            }
        }
        let notes = workbook.add_worksheet().set_name(NOTES[side])?;
        template::write_notes(notes, version, lang)?;
        notes.write_column(0, KINDS_COLUMN, kinds.iter().map(|&kind| rule_label(kind, lang)))?;
        notes.set_column_hidden(KINDS_COLUMN)?;
        workbook.save_to_buffer()
    };
    written().map_err(|error| Notice::new(DOES_NOT_FIT_WORKBOOK).with("detail", error).into())
}

fn as_heading() -> Format {
    Format::new().set_bold().set_background_color(Color::RGB(0xE3_EA_F4)).set_align(FormatAlign::Top)
}

/// Keeps Excel from turning `1-2` into a date.
fn as_text() -> Format {
    Format::new().set_num_format("@")
}

fn write_list(sheet: &mut Worksheet, columns: Vec<Column>, kinds: usize, lang: Lang) -> Result<(), XlsxError> {
    let (mut at, heading_format, text_format) = (0, as_heading(), as_text());
    for Column { heading, field, values } in columns {
        let is_number = matches!(
            field,
            Field::Students
                | Field::Meetings
                | Field::Duration
                | Field::Minutes
                | Field::Capacity
                | Field::Weight
                | Field::Value
                | Field::Limit
                | Field::Gap
                | Field::Averaged
        );
        let widest = values.iter().map(|value| if let Value::Text(text) = value { width(text) } else { 0 }).max();
        sheet.set_column_width(at, widest.unwrap_or(0).max(width(&heading)).clamp(8, 40) as f64 + 2.0)?;
        if !is_number {
            sheet.set_column_format(at, &text_format)?;
        }
        if field == Field::Rule {
            let kinds = cell_range_absolute(0, KINDS_COLUMN, kinds as u32 - 1, KINDS_COLUMN);
            let kinds = format!("='{}'!{kinds}", NOTES[usize::from(lang == Lang::Ja)]);
            sheet.add_data_validation(
                1,
                at,
                9_999,
                at,
                &DataValidation::new().allow_list_formula(kinds.as_str().into()),
            )?;
        }
        let mut used = 1;
        for (value, row) in values.iter().zip(1..) {
            for (piece, offset) in split(value).into_iter().zip(0..) {
                put(sheet, row, at + offset, piece, &text_format)?;
                used = used.max(offset + 1);
            }
        }
        for offset in 0..used {
            sheet.write_string_with_format(
                0,
                at + offset,
                if offset == 0 { &heading } else { CONTINUED },
                &heading_format,
            )?;
        }
        at += used;
        if usize::from(at) > MOST_COLUMNS {
            return Err(XlsxError::RowColumnLimitError);
        }
    }
    sheet.set_freeze_panes(1, 0).map(drop)
}

fn width(text: &str) -> usize {
    text.chars().take(100).map(|c| if c < '\u{1100}' { 1 } else { 2 }).sum()
}

/// A long text as several cells.
fn split(value: &Value) -> Vec<Value> {
    match value {
        Value::Text(text) if text.len() > CELL_CHARACTERS => text
            .chars()
            .collect::<Vec<_>>()
            .chunks(CELL_CHARACTERS)
            .map(|piece| Value::Text(piece.iter().collect()))
            .collect(),
        other => vec![other.clone()],
    }
}

fn put(sheet: &mut Worksheet, row: u32, column: u16, value: Value, text_format: &Format) -> Result<(), XlsxError> {
    match value {
        Value::Blank => Ok(()),
        Value::Text(text) => sheet.write_string_with_format(row, column, text, text_format).map(drop),
        Value::Number(number) => sheet.write_number_with_format(row, column, number, &Format::new()).map(drop),
    }
}
