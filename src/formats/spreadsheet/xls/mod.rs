//! Excel 97-2003 workbooks. `calamine` reads them whole, and panics or runs out of memory on a damaged one.

mod records;

use std::collections::HashMap;
use std::io::{Cursor, Read};

use cfb::CompoundFile;

use super::messages::{LOCKED_WORKBOOK, OLD_WORKBOOK};
use super::number_format::{Style, Styles};
use super::rich_text::RichText;
use super::{Cell, Grid, damaged};
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::notice::Notice;
use records::{Record, Text, records};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const DATE_MODE: u16 = 0x0022;
const NUMBER_FORMAT: u16 = 0x041e;
const FONT: u16 = 0x0031;
const COLUMNS: u16 = 0x007d;
const STYLE: u16 = 0x00e0;
const SHEET: u16 = 0x0085;
const SHARED_STRINGS: u16 = 0x00fc;
const SHARED_TEXT: u16 = 0x00fd;
const TEXT: u16 = 0x0204;
const RICH_TEXT: u16 = 0x00d6;
const NUMBER: u16 = 0x0203;
const PACKED_NUMBER: u16 = 0x027e;
const PACKED_NUMBERS: u16 = 0x00bd;
const FLAG_OR_ERROR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const FORMULA_TEXT: u16 = 0x0207;
const MERGED: u16 = 0x00e5;
const EXCEL_97: usize = 0x0600;
const MOST_STRINGS: usize = 3_000_000;

#[derive(Default)]
struct Workbook {
    /// Whether each font is struck through.
    fonts: Vec<bool>,
    styles: Styles,
    /// Each sheet's name and whether it is hidden, by where it starts.
    sheets: HashMap<usize, (String, bool)>,
    strings: Vec<RichText>,
    /// The row, column and style of the cell whose formula gave the text in the next record.
    formula: [usize; 3],
    merges: Vec<[usize; 4]>,
}

pub(super) fn read(bytes: &[u8], grid: &mut Grid) -> Result<(), Notice> {
    let stream = workbook_stream(bytes)?;
    let (mut workbook, mut depth, mut is_begun) = (Workbook::default(), 0_usize, false);
    for mut record in records(&stream) {
        match record.kind {
            BEGIN => {
                if !is_begun && record.short() != Some(EXCEL_97) {
                    return Err(Notice::new(OLD_WORKBOOK));
                }
                if let Some((name, hidden)) = workbook.sheets.remove(&record.offset) {
                    grid.start_sheet(&name, hidden);
                }
                (depth, is_begun) = (depth + 1, true);
            }
            END => {
                depth = depth.saturating_sub(1);
                for [top, bottom, left, right] in workbook.merges.drain(..) {
                    grid.merge(top..=bottom, left..=right)?;
                }
            }
            PASSWORD => return Err(Notice::new(LOCKED_WORKBOOK)),
            // A chart inside a sheet has numbers of its own.
            _ if depth != 1 => {}
            COLUMNS => {
                if let [Some(first), Some(last), Some(width), _, Some(flags)] = [(); 5].map(|()| record.short())
                    && (width == 0 || flags & 1 != 0)
                {
                    grid.hide_columns(first..=last);
                }
            }
            _ => {
                for (row, column, cell) in workbook.read(&mut record).ok_or_else(|| damaged("Workbook"))? {
                    grid.set(row, column, cell)?;
                }
            }
        }
    }
    if is_begun && depth == 0 && workbook.sheets.is_empty() { Ok(()) } else { Err(damaged("Workbook")) }
}

fn workbook_stream(bytes: &[u8]) -> Result<Vec<u8>, Notice> {
    let mut file = CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if !file.is_stream("Workbook") {
        let found = [("EncryptedPackage", LOCKED_WORKBOOK), ("Book", OLD_WORKBOOK)]
            .into_iter()
            .find(|(name, _)| file.is_stream(name));
        return Err(Notice::new(found.map_or(UNKNOWN_FORMAT, |(_, message)| message)));
    }
    let mut stream = Vec::new();
    file.open_stream("Workbook")
        .map_err(damaged)?
        .take(bytes.len() as u64)
        .read_to_end(&mut stream)
        .map_err(damaged)?;
    Ok(stream)
}

impl Workbook {
    /// Takes note of a record, and gives the cells in it. Nothing if it is damaged.
    fn read(&mut self, record: &mut Record) -> Option<Vec<(usize, usize, Cell)>> {
        match record.kind {
            DATE_MODE => self.styles.counts_from_1904 = record.short()? == 1,
            NUMBER_FORMAT => self.styles.define_format(record.short()?, &record.string()?.text()),
            FONT => self.fonts.push(record.short().and(record.short())? & 0x08 != 0),
            STYLE => {
                let is_struck = self.is_struck(record.short()?);
                self.styles.list.push(Style { is_struck, format: record.short()? });
            }
            SHEET => {
                let (offset, [visibility, _, length]) = (record.long()?, record.bytes()?);
                self.sheets.insert(offset as usize, (record.characters(length.into())?.text(), visibility & 3 != 0));
            }
            SHARED_STRINGS => {
                record.bytes::<8>()?;
                while !record.is_read() && self.strings.len() < MOST_STRINGS {
                    self.strings.push(self.rich(&record.string()?));
                }
            }
            MERGED => {
                for _ in 0..record.short()? {
                    self.merges.push([record.short()?, record.short()?, record.short()?, record.short()?]);
                }
            }
            FORMULA_TEXT => {
                let [row, column, style] = self.formula;
                return Some(vec![(row, column, self.styles.text(style, &self.rich(&record.string()?)))]);
            }
            PACKED_NUMBERS => {
                let (row, first) = (record.short()?, record.short()?);
                let columns = first..first + record.left() / 6;
                return columns
                    .map(|column| Some((row, column, self.styles.number(record.short()?, unpacked(record.long()?)))))
                    .collect();
            }
            SHARED_TEXT | TEXT | RICH_TEXT | NUMBER | PACKED_NUMBER | FLAG_OR_ERROR | FORMULA => {
                self.formula = [record.short()?, record.short()?, record.short()?];
                let [row, column, style] = self.formula;
                return Some(vec![(row, column, self.cell(style, record)?)]);
            }
            _ => {}
        }
        Some(Vec::new())
    }

    fn cell(&self, style: usize, record: &mut Record) -> Option<Cell> {
        let flag_or_error = |value: u8, is_error| {
            let cell = if is_error { Cell::error(error_value(value)) } else { Cell::new((value != 0).to_string()) };
            cell.struck_if(self.styles.is_struck(style))
        };
        Some(match record.kind {
            SHARED_TEXT => self.styles.text(style, self.strings.get(record.long()? as usize)?),
            TEXT | RICH_TEXT => {
                let mut text = record.string()?;
                if record.kind == RICH_TEXT {
                    text.runs = record.short().and_then(|count| record.runs(count)).unwrap_or_default();
                }
                self.styles.text(style, &self.rich(&text))
            }
            PACKED_NUMBER => self.styles.number(style, unpacked(record.long()?)),
            FLAG_OR_ERROR => flag_or_error(record.byte()?, record.byte()? != 0),
            kind => match record.bytes::<8>()? {
                [result @ (1 | 2), _, value, .., 0xff, 0xff] if kind == FORMULA => flag_or_error(value, result == 2),
                [.., 0xff, 0xff] => Cell::default(),
                bytes => self.styles.number(style, f64::from_le_bytes(bytes)),
            },
        })
    }

    /// Fonts are numbered without a 4.
    fn is_struck(&self, font: usize) -> bool {
        self.fonts.get(font - usize::from(font > 4)) == Some(&true)
    }

    fn rich(&self, Text { units, runs }: &Text) -> RichText {
        let (mut rich, mut start, mut is_struck) = (RichText::default(), 0, None);
        for &(next, font) in runs {
            let end = next.clamp(start, units.len());
            rich.push(&String::from_utf16_lossy(&units[start..end]), is_struck);
            (start, is_struck) = (end, Some(self.is_struck(font)));
        }
        rich.push(&String::from_utf16_lossy(&units[start..]), is_struck);
        rich
    }
}

fn error_value(code: u8) -> &'static str {
    match code {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        _ => "#N/A",
    }
}

/// A whole number or the top of a float, perhaps in hundredths.
fn unpacked(packed: u32) -> f64 {
    let value =
        if packed & 2 != 0 { f64::from(packed as i32 >> 2) } else { f64::from_bits(u64::from(packed & !3) << 32) };
    if packed & 1 != 0 { value / 100.0 } else { value }
}
