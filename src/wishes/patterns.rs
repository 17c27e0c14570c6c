//! What a teacher is told of a class that takes one of several patterns.

use std::collections::{BTreeSet, HashMap};

use crate::model::calendar::Time;
use crate::model::{Course, Pattern, Problem};

/// The problem's patterns, by id.
pub(super) struct Patterns<'a>(HashMap<&'a String, &'a Pattern>);

impl<'a> Patterns<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self(problem.patterns.iter().map(|pattern| (&pattern.id, pattern)).collect())
    }

    pub fn of(&self, course: &Course) -> Vec<&'a Pattern> {
        course.patterns.iter().filter_map(|id| self.0.get(id).copied()).collect()
    }
}

/// The terms in which it may run. None listed means all.
pub(super) fn terms<'a>(course: &'a Course, offered: &[&'a Pattern]) -> Vec<&'a String> {
    let each = offered.iter().map(|pattern| if pattern.terms.is_empty() { &course.terms } else { &pattern.terms });
    if offered.is_empty() || each.clone().any(Vec::is_empty) {
        course.terms.iter().collect()
    } else {
        each.flatten().collect()
    }
}

/// The lengths of its meetings under each pattern, without repeats, from the shortest week to the longest.
pub(super) fn choices(problem: &Problem, course: &Course, offered: &[&Pattern]) -> Vec<Vec<u32>> {
    let lengths = |pattern: &&Pattern| {
        let length = match problem.clock {
            true => pattern.minutes.or(course.minutes).unwrap_or(60 * course.duration()),
            false => pattern.duration.unwrap_or(course.duration()),
        };
        let days = pattern.days.len().max(1);
        (length * days as u32, vec![length; days])
    };
    offered.iter().map(lengths).collect::<BTreeSet<_>>().into_iter().map(|(_, lengths)| lengths).collect()
}

/// Where one of its meetings may start, each as its day times the number of periods, plus its period.
pub(super) fn slots(problem: &Problem, offered: &[&Pattern]) -> Vec<usize> {
    let (mut slots, periods) = (BTreeSet::new(), problem.periods.len());
    for pattern in offered {
        let by_clock = |start| problem.periods.iter().rposition(|label| Time::parse(label) <= Some(start));
        let own = pattern.period.map(|period| period as usize).or(pattern.start.and_then(by_clock));
        for day in
            (0..problem.days.len()).filter(|&day| pattern.days.is_empty() || pattern.days.contains(&(day as u32)))
        {
            slots.extend(own.map_or(0..periods, |own| own..own + 1).map(|period| day * periods + period));
        }
    }
    slots.into_iter().collect()
}
