//! The problem file.

use serde_json::Value;

use super::calendar::time_of_day;
use super::{Fields, Findings, Node, calendar, parse_json};
use crate::model::messages::A_SLOT;
use crate::model::resolve::resolve;
use crate::model::{
    About, Course, Group, Index, JointCourse, LeftOut, Part, Pattern, Pin, Problem, Room, Rule, RuleKind, Satisfaction,
    Slot, Student, Teacher, Travel, limits,
};
use crate::notice::{Errors, Notice};

impl Problem {
    /// Reads a problem file, or gives every error in it.
    pub fn from_json(text: &str) -> Result<Self, Errors> {
        Self::read_json(text).map(|(problem, _)| problem)
    }

    /// As [`Problem::from_json`], with the warnings too.
    pub fn read_json(text: &str) -> Result<(Self, Vec<Notice>), Errors> {
        Self::read_value(&parse_json(text)?)
    }

    pub(crate) fn read_value(value: &Value) -> Result<(Self, Vec<Notice>), Errors> {
        let (problem, found) = Node::read(value, problem);
        checked(problem, found)
    }

    /// Checks a problem that was built in code; gives the warnings.
    #[allow(dead_code, reason = "only the file formats build problems")]
    pub(crate) fn validate(self) -> Result<(Self, Vec<Notice>), Errors> {
        checked(Some(self), Findings::default())
    }
}

impl Index {
    /// As [`Problem::validate`], for a caller that needs the index too.
    #[allow(dead_code, reason = "only the file formats build problems")]
    pub(crate) fn validated(problem: &Problem) -> Result<(Self, Vec<Notice>), Errors> {
        let mut found = Findings::default();
        let index = resolve(problem, &mut found);
        found.finish(index)
    }
}

fn checked(problem: Option<Problem>, mut found: Findings) -> Result<(Problem, Vec<Notice>), Errors> {
    let index = problem.and_then(|problem| resolve(&problem, &mut found));
    found.finish(index.map(|index| index.problem))
}

/// Reads an object's keys, and warns of the others.
pub(crate) fn object<T>(node: &Node, read: impl FnOnce(&mut Fields) -> Option<T>) -> Option<T> {
    let mut fields = node.fields()?;
    let item = read(&mut fields)?;
    fields.warn_of_unknown_keys();
    Some(item)
}

/// Reads the shape alone, and leaves ids and slots unchecked.
pub(crate) fn problem(node: &Node) -> Option<Problem> {
    object(node, |fields| {
        // The rest of a newer file may mean something else, so it is not judged.
        let version = fields.required("version", |node| node.version(limits::VERSION));
        if version.is_none() && node.value["version"].as_f64() > Some(limits::VERSION.into()) {
            return None;
        }
        fields.set_version(version.unwrap_or(limits::VERSION));
        let mut labels = |key| fields.required(key, |node| node.list(|label| label.text())).unwrap_or_default();
        let week = Problem::new(labels("days"), labels("periods"));
        Some(Problem {
            id: fields.optional("id", |node| node.id()),
            about: about(fields),
            clock: fields.since(2, "clock", |node| node.flag()),
            breaks_after: fields.list("breaksAfter", |node| node.count()),
            forbidden: fields.list("forbidden", slot),
            calendar: fields.optional("calendar", calendar),
            terms: ids(fields, "terms"),
            teachers: fields.list("teachers", teacher),
            groups: fields.list("groups", group),
            rooms: fields.list("rooms", room),
            courses: fields.required("courses", |node| node.list(course)).unwrap_or_default(),
            travel: fields.since(3, "travel", |node| node.list(travel)),
            patterns: fields.since(3, "patterns", |node| node.list(pattern)),
            students: fields.since(3, "students", |node| node.list(student)),
            rules: fields.list("rules", rule),
            satisfaction: fields.optional("satisfaction", satisfaction).unwrap_or_default(),
            left_out: fields.list("leftOut", left_out),
            ..week
        })
    })
}

fn id(fields: &mut Fields) -> String {
    fields.required("id", |node| node.id()).unwrap_or_default()
}

fn ids(fields: &mut Fields, key: &'static str) -> Vec<String> {
    fields.list(key, |node| node.id())
}

fn about(fields: &mut Fields) -> About {
    let extra_text = |node: &Node| node.value.as_bool().map(|flag| flag.to_string()).or_else(|| node.text());
    About {
        name: fields.optional("name", |node| node.text()),
        note: fields.optional("note", |node| node.text()),
        extra: fields.optional("extra", |node| node.map(extra_text)).unwrap_or_default(),
    }
}

fn slot(node: &Node) -> Option<Slot> {
    let length = node.value.as_array().map(Vec::len).filter(|length| (2..=3).contains(length));
    let length = length.or_else(|| node.expected(A_SLOT))?;
    let (day, period) = (node.item(0).count(), node.item(1).count());
    let term = if length == 3 { Some(node.item(2).id()?) } else { None };
    Some(Slot { day: day?, period: period?, term })
}

fn teacher(node: &Node) -> Option<Teacher> {
    object(node, |fields| {
        Some(Teacher {
            id: id(fields),
            about: about(fields),
            forbidden: fields.list("forbidden", slot),
            avoid: fields.list("avoid", slot),
            wishes: fields.list("wishes", slot),
            weight: fields.optional("weight", |node| node.weight()),
            answer: fields.optional("answer", |node| node.fields().map(|_| node.value.clone())),
            last_answer: fields.since(2, "lastAnswer", |node| node.fields().map(|_| Some(node.value.clone()))),
        })
    })
}

fn group(node: &Node) -> Option<Group> {
    object(node, |fields| {
        Some(Group {
            id: id(fields),
            about: about(fields),
            size: fields.optional("size", |node| node.count()),
            forbidden: fields.list("forbidden", slot),
            includes: ids(fields, "includes"),
        })
    })
}

fn room(node: &Node) -> Option<Room> {
    object(node, |fields| {
        Some(Room {
            id: id(fields),
            about: about(fields),
            capacity: fields.optional("capacity", |node| node.count()),
            features: ids(fields, "features"),
            forbidden: fields.list("forbidden", slot),
            building: fields.since(2, "building", |node| node.text().map(Some)),
            made_of: fields.since(3, "madeOf", |node| node.list(|node| node.id())),
            shared: fields.since(2, "shared", |node| node.flag()),
            closed: fields.since(3, "closed", |node| node.list(|node| node.id())),
        })
    })
}

fn course(node: &Node) -> Option<Course> {
    object(node, |fields| {
        Some(Course {
            id: id(fields),
            about: about(fields),
            teachers: ids(fields, "teachers"),
            groups: ids(fields, "groups"),
            students: fields.optional("students", |node| node.count()),
            meetings: fields.optional("meetings", |node| node.count()),
            duration: fields.optional("duration", |node| node.count()),
            terms: ids(fields, "terms"),
            wishes: fields.list("wishes", slot),
            forbidden: fields.list("forbidden", slot),
            features: ids(fields, "features"),
            rooms: ids(fields, "rooms"),
            needs_room: fields.optional("needsRoom", |node| node.flag()),
            pins: fields.list("pins", |node| Some(pin(node))).into_iter().flatten().collect(),
            minutes: fields.since(2, "minutes", |node| node.count().map(Some)),
            starts: fields.since(2, "starts", |node| node.list(time_of_day)),
            also_rooms: fields.since(2, "alsoRooms", |node| node.list(|node| node.id())),
            parts: fields.since(2, "parts", |node| node.list(part)),
            joint: fields.since(2, "joint", |node| node.list(joint_course)),
            in_turns: fields.since(2, "inTurns", |node| node.flag()),
            elective: fields.since(2, "elective", |node| node.flag()),
            patterns: fields.since(3, "patterns", |node| node.list(|node| node.id())),
            pattern_costs: fields.since(3, "patternCosts", |node| node.map(|node| node.weight())),
            room_costs: fields.since(3, "roomCosts", |node| node.map(|node| node.weight())),
            last_rooms: fields.since(3, "lastRooms", |node| node.list(|node| node.id())),
            section_of: fields.since(3, "sectionOf", |node| node.id().map(Some)),
            component: fields.since(3, "component", |node| node.id().map(Some)),
            arrangement: fields.since(3, "arrangement", |node| node.id().map(Some)),
            parent: fields.since(3, "parent", |node| node.id().map(Some)),
            limit: fields.since(3, "limit", |node| node.count().map(Some)),
        })
    })
}

fn part(node: &Node) -> Option<Part> {
    object(node, |fields| {
        Some(Part {
            meetings: fields.optional("meetings", |node| node.count()),
            duration: fields.optional("duration", |node| node.count()),
            minutes: fields.optional("minutes", |node| node.count()),
            starts: fields.list("starts", time_of_day),
            teachers: ids(fields, "teachers"),
            groups: ids(fields, "groups"),
            terms: ids(fields, "terms"),
            features: ids(fields, "features"),
            rooms: ids(fields, "rooms"),
            needs_room: fields.optional("needsRoom", |node| node.flag()),
            also_rooms: ids(fields, "alsoRooms"),
        })
    })
}

fn pattern(node: &Node) -> Option<Pattern> {
    object(node, |fields| {
        Some(Pattern {
            id: id(fields),
            about: about(fields),
            days: fields.list("days", |node| node.count()),
            period: fields.optional("period", |node| node.count()),
            duration: fields.optional("duration", |node| node.count()),
            start: fields.optional("start", time_of_day),
            minutes: fields.optional("minutes", |node| node.count()),
            terms: ids(fields, "terms"),
        })
    })
}

fn student(node: &Node) -> Option<Student> {
    object(node, |fields| Some(Student { id: id(fields), about: about(fields), courses: ids(fields, "courses") }))
}

fn travel(node: &Node) -> Option<Travel> {
    object(node, |fields| {
        let [from, to] = ["from", "to"].map(|key| fields.required(key, |node| node.text()));
        let minutes = fields.required("minutes", |node| node.whole(0..=limits::MINUTES_A_DAY.into()));
        Some(Travel { from: from?, to: to?, minutes: minutes? as u32 })
    })
}

fn joint_course(node: &Node) -> Option<JointCourse> {
    object(node, |fields| Some(JointCourse { id: id(fields), about: about(fields) }))
}

fn pin(node: &Node) -> Option<Pin> {
    object(node, |fields| {
        let day = fields.required("day", |node| node.count());
        let period = fields.required("period", |node| node.count());
        let room = fields.optional("room", |node| node.id());
        let part = fields.since(2, "part", |node| node.count().map(Some));
        let pattern = fields.since(3, "pattern", |node| node.id().map(Some));
        Some(Pin { day: day?, period: period?, room, part, pattern })
    })
}

fn rule(node: &Node) -> Option<Rule> {
    object(node, |fields| {
        let kinds: Vec<_> = RuleKind::ALL.iter().map(|&kind| (kind.name(), kind)).collect();
        Some(Rule {
            kind: fields.required("kind", |node| node.choice(&kinds))?,
            id: fields.optional("id", |node| node.id()),
            about: about(fields),
            teachers: ids(fields, "teachers"),
            groups: ids(fields, "groups"),
            courses: ids(fields, "courses"),
            terms: ids(fields, "terms"),
            slots: fields.list("slots", slot),
            rooms: ids(fields, "rooms"),
            value: fields.optional("value", |node| node.count()),
            target_courses: fields.since(3, "targetCourses", |node| node.list(|node| node.id())),
            gap: fields.since(3, "gap", |node| node.count().map(Some)),
            averaged: fields.since(3, "averaged", |node| node.whole(1..=10_000).map(|parts| Some(parts as u32))),
            weight: fields.optional("weight", |node| node.weight()),
        })
    })
}

/// Stands in for a rule that could not be read.
impl Default for Rule {
    fn default() -> Self {
        Self::new(RuleKind::NoIsolated)
    }
}

fn satisfaction(node: &Node) -> Option<Satisfaction> {
    object(node, |fields| {
        let usual = Satisfaction::default();
        let mut weight =
            |version, key, usual| fields.since(version, key, |node| node.weight().map(Some)).unwrap_or(usual);
        let later = Satisfaction {
            overlap_weight: weight(2, "overlapWeight", usual.overlap_weight),
            student_weight: weight(3, "studentWeight", usual.student_weight),
            walk_weight: weight(3, "walkWeight", usual.walk_weight),
            last_room_weight: weight(3, "lastRoomWeight", usual.last_room_weight),
            large_room_weight: weight(3, "largeRoomWeight", usual.large_room_weight),
            ..usual
        };
        Some(Satisfaction::read(fields, later))
    })
}

impl Satisfaction {
    pub(crate) fn read(fields: &mut Fields, usual: Self) -> Self {
        Self {
            day_weight: fields.optional("dayWeight", |node| node.weight()).unwrap_or(usual.day_weight),
            period_weight: fields.optional("periodWeight", |node| node.weight()).unwrap_or(usual.period_weight),
            avoid_weight: fields.optional("avoidWeight", |node| node.weight()).unwrap_or(usual.avoid_weight),
            fairness: fields.optional("fairness", |node| node.number(0.0..=1.0)).unwrap_or(usual.fairness),
            ..usual
        }
    }
}

pub(crate) fn left_out(node: &Node) -> Option<LeftOut> {
    object(node, |fields| {
        Some(LeftOut {
            kind: fields.required("kind", |node| node.id())?,
            count: fields.required("count", |node| node.count())?,
            hard: fields.required("hard", |node| node.flag())?,
            agreed: fields.optional("agreed", |node| node.flag()).unwrap_or_default(),
        })
    })
}
