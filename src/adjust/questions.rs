//! What the page asks about one meeting. Each answer takes a bounded amount of work, whatever the problem's size.

use std::collections::HashMap;

use super::adjuster::Adjuster;
use super::chain::{Effort, Goal};
use super::offer::{Offer, Verdict};
use crate::model::Start;
use crate::notice::Lang;
use crate::score::Preference;
use crate::sort::{self, Order};

/// The work of one answer, which its searches share.
const WORK: u64 = 600_000;
/// Enough for any one search to try a plain swap.
const LEAST_WORK: u64 = 4_000;
const EVICTIONS_AT_FIRST: usize = 4;
/// A longer chain upsets more of the week than the user can take in.
const EVICTIONS_AT_LENGTH: usize = 8;
/// Of a long list of wishes or patterns, so many of the likeliest are looked into.
const MOST_LISTED: usize = 12;
/// Of the patterns that start in one slot, so many of the cheapest.
const MOST_CHOICES: usize = 4;

impl Adjuster {
    /// What each slot of the week would do, day by day. With a room, the meeting must have that one.
    pub fn slots(&mut self, meeting: usize, room: Option<usize>, lang: Lang) -> Vec<Offer> {
        let (periods, open) = (self.index().periods, self.plan.course_of(meeting).starts.len());
        let starts = (0..self.plan.slots).map(|slot| Start::new(slot / periods, slot % periods));
        let room = self.room_to_ask(meeting, room);
        let mut known = HashMap::new();
        starts.map(|start| self.offer_at(Goal { meeting, start, room }, by_hand(open), lang, &mut known)).collect()
    }

    /// One of `slots` again, with all the work for itself: for a slot where the first look found no chain.
    pub fn slot(&mut self, meeting: usize, slot: usize, room: Option<usize>, lang: Lang) -> Offer {
        let start = Start::new(slot / self.index().periods, slot % self.index().periods);
        let effort = Effort { evictions: EVICTIONS_AT_LENGTH, ..by_hand(1) };
        self.offer_at(Goal { meeting, start, room: self.room_to_ask(meeting, room) }, effort, lang, &mut HashMap::new())
    }

    /// The offer for a slot. For a class with patterns, it is that of its best choice which starts there on some day.
    fn offer_at(&mut self, goal: Goal, effort: Effort, lang: Lang, known: &mut HashMap<Start, Offer>) -> Offer {
        let Goal { meeting, start: slot, .. } = goal;
        let mut starts = self.choices_at(meeting, slot);
        if starts.is_empty() {
            return self.offer(goal, effort, lang);
        }
        let course = self.plan.course_of(meeting);
        starts.order_by_key(|&start| {
            (start != self.spots[meeting].start, !self.is_open(meeting, start), course.time_cost(start))
        });
        starts.truncate(MOST_CHOICES);
        let offers = starts.into_iter().map(|start| {
            known.entry(start).or_insert_with(|| self.offer(Goal { start, ..goal }, effort, lang)).clone()
        });
        let best = offers.min_by(|a, b| a.verdict.cmp(&b.verdict).then(b.score.total_cmp(&a.score)));
        Offer { day: slot.day(), ..best.unwrap_or_default() }
    }

    fn choices_at(&self, meeting: usize, slot: Start) -> Vec<Start> {
        let choices = self.plan.course_of(meeting).length.choices().into_iter().flatten();
        choices.filter(|choice| choice.starts_at(slot)).map(|choice| choice.start).collect()
    }

    /// A meeting may always leave a room that does not suit it.
    fn room_to_ask(&self, meeting: usize, room: Option<usize>) -> Option<usize> {
        let suitable = self.plan.rooms_of(meeting)?;
        room.filter(|&room| suitable.contains(room) || self.room_of(meeting) != Some(room))
    }

    /// What each room would do for a placed meeting that needs one.
    pub fn rooms(&mut self, meeting: usize, lang: Lang) -> Vec<Offer> {
        let (spot, count) = (self.spots[meeting], self.plan.rooms.count);
        let Some(suitable) = self.plan.rooms_of(meeting).filter(|_| spot.is_placed()) else { return Vec::new() };
        let effort = by_hand(suitable.len());
        (0..count).map(|room| self.offer(Goal { meeting, start: spot.start, room: Some(room) }, effort, lang)).collect()
    }

    /// The other patterns that a placed class could take in one of its slots, such as in other weeks; best first.
    /// `slots` cannot offer them, as the class is there already.
    pub fn patterns(&mut self, meeting: usize, lang: Lang) -> Vec<Offer> {
        let (now, course) = (self.spots[meeting], self.plan.course_of(meeting));
        let slots = course.length.each_day(now.start).filter(|_| now.is_placed());
        let mut starts = sort::distinct(slots.flat_map(|slot| self.choices_at(meeting, slot)));
        starts.retain(|&start| start != now.start);
        starts.order_by_key(|&start| (!self.is_open(meeting, start), course.time_cost(start)));
        self.best_first(meeting, starts, lang).into_iter().filter(|offer| offer.verdict != Verdict::Barred).collect()
    }

    /// For each wished start that the meeting's teachers like better than its own, the best chain found; best first.
    /// Where nobody wishes anything, the starts that are not avoided stand in for wishes.
    pub fn wishes(&mut self, meeting: usize, lang: Lang) -> Vec<Offer> {
        let (index, course, now) = (self.index(), self.course(meeting), self.spots[meeting]);
        let teachers = index.courses[course].teachers.iter();
        let preferences: Vec<_> = teachers.map(|&teacher| Preference::new(index, course, teacher)).collect();
        let mut starts = sort::distinct(preferences.iter().flat_map(|preference| preference.wishes.iter().copied()));
        if index.courses[course].has_patterns() {
            starts = sort::distinct(starts.into_iter().flat_map(|wish| self.choices_at(meeting, wish)));
        }
        if starts.is_empty() {
            starts.extend(&self.plan.course_of(meeting).starts);
        }
        let gains = |one: &Preference, start| one.points_lost(start) < one.points_lost(now.start);
        starts.retain(|&start| now.is_placed() && preferences.iter().any(|preference| gains(preference, start)));
        starts.order_by_key(|&start| {
            (!self.is_open(meeting, start), start.day.abs_diff(now.start.day), start.period.abs_diff(now.start.period))
        });
        self.best_first(meeting, starts, lang)
    }

    /// The offers for the first few of these starts.
    fn best_first(&mut self, meeting: usize, mut starts: Vec<Start>, lang: Lang) -> Vec<Offer> {
        starts.truncate(MOST_LISTED);
        let effort = Effort { evictions: EVICTIONS_AT_LENGTH, work: share(starts.len()), thorough: true };
        let goals = starts.into_iter().map(|start| Goal { meeting, start, room: None });
        let mut offers: Vec<_> = goals.map(|goal| self.offer(goal, effort, lang)).collect();
        let trouble = |offer: &Offer| offer.verdict.max(Verdict::Swap);
        offers.order_by(|a, b| {
            trouble(a).cmp(&trouble(b)).then(b.score.total_cmp(&a.score)).then(a.moves.len().cmp(&b.moves.len()))
        });
        offers
    }
}

fn share(searches: usize) -> u64 {
    (WORK / searches.max(1) as u64).max(LEAST_WORK)
}

fn by_hand(searches: usize) -> Effort {
    Effort { evictions: EVICTIONS_AT_FIRST, work: share(searches), thorough: false }
}
