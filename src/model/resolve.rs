//! Checks that a problem's parts fit together, and builds its [`Index`].

use super::calendar::Time;
use super::demands::{affordable, short_enough, within};
use super::index::Person;
use super::messages::*;
use super::read::Findings;
use super::resolver::{Path, Resolver};
use super::{Index, IndexedCourse, IndexedRule, Problem, Rule, Subject, ValueUse, limits, nesting, overlaps};
use crate::notice::{Errors, Notice};
use crate::rules::{Definition, Linking, TermsCompared, definition};

const TOP: Path = Path::of("", None);
/// A course takes more memory for each slot than a booking does.
const COURSE_CELLS: usize = 2;
/// The minutes of a period, between two periods, and of a break on top of that, where the calendar does not say.
const ASSUMED_MINUTES: (u16, u16, u16) = (60, 10, 60);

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
    resolver.breaks = resolver.week();
    resolver.period_times = resolver.period_times();
    let closed_to_all = resolver.slot_set(&problem.forbidden, TOP, "forbidden");
    let mut people = resolver.teachers();
    people.extend(resolver.groups());
    resolver.patterns = resolver.patterns();
    let (rooms_closed, closures) = resolver.closed_rooms();
    let buildings = resolver.buildings();
    let room_sets = resolver.room_sets();
    let mut courses = resolver.courses();
    let enrolments = resolver.enrolments(&mut courses);
    let rules = problem.rules.iter().enumerate();
    let mut rules: Vec<_> =
        rules.map(|(nth, rule)| resolver.rule(rule, &courses, Path::of("rules", Some(nth)))).collect();
    for (position, rule) in rules.iter_mut().enumerate() {
        if let Some(link) = definition(rule.kind).link.filter(|_| resolver.mentions <= limits::MENTIONS) {
            let steps = link(Linking { position, rule, courses: &mut courses, first_group: problem.teachers.len() });
            resolver.mentions = resolver.mentions.saturating_add(steps);
        }
    }
    if let Err(notice) = within(limits::MENTIONS, MENTIONS, resolver.mentions) {
        resolver.error(notice, TOP, "groups");
        return None;
    }
    let meetings: Vec<usize> = courses.iter().map(|course| course.meetings).collect();
    let mut index = Index {
        problem: Problem { version: problem.version(), ..problem.clone() },
        days: problem.days.len(),
        periods: problem.periods.len(),
        terms: problem.terms.len().max(1),
        clock: resolver.clock,
        period_times: resolver.period_times,
        breaks: resolver.breaks,
        closed_to_all,
        people,
        smallest_groups: resolver.leaves,
        rooms_closed,
        closures,
        buildings,
        room_sets,
        has_patterns: courses.iter().any(IndexedCourse::has_patterns),
        enrolments,
        courses,
        rules,
        course_ids: resolver.courses.into_map(),
        room_ids: resolver.rooms.into_map(),
        pattern_ids: resolver.pattern_ids.into_map(),
    };
    index.rules.extend(overlaps::implied_rules(&index));
    index.rules.extend(super::virtual_rooms::implied_rule(&index));
    affordable(&index, &meetings).map_err(|notice| found.error(notice)).ok().map(|()| index)
}

fn is_within_limits(problem: &Problem, found: &mut Findings) -> bool {
    let slots = problem.days.len().saturating_mul(problem.periods.len());
    let meetings = problem.courses.iter().fold(0_usize, |sum, course| sum.saturating_add(course.meetings() as usize));
    // Each teacher of a course has a week of points for it.
    let weeks =
        problem.courses.iter().map(|course| course.teachers.len().max(1).saturating_mul(1 + course.parts.len()));
    let taught = weeks.fold(0, usize::saturating_add).saturating_mul(COURSE_CELLS);
    let bookable = problem.teachers.len() + problem.groups.len() + problem.rooms.len();
    let weeks = bookable.saturating_mul(problem.terms.len().max(1)).saturating_add(taught);
    let cells = weeks.saturating_mul(slots.min(limits::SLOTS));
    let parts: usize = problem.courses.iter().map(|course| course.parts.len()).sum();
    let sizes = [
        ("days", DAYS, problem.days.len(), limits::DAYS),
        ("periods", PERIODS, problem.periods.len(), limits::PERIODS),
        ("periods", SLOTS, slots, limits::SLOTS),
        ("terms", TERMS, problem.terms.len(), limits::TERMS),
        ("teachers", TEACHERS, problem.teachers.len(), limits::ITEMS),
        ("groups", GROUPS, problem.groups.len(), limits::ITEMS),
        ("rooms", ROOMS, problem.rooms.len(), limits::ROOMS),
        ("courses", COURSES, problem.courses.len() + parts, limits::ITEMS),
        ("courses", MEETINGS, meetings, limits::MEETINGS),
        ("patterns", PATTERNS, problem.patterns.len(), limits::PATTERNS),
        ("students", STUDENTS, problem.students.len(), limits::STUDENTS),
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
        for (nth, label) in periods.iter().enumerate().filter(|_| self.problem.clock) {
            match Time::parse(label).map(Time::minutes).filter(|minute| Some(minute) > self.clock.last()) {
                Some(minute) => self.clock.push(minute),
                None => {
                    self.error(Notice::new(PERIOD_NOT_A_TIME).with("label", label), TOP, &format!("periods[{nth}]"))
                }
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

    /// By the clock a period lasts until the next. Otherwise the calendar says, if it is whole and in order.
    fn period_times(&self) -> Vec<(u16, u16)> {
        let count = self.problem.periods.len();
        if self.problem.clock && self.clock.len() == count {
            let ends = self.clock.iter().skip(1).copied().chain([limits::MINUTES_A_DAY]);
            return self.clock.iter().copied().zip(ends).collect();
        }
        let stated = self.problem.calendar.iter().flat_map(|calendar| &calendar.periods).take(count);
        let stated: Vec<_> = stated.filter_map(|times| Some((times.start?.minutes(), times.end?.minutes()))).collect();
        let is_in_order =
            stated.iter().all(|(begin, end)| begin < end) && stated.windows(2).all(|it| it[0].1 <= it[1].0);
        if stated.len() == count && is_in_order {
            return stated;
        }
        let (length, between, rest) = ASSUMED_MINUTES;
        let breaks_before = |period: usize| (self.breaks & ((1 << period) - 1)).count_ones() as u16;
        let begins = (0..count).map(|period| period as u16 * (length + between) + rest * breaks_before(period));
        begins.map(|begin| (begin, begin + length)).collect()
    }

    fn teachers(&mut self) -> Vec<Person> {
        let teachers = self.problem.teachers.iter().enumerate();
        teachers
            .map(|(nth, teacher)| {
                let path = Path::of("teachers", Some(nth));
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
            let path = Path::of("groups", Some(nth));
            people.push(Person { forbidden: self.slot_set(&group.forbidden, path, "forbidden"), ..Person::default() });
            includes.push(self.groups.find_all(&group.includes, self.found, path, "includes"));
        }
        let order = nesting::smallest_first(&includes).unwrap_or_else(|group| {
            let notice = Notice::new(GROUP_CYCLE).with("id", &self.problem.groups[group].id);
            self.error(notice, Path::of("groups", Some(group)), "includes");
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

    fn rule(&mut self, rule: &Rule, courses: &[IndexedCourse], path: Path) -> IndexedRule {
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
            ("targetCourses", rule.target_courses.len(), rule.kind.takes_targets()),
        ];
        for (key, length, is_taken) in lists {
            match (length, is_taken) {
                (0, true) => self.found.warn(notice(RULE_LISTS_NOTHING).with("key", key).at_path(path.to(key))),
                (1.., false) => self.error(notice(RULE_TAKES_NO_LIST).with("key", key), path, key),
                _ => {}
            }
        }
        let Definition { takes_gap, may_average, terms_compared, .. } = *definition(rule.kind);
        for (key, value, is_taken) in [("gap", rule.gap, takes_gap), ("averaged", rule.averaged, may_average)] {
            if value.is_some() && !is_taken {
                self.error(notice(RULE_TAKES_NO_LIST).with("key", key), path, key);
            }
        }
        let teachers = self.teachers.find_all(&rule.teachers, self.found, path, "teachers");
        let groups = self.groups.find_all(&rule.groups, self.found, path, "groups");
        let terms = self.term_set(&rule.terms, path);
        if self.problem.clock && definition(rule.kind).counts_periods {
            self.found.warn(notice(RULE_COUNTS_PERIODS).at_path(path.to("kind")));
        }
        let listed = self.courses.find_all(&rule.courses, self.found, path, "courses");
        let targets = self.courses.find_all(&rule.target_courses, self.found, path, "targetCourses");
        let parts = listed.iter().chain(&targets).map(|&course| courses[course].parts.len());
        self.mentions = parts.fold(self.mentions, usize::saturating_add);
        let with_parts = |&course: &usize| [course].into_iter().chain(courses[course].parts.clone());
        IndexedRule {
            kind: rule.kind,
            people: self.people(&teachers, &groups, terms),
            courses: listed.iter().filter(|_| self.mentions <= limits::MENTIONS).flat_map(with_parts).collect(),
            across_terms: match terms_compared {
                TermsCompared::Shared => false,
                TermsCompared::AllWithPatterns => listed.iter().any(|&course| courses[course].has_patterns()),
                TermsCompared::All => true,
            },
            gap: rule.gap.unwrap_or(0),
            averaged: rule.averaged,
            targets: crate::sort::distinct(
                targets.iter().filter(|_| self.mentions <= limits::MENTIONS).flat_map(with_parts),
            ),
            listed,
            terms,
            slots: self.slot_set(&rule.slots, path, "slots"),
            rooms: crate::sort::distinct(self.rooms.find_all(&rule.rooms, self.found, path, "rooms")),
            value: rule.value.unwrap_or(0),
            // A permission is neither hard nor costly.
            weight: if definition(rule.kind).is_permission { Some(0.0) } else { rule.weight },
        }
    }
}
