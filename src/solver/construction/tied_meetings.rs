//! Meetings that hard rules tie together, and which are therefore placed and evicted as one.

use crate::model::Start;
use crate::solver::table::{Plan, TiedMeetings};

/// Fills `tied` with an unplaced meeting and an unplaced mate from each course that it is bound to.
pub(super) fn gather(plan: &Plan, is_placed: &dyn Fn(usize) -> bool, meeting: usize, tied: &mut TiedMeetings) {
    plan.gather_tied(meeting, tied, |tied, (member, _), tie| {
        if !tie.binding || tied.iter().any(|&(known, _)| plan.meetings[known].course == tie.course) {
            return None;
        }
        let wanted = plan.meetings[member].pin.and_then(|pin| pin.shifted(tie.offset));
        let mut waiting = plan.ranges[tie.course].clone().filter(|&mate| !is_placed(mate));
        waiting.find(|&mate| plan.meetings[mate].pin.is_none_or(|pin| Some(pin) == wanted))
    });
}

/// Where each member starts if the first starts here; nothing for one that may not.
pub(super) fn starts<'a>(
    plan: &'a Plan,
    tied: &'a TiedMeetings,
    first: Start,
) -> impl Iterator<Item = Option<(usize, Start)>> + 'a {
    let start_of = move |member, offset| first.shifted(offset).filter(|&start| plan.allows(member, start));
    tied.iter().map(move |&(member, offset)| Some((member, start_of(member, offset)?)))
}

/// For each meeting, the one that stands for all that are tied to it.
pub(super) fn leaders(plan: &Plan) -> Vec<usize> {
    let mut leaders: Vec<usize> = (0..plan.meetings.len()).collect();
    let mut tied = TiedMeetings::new();
    for (course, range) in plan.ranges.iter().enumerate() {
        if range.is_empty() || leaders[range.start] != range.start || plan.courses[course].ties.is_empty() {
            continue;
        }
        gather(plan, &|_| false, range.start, &mut tied);
        for &(member, _) in &tied[1..] {
            let mates = plan.ranges[plan.meetings[member].course].clone();
            mates.zip(range.clone()).for_each(|(mate, leader)| leaders[mate] = leader);
        }
    }
    leaders
}
