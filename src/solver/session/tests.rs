//! Both strategies, on random problems, against the plain score.

use serde_json::{Value, json};

use super::{Options, Session, Status};
use crate::model::Index;
use crate::solver::ga::Classic;
use crate::testing::{Size, assert_sound, optimum, random_problem, seeds};

fn session(seed: u64, size: Size, mut options: Value) -> Session {
    options["seed"] = seed.into();
    Session::new(&random_problem(seed, size), &Options::from_json(&options.to_string()).unwrap()).unwrap()
}

fn suits(strategy: &str, seed: u64, size: Size) -> bool {
    strategy == "hybrid" || Classic::accepts(&Index::new(&random_problem(seed, size)).unwrap()).is_ok()
}

/// Runs to the end, judging each timetable that the run keeps. Gives whether it was solved.
fn run_watched(mut session: Session) -> bool {
    let mut judged = Vec::new();
    loop {
        let done = session.step(1).done;
        let Session { plan, evolution, seed, .. } = &session;
        for kept in evolution.population.members().iter().chain([&evolution.best]) {
            if !judged.contains(&kept.fingerprint) {
                judged.push(kept.fingerprint);
                assert_sound(plan, kept, *seed);
            }
        }
        if done {
            let best = session.best();
            assert!(
                best.status != Status::Solved || (1.0 - evolution.least_cost / plan.costs.scale) > best.score - 3e-7,
                "seed {seed}"
            );
            return best.status == Status::Solved;
        }
    }
}

#[test]
fn every_operator_of_classic_keeps_a_timetable_legal() {
    let pairs = [("uniform", "swap"), ("uniform", "scramble"), ("twoPoint", "swap"), ("twoPoint", "scramble")];
    let solved = seeds(300).filter(|&seed| suits("classic", seed, Size::Small)).zip(pairs.into_iter().cycle()).filter(
        |&(seed, (crossover, mutation))| {
            let parameters =
                json!({ "population": 6, "replace": 1 + seed % 3, "crossover": crossover, "mutation": mutation });
            run_watched(session(
                seed,
                Size::Small,
                json!({ "strategy": "classic", "offspring": 40, "parameters": parameters }),
            ))
        },
    );
    assert!(solved.count() > 200);
}

#[test]
fn every_operator_of_hybrid_keeps_a_timetable_legal() {
    assert!(
        seeds(150).filter(|&seed| run_watched(session(seed, Size::Small, json!({ "offspring": 15 })))).count() > 100
    );
}

#[test]
fn a_damaged_timetable_is_taken_in_and_mended() {
    let mut mended = 0;
    for seed in seeds(60) {
        let strategy = if suits("classic", seed, Size::Small) { "classic" } else { "hybrid" };
        let mut first = session(seed, Size::Small, json!({ "strategy": strategy, "offspring": 10 }));
        first.step(10);
        let mut damaged = first.best();
        damaged.placements.iter_mut().step_by(4).for_each(|placement| placement.day = 0);
        for (strategy, key) in [("classic", "start"), ("classic", "from"), ("hybrid", "start"), ("hybrid", "from")] {
            let options = json!({ "strategy": strategy, "offspring": 12, key: damaged.timetable() });
            mended +=
                usize::from(suits(strategy, seed, Size::Small) && run_watched(session(seed, Size::Small, options)));
        }
    }
    assert!(mended > 160);
}

#[test]
fn both_strategies_match_brute_force_on_tiny_problems() {
    let mut misses = Vec::new();
    for seed in seeds(150) {
        let optimum = optimum(&session(seed, Size::Tiny, json!({})).plan);
        for (strategy, offspring) in
            [("hybrid", 15), ("classic", 100)].into_iter().filter(|it| suits(it.0, seed, Size::Tiny))
        {
            let mut session = session(seed, Size::Tiny, json!({ "strategy": strategy, "offspring": offspring }));
            session.step(offspring);
            let best = session.best();
            let agrees = match optimum {
                // Brute force leaves the students in the sections that they begin in.
                Some(optimum) if !best.class_lists.is_empty() => {
                    best.status == Status::Solved && best.score > optimum - 1e-6
                }
                Some(optimum) => best.status == Status::Solved && (best.score - optimum).abs() < 1e-6,
                None => best.status != Status::Solved,
            };
            assert!(optimum.is_none_or(|optimum| best.bound >= optimum), "seed {seed}: {} for {optimum:?}", best.bound);
            misses.extend((!agrees).then_some((strategy, seed, best.status, best.score, optimum)));
        }
    }
    assert_eq!(misses, []);
}
