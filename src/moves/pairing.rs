//! Which of a course's meetings became which. They are interchangeable, so the fewest changes are assumed.

use std::collections::{BTreeMap, VecDeque};

use super::side::SideMeeting;
use crate::sort::Order;

type Pair<'a> = (Option<&'a SideMeeting<'a>>, Option<&'a SideMeeting<'a>>);

/// The meetings that differ, then and now, in the order of the week. With `all`, also those that stayed.
pub(super) fn changed<'a>(old: &'a [SideMeeting], new: &'a [SideMeeting], all: bool) -> Vec<Pair<'a>> {
    let (mut old, mut new) = (old.iter().collect(), new.iter().collect());
    let stayed = take_pairs(&mut old, &mut new, |meeting| (meeting.start, meeting.length(), meeting.room));
    let mut pairs = if all { stayed } else { Vec::new() };
    pairs.extend(take_pairs(&mut old, &mut new, |meeting| meeting.start));
    pairs.extend(take_pairs(&mut old, &mut new, |meeting| (meeting.start.0, meeting.length())));
    pairs.extend(take_pairs(&mut old, &mut new, |meeting| meeting.length()));
    pairs.extend(take_pairs(&mut old, &mut new, |meeting| meeting.start.0));
    pairs.extend(take_pairs(&mut old, &mut new, |_| ()));
    pairs.extend(old.into_iter().map(|meeting| (Some(meeting), None)));
    pairs.extend(new.into_iter().map(|meeting| (None, Some(meeting))));
    pairs.order_by_key(|(old, new)| old.or(*new).map(|meeting| meeting.start));
    pairs
}

/// Removes the meetings that have a partner with the same key.
fn take_pairs<'a, Key: Ord>(
    old: &mut Vec<&'a SideMeeting<'a>>,
    new: &mut Vec<&'a SideMeeting<'a>>,
    key: impl Fn(&'a SideMeeting) -> Key,
) -> Vec<Pair<'a>> {
    let mut waiting = BTreeMap::<_, VecDeque<_>>::new();
    for meeting in new.drain(..) {
        waiting.entry(key(meeting)).or_default().push_back(meeting);
    }
    let mut pairs = Vec::new();
    old.retain(|&meeting| {
        let partner = waiting.get_mut(&key(meeting)).and_then(VecDeque::pop_front);
        pairs.extend(partner.map(|partner| (Some(meeting), Some(partner))));
        partner.is_none()
    });
    new.extend(waiting.into_values().flatten());
    pairs
}
