//! What version 3 wrote, every release reads whole. The fixtures are never edited.

use komawari::{InputFile, Lang, Problem, ReadOptions, Reading, evaluate, read_files, write_file};
use serde_json::{Value, json};

const RESULT: &str = include_str!("../fixtures/v3/result.json");

fn read(names: &[&str]) -> Reading {
    let contents: Vec<_> =
        names.iter().map(|name| std::fs::read(format!("tests/fixtures/v3/{name}")).unwrap()).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    read_files(&files, &ReadOptions::default()).unwrap()
}

#[test]
fn each_file_opens_whole() {
    let problem = Problem::from_json(include_str!("../fixtures/v3/problem.json")).unwrap();
    let result: Value = serde_json::from_str(RESULT).unwrap();
    let whole = json!({ "placements": result["placements"], "classLists": result["classLists"] });
    for names in [&["problem.json", "result.json"][..], &["project.json"], &["workbook.xlsx", "result.json"]] {
        let reading = read(names);
        assert_eq!((&reading.problem, json!(reading.timetable), reading.warnings), (&problem, whole.clone(), vec![]));
    }
}

#[test]
fn the_result_scores_as_it_did() {
    let (reading, result) = (read(&["project.json"]), serde_json::from_str::<Value>(RESULT).unwrap());
    let evaluation = evaluate(&reading.problem, &reading.timetable.unwrap(), Lang::En).unwrap();
    assert!(evaluation.feasible);
    assert!((evaluation.score - result["score"].as_f64().unwrap()).abs() < 1e-12);
    assert_eq!(json!(evaluation.penalty), result["penalty"]);
}

#[test]
fn a_problem_is_saved_with_its_class_lists() {
    let first = read(&["project.json"]);
    let saved = write_file("json", &first.problem, first.timetable.as_ref(), &Default::default()).unwrap();
    let again = crate::read(&[&String::from_utf8(saved).unwrap()]);
    assert_eq!((again.problem, again.timetable, again.warnings), (first.problem, first.timetable, vec![]));
}
