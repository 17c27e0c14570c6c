//! Enrolments, sections, patterns, walks and the costs of rooms.

use komawari::{Lang, Options, Problem, Session, Solution, Status, Timetable, evaluate};
use serde_json::{Value, json};

use crate::{listed, problem, week_with};

fn solve(problem: &Problem, mut options: Value) -> Solution {
    (options["seed"], options["offspring"]) = (1.into(), 12.into());
    let mut session = Session::new(problem, &Options::from_json(&options.to_string()).unwrap()).unwrap();
    session.step(12);
    session.best()
}

/// Each violation's code and penalty, for placements of course, day, period and room.
fn violations(problem: &Problem, placements: &[(&str, u32, u32, &str)]) -> Vec<(&'static str, f64)> {
    let placements = placements.iter().map(|it| json!({ "course": it.0, "day": it.1, "period": it.2, "room": it.3 }));
    let timetable = Timetable::from_json(&json!({ "placements": placements.collect::<Value>() }).to_string()).unwrap();
    evaluate(problem, &timetable, Lang::En).unwrap().violations.iter().map(|it| (it.code, it.penalty)).collect()
}

fn pinned(id: &str, period: u32, more: Value) -> Value {
    let mut course = json!({ "id": id, "pins": [{ "day": 0, "period": period }] });
    course.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    course
}

/// Two labs in periods 1 and 2, and Art in the period given. Of three students, `a` takes Art too.
fn labs(art: u32, limit: u32) -> Problem {
    let lab = json!({ "sectionOf": "Lab", "limit": limit });
    problem(json!({
        "version": 3,
        "courses": [pinned("L1", 0, lab.clone()), pinned("L2", 1, lab), pinned("Art", art, json!({}))],
        "students": [{ "id": "a", "courses": ["Lab", "Art"] }, { "id": "b", "courses": ["Lab"] }, { "id": "c", "courses": ["Lab"] }],
    }))
}

fn section_of<'a>(solution: &'a Solution, student: &str) -> &'a str {
    &solution.class_lists.iter().find(|list| list.students.iter().any(|id| id == student)).unwrap().course
}

#[test]
fn a_student_is_put_in_the_section_that_does_not_clash() {
    for (art, section) in [(0, "L2"), (1, "L1")] {
        let best = solve(&labs(art, 2), json!({}));
        assert_eq!((best.status, best.penalty, section_of(&best, "a")), (Status::Solved, 0.0, section));
        assert!(best.class_lists.iter().all(|list| list.students.len() <= 2));
    }
}

#[test]
fn a_repair_keeps_students_in_their_sections_unless_a_move_gives_them_a_clash() {
    let mut before = solve(&labs(2, 3), json!({})).timetable();
    let lists = json!([{ "course": "L1", "students": ["b"] }, { "course": "L2", "students": ["a", "c"] }]);
    before.class_lists =
        Timetable::from_json(&json!({ "placements": [], "classLists": lists }).to_string()).unwrap().class_lists;
    assert_eq!(solve(&labs(2, 3), json!({ "from": before })).class_lists, before.class_lists);
    let after = solve(&labs(1, 3), json!({ "from": before }));
    assert_eq!(["a", "b", "c"].map(|student| section_of(&after, student)), ["L1", "L1", "L2"]);
}

#[test]
fn too_few_seats_are_proved_impossible() {
    let best = solve(&labs(2, 1), json!({}));
    assert_eq!((best.status, best.reasons[0].code), (Status::Impossible, "too-few-seats"));
    assert!(best.reasons[0].message.contains("3 students"), "{}", best.reasons[0].message);
}

#[test]
fn classic_declines_sections_by_name() {
    let errors = Session::new(&labs(0, 2), &Options::from_json(r#"{"strategy": "classic"}"#).unwrap()).err().unwrap();
    assert!(errors.to_string().contains("sectionOf"), "{errors}");
}

#[test]
fn a_walk_counts_for_teachers_and_students_unless_the_break_is_long_enough() {
    let keys = |calendar: Value| {
        json!({
            "version": 3, "calendar": calendar, "teachers": [{ "id": "t" }],
            "rooms": [{ "id": "n", "building": "North" }, { "id": "s", "building": "South" }],
            "travel": [{ "from": "South", "to": "North", "minutes": 15 }],
            "courses": [{ "id": "x", "teachers": ["t"] }, { "id": "y", "teachers": ["t"] }],
            "students": [{ "id": "1", "courses": ["x", "y"] }, { "id": "2", "courses": ["x", "y"] }],
        })
    };
    let (assumed, apart) = (problem(keys(Value::Null)), [("x", 0, 0, "n"), ("y", 0, 1, "s")]);
    assert_eq!(violations(&assumed, &apart), [("walk", 50.0), ("student-clash", 4.0)]);
    assert_eq!(violations(&assumed, &[("x", 0, 0, "n"), ("y", 0, 1, "n")]), []);
    let periods =
        [("09:00", "10:30"), ("10:45", "12:15"), ("13:00", "14:30")].map(|it| json!({ "start": it.0, "end": it.1 }));
    assert_eq!(violations(&problem(keys(json!({ "periods": periods }))), &apart), []);
}

#[test]
fn a_room_costs_what_is_stated_and_more_if_it_is_new_or_far_too_large() {
    let problem = problem(json!({
        "version": 3, "satisfaction": { "largeRoomWeight": 3 },
        "rooms": [{ "id": "hall", "capacity": 41 }, { "id": "usual", "capacity": 20 }],
        "courses": [{ "id": "x", "students": 10, "roomCosts": { "hall": 7 }, "lastRooms": ["usual"] }],
    }));
    assert_eq!(
        violations(&problem, &[("x", 0, 0, "hall")]),
        [("room-cost", 7.0), ("other-room", 10.0), ("large-room", 6.0)]
    );
    assert_eq!(solve(&problem, json!({})).placements[0].room.as_deref(), Some("usual"));
}

#[test]
fn a_class_with_patterns_is_one_meeting_worth_the_mean_of_its_days() {
    let problem = problem(json!({
        "version": 3, "teachers": [{ "id": "t", "wishes": [[0, 1]] }],
        "patterns": [{ "id": "twice", "days": [0, 1] }, { "id": "double", "days": [0], "duration": 2 }],
        "courses": [{ "id": "x", "teachers": ["t"], "patterns": ["twice", "double"], "patternCosts": { "double": 30 } }],
    }));
    let best = solve(&problem, json!({}));
    let placed: Vec<_> = best.placements.iter().map(|it| (it.day, it.period, it.pattern.as_deref())).collect();
    assert_eq!(placed, [(0, 1, Some("twice")), (1, 1, Some("twice"))]);
    assert_eq!((best.teachers[0].satisfaction, best.version), (0.9, 3));
    assert_eq!(violations(&problem, &[("x", 1, 0, "")]), [("not-a-pattern", 0.0)]);
}

#[test]
fn two_classes_that_choose_their_terms_share_a_slot() {
    let course = |id| json!({ "id": id, "teachers": ["t"], "patterns": ["spring", "autumn"] });
    let problem = problem(json!({
        "version": 3, "days": ["Mon"], "periods": ["1"], "terms": ["前期", "後期"], "teachers": [{ "id": "t" }],
        "patterns": [{ "id": "spring", "terms": ["前期"] }, { "id": "autumn", "terms": ["後期"] }],
        "courses": [course("x"), course("y")],
    }));
    let best = solve(&problem, json!({}));
    assert_eq!(best.status, Status::Solved);
    assert_ne!(best.placements[0].terms, best.placements[1].terms);
}

#[test]
fn each_fault_is_named_at_its_place() {
    let errors = Problem::from_json(&week_with(json!({
        "version": 3, "patterns": [{ "id": "p", "start": "09:00" }, { "id": "q", "period": 1 }],
        "courses": [
            { "id": "x", "patterns": ["q"], "meetings": 2 },
            { "id": "y", "patterns": ["q"], "pins": [{ "day": 0, "period": 0 }] },
            { "id": "z", "sectionOf": "Z", "parent": "x" },
        ],
        "students": [{ "id": "1", "courses": ["w"] }],
    })));
    let expected = [
        "courses[0].patterns patterns-and-meetings",
        "courses[1].pins[0] pin-not-a-pattern",
        "courses[2].parent bad-parent",
        "patterns[0].start pattern-key",
        "students[0].courses[0] unknown-id",
    ];
    assert_eq!(listed(&errors.unwrap_err()), expected);
}
