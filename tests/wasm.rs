//! The crate inside a browser: `wasm-pack test --headless --chrome`.

#![cfg(all(feature = "formats", target_arch = "wasm32"))]

use std::time::Duration;

use komawari::{InputFile, Lang, Options, Problem, ReadOptions, Session, evaluate, read_files};
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

wasm_bindgen_test_configure!(run_in_browser);

fn paper() -> Problem {
    let file = InputFile::new("paper-3x3.txt", include_bytes!("fixtures/paper-3x3.txt"));
    read_files(&[file], &ReadOptions::default()).unwrap().problem
}

fn session(options: &str) -> Session {
    Session::new(&paper(), &Options::from_json(options).unwrap()).unwrap()
}

#[wasm_bindgen_test]
fn both_strategies_reach_the_optimum_of_the_papers_example() {
    for strategy in ["hybrid", "classic"] {
        let mut session = session(&format!(r#"{{"seed": 1, "offspring": 3000, "strategy": "{strategy}"}}"#));
        assert!(session.step(3000).done);
        let evaluation = evaluate(&paper(), &session.best().timetable(), Lang::En).unwrap();
        assert!(evaluation.feasible);
        assert_eq!(format!("{:.6}", evaluation.score), "0.970556");
    }
}

#[wasm_bindgen_test]
fn the_browsers_clock_ends_a_timed_run() {
    let progress = session(r#"{"seconds": 0.05}"#).step_for(Duration::from_secs(3600));
    assert!(progress.done && progress.seconds >= 0.05);
}

#[wasm_bindgen_test]
fn the_browser_supplies_seeds() {
    assert_ne!(session("{}").seed(), session("{}").seed());
}
