//! One piece of a stated rule, and how its violations change when a meeting moves.

use super::Cost;
use crate::model::{Index, IndexedRule, Layout, Spot, WeekMask};
use crate::rules::{Check, MeetingTime, PairCheck, PersonWeek, Reads, Schedule, ScheduleCheck, WeekCheck, definition};

/// The table keeps a tally of violations for each.
pub(crate) struct Monitor {
    /// The position of the stated rule; of one of them, where several were merged.
    pub rule: usize,
    pub hard: bool,
    /// The cost of a violation; 0 if hard.
    pub weight: Cost,
    pub watch: Watch,
    /// It is listed with those that read rooms, and reads times too.
    pub reads_both: bool,
    /// The work of one recount.
    pub effort: u64,
}

/// What a monitor counts over, for each shape of rule.
pub(crate) enum Watch {
    /// `load` is the lane's periods in a full week.
    Week {
        check: WeekCheck,
        value: u32,
        lane: usize,
        closed: WeekMask,
        load: u32,
    },
    /// The same for a person whose week is no lane's.
    Attendance {
        check: WeekCheck,
        value: u32,
        courses: Vec<usize>,
        term: usize,
        closed: WeekMask,
    },
    Meeting {
        count: fn(&Index, &IndexedRule, usize, Spot) -> u32,
        course: usize,
    },
    /// `courses` are one of the problem's and its parts.
    Course {
        count: fn(&Layout, usize, u32) -> u32,
        value: u32,
        courses: Vec<usize>,
    },
    Schedule {
        check: ScheduleCheck,
        schedule: Schedule,
    },
    Pair {
        offends: PairCheck,
    },
    List {
        count: fn(&Layout, &IndexedRule) -> u32,
    },
}

impl Monitor {
    pub fn new(index: &Index, rule: usize, weight: Cost, watch: Watch) -> Self {
        let meetings = |course: usize| index.courses[course].meetings as u64;
        let of = |courses: &[usize]| courses.iter().map(|&course| meetings(course)).sum::<u64>();
        let listed = || of(&index.rules[rule].courses);
        let effort = 2 + match &watch {
            Watch::Week { .. } => index.days as u64,
            Watch::Meeting { .. } => 0,
            Watch::Attendance { courses, .. } => 10 + index.days as u64 + 2 * of(courses),
            Watch::Course { courses, .. } => of(courses) + of(courses).pow(2) / 8,
            Watch::Schedule { check, schedule } => 12 + of(&schedule.courses) * if check.is_daily { 2 } else { 5 },
            Watch::Pair { .. } => listed(),
            Watch::List { .. } => match definition(index.rules[rule].kind).check {
                Check::List { tie: Some(_), .. } => listed().pow(2),
                _ => (listed() + index.days as u64) * index.terms as u64,
            },
        };
        let reads_both = definition(index.rules[rule].kind).reads == Reads::Both;
        Self { rule, reads_both, hard: index.rules[rule].weight.is_none(), weight, watch, effort }
    }

    /// The tally once `meeting` has gone from `old` to where the layout has it.
    #[inline]
    pub fn recount(&self, tally: u32, layout: &Layout, busy: &[u64], course: usize, meeting: usize, old: Spot) -> u32 {
        let index = layout.index;
        let new = layout.spots[meeting];
        match self.watch {
            Watch::Meeting { count, .. } => {
                moved(tally, old, new, |spot| count(index, &index.rules[self.rule], course, spot))
            }
            Watch::Pair { .. } => {
                moved(tally, old, new, |spot| self.partners(layout, course, meeting, spot).count() as u32)
            }
            // Lifting a meeting never raises a hard count.
            _ if self.hard && tally == 0 && !new.is_placed() => 0,
            // Only the days that the meeting has come to can have broken.
            Watch::Schedule { check, ref schedule } if tally == 0 && check.is_daily && new.is_placed() => {
                let days = index.courses[course].length.each_day(new.start);
                days.map(|on| check.violations(layout, &index.rules[self.rule], schedule, Some(on.day()))).sum()
            }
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
                check.count(&PersonWeek::new(index, busy, closed), *value, pending)
            }
            Watch::Attendance { check, value, courses, term, closed } => {
                let most = |&course: &usize| (layout.pending(course) * index.courses[course].length.most()) as u32;
                let pending = || if self.hard { courses.iter().map(most).sum() } else { 0 };
                check.count(&PersonWeek::new(index, &layout.busy(courses, *term), closed), *value, pending)
            }
            Watch::Course { count, value, courses } => count(layout, courses[0], *value),
            Watch::Schedule { check, schedule } => check.violations(layout, &index.rules[self.rule], schedule, None),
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
        let this = MeetingTime::at(index, course, spot);
        let offends = match self.watch {
            Watch::Pair { offends } => offends,
            _ => |_: &Index, _: &IndexedRule, _, _| false,
        };
        rule.courses.iter().flat_map(move |&other| {
            layout.ranges[other].clone().filter(move |&partner| {
                let spot = layout.spots[partner];
                partner != meeting && spot.is_placed() && {
                    let that = MeetingTime::at(index, other, spot);
                    rule.compares(this, that) && offends(index, rule, this, that)
                }
            })
        })
    }
}

/// A tally that is a sum of the meetings' shares, after one has moved.
#[inline]
fn moved(tally: u32, old: Spot, new: Spot, share: impl Fn(Spot) -> u32) -> u32 {
    let placed_share = |spot: Spot| if spot.is_placed() { share(spot) } else { 0 };
    tally + placed_share(new) - placed_share(old)
}
