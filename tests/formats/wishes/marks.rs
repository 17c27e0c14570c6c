//! The office's marks and the teacher's own, within a year and into the next.

use komawari::ReadOptions;

use super::*;
use crate::{faults, read, read_with};

fn merged(problem: &Value, text: &str) -> Value {
    saved(&read(&[&problem.to_string(), text]))
}

fn department() -> Value {
    serde_json::from_str(DEPARTMENT).unwrap()
}

fn with(problem: &Value, set: impl FnOnce(&mut ReadOptions)) -> Value {
    let mut options = ReadOptions::default();
    set(&mut options);
    saved(&read_with(&options, &[&problem.to_string()]).unwrap())
}

#[test]
fn an_answer_replaces_only_the_teachers_own_marks() {
    // The office has barred Wed 1, and the teacher does so too.
    let mut problem = merged(&department(), &answer("a", 0, &[0, 1, 6], json!([["algebra", [4]]])));
    assert_eq!(problem["version"], 1);
    problem["teachers"][0]["forbidden"].as_array_mut().unwrap().push(json!([1, 2]));
    let problem = merged(&problem, &answer("a", 1, &[3], json!([["algebra", []]])));
    assert_eq!(problem["teachers"][0]["forbidden"], json!([[1, 0], [1, 2], [2, 0]]));
    assert_eq!(problem["courses"][0]["wishes"], json!([[0, 1]]), "the office's wish is back");
}

#[test]
fn a_row_about_a_course_leaves_the_offices_marks_on_it() {
    let mut problem = department();
    problem["courses"][2]["forbidden"] = json!([[0, 1]]);
    let problem = merged(&problem, "Teacher,Course,Mon 1,Mon 2\nc,Essay,×,○");
    assert_eq!(problem["courses"][2]["forbidden"], json!([[0, 0], [0, 1]]));
    let problem = merged(&problem, "Teacher,Course,Mon 1,Mon 2\nc,Essay,◎,○");
    assert_eq!(problem["courses"][2]["forbidden"], json!([[0, 1]]));
}

#[test]
fn a_list_of_teachers_replaces_only_the_offices_marks() {
    let problem = merged(&department(), &answer("a", 0, &[0], json!([["algebra", []]])));
    let problem = merged(&problem, "ID,Teacher,Weight,Unavailable\na,Teacher A,1,Mon 1; Tue 3");
    assert_eq!(problem["teachers"][0]["forbidden"], json!([[0, 0], [1, 2]]));
    let later = merged(&problem, &answer("a", 1, &[1], json!([["algebra", []]])));
    assert_eq!(later["teachers"][0]["forbidden"], json!([[0, 0], [0, 1], [1, 2]]));
    let cleared = merged(&later, "ID,Teacher,Weight,Unavailable\na,Teacher A,1,Tue 2");
    assert_eq!(cleared["teachers"][0]["forbidden"], json!([[0, 1], [1, 1]]));
}

#[test]
fn an_answer_that_contradicts_the_office_is_pointed_out() {
    let told = |problem: &str, cannot: &[u32], wishes: &[u32]| {
        messages(&read(&[problem, &answer("a", 0, cannot, json!([["algebra", wishes]]))]).warnings).concat()
    };
    assert_eq!(told(DEPARTMENT, &[0], &[4]), "");
    assert!(told(DEPARTMENT, &[], &[4, 6]).starts_with("Teacher A wishes for Wed 1, which the office"));
    assert!(told(DEPARTMENT, &[0, 1, 2, 3, 4, 5, 7], &[]).contains("any of the times that the office has left open"));
    let pinned = edited(|problem| problem["courses"][0]["pins"] = json!([{ "day": 1, "period": 0 }]));
    assert!(told(&pinned, &[0, 3], &[]).starts_with("Teacher A cannot teach at Tue 1, where the office"));
}

#[test]
fn marks_that_the_first_release_stored_with_an_answer_are_the_teachers() {
    let mut problem = department();
    problem["teachers"][0]["answer"] = json!({ "time": "2026-10-01T09:00:00+09:00" });
    let later = merged(&problem, &answer("a", 0, &[0], json!([["algebra", []]])));
    assert_eq!((&later["teachers"][0]["forbidden"], later["courses"][0].get("wishes")), (&json!([[0, 0]]), None));
    let next = with(&problem, |options| options.next_year = true);
    assert_eq!(next["teachers"][0].get("forbidden"), None);
    assert_eq!(with(&next, |options| options.last_answers = true)["teachers"][0]["forbidden"], json!([[2, 0]]));
}

#[test]
fn a_new_year_resets_the_answers_and_lets_last_years_stand_in() {
    let codes = [answer("a", 0, &[0], json!([["algebra", [4]]])), answer("b", 0, &[1], json!([["lab", [3]]]))];
    let last = merged(&department(), &codes.concat());
    let next = with(&last, |options| options.next_year = true);
    assert_eq!((&next["id"], &next["name"]), (&json!("science-2028"), &json!("Science 2028")));
    assert_eq!((&next["courses"], &next["version"]), (&department()["courses"], &json!(2)));
    assert_eq!((&next["teachers"][0]["forbidden"], next["teachers"][0].get("answer")), (&json!([[2, 0]]), None));
    assert_eq!(faults(&[&next.to_string(), &codes[0]]), ["answer-for-other-timetable in 1, line 1"]);

    let started = with(&next, |options| options.last_answers = true);
    assert_eq!(started["courses"], last["courses"]);
    assert_eq!(started["teachers"][0]["forbidden"], last["teachers"][0]["forbidden"]);
    assert_eq!(started["teachers"][0].get("answer"), None, "they have still to answer");

    let mut payload = payload("a", -5, &[3], json!([["algebra", []]]));
    payload[2] = json!("science-2028");
    let answered = merged(&started, &encode(&payload));
    assert_eq!(answered["teachers"][0]["forbidden"], json!([[1, 0], [2, 0]]));
    assert_eq!(
        (&answered["courses"][0]["wishes"], answered["teachers"][0].get("lastAnswer")),
        (&json!([[0, 1]]), None)
    );
}

#[test]
fn a_workbook_keeps_last_years_answers() {
    let last = merged(&department(), &answer("a", 0, &[0], json!([["algebra", [4]]])));
    let next = read(&[&with(&last, |options| options.next_year = true).to_string()]).problem;
    let bytes = komawari::write_file("xlsx", &next, None, &Default::default()).unwrap();
    let back = komawari::read_files(&[komawari::InputFile::new("", &bytes)], &Default::default()).unwrap();
    assert_eq!(back.problem, next);
}
