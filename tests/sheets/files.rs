//! File formats, and files past the limits. `fixtures/sheets/make.py` made the workbooks.

use komawari::ReadOptions;
use serde_json::json;

use crate::{attempt, faults, fixture, read};

const WORKBOOKS: [&str; 3] = ["xlsx", "xls", "ods"];

#[test]
fn a_workbook_reads_the_same_in_each_format() {
    for format in WORKBOOKS {
        let office = read(&[fixture(&format!("office.{format}"))]);
        assert_eq!(office.each("courses", "id"), json!(["101", "102"]), "{format}");
        assert_eq!(office.each("courses", "teachers"), json!([["教員　Ａ"], ["教員　Ａ"]]), "{format}");
        assert_eq!(office.each("courses", "students"), json!([40, 25]), "{format}");
        assert_eq!(office.each("courses", "extra"), json!([{ "単位数": "2.5" }, { "単位数": "2" }]), "{format}");
        assert_eq!(
            office.each("courses", "note"),
            json!(["レポート & <exam> ".repeat(700).trim(), "two\nlines"]),
            "{format}"
        );
        assert_eq!(office.problem["rooms"], json!([{ "id": "101", "capacity": 120 }]), "{format}");
        assert_eq!(office.warnings, ["sheet-passed-over in 0, sheet メモ", "carried-columns in 0, sheet 科目, row 3"]);
    }
}

#[test]
fn a_range_that_became_a_date_is_called_so() {
    for format in WORKBOOKS {
        let errors = faults(&[fixture(&format!("dated.{format}"))]);
        assert_eq!(errors, ["turned-into-date in 0, sheet Sheet1, row 2, column C"], "{format}");
    }
}

#[test]
fn any_usual_separator_will_do() {
    let list = "Course,Teacher,Students,Meetings\nAlgebra,Ann,40,1\n";
    let expected = read(&[list]).problem;
    for text in [
        list.replace(',', "\t"),
        list.replace(',', ";"),
        list.replace(',', "|"),
        format!("sep=^\r\n{}", list.replace(',', "^")),
    ] {
        assert_eq!(read(&[&text]).problem, expected, "{text}");
    }
    let commas = read(&["Course;Wish\nA;Mon 1, Tue 2, Wed 3\nB;Mon 1, Tue 2, Wed 4"]);
    assert_eq!(commas.each("courses", "id"), json!(["A", "B"]));
}

#[test]
fn a_stray_quote_cannot_swallow_rows() {
    assert_eq!(faults(&["Course,Teacher\nA,\"Ann\nB,Bo\n"]), ["open-quote in 0, row 2"]);
    assert_eq!(faults(&["Course,Teacher\nA,\"Ann\nB,\"Bo\"\n"]), ["open-quote in 0, row 2"]);
}

#[test]
fn what_is_past_the_limits_is_refused() {
    assert_eq!(faults(&[fixture("expands.xlsx")]), ["workbook-too-large in 0"]);
    assert_eq!(faults(&[fixture("far.xlsx")]), ["far-cell in 0, sheet Sheet, row 1048576, column XFD"]);
    assert_eq!(faults(&[fixture("repeats.ods")]), ["too-many-cells in 0, sheet Sheet1"]);
}

#[test]
fn no_cut_or_changed_file_panics() {
    for name in ["dated.xls", "dated.ods", "last-year.csv", "courses-en.csv"] {
        let bytes = fixture(name);
        for at in 0..bytes.len() {
            for new in [&[0xff][..], b"\0", b"\"", b"9"] {
                let changed = [&bytes[..at], new, &bytes[at + 1..]].concat();
                if let Err(errors) = attempt(&ReadOptions::default(), &[changed]) {
                    assert_eq!(errors.notices()[0].place().file.as_deref(), Some("0"), "{name} at {at}");
                }
            }
            assert!(attempt(&ReadOptions::default(), &[&bytes[..at]]).is_err() || !name.ends_with("ods"));
        }
    }
}
