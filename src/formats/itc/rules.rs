//! The competition's cost as soft rules, so that a timetable's `penalty` is that cost.

use std::collections::BTreeMap;

use crate::model::{Problem, Rule, RuleKind};

/// `min_days` has, for each course, the days that its lectures should spread over.
pub(super) fn competition_rules(problem: &Problem, min_days: &[u32]) -> Vec<Rule> {
    let soft = |kind, weight| Rule { weight: Some(weight), ..Rule::new(kind) };
    let courses: Vec<_> = problem.courses.iter().map(|course| course.id.clone()).collect();
    let groups = problem.groups.iter().map(|group| group.id.clone()).collect();
    let mut by_days: BTreeMap<u32, Vec<String>> = BTreeMap::new();
    for (course, &days) in courses.iter().zip(min_days).filter(|&(_, &days)| days > 0) {
        by_days.entry(days).or_default().push(course.clone());
    }
    let mut rules = vec![
        Rule { courses: courses.clone(), ..soft(RuleKind::RoomCapacity, 1.0) },
        Rule { groups, ..soft(RuleKind::NoIsolated, 2.0) },
        Rule { courses, ..soft(RuleKind::SameRoom, 1.0) },
    ];
    let spread = |(days, courses)| Rule { courses, value: Some(days), ..soft(RuleKind::SpreadOverDays, 5.0) };
    rules.extend(by_days.into_iter().map(spread));
    rules.retain(|rule| !rule.courses.is_empty() || !rule.groups.is_empty());
    rules
}
