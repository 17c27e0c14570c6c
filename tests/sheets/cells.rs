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
        ("月1又は火2のみ", json!([[0, 0], [1, 1]])),
        ("月曜午後3限", json!([[0, 2]])),
        ("5限", json!([[0, 4], [1, 4], [2, 4], [3, 4], [4, 4]])),
        ("2〜5限以外", json!([[0, 0], [1, 0], [2, 0], [3, 0], [4, 0]])),
        ("月・火、木金以外", json!([[2, 0], [2, 1], [2, 2], [2, 3], [2, 4]])),
        ("Any day but Tue-Fri", json!([[0, 0], [0, 1], [0, 2], [0, 3], [0, 4]])),
    ];
    for (text, slots) in cases {
        assert_eq!(read(&[format!("Course,Wish\nA,\"{text}\"")]).problem["courses"][0]["wishes"], slots, "{text}");
    }
}

#[test]
fn what_cannot_be_read_is_named_with_its_place() {
    let cases = [
        ("Wish", "Mon except 2", "bad-slots"),
        ("Wish", "月1以外", "bad-slots"),
        ("Wish", "not Mon", "bad-slots"),
        ("Wish", "Mon 10am", "bad-slots"),
        ("Wish", "月曜午後1限", "bad-slots"),
        ("Wish", "火（3限以外）", "bad-slots"),
        ("Wish", "火3（隔週）", "bad-slots"),
        ("Wish", "Tue (unless Mon)", "bad-slots"),
        ("Fixed", "3限", "bad-slots"),
        ("Fixed", "月曜以外", "bad-slots"),
        ("Day and period", "月曜午前", "bad-slots"),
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
fn a_guess_at_noon_or_at_a_remark_is_told() {
    let list = read(&["科目名,不可\nA,月曜午前\nB,土 午後\nC,水3（教授会）"]);
    let expected = json!([[[0, 0], [0, 1]], [[5, 2], [5, 3], [5, 4]], [[2, 2]]]);
    assert_eq!(list.each("courses", "forbidden"), expected);
    assert_eq!(list.warnings, ["guessed-noon in 0, row 2, column B", "remark-passed-over in 0, row 4, column B"]);

    let mut options = list.as_open();
    options.problem = komawari::Problem::from_json(
        r#"{ "version": 1, "days": ["Mon"], "periods": ["1", "2", "3", "4"], "breaksAfter": [2], "courses": [] }"#,
    )
    .ok();
    let list = read_with(&options, &["Course,Wish\nA,Mon pm"]);
    assert_eq!((list.each("courses", "wishes"), list.warnings), (json!([[[0, 3]]]), vec![]));
}

#[test]
fn a_wish_may_have_its_days_and_its_periods_in_two_columns() {
    let list = read(&["科目名,希望曜日,希望時限\nA,月、水,3\nB,火2,金1"]);
    assert_eq!(list.each("courses", "wishes"), json!([[[0, 2], [2, 2]], [[1, 1], [4, 0]]]));
    // These might be Monday's fifth period, or Monday and every fifth period.
    assert_eq!(faults(&["科目名,不可曜日,不可時限\nA,月,5限"]), ["bad-slots in 0, row 2, column C"]);
}

#[test]
fn a_teacher_is_the_same_with_others_beside_them() {
    let list = read(&["科目名,担当教員\nA,山田\nB,◎山田、○佐藤\nC,山田 他2名\nD,専任教員\nE,佐藤、他\nF,Lee et al."]);
    assert_eq!(
        list.each("courses", "teachers"),
        json!([["山田"], ["山田", "佐藤"], ["山田"], null, ["佐藤"], ["Lee"]])
    );
    assert_eq!(list.warnings, ["name-trimmed in 0, row 3, column B", "no-one-teacher in 0, row 5, column B"]);
    let listed = read(&["Course,Teacher\nA,Staff", "Teacher,Weight\nStaff,1"]);
    assert_eq!(listed.each("courses", "teachers"), json!([["Staff"]]));
}

#[test]
fn a_name_may_stand_in_two_columns() {
    let courses = "Module,Module leader,Est. numbers\nA,Ann Lee,c. 40\nB,山田太郎,";
    let list = read(&[courses, "Surname,First name,Weight\nLee,Ann,2", "姓,名,出講不可日\n山田,太郎,月1"]);
    assert_eq!(list.each("teachers", "id"), json!(["Ann Lee", "山田 太郎"]));
    assert_eq!((list.each("courses", "students"), list.warnings), (json!([40, null]), vec![]));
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
