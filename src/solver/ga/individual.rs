//! One timetable as the population keeps it. Its genes are the meetings' spots.

use crate::model::{Sectioning, Spot};
use crate::solver::table::{Cost, Plan, Table};

/// A timetable with its cost, as a member of the population.
#[derive(Clone)]
pub(crate) struct Individual {
    pub spots: Vec<Spot>,
    pub sectioning: Sectioning,
    pub cost: Cost,
    pub unplaced: usize,
    pub score: f64,
    /// The same for two individuals that differ only in the order of a course's meetings.
    pub fingerprint: u64,
}

impl Individual {
    pub fn of(plan: &Plan, table: &Table) -> Self {
        let genes = plan.meetings.iter().zip(table.spots());
        Self {
            spots: table.spots().to_vec(),
            sectioning: table.students.sectioning.clone(),
            cost: table.cost(),
            unplaced: table.unplaced(),
            score: table.score(plan),
            fingerprint: genes.fold(0, |sum, (meeting, &spot)| sum.wrapping_add(gene_hash(meeting.course, spot))),
        }
    }

    /// Changes a table to this timetable.
    pub fn load_into(&self, plan: &Plan, table: &mut Table) {
        table.load(plan, &self.spots);
        table.load_sections(plan, &self.sectioning);
    }

    /// Lower is better: placing more comes before anything else.
    pub fn rank(&self) -> (usize, Cost) {
        (self.unplaced, self.cost)
    }
}

/// The finaliser of SplitMix64.
fn gene_hash(course: usize, spot: Spot) -> u64 {
    let room = spot.room().map_or(0, |room| room as u64 + 1);
    let mut bits = (course as u64) << 32 | room << 16 | u64::from(spot.start.day) << 8 | u64::from(spot.start.period);
    bits |= u64::from(spot.start.choice) << 48;
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}
