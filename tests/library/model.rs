use komawari::{Errors, Lang, Problem};
use serde_json::{Value, json};

use crate::{fixture, listed, problem, week_with};

fn errors(keys: Value) -> Errors {
    Problem::from_json(&week_with(keys)).unwrap_err()
}

#[test]
fn every_error_comes_at_once_with_its_place_and_a_remedy() {
    let errors = errors(json!({
        "breaksAfter": [7],
        "teachers": [{ "id": "a", "forbidden": [[2, 0]] }, { "id": "a", "weight": -1 }],
        "courses": [{ "id": "x", "teachers": ["nobody"], "meetings": "two" }, { "duration": 1.5 }],
        "rules": [{ "kind": "maxDays", "teachers": ["a"] }],
    }));
    let expected = [
        "breaksAfter[0] break-outside-day",
        "courses[0].meetings wrong-type",
        "courses[0].teachers[0] unknown-id",
        "courses[1].duration wrong-type",
        "courses[1].id missing-key",
        "rules[0].value rule-needs-value",
        "teachers[0].forbidden[0] slot-outside-week",
        "teachers[1].id duplicate-id",
        "teachers[1].weight out-of-range",
    ];
    assert_eq!(listed(&errors), expected);
    for notice in errors.notices() {
        let (english, japanese) = (notice.worded(Lang::En), notice.worded(Lang::Ja));
        assert_ne!(english.message, japanese.message);
        let texts = [english.message, english.remedy, japanese.message, japanese.remedy];
        assert!(texts.iter().all(|text| !text.is_empty() && !text.contains('{')), "{texts:?}");
    }
}

#[test]
fn a_slip_of_the_pen_gets_a_suggestion() {
    let id = errors(json!({ "teachers": [{ "id": "tanaka" }], "courses": [{ "id": "x", "teachers": ["tanka"] }] }));
    assert!(id.to_string().contains("Did you mean \"tanaka\"?"), "{id}");
    let kind = errors(json!({ "rules": [{ "kind": "maxDay" }] }));
    assert!(kind.to_string().contains("Did you mean \"maxDays\"?"), "{kind}");

    let (_, warnings) = Problem::read_json(&week_with(json!({ "courses": [{ "id": "x", "meeting": 2 }] }))).unwrap();
    let [warning] = &warnings[..] else { panic!("{warnings:?}") };
    assert_eq!(warning.place().path.as_deref(), Some("courses[0].meeting"));
    assert!(warning.worded(Lang::En).message.contains("Did you mean \"meetings\"?"));
}

#[test]
fn broken_json_is_placed_by_its_line() {
    for (text, code) in [("{\n\"days\": [,]}", "bad-json"), ("{\"days\": [],\n\"days\": []}", "duplicate-key")] {
        let errors = Problem::from_json(text).unwrap_err();
        assert_eq!((errors.notices()[0].code(), errors.notices()[0].place().line), (code, Some(2)));
    }
    assert_eq!(listed(&Problem::from_json(&"[".repeat(100_000)).unwrap_err()), ["- bad-json"]);
}

#[test]
fn limits_are_refused_before_memory_is_taken() {
    assert_eq!(listed(&errors(json!({ "periods": (0..65).collect::<Value>() }))), ["periods too-many"]);
    assert_eq!(listed(&errors(json!({ "courses": [{ "id": "x", "meetings": 1_000_000 }] }))), ["courses too-many"]);
    let flood = errors(json!({ "courses": vec![json!({}); 5_000] }));
    assert_eq!((flood.notices().len(), flood.notices()[1_000].code()), (1_001, "more-notices"));
}

#[test]
fn a_group_cannot_include_itself() {
    let errors = errors(json!({ "groups": [{ "id": "a", "includes": ["b"] }, { "id": "b", "includes": ["a"] }] }));
    assert_eq!(errors.notices().iter().map(|notice| notice.code()).collect::<Vec<_>>(), ["group-cycle"]);
}

#[test]
fn a_newer_version_is_the_only_error() {
    assert_eq!(listed(&errors(json!({ "version": 4, "courses": "another shape" }))), ["version newer-version"]);
}

#[test]
fn a_problem_survives_json() {
    let annotated = problem(json!({
        "id": "2027", "name": "文学部", "terms": ["Q1"], "forbidden": [[1, 2, "Q1"]],
        "rooms": [{ "id": "r", "capacity": 0 }],
        "courses": [{ "id": "x", "meetings": 0, "needsRoom": false, "note": "\"<&>\"", "extra": { "credits": "2" } }],
        "satisfaction": { "fairness": 0.1 },
    }));
    assert_eq!(json!(annotated)["courses"][0]["extra"], json!({ "credits": "2" }));
    for problem in [annotated, fixture("faculty-rules")] {
        assert_eq!(Problem::read_json(&json!(problem).to_string()).unwrap(), (problem, Vec::new()));
    }
}
