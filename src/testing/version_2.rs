//! Adds what version 2 of the format can state to a random problem.

use serde_json::{Value, json};

use crate::model::calendar::Time;
use crate::random::Random;

const LENGTHS: [u16; 4] = [30, 50, 60, 75];

pub(super) fn widen(problem: &mut Value, random: &mut Random) {
    problem["version"] = 2.into();
    problem["satisfaction"]["overlapWeight"] = (10 * random.below(6)).into();
    let starts = if random.chance(0.4) { go_by_the_clock(problem, random) } else { Vec::new() };
    for room in items(problem, "rooms").iter_mut().skip(1) {
        room["shared"] = random.chance(0.25).into();
        room["building"] = json!(random.chance(0.5).then_some("North"));
    }
    let [rooms, courses] = ["rooms", "courses"].map(|key| ids(problem, key));
    let terms = items(problem, "terms").clone();
    for course in items(problem, "courses") {
        course["inTurns"] = random.chance(0.2).into();
        course["elective"] = random.chance(0.4).into();
        if random.chance(0.1) {
            course["joint"] = json!([{ "id": format!("{}j", course["id"].as_str().unwrap()), "name": "Joint" }]);
        }
        if random.chance(0.15) {
            course["alsoRooms"] = one_of(&rooms, random);
        }
        set_length(course, &starts, random);
        let loose = course["meetings"].as_u64().unwrap() - course["pins"].as_array().unwrap().len() as u64;
        if loose > 0 && random.chance(0.35) {
            let mut part = json!({ "duration": 1 + random.below(2) });
            set_length(&mut part, &starts, random);
            let [teachers, groups] = ["teachers", "groups"].map(|key| items(course, key).clone());
            for (key, all) in [("teachers", &teachers), ("groups", &groups), ("terms", &terms), ("rooms", &rooms)] {
                part[key] = if random.chance(0.3) { one_of(all, random) } else { json!([]) };
            }
            course["parts"] = json!([part]);
        }
    }
    for _ in 0..random.below(3) {
        let mut listed = courses.clone();
        random.shuffle(&mut listed);
        listed.truncate(2 + random.below(2));
        items(problem, "rules").push(json!({ "kind": "mayOverlap", "courses": listed }));
    }
}

fn go_by_the_clock(problem: &mut Value, random: &mut Random) -> Vec<u16> {
    let (mut minute, mut starts) = (8 * 60, Vec::new());
    for label in items(problem, "periods") {
        minute += 30 * (1 + random.below(3) as u16);
        *label = Time::from_minutes(minute).to_string().into();
        starts.push(minute);
    }
    problem["clock"] = true.into();
    starts
}

fn set_length(course: &mut Value, starts: &[u16], random: &mut Random) {
    if starts.is_empty() {
        return;
    }
    (course["duration"], course["minutes"]) = (Value::Null, random.pick(&LENGTHS).into());
    if random.chance(0.2) {
        let late = starts[1..].iter().map(|&minute| Time::from_minutes(minute + 5 * random.below(2) as u16));
        course["starts"] = late.map(|time| time.to_string()).collect();
    }
}

pub(super) fn items<'a>(value: &'a mut Value, key: &str) -> &'a mut Vec<Value> {
    value[key].as_array_mut().unwrap()
}

pub(super) fn ids(problem: &mut Value, key: &str) -> Vec<Value> {
    items(problem, key).iter().map(|item| item["id"].clone()).collect()
}

/// A list of one, or of none if there is none.
pub(super) fn one_of(all: &[Value], random: &mut Random) -> Value {
    all.get(random.below(all.len())).into_iter().cloned().collect()
}
