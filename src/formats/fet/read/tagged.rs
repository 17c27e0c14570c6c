//! Limits on the activities with some tag that a teacher or set of students has.

use std::collections::{BTreeMap, BTreeSet};

use super::constraints::Constraint;
use super::people::Who;
use super::school::School;
use crate::model::{Rule, RuleKind};
use crate::notice::Notice;

impl School<'_> {
    /// `limit` is the constraint's kind without whom it is about. Tells whether it knows it.
    pub fn read_tagged(&mut self, constraint: &Constraint, who: Who, limit: &str) -> Result<bool, Notice> {
        match limit {
            "ActivityTagMaxHoursDaily" => {
                let most = constraint.value("Maximum_Hours_Daily")?;
                for courses in BTreeSet::from_iter(self.attended(constraint, who, "Activity_Tag")?.into_values()) {
                    if courses.iter().map(|&course| self.problem.courses[course].duration()).sum::<u32>() > most {
                        self.add_rule(constraint.rule(RuleKind::MaxCoursePeriodsPerDay, Some(most))?, &courses)?;
                    }
                }
            }
            "ActivityTagMaxHoursContinuously" => {
                let attended = self.attended(constraint, who, "Activity_Tag")?.into_values().flatten();
                let target_courses = self.course_ids(&crate::sort::distinct(attended))?;
                let rule = constraint
                    .rule(RuleKind::MaxConsecutiveOf, Some(constraint.value("Maximum_Hours_Continuously")?))?;
                if !target_courses.is_empty() {
                    self.add_limit(constraint, who, Rule { target_courses, ..rule })?;
                }
            }
            "MinGapsBetweenActivityTag" => {
                let rule = constraint.rule(RuleKind::MinPeriodsApart, Some(constraint.value("MinGaps")?))?;
                let lists = BTreeSet::from_iter(self.attended(constraint, who, "Activity_Tag")?.into_values());
                lists
                    .iter()
                    .filter(|courses| courses.len() > 1)
                    .try_for_each(|courses| self.add_rule(rule.clone(), courses))?;
            }
            "MinGapsBetweenOrderedPairOfActivityTags" => {
                let rule = constraint.rule(RuleKind::MinPeriodsAfter, Some(constraint.value("MinGaps")?))?;
                let mut later = self.attended(constraint, who, "Second_Activity_Tag")?;
                let earlier = self.attended(constraint, who, "First_Activity_Tag")?.into_iter();
                let both = earlier.filter_map(|(person, courses)| Some((courses, later.remove(&person)?)));
                for (courses, targets) in BTreeSet::from_iter(both) {
                    let target_courses = self.course_ids(&targets)?;
                    self.add_rule(Rule { target_courses, ..rule.clone() }, &courses)?;
                }
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn course_ids(&mut self, courses: &[usize]) -> Result<Vec<String>, Notice> {
        self.store(courses.len())?;
        Ok(courses.iter().map(|&course| self.problem.courses[course].id.clone()).collect())
    }

    /// For each teacher or smallest set that a constraint is about, their activities with the tag that `key` names.
    fn attended(
        &mut self,
        constraint: &Constraint,
        who: Who,
        key: &str,
    ) -> Result<BTreeMap<usize, Vec<usize>>, Notice> {
        let tag = self.tags.find(constraint.xml.required(key)?)?;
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
        Ok(attended)
    }
}
