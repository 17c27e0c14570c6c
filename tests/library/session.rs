use komawari::{Lang, Options, Parameters, Problem, Session, Solution, Status, evaluate};
use serde_json::{Value, json};

use crate::{fixture, listed, problem};

const STRATEGIES: [&str; 2] = ["hybrid", "classic"];

fn session(problem: &Problem, strategy: &str, mut options: Value) -> Session {
    options["strategy"] = strategy.into();
    options.as_object_mut().unwrap().entry("seed").or_insert(1.into());
    Session::new(problem, &Options::from_json(&options.to_string()).unwrap()).unwrap()
}

fn solve(problem: &Problem, strategy: &str, options: Value) -> Solution {
    let mut session = session(problem, strategy, options);
    assert!(session.step(u64::MAX).done);
    session.best()
}

#[test]
fn an_offspring_budget_is_used_up_exactly() {
    for strategy in STRATEGIES {
        let mut session = session(&fixture("grid-30"), strategy, json!({ "offspring": 25 }));
        let steps = [0, 10, 14, 10, 10].map(|count| session.step(count)).map(|step| (step.offspring, step.done));
        assert_eq!(steps, [(0, false), (10, false), (24, false), (25, true), (25, true)]);
    }
}

#[test]
fn the_result_is_the_same_however_the_steps_are_cut() {
    let problem = fixture("faculty-rules");
    for strategy in STRATEGIES {
        let whole = solve(&problem, strategy, json!({ "offspring": 400 }));
        assert!(evaluate(&problem, &whole.timetable(), Lang::En).unwrap().feasible, "{strategy}");
        let mut cut = session(&problem, strategy, json!({ "offspring": 400 }));
        while !cut.step(7).done {
            cut.best();
            cut.step_for(std::time::Duration::from_millis(2));
        }
        assert_eq!(cut.best(), whole, "{strategy}");
        assert_ne!(solve(&problem, strategy, json!({ "offspring": 400, "seed": 2 })).placements, whole.placements);
    }
}

#[test]
fn classic_finds_the_optimum_of_the_papers_example() {
    for seed in 0..10 {
        let best = solve(&fixture("paper-3x3"), "classic", json!({ "offspring": 2_000, "seed": seed }));
        assert!((best.score - 0.970_556).abs() < 1e-6, "seed {seed}: {}", best.score);
    }
}

#[test]
fn a_problem_with_one_timetable_or_no_meetings_comes_to_an_end() {
    let pinned = json!({ "id": "x", "teachers": ["a"], "wishes": [[1, 0]], "pins": [{ "day": 0, "period": 0 }] });
    for strategy in STRATEGIES {
        for keys in [json!({}), json!({ "teachers": [{ "id": "a" }], "courses": [pinned] })] {
            assert_eq!(solve(&problem(keys), strategy, json!({ "offspring": 50 })).status, Status::Solved);
        }
    }
}

#[test]
fn without_a_whole_timetable_the_best_part_comes_back() {
    let problem = problem(json!({
        "teachers": [{ "id": "a" }],
        "courses": [{ "id": "x", "teachers": ["a"], "meetings": 4 }, { "id": "y", "teachers": ["a"], "meetings": 3 }],
    }));
    for strategy in STRATEGIES {
        let best = solve(&problem, strategy, json!({ "offspring": 10 }));
        assert_ne!(best.status, Status::Solved);
        assert_eq!((best.placements.len(), best.unplaced.len(), best.unplaced[0].meetings), (6, 1, 1));
        let verdict = evaluate(&problem, &best.timetable(), Lang::En).unwrap();
        assert_eq!(verdict.violations.iter().map(|violation| violation.code).collect::<Vec<_>>(), ["meeting-count"]);
    }
}

#[test]
fn start_improves_freely_and_from_moves_the_fewest() {
    let course = |id, wish| json!({ "id": id, "teachers": ["a"], "wishes": [[0, wish]] });
    let problem = problem(json!({
        "teachers": [{ "id": "a", "forbidden": [[1, 2]] }],
        "courses": [course("x", 0), course("y", 1), course("z", 2)],
    }));
    let tuesday = |course, period| json!({ "course": course, "day": 1, "period": period });
    let old = json!({ "placements": [tuesday("x", 0), tuesday("y", 1), tuesday("z", 2), tuesday("dropped", 0)] });
    for strategy in STRATEGIES {
        let times = |key: &str| {
            let best = solve(&problem, strategy, json!({ "offspring": 200, key: old }));
            best.placements.iter().map(|placement| (placement.day, placement.period)).collect::<Vec<_>>()
        };
        assert_eq!(times("start"), [(0, 0), (0, 1), (0, 2)], "{strategy}");
        assert_eq!(times("from"), [(1, 0), (1, 1), (0, 2)], "{strategy}");
    }
}

#[test]
fn a_run_never_ends_below_its_start_or_what_it_adopts() {
    let problem = fixture("faculty");
    let good = solve(&problem, "hybrid", json!({ "offspring": 60 }));
    for strategy in STRATEGIES {
        assert!(solve(&problem, strategy, json!({ "offspring": 5, "start": good.timetable() })).score >= good.score);
        let mut session = session(&problem, strategy, json!({ "offspring": 5 }));
        session.step(1);
        session.adopt(&good.timetable()).unwrap();
        session.step(4);
        assert!(session.best().score >= good.score);
    }
}

#[test]
fn a_run_too_short_for_a_dive_still_gains_by_the_prices() {
    const BEST_KNOWN: f64 = 0.945_482;
    let best = solve(&fixture("campus"), "hybrid", json!({ "offspring": 120 }));
    let excess = (1.0 - best.score) / (1.0 - BEST_KNOWN) - 1.0;
    assert!(best.status == Status::Solved && excess < 0.06, "{excess}");
}

#[test]
fn bad_parameters_are_refused_together() {
    let parameters = json!({
        "population": 4, "replace": 5, "crossover": "onePoint", "freedomTreshold": 3,
        "lastCrossoverFitness": 0, "lastMutationFitness": 0, "maxFitness": 2, "minFitness": 3,
    });
    let expected = [
        "crossover unknown-choice",
        "freedomTreshold unknown-choice",
        "lastCrossoverFitness parameters-zero",
        "minFitness parameter-order",
        "replace out-of-range",
    ];
    assert_eq!(listed(&Parameters::from_json(&parameters.to_string()).unwrap_err()), expected);
}

#[test]
fn each_parameter_of_classic_changes_the_run() {
    let problem = fixture("grid-30");
    let run =
        |parameters| solve(&problem, "classic", json!({ "offspring": 1_000, "parameters": parameters })).placements;
    let changes = json!({
        "population": 10, "replace": 3, "crossover": "twoPoint", "mutation": "scramble", "freedomThreshold": 0,
        "firstCrossoverFitness": 1, "lastCrossoverFitness": 500, "firstMutationFitness": 1, "lastMutationFitness": 1,
        "maxFitness": 1, "minFitness": 100,
    });
    for (key, value) in changes.as_object().unwrap() {
        assert_ne!(run(json!({ key: value })), run(json!({})), "{key}");
    }
}

#[test]
fn a_run_ends_by_itself_once_it_meets_the_bound_unless_its_budget_is_in_offspring() {
    // Each two of the three share a group, and all want Monday 1. No one group's week shows that two must give way.
    let course =
        |id: &str, groups: [&str; 2]| json!({ "id": id, "teachers": [id], "groups": groups, "wishes": [[0, 0]] });
    let ids = |ids: [&str; 3]| ids.map(|id| json!({ "id": id }));
    let courses = [course("a", ["x", "y"]), course("b", ["y", "z"]), course("c", ["z", "x"])];
    let problem = problem(
        json!({ "teachers": ids(["a", "b", "c"]), "groups": ids(["x", "y", "z"]), "courses": courses, "satisfaction": { "fairness": 0 } }),
    );
    let run = |options: &str| Session::new(&problem, &Options::from_json(options).unwrap()).unwrap().step(60);
    let timed = run(r#"{ "seed": 1, "seconds": 100000 }"#);
    assert!(timed.done && timed.score < 0.95 && (0.0..2e-6).contains(&(timed.bound - timed.score)), "{timed:?}");
    assert_eq!(run(r#"{ "seed": 1, "offspring": 60 }"#).offspring, 60);
}

#[test]
fn the_bound_lies_a_little_above_the_proved_optima() {
    for (name, optimum) in [("paper-3x3", 0.970_555), ("grid-30", 0.936_777)] {
        let bound = solve(&fixture(name), "hybrid", json!({ "offspring": 80 })).bound;
        assert!((optimum..optimum + 0.001).contains(&bound), "{name}: {bound}");
    }
}
