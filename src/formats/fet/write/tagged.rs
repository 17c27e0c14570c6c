//! Rules that FET states by giving activities a tag, and limiting one person's activities with it.

use std::collections::BTreeSet;

use super::Outgoing;
use super::markup::{Markup, text};
use crate::model::RuleKind;

impl Outgoing<'_> {
    /// Someone must attend all the courses.
    pub fn limit_daily_by_tag(&mut self, position: usize, courses: &[usize]) -> bool {
        let rule = &self.index.rules[position];
        let Some(person) = self.attends_all(courses) else { return false };
        if (rule.value as usize) < self.index.periods {
            let fields =
                text(self.tag_key(person), self.tag(position, courses)).text("Maximum_Hours_Daily", rule.value);
            self.add_for_person("ActivityTagMaxHoursDaily", rule.weight, person, &fields);
        }
        true
    }

    /// FET would count a run on through a break that takes no time.
    pub fn limit_run_by_tag(&mut self, position: usize, people: &[usize]) -> bool {
        let (index, rule) = (self.index, &self.index.rules[position]);
        if index.breaks == 0 && (rule.value as usize) < index.periods {
            let tag = self.tag(position, &index.owners(&rule.targets));
            for &person in people {
                let fields = text(self.tag_key(person), &tag).text("Maximum_Hours_Continuously", rule.value);
                self.add_for_person("ActivityTagMaxHoursContinuously", rule.weight, person, &fields);
            }
        }
        index.breaks == 0
    }

    /// A constraint for each person with courses of both sorts, or just for one who attends them all.
    pub fn separate_by_tags(&mut self, position: usize, courses: &[usize]) -> bool {
        let (index, rule) = (self.index, &self.index.rules[position]);
        debug_assert_eq!(rule.kind, RuleKind::MinPeriodsAfter);
        let targets = index.owners(&rule.targets);
        let people_of = |courses: &[usize]| {
            let activities = courses.iter().flat_map(|&course| &self.activities[course]);
            BTreeSet::from_iter(activities.flat_map(|it| &index.courses[it.course].people).copied())
        };
        let people = match self.attends_all(&[courses, &targets].concat()) {
            Some(person) => BTreeSet::from([person]),
            None => &people_of(courses) & &people_of(&targets),
        };
        let fields = text("First_Activity_Tag", self.tag(position, courses))
            .text("Second_Activity_Tag", self.tag(position, &targets))
            .text("MinGaps", rule.value.min(index.periods as u32));
        for &person in people.iter().filter(|_| rule.value > 0) {
            self.add_for_person("MinGapsBetweenOrderedPairOfActivityTags", None, person, &fields);
        }
        people.iter().all(|&person| !self.is_left_out[person])
    }

    fn attends_all(&self, courses: &[usize]) -> Option<usize> {
        let index = self.index;
        let attends = |person: &usize| {
            let mut activities = courses.iter().flat_map(|&course| &self.activities[course]);
            activities.all(|it| index.courses[it.course].people.contains(person) && !it.left_out.contains(person))
        };
        index.courses[courses[0]].people.iter().copied().find(attends)
    }

    /// Gives the courses a new tag, named after the rule.
    fn tag(&mut self, position: usize, courses: &[usize]) -> String {
        let mut tag = format!("Rule {}", position + 1);
        while self.tags.iter().flatten().any(|taken| *taken == tag) {
            tag.push('+');
        }
        courses.iter().for_each(|&course| self.tags[course].push(tag.clone()));
        tag
    }

    fn tag_key(&self, person: usize) -> &'static str {
        if self.index.is_teacher(person) { "Activity_Tag_Name" } else { "Activity_Tag" }
    }

    fn add_for_person(&mut self, limit: &str, weight: Option<f64>, person: usize, fields: &Markup) {
        let (who, key) = match self.index.is_teacher(person) {
            true if limit.starts_with("MinGaps") => ("Teacher", "Teacher"),
            true => ("Teacher", "Teacher_Name"),
            false => ("StudentsSet", "Students"),
        };
        self.add_time(&format!("{who}{limit}"), weight, &text(key, &self.people[person]).then(fields));
    }
}
