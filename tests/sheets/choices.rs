//! Classes with a choice of times: the patterns of a list by the clock, and "one term or the other".

use komawari::ReadOptions;
use serde_json::{Value, json};

use crate::{read, read_with};

const LIST: &str = "Course,Teacher,Schedule,Room\nA,T,MWF 9:00-9:50,1\nB,T,TR 9:30-10:45,1\nC,U,MWF 11:00-11:50,2\n\
    Lab,U,M 14:00-16:30,3\nD,V,MW 14:00-15:50,2\nE,V,\"T 9:30-10:45\nR 11:00-12:15\",2";

#[test]
fn a_class_on_several_days_is_offered_the_lists_patterns() {
    let list = read(&[LIST]);
    let patterns = list.each("courses", "patterns");
    let expected = ["Mon Wed Fri 09:00-09:50", "Mon Wed Fri 11:00-11:50", "Tue Thu 09:30-10:45"];
    assert_eq!(patterns[0].as_array().unwrap()[..3], expected);
    assert!(
        patterns[4]
            .as_array()
            .unwrap()
            .iter()
            .all(|id| id.as_str().unwrap().starts_with("Mon Wed 0") || id.as_str().unwrap().starts_with("Mon Wed 1"))
    );
    assert_eq!([&patterns[3], &patterns[5]], [&Value::Null; 2]);
    assert_eq!(list.each("courses", "meetings"), json!([null, null, null, null, null, 2]));
    assert_eq!(list.each("rules", "courses"), json!([["E"]]));
    assert_eq!(list.placements.as_array().unwrap().len(), 13);
    assert_eq!(list.placements[2]["pattern"], expected[0]);
    let evaluation =
        komawari::evaluate(&list.reading.problem, list.reading.timetable.as_ref().unwrap(), Default::default());
    assert!(evaluation.unwrap().violations.is_empty());
}

#[test]
fn patterns_may_be_declined_and_a_list_read_again_keeps_them() {
    let mut options = ReadOptions::default();
    options.answers.insert("patterns".into(), "no".into());
    let list = read_with(&options, &[LIST]);
    assert_eq!((&list.problem["version"], &list.problem["courses"][0]["meetings"]), (&json!(2), &json!(3)));
    let first = read(&[LIST]);
    for removes_unlisted in [false, true] {
        let mut options = first.as_open();
        options.remove_unlisted = removes_unlisted;
        assert_eq!(read_with(&options, &[LIST]).problem, first.problem);
    }
}

#[test]
fn a_term_cell_may_leave_a_choice() {
    let cases = [
        ("前期 or 後期", json!([["前期"], ["後期"]])),
        ("前期または後期", json!([["前期"], ["後期"]])),
        ("前期・後期いずれか", json!([["前期"], ["後期"]])),
        ("Semester 1 or 2", json!([["Semester 1"], ["Semester 2"]])),
        ("Fall or Spring", json!([["Fall"], ["Spring"]])),
        ("odd or even weeks", json!([["odd weeks"], ["even weeks"]])),
        ("前期（奇数週または偶数週）", json!([["前期 奇数週"], ["前期 偶数週"]])),
        ("春A または 春B", json!([["春A"], ["春B"]])),
    ];
    for (text, expected) in cases {
        let list = read(&[format!("Course,Teacher,Term\nA,T,{text}")
            .replace("Course", if text.is_ascii() { "Course" } else { "科目名" })]);
        assert_eq!(list.each("patterns", "terms"), expected, "{text}");
        assert_eq!(list.problem["courses"][0]["patterns"], list.each("patterns", "id"), "{text}");
    }
    assert!(read(&["科目名,開講区分\nA,前期・後期"]).problem["patterns"].is_null());
}

#[test]
fn several_meetings_with_a_choice_of_terms_go_together() {
    let list = read(&["科目名,開講区分,週コマ数,連続コマ数\nA,前期または後期,2,\nB,前期または後期,,2+1"]);
    assert_eq!(list.problem["courses"][0]["patterns"].as_array().unwrap().len(), 20);
    assert_eq!(list.problem["patterns"][0], json!({ "id": "前期 月火", "days": [0, 1], "terms": ["前期"] }));
    assert_eq!(list.warnings, ["in-every-term in 0, row 3, column B"]);
}
