//! A timetable that was really run, given as the start.

use komawari::{Options, Placement, Problem, Session, Solution, Status, Timetable};
use serde_json::{Value, json};

/// Each course wishes for the time that it had. `a` and `b` have no teacher.
fn problem(change: impl FnOnce(&mut Value)) -> Problem {
    let mut problem = json!({
        "version": 1, "days": ["Mon", "Tue"], "periods": ["1", "2", "3"],
        "teachers": [{ "id": "s" }, { "id": "t" }],
        "rooms": [{ "id": "101" }, { "id": "102" }, { "id": "103" }, { "id": "104" }],
        "courses": [
            { "id": "a", "wishes": [[0, 0]] },
            { "id": "b", "wishes": [[1, 2]] },
            { "id": "c", "teachers": ["s"], "wishes": [[0, 0]] },
            { "id": "d", "teachers": ["t"], "wishes": [[0, 0]] },
            { "id": "e", "teachers": ["s"], "wishes": [[0, 1]] },
        ],
    });
    change(&mut problem);
    Problem::from_json(&problem.to_string()).unwrap()
}

fn ran() -> Timetable {
    let meetings = [("a", 0, 0, "104"), ("b", 1, 2, "103"), ("c", 0, 0, "103"), ("d", 0, 0, "102"), ("e", 0, 1, "104")];
    Vec::from(meetings.map(|(id, day, period, room)| Placement::new(id, day, period, Some(room.into())))).into()
}

fn solved(problem: &Problem, start: Timetable, seed: u64) -> Solution {
    let mut options = Options::default();
    (options.seed, options.offspring, options.start) = (Some(seed), Some(40), Some(start));
    let mut session = Session::new(problem, &options).unwrap();
    session.step(40);
    assert_eq!(session.best().status, Status::Solved);
    session.best()
}

fn moved(problem: &Problem, seed: u64) -> Vec<String> {
    let placements = solved(problem, ran(), seed).placements.into_iter();
    placements.filter(|placed| !ran().placements.contains(placed)).map(|placed| placed.course).collect()
}

#[test]
fn with_nothing_added_it_keeps_every_time_and_room() {
    (0..5).for_each(|seed| assert_eq!(moved(&problem(|_| ()), seed), [""; 0]));
}

#[test]
fn a_clash_is_mended_with_one_move() {
    let clashing = problem(|problem| problem["courses"][3]["teachers"] = json!(["s"]));
    for seed in 0..5 {
        assert!(matches!(&moved(&clashing, seed)[..], [one] if one == "c" || one == "d"), "seed {seed}");
    }
}

#[test]
fn a_new_wish_moves_its_course_and_no_other() {
    let wishing = problem(|problem| problem["courses"][3]["wishes"] = json!([[1, 1]]));
    (0..5).for_each(|seed| assert_eq!(moved(&wishing, seed), ["d"], "seed {seed}"));
}

#[test]
fn placements_tell_their_part_length_clock_times_and_rooms() {
    let problem = Problem::from_json(include_str!("../fixtures/v2/problem.json")).unwrap();
    let result: Value = serde_json::from_str(include_str!("../fixtures/v2/result.json")).unwrap();
    // Only the course, the start and the room are given, so the parts must be told from the rooms.
    let given = Timetable::from_json(&result.to_string()).unwrap().placements.into_iter();
    let bare = given.map(|placed| Placement::new(placed.course, placed.day, placed.period, placed.room));
    let solution = serde_json::to_value(solved(&problem, bare.collect::<Vec<_>>().into(), 1)).unwrap();
    for key in ["version", "score", "penalty", "placements"] {
        assert_eq!(solution[key], result[key], "{key}");
    }
}

#[test]
fn the_keys_of_version_2_have_no_effect_in_version_1() {
    let text = r#"{ "version": 1, "days": ["Mon"], "periods": ["1"], "courses": [{ "id": "a", "elective": true }] }"#;
    let (old, warnings) = Problem::read_json(text).unwrap();
    assert_eq!((warnings.len(), warnings[0].code()), (1, "unknown-key"));
    assert_eq!(serde_json::to_value(old).unwrap()["courses"], json!([{ "id": "a" }]));
    let version = |text: &str| serde_json::to_value(Problem::from_json(text).unwrap()).unwrap()["version"].clone();
    assert_eq!(version(&text.replace(": 1,", ": 2,")), 2);
    assert_eq!(version(&text.replace(": 1,", ": 2,").replace("true", "false")), 1);
}
