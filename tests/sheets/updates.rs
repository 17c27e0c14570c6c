//! Lists that are read while a problem is open.

use serde_json::json;

use crate::{fixture, read, read_with};

#[test]
fn reading_the_same_list_again_changes_nothing() {
    for name in ["courses-en.csv", "courses-ja.csv", "last-year.csv"] {
        let first = read(&[fixture(name)]);
        assert_eq!(read_with(&first.as_open(), &[fixture(name)]).problem, first.problem, "{name}");
    }
}

#[test]
fn a_revised_list_updates_and_adds_and_removes_only_if_asked() {
    let open = read(&["Course,Teacher,Group,Meetings,Wish\nA,Ann,Y1,1,Mon 1\nA,Bo,Y2,1,\nB,Bo,Y1,2,"]);
    let revised = ["Course,Teacher,Group,Students\nA,Bo,Y2,5\nA,Cy,Y1,6\nC,Ann,Y1,7"];
    let added = read_with(&open.as_open(), &revised);
    assert_eq!(added.each("courses", "id"), json!(["A", "A (2)", "B", "C"]));
    assert_eq!(
        added.problem["courses"][0],
        json!({ "id": "A", "teachers": ["Cy"], "groups": ["Y1"], "students": 6, "meetings": 1, "wishes": [[0, 0]] })
    );
    assert_eq!(added.warnings, ["courses-kept in 0"]);
    let mut options = open.as_open();
    options.remove_unlisted = true;
    let replaced = read_with(&options, &revised);
    assert_eq!(
        (replaced.each("courses", "id"), &replaced.problem["rules"]),
        (json!(["A", "A (2)", "C"]), &json!(null))
    );
}

#[test]
fn rooms_and_teachers_add_to_what_is_known_of_them() {
    let open = read(&[fixture("last-year.csv")]);
    let more = read_with(&open.as_open(), &["教室,定員\n１０１教室,40\n303教室,80", "教員番号,氏名,不可\n7,教員A,月1"]);
    assert_eq!(more.each("rooms", "capacity"), json!([40, null, null, 80]));
    assert_eq!(more.each("teachers", "forbidden"), json!([[[0, 0]], null, null, null]));
    assert_eq!(more.problem["courses"], open.problem["courses"]);
}

#[test]
fn a_teachers_answer_outlives_the_list() {
    let problem = json!({
        "version": 1, "days": ["Mon"], "periods": ["1", "2"],
        "teachers": [{ "id": "Ann", "answer": {} }], "courses": [{ "id": "A", "teachers": ["Ann"], "wishes": [[0, 1]] }],
    });
    let again = read(&[problem.to_string(), "Course,Teacher,Wish\nA,Ann,Mon 1".into()]);
    assert_eq!(again.each("courses", "wishes"), json!([[[0, 1]]]));
    assert_eq!(again.warnings, ["answer-kept in 1, row 2, column C"]);
}

#[test]
fn a_quarter_splits_a_half_for_the_courses_already_there() {
    let open = read(&["科目名,学期\nA,前期\nB,後期"]);
    let more = read_with(&open.as_open(), &["科目名,学期\nC,Q1"]);
    assert_eq!(more.each("courses", "terms"), json!([["Q1", "Q2"], ["後期"], ["Q1"]]));
}
