//! Headings, and rows that are not simply one course each.

use komawari::ReadOptions;
use serde_json::json;

use crate::{faults, read, read_with};

#[test]
fn rows_for_the_eye_are_passed_over_aloud() {
    let list = read(&[
        "[2027] 科目一覧,,\n科目名,担当教員,人数\n■ 1年次,,\nA,山田,10\n科目名,担当教員,人数\nB,〃,20\n合計,,30",
    ]);
    assert_eq!(list.each("courses", "teachers"), json!([["山田"], ["山田"]]));
    assert_eq!(list.warnings, ["row-passed-over in 0, row 3", "row-passed-over in 0, row 7"]);
}

#[test]
fn a_row_without_a_name_is_an_error() {
    assert_eq!(faults(&["Course,Teacher,Students\n,Ann,10"]), ["missing-name in 0, row 2, column A"]);
}

#[test]
fn a_list_with_nothing_in_it_is_an_error() {
    assert_eq!(faults(&["Course,Teacher"]), ["no-rows in 0"]);
    assert_eq!(faults(&["Aine,Opettaja\nA,B"]), ["unknown-sheet in 0"]);
    assert_eq!(faults(&["Room,Capacity\nHall,10"]), ["no-problem in 0"]);
}

#[test]
fn headings_of_ones_own_can_be_named() {
    let mut options = ReadOptions::default();
    options.columns.extend([("Aine".into(), "Course".into()), ("opettaja".into(), "担当教員".into())]);
    assert_eq!(
        read_with(&options, &["Aine;Opettaja\nA;B"]).problem["courses"],
        json!([{ "id": "A", "teachers": ["B"] }])
    );
}

#[test]
fn a_field_may_have_several_columns() {
    let list = read(&["Teacher 2,Course title,Teacher 1,第1希望,第2希望\nBo,A,Ann,Mon 1,Tue 2"]);
    assert_eq!(list.problem["courses"], json!([{ "id": "A", "teachers": ["Bo", "Ann"], "wishes": [[0, 0], [1, 1]] }]));
}

#[test]
fn namesakes_are_courses_of_their_own_and_a_code_is_one_course() {
    assert_eq!(read(&["Course,Teacher\nA,Ann\nA,Bo"]).each("courses", "id"), json!(["A", "A (2)"]));
    assert_eq!(read(&["Code,Course,Teacher\n1,A,Ann\n1,A,Bo"]).each("courses", "teachers"), json!([["Ann", "Bo"]]));
    assert_eq!(faults(&["Code,Course\n1,A\n1,B"]), ["duplicate-id in 0, row 3, column A"]);
    assert_eq!(faults(&["Code,Course,Students\n1,A,5\n1,A,6"]), ["rows-disagree in 0, row 3, column C"]);
}

#[test]
fn department_year_and_class_make_a_group_together() {
    let list = read(&["科目名,学科,学年,クラス\nA,物理,1,A\nB,物理,１年次,\nC,化学,1～2,"]);
    assert_eq!(list.each("courses", "groups"), json!([["物理 1年 A"], ["物理 1年"], ["化学 1年", "化学 2年"]]));
    assert_eq!(list.problem["groups"][1]["includes"], json!(["物理 1年 A"]));
}

#[test]
fn teachers_groups_and_rules_have_lists_of_their_own() {
    let list = read(&[
        "Rule,Teachers,Courses,Value,Weight\nMax days,all,,3,\n重ねない,,a; B,,\"2,5\"",
        "Course,Teacher,Group\nA,ann lee,Y1\nB,Bo,Y1a",
        "ID,Name,Avoid,Weight\nt1,Ann Lee,Mon 1,2",
        "Group,Size,Includes\nY1,40,Y1a\nY1a,20,",
    ]);
    assert_eq!(
        list.problem["teachers"],
        json!([{ "id": "t1", "name": "Ann Lee", "avoid": [[0, 0]], "weight": 2.0 }, { "id": "Bo" }])
    );
    assert_eq!(list.each("groups", "includes"), json!([["Y1a"], null]));
    let rules = json!([{ "kind": "maxDays", "teachers": ["t1", "Bo"], "value": 3 }, { "kind": "notOverlapping", "courses": ["A", "B"], "weight": 2.5 }]);
    assert_eq!(list.problem["rules"], rules);
    assert_eq!(list.warnings, ["not-listed in 1, row 3, column B"]);
}

#[test]
fn a_fault_of_the_whole_problem_points_at_its_row() {
    assert_eq!(faults(&["Course\nA", "Group,Includes\nX,Y\nY,X"]), ["group-cycle in 1, row 2"]);
}

#[test]
fn an_entry_that_reads_like_the_headings_of_a_wish_grid_is_an_entry() {
    let list = read(&["Course,Teacher,Wish,Unavailable\nA,Teacher A,Mon 2,Fri", "教員名,希望,不可\n教員B,月1,火2"]);
    assert_eq!(list.each("courses", "wishes"), json!([[[0, 1]]]));
    assert_eq!(list.each("teachers", "forbidden"), json!([[[1, 1]], null]));
}
