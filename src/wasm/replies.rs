//! What the wasm calls answer with, where no other module has a type for it. `crate::typescript` reads them too.

#[cfg(any(test, feature = "wasm-formats"))]
pub(super) use formats::*;

#[cfg(any(test, feature = "wasm-formats"))]
mod formats {
    use serde::Serialize;

    use crate::import::Preview;
    use crate::import::doubts::{Case, Doubt};
    use crate::{Lang, Problem, Timetable, WordedNotice};

    /// What a set of files holds.
    #[derive(Serialize)]
    #[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields))]
    pub struct Reading {
        pub problem: Problem,
        #[serde(skip_serializing_if = "Option::is_none")]
        pub timetable: Option<Timetable>,
        pub warnings: Vec<WordedNotice>,
        /// What the teachers' answers among the files changed.
        pub changes: Vec<WordedNotice>,
        /// What the lists left open and how it was taken, with the questions that `answers` may answer.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(test, ts(as = "Option<_>"))]
        pub assumptions: Vec<WordedNotice>,
        /// What lists and joins did to the problem that was there: a line for each join, then what is `added`,
        /// `changed` and `removed`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(test, ts(as = "Option<_>"))]
        pub differences: Vec<WordedNotice>,
        /// Whether the timetable is from before a join or from last year, and so is best given to `solve` as `from`.
        #[serde(rename = "needsRepair", skip_serializing_if = "std::ops::Not::not")]
        #[cfg_attr(test, ts(as = "Option<_>"))]
        pub needs_repair: bool,
    }

    #[derive(Serialize)]
    #[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "Preview"))]
    pub struct Previewed<'a> {
        #[serde(flatten)]
        pub preview: &'a Preview,
        pub assumptions: Vec<WordedNotice>,
        /// The weightiest first.
        pub doubts: Vec<WordedDoubt<'a>>,
        /// Missing if there are errors.
        #[serde(skip_serializing_if = "Option::is_none")]
        pub reading: Option<Reading>,
        pub errors: Vec<WordedNotice>,
    }

    #[derive(Serialize)]
    #[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Doubt"))]
    pub struct WordedDoubt<'a> {
        key: &'a str,
        question: WordedNotice,
        /// Each value with its label. The first is the default.
        choices: Vec<(&'a str, String)>,
        answer: &'a str,
        cases: &'a [Case],
        count: usize,
    }

    impl<'a> WordedDoubt<'a> {
        pub fn new(Doubt { key, question, choices, answer, cases, count }: &'a Doubt, lang: Lang) -> Self {
            let choices = choices.iter().map(|(value, label)| (value.as_str(), label.worded(lang).message)).collect();
            Self { key, question: question.worded(lang), choices, answer, cases, count: *count }
        }
    }

    #[derive(Serialize)]
    #[cfg_attr(test, derive(ts_rs::TS))]
    pub struct Collected {
        pub problem: Problem,
        pub merged: Vec<MergedAnswer>,
        pub refused: Vec<WordedNotice>,
        pub warnings: Vec<WordedNotice>,
    }

    #[derive(Serialize)]
    #[cfg_attr(test, derive(ts_rs::TS))]
    pub struct MergedAnswer {
        /// The teacher's name.
        pub teacher: String,
        pub changes: Vec<WordedNotice>,
        pub warnings: Vec<WordedNotice>,
    }
}

#[cfg(any(test, feature = "wasm-formats", feature = "wasm-workbench"))]
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(super) struct Checked {
    pub errors: Vec<crate::WordedNotice>,
    pub warnings: Vec<crate::WordedNotice>,
    /// The lowest that can state the problem, if it is valid.
    #[cfg_attr(test, ts(type = "1 | 2 | 3 | null"))]
    pub version: Option<u32>,
}

#[cfg(any(test, feature = "wasm-workbench"))]
#[derive(serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(super) struct TrialProgress {
    /// The runs that are over.
    pub finished: u64,
    /// Offspring of the run under way.
    pub made: u64,
    /// That run's score after each number of offspring.
    pub scores: Vec<(u64, f64)>,
}
