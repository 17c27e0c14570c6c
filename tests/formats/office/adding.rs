//! What a course list does to the open problem, this year and next.

use super::*;
use crate::{read, read_with};

const LIST: &str = "Code,Course,Teacher\n1,Optics,Ann\n2,Waves,Bo\n3,Heat,Cy";
const REVISED: &str = "Code,Course,Teacher\n1,Choir,Di\n2,Sound,Bo\n3,Heat,Ann";

#[test]
fn another_course_under_a_code_is_kept_beside_it_and_one_change_updates() {
    let added = read_with(&open(&read(&[LIST])), &[REVISED]).unwrap();
    assert_eq!(each(&added, "courses", "name"), json!(["Optics", "Sound", "Heat", "Choir"]));
    assert!(codes(&added.warnings).contains(&"same-code"));
    assert_eq!(
        lines(&added.differences),
        [
            "Adds the course Choir.",
            "Adds the teacher Di.",
            "Changes the course Sound: name Waves → Sound.",
            "Changes the course Heat: teachers Cy → Ann.",
        ]
    );
    let again = read_with(&open(&added), &[REVISED]).unwrap();
    assert_eq!((again.problem, again.differences), (added.problem, vec![]));
}

#[test]
fn it_replaces_the_course_if_the_user_says_so() {
    let mut options = open(&read(&[LIST]));
    options.answers.insert("sameCode".into(), "no".into());
    assert_eq!(each(&read_with(&options, &[REVISED]).unwrap(), "courses", "name"), json!(["Choir", "Sound", "Heat"]));
    options.problem = Some(read_fixtures(&ReadOptions::default(), &["department-a.xlsx"]).problem);
    assert_eq!(count(&read_fixtures(&options, &["department-b.xlsx"]), "courses"), 70);
}

#[test]
fn renumbered_courses_keep_their_places_in_a_new_year() {
    let mut options = open(&read(&[LIST]));
    let places = [("1", 0), ("2", 1), ("3", 2)].map(|(id, day)| komawari::Placement::new(id, day, 0, None));
    (options.timetable, options.next_year) = (Some(places.to_vec().into()), true);
    let next = read_with(&options, &["Code,Course,Teacher\n1,Waves,Bo\n2,Heat,Di\n3,Choir,Ann"]).unwrap();
    assert_eq!(
        (each(&next, "courses", "id"), each(&next, "courses", "name")),
        (json!(["1", "2", "3"]), json!(["Waves", "Heat", "Choir"]))
    );
    assert_eq!(
        (each(&next, "placements", "course"), each(&next, "placements", "day")),
        (json!(["1", "2"]), json!([1, 2]))
    );
    assert_eq!(lines(&next.differences).last().unwrap(), "Removes the course Optics.");
}

#[test]
fn next_years_list_changes_only_what_has_changed() {
    for (last, changes) in [(&["faculty-2027.xlsx"][..], 2), (&["department-a.xlsx", "department-b.xlsx"], 4)] {
        let last = read_fixtures(&ReadOptions::default(), last);
        let ids = each(&last, "courses", "id");
        let places =
            ids.as_array().unwrap().iter().map(|id| komawari::Placement::new(id.as_str().unwrap(), 0, 0, None));
        let mut options = open(&last);
        (options.timetable, options.next_year) = (Some(places.collect::<Vec<_>>().into()), true);
        let next = read_fixtures(&options, &["faculty-2028.xlsx"]);
        assert_eq!(["courses", "teachers", "placements"].map(|list| count(&next, list)), [119, 29, 118]);
        assert!(next.needs_repair && saved(&next)["name"].as_str().unwrap().starts_with("2028年度"));
        assert_eq!(saved(&next)["courses"][0]["id"], "T1001");
        assert_eq!(codes(&next.differences).iter().filter(|code| **code == "changed").count(), changes);
    }
}

#[test]
fn a_new_year_keeps_rules_rooms_and_times_and_asks_for_the_dates_again() {
    let last = read(&[include_str!("../../fixtures/v1/problem.json")]);
    let mut options = open(&last);
    options.next_year = true;
    let (last, next) = (saved(&last), saved(&read_with(&options, &[]).unwrap()));
    for key in ["rules", "rooms", "groups", "courses", "forbidden", "satisfaction"] {
        assert_eq!(next[key], last[key], "{key}");
    }
    assert_eq!(next["teachers"][0], last["teachers"][0]);
    let periods = &last["calendar"]["periods"];
    assert_eq!(
        next["calendar"],
        json!({ "timeZone": "Asia/Tokyo", "weekdays": [1, 2, 3], "periods": periods, "terms": [{ "term": "Autumn", "weeks": "odd" }] })
    );
    options.problem = None;
    assert_eq!(codes(read_with(&options, &[LIST]).unwrap_err().notices()), ["no-last-year"]);
}

#[test]
fn a_project_of_version_2_opens_whole() {
    let mut options = ReadOptions::default();
    options.last_answers = true;
    let reading = read_with(&options, &[include_str!("../../fixtures/v2/project.json")]).unwrap();
    assert_eq!(codes(&reading.warnings), [""; 0]);
    assert_eq!(each(&reading, "teachers", "forbidden"), json!([[[0, 1], [1, 1]], [[1, 0]]]));
    assert_eq!(each(&reading, "courses", "wishes"), json!([[[1, 0]], null]));
    assert_eq!(each(&reading, "courses", "pins"), json!([null, [{ "day": 0, "period": 1 }]]));
}
