//! Reading and writing files through the public API.

#![cfg(all(feature = "formats", not(target_arch = "wasm32")))]

mod fet;
mod itc;
mod itc2019;
mod json;
mod limits;
mod office;
mod paper;
mod project;
mod version_3;
mod wishes;

use komawari::{Errors, InputFile, ReadOptions, Reading, read_files};

const PAPER_JSON: &str = include_str!("../fixtures/paper-3x3.json");
const PAPER_FORM: &str = include_str!("../fixtures/paper-3x3.txt");
const INSTANCE: &str = include_str!("../fixtures/small.ctt");
const SOLUTION: &str = include_str!("../fixtures/small.sol");

/// The files are named "0", "1" and so on, so only their content tells their format.
fn read_with(options: &ReadOptions, texts: &[&str]) -> Result<Reading, Errors> {
    let names = ["0", "1", "2"];
    let files: Vec<_> = names.iter().zip(texts).map(|(name, text)| InputFile::new(name, text.as_bytes())).collect();
    read_files(&files, options)
}

fn read(texts: &[&str]) -> Reading {
    read_with(&ReadOptions::default(), texts).unwrap()
}

/// Each error as its code and place.
fn faults(texts: &[&str]) -> Vec<String> {
    let errors = read_with(&ReadOptions::default(), texts).unwrap_err();
    errors.notices().iter().map(|error| format!("{} in {}", error.code(), error.place())).collect()
}

#[test]
fn every_unreadable_file_is_named() {
    let mut faults = faults(&[" \n", "Dear colleague", "{\n\"version\": 1,,"]);
    faults.sort();
    assert_eq!(faults, ["bad-json in 2, line 2, column 14", "empty-file in 0", "unknown-format in 1"]);
}

#[test]
fn files_that_compete_are_refused() {
    assert_eq!(faults(&[INSTANCE, SOLUTION, SOLUTION]), ["second-timetable in 2"]);
    assert_eq!(faults(&[SOLUTION]), ["no-problem in 0"]);
}

#[test]
fn a_file_past_the_limit_is_refused() {
    assert_eq!(faults(&[&" ".repeat(InputFile::MAX_BYTES + 1)]), ["too-large in 0"]);
}

#[test]
fn a_timetable_is_read_against_a_problem_already_open() {
    let mut options = ReadOptions::default();
    options.problem = Some(read(&[PAPER_JSON]).problem);
    let reading = read_with(&options, &[SOLUTION]).unwrap();
    assert_eq!(reading.timetable.unwrap().placements.len(), 6);
    assert_eq!(reading.warnings[0].code(), "timetable-strangers");
}

#[test]
fn no_cut_or_changed_file_panics() {
    for text in [PAPER_FORM, INSTANCE, SOLUTION] {
        for at in 0..text.len() {
            let (before, after) = (&text[..at], &text[at + 1..]);
            let changed = ["", "0", "99999999999", "-", "\n", ",", "あ"].map(|new| format!("{before}{new}{after}"));
            for text in changed.iter().map(String::as_str).chain([before]) {
                if let Err(errors) = read_with(&ReadOptions::default(), &[text]) {
                    assert_eq!(errors.notices()[0].place().file.as_deref(), Some("0"), "{text}");
                }
            }
        }
    }
}
