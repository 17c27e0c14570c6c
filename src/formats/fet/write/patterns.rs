//! Classes with patterns. FET cannot choose among them, so each keeps the days and the length of one.

use super::Outgoing;
use super::activities::Activity;
use super::markup::Markup;
use crate::model::{Index, IndexedRule, RuleKind, Spot, Start, TermSet};

/// An activity for each day of the time that it has in the timetable, or else that of its pin, or else its first.
pub(super) fn activities(index: &Index, course: usize, term: TermSet, placed: Option<Spot>) -> Vec<Activity> {
    let stated = &index.courses[course];
    let pin = stated.pins.first().copied();
    let spot = placed.filter(|spot| spot.start.choice > 0).or(pin);
    let is_in_term = |start: &Start| stated.terms_at(*start) & term != 0;
    let start = spot.map(|spot| spot.start).or_else(|| index.open_choices(course).find(is_in_term));
    let on_day = |on: Start| Activity {
        id: 0,
        course,
        duration: stated.duration_at(on),
        left_out: Vec::new(),
        spot: spot.map_or(Spot::UNPLACED, |spot| Spot::new(on, spot.room())),
        pin: pin.filter(|pin| Some(pin.start) == start),
        choice: Some(on),
    };
    start.filter(is_in_term).into_iter().flat_map(|start| stated.length.each_day(start)).map(on_day).collect()
}

impl Outgoing<'_> {
    /// The starts of those of its course's times that differ from its own only in the hour, or in their one day.
    pub fn starts_like(&self, activity: &Activity, own: Start) -> Vec<u64> {
        let (length, mut starts) = (&self.index.courses[activity.course].length, vec![0; self.index.days]);
        let Some(chosen) = length.choice(own) else { return starts };
        for other in length.choices().into_iter().flatten() {
            let is_single = chosen.days.count_ones() == 1 && other.days.count_ones() == 1;
            if other.duration == chosen.duration
                && other.terms & self.term != 0
                && (is_single || other.days == chosen.days)
            {
                starts[if is_single { other.start.day() } else { own.day() }] |= other.start.span(1);
            }
        }
        starts
    }

    /// The days of one class share an hour and a room.
    pub fn keep_days_alike(&mut self, course: usize) {
        if self.index.courses[course].has_patterns() && self.activities[course].len() > 1 {
            self.add_among("ActivitiesSameStartingHour", None, &[course], &Markup::default());
            self.limit_rooms(&[course], 1);
        }
    }

    /// Whether a rule would mean something else if it compared the days of one class, as it would in FET.
    pub fn parts_a_pattern(&self, rule: &IndexedRule) -> bool {
        use RuleKind::*;
        let has_days = |&course: &usize| self.index.courses[course].has_patterns() && self.activities[course].len() > 1;
        matches!(rule.kind, MinDaysApart | MaxDaysApart | SpreadOverDays | SameStart | Consecutive | Grouped | Ordered)
            && rule.listed.iter().any(has_days)
    }
}
