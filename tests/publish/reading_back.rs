//! What is published opens again as last year's timetable.

use std::collections::BTreeSet;

use komawari::{InputFile, ReadOptions, evaluate, read_files};

use super::*;

/// The problem and its placements, as a file of this format gives them back. They must be a legal timetable.
fn read_back(format: &str, file: &Value, options: &WriteOptions) -> Value {
    let (name, bytes) = (format!("published.{format}"), write(format, file, options).unwrap());
    let mut reading = ReadOptions::default();
    reading.lang = options.lang;
    let reading = read_files(&[InputFile::new(&name, &bytes)], &reading).unwrap();
    let timetable = reading.timetable.unwrap();
    let violations = evaluate(&reading.problem, &timetable, Lang::En).unwrap().violations;
    assert!(violations.iter().all(|violation| !violation.hard), "{violations:?}");
    let mut file = serde_json::to_value(&reading.problem).unwrap();
    file["placements"] = json!(timetable.placements);
    file
}

#[test]
fn the_list_of_a_timetable_by_the_clock_gives_the_same_list_again() {
    for (format, lang) in [("csv", Lang::En), ("xlsx", Lang::Ja)] {
        let options = options(|it| it.lang = lang);
        let rows = |file| {
            // A room that is read has its building in its name.
            let list = text("csv", file, &options).replace('"', "").replace("North ", "").replace("South ", "");
            // Japanese names the days anew.
            let cells = |row: &str| {
                row.split(',').enumerate().filter(|(nth, _)| *nth != 3).map(|(_, cell)| cell.to_owned()).collect()
            };
            list.lines().map(cells).collect::<BTreeSet<Vec<_>>>()
        };
        let (before, after) = (clock::arts(), read_back(format, &clock::arts(), &options));
        assert_eq!(rows(&after), rows(&before), "{format}");
        assert_eq!(after["courses"].as_array().unwrap().len(), 4, "the joint class is one course");
    }
}
