//! Departments whose weeks, terms or clocks differ.

use super::*;
use crate::faults;

/// Two problems of one course each, with these further keys.
fn pair(first: Value, second: Value) -> [Value; 2] {
    [("a", first), ("b", second)].map(|(id, keys)| {
        let mut problem =
            json!({ "version": 2, "name": id, "days": ["Mon", "Tue"], "periods": ["1", "2"], "courses": [{}] });
        problem.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
        problem["courses"][0]["id"] = json!(id);
        problem
    })
}

fn refusal([first, second]: [Value; 2]) -> Vec<String> {
    faults(&[&first.to_string(), &second.to_string()])
}

#[test]
fn days_and_periods_go_by_their_meaning_and_each_side_keeps_to_its_own() {
    let joined = join(&pair(
        json!({ "forbidden": [[1, 1]], "placements": [{ "course": "a", "day": 0, "period": 0 }] }),
        json!({ "days": ["火", "水"], "periods": ["0限", "1限"], "courses": [{ "wishes": [[0, 1]], "pins": [{ "day": 1, "period": 0 }] }] }),
    ));
    let file = saved(&joined);
    assert_eq!((&file["days"], &file["periods"]), (&json!(["Mon", "Tue", "水"]), &json!(["0限", "1", "2"])));
    assert_eq!(file["placements"], json!([{ "course": "a", "day": 0, "period": 1 }]));
    assert_eq!(
        (&file["courses"][1]["wishes"], &file["courses"][1]["pins"]),
        (&json!([[1, 1]]), &json!([{ "day": 2, "period": 0 }]))
    );
    assert_eq!(file["forbidden"], json!([[0, 0], [1, 2], [2, 2]]));
    assert_eq!(each(&joined, "courses", "forbidden"), json!([[[1, 0], [2, 0], [2, 1]], [[0, 1], [0, 2]]]));
}

#[test]
fn terms_are_cut_as_finely_as_either_side_cuts_them() {
    let joined = join(&pair(
        json!({ "terms": ["前期", "後期"], "courses": [{ "terms": ["前期"], "wishes": [[0, 0, "前期"]] }] }),
        json!({ "terms": ["Q1", "Q2"] }),
    ));
    assert_eq!(saved(&joined)["terms"], json!(["Q1", "Q2", "後期"]));
    assert_eq!(each(&joined, "courses", "terms"), json!([["Q1", "Q2"], ["Q1", "Q2"]]));
    assert_eq!(saved(&joined)["courses"][0]["wishes"], json!([[0, 0, "Q1"], [0, 0, "Q2"]]));
}

#[test]
fn classes_by_the_clock_keep_their_times_and_all_else_that_version_2_says() {
    let course = json!({
        "minutes": 50, "meetings": 2, "starts": ["09:40", "11:00"], "parts": [{ "minutes": 100, "rooms": ["r"] }], "alsoRooms": ["s"],
        "joint": [{ "id": "j" }], "elective": true, "pins": [{ "day": 0, "period": 0 }],
    });
    let joined = join(&pair(
        json!({ "clock": true, "periods": ["08:00", "09:30"], "rooms": [{ "id": "r", "name": "101", "building": "North" }] }),
        json!({
            "clock": true, "periods": ["09:00", "11:00"], "courses": [course], "forbidden": [[1, 0]],
            "rooms": [{ "id": "r", "name": "101", "building": "South" }, { "id": "s", "shared": true }],
            "placements": [{ "course": "b", "day": 0, "period": 0 }, { "course": "b", "day": 1, "period": 1, "part": 0, "room": "r" }],
        }),
    ));
    let file = saved(&joined);
    assert_eq!(file["periods"], json!(["08:00", "09:00", "09:30", "11:00"]));
    assert_eq!(
        (each(&joined, "placements", "start"), each(&joined, "placements", "end")),
        (json!(["09:40", "11:00"]), json!(["10:30", "12:40"]))
    );
    let course = &file["courses"][1];
    assert_eq!((&course["pins"][0]["period"], &course["forbidden"]), (&json!(2), &json!([[1, 1], [1, 2]])));
    assert_eq!((&course["parts"][0]["rooms"], &course["alsoRooms"]), (&json!(["r (2)"]), &json!(["s"])));
    assert_eq!(
        (&course["joint"], &course["elective"], &file["version"]),
        (&json!([{ "id": "j" }]), &json!(true), &json!(2))
    );
}

#[test]
fn what_cannot_be_matched_is_refused() {
    for (first, second) in [
        (json!({}), json!({ "clock": true, "periods": ["09:00"] })),
        (json!({ "terms": ["Michaelmas", "Lent"] }), json!({ "terms": ["Dry", "Wet"] })),
        (json!({ "periods": ["9:00", "10:30"] }), json!({ "periods": ["9:30", "11:00"] })),
    ] {
        assert_eq!(refusal(pair(first, second)), ["cannot-join in 1"]);
    }
}
