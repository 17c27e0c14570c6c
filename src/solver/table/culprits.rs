//! Which meetings must leave so that a broken hard rule can hold again.

use super::monitor::{Monitor, Watch};
use super::{Plan, Table};
use crate::model::{Index, Spot, Start, bits};
use crate::rules::{MeetingTime, PairCheck, PersonWeek};
use crate::sort::Order;

/// A placed meeting that a hard rule about pairs sets against another.
pub(crate) struct Rival {
    pub meeting: usize,
    when: MeetingTime,
    offends: PairCheck,
    rule: usize,
}

impl Rival {
    #[inline]
    pub fn objects_to(&self, index: &Index, other: MeetingTime) -> bool {
        let rule = &index.rules[self.rule];
        rule.compares(other, self.when) && (self.offends)(index, rule, other, self.when)
    }
}

impl Table {
    /// Adds to `found` the rivals of an unplaced meeting.
    pub fn add_rivals(&mut self, plan: &Plan, meeting: usize, found: &mut Vec<Rival>) {
        for monitor in plan.monitors.of_times[plan.meetings[meeting].course].iter().map(|&at| &plan.monitors.all[at]) {
            let (Watch::Pair { offends }, true) = (&monitor.watch, monitor.hard) else { continue };
            for &course in &plan.index.rules[monitor.rule].courses {
                for meeting in plan.ranges[course].clone().filter(|&other| self.spots[other].is_placed()) {
                    let when = MeetingTime::new(&plan.index, course, self.spots[meeting].start);
                    found.push(Rival { meeting, when, offends: *offends, rule: monitor.rule });
                }
            }
            self.work += monitor.effort;
        }
    }

    /// Adds to `found` the meetings that one at `start` would clash with although the bookings do not show it.
    pub fn add_unbooked_clashes(&self, plan: &Plan, meeting: usize, start: Start, found: &mut Vec<usize>) {
        let (course, layout) = (plan.meetings[meeting].course, self.layout(plan));
        self.add_linked_rivals(
            plan,
            meeting,
            Spot::new(start, None),
            |rule| plan.index.stated_rule(rule).is_none(),
            found,
        );
        for monitor in plan.monitors.of_times[course].iter().map(|&at| &plan.monitors.all[at]) {
            if monitor.hard && plan.index.rules[monitor.rule].kind.is_implied() {
                for partner in monitor.partners(&layout, course, meeting, Spot::new(start, None)) {
                    if !found.contains(&partner) {
                        found.push(partner);
                    }
                }
            }
        }
    }

    /// Adds to `found`, once each, the meetings with which one at `spot` breaks a hard link under one of some rules.
    pub fn add_linked_rivals(
        &self,
        plan: &Plan,
        meeting: usize,
        spot: Spot,
        counts: impl Fn(usize) -> bool,
        found: &mut Vec<usize>,
    ) -> u64 {
        self.each_broken_link(plan, meeting, spot, |link| {
            if counts(link.rule as usize) && !found.contains(&link.other.into()) {
                found.push(link.other.into());
            }
        })
    }

    /// Whether a meeting at `start` would clash with none, leaving aside the room that it is given.
    #[cfg(any(test, feature = "wasm-workbench"))]
    pub fn is_clear_for(&self, plan: &Plan, meeting: usize, start: Start) -> bool {
        let mut clashing = Vec::new();
        self.add_unbooked_clashes(plan, meeting, start, &mut clashing);
        clashing.is_empty() && self.bookings.people_are_free(plan, plan.course_of(meeting), start)
    }

    /// Whether a placed meeting could go elsewhere, as far as its people, its rooms and the rules about pairs tell.
    pub fn has_free_start(&mut self, plan: &Plan, meeting: usize) -> bool {
        let (position, course) = (plan.meetings[meeting].course, plan.course_of(meeting));
        self.work += (plan.index.days * (1 + course.lanes.len()) / 2) as u64;
        let layout = self.layout(plan);
        let is_free = |start: Start| {
            let has_room = |&rooms: &(usize, u64)| self.bookings.free_rooms(plan, course, start, rooms) != 0;
            let monitors = plan.monitors.of_times[position].iter().map(|&at| &plan.monitors.all[at]);
            let mut pairs = monitors.filter(|monitor| monitor.hard && matches!(monitor.watch, Watch::Pair { .. }));
            plan.rooms_of(meeting).is_none_or(|set| set.0.iter().any(has_room))
                && pairs.all(|it| it.partners(&layout, position, meeting, Spot::new(start, None)).next().is_none())
        };
        let free = |day| course.open[day] & !course.length.starts_covering(self.bookings.busy_for(plan, course, day));
        course.ties.is_empty()
            && (0..plan.index.days).any(|day| bits(free(day)).any(|period| is_free(Start::new(day, period))))
    }

    /// A hard monitor that the meeting's course is under and that is broken.
    pub fn broken_monitor(&self, plan: &Plan, meeting: usize) -> Option<usize> {
        let (course, monitors) = (plan.meetings[meeting].course, &plan.monitors);
        let watching = monitors.of_times[course].iter().chain(&monitors.of_rooms[course]);
        watching.copied().find(|&monitor| self.tally(monitor) > 0 && monitors.all[monitor].hard)
    }

    /// Fills `culprits` with meetings whose lifting mends a monitor that placing `newcomer` broke.
    /// It keeps as many as it can, the heaviest first, and names the newcomer if that breaks the rule alone.
    pub fn find_culprits(
        &mut self,
        plan: &Plan,
        monitor: usize,
        newcomer: usize,
        weight: &dyn Fn(usize) -> u64,
        culprits: &mut Vec<usize>,
    ) {
        let monitor = &plan.monitors.all[monitor];
        let courses = match &monitor.watch {
            Watch::Week { check, value, lane, closed, load } => {
                let is_broken = |busy: &[u64]| {
                    let pending = || load - busy.iter().map(|day| day.count_ones()).sum::<u32>();
                    check.count(&PersonWeek::new(&plan.index, busy, closed), *value, pending) > 0
                };
                return self.find_week_culprits(plan, *lane, &is_broken, newcomer, weight, culprits);
            }
            Watch::Pair { .. } => {
                let (course, layout) = (plan.meetings[newcomer].course, self.layout(plan));
                culprits.clear();
                return culprits.extend(monitor.partners(&layout, course, newcomer, self.spot(newcomer)));
            }
            Watch::Meeting { course, .. } => std::slice::from_ref(course),
            Watch::Course { courses, .. } | Watch::Attendance { courses, .. } => courses,
            Watch::Schedule { schedule, .. } => &schedule.courses,
            Watch::List { .. } => &plan.index.rules[monitor.rule].courses,
        };
        self.list_heaviest_first(plan, courses, newcomer, weight, culprits);
        if matches!(monitor.watch, Watch::Schedule { check, .. } if check.is_daily) {
            let time =
                |meeting: usize| MeetingTime::new(&plan.index, plan.meetings[meeting].course, self.spot(meeting).start);
            culprits.retain(|&other| time(other).shares_day(time(newcomer)));
        }
        self.work += culprits.len() as u64 * (monitor.effort + 4);
        self.retain_breakers(plan, monitor, culprits);
    }

    /// The same for any test of a lane's busy periods that lifting a meeting cannot make fail.
    pub fn find_week_culprits(
        &mut self,
        plan: &Plan,
        lane: usize,
        is_broken: &dyn Fn(&[u64]) -> bool,
        newcomer: usize,
        weight: &dyn Fn(usize) -> u64,
        culprits: &mut Vec<usize>,
    ) {
        self.list_heaviest_first(plan, &plan.lanes[lane], newcomer, weight, culprits);
        self.work += (culprits.len() * (plan.index.days + 6)) as u64;
        let mut busy = vec![0; plan.index.days];
        culprits.retain(|&meeting| {
            let start = self.spot(meeting).start;
            let span = plan.course_of(meeting).length.span(start);
            busy[start.day()] ^= span;
            let breaks_it = is_broken(&busy);
            busy[start.day()] ^= if breaks_it { span } else { 0 };
            breaks_it
        });
    }

    /// The courses' placed meetings, after the newcomer.
    fn list_heaviest_first(
        &self,
        plan: &Plan,
        courses: &[usize],
        newcomer: usize,
        weight: &dyn Fn(usize) -> u64,
        meetings: &mut Vec<usize>,
    ) {
        let placed = courses.iter().flat_map(|&course| plan.ranges[course].clone());
        let key = |meeting| if meeting == newcomer { 0 } else { (u64::MAX - weight(meeting)).max(1) };
        let mut keyed: Vec<_> = placed.filter(|&m| self.spot(m).is_placed()).map(|m| (key(m), m)).collect();
        keyed.order_by_key(|&(key, _)| key);
        meetings.clear();
        meetings.extend(keyed.iter().map(|&(_, meeting)| meeting));
    }

    /// Hides the meetings from the monitor, shows them again one by one, and keeps those that break it.
    fn retain_breakers(&mut self, plan: &Plan, monitor: &Monitor, meetings: &mut Vec<usize>) {
        let hide = |&meeting: &usize| (meeting, std::mem::replace(&mut self.spots[meeting], Spot::UNPLACED));
        let hidden: Vec<(usize, Spot)> = meetings.iter().map(hide).collect();
        meetings.clear();
        for &(meeting, spot) in &hidden {
            self.spots[meeting] = spot;
            if monitor.recount(0, &self.layout(plan), &[], plan.meetings[meeting].course, meeting, Spot::UNPLACED) > 0 {
                self.spots[meeting] = Spot::UNPLACED;
                meetings.push(meeting);
            }
        }
        hidden.into_iter().for_each(|(meeting, spot)| self.spots[meeting] = spot);
    }
}
