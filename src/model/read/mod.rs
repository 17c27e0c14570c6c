//! Reads JSON into the model, going on after each fault so that all are reported at once.

mod calendar;
mod fields;
mod findings;
mod json;
mod problem;
mod suggest;
mod timetable;

pub(crate) use calendar::calendar;
pub(crate) use fields::{Fields, Node};
pub(crate) use findings::Findings;
pub(crate) use json::parse_json;
#[cfg(any(test, feature = "formats", feature = "wasm-workbench"))]
pub(crate) use problem::object;
#[cfg(feature = "formats")]
pub(crate) use problem::{left_out, problem};
pub(crate) use suggest::suggesting;
