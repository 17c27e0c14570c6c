//! Adding lists to open work, joining departments, and the next year.

mod adding;
mod departments;
mod joining;
mod students;
mod weeks;

use komawari::{InputFile, Lang, Notice, Options, ReadOptions, Reading, Session, Timetable, read_files};
use serde_json::{Value, json};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/office/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read_fixtures(options: &ReadOptions, names: &[&str]) -> Reading {
    let contents: Vec<_> = names.iter().map(|name| fixture(name)).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    read_files(&files, options).unwrap()
}

/// The options that add to this reading, as the page does.
fn open(reading: &Reading) -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.problem, options.timetable) = (Some(reading.problem.clone()), reading.timetable.clone());
    options
}

fn saved(reading: &Reading) -> Value {
    let mut file = serde_json::to_value(&reading.problem).unwrap();
    if let Some(timetable) = &reading.timetable {
        file["placements"] = json!(timetable.placements);
    }
    file
}

/// One key of each item of a list.
fn each(reading: &Reading, list: &str, key: &str) -> Value {
    saved(reading)[list].as_array().into_iter().flatten().map(|item| item[key].clone()).collect()
}

fn count(reading: &Reading, list: &str) -> usize {
    saved(reading)[list].as_array().map_or(0, Vec::len)
}

fn codes(notices: &[Notice]) -> Vec<&'static str> {
    notices.iter().map(Notice::code).collect()
}

fn lines(notices: &[Notice]) -> Vec<String> {
    notices.iter().map(|notice| notice.worded(Lang::En).message).collect()
}

fn solved(reading: &Reading) -> Timetable {
    let mut options = Options::default();
    (options.seed, options.offspring, options.from) = (Some(1), Some(10), reading.timetable.clone());
    let mut session = Session::new(&reading.problem, &options).unwrap();
    while !session.step(10).done {}
    assert_eq!(session.best().status, komawari::Status::Solved);
    session.best().timetable()
}

/// Both number from 1. They share Ann, the Hall and the Ethics lecture, and both have Ann on Mon 1.
fn departments() -> [Value; 2] {
    let physics = json!({
        "version": 1, "name": "Physics 2027", "days": ["Mon", "Tue"], "periods": ["1", "2", "3"],
        "teachers": [{ "id": "1", "name": "Ann", "forbidden": [[1, 2]] }, { "id": "2", "name": "Bo" }],
        "groups": [{ "id": "Year 1" }],
        "rooms": [{ "id": "1", "name": "Hall", "capacity": 100 }],
        "courses": [
            { "id": "1", "name": "Optics", "teachers": ["1"], "groups": ["Year 1"], "wishes": [[0, 0]] },
            { "id": "2", "name": "Ethics", "teachers": ["2"], "groups": ["Year 1"], "students": 40 },
        ],
        "rules": [{ "id": "r", "kind": "maxPeriodsPerDay", "teachers": ["1"], "value": 2, "weight": 5 }],
        "placements": [
            { "course": "1", "day": 0, "period": 0, "room": "1" }, { "course": "2", "day": 1, "period": 0, "room": "1" },
        ],
    });
    let music = json!({
        "version": 1, "name": "Music 2027", "days": ["Mon", "Tue"], "periods": ["1", "2", "3"],
        "teachers": [{ "id": "1", "name": "Cy" }, { "id": "2", "name": "ANN", "forbidden": [[0, 2]] }, { "id": "3", "name": "Bo" }],
        "groups": [{ "id": "Year 1" }],
        "rooms": [{ "id": "1", "name": "Studio" }, { "id": "2", "name": "Hall" }],
        "courses": [
            { "id": "1", "name": "Ethics", "teachers": ["3"], "groups": ["Year 1"], "students": 30 },
            { "id": "2", "name": "Acoustics", "teachers": ["2"], "groups": ["Year 1"], "rooms": ["1"] },
            { "id": "3", "name": "Choir", "teachers": ["1"], "groups": ["Year 1"], "pins": [{ "day": 1, "period": 1, "room": "1" }] },
        ],
        "rules": [
            { "id": "r", "kind": "maxPeriodsPerDay", "teachers": ["1", "2"], "value": 2, "weight": 5 },
            { "kind": "ordered", "courses": ["2", "3"] },
        ],
        "placements": [
            { "course": "1", "day": 1, "period": 0, "room": "2" }, { "course": "2", "day": 0, "period": 0, "room": "1" },
            { "course": "3", "day": 1, "period": 1, "room": "1" },
        ],
    });
    [physics, music]
}

fn join([first, second]: &[Value; 2]) -> Reading {
    crate::read(&[&first.to_string(), &second.to_string()])
}
