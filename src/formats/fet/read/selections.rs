//! Constraints that limit some activities' use of rooms, or of selected time slots.

use super::constraints::Constraint;
use super::school::School;
use crate::model::{Rule, RuleKind};
use crate::notice::Notice;

impl School<'_> {
    /// Tells whether the constraint is of a kind that it knows.
    pub fn read_selection(&mut self, constraint: &Constraint) -> Result<bool, Notice> {
        let (kind, tag) = match constraint.kind {
            "ActivitiesOccupyMaxDifferentRooms" => (RuleKind::MaxRooms, "Max_Number_of_Different_Rooms"),
            "ActivitiesOccupyMaxTimeSlotsFromSelection" => {
                (RuleKind::MaxSlotsUsed, "Max_Number_of_Occupied_Time_Slots")
            }
            "ActivitiesMaxSimultaneousInSelectedTimeSlots" => {
                (RuleKind::MaxAtOnce, "Max_Number_of_Simultaneous_Activities")
            }
            _ => return Ok(false),
        };
        let courses = self.listed(constraint.xml, &["Activity_Id"])?;
        let rule = constraint.rule(kind, Some(constraint.value(tag)?))?;
        let slots = Vec::from_iter(self.times(constraint.xml)?);
        if slots.is_empty() == kind.takes_slots() {
            return Ok(kind.takes_slots());
        }
        self.add_rule(Rule { slots, ..rule }, &courses).map(|()| true)
    }
}
