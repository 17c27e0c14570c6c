//! Random problems that use every feature of the model. Many have no legal timetable.

use serde_json::{Value, json};

use crate::model::{Problem, RuleKind, Subject, ValueUse};
use crate::random::Random;
use crate::rules::definition;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Size {
    /// Small enough to try every timetable.
    Tiny,
    /// As `Tiny`, but more crowded.
    Tight,
    Small,
}

struct Dice {
    random: Random,
    days: usize,
    periods: usize,
    terms: usize,
    rooms: usize,
    /// Of teachers, and of groups.
    people: usize,
    courses: usize,
    version: u32,
}

/// From these seeds on, problems use versions 2 and 3 of the format.
pub(crate) const VERSION_2_SEEDS: u64 = 1_000_000;
pub(crate) const VERSION_3_SEEDS: u64 = 2_000_000;

/// So many seeds of each version.
pub(crate) fn seeds(count: u64) -> impl Iterator<Item = u64> + Clone {
    (0..count).chain(VERSION_2_SEEDS..VERSION_2_SEEDS + count).chain(VERSION_3_SEEDS..VERSION_3_SEEDS + count)
}

pub(crate) fn random_problem(seed: u64, size: Size) -> Problem {
    let mut random = Random::new(seed);
    let mut between = |least: usize, most: usize| least + random.below(most - least + 1);
    let [days, periods, terms, rooms, people, courses] = match size {
        Size::Tiny => [2, 3, between(0, 2), between(0, 2), 3, between(2, 3)],
        Size::Tight => [between(2, 3), 3, between(0, 2), between(0, 2), between(3, 4), between(3, 4)],
        Size::Small => [between(3, 5), between(4, 6), between(0, 3), between(0, 4), between(4, 7), between(4, 14)],
    };
    let mut dice = Dice {
        random,
        days,
        periods,
        terms,
        rooms,
        people,
        courses,
        version: if seed < VERSION_3_SEEDS { 1 } else { 3 },
    };
    let most_meetings = |course| match size {
        Size::Tiny => 1 + usize::from(course == 0),
        Size::Tight => 1 + usize::from(course < 2),
        Size::Small => 3,
    };
    let mut problem = json!({
        "version": 1,
        "days": labels("d", days),
        "periods": labels("p", periods),
        "terms": labels("q", terms),
        "breaksAfter": if dice.random.chance(0.5) { vec![1] } else { vec![] },
        "forbidden": dice.slots(1),
        "teachers": (0..people).map(|nth| dice.teacher(nth)).collect::<Value>(),
        "groups": (0..people).map(|nth| dice.group(nth)).collect::<Value>(),
        "rooms": (0..rooms).map(|nth| dice.room(nth)).collect::<Value>(),
        "courses": (0..courses).map(|nth| dice.course(nth, most_meetings(nth))).collect::<Value>(),
        "rules": (0..dice.random.below(courses.min(5) + 1)).map(|_| dice.rule()).collect::<Value>(),
        "satisfaction": { "fairness": dice.random.unit(), "dayWeight": dice.random.below(60) },
    });
    if seed >= VERSION_2_SEEDS {
        super::version_2::widen(&mut problem, &mut dice.random);
    }
    if seed >= VERSION_3_SEEDS {
        super::version_3::widen(&mut problem, &mut dice.random);
    }
    Problem::from_json(&problem.to_string()).unwrap_or_else(|errors| panic!("seed {seed}: {errors}"))
}

fn labels(prefix: &str, count: usize) -> Vec<String> {
    (0..count).map(|nth| format!("{prefix}{nth}")).collect()
}

impl Dice {
    /// From `least` to `most` different ones of `count` ids.
    fn some(&mut self, prefix: &str, count: usize, least: usize, most: usize) -> Vec<String> {
        let mut ids = labels(prefix, count);
        self.random.shuffle(&mut ids);
        ids.truncate(least + self.random.below(most - least + 1));
        ids
    }

    fn slots(&mut self, most: usize) -> Value {
        let slots = (0..self.random.below(most + 1)).map(|_| {
            let (day, period) = (self.random.below(self.days), self.random.below(self.periods));
            match self.some("q", self.terms, 0, 1).pop() {
                Some(term) => json!([day, period, term]),
                None => json!([day, period]),
            }
        });
        slots.collect()
    }

    fn teacher(&mut self, nth: usize) -> Value {
        let (forbidden, avoid, wishes) = (self.slots(self.days - 1), self.slots(3), self.slots(2));
        let weight = 0.5 * (1 + self.random.below(4)) as f64;
        json!({ "id": format!("t{nth}"), "forbidden": forbidden, "avoid": avoid, "wishes": wishes, "weight": weight })
    }

    fn group(&mut self, nth: usize) -> Value {
        let includes = if self.random.chance(0.3) { self.some("g", nth, 1, 2) } else { vec![] };
        json!({ "id": format!("g{nth}"), "size": self.random.below(25), "forbidden": self.slots(1), "includes": includes })
    }

    fn room(&mut self, nth: usize) -> Value {
        let capacity = (nth > 0).then(|| 10 + self.random.below(40));
        let features = self.some("f", 1, usize::from(nth == 0), 1);
        json!({ "id": format!("r{nth}"), "capacity": capacity, "features": features, "forbidden": self.slots(2) })
    }

    fn course(&mut self, nth: usize, most_meetings: usize) -> Value {
        let meetings = if self.random.chance(0.05) { 0 } else { 1 + self.random.below(most_meetings) };
        let needs_room = self.random.chance(0.85);
        let pin = (meetings > 0 && self.random.chance(0.1)).then(|| {
            let room = self.some("r", self.rooms, 0, usize::from(needs_room)).pop();
            json!({ "day": self.random.below(self.days), "period": self.random.below(self.periods - 1), "room": room })
        });
        let is_fussy = usize::from(self.rooms > 0 && self.random.chance(0.2));
        json!({
            "id": format!("c{nth}"),
            "teachers": self.some("t", self.people, 0, 2),
            "groups": self.some("g", self.people, 0, 2),
            "meetings": meetings,
            "duration": 1 + usize::from(self.random.chance(0.2)),
            "terms": self.some("q", self.terms, 0, 2),
            "wishes": self.slots(2),
            "forbidden": self.slots(1),
            "features": self.some("f", 1, 0, is_fussy),
            "rooms": self.some("r", self.rooms, 0, 2 * is_fussy),
            "needsRoom": needs_room,
            "pins": Vec::from_iter(pin),
        })
    }

    fn rule(&mut self) -> Value {
        let kinds: Vec<_> = RuleKind::ALL
            .iter()
            .copied()
            .filter(|&kind| !definition(kind).is_permission && definition(kind).since <= self.version)
            .collect();
        let kind = self.random.pick(&kinds).unwrap();
        let mut rule = match kind.subject() {
            Subject::Courses => json!({ "courses": self.some("c", self.courses, 2, 3) }),
            Subject::People => json!({
                "teachers": self.some("t", self.people, 1, 2),
                "groups": self.some("g", self.people, 0, 1),
                "terms": self.some("q", self.terms, 0, 1),
            }),
        };
        rule["kind"] = kind.name().into();
        if kind.takes_slots() {
            rule["slots"] = self.slots(2 * self.days * self.periods);
        }
        if kind.takes_rooms() {
            rule["rooms"] = self.some("r", self.rooms, 1, 2).into();
        }
        if kind.takes_targets() {
            rule["targetCourses"] = self.some("c", self.courses, 1, 6).into();
        }
        rule["weight"] = json!(self.random.chance(0.5).then(|| 0.5 * self.random.below(40) as f64));
        rule["value"] = json!(match kind.value_use() {
            ValueUse::Required => Some(1 + self.random.below(3)),
            ValueUse::Optional => Some(self.random.below(2)),
            ValueUse::Unused => None,
        });
        if definition(kind).en.sentence.contains("{n:minute}") {
            rule["value"] = (45 * (1 + self.random.below(4))).into();
        }
        if definition(kind).takes_gap {
            rule["gap"] = (15 * self.random.below(3)).into();
        }
        if definition(kind).may_average && self.random.chance(0.5) {
            rule["averaged"] = 3.into();
        }
        rule
    }
}
