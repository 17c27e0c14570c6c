//! A set of slots, term by term.

use std::collections::BTreeMap;

use super::messages::{NO_SLOTS, SLOT_LIST};
use crate::model::{Problem, Slot, TermSet};
use crate::notice::Notice;
use crate::sort::Order;

/// For each day and period, the terms in which it belongs to the set.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Slots(BTreeMap<(u32, u32), TermSet>);

pub(super) fn all_terms(problem: &Problem) -> TermSet {
    TermSet::MAX >> (TermSet::BITS as usize).saturating_sub(problem.terms.len().max(1))
}

impl Slots {
    pub fn of(problem: &Problem, slots: &[Slot]) -> Self {
        let mut set = Self::default();
        for slot in slots {
            let one = |term| problem.terms.iter().position(|known| known == term).map_or(0, |nth| 1 << nth);
            set.add((slot.day, slot.period), slot.term.as_ref().map_or(all_terms(problem), one));
        }
        set
    }

    pub fn add(&mut self, slot: (u32, u32), terms: TermSet) {
        if terms != 0 {
            *self.0.entry(slot).or_default() |= terms;
        }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn extend(&mut self, other: &Self) {
        other.0.iter().for_each(|(&slot, &terms)| self.add(slot, terms));
    }

    pub fn with(mut self, other: &Self) -> Self {
        self.extend(other);
        self
    }

    pub fn without(mut self, other: &Self) -> Self {
        self.0.retain(|slot, terms| {
            *terms &= !other.0.get(slot).unwrap_or(&0);
            *terms != 0
        });
        self
    }

    pub fn shared_with(self, other: &Self) -> Self {
        let apart = self.clone().without(other);
        self.without(&apart)
    }

    /// The terms that any of the slots is in.
    pub fn terms(&self) -> TermSet {
        self.0.values().fold(0, |all, terms| all | terms)
    }

    /// As a problem file lists them: with a term only where the terms differ.
    pub fn listed(&self, problem: &Problem) -> Vec<Slot> {
        let mut slots = Vec::new();
        for (&(day, period), &terms) in &self.0 {
            if terms == all_terms(problem) {
                slots.push(Slot { day, period, term: None });
            } else {
                let named = problem.terms.iter().enumerate().filter(|(nth, _)| terms >> nth & 1 == 1);
                slots.extend(named.map(|(_, term)| Slot { day, period, term: Some(term.clone()) }));
            }
        }
        slots
    }

    /// For people to read: `Mon 1–3, Tue 2 (Q1)`.
    pub fn worded(&self, problem: &Problem) -> Notice {
        let mut slots = self.listed(problem);
        slots.order_by_key(|slot| problem.terms.iter().position(|term| Some(term) == slot.term.as_ref()));
        let runs = slots.chunk_by(|a, b| a.term == b.term && a.day == b.day && a.period + 1 == b.period).map(|run| {
            let period = |slot: &Slot| &problem.periods[slot.period as usize];
            // By the clock, a period lasts until the next.
            let end = |last: &Slot| problem.periods.get(last.period as usize + usize::from(problem.clock));
            let last = run[usize::from(!problem.clock)..].last();
            let until = last.map(|last| format!("–{}", end(last).map_or("", String::as_str))).unwrap_or_default();
            let term = run[0].term.as_ref().map(|term| format!(" ({term})")).unwrap_or_default();
            format!("{} {}{until}{term}", problem.days[run[0].day as usize], period(&run[0]))
        });
        if slots.is_empty() { Notice::new(NO_SLOTS) } else { Notice::new(SLOT_LIST).with_list("slots", runs) }
    }
}
