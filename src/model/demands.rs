//! Sizes that multiply: a problem can be within every limit on its lists and still ask for too much.

use super::messages::{COMPARISONS, ENTRIES, LONG_ID, MORE_THAN, TOO_MANY};
use super::{Index, RuleKind, limits};
use crate::notice::{Message, Notice};
use crate::rules::definition;

/// A rule that lists thousands of clashing meetings has millions of pairs; past this many they are one violation.
pub(crate) const MOST_PAIRS: usize = 1_000;

/// Refuses `count` of `what` if that is past the limit.
pub(crate) fn within(limit: usize, what: &'static Message, count: usize) -> Result<(), Notice> {
    if count <= limit {
        return Ok(());
    }
    Err(Notice::new(TOO_MANY).with_phrase("what", Notice::new(what)).with("count", count).with("limit", limit))
}

/// The refusal of what was counted only until it passed the limit.
pub(crate) fn more_than(limit: usize, what: &'static Message) -> Notice {
    Notice::new(MORE_THAN).with_phrase("what", Notice::new(what)).with("limit", limit)
}

pub(crate) fn short_enough(id: &str) -> Result<(), Notice> {
    if id.len() <= limits::ID_BYTES { Ok(()) } else { Err(Notice::new(LONG_ID).with("limit", limits::ID_BYTES)) }
}

/// Refuses what would take too much memory or time with this many meetings of each course.
pub(crate) fn affordable(index: &Index, meetings: &[usize]) -> Result<(), Notice> {
    let Index { problem, courses, rules, .. } = index;
    let mut attended = vec![0; index.people.len()];
    // The other limits keep these sums far inside 64 bits, but not inside wasm's 32.
    let (mut entries, mut comparisons) = (0_u64, 0_u64);
    let offered: u64 = problem.rooms.iter().map(|room| room.features.len() as u64).sum();
    for (nth, course) in courses.iter().enumerate() {
        course.people.iter().for_each(|&person| attended[person] += meetings[nth]);
        entries += course.people.len() as u64 * meetings[nth] as u64;
        comparisons += course.features.len() as u64 * offered;
    }
    for rule in rules {
        let terms = u64::from(rule.terms.count_ones());
        for &person in &rule.people {
            entries += terms * index.days as u64 + attended[person] as u64;
            let met = if rule.kind == RuleKind::TimeBetweenBuildings { attended[person] as u64 } else { 1 };
            comparisons += terms * attended[person] as u64 * met;
        }
        let listed: u64 = rule.courses.iter().map(|&course| meetings[course].max(1) as u64).sum();
        let pairs = match rule.kind {
            // Only meetings that overlap are compared.
            kind if kind.is_implied() => listed * listed / 16,
            kind => u64::from(definition(kind).compares_pairs()) * listed * listed / 2,
        };
        let spots = if rule.weight.is_none() { index.slots() + problem.rooms.len() } else { 0 };
        entries += listed + pairs.min(MOST_PAIRS as u64);
        let searched = if definition(rule.kind).searches_list { rule.listed.len() as u64 } else { 0 };
        comparisons += pairs * (1 + searched / 16) + rule.courses.len() as u64 * spots as u64;
    }
    within(limits::ENTRIES, ENTRIES, entries.try_into().unwrap_or(usize::MAX))?;
    within(limits::COMPARISONS, COMPARISONS, comparisons.try_into().unwrap_or(usize::MAX))
}
