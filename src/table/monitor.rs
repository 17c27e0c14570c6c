//! The stated rules, cut into the smallest pieces that can be counted by themselves.

use std::collections::BTreeMap;

use super::Cost;
use super::costs::Costs;
use super::lanes::Lanes;
use crate::model::{Index, IndexedRule, RuleKind, Spot, Week, bits};
use crate::score::Layout;
use crate::score::rules::{Check, Meeting, PersonDay, PersonWeek, Reads, WeekCheck, definition};

/// Up to this many periods a day, soft daily rules are looked up in a table of every possible day.
const TABLE_PERIODS: usize = 10;
/// Tables stop being made once they hold this many entries.
const TABLE_ENTRIES: usize = 1 << 20;

/// One piece of a rule. The table keeps a tally of its violations.
pub(crate) struct Monitor {
    /// The position of the stated rule; of one of them, where several were merged.
    pub rule: usize,
    pub hard: bool,
    /// The cost of a violation; 0 if hard.
    pub weight: Cost,
    pub watch: Watch,
    /// The work of one recount.
    pub effort: u64,
}

pub(crate) enum Watch {
    /// `load` is the lane's periods in a full week.
    Week {
        check: WeekCheck,
        value: u32,
        lane: usize,
        closed: Week,
        load: u32,
    },
    Meeting {
        count: fn(&Index, &IndexedRule, usize, Spot) -> u32,
        course: usize,
    },
    Course {
        count: fn(&[Spot], u32) -> u32,
        value: u32,
        course: usize,
    },
    Pair {
        offends: fn(Meeting, Meeting, u32) -> bool,
    },
    List {
        count: fn(&Layout, &IndexedRule) -> u32,
    },
}

impl Monitor {
    fn new(index: &Index, rule: usize, weight: Cost, watch: Watch) -> Self {
        let meetings = |course: usize| index.courses[course].meetings as u64;
        let listed = || index.rules[rule].courses.iter().map(|&course| meetings(course)).sum::<u64>();
        let effort = 2 + match watch {
            Watch::Week { .. } => index.days as u64,
            Watch::Meeting { .. } => 0,
            Watch::Course { course, .. } => meetings(course) + meetings(course).pow(2) / 8,
            Watch::Pair { .. } => listed(),
            Watch::List { .. } => listed().pow(2),
        };
        Self { rule, hard: index.rules[rule].weight.is_none(), weight, watch, effort }
    }

    /// The tally once `meeting` has gone from `old` to where the layout has it.
    #[inline]
    pub fn recount(&self, tally: u32, layout: &Layout, busy: &[u64], course: usize, meeting: usize, old: Spot) -> u32 {
        let index = layout.index;
        let new = layout.spots[meeting];
        let change = |share: &dyn Fn(Spot) -> u32| {
            let placed_share = |spot: Spot| if spot.is_placed() { share(spot) } else { 0 };
            tally + placed_share(new) - placed_share(old)
        };
        match self.watch {
            Watch::Meeting { count, .. } => change(&|spot| count(index, &index.rules[self.rule], course, spot)),
            Watch::Pair { .. } => change(&|spot| self.partners(layout, course, meeting, spot).count() as u32),
            _ => self.count_whole(layout, busy),
        }
    }

    /// The tally of the kinds that are not kept meeting by meeting, and of any kind on an empty table.
    #[inline]
    pub fn count_whole(&self, layout: &Layout, busy: &[u64]) -> u32 {
        let index = layout.index;
        match &self.watch {
            Watch::Week { check, value, lane, closed, load } => {
                let busy = &busy[lane * index.days..][..index.days];
                // A soft rule counts the week as it stands, which guides the search better than a bound.
                let pending =
                    || if self.hard { load - busy.iter().map(|day| day.count_ones()).sum::<u32>() } else { 0 };
                check.count(&PersonWeek { busy, closed, breaks: index.breaks }, *value, pending)
            }
            Watch::Course { count, value, course } => count(layout.spots_of(*course), *value),
            Watch::List { count } => count(layout, &index.rules[self.rule]),
            Watch::Meeting { .. } | Watch::Pair { .. } => 0,
        }
    }

    /// The meetings with which one at `spot` breaks a rule about pairs.
    pub fn partners<'a>(
        &self,
        layout: &'a Layout,
        course: usize,
        meeting: usize,
        spot: Spot,
    ) -> impl Iterator<Item = usize> + use<'a> {
        let index = layout.index;
        let rule = &index.rules[self.rule];
        let this = Meeting::new(&index.courses[course], spot.start);
        let offends = match self.watch {
            Watch::Pair { offends } => offends,
            _ => |_, _, _| false,
        };
        rule.courses.iter().flat_map(move |&other| {
            layout.ranges[other].clone().filter(move |&partner| {
                let spot = layout.spots[partner];
                partner != meeting && spot.is_placed() && {
                    let that = Meeting::new(&index.courses[other], spot.start);
                    this.shares_term(that) && offends(this, that, rule.value)
                }
            })
        })
    }
}

/// Every monitor, and the tables that stand in for soft daily rules.
#[derive(Default)]
pub(crate) struct Monitors {
    pub all: Vec<Monitor>,
    /// For each course, the monitors that read its times and those that read its rooms.
    pub of_times: Vec<Vec<usize>>,
    pub of_rooms: Vec<Vec<usize>>,
    /// For each lane and day, where its costs begin in `day_costs`. They are all 0 at 0. Empty if no lane has any.
    pub day_tables: Vec<u32>,
    /// Indexed from there by the day's busy periods.
    pub day_costs: Vec<Cost>,
    /// Hard rules that are broken before anything is placed, and so by every timetable. They are not watched.
    pub hopeless: Vec<usize>,
}

/// What makes two people's rules on one lane the same piece: kind, value, hardness and closed slots.
type WeekPiece = (RuleKind, u32, bool, Week);

impl Monitors {
    /// `empty` has no meeting placed.
    pub fn new(empty: &Layout, lanes: &Lanes, costs: &Costs) -> Self {
        let index = empty.index;
        let lists = || vec![Vec::new(); index.courses.len()];
        let mut monitors = Self { of_times: lists(), of_rooms: lists(), ..Self::default() };
        let mut pieces: BTreeMap<usize, BTreeMap<WeekPiece, (usize, Cost)>> = BTreeMap::new();
        for (position, rule) in index.rules.iter().enumerate().filter(|(_, rule)| rule.weight != Some(0.0)) {
            let (hard, weight) = (rule.weight.is_none(), costs.of_weight(rule.weight.unwrap_or(0.0)));
            for (person, term) in rule.people.iter().flat_map(|&person| bits(rule.terms).map(move |t| (person, t))) {
                if let Some(&lane) = lanes.watched.get(&(person, term)) {
                    let piece = (rule.kind, rule.value, hard, index.closed_to(person, 1 << term));
                    pieces.entry(lane).or_default().entry(piece).or_insert((position, 0)).1 += weight;
                }
            }
            monitors.add_course_rule(empty, position, |watch| Monitor::new(index, position, weight, watch));
        }
        let mut tables = BTreeMap::new();
        for (lane, pieces) in pieces {
            monitors.add_lane(index, lanes, lane, pieces, &mut tables);
        }
        monitors
    }

    fn add(&mut self, monitor: Monitor, courses: &[usize], reads: Reads) {
        let lists = if reads == Reads::Times { &mut self.of_times } else { &mut self.of_rooms };
        courses.iter().for_each(|&course| lists[course].push(self.all.len()));
        self.all.push(monitor);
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
        let each = rule.courses.iter().copied();
        match definition(rule.kind).check {
            Check::Week(_) => {}
            // A hard one has already narrowed the course's starts or rooms.
            Check::Meeting { .. } if rule.weight.is_none() => {}
            Check::Meeting { count, reads } => {
                each.for_each(|course| add(Watch::Meeting { count, course }, &[course], reads))
            }
            Check::Course { count, reads } => {
                each.for_each(|course| add(Watch::Course { count, value: rule.value, course }, &[course], reads));
            }
            Check::Pair { offends } => add(Watch::Pair { offends }, &rule.courses, Reads::Times),
            Check::List { count, .. } => add(Watch::List { count }, &rule.courses, Reads::Times),
        }
    }

    fn add_lane(
        &mut self,
        index: &Index,
        lanes: &Lanes,
        lane: usize,
        pieces: BTreeMap<WeekPiece, (usize, Cost)>,
        tables: &mut BTreeMap<Vec<Cost>, u32>,
    ) {
        let courses = &lanes.members[lane];
        let load = courses
            .iter()
            .map(|&course| index.courses[course].meetings * index.courses[course].duration)
            .sum::<usize>();
        let may_tabulate = index.periods <= TABLE_PERIODS && self.day_costs.len() < TABLE_ENTRIES;
        let mut tabulated = Vec::new();
        for ((kind, value, hard, closed), (rule, weight)) in pieces {
            match definition(kind).check {
                Check::Week(WeekCheck::Daily { count, .. }) if !hard && may_tabulate => {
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
