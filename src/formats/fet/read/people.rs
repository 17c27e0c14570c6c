//! Limits on the week of one teacher or set of students, or of all.

use std::collections::{BTreeMap, BTreeSet};

use super::constraints::Constraint;
use super::school::School;
use crate::model::RuleKind;
use crate::notice::Notice;

#[derive(Clone, Copy)]
enum Who {
    Teacher,
    Teachers,
    Set,
    Students,
}

/// What a kind begins with, the longer of two alike first.
const WHO: [(&str, Who); 4] =
    [("Teachers", Who::Teachers), ("Teacher", Who::Teacher), ("StudentsSet", Who::Set), ("Students", Who::Students)];

impl Who {
    fn is_teaching(self) -> bool {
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
            "ActivityTagMaxHoursDaily" => return self.limit_tag(constraint, who).map(|()| true),
            _ => return Ok(false),
        };
        self.limit(constraint, who, kind, value)?;
        if kind == RuleKind::MinPeriodsPerDay && !constraint.xml.flag_of("Allow_Empty_Days", who.is_teaching())? {
            self.limit(constraint, who, RuleKind::MinDays, self.problem.days.len() as u32)?;
        }
        Ok(true)
    }

    fn people(&self, constraint: &Constraint, who: Who) -> Result<Vec<usize>, Notice> {
        Ok(match who {
            Who::Teacher => vec![self.teachers.find(constraint.xml.required("Teacher")?)?],
            Who::Teachers => (0..self.problem.teachers.len()).collect(),
            Who::Set => vec![self.sets.find(constraint.xml.required("Students")?)?],
            Who::Students => (0..self.levels.len()).filter(|&set| self.levels[set] == 0).collect(),
        })
    }

    /// Everyone with the same limit shares one rule, unless the constraint has a comment to keep.
    fn limit(&mut self, constraint: &Constraint, who: Who, kind: RuleKind, value: u32) -> Result<(), Notice> {
        let (people, mut rule) = (self.people(constraint, who)?, constraint.rule(kind, Some(value))?);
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
        let position =
            if rule.about.note.is_some() { rules.len() } else { *self.shared_rules.entry(key).or_insert(rules.len()) };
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

    /// A rule for each person's activities with the tag, where they could pass the limit.
    fn limit_tag(&mut self, constraint: &Constraint, who: Who) -> Result<(), Notice> {
        let tag = self.tags.find(constraint.xml.required("Activity_Tag")?)?;
        let most = constraint.value("Maximum_Hours_Daily")?;
        let people = self.people(constraint, who)?;
        let people = if who.is_teaching() { people } else { self.smallest_of(&people)? };
        let sizes = self.activities.iter().map(|activity| 1 + activity.teachers.len() + activity.students.len());
        self.look_at(sizes.sum())?;
        let mut attended = BTreeMap::<usize, Vec<usize>>::new();
        for (course, activity) in
            self.activities.iter().enumerate().filter(|(_, activity)| activity.tags.contains(&tag))
        {
            let attending = if who.is_teaching() { &activity.teachers } else { &activity.students };
            for &person in attending.iter().filter(|person| people.binary_search(person).is_ok()) {
                attended.entry(person).or_default().push(course);
            }
        }
        for courses in attended.into_values().collect::<BTreeSet<_>>() {
            if courses.iter().map(|&course| self.problem.courses[course].duration()).sum::<u32>() > most {
                let rule = constraint.rule(RuleKind::MaxCoursePeriodsPerDay, Some(most))?;
                self.add_rule(rule, &courses)?;
            }
        }
        Ok(())
    }
}
