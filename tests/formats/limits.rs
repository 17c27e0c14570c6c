//! Small files that ask for a great deal.

use std::io::{Cursor, Write};

use komawari::{InputFile, Lang, Placement, Problem, ReadOptions, Timetable, evaluate, read_files};
use serde_json::{Value, json};

use super::{INSTANCE, faults, read};

const SCHOOL: &str = include_str!("../fixtures/school.fet");

fn ids(count: usize) -> Vec<String> {
    (0..count).map(|nth| nth.to_string()).collect()
}

fn items(count: usize) -> Vec<Value> {
    ids(count).into_iter().map(|id| json!({ "id": id })).collect()
}

/// A problem on the largest week.
fn problem(mut parts: Value) -> String {
    (parts["version"], parts["days"], parts["periods"]) = (json!(1), json!(ids(240)), json!(ids(6)));
    parts.to_string()
}

fn assert_too_many(text: &str, what: &str) {
    let errors = Problem::from_json(text).unwrap_err().to_string();
    assert!(errors.contains(what) && errors.ends_with("[too-many]"), "{errors}");
}

#[test]
fn json_values_are_counted_before_they_are_built() {
    let list = format!("[{}0],", "{},".repeat(170_000));
    assert_too_many(&format!("[{}0]", list.repeat(10)), "JSON values");
    assert_too_many(&format!("[\n[{}0]]", "[0,0],".repeat(500_000)), "line 2: There are more than 500000 items");
    let note = format!("\\\"{}", "{".repeat(2_000_001));
    read(&[&problem(json!({ "courses": [], "note": note }))]);
}

#[test]
fn sizes_that_multiply_are_refused() {
    let crowd = json!([{ "id": "c", "meetings": 50_000, "groups": ids(500) }]);
    assert_too_many(&problem(json!({ "groups": items(500), "courses": crowd })), "links");

    let rules = vec![json!({ "kind": "noIsolated", "teachers": ids(100) }); 20];
    let weeks = json!({ "terms": ids(64), "teachers": items(100), "courses": [], "rules": rules });
    assert_too_many(&problem(weeks), "links");

    let rules = json!([{ "kind": "notOverlapping", "courses": ["c"] }]);
    assert_too_many(&problem(json!({ "courses": [{ "id": "c", "meetings": 50_000 }], "rules": rules })), "comparisons");

    let rules = json!([{ "kind": "ordered", "courses": ids(3_000) }]);
    assert_too_many(&problem(json!({ "courses": items(3_000), "rules": rules })), "comparisons");

    let courses: Vec<_> = ids(200).into_iter().map(|id| json!({ "id": id, "teachers": ids(200) })).collect();
    assert_too_many(&problem(json!({ "teachers": items(200), "courses": courses })), "cells");
}

#[test]
fn a_timetable_cannot_multiply_a_small_problem() {
    let text = problem(json!({ "groups": items(500), "courses": [{ "id": "c", "groups": ids(500) }] }));
    let timetable = Timetable::from(vec![Placement::new("c", 0, 0, None); 50_000]);
    let errors = evaluate(&Problem::from_json(&text).unwrap(), &timetable, Lang::En).unwrap_err();
    assert_eq!(errors.notices()[0].code(), "too-many");
}

#[test]
fn a_long_id_is_refused_before_it_is_copied() {
    let long = "x".repeat(1_001);
    read(&[&problem(json!({ "courses": [{ "id": long[1..] }] }))]);
    let texts = [
        problem(json!({ "courses": [{ "id": long }] })),
        json!({ "version": 1, "days": [long], "periods": ["1"], "courses": [] }).to_string(),
        INSTANCE.replacen("CURRICULA:\n", &format!("CURRICULA:\n{long}"), 1),
        SCHOOL.replacen("<Name>", &format!("<Name>{long}"), 1),
        format!("Course,Teacher\nAlgebra,{long}\n"),
    ];
    for text in texts {
        let faults = faults(&[&text]);
        assert!(faults[0].starts_with("long-id in 0"), "{faults:?}");
    }
}

#[test]
fn a_section_cannot_run_on_for_ever() {
    let endless = INSTANCE.replacen("ROOMS:\n", &format!("ROOMS:\n{}", "r\n".repeat(1_000_001)), 1);
    assert!(faults(&[&endless])[0].starts_with("too-many in 0, line"));
}

#[test]
fn answers_are_counted_before_their_weeks_are_filled() {
    let days = ["Mon".to_owned(), "Tue".to_owned()].into_iter().chain(ids(238)).collect::<Vec<_>>();
    let problem = json!({ "version": 1, "days": days, "periods": ids(6), "teachers": [{ "id": "A" }], "courses": [] });
    let grid = format!("Teacher,Mon 1,Mon 2,Tue 1,Tue 2\n{}", "A,×,×,○,○\n".repeat(7_000));
    assert_eq!(faults(&[&problem.to_string(), &grid]), ["too-many in 1"]);
}

#[test]
fn only_the_first_wrong_names_get_a_suggestion() {
    let courses: Vec<_> = ids(60).into_iter().map(|id| json!({ "id": id, "teachers": ["Tanak"] })).collect();
    let errors = Problem::from_json(&problem(json!({ "teachers": [{ "id": "Tanaka" }], "courses": courses })));
    let errors = errors.unwrap_err().to_string();
    assert_eq!((errors.lines().count(), errors.matches("Tanaka").count()), (60, 50));
}

fn zipped_fault(entries: &[(&str, &str)]) -> String {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content.as_bytes()).unwrap();
    }
    let bytes = archive.finish().unwrap().into_inner();
    read_files(&[InputFile::new("0", &bytes)], &ReadOptions::default()).unwrap_err().to_string()
}

#[test]
fn a_promise_of_strings_sets_no_memory_aside_wherever_it_stands() {
    for before in [String::new(), format!("<!--{}-->", " ".repeat(5_000)), "<!-- uniqueCount='1' -->".to_owned()] {
        let strings = format!("{before}<sst uniqueCount=\"99999999999999\"></sst>");
        let fault = zipped_fault(&[("xl/workbook.xml", "<workbook/>"), ("xl/sharedStrings.xml", &strings)]);
        assert!(fault.contains("[empty-file]"), "{fault}");
    }
}

#[test]
fn spaces_count_as_text_while_they_expand() {
    let unclosed = format!("<table><table-cell><p>{}", "<s c='100'/>".repeat(1_000_001));
    assert!(zipped_fault(&[("content.xml", &unclosed)]).ends_with("[too-many-cells]"));
}

/// The fault of a workbook whose sheets are all these rows.
fn workbook_fault(sheets: usize, rows: &str) -> String {
    let related = |kind: &str, target: &str| {
        let kind = format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!("<Relationships><Relationship Id='r' Type='{kind}' Target='{target}'/></Relationships>")
    };
    let sheets: String = ids(sheets).iter().map(|name| format!("<sheet name='{name}' r:id='r'/>")).collect();
    zipped_fault(&[
        ("_rels/.rels", &related("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", &format!("<workbook><sheets>{sheets}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels", &related("worksheet", "worksheets/sheet.xml")),
        ("xl/worksheets/sheet.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ])
}

#[test]
fn sheets_cannot_share_their_cells() {
    let fault = workbook_fault(2, "<row><c><v>1</v></c></row>");
    assert!(fault.contains("(1)") && fault.ends_with("[damaged-workbook]"), "{fault}");
}

#[test]
fn a_formula_without_its_value_is_no_blank() {
    let text = |text| format!("<c t='inlineStr'><is><t>{text}</t></is></c>");
    let (head, blank) = (text("Course") + &text("Teacher"), "<c t='str'><f>X1</f><v></v></c>");
    let rows = format!("<row>{head}</row><row>{}{blank}</row><row>{}<c><f>X1</f><v/></c></row>", text("A"), text("B"));
    let fault = workbook_fault(1, &rows);
    assert!(fault.starts_with("0, sheet 0, row 3, column B: This cell's formula was saved without"), "{fault}");
}

#[test]
fn cells_and_courses_are_counted_as_they_come() {
    assert_eq!(faults(&[&format!("Course,Note\n{}", "a,".repeat(3_000_000))]), ["too-many-cells in 0"]);
    assert_eq!(faults(&[&format!("Course\n{}", ids(50_002).join("\n"))]), ["too-many in 0, row 50002"]);
}
