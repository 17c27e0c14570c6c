//! The crate's public face: reading a problem, judging a timetable, and running a session.
#![cfg(not(target_arch = "wasm32"))]

mod evaluate;
mod explain;
mod model;
mod session;
mod staying;
mod students;

use komawari::{Errors, Problem};
use serde_json::{Value, json};

/// A problem on a week of two days and three periods, with these further keys.
fn week_with(keys: Value) -> String {
    let mut problem = json!({ "version": 1, "days": ["Mon", "Tue"], "periods": ["1", "2", "3"], "courses": [] });
    problem.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
    problem.to_string()
}

fn problem(keys: Value) -> Problem {
    Problem::from_json(&week_with(keys)).unwrap()
}

fn fixture(name: &str) -> Problem {
    let path = format!("{}/tests/fixtures/{name}.json", env!("CARGO_MANIFEST_DIR"));
    Problem::from_json(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// Each error's path and code, sorted.
fn listed(errors: &Errors) -> Vec<String> {
    let notices = errors.notices().iter();
    let mut lines: Vec<_> =
        notices.map(|notice| format!("{} {}", notice.place().path.as_deref().unwrap_or("-"), notice.code())).collect();
    lines.sort();
    lines
}
