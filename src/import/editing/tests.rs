use serde_json::{Value, json};

use super::*;
use crate::{Lang, Problem};

fn problem() -> Problem {
    let problem = json!({
        "version": 3, "days": ["Mon", "Tue"], "periods": ["1", "2", "3"], "terms": ["Q1", "Q2", "Q3"],
        "teachers": [{"id": "t1", "name": "髙橋 一"}, {"id": "t2", "name": "Lee"}, {"id": "t3", "name": "Lee"}, {"id": "A; B"},
            {"id": "Ito"}, {"id": "Oda"}],
        "rooms": [{"id": "r1", "name": "Hall", "features": ["PC"]}], "patterns": [{"id": "p1", "name": "Twice", "days": [0, 1]}, {"id": "9:00"}],
        "courses": [{"id": "A-1", "name": "Art", "sectionOf": "A"}, {"id": "A-2", "name": "Art", "sectionOf": "A"}, {"id": "B", "name": "Botany"}]
    });
    Problem::from_json(&problem.to_string()).unwrap()
}

fn read(column: Value, text: &str) -> Value {
    let cells = [Typed { text: text.to_owned(), duration: Some(2) }];
    let column: Column = serde_json::from_value(column).unwrap();
    json!(read_column(&problem(), &column, &cells, Lang::En))
}

#[test]
fn cells_are_read_as_sheets_are() {
    let cases = [
        ("count", "４０名", json!(40)),
        ("meetings", "集中", json!(0)),
        ("minutes", "９０分", json!(90)),
        ("times", "9:00、１３：３０; 09:00", json!(["09:00", "13:30"])),
        ("pins", "内訳２：Tue 2", json!([{"day": 1, "period": 1, "part": 1}])),
        ("strength", "必須", Value::Null),
        ("slots", "火２、Mon 1 (Q2)", json!([[1, 1], [0, 0, "Q2"]])),
        ("pins", "Mon 1-2 @ hall; Tue 2", json!([{"day": 0, "period": 0, "room": "r1"}, {"day": 1, "period": 1}])),
        ("days", "月火", json!([0, 1])),
        ("period", "２限", json!(1)),
        ("period", "", Value::Null),
        ("patterns", "twice、9:00", json!(["p1", "9:00"])),
        ("patternCosts", "Twice＝２点", json!({"p1": 2.0})),
        ("roomCosts", "", Value::Null),
        ("requests", "art, Botany", json!(["A", "B"])),
        ("pins", "パターンTwice：月1", json!([{"day": 0, "period": 0, "pattern": "p1"}])),
        ("terms", "前期", json!(["Q1", "Q2"])),
        ("terms", "通年", json!([])),
        ("terms", "", json!([])),
        ("features", "ｐｃ・sink", json!(["PC", "sink"])),
        ("teachers", "髙橋一、未定", json!(["t1"])),
        ("teachers", "Ito, Oda; t2", json!(["Ito", "Oda", "t2"])),
        ("teachers", "all", json!(["t1", "t2", "t3", "A; B", "Ito", "Oda"])),
    ];
    for (holds, text, value) in cases {
        assert_eq!(read(json!({"holds": holds}), text)["cells"], json!([{"value": value}]), "{text}");
    }
}

#[test]
fn a_bad_cell_is_refused_with_its_cause() {
    let cases = [
        ("text", "#N/A", "failed-formula"),
        ("times", "9:00; noon", "not-a-start"),
        ("share", "2", "out-of-range"),
        ("slots", "Fri 1", "outside-week"),
        ("pins", "Mon 1 (Q1)", "pin-in-term"),
        ("days", "Mon 1", "not-days"),
        ("period", "1-2", "bad-period"),
        ("roomCosts", "Hall", "not-a-cost"),
        ("roomCosts", "Hall = 1, hall = 2", "not-a-cost"),
        ("roomCosts", "Annex = 1", "unknown-id"),
        ("requests", "Zoology", "unknown-id"),
        ("terms", "Summer", "unknown-id"),
        ("teachers", "Lee", "ambiguous-name"),
        ("teachers", "Nobody Else", "unknown-id"),
        ("rooms", "Online", "not-a-room"),
    ];
    for (holds, text, code) in cases {
        assert_eq!(read(json!({"holds": holds}), text)["cells"][0]["error"]["code"], code, "{text}");
    }
}

#[test]
fn a_new_name_is_added_once_and_a_near_miss_is_asked_about() {
    let read = |near, text| read(json!({"holds": "teachers", "adds": true, "nearMiss": near}), text);
    assert_eq!(read("ask", "Kim; ｋｉｍ"), json!({"cells": [{"value": ["Kim"]}], "added": ["Kim"]}));
    assert_eq!(read("ask", "高橋一")["cells"], json!([{"doubt": {"name": "高橋一", "other": "髙橋 一"}}]));
    assert_eq!(read("same", "高橋一")["cells"], json!([{"value": ["t1"]}]));
    assert_eq!(read("new", "高橋一")["added"], json!(["高橋一"]));
}

#[test]
fn what_is_written_reads_back() {
    let cases = [
        ("teachers", json!(["t3", "A; B", "t1"])),
        ("slots", json!([[0, 0], [0, 1], [1, 2, "Q3"]])),
        ("pins", json!([{"day": 1, "period": 0, "room": "r1"}, {"day": 0, "period": 0, "part": 0}])),
        ("features", json!(["A・B", "pc, 2"])),
        ("terms", json!(["Q1", "Q3"])),
        ("days", json!([0, 1])),
        ("period", json!(2)),
        ("patternCosts", json!({"9:00": 0.5, "p1": 3.0})),
        ("pins", json!([{"day": 1, "period": 0, "room": "r1", "pattern": "9:00"}])),
    ];
    for (holds, value) in cases {
        let values = [value.clone()];
        let text = write_column(&problem(), serde_json::from_value(json!(holds)).unwrap(), &values).remove(0);
        assert_eq!(read(json!({"holds": holds}), &text)["cells"], json!([{"value": value}]), "{text}");
    }
}

#[test]
fn a_pasted_block_keeps_its_blanks_and_its_quotation_marks() {
    let cases = [
        ("a\t\r\n\r\n\t\"b\nc\"\r\n", json!([["a", ""], [""], ["", "b\nc"]])),
        ("1, 2\n\n", json!([["1, 2"], [""]])),
        ("\"A\" Hall\t12\"\n\"open\nnext", json!([["\"A\" Hall", "12\""], ["\"open"], ["next"]])),
    ];
    for (text, rows) in cases {
        assert_eq!(json!(split_cells(text).rows), rows, "{text}");
    }
    assert!(split_cells("科目名\t担当教員\n代数\t佐藤").has_headings);
    assert!(!split_cells("代数\t佐藤\n幾何\t鈴木").has_headings);
}

#[test]
fn copied_cells_stay_text_and_paste_back() {
    let rows = [["=1+1", "\"Lee, Ann\"; Bo"], ["a\nb", ""]].map(|row| row.map(str::to_owned).to_vec());
    let text = join_cells(&rows);
    assert!(text.starts_with("'=1+1\t"));
    assert_eq!(split_cells(&text).rows, rows);
}

#[test]
fn by_the_clock_a_time_is_its_period_and_a_range_is_all_that_it_touches() {
    let periods = ["08:00", "09:30", "11:00", "13:00"];
    let problem = json!({ "version": 2, "clock": true, "days": ["Mon"], "periods": periods, "courses": [] });
    let problem = Problem::from_json(&problem.to_string()).unwrap();
    let column: Column = serde_json::from_value(json!({"holds": "slots"})).unwrap();
    let read = |text: &str| {
        let cells = [Typed { text: text.to_owned(), duration: None }];
        json!(read_column(&problem, &column, &cells, Lang::En))["cells"][0].take()
    };
    let cases: [(&str, &[u32]); 5] = [
        ("Mon 9:30", &[1]),
        ("Mon 9:45, 13:00", &[1, 3]),
        ("Mon 8:00-11:00", &[0, 1]),
        ("月９：００〜１１：１０", &[0, 1, 2]),
        ("Mon 7:00 - 24:00", &[0, 1, 2, 3]),
    ];
    for (text, periods) in cases {
        let slots: Value = periods.iter().map(|period| json!([0, period])).collect();
        assert_eq!(read(text)["value"], slots, "{text}");
    }
    for text in ["Mon 7:00", "Mon 1:00-3:00", "Mon 11:00-9:30"] {
        assert!(read(text)["error"].is_object(), "{text}");
    }
    assert_eq!(write_column(&problem, column.holds, &[json!([[0, 0], [0, 1]])]), ["Mon 08:00-11:00"]);
}
