//! All that there is to say of one kind of rule: what it takes, how it reads, and how it is counted.

use serde::Serialize;

use super::Check;
use crate::model::{IndexedCourse, IndexedRule};
use crate::notice::{Lang, Message};

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Definition {
    pub en: Wording,
    pub ja: Wording,
    pub value: ValueUse,
    /// The value that the page suggests for a new rule.
    pub usual_value: u32,
    pub takes: Option<Takes>,
    /// With fewer courses, a rule about courses says nothing.
    pub fewest_courses: u32,
    pub order: Option<Order>,
    /// The page offers it first.
    pub is_common: bool,
    /// It allows something, and so is neither hard nor soft.
    pub is_permission: bool,
    /// It means little where classes go by the clock, and periods are of any length.
    pub counts_periods: bool,
    /// A violation in words, whose code is the kind's name in a problem file.
    /// It may use `{value}`, `{count}`, `{courses}`, `{people}`, `{rooms}`, `{slots}` and `{terms}`.
    #[serde(skip)]
    pub message: &'static Message,
    #[serde(skip)]
    pub check: Check,
    /// Its check looks through the list for each pair, which the limits charge for.
    #[serde(skip)]
    pub searches_list: bool,
    #[serde(skip)]
    pub limit: Option<WeekLimit>,
    /// Changes its courses or itself once, as the problem is indexed. It gives the size of what it added.
    #[serde(skip)]
    pub link: Option<fn(Linking) -> usize>,
}

impl Definition {
    /// A kind that takes nothing but its people or its courses.
    pub(super) const fn new(message: &'static Message, check: Check) -> Self {
        Self {
            en: Wording::new("", ""),
            ja: Wording::new("", ""),
            value: ValueUse::Unused,
            usual_value: 0,
            takes: None,
            fewest_courses: 1,
            order: None,
            is_common: false,
            is_permission: false,
            counts_periods: false,
            message,
            check,
            searches_list: false,
            limit: None,
            link: None,
        }
    }

    #[allow(dead_code, reason = "only the file formats word a rule")]
    pub fn wording(&self, lang: Lang) -> &Wording {
        match lang {
            Lang::En => &self.en,
            Lang::Ja => &self.ja,
        }
    }

    /// Whether the work of counting it grows with the square of its list.
    pub fn compares_pairs(&self) -> bool {
        match self.check {
            Check::Pair { .. } => true,
            Check::List { tie, .. } => tie.is_some() && self.order != Some(Order::Chain),
            _ => false,
        }
    }
}

/// How a kind of rule reads in one language.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Wording {
    /// Workbooks name a rule by its Japanese title, so a released one must never change.
    pub title: &'static str,
    /// The page fills in `{who}`, `{must}`, `{each}`, `{slots}`, `{rooms}` and `{n}`. `{n:day}` is "1 day" or "2 days".
    pub sentence: &'static str,
    /// A value that reads better in a sentence of its own.
    pub for_value: Option<(u32, &'static str)>,
}

impl Wording {
    pub(super) const fn new(title: &'static str, sentence: &'static str) -> Self {
        Self { title, sentence, for_value: None }
    }

    pub(super) const fn for_value(self, value: u32, sentence: &'static str) -> Self {
        Self { for_value: Some((value, sentence)), ..self }
    }
}

/// Whom a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Subject {
    People,
    Courses,
}

/// Whether a rule has a `value`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum ValueUse {
    Required,
    /// A missing value is 0.
    Optional,
    Unused,
}

/// A further list that a rule needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Takes {
    Slots,
    Rooms,
}

/// How the order of a rule's courses counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Order {
    /// Each course is tied to the next one alone.
    Chain,
    Sequence,
}

/// What the value of a rule about a week bounds. Construction adds up what these demand, to see a dead end early.
#[derive(Clone, Copy)]
pub(crate) enum WeekLimit {
    LateStarts,
    GapsADay,
    GapsAWeek,
    FewestPeriodsADay,
    FewestDays,
}

/// A rule and all the courses, while the problem is indexed.
pub(crate) struct Linking<'a> {
    pub position: usize,
    pub rule: &'a mut IndexedRule,
    pub courses: &'a mut [IndexedCourse],
    /// People from here on are groups.
    pub first_group: usize,
}
