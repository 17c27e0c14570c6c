//! Excel 97-2003 workbooks. `calamine` reads them whole, and panics or runs out of memory on a damaged one.

mod records;

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Data, ExcelDateTime, ExcelDateTimeType};
use cfb::CompoundFile;

use super::{Cell, Grid, damaged, xlsx};
use crate::formats::messages::UNKNOWN_FORMAT;
use crate::import::messages::{LOCKED_WORKBOOK, OLD_WORKBOOK};
use crate::notice::Notice;
use records::{Record, records};

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const DATE_MODE: u16 = 0x0022;
const NUMBER_FORMAT: u16 = 0x041e;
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
    counts_from_1904: bool,
    /// Whether each number format of the workbook's own shows a date.
    formats: HashMap<usize, bool>,
    /// Each style's number format.
    styles: Vec<usize>,
    /// Each sheet's name and whether it is hidden, by where it starts.
    sheets: HashMap<usize, (String, bool)>,
    strings: Vec<String>,
    /// The cell whose formula gave the text in the next record.
    formula: (usize, usize),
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
            DATE_MODE => self.counts_from_1904 = record.short()? == 1,
            NUMBER_FORMAT => drop(self.formats.insert(record.short()?, shows_date(&record.string()?))),
            STYLE => self.styles.push(record.short().and(record.short())?),
            SHEET => {
                let (offset, [visibility, _, length]) = (record.long()?, record.bytes()?);
                self.sheets.insert(offset as usize, (record.characters(length.into())?, visibility & 3 != 0));
            }
            SHARED_STRINGS => {
                record.bytes::<8>()?;
                while !record.is_read() && self.strings.len() < MOST_STRINGS {
                    self.strings.push(record.string()?);
                }
            }
            MERGED => {
                for _ in 0..record.short()? {
                    self.merges.push([record.short()?, record.short()?, record.short()?, record.short()?]);
                }
            }
            FORMULA_TEXT => return Some(vec![(self.formula.0, self.formula.1, text(record.string()?))]),
            PACKED_NUMBERS => {
                let (row, first) = (record.short()?, record.short()?);
                let columns = first..first + record.left() / 6;
                return columns
                    .map(|column| Some((row, column, self.number(record.short()?, unpacked(record.long()?)))))
                    .collect();
            }
            SHARED_TEXT | TEXT | RICH_TEXT | NUMBER | PACKED_NUMBER | FLAG_OR_ERROR | FORMULA => {
                self.formula = (record.short()?, record.short()?);
                return Some(vec![(self.formula.0, self.formula.1, self.cell(record)?)]);
            }
            _ => {}
        }
        Some(Vec::new())
    }

    fn cell(&self, record: &mut Record) -> Option<Cell> {
        let style = record.short()?;
        let flag_or_error =
            |value: u8, is_error| if is_error { Cell::error("#ERROR") } else { Cell::new((value != 0).to_string()) };
        Some(match record.kind {
            SHARED_TEXT => text(self.strings.get(record.long()? as usize)?.clone()),
            TEXT | RICH_TEXT => text(record.string()?),
            PACKED_NUMBER => self.number(style, unpacked(record.long()?)),
            FLAG_OR_ERROR => flag_or_error(record.byte()?, record.byte()? != 0),
            kind => match record.bytes::<8>()? {
                [result @ (1 | 2), _, value, .., 0xff, 0xff] if kind == FORMULA => flag_or_error(value, result == 2),
                [.., 0xff, 0xff] => Cell::default(),
                bytes => self.number(style, f64::from_le_bytes(bytes)),
            },
        })
    }

    fn number(&self, style: usize, value: f64) -> Cell {
        let format = self.styles.get(style).copied().unwrap_or(0);
        // The built-in formats of dates and times, with the East Asian ones.
        let is_date =
            self.formats.get(&format).copied().unwrap_or(matches!(format, 14..=22 | 27..=36 | 45..=47 | 50..=58));
        let moment = ExcelDateTime::new(value, ExcelDateTimeType::DateTime, self.counts_from_1904);
        xlsx::cell(if is_date { Data::DateTime(moment) } else { Data::Float(value) })
    }
}

fn text(text: String) -> Cell {
    xlsx::cell(Data::String(text))
}

/// A whole number or the top of a float, perhaps in hundredths.
fn unpacked(packed: u32) -> f64 {
    let value =
        if packed & 2 != 0 { f64::from(packed as i32 >> 2) } else { f64::from_bits(u64::from(packed & !3) << 32) };
    if packed & 1 != 0 { value / 100.0 } else { value }
}

/// Whether a number format has a date's or a time's letters outside its quotes, brackets and escapes.
fn shows_date(format: &str) -> bool {
    let mut characters = format.chars();
    while let Some(character) = characters.next() {
        match character.to_ascii_lowercase() {
            '"' => drop(characters.find(|&next| next == '"')),
            '[' => drop(characters.find(|&next| next == ']')),
            '\\' | '_' | '*' => drop(characters.next()),
            'd' | 'm' | 'y' | 'h' | 's' => return !format.eq_ignore_ascii_case("standard"),
            _ => {}
        }
    }
    false
}
