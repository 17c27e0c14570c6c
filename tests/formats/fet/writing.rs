//! Files written for FET, as they read back.

use komawari::{Lang, Options, Problem, Reading, Session, Timetable, evaluate, write_file, write_warnings};
use serde_json::json;

use super::constraints::HARD;
use super::{broken, json, school, timetable};
use crate::read;

const WEEK: &str = "1 Mon/h1, 2 Tue/h1, 3 Wed/h1, 4 Tue/h1 Lab, 5 Mon/h2, 6 Wed/h2";

pub fn read_back(problem: &Problem, timetable: Option<&Timetable>) -> Reading {
    let bytes = write_file("fet", problem, timetable, &Default::default()).unwrap();
    read(&[&String::from_utf8(bytes).unwrap()])
}

pub fn warnings(problem: &Problem, timetable: Option<&Timetable>) -> Vec<String> {
    let warnings = write_warnings("fet", problem, timetable, &Default::default()).unwrap();
    warnings.iter().map(|warning| warning.worded(Lang::En).message).collect()
}

#[test]
fn a_file_from_fet_reads_back_the_same() {
    assert_eq!(read_back(&school(&[]), None).problem, school(&[]));
    assert_eq!(read_back(&school(&[]), Some(&timetable(WEEK))).timetable, Some(timetable(WEEK)));
    assert_eq!(warnings(&school(&[]), Some(&timetable(WEEK))), [""; 0]);
}

#[test]
fn every_constraint_that_is_read_is_written_with_its_meaning() {
    for (constraint, allowed, forbidden) in HARD {
        let problem = school(&[constraint]);
        let again = read_back(&problem, None).problem;
        assert_eq!(warnings(&problem, None), [""; 0], "{constraint}");
        assert_eq!([allowed, forbidden].map(|week| broken(&again, week).is_empty()), [true, false], "{constraint}");
    }
}

#[test]
fn an_ordinary_problem_keeps_its_timetable_and_tells_what_is_lost() {
    let problem = json!({
        "version": 1, "days": ["Mon", "Mon"], "periods": ["1", "2", "3", "4"], "breaksAfter": [1], "terms": ["Spring", "Autumn"],
        "teachers": [{"id": "t", "name": "<A & B>\u{1}", "wishes": [[0, 0]]}],
        "groups": [{"id": "all", "includes": ["half", "one"]}, {"id": "half", "includes": ["one", "two"]}, {"id": "one"}, {"id": "two"}],
        "rooms": [{"id": "plain"}, {"id": "lab", "features": ["sink"]}],
        "courses": [
            {"id": "chemistry", "teachers": ["t"], "groups": ["all"], "meetings": 2, "duration": 2, "features": ["sink"]},
            {"id": "later", "teachers": ["t"], "terms": ["Autumn"]},
        ],
        "rules": [{"kind": "noIsolated", "groups": ["all"], "weight": 1}],
    });
    let problem = Problem::from_json(&problem.to_string()).unwrap();
    let mut session = Session::new(&problem, &Options::from_json(r#"{"seed": 1}"#).unwrap()).unwrap();
    session.step(10);
    let solved = session.best().timetable();
    let again = read_back(&problem, Some(&solved));
    let locked = again.timetable.unwrap();
    let places = |week: &Timetable| {
        week.placements[..2].iter().map(|it| (it.day, it.period, it.room.clone())).collect::<Vec<_>>()
    };
    assert_eq!((locked.placements.len(), places(&locked)), (2, places(&solved)));
    assert!(evaluate(&again.problem, &locked, Lang::En).unwrap().feasible);
    let unlocked = json(&read_back(&problem, None).problem);
    assert_eq!((&unlocked["teachers"][0]["id"], &unlocked["days"][1]), (&json!("<A & B> "), &json!("Mon (2)")));
    assert_eq!(unlocked["courses"][1]["rooms"], json!(["lab"]));
    assert_eq!(unlocked["rules"][0]["slots"], json!([[0, 0], [0, 2], [1, 0], [1, 2]]));
    let told = warnings(&problem, Some(&solved));
    assert!(told[0].contains("Spring") && told[1].contains("noIsolated × 1") && told[2].contains("wishes"), "{told:?}");
}

#[test]
fn a_timetable_that_fet_would_refuse_gets_a_warning() {
    let told = warnings(&school(&[]), Some(&timetable("1 Mon/h1, 6 Mon/h1")));
    assert!(told.len() == 1 && told[0].contains("breaks a hard rule"), "{told:?}");
}

fn written(problem: &Problem, timetable: Option<&Timetable>) -> String {
    String::from_utf8(write_file("fet", problem, timetable, &Default::default()).unwrap()).unwrap().replace('\n', "")
}

#[test]
fn numbered_courses_do_not_turn_names_into_ids() {
    let lists = [
        include_str!("../../fixtures/files/numeric-codes.csv"),
        include_str!("../../fixtures/files/numeric-teachers.csv"),
        include_str!("../../fixtures/files/numeric-rooms.csv"),
    ];
    let file = written(&read(&lists).problem, None);
    for part in ["<Name>青鷺 太郎</Name><Code>90417</Code>", "<Name>第1講義室</Name><Code>R07</Code>", "<Id>10101</Id>"]
    {
        assert!(file.contains(part), "{part}");
    }
}

#[test]
fn long_names_and_codes_are_read_and_kept() {
    let problem = read(&[include_str!("../../fixtures/files/long-names.fet")]).problem;
    assert_eq!(json(&problem)["courses"][0]["name"], "Linear Algebra");
    let file = written(&problem, None);
    for part in [
        "<Name>Mon</Name><Long_Name>Monday</Long_Name>",
        "<Name>s</Name><Long_Name>Linear Algebra</Long_Name><Code>C-77</Code>",
        "<Name>h</Name><Long_Name>Dr Grey Heron</Long_Name>",
        "<Name>A</Name><Long_Name>Assembly Hall</Long_Name>",
    ] {
        assert!(file.contains(part), "{part}");
    }
    assert_eq!(json(&read_back(&problem, None).problem)["teachers"], json(&problem)["teachers"]);
}

#[test]
fn of_three_limits_on_one_person_the_hard_and_the_heaviest_are_written() {
    let problem = Problem::from_json(include_str!("../../fixtures/files/three-limits.json")).unwrap();
    let rules = json(&read_back(&problem, None).problem)["rules"].take();
    assert_eq!(rules.as_array().unwrap().iter().map(|rule| &rule["value"]).collect::<Vec<_>>(), [2, 3]);
    assert!(warnings(&problem, None)[0].contains("maxPeriodsPerDay × 1"));
}

#[test]
fn clock_times_parts_and_overlaps_make_a_timetable_that_fet_allows() {
    let file = include_str!("../../fixtures/published-clock.json");
    let (problem, timetable) = (Problem::from_json(file).unwrap(), Timetable::from_json(file).unwrap());
    let again = read_back(&problem, Some(&timetable));
    let locked = again.timetable.unwrap();
    assert_eq!(locked.placements.len(), timetable.placements.len());
    assert!(evaluate(&again.problem, &locked, Lang::En).unwrap().feasible);
    let told = write_warnings("fet", &problem, Some(&timetable), &Default::default()).unwrap();
    let codes: Vec<_> = told.iter().map(|warning| warning.code()).collect();
    assert_eq!(codes, ["fet-overlaps-lost", "fet-rooms-lost", "fet-clock-lost", "fet-wishes-lost"]);
}

#[test]
fn patterns_become_an_activity_for_each_day_and_what_fet_lacks_is_told() {
    let problem = json!({
        "version": 3, "days": ["Mon", "Tue", "Wed"], "periods": ["1", "2", "3"],
        "patterns": [{"id": "MW", "days": [0, 2]}, {"id": "long", "days": [1], "duration": 2}],
        "teachers": [{"id": "t"}], "rooms": [{"id": "r"}], "students": [{"id": "s", "courses": ["a"]}],
        "courses": [{"id": "a", "teachers": ["t"], "patterns": ["MW", "long"], "roomCosts": {"r": 1}}],
        "rules": [{"kind": "maxPeriodsInSlots", "teachers": ["t"], "slots": [[0, 0], [0, 1]], "value": 1},
            {"kind": "maxBreaks", "courses": ["a"]}],
    });
    let problem = Problem::from_json(&problem.to_string()).unwrap();
    let placed = |day| json!({"course": "a", "day": day, "period": 1, "room": "r", "pattern": "MW"});
    let week = Timetable::from_json(&json!({"placements": [placed(0), placed(2)]}).to_string()).unwrap();
    let again = read_back(&problem, Some(&week));
    let locked = again.timetable.unwrap();
    assert_eq!(locked.placements.iter().map(|it| (it.day, it.period)).collect::<Vec<_>>(), [(0, 1), (2, 1)]);
    assert!(evaluate(&again.problem, &locked, Lang::En).unwrap().feasible);
    let told = write_warnings("fet", &problem, Some(&week), &Default::default()).unwrap();
    let codes: Vec<_> = told.iter().map(|warning| warning.code()).collect();
    assert_eq!(codes, ["fet-patterns-lost", "fet-students-lost", "fet-costs-lost", "fet-rules-lost"]);
    let unlocked = json(&read_back(&problem, None).problem);
    let kinds: Vec<_> = unlocked["rules"].as_array().unwrap().iter().map(|rule| &rule["kind"]).collect();
    assert_eq!(kinds, ["samePeriod", "maxSlotsUsed", "maxRooms"]);
}
