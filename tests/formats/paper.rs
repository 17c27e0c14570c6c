use komawari::ReadOptions;
use serde_json::{Value, json, to_value};

use crate::{PAPER_FORM, PAPER_JSON, faults, read, read_with};

fn problem(text: &str) -> Value {
    to_value(read(&[text]).problem).unwrap()
}

#[test]
fn the_papers_example_equals_its_problem_file() {
    let mut expected = problem(PAPER_JSON);
    expected.as_object_mut().unwrap().remove("name");
    assert_eq!(problem(PAPER_FORM), expected);
}

#[test]
fn separators_and_comments_make_no_difference() {
    for separator in ["\t", ",", "; ", "\u{3000}", "   "] {
        let text = format!("# teacher course period day\r\r{}", PAPER_FORM.replace(' ', separator).replace('\n', "\r"));
        assert_eq!(problem(&text), problem(PAPER_FORM));
    }
}

#[test]
fn the_wishes_give_the_shape() {
    let two_days = problem("A 1 1 0  0 0 1 0 0 0");
    assert_eq!((&two_days["days"], &two_days["periods"]), (&json!(["Mon", "Tue"]), &json!(["1", "2", "3"])));
    assert_eq!(problem("A 1 1 0  0 0 0 1 0 0")["days"], json!(["Mon", "Tue", "Wed"]));
}

#[test]
fn an_open_shape_is_asked_for_and_not_guessed() {
    let open = "A 1 0 1  0 1 0 0 0 2";
    assert_eq!(faults(&[open]), ["open-shape in 0"]);
    let mut options = ReadOptions::default();
    options.periods = Some(2);
    let problem = to_value(read_with(&options, &[open]).unwrap().problem).unwrap();
    assert_eq!(problem["teachers"][0]["forbidden"], json!([[2, 1]]));
    options.days = Some(2);
    assert_eq!(read_with(&options, &[open]).unwrap_err().notices()[0].code(), "wrong-shape");
}

#[test]
fn a_slot_that_only_some_of_a_teachers_rows_forbid_binds_those_courses() {
    let problem = problem("A 1 1 0  2 2 1 0\nA 2 1 1  2 0 0 1");
    assert_eq!(problem["teachers"][0]["forbidden"], json!([[0, 0]]));
    assert_eq!(problem["courses"][0]["forbidden"], json!([[1, 0]]));
    assert_eq!(problem["courses"][1]["forbidden"], Value::Null);
}

#[test]
fn each_bad_row_is_reported_on_its_line() {
    let text = "A 1 1 0 0 0 1 0\nA 2 1 0 0 0 1\nA 3 1 0 0 3 1 0\nA 1 1 0 0 0 1 0\nA 5\nA,6,1,0,0,,1,0";
    let codes = ["uneven-row", "out-of-range", "duplicate-id", "short-row", "not-a-number"];
    let expected: Vec<_> = codes.iter().zip(2..).map(|(code, line)| format!("{code} in 0, line {line}")).collect();
    assert_eq!(faults(&[text]), expected);
    assert_eq!(faults(&[&PAPER_FORM.replace("2 2 1 1 ", "2 2 0 1 ")]), ["wish-mismatch in 0, line 5"]);
}
