//! Reads what was typed or pasted into one column.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::names::{Doubt, NearMiss, Register};
use crate::formats::spreadsheet::messages::FAILED_FORMULA;
use crate::formats::spreadsheet::{Cell, delimited};
use crate::import::lists::{List, without_repeats};
use crate::import::messages::PIN_IN_TERM;
use crate::import::words::WeekWords;
use crate::import::words::lists::pieces;
use crate::import::words::literal::unquoted;
use crate::import::words::names::is_nobody;
use crate::import::words::values::{count, is_hard, is_intensive, number, yes_or_no};
use crate::import::workbook::lookup::Lookup;
use crate::import::workbook::values::{
    costs, days, may_quote, minutes, period, split_part, split_pattern, terms, times,
};
use crate::model::{Pin, Problem, Slot, limits};
use crate::notice::{Lang, Notice, WordedNotice};

/// What a column's cells hold.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Holds {
    Text,
    Count,
    Meetings,
    Duration,
    Minutes,
    /// Times of day.
    Times,
    Weight,
    /// A rule's weight, or a word for having none.
    Strength,
    Share,
    Flag,
    Slots,
    Pins,
    Terms,
    Features,
    Teachers,
    Groups,
    Rooms,
    Courses,
    Days,
    Period,
    Patterns,
    /// Points by pattern: `MWF = 2; TR = 5`.
    PatternCosts,
    /// Points by room, likewise.
    RoomCosts,
    /// The courses that a student asks for.
    Requests,
}

impl Holds {
    /// The list whose members it names.
    pub(super) fn list(self) -> Option<List> {
        match self {
            Self::Teachers => Some(List::Teachers),
            Self::Groups => Some(List::Groups),
            Self::Rooms | Self::Pins => Some(List::Rooms),
            Self::Courses => Some(List::Courses),
            _ => None,
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Column {
    pub holds: Holds,
    /// Whether a name that is not known yet is a new item, and no error.
    #[serde(default)]
    pub adds: bool,
    #[serde(default)]
    pub near_miss: NearMiss,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
pub(crate) struct Typed {
    pub text: String,
    /// Of the row's meetings, all of whose periods make one pin.
    pub duration: Option<u32>,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Outcome {
    /// As a problem file holds it; null for a blank.
    Value(#[cfg_attr(test, ts(type = "unknown"))] Value),
    Error(WordedNotice),
    Doubt(Doubt),
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct ColumnReading {
    pub cells: Vec<Outcome>,
    /// The ids of the items that the values name and the problem lacks.
    pub added: Vec<String>,
}

pub(super) enum Refusal {
    Error(Notice),
    Doubt(Doubt),
}

impl From<Notice> for Refusal {
    fn from(notice: Notice) -> Self {
        Self::Error(notice)
    }
}

pub(crate) fn read_column(problem: &Problem, column: &Column, cells: &[Typed], lang: Lang) -> ColumnReading {
    let (words, mut register) = (WeekWords::new(problem), Register::new(problem, column));
    let lookup = match column.holds {
        Holds::RoomCosts => Lookup::of_rooms(problem),
        Holds::Requests => Lookup::of_requests(problem),
        _ => Lookup::of_patterns(problem),
    };
    let mut read = |typed: &Typed| -> Result<Value, Refusal> {
        let cell = Cell::new(&typed.text);
        if delimited::cell(cell.text()).is_error {
            return Err(Notice::new(FAILED_FORMULA).with("text", cell.text()).into());
        }
        Ok(match column.holds {
            Holds::Text => json!(Some(cell.text()).filter(|text| !text.is_empty())),
            Holds::Count => json!(count(&cell, 0, limits::COUNT)?),
            Holds::Meetings if is_intensive(cell.text()) => json!(0),
            Holds::Meetings => json!(count(&cell, 0, limits::MEETINGS as u32)?),
            Holds::Duration => json!(count(&cell, 1, limits::PERIODS as u32)?),
            Holds::Minutes => json!(minutes(&cell)?),
            Holds::Times => json!(times(cell.text())?),
            Holds::Strength if is_hard(cell.text()) => Value::Null,
            Holds::Weight | Holds::Strength => json!(number(&cell, limits::WEIGHT)?),
            Holds::Share => json!(number(&cell, 1.0)?),
            Holds::Flag => json!(yes_or_no(&cell)?),
            Holds::Slots => json!(without_repeats(words.loose_slots(&cell, true)?.0)),
            Holds::Pins => {
                json!(pins((problem, &words, &lookup), &mut register, cell.text(), typed.duration.unwrap_or(1))?)
            }
            Holds::Days => json!(days(&words, &cell)?),
            Holds::Period => json!(period(&words, &cell)?),
            Holds::Patterns | Holds::Requests => json!(lookup.all(cell.text())?),
            Holds::PatternCosts | Holds::RoomCosts => {
                json!(Some(costs(&lookup, cell.text())?).filter(|costs| !costs.is_empty()))
            }
            Holds::Terms => json!(terms(problem, cell.text())?),
            Holds::Features => json!(register.features(cell.text())),
            Holds::Teachers | Holds::Groups | Holds::Rooms | Holds::Courses => json!(register.ids(cell.text())?),
        })
    };
    let outcome = |typed| match read(typed) {
        Ok(value) => Outcome::Value(value),
        Err(Refusal::Error(notice)) => Outcome::Error(notice.worded(lang)),
        Err(Refusal::Doubt(doubt)) => Outcome::Doubt(doubt),
    };
    ColumnReading { cells: cells.iter().map(outcome).collect(), added: register.added }
}

fn pins(
    (problem, words, patterns): (&Problem, &WeekWords, &Lookup),
    register: &mut Register,
    text: &str,
    duration: u32,
) -> Result<Vec<Pin>, Refusal> {
    let mut pins: Vec<Pin> = Vec::new();
    for piece in pieces(text, may_quote(text)) {
        let (pattern, piece) = split_pattern(piece, problem);
        let (pattern, (part, piece)) = (pattern.map(|name| patterns.one(&name)).transpose()?, split_part(piece));
        let (time, room) = piece.split_once(['@', '＠']).unwrap_or((piece, ""));
        let slots = words.slots(&Cell::new(time))?;
        if slots.iter().any(|slot| slot.term.is_some()) {
            return Err(Notice::new(PIN_IN_TERM).into());
        }
        let room = match unquoted(room.trim()) {
            Some(name) => Some(register.id(&name)?),
            None if is_nobody(room) => None,
            None => Some(register.id(room.trim())?),
        };
        let earlier = pins.len();
        for Slot { day, period, .. } in slots {
            let covers = |pin: &Pin| pin.day == day && (pin.period..pin.period + duration).contains(&period);
            if !pins[earlier..].last().is_some_and(covers) {
                pins.push(Pin { day, period, room: room.clone(), part, pattern: pattern.clone() });
            }
        }
    }
    Ok(pins)
}
