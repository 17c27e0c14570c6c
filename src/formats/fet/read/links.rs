//! Constraints between activities.

use std::collections::BTreeMap;

use super::constraints::Constraint;
use super::school::School;
use crate::formats::fet::{IN_TURN, MOST_ON_A_DAY};
use crate::model::{Rule, RuleKind};
use crate::notice::Notice;

impl School<'_> {
    /// Tells whether the constraint is of a kind that it knows.
    pub fn read_link(&mut self, constraint: &Constraint) -> Result<bool, Notice> {
        let mut among = |kind, value| {
            let courses = self.listed(constraint.xml, &["Activity_Id"])?;
            if courses.len() < 2 { Ok(()) } else { self.add_rule(constraint.rule(kind, value)?, &courses) }
        };
        match constraint.kind {
            "MaxDaysBetweenActivities" => among(RuleKind::MaxDaysApart, Some(constraint.value("MaxDays")?))?,
            "MinGapsBetweenActivities" => among(RuleKind::MinPeriodsApart, Some(constraint.value("MinGaps")?))?,
            "ActivitiesSameStartingTime" => among(RuleKind::SameStart, None)?,
            "ActivitiesSameStartingDay" => among(RuleKind::MaxDaysApart, Some(0))?,
            "ActivitiesSameStartingHour" => among(RuleKind::SamePeriod, None)?,
            "ActivitiesNotOverlapping" => among(RuleKind::NotOverlapping, None)?,
            "ActivitiesSameRoomIfConsecutive" => among(RuleKind::SameRoomIfAdjacent, None)?,
            "MinDaysBetweenActivities" => self.min_days(constraint)?,
            // FET lets a break lie between the two, and `consecutive` does not.
            "TwoActivitiesConsecutive" if self.has_inner_break()? => {
                self.in_turn(constraint, 2, &[RuleKind::Grouped, RuleKind::Ordered])?;
            }
            "TwoActivitiesConsecutive" => self.in_turn(constraint, 2, &[RuleKind::Consecutive])?,
            "TwoActivitiesOrdered" => self.in_turn(constraint, 2, &[RuleKind::Ordered])?,
            "TwoActivitiesOrderedIfSameDay" => self.in_turn(constraint, 2, &[RuleKind::OrderedIfSameDay])?,
            "TwoActivitiesGrouped" => self.in_turn(constraint, 2, &[RuleKind::Grouped])?,
            "ThreeActivitiesGrouped" => self.in_turn(constraint, 3, &[RuleKind::Grouped])?,
            "ActivityEndsStudentsDay" => self.single(constraint.xml).and_then(|one| self.end_day(constraint, one))?,
            "ActivitiesEndStudentsDay" => {
                self.filtered(constraint.xml).and_then(|all| self.end_day(constraint, all))?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn min_days(&mut self, constraint: &Constraint) -> Result<(), Notice> {
        let (courses, days) = (self.listed(constraint.xml, &["Activity_Id"])?, constraint.value("MinDays")?);
        if courses.len() < 2 || days == 0 {
            return Ok(());
        }
        self.add_rule(constraint.rule(RuleKind::MinDaysApart, Some(days))?, &courses)?;
        if constraint.weight.is_none() {
            Ok(())
        } else if constraint.xml.flag_of("Consecutive_If_Same_Day", false)? {
            self.add_rule(Rule::new(RuleKind::AdjacentIfSameDay), &courses)
        } else if courses.len() > MOST_ON_A_DAY as usize {
            self.add_rule(Rule { value: Some(MOST_ON_A_DAY), ..Rule::new(RuleKind::MaxMeetingsPerDay) }, &courses)
        } else {
            Ok(())
        }
    }

    /// With one of its activities inactive, such a constraint holds nobody. Its rules share its weight.
    fn in_turn(&mut self, constraint: &Constraint, count: usize, kinds: &[RuleKind]) -> Result<(), Notice> {
        IN_TURN[..count].iter().try_for_each(|tag| constraint.xml.required(tag).map(drop))?;
        let courses = self.listed(constraint.xml, &IN_TURN[..count])?;
        let weight = constraint.weight.map(|weight| weight / kinds.len() as f64);
        for &kind in kinds.iter().filter(|_| courses.len() == count) {
            self.add_rule(Rule { weight, ..constraint.rule(kind, None)? }, &courses)?;
        }
        Ok(())
    }

    /// A rule for each audience, so that each has few courses to watch.
    fn end_day(&mut self, constraint: &Constraint, courses: Vec<usize>) -> Result<(), Notice> {
        let mut by_sets = BTreeMap::<_, Vec<_>>::new();
        for course in courses.into_iter().filter(|&course| !self.activities[course].sets.is_empty()) {
            by_sets.entry(self.activities[course].sets.clone()).or_default().push(course);
        }
        by_sets.values().try_for_each(|courses| self.add_rule(constraint.rule(RuleKind::LastInDay, None)?, courses))
    }

    /// Whether some day has a break with open periods before and after it.
    fn has_inner_break(&mut self) -> Result<bool, Notice> {
        self.look_at(self.problem.forbidden.len())?;
        let mut open = vec![u64::MAX >> (64 - self.problem.periods.len()); self.problem.days.len()];
        self.problem.forbidden.iter().for_each(|slot| open[slot.day as usize] &= !1_u64.unbounded_shl(slot.period));
        Ok(open.iter().any(|&open| open.unbounded_shr(open.trailing_zeros()).trailing_ones() < open.count_ones()))
    }
}
