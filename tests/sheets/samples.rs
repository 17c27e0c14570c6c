//! Lists in the shapes that offices keep.

use komawari::{Lang, ReadOptions, write_template};
use serde_json::json;

use crate::{fixture, read, read_with};

#[test]
fn one_course_list_is_enough_in_either_language() {
    for name in ["courses-en.csv", "courses-ja.csv"] {
        let list = read(&[fixture(name)]);
        assert_eq!(list.warnings, [""; 0]);
        assert_eq!(list.each("courses", "students"), json!([40, 20, 25, 12]));
        assert_eq!(list.each("courses", "wishes"), json!([[[0, 1], [3, 1]], [[1, 2]], [[2, 0]], null]));
        let friday = json!([[4, 0], [4, 1], [4, 2], [4, 3], [4, 4]]);
        assert_eq!(list.each("courses", "forbidden"), json!([friday, null, [[0, 0], [0, 1]], null]));
        let ids = list.each("teachers", "id");
        assert_eq!(list.each("courses", "teachers"), json!([[ids[0]], [ids[1], ids[2]], [ids[2]], null]));
        let first = &list.problem["courses"][0]["id"];
        assert_eq!(
            list.problem["rules"],
            json!([{ "kind": "minDaysApart", "courses": [first], "value": 1, "weight": 50.0 }])
        );
    }
}

#[test]
fn names_are_shown_as_first_typed() {
    let list = read(&[fixture("courses-ja.csv")]);
    assert_eq!(list.each("teachers", "id"), json!(["教員　Ａ", "教員 B", "教員C"]));
    assert_eq!(list.each("groups", "id"), json!(["１年", "2年"]));
}

#[test]
fn rooms_join_the_course_list_in_either_order() {
    let list = read(&[fixture("rooms.csv"), fixture("courses-en.csv")]);
    let rooms = json!([{ "id": "Hall", "capacity": 120, "forbidden": [[2, 4]] }, { "id": "Lab 1", "capacity": 24, "features": ["lab"] }]);
    assert_eq!(list.problem["rooms"], rooms);
    assert_eq!(list.problem, read(&[fixture("courses-en.csv"), fixture("rooms.csv")]).problem);
}

#[test]
fn last_years_timetable_is_the_start_and_the_wishes() {
    let year = read(&[fixture("last-year.csv")]);
    assert_eq!(year.warnings, ["carried-columns in 0, row 1", "paired-periods in 0, row 1"]);
    assert_eq!(year.problem["periods"], json!(["1", "2", "3", "4", "5"]));
    assert_eq!(
        year.each("courses", "terms"),
        json!([["前期"], ["前期"], ["後期"], null, ["前期"], ["後期"], ["前期"]])
    );
    assert_eq!(year.each("courses", "meetings"), json!([null, null, null, null, 0, null, null]));
    assert_eq!(year.each("courses", "duration"), json!([null, null, null, null, null, 2, null]));
    assert_eq!(year.each("courses", "needsRoom"), json!([false, null, null, null, null, null, false]));
    assert_eq!(
        year.each("courses", "wishes"),
        json!([[[1, 0]], [[0, 1]], [[0, 1]], [[3, 4]], null, [[4, 2]], [[1, 0]]])
    );
    assert_eq!(year.each("rooms", "id"), json!(["101教室", "202教室", "実験室（2F）"]));
    assert_eq!(year.placements[4], json!({ "course": "K106", "day": 4, "period": 2, "room": "実験室（2F）" }));
    assert_eq!(year.problem["courses"][0]["note"], "レポート60%,\n参加40%");
    assert_eq!(year.problem["courses"][0]["extra"], json!({ "単位数": "2" }));
}

#[test]
fn paired_periods_can_be_overruled() {
    let mut options = ReadOptions::default();
    options.paired_periods = Some(false);
    let year = read_with(&options, &[fixture("last-year.csv")]);
    assert_eq!(year.problem["periods"].as_array().unwrap().len(), 10);
    assert_eq!(year.each("courses", "duration"), json!([2, 2, 2, 2, null, 4, 2]));
}

#[test]
fn each_template_reads_without_a_warning() {
    for lang in [Lang::En, Lang::Ja] {
        let example = read(&[write_template(lang).unwrap()]);
        assert_eq!(example.warnings, [""; 0]);
        assert_eq!(example.each("rules", "kind"), json!(["maxDays", "minDaysApart"]));
        assert_eq!(example.each("rooms", "capacity"), json!([120, 24]));
    }
}
