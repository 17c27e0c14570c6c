//! Excel's cell styles, as far as they decide what a cell shows: its number format, and a line through its font.

use std::collections::HashMap;

use jiff::ToSpan;
use jiff::civil::date;
use ssfmt::ast::FormatPart;
use ssfmt::{FormatOptions, NumberFormat};

use super::Cell;
use super::rich_text::RichText;

/// The serial number of the year 10000.
const LAST_DATE: f64 = 2_958_466.0;
const DAY_SECONDS: i64 = 86_400;
/// Excel takes none longer.
const LONGEST_CODE: usize = 255;
/// Far more than Excel lets a workbook have.
const MOST_FORMATS: usize = 10_000;
/// Excel keeps 15 digits.
const LARGEST_FORMATTED: f64 = 1e15;

const WEEKDAYS: [&str; 7] = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const JAPANESE_WEEKDAYS: [&str; 7] = ["月", "火", "水", "木", "金", "土", "日"];

#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    /// The id of its number format.
    pub format: usize,
    pub is_struck: bool,
}

pub(super) struct Styles {
    pub counts_from_1904: bool,
    pub list: Vec<Style>,
    formats: HashMap<usize, Format>,
}

enum Format {
    General,
    Date,
    /// A date that shows nothing but its day of the week.
    Weekday([&'static str; 7]),
    Other(NumberFormat),
}

impl Default for Styles {
    fn default() -> Self {
        let built_in = (0..=58).map(|id| match id {
            // With the East Asian ones.
            14..=22 | 27..=36 | 45..=47 | 50..=58 => (id, Format::Date),
            _ => (id, ssfmt::format_code_from_id(id as u32).map_or(Format::General, Format::new)),
        });
        Self { counts_from_1904: false, list: Vec::new(), formats: built_in.collect() }
    }
}

impl Styles {
    pub fn define_format(&mut self, id: usize, code: &str) {
        if self.formats.len() < MOST_FORMATS {
            self.formats.insert(id, Format::new(code));
        }
    }

    pub fn is_struck(&self, style: usize) -> bool {
        self.list.get(style).is_some_and(|style| style.is_struck)
    }

    fn format(&self, style: usize) -> &Format {
        self.list.get(style).and_then(|style| self.formats.get(&style.format)).unwrap_or(&Format::General)
    }

    pub fn number(&self, style: usize, value: f64) -> Cell {
        let days = if self.counts_from_1904 && value >= 1.0 { value + 1_462.0 } else { value };
        let cell = match self.format(style) {
            Format::Date if (0.0..LAST_DATE).contains(&days) => moment(days),
            // Day 2 was a Monday.
            Format::Weekday(names) if (0.0..LAST_DATE).contains(&days) => Cell::new(names[(days as usize + 5) % 7]),
            Format::Other(format) if (0.0..LARGEST_FORMATTED).contains(&value) => {
                Cell::shown_number(value, &format.format(value, &FormatOptions::default()))
            }
            _ => Cell::number(value),
        };
        cell.struck_if(self.is_struck(style))
    }

    /// A format such as `"Room "@` adds to text too.
    pub fn text(&self, style: usize, text: &RichText) -> Cell {
        let mut cell = text.cell(self.is_struck(style));
        if let Format::Other(format) = self.format(style)
            && let Some(section) = format.sections().last()
            && section.parts.iter().filter(|part| **part == FormatPart::TextPlaceholder).count() == 1
            && !cell.text().is_empty()
        {
            let shown = section.parts.iter().map(|part| match part {
                FormatPart::TextPlaceholder => cell.raw.as_str(),
                FormatPart::Literal(text) | FormatPart::EscapedLiteral(text) => text,
                _ => "",
            });
            cell.raw = shown.collect();
        }
        cell
    }
}

impl Format {
    fn new(code: &str) -> Self {
        if code.chars().count() > LONGEST_CODE {
            return Self::General;
        }
        match letters(code).as_str() {
            "general" | "standard" if !code.contains(['"', '\\']) => Self::General,
            "" if code == "@" => Self::General,
            "ddd" | "dddd" => Self::Weekday(WEEKDAYS),
            "aaa" | "aaaa" => Self::Weekday(JAPANESE_WEEKDAYS),
            letters if letters.contains(['d', 'm', 'y', 'h', 's']) => Self::Date,
            _ => NumberFormat::parse(code).map_or(Self::General, Self::Other),
        }
    }
}

/// The letters of a format outside its quotes, brackets and escapes.
fn letters(code: &str) -> String {
    let (mut characters, mut letters) = (code.chars(), String::new());
    while let Some(character) = characters.next() {
        match character {
            '"' => drop(characters.find(|&next| next == '"')),
            '[' => drop(characters.find(|&next| next == ']')),
            '\\' | '_' | '*' => drop(characters.next()),
            _ => letters.extend(character.is_ascii_alphabetic().then(|| character.to_ascii_lowercase())),
        }
    }
    letters
}

/// A time of day, or a date, from the days since Excel's day 0.
pub(super) fn moment(days: f64) -> Cell {
    let seconds = (days.clamp(0.0, LAST_DATE) * DAY_SECONDS as f64).round() as i64;
    let (days, time) = (seconds / DAY_SECONDS, seconds % DAY_SECONDS);
    // Excel counts a 29 February 1900.
    let day = date(1899, 12, 30).saturating_add((days + i64::from(days < 60)).days());
    let day = if days == 0 { String::new() } else { format!("{day} ") };
    Cell::date(format!("{day}{:02}:{:02}:{:02}", time / 3_600, time / 60 % 60, time % 60))
}
