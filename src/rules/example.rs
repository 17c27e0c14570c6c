//! A small problem for the rules' tests.
//!
//! One teacher gives `a`, `b` and the two-period `double`, each to 30 students; `a` and `b` are for one group.
//! A break follows period 3,
//! and Wed5 is forbidden. The `hall` seats everyone and the `den` ten, and they are 15 minutes apart.
//!
//! Those courses are in the first of two terms. Of two more, `either` chooses its term and `twice` takes Monday and Wednesday.

use serde_json::{Value, json};

use crate::{Evaluation, Lang, Placement, Problem, evaluate};

const DAYS: [&str; 3] = ["Mon", "Tue", "Wed"];

pub(super) struct Example(Problem);

impl Example {
    pub fn about_teacher(kind: &str, value: u32) -> Self {
        Self::new(json!({"kind": kind, "teachers": ["t"], "value": value, "weight": 1}))
    }

    pub fn about_courses(kind: &str, courses: &[&str], value: u32) -> Self {
        Self::new(json!({"kind": kind, "courses": courses, "value": value, "weight": 1}))
    }

    pub fn new(rule: Value) -> Self {
        let course = |id, duration, groups: &[&str]| json!({"id": id, "teachers": ["t"], "groups": groups, "students": 30, "duration": duration, "terms": ["spring"]});
        let problem = json!({
            "version": 3, "terms": ["spring", "autumn"], "days": DAYS, "periods": [1, 2, 3, 4, 5, 6], "breaksAfter": [2],
            "teachers": [{"id": "t", "forbidden": [[2, 4]]}],
            "groups": [{"id": "g"}],
            "rooms": [{"id": "hall", "building": "A"}, {"id": "den", "capacity": 10, "building": "B"}],
            "travel": [{"from": "A", "to": "B", "minutes": 15}],
            "satisfaction": {"walkWeight": 0},
            "patterns": [{"id": "spring", "terms": ["spring"]}, {"id": "autumn", "terms": ["autumn"]}, {"id": "MW", "days": [0, 2]}],
            "courses": [course("a", 1, &["g"]), course("b", 1, &["g"]), course("double", 2, &[]),
                {"id": "either", "patterns": ["spring", "autumn"]}, {"id": "twice", "patterns": ["MW"]}],
            "rules": [rule],
        });
        Self(Problem::from_json(&problem.to_string()).unwrap())
    }

    /// Counts the rule's violations in a timetable such as `a Mon1 hall, b Tue2, either Wed1 den autumn`.
    pub fn violations(&self, timetable: &str) -> u32 {
        self.evaluate(timetable).penalty as u32
    }

    /// Counts the clashes of people and of rooms instead.
    pub fn clashes(&self, timetable: &str) -> usize {
        self.evaluate(timetable).violations.iter().filter(|violation| violation.code.ends_with("clash")).count()
    }

    fn evaluate(&self, timetable: &str) -> Evaluation {
        let placements = timetable.split_terminator(", ").map(|meeting| {
            let words: Vec<&str> = meeting.split(' ').collect();
            let (day, period) = words[1].split_at(3);
            let day = DAYS.iter().position(|&name| name == day).unwrap() as u32;
            let [room, pattern] = [2, 3].map(|nth| words.get(nth).map(|&word| word.into()));
            Placement { pattern, ..Placement::new(words[0], day, period.parse::<u32>().unwrap() - 1, room) }
        });
        evaluate(&self.0, &placements.collect::<Vec<_>>().into(), Lang::En).unwrap()
    }
}
