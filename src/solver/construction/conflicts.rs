//! What each start would evict at the least, worked out without touching the table.

use super::eviction_weights::EvictionWeights;
use super::tied_meetings;
use crate::model::{Spot, Start};
use crate::rules::MeetingTime;
use crate::solver::table::{Plan, Rival, Table, TiedMeetings};

/// The meetings that hard rules set against those being placed.
#[derive(Default)]
pub(super) struct Conflicts {
    /// The placed meetings that hard rules about pairs set against each member of the tied meetings.
    rivals: Vec<Rival>,
    ends: Vec<usize>,
}

impl Conflicts {
    pub fn begin(&mut self, plan: &Plan, table: &mut Table, tied: &TiedMeetings) {
        self.rivals.clear();
        self.ends.clear();
        for &(member, _) in tied {
            table.add_rivals(plan, member, &mut self.rivals);
            self.ends.push(self.rivals.len());
        }
    }

    /// The weight of those whose people the tied meetings would need. Nothing if they may not start here.
    #[inline]
    pub fn blockers(
        plan: &Plan,
        table: &mut Table,
        weights: &mut EvictionWeights,
        tied: &TiedMeetings,
        first: Start,
    ) -> Option<u64> {
        weights.begin();
        let mut weight = 0;
        for placing in tied_meetings::starts(plan, tied, first) {
            let (member, start) = placing?;
            let (course, slot) = (plan.course_of(member), plan.index.slot(start));
            for &lane in &course.lanes {
                for slot in slot..slot + course.length.at(start) {
                    weight += table
                        .bookings
                        .holder(plan, lane, slot)
                        .map_or(0, |holder| weights.weigh_ahead(plan, table, holder));
                }
            }
            table.work += 2 + (course.lanes.len() * course.length.at(start)) as u64;
        }
        Some(weight)
    }

    /// What the rivals add to the weighing that `blockers` began.
    #[inline]
    pub fn rivals(
        &self,
        plan: &Plan,
        table: &mut Table,
        weights: &mut EvictionWeights,
        tied: &TiedMeetings,
        first: Start,
    ) -> u64 {
        let (mut weight, mut from) = (0, 0);
        for ((member, start), &end) in tied_meetings::starts(plan, tied, first).flatten().zip(&self.ends) {
            table.work += table.each_broken_link(plan, member, Spot::new(start, None), |link| {
                weight += weights.weigh(link.other.into())
            });
            let this = MeetingTime::new(&plan.index, plan.meetings[member].course, start);
            for rival in self.rivals[from..end].iter().filter(|rival| rival.objects_to(&plan.index, this)) {
                weight += weights.weigh_ahead(plan, table, rival.meeting);
            }
            from = end;
        }
        table.work += self.rivals.len() as u64;
        weight
    }
}
