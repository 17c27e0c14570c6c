//! What a writer is given.

use std::str::FromStr;

use super::messages::NEEDS_TIMETABLE;
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Lang, Notice};

/// How to write a file.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct WriteOptions {
    /// The language of headings.
    pub lang: Lang,
    /// Publishes only the timetable of the teacher with this id.
    pub teacher: Option<String>,
    /// Publishes only the timetable of the group with this id.
    pub group: Option<String>,
    /// Publishes only the timetable of the room with this id.
    pub room: Option<String>,
    /// Makes `html` and `zip` the teachers' private notes, which show their wishes.
    pub private: bool,
    /// Leaves the points and the percentage out of the private notes.
    pub without_points: bool,
    /// Makes `html` and `xlsx` the sheet for the wall: a page for each department and term.
    pub wall: bool,
    /// The wall sheet's paper.
    pub paper: Option<Paper>,
    /// Heads the wall sheet, in place of the problem's name.
    pub title: Option<String>,
    /// Text at the foot of each page of the wall sheet.
    pub footnote: Option<String>,
    /// The wish form's deadline: a date such as `2027-01-15`, or any words.
    pub deadline: Option<String>,
    /// Whom the wish form's answers go to. Its mail button uses the addresses in this text.
    pub reply_to: Option<String>,
}

/// The size of the wall sheet's pages.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Paper {
    /// 297 × 420 mm.
    #[default]
    A3,
    /// 210 × 297 mm.
    A4,
}

impl FromStr for Paper {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text {
            "A3" | "a3" => Ok(Self::A3),
            "A4" | "a4" => Ok(Self::A4),
            _ => Err("expected A3 or A4"),
        }
    }
}

/// All that a writer may draw on.
pub(crate) struct Export<'a> {
    pub problem: &'a Problem,
    pub timetable: Option<&'a Timetable>,
    pub options: &'a WriteOptions,
}

impl Export<'_> {
    pub fn required_timetable(&self) -> Result<&Timetable, Errors> {
        self.timetable.ok_or_else(|| Notice::new(NEEDS_TIMETABLE).into())
    }
}
