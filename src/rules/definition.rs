//! All that there is to say of one kind of rule: what it takes, how it reads, and how it is counted.

use serde::Serialize;

use super::{Check, Reads};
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
    /// It takes `gap`, in minutes.
    pub takes_gap: bool,
    /// It takes `averaged`.
    pub may_average: bool,
    /// The version of the problem file that brought it.
    pub since: u32,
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
    /// What a check of pairs, of a list or of a schedule reads.
    #[serde(skip)]
    pub reads: Reads,
    #[serde(skip)]
    pub terms_compared: TermsCompared,
    /// Set if nothing but this breaks it, so that the search need look only at meetings that are close in time.
    #[serde(skip)]
    pub closeness: Option<Closeness>,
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
            takes_gap: false,
            may_average: false,
            since: 1,
            fewest_courses: 1,
            order: None,
            is_common: false,
            is_permission: false,
            counts_periods: false,
            message,
            check,
            reads: Reads::Times,
            terms_compared: TermsCompared::Shared,
            closeness: None,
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
    /// The page fills in `{who}`, `{must}`, `{each}`, `{slots}`, `{rooms}`, `{targets}`, `{gap}` and `{n}`. `{n:day}` is "1 day" or "2 days".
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
    RoomsAndSlots,
    TargetCourses,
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

/// Which pairs of meetings a rule compares.
#[derive(Clone, Copy)]
pub(crate) enum TermsCompared {
    /// Those that share a term.
    Shared,
    /// The same, unless a listed course has patterns, and so could escape the rule by choosing other terms.
    AllWithPatterns,
    All,
}

/// How two meetings on one day can be too close.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Closeness {
    OverlapOrWalk,
    Overlap,
    /// They do not overlap, but the walk between their rooms takes too long.
    Walk,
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
