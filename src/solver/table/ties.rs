//! Courses that a rule makes start at a fixed distance from each other.

use super::Plan;
use crate::model::{Index, Spot, Start, WeekMask};
use crate::rules::{Check, definition};

/// Bounds the passing of narrowed starts along chains of ties; stopping early only costs speed.
const MOST_ROUNDS: usize = 8;

/// A course's link to another that must start a fixed number of periods from it.
#[derive(Clone, Copy)]
pub(crate) struct Tie {
    pub course: usize,
    /// How many periods later the other course starts.
    pub offset: i8,
    /// Every meeting of this course must have its mate.
    pub binding: bool,
}

/// Meetings that move as one, each with the number of periods by which it starts after the first.
pub(crate) type TiedMeetings = Vec<(usize, i8)>;

impl Plan {
    /// Fills `tied` with a meeting and, breadth first, the mates that `choose` picks. It is given those gathered so far,
    /// one of them, and one of that one's ties.
    pub fn gather_tied(
        &self,
        first: usize,
        tied: &mut TiedMeetings,
        mut choose: impl FnMut(&TiedMeetings, (usize, i8), Tie) -> Option<usize>,
    ) {
        tied.clear();
        tied.push((first, 0));
        let mut next = 0;
        while let Some(&(member, offset)) = tied.get(next) {
            for &tie in &self.course_of(member).ties {
                let mate = choose(tied, (member, offset), tie);
                tied.extend(mate.zip(offset.checked_add(tie.offset)));
            }
            next += 1;
        }
    }

    /// The placed meeting that a tie links to one at `start`.
    #[inline]
    pub fn mate(&self, spots: &[Spot], start: Start, tie: Tie) -> Option<usize> {
        let theirs = start.shifted(tie.offset)?;
        self.ranges[tie.course].clone().find(|&mate| spots[mate].start == theirs)
    }
}

/// For each course, its ties to its neighbours in the rules' lists.
pub(super) fn ties(index: &Index, hopeless: &[usize]) -> Vec<Vec<Tie>> {
    let mut ties = vec![Vec::new(); index.courses.len()];
    for (position, rule) in index.rules.iter().enumerate() {
        let Check::List { tie: Some(offset), .. } = definition(rule.kind).check else { continue };
        let hard = rule.weight.is_none() && !hopeless.contains(&position);
        for pair in rule.listed.windows(2) {
            let (first, second) = (&index.courses[pair[0]], &index.courses[pair[1]]);
            let (offset, furthest) = (offset(first.length.least()) as i8, offset(first.length.most()) as i8);
            // Without one distance and like meetings, the rule's monitor alone sees to it.
            if offset != furthest
                || first.has_patterns()
                || second.has_patterns()
                || !first.parts.is_empty()
                || !second.parts.is_empty()
            {
                continue;
            }
            ties[pair[0]].push(Tie { course: pair[1], offset, binding: hard && first.meetings <= second.meetings });
            ties[pair[1]].push(Tie {
                course: pair[0],
                offset: -offset,
                binding: hard && second.meetings <= first.meetings,
            });
        }
    }
    ties
}

/// Takes from each course the starts at which a mate that it is bound to could not follow.
pub(super) fn narrow(starts: &mut [WeekMask], ties: &[Vec<Tie>]) {
    let bound =
        (0..ties.len()).flat_map(|course| ties[course].iter().filter(|tie| tie.binding).map(move |tie| (course, tie)));
    for _ in 0..MOST_ROUNDS {
        for (course, tie) in bound.clone() {
            for day in 0..starts[course].len() {
                let (theirs, distance) = (starts[tie.course][day], tie.offset.unsigned_abs().into());
                let mine = if tie.offset < 0 { theirs.checked_shl(distance) } else { theirs.checked_shr(distance) };
                starts[course][day] &= mine.unwrap_or(0);
            }
        }
    }
}
