//! What people write in one cell.

use komawari::ReadOptions;
use serde_json::json;

use crate::{faults, read, read_with};

#[test]
fn slots_are_read_as_people_write_them() {
    let cases = [
        ("Tues. 3rd", json!([[1, 2]])),
        ("Wed P1; THURSDAY period 4", json!([[2, 0], [3, 3]])),
        ("月曜１限", json!([[0, 0]])),
        ("火3・4", json!([[1, 2], [1, 3]])),
        ("木・金5-6", json!([[3, 4], [3, 5], [4, 4], [4, 5]])),
        ("月1〜3", json!([[0, 0], [0, 1], [0, 2]])),
        ("月1 水2／金③", json!([[0, 0], [2, 1], [4, 2]])),
        ("Mon 1, 3\nTue 2", json!([[0, 0], [0, 2], [1, 1]])),
        ("Mon-Wed 2", json!([[0, 1], [1, 1], [2, 1]])),
        ("Mon/Thu 4th", json!([[0, 3], [3, 3]])),
        ("（水）第二時限", json!([[2, 1]])),
        ("2nd period Fri", json!([[4, 1]])),
        ("金、月1", json!([[4, 0], [4, 1], [4, 2], [4, 3], [4, 4], [0, 0]])),
        ("土2", json!([[5, 1]])),
        ("特になし", json!(null)),
    ];
    for (text, slots) in cases {
        assert_eq!(read(&[format!("Course,Wish\nA,\"{text}\"")]).problem["courses"][0]["wishes"], slots, "{text}");
    }
}

#[test]
fn what_cannot_be_read_is_named_with_its_place() {
    let cases = [
        ("Wish", "Mon except 2", "bad-slots"),
        ("Wish", "月曜以外", "bad-slots"),
        ("Wish", "Mon 3-1", "bad-slots"),
        ("Wish", "3", "bad-slots"),
        ("Wish", "Mon 1-99999999999", "outside-week"),
        ("Wish", "1月2日", "turned-into-date"),
        ("Group", "2-Jan", "turned-into-date"),
        ("Students", "30-40", "bad-count"),
        ("Duration", "90", "out-of-range"),
        ("Meetings", "99999999999", "out-of-range"),
        ("Teacher", "#N/A", "failed-formula"),
    ];
    for (heading, text, code) in cases {
        assert_eq!(
            faults(&[format!("Course,{heading}\n\nA,{text}")]),
            [format!("{code} in 0, row 3, column B")],
            "{text}"
        );
    }
}

#[test]
fn the_week_widens_unless_the_user_has_set_it() {
    let list = ["Course,Wish,Unavailable\nA,Sat 7,Mon"];
    assert_eq!(read(&list).problem["courses"][0]["forbidden"].as_array().unwrap().len(), 7);
    let mut options = ReadOptions::default();
    options.days = Some(5);
    assert_eq!(crate::attempt(&options, &list).unwrap_err().notices()[0].code(), "outside-week");
}

#[test]
fn terms_are_the_smallest_parts_mentioned() {
    let list = read(&["科目名,学期,不可\nA,前期,\nB,第3クォーター,\nC,通年,月1（前期）\nD,3・4Q,"]);
    assert_eq!(list.problem["terms"], json!(["Q1", "Q2", "第3クォーター", "4Q"]));
    assert_eq!(list.each("courses", "terms"), json!([["Q1", "Q2"], ["第3クォーター"], null, ["第3クォーター", "4Q"]]));
    assert_eq!(list.problem["courses"][2]["forbidden"], json!([[0, 0, "Q1"], [0, 0, "Q2"]]));
}

#[test]
fn alternate_weeks_halve_each_term() {
    let list = read(&["Course,Term\nA,Spring (even weeks)\nB,Autumn\nC,fortnightly"]);
    let expected = json!([
        ["Spring even weeks"],
        ["Autumn odd weeks", "Autumn even weeks"],
        ["Spring odd weeks", "Autumn odd weeks"]
    ]);
    assert_eq!(list.each("courses", "terms"), expected);
    assert_eq!(list.warnings, ["alternate-weeks in 0, row 4, column B"]);
}

#[test]
fn a_near_miss_is_a_question_until_it_is_answered() {
    let list = ["科目名,担当教員\nA,髙橋 一郎\nB,高橋一郎"];
    assert_eq!(read(&list).warnings, ["near-miss in 0, row 3, column B"]);
    assert_eq!(read(&list).each("teachers", "id"), json!(["髙橋 一郎", "高橋一郎"]));
    let mut options = ReadOptions::default();
    options.same_names.insert("高橋一郎".into(), "髙橋 一郎".into());
    assert_eq!(read_with(&options, &list).each("courses", "teachers"), json!([["髙橋 一郎"], ["髙橋 一郎"]]));
}

#[test]
fn a_formulas_guard_comes_off_and_other_apostrophes_stay() {
    assert_eq!(read(&["Course\n'=1+1\n'Tis\n''@a"]).each("courses", "id"), json!(["=1+1", "'Tis", "'@a"]));
}
