//! Finds the violations of a rule that reads schedules.

use super::stated_rules::WeekFault;
use crate::model::{IndexedRule, Layout, MeetingTime, Spot, Subject};
use crate::rules::{Schedule, ScheduleCheck};

/// A violation among more meetings than this names them all.
const MOST_SIFTED: usize = 300;

/// Each offending day or week.
pub(super) fn faults(layout: &Layout, rule: &IndexedRule, check: ScheduleCheck, schedule: &Schedule) -> Vec<WeekFault> {
    let count = |meetings: &[MeetingTime]| (check.count)(layout.index, rule, meetings);
    let spot_of = |time: &MeetingTime| {
        let is_it = |&spot: &Spot| {
            let own = MeetingTime::at(layout.index, time.course, spot);
            own.shares_day(*time) && own.on_day(time.day.into()) == *time
        };
        layout.placed(time.course).find(is_it).map(|spot| (time.course, spot))
    };
    let mut faults = Vec::new();
    for part in check.parts(&schedule.meetings(layout, None)) {
        let violations = count(part);
        if violations == 0 {
            continue;
        }
        // A rule may list hundreds of courses. Those without which it is broken just as badly are not to blame.
        let mut blamed = part.to_vec();
        for nth in (0..part.len()).rev().filter(|_| check.about == Subject::Courses && part.len() <= MOST_SIFTED) {
            blamed.remove(nth);
            if count(&blamed) < violations {
                blamed.insert(nth, part[nth]);
            }
        }
        faults.push((
            crate::sort::distinct(blamed.iter().filter_map(spot_of)),
            violations,
            check.is_daily.then_some(part[0].day.into()),
        ));
    }
    faults
}
