use komawari::{Errors, Evaluation, Lang, Placement, evaluate};
use serde_json::{Value, json};

use crate::{listed, problem};

/// Each meeting is a course, a day, a period and a room, if not empty.
fn judge(keys: Value, meetings: &[(&str, u32, u32, &str)]) -> Result<Evaluation, Errors> {
    let placements = meetings.iter().map(|&(course, day, period, room)| {
        Placement::new(course, day, period, (!room.is_empty()).then(|| room.to_owned()))
    });
    evaluate(&problem(keys), &placements.collect::<Vec<_>>().into(), Lang::En)
}

#[test]
fn the_score_follows_its_formula() {
    let keys = json!({
        "teachers": [{ "id": "a", "weight": 3, "avoid": [[1, 1]] }, { "id": "b" }],
        "courses": [{ "id": "x", "teachers": ["a"], "wishes": [[0, 0]] }, { "id": "y", "teachers": ["b"] }],
        "rules": [{ "kind": "notOverlapping", "courses": ["x", "y"], "weight": 10 }],
    });
    let verdict = judge(keys, &[("x", 1, 1, ""), ("y", 1, 1, "")]).unwrap();
    // A day, a period and an avoided slot cost teacher a 80 points.
    let loss = 0.5 * 0.8 + 0.5 * 0.8 * 0.8;
    assert!((verdict.score - (1.0 - loss * 3.0 / 4.0 - 10.0 / 200.0)).abs() < 1e-12);
    assert_eq!((verdict.feasible, verdict.penalty, verdict.points), (true, 10.0, vec![Some(20.0), Some(100.0)]));
    let [soft] = &verdict.violations[..] else { panic!() };
    assert_eq!((soft.code, soft.hard, soft.rule), ("notOverlapping", false, Some(0)));
}

#[test]
fn a_clash_names_its_courses_people_and_slot() {
    let keys = |term| {
        json!({
            "terms": ["Q1", "Q2"],
            "groups": [{ "id": "year", "includes": ["half"] }, { "id": "half" }],
            "courses": [
                { "id": "x", "groups": ["year"], "duration": 2, "terms": ["Q1"] },
                { "id": "y", "groups": ["half"], "terms": [term] },
            ],
        })
    };
    let meetings = [("x", 0, 0, ""), ("y", 0, 1, "")];
    assert!(judge(keys("Q2"), &meetings).unwrap().feasible);
    let [clash] = &judge(keys("Q1"), &meetings).unwrap().violations[..] else { panic!() };
    assert_eq!((clash.code, clash.hard), ("clash", true));
    assert_eq!(clash.involved.courses, ["x", "y"]);
    assert_eq!(clash.involved.groups, ["half"]);
    assert!(clash.slots.contains(&(0, 1)));
}

#[test]
fn each_always_hard_rule_has_its_code() {
    let rooms = json!([{ "id": "r", "capacity": 10, "forbidden": [[1, 2]] }, { "id": "s" }]);
    let cases = [
        (json!({ "id": "x" }), vec![("x", 2, 0, "r")], "outside-week"),
        (json!({ "id": "x", "duration": 2 }), vec![("x", 0, 1, "r")], "does-not-fit"),
        (json!({ "id": "x", "forbidden": [[0, 0]] }), vec![("x", 0, 0, "r")], "forbidden-slot"),
        (json!({ "id": "x" }), vec![("x", 0, 0, "")], "room-missing"),
        (json!({ "id": "x", "students": 11 }), vec![("x", 0, 0, "r")], "room-too-small"),
        (json!({ "id": "x", "rooms": ["s"] }), vec![("x", 0, 0, "r")], "room-unsuitable"),
        (json!({ "id": "x" }), vec![("x", 1, 2, "r")], "room-closed"),
        (json!({ "id": "x" }), vec![], "meeting-count"),
        (json!({ "id": "x", "meetings": 2 }), vec![("x", 0, 0, "r"), ("x", 0, 0, "s")], "course-clash"),
        (json!({ "id": "x", "pins": [{ "day": 0, "period": 0, "room": "s" }] }), vec![("x", 0, 0, "r")], "pin-left"),
    ];
    for (course, meetings, code) in cases {
        let verdict = judge(json!({ "breaksAfter": [1], "rooms": rooms, "courses": [course] }), &meetings).unwrap();
        assert_eq!((verdict.feasible, verdict.violations[0].code), (false, code));
    }
}

#[test]
fn a_course_or_room_that_the_problem_lacks_is_an_error() {
    let errors = judge(json!({ "courses": [{ "id": "x" }] }), &[("y", 0, 0, ""), ("x", 0, 0, "r")]).unwrap_err();
    assert_eq!(listed(&errors), ["placements[0].course unknown-id", "placements[1].room unknown-id"]);
}
