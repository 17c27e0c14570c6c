//! Students, sections, patterns and travel times, in a join and in a new year.

use komawari::{ReadOptions, Reading};
use serde_json::{Value, json};

use super::{codes, each, join, lines, open, saved};
use crate::{read, read_with};

/// Both have sections of a course called 101, and a pattern called P. Student 7 takes courses in both.
fn departments() -> [Value; 2] {
    let physics = json!({
        "version": 3, "name": "Physics", "days": ["Tue", "Wed"], "periods": ["1", "2"],
        "teachers": [{ "id": "Ann" }, { "id": "Bo" }],
        "rooms": [{ "id": "1", "name": "Hall", "building": "North" }, { "id": "2", "name": "Lab", "building": "South" }],
        "travel": [{ "from": "North", "to": "South", "minutes": 10 }],
        "patterns": [{ "id": "P", "days": [0, 1], "period": 0 }],
        "courses": [
            { "id": "a", "name": "Optics A", "teachers": ["Ann"], "sectionOf": "101", "patterns": ["P"] },
            { "id": "b", "name": "Optics B", "teachers": ["Ann"], "sectionOf": "101" },
            { "id": "e", "name": "Ethics", "teachers": ["Bo"] },
        ],
        "students": [{ "id": "7", "courses": ["101"] }, { "id": "8", "name": "Wren", "courses": ["101", "e"] }],
        "placements": [{ "course": "b", "day": 0, "period": 1, "room": "1" }],
        "classLists": [{ "course": "b", "students": ["7", "8"] }],
    });
    let music = json!({
        "version": 3, "name": "Music", "days": ["Mon", "Tue", "Wed"], "periods": ["1", "2"],
        "teachers": [{ "id": "Cy" }, { "id": "Bo" }],
        "rooms": [{ "id": "1", "name": "Studio", "building": "EAST", "closed": ["P"] }, { "id": "2", "name": "Hall", "building": "north" }],
        "travel": [{ "from": "EAST", "to": "north", "minutes": 5 }],
        "patterns": [{ "id": "P", "days": [0], "period": 1 }, { "id": "Q", "days": [1, 2], "period": 0 }],
        "courses": [
            { "id": "a", "name": "Choir A", "teachers": ["Cy"], "sectionOf": "101", "patterns": ["Q", "P"], "patternCosts": { "P": 2 } },
            { "id": "b", "name": "Choir B", "teachers": ["Cy"], "sectionOf": "101", "roomCosts": { "1": 3 }, "lastRooms": ["2"] },
            { "id": "c", "name": "Practice", "sectionOf": "101", "component": "Practice", "parent": "a" },
            { "id": "x", "name": "Ethics", "teachers": ["Bo"] },
        ],
        "students": [{ "id": "7", "name": "Finch", "courses": ["101"] }, { "id": "8", "name": "Lark", "courses": ["101", "x"] }],
        "placements": [{ "course": "a", "day": 0, "period": 1, "room": "2", "pattern": "P" }],
        "classLists": [{ "course": "a", "students": ["7", "8"] }, { "course": "c", "students": ["7", "8"] }],
    });
    [physics, music]
}

fn class_lists(reading: &Reading) -> Value {
    json!(reading.timetable.as_ref().unwrap().class_lists)
}

fn handed_back(joined: &Reading, department: &str) -> Reading {
    let mut options = open(joined);
    options.hand_back = Some(department.into());
    read_with(&options, &[]).unwrap()
}

#[test]
fn a_student_of_two_departments_is_one_and_their_requests_keep_their_meaning() {
    let joined = join(&departments());
    let students = json!([
        { "id": "7", "name": "Finch", "courses": ["101", "101 (2)"] },
        { "id": "8", "name": "Wren", "courses": ["101", "e"] },
        { "id": "8 (2)", "name": "Lark", "courses": ["101 (2)", "e"] },
    ]);
    assert_eq!(saved(&joined)["students"], students);
    assert!(codes(&joined.warnings).contains(&"same-student-number"));
    assert_eq!(each(&joined, "courses", "sectionOf"), json!(["101", "101", null, "101 (2)", "101 (2)", "101 (2)"]));
    assert_eq!(saved(&joined)["courses"][5]["parent"], "a (2)");
    assert_eq!(class_lists(&joined)[1], json!({ "course": "a (2)", "students": ["7", "8 (2)"] }));
    let told = lines(&joined.differences);
    assert!(told.contains(&"Students added: 1. Removed: 0. With other courses or details: 1.".into()), "{told:?}");
    assert!(told.contains(&"Travel times added: 1. Removed: 0. Changed: 0.".into()), "{told:?}");
}

#[test]
fn patterns_rooms_and_buildings_follow_a_join() {
    let joined = saved(&join(&departments()));
    let patterns = json!([{ "id": "P", "days": [1, 2], "period": 0 }, { "id": "P (2)", "days": [0], "period": 1 }]);
    assert_eq!(joined["patterns"], patterns);
    let (first, second) = (&joined["courses"][3], &joined["courses"][4]);
    assert_eq!([&first["patterns"], &first["patternCosts"]], [&json!(["P", "P (2)"]), &json!({ "P (2)": 2.0 })]);
    assert_eq!([&second["roomCosts"], &second["lastRooms"]], [&json!({ "1 (2)": 3.0 }), &json!(["1"])]);
    assert_eq!([&joined["rooms"][2]["closed"][0], &joined["placements"][1]["pattern"]], ["P (2)", "P (2)"]);
    assert_eq!(joined["travel"][1], json!({ "from": "EAST", "to": "North", "minutes": 5 }));
}

#[test]
fn a_department_gets_back_only_its_own_students_and_may_change_them() {
    let joined = join(&departments());
    let part = handed_back(&joined, "Physics");
    let students = json!([{ "id": "7", "name": "Finch", "courses": ["101"] }, { "id": "8", "name": "Wren", "courses": ["101", "e"] }]);
    assert_eq!(saved(&part)["students"], students);
    assert_eq!(class_lists(&part), json!([{ "course": "b", "students": ["7", "8"] }]));

    let mut file = saved(&handed_back(&joined, "Music"));
    let again = read_with(&open(&joined), &[&file.to_string()]).unwrap();
    assert_eq!(
        [&saved(&again)["students"], &class_lists(&again)],
        [&saved(&joined)["students"], &class_lists(&joined)]
    );
    file["students"].as_array_mut().unwrap().remove(0);
    let changed = read_with(&open(&joined), &[&file.to_string()]).unwrap();
    assert_eq!(saved(&changed)["students"][0]["courses"], json!(["101"]));

    // The department cannot know that Physics has a student 8.
    file["students"] = json!([{ "id": "8", "name": "Dove", "courses": ["101 (2)"] }]);
    let added = saved(&read_with(&open(&joined), &[&file.to_string()]).unwrap());
    assert_eq!([&added["students"][1]["name"], &added["students"][3]["name"]], ["Wren", "Dove"]);

    let mut options = open(&joined);
    options.join = Some(true);
    let resent = read_with(&options, &[&departments()[1].to_string()]).unwrap();
    assert_eq!(saved(&resent)["students"], saved(&joined)["students"]);
}

#[test]
fn a_new_year_has_no_students_and_prefers_last_years_rooms() {
    let mut options = ReadOptions::default();
    options.next_year = true;
    let next = read_with(&options, &[&departments()[0].to_string()]).unwrap();
    assert_eq!([&saved(&next)["students"], &class_lists(&next)], [&Value::Null, &json!([])]);
    assert_eq!(each(&next, "courses", "lastRooms"), json!([null, ["1"], null]));
    let plain = read_with(&options, &[&super::departments()[0].to_string()]).unwrap();
    assert_eq!(saved(&plain)["version"], 1);
}

#[test]
fn a_removed_course_leaves_the_students_requests() {
    let mut options = open(&read(&[&departments()[0].to_string()]));
    options.remove_unlisted = true;
    let reading = read_with(&options, &["Code,Course,Teacher\na,Optics A,Ann\nb,Optics B,Ann\n"]).unwrap();
    assert_eq!(each(&reading, "students", "courses"), json!([["101"], ["101"]]));
    assert_eq!(class_lists(&reading), departments()[0]["classLists"]);
}
