//! Moves every time that a department's work names into the joined week.

use std::collections::HashMap;
use std::ops::Range;

use super::Work;
use super::terms::TermMap;
use super::week::minutes;
use crate::model::calendar::{Calendar, PeriodTimes, TermDates};
use crate::model::{Problem, Slot};
use crate::wishes::{Slots, move_answered_slots};

/// Where one side's days, periods and terms are in the joined week.
pub(super) struct SlotMapping {
    pub days: Vec<u32>,
    /// By the clock, a period is cut wherever a class of the other side begins.
    pub periods: Vec<Range<u32>>,
    pub terms: TermMap,
}

impl SlotMapping {
    fn terms(&self, terms: &[String]) -> Vec<String> {
        let mut pieces = Vec::new();
        terms
            .iter()
            .filter_map(|term| self.terms.get(term))
            .for_each(|new| super::resources::add_new(&mut pieces, new));
        pieces
    }

    fn slots(&self, slots: &[Slot]) -> Vec<Slot> {
        let mut moved = Vec::new();
        for slot in slots {
            let pieces = slot.term.as_ref().map(|term| self.terms(std::slice::from_ref(term)));
            let terms = pieces.map_or(vec![None], |pieces| pieces.into_iter().map(Some).collect());
            for period in self.periods[slot.period as usize].clone() {
                let day = self.days[slot.day as usize];
                moved.extend(terms.iter().map(|term| Slot { day, period, term: term.clone() }));
            }
        }
        moved
    }

    /// The period in which a meeting now begins, given the times at which it may.
    fn start(&self, period: u32, times: impl IntoIterator<Item = impl ToString>, week: &Problem) -> u32 {
        let span = &self.periods[period as usize];
        let holding =
            |time: u32| week.periods.iter().rposition(|label| minutes(label).is_some_and(|from| from <= time));
        let periods = times.into_iter().filter_map(|time| Some(holding(minutes(&time.to_string())?)? as u32));
        periods.into_iter().find(|period| span.contains(period)).unwrap_or(span.start)
    }

    pub fn apply(&self, Work { problem, timetable, .. }: &mut Work, week: &Problem) {
        if (&problem.days, &problem.periods, &problem.terms) == (&week.days, &week.periods, &week.terms) {
            return;
        }
        let mut before = Problem::new(problem.days.clone(), problem.periods.clone());
        before.terms = problem.terms.clone();
        let moved = |slots: &mut Vec<Slot>| *slots = self.slots(slots);
        // "All terms" must not come to mean those of the other side too.
        let own_year =
            Some(self.terms(&before.terms)).filter(|terms| terms.len() < week.terms.len()).unwrap_or_default();
        moved(&mut problem.forbidden);
        for teacher in &mut problem.teachers {
            [&mut teacher.forbidden, &mut teacher.avoid, &mut teacher.wishes].into_iter().for_each(moved);
            move_answered_slots(teacher, [&before, week], |slots| self.slots(slots));
        }
        problem.groups.iter_mut().for_each(|group| moved(&mut group.forbidden));
        problem.rooms.iter_mut().for_each(|room| moved(&mut room.forbidden));
        for pattern in &mut problem.patterns {
            pattern.days.iter_mut().for_each(|day| *day = self.days[*day as usize]);
            pattern.period = pattern.period.map(|period| self.periods[period as usize].start);
            pattern.terms = self.terms(&pattern.terms);
        }
        let pattern_starts: HashMap<_, _> =
            problem.patterns.iter().filter_map(|it| Some((&it.id, it.start?))).collect();
        for course in &mut problem.courses {
            [&mut course.forbidden, &mut course.wishes].into_iter().for_each(moved);
            course.terms = if course.terms.is_empty() { own_year.clone() } else { self.terms(&course.terms) };
            course.parts.iter_mut().for_each(|part| part.terms = self.terms(&part.terms));
            for pin in &mut course.pins {
                let part = pin.part.and_then(|nth| course.parts.get(nth as usize)).map(|part| &part.starts);
                let starts = part.filter(|starts| !starts.is_empty()).unwrap_or(&course.starts);
                let patterns = if pin.pattern.is_some() { pin.pattern.as_slice() } else { &course.patterns };
                let starts = patterns.iter().filter_map(|id| pattern_starts.get(id)).chain(starts);
                (pin.day, pin.period) = (self.days[pin.day as usize], self.start(pin.period, starts, week));
            }
        }
        for rule in &mut problem.rules {
            moved(&mut rule.slots);
            rule.terms = self.terms(&rule.terms);
        }
        for placed in timetable.iter_mut().flat_map(|timetable| &mut timetable.placements) {
            placed.period = self.start(placed.period, &placed.start, week);
            placed.day = self.days[placed.day as usize];
            placed.terms = self.terms(&placed.terms);
        }
        problem.breaks_after.iter_mut().for_each(|period| *period = self.periods[*period as usize].end - 1);
        problem.calendar.iter_mut().for_each(|calendar| self.calendar(calendar, week));
        (problem.days, problem.periods, problem.terms) = (week.days.clone(), week.periods.clone(), week.terms.clone());
    }

    /// A term that is cut in pieces has no dates for them.
    fn calendar(&self, calendar: &mut Calendar, week: &Problem) {
        let mut periods =
            vec![PeriodTimes::default(); if calendar.periods.is_empty() { 0 } else { week.periods.len() }];
        calendar.periods.iter().zip(&self.periods).for_each(|(times, span)| periods[span.start as usize] = *times);
        calendar.periods = periods;
        if self.days.len() != week.days.len() {
            calendar.weekdays.clear();
        }
        calendar.make_up_days.retain_mut(|day| self.days.get(day.day as usize).map(|&new| day.day = new).is_some());
        let dates = |dates: &TermDates| match self.terms(dates.term.as_slice())[..] {
            [ref term] => Some(TermDates { term: Some(term.clone()), ..dates.clone() }),
            _ => (dates.term.is_none() && week.terms.is_empty()).then(|| dates.clone()),
        };
        calendar.terms = calendar.terms.iter().filter_map(dates).collect();
    }

    /// What the side has closed, and the days and periods that its week did not have.
    pub fn closed(&self, Work { problem, is_list, .. }: &Work, is_clock: bool) -> Slots {
        let mut slots = problem.forbidden.clone();
        for day in (0..problem.days.len() as u32).filter(|_| !is_list) {
            let has = |period: &u32| is_clock || self.periods.iter().any(|span| span.contains(period));
            let lacking = (0..problem.periods.len() as u32).filter(|period| !self.days.contains(&day) || !has(period));
            slots.extend(lacking.map(|period| Slot { day, period, term: None }));
        }
        Slots::of(problem, &slots)
    }
}
