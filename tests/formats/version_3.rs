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

/// Each sheet's rows, with `|` between the cells.
fn typed(sheets: &[(&str, &str)]) -> Result<Reading, komawari::Errors> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, rows) in [("設定", "Komawari ブック|3\n曜日|月|火|水")].iter().chain(sheets) {
        let sheet = workbook.add_worksheet().set_name(*name).unwrap();
        sheet.write_row_matrix(0, 0, rows.lines().map(|row| row.split('|'))).unwrap();
    }
    read_files(&[InputFile::new("a", &workbook.save_to_buffer().unwrap())], &ReadOptions::default())
}

#[test]
fn the_sheets_are_read_as_a_clerk_types_them() {
    let courses = ("科目", "科目名|時間パターン|パターンの減点|履修科目名\n英語A|月水、火|火＝５、月水＝1|英語\n代数");
    let patterns = ("時間パターン", "パターン|曜日|時限\n月水|月水|１限\n火|火");
    let students = ("学生", "2027年度\n学籍番号|氏名|履修科目1|履修科目2\n1|学生一|英語|代数\n2||英語、代数\n1||英語");
    let problem = json!(typed(&[courses, patterns, students]).unwrap().problem);
    assert_eq!(
        problem["patterns"],
        json!([{ "id": "月水", "days": [0, 2], "period": 0 }, { "id": "火", "days": [1] }])
    );
    assert_eq!(problem["courses"][0]["patternCosts"], json!({ "月水": 1.0, "火": 5.0 }));
    let wanted = ["英語", "代数"];
    assert_eq!(
        problem["students"],
        json!([{ "id": "1", "name": "学生一", "courses": wanted }, { "id": "2", "courses": wanted }])
    );

    let errors = typed(&[courses, patterns, ("学生", "学籍番号|履修科目\n1|英後\n|英語")]).unwrap_err();
    let faults: Vec<_> =
        errors.notices().iter().map(|error| format!("{} in {}", error.code(), error.place())).collect();
    assert_eq!(
        faults,
        ["unknown-id in a, sheet 学生, row 2, column B", "missing-cell in a, sheet 学生, row 3, column A"]
    );
}
