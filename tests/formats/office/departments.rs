//! Freezing a department, handing it back and taking it in again.

use super::*;
use crate::read_with;

fn handed_back(joined: &Reading, department: &str) -> Reading {
    let mut options = open(joined);
    options.hand_back = Some(department.into());
    read_with(&options, &[]).unwrap()
}

#[test]
fn a_frozen_department_stays_and_the_other_moves() {
    for (department, moved) in [("Physics", "2 (2)"), ("music", "1")] {
        let mut options = open(&join(&departments()));
        options.freeze = vec![department.into()];
        let frozen = read_with(&options, &[]).unwrap();
        let (before, after) = (&frozen.timetable.as_ref().unwrap().placements, solved(&frozen).placements);
        let moves: Vec<_> =
            after.iter().filter(|placed| !before.contains(placed)).map(|placed| &placed.course).collect();
        assert_eq!(moves, [moved]);
    }
}

#[test]
fn a_department_gets_its_own_part_under_its_own_codes() {
    let music = handed_back(&join(&departments()), "Music");
    assert_eq!(each(&music, "courses", "id"), json!(["1", "2", "3"]));
    assert_eq!(each(&music, "courses", "name"), json!(["Ethics", "Acoustics", "Choir"]));
    assert_eq!(each(&music, "placements", "course"), json!(["1", "2", "3"]));
    assert_eq!(
        (&saved(&music)["name"], &saved(&music)["rules"][2]["courses"]),
        (&json!("2027 Music"), &json!(["2", "3"]))
    );
    let mut options = open(&music);
    options.hand_back = Some("Law".into());
    assert_eq!(codes(read_with(&options, &[]).unwrap_err().notices()), ["unknown-department"]);
}

#[test]
fn taking_an_untouched_part_in_again_changes_nothing() {
    let joined = join(&departments());
    for department in ["Physics", "Music"] {
        let part = handed_back(&joined, department);
        let workbook = komawari::write_file("xlsx", &part.problem, None, &Default::default()).unwrap();
        for bytes in [saved(&part).to_string().into_bytes(), workbook] {
            let again = read_files(&[InputFile::new("back", &bytes)], &open(&joined)).unwrap();
            assert_eq!(saved(&again), saved(&joined), "{department}");
        }
    }
}

#[test]
fn a_departments_edits_come_in_and_the_others_work_stays() {
    let joined = join(&departments());
    let mut part = saved(&handed_back(&joined, "Music"));
    // Ethics is no longer theirs, Acoustics moves, Choir gives way to Piano under a code that Physics has.
    part["courses"] = json!([part["courses"][1], { "id": "1", "name": "Piano", "teachers": ["1 (2)"] }]);
    part["rules"].as_array_mut().unwrap().pop();
    part["placements"] = json!([{ "course": "2", "day": 0, "period": 1, "room": "1 (2)" }]);
    let again = read_with(&open(&joined), &[&part.to_string()]).unwrap();
    let offers: Vec<_> = saved(&again)["courses"]
        .as_array()
        .unwrap()
        .iter()
        .map(|course| json!([course["id"], course["name"], course["extra"]["Offered by"]]))
        .collect();
    assert_eq!(
        json!(offers),
        json!([
            ["1", "Optics", "Physics"],
            ["2", "Ethics", "Physics"],
            ["2 (2)", "Acoustics", "Music [2]"],
            ["1 (2)", "Piano", "Music [1]"]
        ])
    );
    assert_eq!((each(&again, "placements", "period"), count(&again, "rules")), (json!([0, 0, 1]), 2));
}

#[test]
fn a_departments_revised_list_reaches_only_its_own_courses() {
    let mut options = open(&join(&departments()));
    options.remove_unlisted = true;
    let list = "Music 2027\nCode,Course,Teacher,Group\n1,Ethics,Bo,Year 1\n2,Acoustics,Cy,Year 1";
    let again = read_with(&options, &[list]).unwrap();
    assert_eq!(each(&again, "courses", "name"), json!(["Optics", "Ethics", "Acoustics"]));
    assert_eq!(each(&again, "groups", "name"), json!(["Physics Year 1", "Music Year 1"]));
    assert_eq!(each(&again, "courses", "groups"), json!([["Year 1"], ["Year 1", "Year 1 (2)"], ["Year 1 (2)"]]));
    assert_eq!(
        (each(&again, "courses", "teachers"), count(&again, "placements")),
        (json!([["1"], ["2"], ["1 (2)"]]), 3)
    );
}
