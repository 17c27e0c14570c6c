//! Adds patterns, students, sections, walks and the costs of rooms to a random problem of version 2.

use serde_json::{Value, json};

use super::version_2::{ids, items, one_of};
use crate::model::calendar::Time;
use crate::random::Random;

const PATTERNS: usize = 4;

pub(super) fn widen(problem: &mut Value, random: &mut Random) {
    problem["version"] = 3.into();
    for key in ["studentWeight", "walkWeight", "lastRoomWeight", "largeRoomWeight"] {
        problem["satisfaction"][key] = (5 * random.below(3)).into();
    }
    problem["patterns"] = (0..PATTERNS).map(|nth| pattern(problem, nth, random)).collect();
    let [rooms, patterns] = ["rooms", "patterns"].map(|key| ids(problem, key));
    for (nth, room) in items(problem, "rooms").iter_mut().enumerate() {
        room["building"] = ["North", "South"][nth % 2].into();
        room["closed"] = if random.chance(0.1) { one_of(&patterns[..1], random) } else { json!([]) };
    }
    if rooms.len() > 1 {
        problem["travel"] = json!([{ "from": "North", "to": "South", "minutes": 15 * random.below(4) }]);
    }
    let has_patterns = random.chance(0.7);
    for course in items(problem, "courses") {
        if has_patterns && random.chance(0.6) {
            let listed = [&patterns[random.below(2)], &patterns[2 + random.below(2)]];
            course["patterns"] = json!(listed);
            course["patternCosts"] = json!({ listed[1].as_str().unwrap(): random.below(20) });
            (course["meetings"], course["parts"], course["pins"]) = (1.into(), Value::Null, Value::Null);
        }
        if let Some(room) = rooms.get(random.below(2 * rooms.len())) {
            course["roomCosts"] = json!({ room.as_str().unwrap(): random.below(20) });
            course["lastRooms"] = if random.chance(0.3) { one_of(&rooms, random) } else { json!([]) };
        }
    }
    if random.chance(0.8) {
        enrol(problem, random);
    }
    if rooms.len() > 1 && random.chance(0.3) {
        add_virtual_room(problem, random);
    }
}

/// It is made of any two of the others, and a course may take it beside its own rooms.
fn add_virtual_room(problem: &mut Value, random: &mut Random) {
    items(problem, "rooms").iter_mut().for_each(|room| items(room, "features").push("real".into()));
    items(problem, "rooms").push(json!({ "id": "pair", "madeOf": ["real", "real"], "features": ["f0"] }));
    for course in items(problem, "courses").iter_mut().filter(|course| course["needsRoom"] == true) {
        if random.chance(0.3) && course["pins"].as_array().is_none_or(Vec::is_empty) {
            items(course, "rooms").push("pair".into());
        }
    }
}

/// The first one states everything, so that it can close a room for a while.
fn pattern(problem: &Value, nth: usize, random: &mut Random) -> Value {
    let count = |key: &str| problem[key].as_array().unwrap().len();
    let states = |random: &mut Random| nth == 0 || random.chance(0.4);
    let mut pattern = json!({ "id": format!("m{nth}") });
    if states(random) {
        pattern["days"] = crate::sort::distinct((0..2).map(|_| random.below(count("days")))).into();
    }
    let (period, is_clock) = (random.below(count("periods")), problem["clock"] == true);
    if states(random) && is_clock {
        let begin = Time::parse(problem["periods"][period].as_str().unwrap()).unwrap().minutes();
        pattern["start"] = Time::from_minutes(begin + 10 * random.below(3) as u16).to_string().into();
    } else if !is_clock && states(random) {
        pattern["period"] = period.into();
    }
    if states(random) {
        let (key, length) =
            if is_clock { ("minutes", 20 + 25 * random.below(3)) } else { ("duration", 1 + random.below(2)) };
        pattern[key] = length.into();
    }
    if random.chance(0.5) {
        pattern["terms"] = one_of(problem["terms"].as_array().unwrap(), random);
    }
    pattern
}

/// With enough courses, the first ones are two lectures, a lab under each, and a seminar that stands for both.
fn enrol(problem: &mut Value, random: &mut Random) {
    let (courses, students) = (ids(problem, "courses"), 2 + random.below(6));
    let sections = [
        ("A", "lecture", None),
        ("A", "lecture", None),
        ("A", "lab", Some(0)),
        ("A", "lab", Some(1)),
        ("B", "seminar", None),
    ];
    let count = [0, 2, 4, 5][random.below(4)];
    let count = if count < courses.len() { count } else { 0 };
    for (course, (arrangement, component, parent)) in items(problem, "courses").iter_mut().zip(sections).take(count) {
        (course["sectionOf"], course["arrangement"], course["component"]) =
            ("S".into(), arrangement.into(), component.into());
        (course["parent"], course["limit"]) =
            (json!(parent.map(|nth: usize| &courses[nth])), students.div_ceil(2).into());
    }
    let names: Vec<_> = courses[count..].iter().cloned().chain((count > 0).then(|| "S".into())).collect();
    let student = |nth| {
        let wanted: Vec<_> = names.iter().filter(|&name| name == "S" || random.chance(0.5)).collect();
        json!({ "id": format!("s{nth}"), "courses": wanted })
    };
    problem["students"] = (0..students).map(student).collect();
}
