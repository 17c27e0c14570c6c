//! Random problems, with timetables that are solved, partial, or thrown together with clashes.

use super::{Placements, carried_out};
use crate::adjust::adjuster::Lock;
use crate::adjust::offer::{Offer, Verdict};
use crate::adjust::{Adjuster, Freezes};
use crate::model::{Index, Spot, Start};
use crate::notice::Lang;
use crate::random::Random;
use crate::score::Evaluation;
use crate::testing::{Size, is_clash, random_problem, seeds};
use crate::{Options, Session};

fn solved(seed: u64) -> (Adjuster, Placements) {
    let problem = random_problem(seed, Size::Small);
    let mut session =
        Session::new(&problem, &Options { seed: Some(1), offspring: Some(2), ..Options::default() }).unwrap();
    session.step(2);
    let mut adjuster = Adjuster::new(Index::new(&problem).unwrap());
    let timetable = session.best().timetable();
    let placements = adjuster.index().known_placements(&timetable);
    adjuster.set_class_lists(&timetable.class_lists);
    adjuster.load(&placements, Freezes::default());
    (adjuster, placements)
}

fn any_spot(index: &Index, random: &mut Random) -> Spot {
    let rooms = index.problem.rooms.len();
    let start = Start::new(random.below(index.days), random.below(index.periods));
    Spot::new(start, Some(random.below(rooms + 1)).filter(|&room| room < rooms))
}

fn every_offer(adjuster: &mut Adjuster, meeting: usize) -> impl Iterator<Item = Offer> + use<> {
    let room = (0..adjuster.plan.rooms.count).next();
    let offers = [
        adjuster.slots(meeting, None, Lang::En),
        adjuster.rooms(meeting, Lang::En),
        adjuster.wishes(meeting, Lang::En),
        adjuster.patterns(meeting, Lang::En),
    ];
    offers.into_iter().flatten().chain([adjuster.slot(meeting, 0, room, Lang::En)])
}

/// The offer's figures are the plain score's, it moves nothing locked, and whatever it moves ends up clash-free.
fn assert_true_to_its_word(
    adjuster: &Adjuster,
    placements: &Placements,
    before: &Evaluation,
    offer: &Offer,
    seed: u64,
) {
    assert_eq!(offer.why.is_empty(), offer.verdict != Verdict::Barred, "seed {seed}");
    assert_eq!(offer.moves.is_empty(), matches!(offer.verdict, Verdict::Barred | Verdict::Here), "seed {seed}");
    let Some((first, own)) = offer.moves.first().and_then(|step| Some((step.to.as_ref()?, step))) else { return };
    let mut starts = [first].into_iter().chain(&own.to_others).map(|it| (it.day as usize, it.period as usize));
    assert!(starts.any(|start| start == (offer.day, offer.period)), "seed {seed}");
    assert!(offer.room.is_none() || offer.room == first.room, "seed {seed}");

    let result = carried_out(adjuster.index(), placements, offer);
    let after = adjuster.evaluate(&result, Lang::En);
    assert!((after.score - before.score - offer.score).abs() < 1e-9, "seed {seed}: {offer:?}");
    for (old, new) in before.teachers.iter().zip(&after.teachers) {
        let told = offer.teachers.iter().find(|teacher| teacher.id == old.id);
        let (from, to) = told.map_or((old.satisfaction, old.satisfaction), |told| (told.before, told.after));
        assert!((from - old.satisfaction).abs() + (to - new.satisfaction).abs() < 1e-9, "seed {seed}");
    }
    let clashes = |verdict: &Evaluation| {
        verdict.violations.iter().filter(|it| it.code == "student-clash").map(|it| it.count as i32).sum::<i32>()
    };
    assert_eq!(clashes(&after) - clashes(before), offer.student_clashes, "seed {seed}");
    assert!(after.feasible || !before.feasible || offer.verdict == Verdict::Bump, "seed {seed}: {offer:?}");

    let arrivals = offer.moves.iter().flat_map(|step| step.to.iter().chain(&step.to_others)).count();
    let (kept, arrived) = result.split_at(result.len() - arrivals);
    let clashes = |placements: &[_]| -> Vec<_> {
        adjuster.evaluate(placements, Lang::En).violations.into_iter().filter(is_clash).collect()
    };
    assert_eq!(clashes(&result), clashes(kept), "seed {seed}: {offer:?}");
    for meeting in (0..adjuster.spots.len()).filter(|&meeting| adjuster.locks[meeting] != Lock::Loose) {
        let (course, spot) = (adjuster.course(meeting), adjuster.spots[meeting]);
        let stays = |&(other, now): &(usize, Spot)| {
            other == course && now.start == spot.start && (now == spot || !adjuster.locks[meeting].keeps_room())
        };
        assert!(result.iter().any(stays), "seed {seed}: {offer:?}");
    }
    assert!(arrived.iter().all(|(_, spot)| !adjuster.frozen_days.contains(&spot.start.day())), "seed {seed}");
}

#[test]
fn offers_agree_with_the_plain_score_on_sound_and_spoilt_timetables() {
    let mut seen = [0; 5];
    for seed in seeds(60) {
        let (mut adjuster, mut placements) = solved(seed);
        let random = &mut Random::new(seed);
        if seed % 2 == 1 {
            let is_plain = |course: usize| !adjuster.index().courses[course].has_patterns();
            placements.retain(|&(course, _)| seed % 4 == 1 || !is_plain(course) || random.chance(0.8));
            for (_, spot) in placements.iter_mut().filter(|(course, _)| is_plain(*course)) {
                *spot = if random.chance(0.3) { any_spot(adjuster.index(), random) } else { *spot };
            }
        }
        let days = Vec::from_iter((seed % 3 == 0).then_some(1));
        let is_frozen = |&nth: &usize| days.contains(&placements[nth].1.start.day()) || random.chance(0.1);
        let frozen = (0..placements.len()).filter(is_frozen).collect();
        adjuster.load(&placements, Freezes { placements: frozen, days });
        let before = adjuster.evaluate(&placements, Lang::En);
        for meeting in (0..adjuster.spots.len()).step_by(4) {
            for offer in every_offer(&mut adjuster, meeting) {
                assert_true_to_its_word(&adjuster, &placements, &before, &offer, seed);
                seen[offer.verdict as usize] += 1;
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn a_slot_is_free_exactly_if_the_meeting_can_go_there_alone() {
    let mut tried = 0;
    for seed in seeds(80) {
        let (mut adjuster, placements) = solved(seed);
        if !adjuster.evaluate(&placements, Lang::En).feasible {
            continue;
        }
        let rooms = adjuster.index().problem.rooms.len();
        for (position, &(course, _)) in placements.iter().enumerate().step_by(3) {
            let meeting = adjuster.meeting(course, Some(position)).unwrap();
            if adjuster.unit(meeting, true, &[]).len() > 1 || adjuster.index().courses[course].has_patterns() {
                continue;
            }
            for offer in
                adjuster.slots(meeting, None, Lang::En).into_iter().filter(|offer| offer.verdict != Verdict::Here)
            {
                let is_legal = |room| {
                    let mut moved = placements.clone();
                    moved[position].1 = Spot::new(Start::new(offer.day, offer.period), room);
                    adjuster.evaluate(&moved, Lang::En).feasible
                };
                let can_go = (0..rooms).map(Some).chain([None]).any(is_legal);
                assert_eq!(offer.verdict == Verdict::Free, can_go, "seed {seed}: {offer:?}");
                tried += 1;
            }
        }
    }
    assert!(tried > 500, "{tried}");
}
