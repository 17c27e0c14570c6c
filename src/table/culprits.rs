//! Which meetings must leave so that a broken hard rule can hold again.

use super::monitor::{Monitor, Watch};
use super::{Plan, Table};
use crate::model::Spot;
use crate::score::rules::PersonWeek;

impl Table {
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
        weight: impl Fn(usize) -> u64,
        culprits: &mut Vec<usize>,
    ) {
        let monitor = &plan.monitors.all[monitor];
        culprits.clear();
        let courses = match &monitor.watch {
            Watch::Week { lane, .. } => &plan.lanes[*lane],
            Watch::Meeting { course, .. } | Watch::Course { course, .. } => std::slice::from_ref(course),
            Watch::List { .. } => &plan.index.rules[monitor.rule].courses,
            Watch::Pair { .. } => {
                let (course, layout) = (plan.meetings[newcomer].course, self.layout(plan));
                return culprits.extend(monitor.partners(&layout, course, newcomer, self.spot(newcomer)));
            }
        };
        let meetings = courses.iter().flat_map(|&course| plan.ranges[course].clone());
        culprits.extend(meetings.filter(|&meeting| self.spot(meeting).is_placed()));
        crate::sort::by_key(culprits, |&meeting| (meeting != newcomer, u64::MAX - weight(meeting), meeting));
        self.work += culprits.len() as u64 * (monitor.effort + 4);
        if let Watch::Week { check, value, closed, load, .. } = &monitor.watch {
            let (mut busy, mut pending) = (vec![0; plan.index.days], *load);
            culprits.retain(|&meeting| {
                let (start, duration) = (self.spot(meeting).start, plan.course_of(meeting).duration);
                busy[start.day()] ^= start.span(duration);
                let week = PersonWeek { busy: &busy, closed, breaks: plan.index.breaks };
                let breaks_it = check.count(&week, *value, || pending - duration as u32) > 0;
                if breaks_it {
                    busy[start.day()] ^= start.span(duration);
                } else {
                    pending -= duration as u32;
                }
                breaks_it
            });
        } else {
            self.retain_breakers(plan, monitor, culprits);
        }
    }

    /// Hides the meetings from the monitor, shows them again one by one, and keeps those that break it.
    fn retain_breakers(&mut self, plan: &Plan, monitor: &Monitor, meetings: &mut Vec<usize>) {
        let hide = |&meeting: &usize| (meeting, std::mem::replace(&mut self.spots[meeting], Spot::UNPLACED));
        let hidden: Vec<(usize, Spot)> = meetings.iter().map(hide).collect();
        meetings.clear();
        for &(meeting, spot) in &hidden {
            self.spots[meeting] = spot;
            if monitor.count_whole(&self.layout(plan), &[]) > 0 {
                self.spots[meeting] = Spot::UNPLACED;
                meetings.push(meeting);
            }
        }
        hidden.into_iter().for_each(|(meeting, spot)| self.spots[meeting] = spot);
    }
}
