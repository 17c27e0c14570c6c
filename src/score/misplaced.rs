//! Which of some meetings cannot stay where they are, whatever the others do.

use super::{always_hard, stated_rules};
use crate::model::{Index, Layout, Spot, laid_out};
use crate::rules::{Check, definition};
use crate::sort::{Order, distinct};

/// Those that lie where they may not, and those that clash with a pin or with an earlier one that stays. In order.
pub(crate) fn misplaced(index: &Index, meetings: &[(usize, Spot)]) -> Vec<(usize, Spot)> {
    let meetings = distinct(meetings.iter().copied());
    let is_pin = |&(course, spot): &(usize, Spot)| index.courses[course].pins.iter().any(|pin| pin.start == spot.start);
    let pins =
        index.courses.iter().enumerate().flat_map(|(course, own)| own.pins.iter().map(move |&pin| (course, pin)));
    let is_vacant = |&(course, pin): &(usize, Spot)| {
        let next = meetings.get(meetings.partition_point(|&(other, spot)| (other, spot.start) < (course, pin.start)));
        next.is_none_or(|&(other, spot)| (other, spot.start) != (course, pin.start))
    };
    let (ranges, spots) = laid_out(index, meetings.iter().copied().chain(pins.filter(is_vacant)));
    let layout = Layout { index, ranges: &ranges, spots: &spots };
    let mut breaches = always_hard::breaches(&layout);
    breaches.extend(stated_rules::breaches(&layout, &stated_rules::Scope::default()).into_iter().filter(|breach| {
        let rule = breach.rule.map(|rule| &index.rules[rule]).filter(|rule| rule.weight.is_none());
        rule.is_some_and(|rule| matches!(definition(rule.kind).check, Check::Meeting { .. } | Check::Pair { .. }))
    }));
    breaches.order_by_key(|breach| breach.meetings.len());
    let mut loose = std::collections::BTreeSet::new();
    for mut breach in breaches {
        let is_alone = breach.meetings.len() == 1;
        breach.meetings.retain(|meeting| meeting.1.is_placed() && !loose.contains(meeting));
        breach.meetings.order_by_key(|meeting| (!is_pin(meeting), *meeting));
        loose.extend(breach.meetings.into_iter().skip(usize::from(!is_alone)));
    }
    loose.into_iter().collect()
}
