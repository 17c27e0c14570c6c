//! What the caller says of the files to be read.

use std::collections::BTreeMap;

use super::SheetChoice;
use crate::model::{Problem, Timetable};
use crate::notice::Lang;

/// What files may leave open.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The number of days in the week.
    pub days: Option<u32>,
    /// The number of periods in a day.
    pub periods: Option<u32>,
    /// The problem that the files add to, unless one of them states its own.
    pub problem: Option<Problem>,
    /// The timetable of `problem`, which comes back fitted to what the files make of that.
    pub timetable: Option<Timetable>,
    /// Whether the files are other departments' work, to be joined to `problem` and to each other.
    /// If unset, whole problems are joined to each other, and lists are if they seem to be different departments'.
    pub join: Option<bool>,
    /// Begins the next year from the problem before any list is read. A course list then removes the courses it lacks.
    pub next_year: bool,
    /// Lets last year's answers stand in for the teachers who have not answered.
    pub last_answers: bool,
    /// Gives only this department's part, as a problem of its own that can be joined again.
    pub hand_back: Option<String>,
    /// Departments whose placed meetings are to stay as they are. They come back as pins.
    pub freeze: Vec<String>,
    /// The language of labels that a reader has to make up.
    pub lang: Lang,
    /// Whether a timetable's periods are numbered in pairs, so that `3, 4` is the second. Judged from the sheet if unset.
    pub paired_periods: Option<bool>,
    /// Headings of the user's own, each with the usual heading that it stands for.
    pub columns: BTreeMap<String, String>,
    /// Names, each with the one that it is another spelling of, or with itself if it only looks like one.
    pub same_names: BTreeMap<String, String>,
    /// Whether a course list removes the problem's courses that it lacks.
    pub remove_unlisted: bool,
    /// Answers to the questions among [`Reading::assumptions`](crate::Reading::assumptions), by their keys.
    pub answers: BTreeMap<String, String>,
    /// The page's corrections to each sheet, in the order of its preview.
    pub(crate) sheets: Vec<SheetChoice>,
    /// The problem is to be worked on in the page, where freezes must not turn into pins.
    pub(crate) is_for_editing: bool,
}

impl ReadOptions {
    pub(crate) fn removes_unlisted(&self) -> bool {
        self.remove_unlisted || self.next_year
    }
}
