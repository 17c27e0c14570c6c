//! Limits on the week of one teacher or set of students, or of all.

use super::constraints::Constraint;
use super::school::School;
use crate::model::{Rule, RuleKind, limits};
use crate::notice::Notice;

#[derive(Clone, Copy)]
pub(super) enum Who {
    Teacher,
    Teachers,
    Set,
    Students,
}

/// What a kind begins with, the longer of two alike first.
const WHO: [(&str, Who); 4] =
    [("Teachers", Who::Teachers), ("Teacher", Who::Teacher), ("StudentsSet", Who::Set), ("Students", Who::Students)];

impl Who {
    pub fn is_teaching(self) -> bool {
        matches!(self, Self::Teacher | Self::Teachers)
    }
}

impl School<'_> {
    /// Tells whether the constraint is of a kind that it knows.
    pub fn read_limit(&mut self, constraint: &Constraint) -> Result<bool, Notice> {
        let Some((limit, who)) = WHO.iter().find_map(|&(start, who)| Some((constraint.kind.strip_prefix(start)?, who)))
        else {
            return Ok(false);
        };
        let (kind, value) = match limit {
            "MaxDaysPerWeek" => (RuleKind::MaxDays, constraint.value("Max_Days_Per_Week")?),
            "MinDaysPerWeek" => (RuleKind::MinDays, constraint.value("Minimum_Days_Per_Week")?),
            "MaxHoursDaily" => (RuleKind::MaxPeriodsPerDay, constraint.value("Maximum_Hours_Daily")?),
            "MinHoursDaily" => (RuleKind::MinPeriodsPerDay, constraint.value("Minimum_Hours_Daily")?),
            "MaxHoursContinuously" => (RuleKind::MaxConsecutive, constraint.value("Maximum_Hours_Continuously")?),
            "MaxGapsPerDay" => (RuleKind::MaxGapsPerDay, constraint.value("Max_Gaps")?),
            "MaxGapsPerWeek" => (RuleKind::MaxGapsPerWeek, constraint.value("Max_Gaps")?),
            "NoGaps" => (RuleKind::MaxGapsPerWeek, 0),
            "EarlyMaxBeginningsAtSecondHour" => {
                (RuleKind::MaxLateStarts, constraint.value("Max_Beginnings_At_Second_Hour")?)
            }
            "Early" => (RuleKind::MaxLateStarts, 0),
            "IntervalMaxDaysPerWeek" => (RuleKind::MaxDaysInSlots, constraint.value("Max_Days_Per_Week")?),
            "MaxSpanPerDay" => (RuleKind::MaxSpanPerDay, constraint.value("Max_Span")?),
            "MinRestingHours" => (RuleKind::MinRest, constraint.value("Minimum_Resting_Hours")?),
            "MaxBuildingChangesPerDay" => {
                (RuleKind::MaxBuildingChangesPerDay, constraint.value("Max_Building_Changes_Per_Day")?)
            }
            "MaxBuildingChangesPerWeek" => {
                (RuleKind::MaxBuildingChangesPerWeek, constraint.value("Max_Building_Changes_Per_Week")?)
            }
            "MinGapsBetweenBuildingChanges" => {
                (RuleKind::TimeBetweenBuildings, constraint.value("Min_Gaps_Between_Building_Changes")?)
            }
            _ => return self.read_tagged(constraint, who, limit),
        };
        let has_long_day =
            kind == RuleKind::MaxSpanPerDay && constraint.xml.flag_of("Allow_One_Day_Exception_of_Plus_One", false)?;
        self.limit(constraint, who, kind, (value + u32::from(has_long_day)).min(limits::COUNT))?;
        if has_long_day {
            self.limit(constraint, who, RuleKind::OneLongDay, value)?;
        }
        if kind == RuleKind::MinRest && constraint.xml.flag_of("Circular", true)? {
            self.limit(constraint, who, RuleKind::MinRestBetweenWeeks, value)?;
        }
        if kind == RuleKind::MinPeriodsPerDay && !constraint.xml.flag_of("Allow_Empty_Days", who.is_teaching())? {
            self.limit(constraint, who, RuleKind::MinDays, self.problem.days.len() as u32)?;
        }
        Ok(true)
    }

    pub fn people(&self, constraint: &Constraint, who: Who) -> Result<Vec<usize>, Notice> {
        Ok(match who {
            Who::Teacher => vec![self.teachers.find(constraint.xml.required("Teacher")?)?],
            Who::Teachers => (0..self.problem.teachers.len()).collect(),
            Who::Set => vec![self.sets.find(constraint.xml.required("Students")?)?],
            Who::Students => (0..self.levels.len()).filter(|&set| self.levels[set] == 0).collect(),
        })
    }

    fn limit(&mut self, constraint: &Constraint, who: Who, kind: RuleKind, value: u32) -> Result<(), Notice> {
        self.add_limit(constraint, who, constraint.rule(kind, Some(value))?)
    }

    /// Everyone with the same limit shares one rule, unless it has a comment or courses of its own.
    pub fn add_limit(&mut self, constraint: &Constraint, who: Who, mut rule: Rule) -> Result<(), Notice> {
        let (people, kind, value) = (self.people(constraint, who)?, rule.kind, rule.value.unwrap_or(0));
        let mut periods = 0..0;
        if kind.takes_slots() {
            periods = self.interval(constraint.xml, "Interval_Start_Hour", "Interval_End_Hour")?;
            rule.slots = self.week().filter(|slot| periods.contains(&slot.period)).collect();
        }
        let ids = if who.is_teaching() { &self.teachers } else { &self.sets }.ids(&people);
        self.store(ids.iter().map(|id| 1 + id.len() / 64).sum::<usize>() + rule.slots.len())?;
        if people.is_empty() || rule.weight == Some(0.0) {
            return Ok(());
        }
        let rules = &mut self.problem.rules;
        let key = (kind, value, rule.weight.map(f64::to_bits), periods);
        let position = if rule.about.note.is_some() || !rule.target_courses.is_empty() {
            rules.len()
        } else {
            *self.shared_rules.entry(key).or_insert(rules.len())
        };
        if position == rules.len() {
            rules.push(rule);
        }
        if who.is_teaching() {
            rules[position].teachers.extend(ids);
        } else {
            rules[position].groups.extend(ids);
        }
        Ok(())
    }
}
