//! Published files, through the public API.

#![cfg(all(feature = "formats", not(target_arch = "wasm32")))]

mod calendars;
mod clock;
mod pages;
mod reading_back;
mod spreadsheets;
mod students;
mod wall;

use std::io::{Cursor, Read};

use komawari::{Errors, Lang, Problem, Timetable, WriteOptions, write_file};
use serde_json::{Value, json};

/// A problem with its placements.
fn fixture() -> Value {
    serde_json::from_str(include_str!("../fixtures/published.json")).unwrap()
}

fn options(set: impl FnOnce(&mut WriteOptions)) -> WriteOptions {
    let mut options = WriteOptions::default();
    set(&mut options);
    options
}

fn teacher(id: &str) -> WriteOptions {
    options(|options| options.teacher = Some(id.into()))
}

fn write(format: &str, file: &Value, options: &WriteOptions) -> Result<Vec<u8>, Errors> {
    let json = file.to_string();
    write_file(format, &Problem::from_json(&json)?, Some(&Timetable::from_json(&json)?), options)
}

fn text(format: &str, file: &Value, options: &WriteOptions) -> String {
    String::from_utf8(write(format, file, options).unwrap()).unwrap()
}

/// Each error as its code and place.
fn faults(format: &str, file: &Value, options: &WriteOptions) -> Vec<String> {
    let errors = write(format, file, options).unwrap_err();
    errors.notices().iter().map(|error| format!("{} {}", error.code(), error.place()).trim().to_owned()).collect()
}

fn unzip(bytes: Vec<u8>) -> Vec<(String, String)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let entries = (0..archive.len()).map(|nth| {
        let (mut entry, mut content) = (archive.by_index(nth).unwrap(), String::new());
        entry.read_to_string(&mut content).unwrap();
        (entry.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), content)
    });
    entries.collect()
}

#[test]
fn nothing_private_changes_a_published_file() {
    let mut stripped = fixture();
    stripped["teachers"][0] = json!({"id": "heron", "name": "Dr Heron"});
    stripped["courses"][0]["wishes"] = json!([[4, 4]]);
    for format in ["html", "csv", "ics", "xlsx", "zip"] {
        let content = |file| {
            let bytes = write(format, file, &WriteOptions::default()).unwrap();
            let parts =
                String::from_utf8(bytes.clone()).map_or_else(|_| unzip(bytes), |text| vec![(String::new(), text)]);
            let is_timeless = |line: &&str| !["DTSTAMP", "SEQUENCE", "dcterms"].iter().any(|word| line.contains(word));
            parts.iter().flat_map(|(_, text)| text.lines()).filter(is_timeless).collect::<String>()
        };
        assert_eq!(content(&fixture()), content(&stripped), "{format}");
    }
}

#[test]
fn options_that_would_be_ignored_are_refused() {
    let file = fixture();
    assert_eq!(faults("json", &file, &teacher("heron")), ["owner-format"]);
    assert_eq!(faults("csv", &file, &options(|it| it.private = true)), ["private-format"]);
    assert_eq!(
        faults("html", &file, &options(|it| (it.private, it.room) = (true, Some("101".into())))),
        ["private-format"]
    );
    assert_eq!(
        faults("html", &file, &options(|it| (it.group, it.room) = (Some("a".into()), Some("101".into())))),
        ["one-owner"]
    );
    assert_eq!(faults("html", &file, &teacher("herron")), ["unknown-id teacher"]);
    assert_eq!(text("csv", &file, &teacher("Dr Heron")), text("csv", &file, &teacher("heron")));
}

#[test]
fn a_meeting_that_cannot_be_shown_is_refused() {
    for (key, value, fault) in [
        ("period", json!(4), "outside-week placements[2]"),
        ("day", json!(5), "outside-week placements[2]"),
        ("course", json!("gone"), "unknown-id placements[2].course"),
    ] {
        let mut file = fixture();
        file["placements"][2][key] = value;
        assert_eq!(faults("html", &file, &WriteOptions::default()), [fault]);
    }
}

#[test]
fn the_barest_problem_is_published_in_every_format() {
    let file = json!({
        "version": 1, "days": ["月"], "periods": [""], "courses": [{"id": "alone"}], "groups": [{"id": "idle"}],
        "calendar": {"timeZone": "asia/tokyo", "periods": [{"start": "9:00", "end": "10:30"}], "terms": [{"start": "2027/4/5", "end": "2027/4/5"}]},
        "placements": [{"course": "alone", "day": 0, "period": 0}],
    });
    let japanese = options(|it| it.lang = Lang::Ja);
    assert!(text("html", &file, &japanese).contains("<td>alone</td>"));
    assert!(text("csv", &file, &japanese).contains("alone,alone,,月"));
    assert!(text("ics", &file, &japanese).contains("DTSTART;TZID=Asia/Tokyo:20270405T090000"));
    assert!(unzip(write("xlsx", &file, &japanese).unwrap()).iter().any(|(_, xml)| xml.contains("クラス別時間割")));
}
