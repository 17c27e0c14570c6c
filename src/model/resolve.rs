//! Checks that a problem's parts fit together, and builds its [`Index`].

use super::demands::{affordable, short_enough, within};
use super::index::{IndexedRule, Person};
use super::messages::*;
use super::read::Findings;
use super::resolver::{Path, Resolver};
use super::rule::{Subject, ValueUse};
use super::{Course, Index, IndexedCourse, Problem, Rule, Spot, limits, links, nesting};
use crate::notice::{Errors, Notice};

const TOP: Path = Path("", None);

impl Index {
    pub fn new(problem: &Problem) -> Result<Self, Errors> {
        let mut found = Findings::default();
        let index = resolve(problem, &mut found);
        found.finish(index).map(|(index, _)| index)
    }
}

/// Gives nothing if the problem is past a limit; otherwise an index that is valid if no error was found.
pub(super) fn resolve(problem: &Problem, found: &mut Findings) -> Option<Index> {
    if !is_within_limits(problem, found) {
        return None;
    }
    let mut resolver = Resolver::new(problem, found);
    let breaks = resolver.week();
    let closed_to_all = resolver.slot_set(&problem.forbidden, TOP, "forbidden");
    let mut people = resolver.teachers();
    people.extend(resolver.groups());
    let rooms = problem.rooms.iter().enumerate();
    let rooms_closed =
        rooms.map(|(nth, room)| resolver.slot_set(&room.forbidden, Path("rooms", Some(nth)), "forbidden")).collect();
    let courses = problem.courses.iter().enumerate();
    let mut courses: Vec<_> =
        courses.map(|(nth, course)| resolver.course(course, Path("courses", Some(nth)))).collect();
    let rules = problem.rules.iter().enumerate();
    let mut rules: Vec<_> = rules.map(|(nth, rule)| resolver.rule(rule, Path("rules", Some(nth)))).collect();
    for rule in &mut rules {
        if resolver.mentions <= limits::MENTIONS {
            let steps = links::link(rule, &mut courses, problem.teachers.len());
            resolver.mentions = resolver.mentions.saturating_add(steps);
        }
    }
    if let Err(notice) = within(limits::MENTIONS, MENTIONS, resolver.mentions) {
        resolver.error(notice, TOP, "groups");
        return None;
    }
    let meetings: Vec<usize> = courses.iter().map(|course| course.meetings).collect();
    let index = Index {
        problem: problem.clone(),
        days: problem.days.len(),
        periods: problem.periods.len(),
        terms: problem.terms.len().max(1),
        breaks,
        closed_to_all,
        people,
        smallest_groups: resolver.leaves,
        rooms_closed,
        courses,
        rules,
        course_ids: resolver.courses.into_map(),
        room_ids: resolver.rooms.into_map(),
    };
    affordable(&index, &meetings).map_err(|notice| found.error(notice)).ok().map(|()| index)
}

fn is_within_limits(problem: &Problem, found: &mut Findings) -> bool {
    let slots = problem.days.len().saturating_mul(problem.periods.len());
    let meetings = problem.courses.iter().fold(0_usize, |sum, course| sum.saturating_add(course.meetings() as usize));
    // Each teacher of a course has a week of points for it.
    let taught: usize = problem.courses.iter().map(|course| course.teachers.len().max(1)).sum();
    let bookable = problem.teachers.len() + problem.groups.len() + problem.rooms.len() + taught;
    let cells = bookable.saturating_mul(problem.terms.len().max(1)).saturating_mul(slots.min(limits::SLOTS));
    let sizes = [
        ("days", DAYS, problem.days.len(), limits::DAYS),
        ("periods", PERIODS, problem.periods.len(), limits::PERIODS),
        ("periods", SLOTS, slots, limits::SLOTS),
        ("terms", TERMS, problem.terms.len(), limits::TERMS),
        ("teachers", TEACHERS, problem.teachers.len(), limits::ITEMS),
        ("groups", GROUPS, problem.groups.len(), limits::ITEMS),
        ("rooms", ROOMS, problem.rooms.len(), limits::ROOMS),
        ("courses", COURSES, problem.courses.len(), limits::ITEMS),
        ("courses", MEETINGS, meetings, limits::MEETINGS),
        ("rules", RULES, problem.rules.len(), limits::RULES),
        ("courses", CELLS, cells, limits::CELLS),
    ];
    let mut fits = true;
    for (path, what, count, limit) in sizes {
        fits &= within(limit, what, count).map_err(|notice| found.error(notice.at_path(path))).is_ok();
    }
    fits
}

impl Resolver<'_> {
    /// Checks the week, and gives its breaks.
    fn week(&mut self) -> u64 {
        let Problem { days, periods, breaks_after, .. } = self.problem;
        for (key, labels) in [("days", days), ("periods", periods)] {
            if labels.is_empty() {
                self.error(Notice::new(EMPTY_WEEK).with("key", key), TOP, key);
            }
            if let Err(notice) = labels.iter().try_for_each(|label| short_enough(label)) {
                self.error(notice, TOP, key);
            }
        }
        let mut breaks = 0;
        for (nth, &period) in breaks_after.iter().enumerate() {
            if (period as usize) < periods.len() {
                breaks |= 1 << period;
            } else if !periods.is_empty() {
                let notice = Notice::new(BREAK_OUTSIDE).with("period", period).with("last", periods.len() - 1);
                self.error(notice, TOP, &format!("breaksAfter[{nth}]"));
            }
        }
        breaks
    }

    fn teachers(&mut self) -> Vec<Person> {
        let teachers = self.problem.teachers.iter().enumerate();
        teachers
            .map(|(nth, teacher)| {
                let path = Path("teachers", Some(nth));
                Person {
                    forbidden: self.slot_set(&teacher.forbidden, path, "forbidden"),
                    avoid: self.slot_set(&teacher.avoid, path, "avoid"),
                    wishes: self.slot_set(&teacher.wishes, path, "wishes"),
                }
            })
            .collect()
    }

    fn groups(&mut self) -> Vec<Person> {
        let (mut people, mut includes) = (Vec::new(), Vec::new());
        for (nth, group) in self.problem.groups.iter().enumerate() {
            let path = Path("groups", Some(nth));
            people.push(Person { forbidden: self.slot_set(&group.forbidden, path, "forbidden"), ..Person::default() });
            includes.push(self.groups.find_all(&group.includes, self.found, path, "includes"));
        }
        let order = nesting::smallest_first(&includes).unwrap_or_else(|group| {
            let notice = Notice::new(GROUP_CYCLE).with("id", &self.problem.groups[group].id);
            self.error(notice, Path("groups", Some(group)), "includes");
            Vec::new()
        });
        for &group in &order {
            let inner = &includes[group];
            self.leaves[group] = if inner.is_empty() { vec![group] } else { self.leaves_of(inner, 1) };
        }
        for &group in order.iter().rev() {
            let inherited = people[group].forbidden.clone();
            includes[group].iter().for_each(|&inner| people[inner].forbidden.merge(&inherited));
        }
        people
    }

    fn course(&mut self, course: &Course, path: Path) -> IndexedCourse {
        let teachers = self.teachers.find_all(&course.teachers, self.found, path, "teachers");
        let groups = self.groups.find_all(&course.groups, self.found, path, "groups");
        let rooms = crate::sort::distinct(self.rooms.find_all(&course.rooms, self.found, path, "rooms"));
        let terms = self.term_set(&course.terms, path);
        let sizes = groups.iter().filter_map(|&group| self.problem.groups[group].size);
        if !(1..=limits::PERIODS).contains(&(course.duration() as usize)) {
            let notice = Notice::new(OUT_OF_RANGE).with("value", course.duration());
            self.error(notice.with("min", 1).with("max", limits::PERIODS), path, "duration");
        }
        IndexedCourse {
            students: course.students.unwrap_or_else(|| sizes.fold(0, u32::saturating_add)),
            people: self.people(&teachers, &groups, terms),
            teachers,
            groups,
            terms,
            meetings: course.meetings() as usize,
            duration: course.duration() as usize,
            wishes: self.slot_set(&course.wishes, path, "wishes"),
            forbidden: self.slot_set(&course.forbidden, path, "forbidden"),
            needs_room: course.needs_room != Some(false) && !self.problem.rooms.is_empty(),
            rooms,
            liked_rooms: Vec::new(),
            may_overflow: false,
            pins: self.pins(course, path),
        }
    }

    fn pins(&mut self, course: &Course, path: Path) -> Vec<Spot> {
        let mut pins: Vec<Spot> = Vec::new();
        if course.pins.len() > course.meetings() as usize {
            let notice = Notice::new(TOO_MANY_PINS).with("id", &course.id).with("pins", course.pins.len());
            self.error(notice.with("meetings", course.meetings()), path, "pins");
        }
        for (nth, pin) in course.pins.iter().enumerate() {
            let key = format!("pins[{nth}]");
            let room = pin.room.as_ref().and_then(|id| self.rooms.find(id, self.found, || path.to(&key) + ".room"));
            if room.is_some() && course.needs_room == Some(false) {
                self.error(Notice::new(PIN_ROOM_UNNEEDED).with("id", &course.id), path, &key);
            }
            match self.start(pin.day, pin.period, || path.to(&key)) {
                Some(start) if pins.iter().any(|other| other.start == start) => {
                    self.error(Notice::new(PINNED_TWICE).with("id", &course.id), path, &key);
                }
                start => pins.extend(start.map(|start| Spot::new(start, room))),
            }
        }
        pins
    }

    fn rule(&mut self, rule: &Rule, path: Path) -> IndexedRule {
        let notice = |message| Notice::new(message).with("kind", rule.kind.name());
        let (message, foreign) = match rule.kind.subject() {
            Subject::People => (RULE_ABOUT_PEOPLE, vec![("courses", &rule.courses)]),
            Subject::Courses => (
                RULE_ABOUT_COURSES,
                vec![("teachers", &rule.teachers), ("groups", &rule.groups), ("terms", &rule.terms)],
            ),
        };
        for (key, _) in foreign.iter().filter(|(_, ids)| !ids.is_empty()) {
            self.error(notice(message).with("key", key), path, key);
        }
        if rule.teachers.is_empty() && rule.groups.is_empty() && rule.courses.is_empty() {
            self.found.warn(notice(RULE_ABOUT_NOBODY).at_path(path.to("kind")));
        }
        match (rule.kind.value_use(), rule.value) {
            (ValueUse::Required, None) => self.error(notice(RULE_NEEDS_VALUE), path, "value"),
            (ValueUse::Unused, Some(_)) => self.found.warn(notice(RULE_IGNORES_VALUE).at_path(path.to("value"))),
            _ => {}
        }
        let lists = [
            ("slots", rule.slots.len(), rule.kind.takes_slots()),
            ("rooms", rule.rooms.len(), rule.kind.takes_rooms()),
        ];
        for (key, length, is_taken) in lists {
            match (length, is_taken) {
                (0, true) => self.found.warn(notice(RULE_LISTS_NOTHING).with("key", key).at_path(path.to(key))),
                (1.., false) => self.error(notice(RULE_TAKES_NO_LIST).with("key", key), path, key),
                _ => {}
            }
        }
        let teachers = self.teachers.find_all(&rule.teachers, self.found, path, "teachers");
        let groups = self.groups.find_all(&rule.groups, self.found, path, "groups");
        let terms = self.term_set(&rule.terms, path);
        IndexedRule {
            kind: rule.kind,
            people: self.people(&teachers, &groups, terms),
            courses: self.courses.find_all(&rule.courses, self.found, path, "courses"),
            terms,
            slots: self.slot_set(&rule.slots, path, "slots"),
            rooms: crate::sort::distinct(self.rooms.find_all(&rule.rooms, self.found, path, "rooms")),
            value: rule.value.unwrap_or(0),
            weight: rule.weight,
        }
    }
}
