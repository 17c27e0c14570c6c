//! Wish grids and online forms' exports.

use super::*;
use crate::{faults, read};

const GRID: &str = include_str!("../../fixtures/wishes/wish-grid.csv");
const EXPORT: &str = include_str!("../../fixtures/wishes/form-responses.csv");

/// A teacher's ×, △ and ◎.
fn marks(reading: &Reading, teacher: usize) -> Value {
    let teacher = &saved(reading)["teachers"][teacher];
    json!(["forbidden", "avoid", "wishes"].map(|key| teacher.get(key).cloned().unwrap_or(json!([]))))
}

#[test]
fn a_grid_is_read_with_its_look_alikes() {
    let reading = read(&[&DEPARTMENT.replace("Teacher ", "教員　"), GRID]);
    assert_eq!(marks(&reading, 0), json!([[[0, 0], [2, 0], [2, 1], [2, 2]], [[1, 1]], [[0, 1]]]));
    assert_eq!(marks(&reading, 1), json!([[[1, 0], [1, 1]], [[2, 2]], [[0, 2]]]));
    let courses = &saved(&reading)["courses"];
    assert_eq!((courses[0].get("wishes"), &courses[1]["wishes"]), (None, &json!([[1, 2]])));
    assert_eq!(warnings(&reading), ["course-wishes-cleared", "shared-course-wishes"]);
}

#[test]
fn an_export_gives_each_teacher_their_later_row() {
    let reading = read(&[&edited(|problem| problem["periods"] = json!([1, 2, 3, 4, 5])), EXPORT]);
    // The form did not ask about Wednesday.
    assert_eq!(marks(&reading, 0), json!([[[1, 0], [2, 0]], [], [[0, 1], [0, 2]]]));
    assert_eq!(marks(&reading, 1), json!([[[0, 0], [0, 1], [0, 2], [0, 3], [0, 4]], [], [[1, 2]]]));
    assert_eq!(saved(&reading)["teachers"][0]["answer"]["time"], "2026-11-05T08:02:17");
    assert_eq!(warnings(&reading)[0], "answer-superseded");
}

#[test]
fn one_answer_is_the_same_in_every_shape() {
    for sheet in [
        "Wishes for 2027\nName,Mon 1,Mon 2,Tue 1,Tue 2\nteacher b,×,◎,○,",
        "氏名,月,,火,\n,1,2,1,2\nTeacher B,✕,◎,,〇",
        ",月曜,月曜,火曜,火曜\n教員名,1限,2限,1限,2限\nTeacher B,不可,希望,可,可",
        "タイムスタンプ,お名前,ご希望 [月1],ご希望 [月2]\n2026/11/02 9:00:00,Teacher B,× 不可,◎ 希望",
        "タイムスタンプ,氏名,月曜日の希望時限,担当できない時限 [月曜]\n2026/11/02 9:00:00,b,2限,1限",
        "Timestamp,Name,Preferred [Period 2],Cannot teach [Period 1]\n2026-11-02,Teacher B,Monday,Monday",
        "ID,Completion time,Name,Your name,Preferred slots,Unavailable\n1,11/22/26 9:00,anonymous,Teacher B,Mon 2;,Mon 1;",
        "Timestamp,Name,Wish [Mon 2],Cannot [Mon 1],Cannot [Tue 1]\n2026-11-02,Teacher B,x,TRUE,FALSE",
        "Timestamp,Last name,First name,Preferred number of days,Wish,Cannot\n2026-11-02,B,Teacher,3,Mon 2,Mon 1",
        "Timestamp,Name,Available [Mon],Preferred [Mon]\n2026-11-02,Teacher B,3,2.0",
    ] {
        assert_eq!(marks(&read(&[DEPARTMENT, sheet]), 1), json!([[[0, 0]], [], [[0, 1]]]), "{sheet}");
    }
}

#[test]
fn among_only_circles_a_blank_is_forbidden_and_a_blank_row_is_no_answer() {
    let reading = read(&[DEPARTMENT, "Teacher,Mon 1,Mon 2\nTeacher B,○,\nTeacher C,,"]);
    assert_eq!(marks(&reading, 1), json!([[[0, 1]], [], []]));
    assert_eq!(saved(&reading)["teachers"][2].get("answer"), None);
    assert_eq!(warnings(&reading), ["blank-means-cannot", "no-marks"]);
}

#[test]
fn rows_may_differ_by_term_and_carry_remarks() {
    let reading = read(&[DEPARTMENT, "Teacher,Term,Mon 1,Mon 2,Remarks\nb,Spring,×,×,\nb,autumn,×,△,Away in May"]);
    assert_eq!(marks(&reading, 1), json!([[[0, 0], [0, 1, "Spring"]], [[0, 1, "Autumn"]], []]));
    assert_eq!(saved(&reading)["teachers"][1]["answer"]["remark"], "Away in May");
}

#[test]
fn a_term_may_stand_over_its_columns_or_in_the_title() {
    let side_by_side = ",Spring,,Autumn,\nTeacher,Mon 1,Mon 2,Mon 1,Mon 2\nb,×,×,×,○";
    assert_eq!(marks(&read(&[DEPARTMENT, side_by_side]), 1)[0], json!([[0, 0], [0, 1, "Spring"]]));
    let unknown = side_by_side.replace("Spring,,Autumn", "Summer,,Winter");
    assert_eq!(faults(&[DEPARTMENT, &unknown]), ["repeated-column in 1, row 2, column D"]);
    let titled = read(&[DEPARTMENT, "Wishes for autumn 2027\nTeacher,Mon 1,Mon 2\nb,×,"]);
    assert_eq!((&marks(&titled, 1)[0], warnings(&titled)), (&json!([[0, 0, "Autumn"]]), vec!["sheet-for-terms"]));
}

#[test]
fn a_row_that_names_a_course_is_about_that_course() {
    let reading = read(&[DEPARTMENT, "Teacher,Course,Mon 1,Mon 2\nc,Lab,◎,△\nc,essay,×,◎"]);
    let courses = &saved(&reading)["courses"];
    assert_eq!([&courses[1]["wishes"], &courses[2]["wishes"]], [&json!([[0, 0]]), &json!([[0, 1]])]);
    assert_eq!((courses[1].get("forbidden"), &courses[2]["forbidden"]), (None, &json!([[0, 0]])));
    assert_eq!((marks(&reading, 2), warnings(&reading)), (json!([[], [[0, 1]], []]), vec![]));
}

#[test]
fn an_export_and_a_code_are_ordered_by_the_clock() {
    let code = answer("b", 30, &[1], json!([["lab", []]]));
    for (time, forbidden) in [("9:29", [0, 1]), ("9:31", [0, 0])] {
        let export = format!("Timestamp,Name,Cannot [Mon]\n2026/11/02 {time},Teacher B,1");
        assert_eq!(marks(&read(&[DEPARTMENT, &export, &code]), 1)[0], json!([forbidden]));
    }
}

#[test]
fn the_order_of_day_and_month_comes_from_the_whole_column() {
    let reading = read(&[DEPARTMENT, "Timestamp,Name,Cannot [Mon]\n12/10/2026 9:00,b,1\n02/11/2026 9:00,b,2"]);
    assert_eq!(saved(&reading)["teachers"][1]["answer"]["time"], "2026-11-02T09:00:00");
}

#[test]
fn a_near_miss_is_asked_about_and_a_bad_cell_is_named() {
    let reading = read(&[DEPARTMENT, "Teacher,Mon 1,Mon 2\nTeacher A,×,\nTaecher B,×,"]);
    assert_eq!(marks(&reading, 1), json!([[], [], []]));
    assert!(messages(&reading.warnings)[0].ends_with("Is it Teacher B?"));
    assert_eq!(faults(&[DEPARTMENT, "Teacher,Mon 1,Mon 2\nb,×,?!"]), ["unknown-mark in 1, row 2, column C"]);
    let count = "Timestamp,Name,Preferred days\n2026-11-02,b,3";
    assert_eq!(faults(&[DEPARTMENT, count]), ["bad-slots in 1, row 2, column C"]);
    let export = "Timestamp,Name,Cannot [Mon]\nsoon,b,1\n2026-11-02,c,9";
    assert_eq!(
        faults(&[DEPARTMENT, export]),
        ["bad-timestamp in 1, row 2, column A", "outside-week in 1, row 3, column C"]
    );
}

#[test]
fn no_cut_or_changed_sheet_panics() {
    for text in [GRID.replace("教員", "Teacher "), EXPORT.to_owned()] {
        for (at, character) in text.char_indices() {
            for new in ["", "99999", "[", "\n", ",", "曜"] {
                let text = format!("{}{new}{}", &text[..at], &text[at + character.len_utf8()..]);
                if let Err(errors) = crate::read_with(&Default::default(), &[DEPARTMENT, &text]) {
                    assert!(errors.notices()[0].place().file.is_some(), "{text}");
                }
            }
        }
    }
}

#[test]
fn by_the_clock_a_sheet_speaks_of_hours() {
    let problem = json!({
        "version": 2, "clock": true, "days": ["Mon", "Tue"], "periods": ["09:00", "09:30", "10:30", "11:00", "13:00"],
        "teachers": [{"id": "Ash"}], "courses": [{"id": "Jazz", "teachers": ["Ash"], "minutes": 50}],
    });
    for sheet in [
        "Teacher,Mon 9:00,Mon 10:00,Mon 11:00,Mon 12:00,Mon 13:00\nAsh,,×,,△,◎",
        "教員名,月,,,,\n,9:00,10:00,11:00,12:00,13:00\nAsh,,×,,△,◎",
        "Teacher,Mon 10:00-10:30,Mon 10:30-11:00,Mon 1pm-2pm\nAsh,×,×,◎",
        "Timestamp,Name,Cannot,Preferred\n2026-11-02,Ash,Mon 10-11,Mon 1pm-3pm",
        "タイムスタンプ,氏名,不可 [月曜],希望 [月曜]\n2026-11-02,Ash,10時〜11時,午後",
    ] {
        // A class from 9:30 runs past ten, and none of Ash's reaches from 11:00 to noon.
        let reading = read(&[&problem.to_string(), sheet]);
        assert_eq!(marks(&reading, 0), json!([[[0, 1], [0, 2]], [], [[0, 4]]]), "{sheet}");
        assert!(messages(&reading.changes).concat().contains("Mon 09:30–11:00"), "{sheet}");
    }
}
