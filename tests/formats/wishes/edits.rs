//! Answers to a form that went out before the problem was edited.

use super::form::questions;
use super::*;
use crate::{faults, read};

#[test]
fn marks_follow_their_labels_when_the_week_changes() {
    let problem = edited(|problem| {
        problem["days"] = json!(["火", "水", "木"]);
        problem["periods"] = json!(["0", "1", "2", "3"]);
    });
    let reading = read(&[&problem, &answer("a", 0, &[0, 3], json!([["algebra", [7]]]))]);
    // Thursday was not asked about, so the × that it had stays.
    assert_eq!(saved(&reading)["teachers"][0]["forbidden"], json!([[0, 1], [2, 0]]));
    assert_eq!(saved(&reading)["courses"][0]["wishes"], json!([[1, 2]]));
    assert_eq!(warnings(&reading), ["answer-slots-gone", "answer-week-edited"]);
}

#[test]
fn a_course_that_changed_hands_keeps_its_wishes() {
    let problem = edited(|problem| {
        problem["courses"][0]["teachers"] = json!(["b"]);
        problem["courses"][2]["teachers"] = json!(["a"]);
    });
    let reading = read(&[&problem, &answer("a", 0, &[], json!([["algebra", [7]]]))]);
    assert_eq!(saved(&reading)["courses"][0]["wishes"], json!([[0, 1]]));
    assert_eq!(warnings(&reading), ["answer-courses-gone", "answer-courses-new"]);
}

#[test]
fn a_problem_without_an_id_knows_its_answers_by_name_and_content() {
    let without_id = |edit: &dyn Fn(&mut Value)| {
        edited(|problem| {
            problem["id"] = Value::Null;
            edit(problem);
        })
    };
    let mut payload = payload("a", 0, &[0], json!([["algebra", [4]]]));
    payload[2] = questions(&without_id(&|_| {}))["id"].take();
    let code = encode(&payload);
    let accepted = |edit: &dyn Fn(&mut Value)| warnings(&read(&[&without_id(edit), &code]));
    let refused = |edit: &dyn Fn(&mut Value)| faults(&[&without_id(edit), &code]).concat();

    assert_eq!(accepted(&|problem| problem["courses"][2]["wishes"] = json!([[0, 0]])), [""; 0]);
    assert_eq!(accepted(&|problem| problem["courses"][2]["id"] = json!("poetry")), ["answer-for-edited-timetable"]);
    let foreign = "answer-for-other-timetable in 1, line 1";
    assert_eq!(refused(&|problem| problem["name"] = json!("Science 2028")), foreign);
    assert_eq!(refused(&|problem| problem["id"] = json!("arts")), foreign);
    assert_eq!(refused(&|problem| problem["courses"][0]["id"] = json!("law")), foreign);
}
