//! The part of a joined problem that concerns one department.

use std::collections::HashSet;

use crate::model::{Course, Problem, Rule, RuleKind};

#[derive(Default)]
pub(super) struct Share {
    pub courses: HashSet<String>,
    pub teachers: HashSet<String>,
    pub groups: HashSet<String>,
    /// The names by which students ask for its courses.
    pub requests: HashSet<String>,
}

impl Share {
    /// The department's, and all the others'. What they have in common is in both.
    pub fn both(problem: &Problem, department: &str) -> [Self; 2] {
        let own = Self::of(problem, |course| course.departments().contains(&department));
        [own, Self::of(problem, |course| course.departments() != [department])]
    }

    pub fn of(problem: &Problem, is_in: impl Fn(&Course) -> bool) -> Self {
        let mut share = Self::default();
        for course in problem.courses.iter().filter(|course| is_in(course)) {
            share.courses.insert(course.id.clone());
            share.requests.extend(course.request_names().cloned());
            share.teachers.extend(course.teachers.iter().cloned());
            share.groups.extend(course.groups.iter().cloned());
        }
        // First the groups that those book, then the larger ones whose times and rules hold for them.
        for goes_up in [false, true] {
            let mut known = 0;
            while known < share.groups.len() {
                known = share.groups.len();
                for group in &problem.groups {
                    if goes_up && group.includes.iter().any(|id| share.groups.contains(id)) {
                        share.groups.insert(group.id.clone());
                    } else if !goes_up && share.groups.contains(&group.id) {
                        share.groups.extend(group.includes.iter().cloned());
                    }
                }
            }
        }
        share
    }

    /// What a rule says about this share alone, if anything.
    pub fn narrow(&self, rule: &Rule) -> Option<Rule> {
        let mut narrowed = rule.clone();
        narrowed.teachers.retain(|id| self.teachers.contains(id));
        narrowed.groups.retain(|id| self.groups.contains(id));
        narrowed.courses.retain(|id| self.courses.contains(id));
        narrowed.target_courses.retain(|id| self.courses.contains(id));
        let has_lost_targets = narrowed.target_courses.is_empty() && !rule.target_courses.is_empty();
        // Part of a chain or a block would ask for more than the whole does.
        let is_broken = is_sequence(rule.kind) && narrowed.courses != rule.courses;
        (!is_broken && !has_lost_targets && is_about_anyone(&narrowed)).then_some(narrowed)
    }
}

fn is_sequence(kind: RuleKind) -> bool {
    matches!(kind, RuleKind::Consecutive | RuleKind::Grouped)
}

pub(super) fn is_about_anyone(rule: &Rule) -> bool {
    [&rule.teachers, &rule.groups, &rule.courses].iter().any(|ids| !ids.is_empty())
}
