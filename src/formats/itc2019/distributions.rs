//! The competition's distribution constraints, as rules.

use super::SLOT_MINUTES;
use super::messages::UNKNOWN_DISTRIBUTION;
use super::tags::Tag;
use crate::formats::lines::up_to;
use crate::model::{Rule, RuleKind, limits};
use crate::notice::Notice;
use crate::rules::definition;

/// A rule that lists no class yet. `weight` is the instance's for all distribution constraints.
pub(super) fn rule(tag: &Tag, weight: f64) -> Result<Rule, Notice> {
    use RuleKind::*;
    let stated = tag.text("type")?;
    let mut words = stated.split(['(', ',', ')']).map(str::trim).filter(|word| !word.is_empty());
    let name = words.next().unwrap_or_default();
    let numbers = words.map(|word| up_to(limits::COUNT / SLOT_MINUTES, word)).collect::<Result<Vec<_>, _>>()?;
    let (kind, value, gap) = match (name, &numbers[..]) {
        ("SameStart", []) => (SamePeriod, None, None),
        ("SameTime", []) => (SameTimeOfDay, None, None),
        ("DifferentTime", []) => (DifferentTimeOfDay, None, None),
        ("SameDays", []) => (MaxDaysApart, Some(0), None),
        ("DifferentDays", []) => (MinDaysApart, Some(1), None),
        ("SameWeeks", []) => (SameTerms, None, None),
        ("DifferentWeeks", []) => (DifferentTerms, None, None),
        ("Overlap", []) => (Overlapping, None, None),
        ("NotOverlap", []) => (NotOverlapping, None, None),
        ("SameRoom", []) => (ShareRoom, None, None),
        ("DifferentRoom", []) => (DifferentRooms, None, None),
        ("SameAttendees", []) => (SameAttendees, None, None),
        ("Precedence", []) => (Ordered, None, None),
        ("WorkDay", &[slots]) => (MaxMinutesSpanned, Some(slots * SLOT_MINUTES), None),
        ("MinGap", &[slots]) => (MinMinutesApart, Some(slots * SLOT_MINUTES), None),
        ("MaxDays", &[days]) => (MaxCourseDays, Some(days), None),
        ("MaxDayLoad", &[slots]) => (MaxMinutesPerDay, Some(slots * SLOT_MINUTES), None),
        ("MaxBreaks", &[breaks, gap]) => (MaxBreaks, Some(breaks), Some(gap * SLOT_MINUTES)),
        ("MaxBlock", &[slots, gap]) => (MaxBlockMinutes, Some(slots * SLOT_MINUTES), Some(gap * SLOT_MINUTES)),
        _ => return Err(Notice::new(UNKNOWN_DISTRIBUTION).with("name", stated)),
    };
    let (weight, averaged) = match tag.penalty()? {
        _ if tag.optional("required")?.as_deref() == Some("true") => (None, None),
        penalty @ 1.. if definition(kind).may_average => (Some(weight), Some(penalty)),
        penalty => (Some(weight * f64::from(penalty)), None),
    };
    Ok(Rule { value, gap, weight, averaged, ..Rule::new(kind) })
}
