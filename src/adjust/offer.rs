//! The answer to "what if this meeting went there?".

use serde::Serialize;

use super::adjuster::Adjuster;
use super::chain::{Effort, Goal, Moves};
use super::units::Member;
use crate::model::{Placement, Spot};
use crate::notice::Lang;
use crate::score::{Difference, Involved, TeacherChange, Violation};

/// Of the meetings that fill every suitable room, so many are named.
const MOST_TENANTS: usize = 5;

/// From the least trouble to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Verdict {
    /// The meeting is there now.
    #[default]
    Here,
    /// Nothing moves but the meeting and those tied to it.
    Free,
    /// Others move too, and each finds a place.
    Swap,
    /// Others go to the tray, as no place was found for them.
    Bump,
    Barred,
}

/// What a move would do, or why it cannot be made.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Offer {
    pub day: usize,
    pub period: usize,
    /// The room that was asked for.
    pub room: Option<String>,
    pub verdict: Verdict,
    /// Why it is barred.
    pub why: String,
    pub holders: Vec<Holder>,
    /// The meeting's own move first.
    pub moves: Vec<OfferedMove>,
    /// The change in the score.
    pub score: f64,
    /// The change in the number of students' clashes.
    #[serde(rename = "studentClashes")]
    pub student_clashes: i32,
    pub teachers: Vec<TeacherChange>,
    pub broken: Vec<Violation>,
    pub mended: Vec<Violation>,
}

/// A meeting in the way: its course, and the people or the room that both need.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Holder {
    pub placement: Option<usize>,
    #[serde(flatten)]
    pub shared: Involved,
}

/// Where one meeting goes under an offer.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Move"))]
pub(crate) struct OfferedMove {
    /// Its position among the placements, unless it comes from the tray.
    pub placement: Option<usize>,
    /// Nothing for the tray.
    pub to: Option<Placement>,
    /// With patterns: the positions of its placements on its other days, which go, and those that come beside `to`.
    pub others: Vec<usize>,
    #[serde(rename = "toOthers")]
    pub to_others: Vec<Placement>,
}

impl Adjuster {
    pub(super) fn offer(&mut self, goal: Goal, effort: Effort, lang: Lang) -> Offer {
        let Goal { meeting, start, room } = goal;
        let room_id = room.map(|room| self.index().problem.rooms[room].id.clone());
        let asked = Offer { day: start.day(), period: start.period(), room: room_id, ..Offer::default() };
        let keeps_time = self.spots[meeting].start == start;
        if keeps_time && room.is_none_or(|room| self.room_of(meeting) == Some(room)) {
            return asked;
        }
        // Mates under a soft rule come along if they can.
        let mut units = vec![self.unit(meeting, true, &[]), self.unit(meeting, false, &[])];
        units.iter_mut().filter(|_| keeps_time).for_each(|unit| unit.truncate(1));
        units.dedup();
        let least = units[units.len() - 1].clone();
        let asked = Offer { holders: self.holders(goal, &least), ..asked };
        let barred = |why| Offer { verdict: Verdict::Barred, why, ..Offer::default() };
        let outcome = match self.plain_bar(goal, &least) {
            Some(bar) => barred(bar.worded(lang).message),
            None => (units.iter().find_map(|unit| Some((self.find_chain(goal, unit, effort)?, unit))))
                .or_else(|| Some((self.find_bump(goal, &least, effort.work)?, &least)))
                .map(|(moves, unit)| self.outcome(&moves, unit, lang).unwrap_or_else(barred))
                .unwrap_or_else(|| barred(self.rule_bar(goal, &least, lang))),
        };
        Offer { day: asked.day, period: asked.period, room: asked.room, holders: asked.holders, ..outcome }
    }

    /// What these moves do, or the hard rule that they break.
    fn outcome(&self, moves: &Moves, unit: &[Member], lang: Lang) -> Result<Offer, String> {
        let Difference { score, student_clashes, teachers, broken, mended } =
            Difference::new(&self.layout(), &self.enrolled, moves, lang);
        let is_bump = moves.iter().any(|(_, spot)| !spot.is_placed());
        // The table does not see strays. While meetings wait, though, placing them may yet mend a rule.
        let is_final = !is_bump && self.spots.iter().all(|spot| spot.is_placed());
        if let Some(violation) = broken.iter().find(|violation| violation.hard && is_final) {
            return Err(violation.message.clone());
        }
        let is_alone = moves.iter().all(|(moved, _)| unit.iter().any(|(member, _)| member == moved));
        let verdict = match (is_bump, is_alone) {
            (true, _) => Verdict::Bump,
            (false, true) => Verdict::Free,
            (false, false) => Verdict::Swap,
        };
        let moves = moves.iter().map(|&(meeting, spot)| {
            let mut days =
                spot.is_placed().then(|| self.index().placements(self.course(meeting), spot)).into_iter().flatten();
            let (placement, others) = (self.placements[meeting], self.later_days[meeting].clone());
            OfferedMove { placement, to: days.next(), others, to_others: days.collect() }
        });
        Ok(Offer {
            verdict,
            moves: moves.collect(),
            score,
            student_clashes,
            teachers,
            broken,
            mended,
            ..Offer::default()
        })
    }

    /// Those whose people the meeting needs; or, if there are none and no room is free, those who have the rooms.
    fn holders(&self, Goal { meeting, start, room }: Goal, unit: &[Member]) -> Vec<Holder> {
        let (index, gone) = (self.index(), unit.iter().map(|&(member, _)| member).collect::<Vec<_>>());
        if !self.plan.allows(meeting, start) {
            return Vec::new();
        }
        let mut found = Vec::new();
        self.add_blockers(meeting, start, &gone, &mut found);
        found.retain(|other| !gone.contains(other));
        let by_people = found.len();
        let lacks_only_a_room = by_people == 0 && self.plan.rooms_of(meeting).is_some();
        for room in self.open_rooms(meeting, start, room).into_iter().filter(|_| lacks_only_a_room) {
            let mut tenants = Vec::new();
            self.add_tenants(meeting, Spot::new(start, Some(room)), &gone, &mut tenants);
            tenants.retain(|other| !gone.contains(other));
            if tenants.is_empty() {
                return Vec::new();
            }
            found.extend(tenants);
        }
        found.truncate(by_people.max(MOST_TENANTS));
        let own = &index.courses[self.course(meeting)].people;
        let holder = |other: usize| {
            let course = self.course(other);
            let people: Vec<_> = index.courses[course].people.iter().copied().filter(|one| own.contains(one)).collect();
            let further =
                self.plan.course_of(meeting).also_rooms.iter().copied().filter(|&room| self.holds(other, room));
            let rooms = Vec::from_iter(further.chain(self.room_of(other).filter(|_| by_people == 0)));
            Holder { placement: self.placements[other], shared: Involved::new(index, &[course], &people, &rooms) }
        };
        found.into_iter().map(holder).collect()
    }
}
