//! Reading spreadsheets through the public API.

#![cfg(all(feature = "formats", not(target_arch = "wasm32")))]

mod cells;
mod choices;
mod enrolments;
mod files;
mod grids;
mod real_lists;
mod rows;
mod samples;
mod times;
mod timetables;
mod travel;
mod updates;
mod workbooks;

use komawari::{Errors, InputFile, ReadOptions, Reading, read_files};
use serde_json::Value;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/sheets/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The files are named "0", "1" and so on, so only their content tells what they are.
fn attempt(options: &ReadOptions, contents: &[impl AsRef<[u8]>]) -> Result<Reading, Errors> {
    let files = ["0", "1", "2", "3"].iter().zip(contents).map(|(name, bytes)| InputFile::new(name, bytes.as_ref()));
    read_files(&files.collect::<Vec<_>>(), options)
}

/// A reading as JSON, with each warning as its code and place.
struct Read {
    reading: Reading,
    problem: Value,
    placements: Value,
    warnings: Vec<String>,
}

impl Read {
    /// One key of each item of a list.
    fn each(&self, list: &str, key: &str) -> Value {
        self.problem[list].as_array().into_iter().flatten().map(|item| item[key].clone()).collect()
    }

    fn as_open(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.problem = Some(self.reading.problem.clone());
        options
    }
}

fn read_with(options: &ReadOptions, contents: &[impl AsRef<[u8]>]) -> Read {
    let reading = attempt(options, contents).unwrap_or_else(|errors| panic!("{errors}"));
    Read {
        problem: serde_json::to_value(&reading.problem).unwrap(),
        placements: serde_json::to_value(&reading.timetable).unwrap()["placements"].clone(),
        warnings: reading.warnings.iter().map(|warning| format!("{} in {}", warning.code(), warning.place())).collect(),
        reading,
    }
}

fn read(contents: &[impl AsRef<[u8]>]) -> Read {
    read_with(&ReadOptions::default(), contents)
}

/// Each error as its code and place.
fn faults(contents: &[impl AsRef<[u8]>]) -> Vec<String> {
    let errors = attempt(&ReadOptions::default(), contents).unwrap_err();
    errors.notices().iter().map(|error| format!("{} in {}", error.code(), error.place())).collect()
}
