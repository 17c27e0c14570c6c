//! Cuts the stated rules into the smallest pieces that can be counted by themselves.

use std::collections::HashMap;

use super::Cost;
use super::costs::Costs;
use super::lanes::{Lanes, by_term};
use super::links::Links;
use super::monitor::{Monitor, Watch};
use crate::model::{Index, IndexedRule, Layout, RuleKind, WeekMask, bits};
use crate::rules::{Check, PersonDay, Reads, Schedule, Subject, WeekCheck, definition};

/// Up to this many periods a day, soft daily rules are looked up in a table of every possible day.
const TABLE_PERIODS: usize = 10;
/// Tables stop being made once they hold this many entries.
const TABLE_ENTRIES: usize = 1 << 20;

/// Every monitor, and the tables that stand in for soft daily rules.
#[derive(Default)]
pub(crate) struct Monitors {
    pub all: Vec<Monitor>,
    /// For each course, the monitors that read its times and those that read its rooms or both.
    pub of_times: Vec<Vec<usize>>,
    pub of_rooms: Vec<Vec<usize>>,
    /// For each lane and day, where its costs begin in `day_costs`. They are all 0 at 0. Empty if no lane has any.
    pub day_tables: Vec<u32>,
    /// Indexed from there by the day's busy periods.
    pub day_costs: Vec<Cost>,
    /// For each course, the sum of the weights of the soft pieces that bear on it.
    pub burdens: Vec<Cost>,
    /// For each course, the work of recounting all its monitors.
    pub efforts: Vec<u64>,
    /// Hard rules that are broken before anything is placed, and so by every timetable. They are not watched.
    pub hopeless: Vec<usize>,
}

/// What makes two people's rules on one lane the same piece: kind, value, hardness and closed slots.
type WeekPiece = (RuleKind, u32, bool, WeekMask);

impl Monitors {
    /// `empty` has no meeting placed.
    pub fn new(empty: &Layout, lanes: &Lanes, links: &Links, costs: &Costs) -> Self {
        let index = empty.index;
        let lists = || vec![Vec::new(); index.courses.len()];
        let mut monitors = Self {
            of_times: lists(),
            of_rooms: lists(),
            burdens: vec![0; index.courses.len()],
            efforts: vec![0; index.courses.len()],
            ..Self::default()
        };
        let mut pieces = vec![Vec::new(); lanes.members.len()];
        for (position, rule) in
            index.rules.iter().enumerate().filter(|&(at, rule)| rule.weight != Some(0.0) && !links.holds(at))
        {
            let (hard, weight) = (rule.weight.is_none(), costs.of_weight(rule.weight.unwrap_or(0.0)));
            if let Check::Schedule(check) = definition(rule.kind).check {
                for (schedule, people) in schedules(index, rule, &lanes.attended) {
                    let (courses, watch) = (schedule.courses.clone(), Watch::Schedule { check, schedule });
                    monitors.add(
                        Monitor::new(index, position, weight * people, watch),
                        &courses,
                        definition(rule.kind).reads,
                    );
                }
                continue;
            }
            for (person, term) in rule.people.iter().flat_map(|&person| bits(rule.terms).map(move |t| (person, t))) {
                if let Some(&lane) = lanes.watched.get(&(person, term)) {
                    let piece = (rule.kind, rule.value, hard, index.passed_over(rule, person, term));
                    pieces[lane].push((piece, (position, weight)));
                } else if let Check::Week(check) = definition(rule.kind).check
                    && let Some((_, courses)) = by_term(index, &lanes.laneless[person]).find(|&(own, _)| own == term)
                {
                    let closed = index.passed_over(rule, person, term);
                    let watch = Watch::Attendance { check, value: rule.value, courses: courses.clone(), term, closed };
                    monitors.add(Monitor::new(index, position, weight, watch), &courses, Reads::Times);
                }
            }
            monitors.add_course_rule(empty, position, |watch| Monitor::new(index, position, weight, watch));
        }
        let mut tables = HashMap::new();
        for (lane, pieces) in pieces.into_iter().enumerate().filter(|(_, pieces)| !pieces.is_empty()) {
            let pieces = crate::sort::merged(pieces, |(_, weight), (_, more)| *weight += *more);
            monitors.add_lane(index, lanes, lane, pieces, &mut tables);
        }
        monitors
    }

    fn add(&mut self, monitor: Monitor, courses: &[usize], reads: Reads) {
        let lists = if reads == Reads::Times { &mut self.of_times } else { &mut self.of_rooms };
        courses.iter().for_each(|&course| lists[course].push(self.all.len()));
        self.burden(courses, monitor.weight);
        courses.iter().for_each(|&course| self.efforts[course] += monitor.effort);
        self.all.push(monitor);
    }

    fn burden(&mut self, courses: &[usize], weight: Cost) {
        courses.iter().for_each(|&course| self.burdens[course] += weight);
    }

    fn add_course_rule(&mut self, empty: &Layout, position: usize, monitor: impl Fn(Watch) -> Monitor) {
        let rule = &empty.index.rules[position];
        let mut add = |watch, courses: &[usize], reads| {
            let monitor = monitor(watch);
            if !monitor.hard || monitor.count_whole(empty, &[]) == 0 {
                self.add(monitor, courses, reads);
            } else if self.hopeless.last() != Some(&position) {
                self.hopeless.push(position);
            }
        };
        let reads = definition(rule.kind).reads;
        let each = rule.courses.iter().copied();
        match definition(rule.kind).check {
            Check::Week(_) | Check::Schedule(_) => {}
            // A hard one has already narrowed the course's starts or rooms.
            Check::Meeting { reads: Reads::Times | Reads::Rooms, .. } if rule.weight.is_none() => {}
            Check::Meeting { count, reads } => {
                each.for_each(|course| add(Watch::Meeting { count, course }, &[course], reads))
            }
            Check::Course { count, reads } => {
                for courses in rule.listed.iter().map(|&owner| empty.index.with_parts(owner).collect::<Vec<_>>()) {
                    add(Watch::Course { count, value: rule.value, courses: courses.clone() }, &courses, reads);
                }
            }
            Check::Pair { offends } => add(Watch::Pair { offends }, &rule.courses, reads),
            Check::List { count, .. } => add(Watch::List { count }, &rule.courses, reads),
        }
    }

    fn add_lane(
        &mut self,
        index: &Index,
        lanes: &Lanes,
        lane: usize,
        pieces: Vec<(WeekPiece, (usize, Cost))>,
        tables: &mut HashMap<Vec<Cost>, u32>,
    ) {
        let courses = &lanes.members[lane];
        let load = courses
            .iter()
            .map(|&course| index.courses[course].meetings * index.courses[course].length.least())
            .sum::<usize>();
        let may_tabulate = index.periods <= TABLE_PERIODS && self.day_costs.len() < TABLE_ENTRIES;
        let mut tabulated = Vec::new();
        for ((kind, value, hard, closed), (rule, weight)) in pieces {
            match definition(kind).check {
                Check::Week(WeekCheck::Daily { count, .. }) if !hard && may_tabulate => {
                    self.burden(courses, weight);
                    tabulated.push((count, value, weight, closed));
                }
                Check::Week(check) => {
                    let watch = Watch::Week { check, value, lane, closed, load: load as u32 };
                    self.add(Monitor::new(index, rule, weight, watch), courses, Reads::Times);
                }
                _ => {}
            }
        }
        if tabulated.is_empty() {
            return;
        }
        if self.day_tables.is_empty() {
            self.day_tables = vec![0; lanes.members.len() * index.days];
            self.day_costs = vec![0; 1 << index.periods];
        }
        for day in 0..index.days {
            let cost = |busy| {
                let costs = tabulated.iter().map(|(count, value, weight, closed)| {
                    weight * Cost::from(count(PersonDay { busy, closed: closed[day], breaks: index.breaks }, *value))
                });
                costs.sum()
            };
            let table = tables.entry((0..1 << index.periods).map(cost).collect()).or_insert_with_key(|table| {
                self.day_costs.extend(table);
                (self.day_costs.len() - table.len()) as u32
            });
            self.day_tables[lane * index.days + day] = *table;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty() && self.day_tables.is_empty()
    }

    /// What a lane's day costs under its tabulated rules. `lane_day` counts days lane by lane.
    #[inline]
    pub fn day_cost(&self, lane_day: usize, busy: u64) -> Cost {
        self.day_costs[self.day_tables[lane_day] as usize + busy as usize]
    }
}

/// Each schedule that a rule reads, with the number of people who have it.
fn schedules(index: &Index, rule: &IndexedRule, attended: &[Vec<usize>]) -> Vec<(Schedule, Cost)> {
    if rule.kind.subject() == Subject::Courses {
        return vec![(Schedule::of_courses(rule), 1)];
    }
    let reads_rooms = definition(rule.kind).reads != Reads::Times;
    let of_person = |(person, term): (usize, usize)| {
        let courses =
            attended[person].iter().copied().filter(|&course| !reads_rooms || index.courses[course].takes_room());
        (Schedule::of_person(index, rule, courses, term), 1)
    };
    let all = rule.people.iter().flat_map(|&person| bits(rule.terms).map(move |term| (person, term))).map(of_person);
    crate::sort::merged(all.filter(|(schedule, _)| !schedule.courses.is_empty()).collect(), |people, more| {
        *people += *more
    })
}
