//! What each start would evict at the least, worked out without touching the table.

use super::crew::{self, Crew};
use super::scales::Scales;
use crate::model::Start;
use crate::rules::Meeting;
use crate::solver::table::{Plan, Rival, Table};

#[derive(Default)]
pub(super) struct Survey {
    /// The placed meetings that hard rules about pairs set against each member of the crew.
    rivals: Vec<Rival>,
    ends: Vec<usize>,
}

impl Survey {
    pub fn begin(&mut self, plan: &Plan, table: &mut Table, crew: &Crew) {
        self.rivals.clear();
        self.ends.clear();
        for &(member, _) in crew {
            table.add_rivals(plan, member, &mut self.rivals);
            self.ends.push(self.rivals.len());
        }
    }

    /// The weight of those whose people the crew would need. Nothing if it may not start here.
    #[inline]
    pub fn blockers(plan: &Plan, table: &mut Table, scales: &mut Scales, crew: &Crew, first: Start) -> Option<u64> {
        scales.begin();
        let mut weight = 0;
        for placing in crew::starts(plan, crew, first) {
            let (member, start) = placing?;
            let (course, slot) = (plan.course_of(member), plan.index.slot(start));
            for &lane in &course.lanes {
                for slot in slot..slot + course.length.at(start) {
                    weight += table.bookings.holder(plan, lane, slot).map_or(0, |holder| scales.weigh(holder));
                }
            }
            table.work += 2 + (course.lanes.len() * course.length.at(start)) as u64;
        }
        Some(weight)
    }

    /// What the rivals add to the weighing that `blockers` began.
    #[inline]
    pub fn rivals(&self, plan: &Plan, table: &mut Table, scales: &mut Scales, crew: &Crew, first: Start) -> u64 {
        let (mut weight, mut from) = (0, 0);
        for ((member, start), &end) in crew::starts(plan, crew, first).flatten().zip(&self.ends) {
            let this = Meeting::new(&plan.index, plan.meetings[member].course, start);
            for rival in self.rivals[from..end].iter().filter(|rival| rival.objects_to(&plan.index, this)) {
                weight += scales.weigh(rival.meeting);
            }
            from = end;
        }
        table.work += self.rivals.len() as u64;
        weight
    }
}
