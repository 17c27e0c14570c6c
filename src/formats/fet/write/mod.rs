//! A problem as a FET file, with its timetable locked in.

mod activities;
mod course_rules;
mod lists;
mod markup;
mod overlaps;
mod patterns;
mod people_rules;
mod places;
mod tagged;
mod virtual_rooms;

use std::collections::{BTreeMap, HashSet};

use self::activities::Activity;
use self::markup::{Markup, text, unique};
use super::messages::*;
use super::{HARD, long_names};
use crate::formats::{Export, Writer};
use crate::model::{Course, Index, Problem, RealRooms, RuleKind, Start, Subject, TermSet};
use crate::notice::{Errors, Notice};
use crate::score::Evaluation;

pub(crate) const WRITER: Writer = Writer { extension: "fet", write };

/// The version of FET whose tags are written. Later ones read them too.
const VERSION: &str = "6.8.5";
/// A soft rule's weight is its percentage, up to this.
const HEAVIEST: f64 = 99.9;

/// The file being written. FET knows one week, so it is about one term.
struct Outgoing<'a> {
    index: &'a Index,
    term: TermSet,
    days: Vec<String>,
    hours: Vec<String>,
    /// Teachers, then groups.
    people: Vec<String>,
    /// For each of them, whether they are in an activity of the term.
    is_busy: Vec<bool>,
    /// For each of them, whether they are left out of an activity, so that it can overlap their others.
    is_left_out: Vec<bool>,
    /// The rules, each with a person, that are past the number that FET takes for one person.
    surplus: HashSet<(usize, usize)>,
    rooms: Vec<String>,
    /// For each of the problem's courses, an activity for each meeting, in the order of the week. None if it does not meet in the term.
    activities: Vec<Vec<Activity>>,
    /// Those of each placed activity in a virtual room.
    real_rooms: RealRooms,
    /// For each course, its activity tags.
    tags: Vec<Vec<String>>,
    time: Markup,
    space: Markup,
    /// For each kind of rule and whether it is soft, how many FET cannot state.
    lost: BTreeMap<(bool, &'static str), usize>,
}

fn write(export: &Export) -> Result<Vec<u8>, Errors> {
    let index = Index::new(export.problem)?;
    let (file, _) = Outgoing::new(&index, export)?;
    let body =
        (file.lists()).nested("Time_Constraints_List", [file.time]).nested("Space_Constraints_List", [file.space]);
    Ok(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<fet version=\"{VERSION}\">\n{}</fet>\n", body.0)
        .into_bytes())
}

/// What the file cannot hold.
pub(crate) fn omissions(export: &Export) -> Result<Vec<Notice>, Errors> {
    Outgoing::new(&Index::new(export.problem)?, export).map(|(_, warnings)| warnings)
}

impl<'a> Outgoing<'a> {
    fn new(index: &'a Index, export: &Export) -> Result<(Self, Vec<Notice>), Errors> {
        let verdict = export.timetable.map(|given| Evaluation::of_timetable(index, given, export.options.lang));
        let verdict = verdict.transpose()?;
        let problem = &index.problem;
        let mut people = unique(problem.teachers.iter().map(|it| long_names::name(&it.id, &it.about)));
        people.extend(unique(problem.groups.iter().map(|it| long_names::name(&it.id, &it.about))));
        let used =
            index.courses.iter().filter(|course| course.meetings > 0).fold(0, |used, course| used | course.terms);
        let term = if used == 0 { 1 } else { used & used.wrapping_neg() };
        let mut activities = activities::of_term(index, term, export.timetable);
        overlaps::leave_out_people(index, &mut activities);
        let (mut is_busy, mut is_left_out) = (vec![false; people.len()], vec![false; people.len()]);
        for activity in activities.iter().flatten() {
            for &person in &index.courses[activity.course].people {
                *if activity.left_out.contains(&person) { &mut is_left_out[person] } else { &mut is_busy[person] } =
                    true;
            }
        }
        let mut file = Self {
            index,
            term,
            days: unique(problem.days.iter().map(String::as_str)),
            hours: unique(problem.periods.iter().map(String::as_str)),
            people,
            is_busy,
            is_left_out,
            surplus: people_rules::surplus(index, term),
            rooms: unique(problem.rooms.iter().map(|room| long_names::name(&room.id, &room.about))),
            real_rooms: export.timetable.map(|given| index.real_rooms(given)).unwrap_or_default(),
            activities,
            tags: problem.courses.iter().map(activities::tags).collect(),
            time: Markup::default(),
            space: Markup::default(),
            lost: BTreeMap::new(),
        };
        file.write_constraints();
        let mut warnings = file.warnings();
        let mut violations = verdict.iter().flat_map(|verdict| &verdict.violations);
        // A week with meetings missing may have gaps that FET can still fill.
        let is_whole = file.activities.iter().flatten().all(|activity| activity.spot.is_placed());
        let broken = violations.find(|it| it.hard && (is_whole || it.rule.is_none() && it.code != "meeting-count"));
        warnings.extend(broken.map(|it| Notice::new(BROKEN_TIMETABLE).with("violation", &it.message)));
        Ok((file, warnings))
    }

    fn write_constraints(&mut self) {
        self.add_time("BasicCompulsoryTime", None, &Markup::default());
        self.add_space("BasicCompulsorySpace", None, &Markup::default());
        self.write_closed_times();
        (0..self.activities.len()).for_each(|course| self.write_places(course));
        self.keep_apart();
        for (position, rule) in self.index.rules[..self.index.problem.rules.len()].iter().enumerate() {
            let is_written = rule.terms & self.term == 0
                || rule.kind == RuleKind::MayOverlap
                || rule.weight == Some(0.0)
                || match rule.kind.subject() {
                    Subject::People => self.write_people_rule(position),
                    Subject::Courses => self.write_course_rule(position),
                };
            if !is_written {
                *self.lost.entry((rule.weight.is_some(), rule.kind.name())).or_default() += 1;
            }
        }
    }

    fn warnings(&self) -> Vec<Notice> {
        let (problem, courses) = (&self.index.problem, &self.index.courses);
        let counted = |message, kind: &str, count: usize| Notice::new(message).with("kind", kind).with("count", count);
        let mut warnings = Vec::new();
        let elsewhen = courses.iter().filter(|course| course.meetings > 0 && course.terms & self.term == 0).count();
        if let Some(term) = problem.terms.get(self.term.trailing_zeros() as usize).filter(|_| problem.terms.len() > 1) {
            warnings.push(Notice::new(TERMS_LOST).with("term", term).with("count", elsewhen));
        }
        let activities = || self.activities.iter().flatten();
        let changed = [
            (OVERLAPS_LOST, activities().filter(|it| !it.left_out.is_empty()).count()),
            (SHARED_ROOMS_LOST, activities().filter(|it| self.may_share_room(it)).count()),
            (
                FURTHER_ROOMS_LOST,
                activities()
                    .filter(|it| !courses[it.course].also_rooms.is_empty() && self.filled_room(it).is_none())
                    .count(),
            ),
            (PATTERNS_LOST, courses.iter().filter(|course| course.has_patterns()).count()),
            (STUDENTS_LOST, problem.students.len()),
            (COSTS_LOST, usize::from(has_costs(problem))),
            (CLOCK_LOST, activities().filter(|_| problem.clock).count()),
        ];
        let changed = changed.into_iter().filter(|&(_, count)| count > 0);
        warnings.extend(changed.map(|(message, count)| Notice::new(message).with("count", count)));
        for (&(is_soft, kind), &count) in &self.lost {
            warnings.push(counted(if is_soft { SOFT_RULES_LOST } else { HARD_RULES_LOST }, kind, count));
        }
        warnings.extend(problem.left_out.iter().map(|left| counted(STILL_LEFT_OUT, &left.kind, left.count as usize)));
        let wishes = problem.teachers.iter().flat_map(|teacher| [&teacher.wishes, &teacher.avoid]);
        if wishes.chain(problem.courses.iter().map(|course| &course.wishes)).any(|slots| !slots.is_empty()) {
            warnings.push(Notice::new(WISHES_LOST));
        }
        warnings
    }

    fn add_time(&mut self, kind: &str, weight: Option<f64>, fields: &Markup) {
        add_constraint(&mut self.time, kind, weight, fields);
    }

    fn add_space(&mut self, kind: &str, weight: Option<f64>, fields: &Markup) {
        add_constraint(&mut self.space, kind, weight, fields);
    }

    /// A counted list of slots. `tags` name the count, a slot, its day and its hour.
    fn slots(&self, [count, slot, day, hour]: [&str; 4], periods_on: impl Fn(usize) -> u64) -> Markup {
        let whole_day = Start::new(0, 0).span(self.index.periods);
        let week: Vec<u64> = (0..self.index.days).map(|day| periods_on(day) & whole_day).collect();
        let named = |start: Start| text(day, &self.days[start.day()]).text(hour, &self.hours[start.period()]);
        text(count, Start::all_in(&week).count()).nested(slot, Start::all_in(&week).map(named))
    }
}

fn has_costs(problem: &Problem) -> bool {
    let has_own = |it: &Course| !(it.pattern_costs.is_empty() && it.room_costs.is_empty() && it.last_rooms.is_empty());
    !problem.travel.is_empty() || problem.satisfaction.large_room_weight > 0.0 || problem.courses.iter().any(has_own)
}

fn add_constraint(list: &mut Markup, kind: &str, weight: Option<f64>, fields: &Markup) {
    let weight = text("Weight_Percentage", weight.map_or(HARD, |weight| weight.min(HEAVIEST)));
    list.push(&format!("Constraint{kind}"), &weight.then(fields).text("Active", true));
}
