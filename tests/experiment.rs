//! Experiments: their statistics, their files, and the placement table move by move.

#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use komawari::experiment::{Study, Walk};
use komawari::{Options, Problem, Session};
use serde_json::{Value, json};

const PAPER: &str = include_str!("fixtures/paper-3x3.json");
const GRID: &str = include_str!("fixtures/grid-30.json");

fn file(problem: &str, settings: Value) -> Value {
    let problem: Value = serde_json::from_str(problem).unwrap();
    json!({ "format": "komawari-experiment", "version": 1, "problem": problem, "settings": settings })
}

fn study(problem: &str, settings: Value) -> Study {
    Study::from_file("study.json", file(problem, settings).to_string().as_bytes()).unwrap().unwrap()
}

fn run(study: &Study, threads: usize) -> Value {
    json!(study.run(NonZeroUsize::new(threads), || ControlFlow::Continue(()), || {}).unwrap())["settings"].take()
}

fn session(problem: &str, options: Value) -> Session {
    Session::new(&Problem::from_json(problem).unwrap(), &Options::from_json(&options.to_string()).unwrap()).unwrap()
}

fn each(list: &Value, read: impl Fn(&Value) -> &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|item| read(item).as_f64().unwrap()).collect()
}

#[track_caller]
fn assert_near(found: &Value, expected: f64) {
    assert!((found.as_f64().unwrap() - expected).abs() <= 1e-4 * expected.abs(), "{found} for {expected}");
}

/// The exit code, standard output and standard error.
fn command(line: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_komawari"));
    let output = command.arg("experiment").args(line.split(' ')).env("LC_ALL", "C").output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

#[test]
fn each_run_is_a_plain_session_whatever_the_threads() {
    let settings = json!([
        { "offspring": 250, "runs": 5, "seed": 7, "sampleEvery": 100 },
        { "strategy": "hybrid", "offspring": 3, "runs": 2, "seed": 7 },
    ]);
    let report = run(&study(GRID, settings.clone()), 1);
    assert_eq!(report, run(&study(GRID, settings), 3));
    assert_eq!(each(&report[0]["curve"], |point| &point["offspring"]), [100.0, 200.0, 250.0]);
    for summary in report.as_array().unwrap() {
        for (score, seed) in each(&summary["results"], |result| &result["score"]).into_iter().zip(7..) {
            let options = json!({ "strategy": summary["strategy"], "offspring": summary["offspring"], "seed": seed });
            assert_eq!(score, session(GRID, options).step(250).score);
        }
    }
}

#[test]
fn margins_are_students_and_leads_are_paired_by_seed() {
    for (runs, t) in [(2, 12.7062), (3, 4.3027), (10, 2.2622), (30, 2.0452), (101, 1.9840)] {
        let settings = json!([{ "offspring": 1, "runs": runs + 1 }, { "offspring": 8, "runs": runs, "seed": 2 }]);
        let report = run(&study(GRID, settings), 1);
        let [first, second] = [0, 1].map(|nth| each(&report[nth]["results"], |result| &result["score"]));
        let leads: Vec<_> = second.iter().zip(&first[1..]).map(|(own, other)| own - other).collect();
        for (estimate, values) in [(&report[1]["end"]["score"], second), (&report[1]["lead"], leads)] {
            let mean = values.iter().sum::<f64>() / runs as f64;
            let variance = values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (runs - 1) as f64;
            assert_near(&estimate["mean"], mean);
            assert_near(&estimate["margin"], t * (variance / runs as f64).sqrt());
            assert_eq!(estimate["max"], values.into_iter().fold(f64::MIN, f64::max));
        }
    }
}

#[test]
fn weights_replace_only_themselves_and_make_scores_incomparable() {
    let fair = GRID.replacen('{', r#"{"satisfaction": {"fairness": 1},"#, 1);
    let free = json!({ "dayWeight": 0, "periodWeight": 0 });
    let report = run(&study(&fair, json!([{ "offspring": 5, "runs": 1 }, { "runs": 1, "satisfaction": free }])), 1);
    assert_eq!((&report[1]["satisfaction"]["fairness"], &report[1]["lead"]), (&json!(1.0), &Value::Null));
    // The first timetable is perfect, and the curve stays there.
    assert_eq!(each(&report[1]["curve"], |point| &point["score"]["mean"]), [1.0; 100]);
    assert_eq!(report[1]["end"]["score"]["margin"], Value::Null);
}

#[test]
fn every_child_is_counted_once() {
    let parameters = json!({ "population": 10, "replace": 1, "freedomThreshold": 0 });
    let report = run(&study(PAPER, json!([{ "offspring": 60, "runs": 1, "parameters": parameters }])), 1);
    let count = |name: &str| report[0]["results"][0][name].as_f64().unwrap();
    let uses = count("generationUses") + count("crossoverUses") + count("mutationUses");
    assert_eq!(uses - count("duplicates") - count("dropped"), 60.0);
    assert_eq!(count("generationSuccesses"), 10.0);
    assert!(count("duplicates") > 0.0 && count("backtracks") > count("generationBacktracks"));
    assert!(0.0 < count("mutationSuccesses") && count("mutationSuccesses") < count("mutationUses"));
}

#[test]
fn diversity_is_the_share_of_meetings_that_differ() {
    let problem = r#"{"version": 1, "days": [1], "periods": [1, 2, 3], "teachers": [{"id": "t"}],
        "courses": [{"id": "c", "teachers": ["t"], "meetings": 2, "wishes": [[0, 0]]}]}"#;
    let report = run(&study(problem, json!([{ "offspring": 50, "runs": 1, "sampleEvery": 1 }])), 1);
    // There are three timetables, and any two of them share one of their two meetings.
    let diversity = each(&report[0]["curve"], |point| &point["means"]["diversity"]);
    assert_eq!((diversity[0], diversity[49]), (0.0, 0.5));
}

#[test]
fn an_interrupted_study_keeps_its_finished_runs() {
    let (study, looks) = (study(GRID, json!([{ "offspring": 1, "runs": 9 }, {}])), AtomicUsize::new(0));
    let goes_on = || match looks.fetch_add(1, Ordering::Relaxed) {
        0..4 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    let report = study.run(NonZeroUsize::new(1), goes_on, || {}).unwrap();
    assert_eq!(report.settings.iter().map(|summary| summary.results.len()).collect::<Vec<_>>(), [4]);
}

#[test]
fn a_saved_study_is_read_in_any_unicode_and_its_errors_are_placed() {
    let read = |bytes: &[u8]| Study::from_file("s.json", bytes).map(|study| study.map(|study| json!(study)));
    let text = format!("\u{feff}{}", file(PAPER, json!([{ "name": "条件" }])));
    for bytes in [text.clone().into_bytes(), text.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(read(&bytes).unwrap().unwrap()["settings"][0]["name"], "条件");
    }
    assert!(read(PAPER.replace("the paper's example", "komawari-experiment").as_bytes()).is_none());
    for (from, to, expected) in [
        (r#""name":"条件""#, r#""runs":0"#, "s.json, settings[0].runs: "),
        (r#""name":"条件""#, r#""sampleEvery":1"#, "[too-many-samples]"),
        (r#""name":"条件""#, r#""parameters":{"mutaton":"swap"}"#, "settings[0].parameters.mutaton: "),
        (r#"[{"name":"条件"}]"#, "[]", "[setting-count]"),
        (r#""teachers":["1"]"#, r#""teachers":["9"]"#, "problem.courses[0].teachers[0]: "),
        (r#""settings":"#, "", "line 1"),
    ] {
        let errors = read(text.replace(from, to).as_bytes()).unwrap().unwrap_err().to_string();
        assert!(errors.contains(expected), "{errors}");
    }
}

#[test]
fn the_command_runs_every_combination() {
    let grid = "--strategy classic,hybrid --parameter mutation=swap,scramble --parameter dayWeight=30";
    let (code, json, log) = command(&format!("tests/fixtures/paper-3x3.txt --runs 2 --offspring 3 {grid}"));
    let report: Value = serde_json::from_str(&json).unwrap();
    let names: Vec<_> = report["settings"].as_array().unwrap().iter().map(|summary| &summary["name"]).collect();
    assert_eq!(names, ["strategy=classic mutation=swap", "strategy=classic mutation=scramble", "strategy=hybrid"]);
    assert_eq!(report["settings"][1]["parameters"]["mutation"], "scramble");
    assert_eq!(report["settings"][2]["satisfaction"]["dayWeight"], 30.0);
    assert!(code == 0 && log.contains("complete runs 2/2"), "{log}");
}

#[test]
fn the_command_refuses_a_bad_grid_before_it_runs() {
    for (flags, expected) in [
        ("--parameter population=10 --parameter replace=1,11", "parameters.replace"),
        ("--parameter replace=1 --parameter replace=2", "parameter-twice"),
        ("--parameter replace=1,", "parameters.replace"),
        ("--parameter replace=1,null", "parameters.replace"),
        ("--parameter fairness=2", "satisfaction.fairness"),
        ("--runs 0", "runs"),
        ("--out report.xlsx", "report-format"),
    ] {
        let (code, json, log) = command(&format!("tests/fixtures/paper-3x3.json {flags}"));
        assert!(code == 2 && json.is_empty() && log.contains(expected), "{flags}: {log}");
    }
}

#[test]
fn the_command_runs_a_saved_study_to_csv_in_which_a_name_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let [saved, out] = ["study.json", "out.csv"].map(|name| folder.path().join(name).display().to_string());
    std::fs::write(&saved, file(PAPER, json!([{ "name": "=1+1, \"A\"", "runs": 9 }])).to_string()).unwrap();
    assert_eq!(command(&format!("{saved} --runs 2 --offspring 4 --out {out}")).0, 0);
    let csv = std::fs::read_to_string(out).unwrap();
    let lines: Vec<_> = csv.lines().collect();
    assert_eq!(lines.len(), 5);
    assert!(lines[0].starts_with("\u{feff}name,strategy,seed,runs,offspring,scoreMean,"));
    assert!(lines[4].starts_with(r#""'=1+1, ""A""",classic,1,2,4,0."#), "{}", lines[4]);
}

fn walk(options: &Value, shown: usize) -> Value {
    let options = Options::from_json(&options.to_string()).unwrap();
    json!(Walk::new(&Problem::from_json(PAPER).unwrap(), &options, shown).unwrap())
}

#[test]
fn a_walk_makes_the_first_timetable_of_the_run_with_its_seed() {
    for seed in 0..20 {
        let options = json!({ "strategy": "classic", "seed": seed, "parameters": { "freedomThreshold": 0 } });
        let mut session = session(PAPER, options.clone());
        session.step(1);
        let best = json!(session.best());
        let [days, periods] = ["day", "period"].map(|key| each(&best["placements"], |placement| &placement[key]));
        let slots: Vec<_> = days.iter().zip(periods).map(|(day, period)| day * 3.0 + period).collect();
        assert_eq!(each(&walk(&options, usize::MAX)["rows"], |row| &row["slot"]), slots);
    }
}

#[test]
fn a_walk_shows_the_marks_of_figure_5() {
    let given =
        [("1-1", 0, 0), ("1-2", 1, 0), ("1-3", 2, 1), ("2-1", 2, 2), ("2-3", 1, 1), ("3-1", 1, 2), ("3-3", 0, 1)];
    let placements = given.map(|(course, day, period)| json!({ "course": course, "day": day, "period": period }));
    let options =
        |seed| json!({ "seed": seed, "start": { "placements": placements }, "parameters": { "freedomThreshold": 0 } });
    let backtracks = |options: &Value| walk(options, 0)["moves"][1]["kind"] == "backtracked";
    let options = (0..50).map(options).find(backtracks).unwrap();
    let [before, stuck, after] = [0, 1, 2].map(|shown| walk(&options, shown));
    assert_eq!(before["rows"][4]["marks"], json!([2, 2, 2, 1, 1, 1, 0, 1, 1]));
    assert_eq!(before["rows"][7]["marks"], json!([1, 1, 0, 1, 1, 1, 0, 1, 1]));
    assert_eq!(stuck["deadEnd"], json!({ "kind": "starved", "row": 4 }));
    assert_eq!((&after["rows"][7]["marks"], &after["deadEnd"]), (&json!([1, 1, 0, 1, 1, 1, 3, 1, 1]), &Value::Null));
    assert_eq!(after["rows"][4], before["rows"][4]);
}
