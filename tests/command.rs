//! The command, run as a user's script would run it.

#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;
use tempfile::TempDir;

/// A scratch folder with copies of the small fixtures.
struct Folder(TempDir);

struct Ran {
    code: Option<i32>,
    json: Value,
    log: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let json = serde_json::from_slice(&output.stdout).unwrap_or_default();
        Self { code: output.status.code(), json, log: String::from_utf8(output.stderr).unwrap() }
    }
}

impl Folder {
    fn new() -> Self {
        let folder = TempDir::new().unwrap();
        for name in ["paper-3x3.json", "paper-3x3.txt", "grid-30.json", "small.ctt", "small.sol", "published.json"] {
            fs::copy(Path::new("tests/fixtures").join(name), folder.path().join(name)).unwrap();
        }
        Self(folder)
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_komawari"));
        command.args(line.split(' ')).current_dir(&self.0).env("LC_ALL", "C");
        command
    }

    fn run(&self, line: &str, code: i32) -> Ran {
        let ran = Ran::from(self.command(line).output().unwrap());
        assert_eq!(ran.code, Some(code), "{line}\n{}", ran.log);
        ran
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }
}

#[test]
fn wildcards_are_expanded_without_a_shell() {
    let folder = Folder::new();
    folder.write("[2027] courses.list.csv", "Course,Teacher\nAlgebra,A\n");
    folder.write("[2027] rooms.list.csv", "Room,Capacity\nHall,80\n");
    folder.write("~$open.list.csv", "");
    for pattern in ["*.list.csv", "[2027]?*.csv"] {
        let problem = folder.run(&format!("convert {pattern}"), 0).json;
        assert_eq!([&problem["courses"][0]["id"], &problem["rooms"][0]["id"]], ["Algebra", "Hall"]);
    }
    assert!(folder.run("convert *.missing", 2).log.contains("*.missing"));
}

#[test]
fn solve_prints_the_optimum_and_check_agrees() {
    let folder = Folder::new();
    let result = folder.run("solve paper-3x3.txt --seed 1 --offspring 300", 0).json;
    assert_eq!(format!("{:.6}", result["score"].as_f64().unwrap()), "0.970556");
    folder.write("result.json", &result.to_string());
    assert_eq!(folder.run("check paper-3x3.json result.json", 0).json["score"], result["score"]);
}

#[test]
fn a_drawn_seed_repeats_its_run() {
    let folder = Folder::new();
    let first = folder.run("solve grid-30.json --offspring 40", 0).json;
    assert_eq!(folder.run(&format!("solve grid-30.json --offspring 40 --seed {}", first["seed"]), 0).json, first);
}

#[test]
fn threads_share_an_offspring_budget_out_exactly() {
    let ran = Folder::new().run("solve grid-30.json --offspring 101 --threads 3 --seed 9", 0);
    assert_eq!(ran.json["seed"], 9);
    assert!(ran.log.contains(" 101 offspring in "), "{}", ran.log);
}

#[test]
fn an_itc_instance_is_checked_and_solved_as_it_is() {
    let folder = Folder::new();
    assert_eq!(folder.run("check small.ctt small.sol", 0).json["penalty"], 32.0);
    assert_eq!(
        folder.run("solve small.ctt --start small.sol --offspring 200 --seed 1 --out new.sol", 0).json,
        Value::Null
    );
    assert!(folder.run("check small.ctt new.sol", 0).json["penalty"].as_f64().unwrap() < 32.0);
}

#[test]
fn convert_makes_a_problem_file_that_can_carry_its_timetable() {
    let folder = Folder::new();
    assert_eq!(folder.run("convert small.ctt", 0).json["courses"][0]["id"], "algebra");
    folder.run("convert small.ctt --timetable small.sol --out both.json", 0);
    assert_eq!(folder.run("check both.json both.json", 0).json["penalty"], 32.0);
}

#[test]
fn a_repair_lists_what_moved_and_who_must_be_told() {
    let folder = Folder::new();
    folder.write(
        "project.json",
        r#"{"project": 1, "problem": {"version": 1, "days": ["Mon"], "periods": ["1", "2", "3"],
            "teachers": [{"id": "Ash", "forbidden": [[0, 0]]}, {"id": "Birch"}], "groups": [{"id": "Y1"}],
            "courses": [{"id": "Algebra", "teachers": ["Ash"], "groups": ["Y1"]},
                {"id": "Botany", "teachers": ["Birch"], "groups": ["Y1"]}]},
        "timetable": {"placements": [{"course": "Algebra", "day": 0, "period": 0},
            {"course": "Botany", "day": 0, "period": 1}]}}"#,
    );
    let log = folder.run("solve project.json --from project.json --offspring 50 --out new.json", 0).log;
    let list = "moved: Algebra: Mon 1 → Mon 3 (Ash, Y1)\nteachers to tell: Ash\ngroups to tell: Y1\n";
    assert!(log.ends_with(list), "{log}");
    assert!(folder.run("solve project.json --from new.json --offspring 50", 0).log.ends_with("moved: nothing\n"));
}

#[test]
fn no_legal_timetable_is_exit_1() {
    let folder = Folder::new();
    folder.write(
        "full.json",
        r#"{"version": 1, "days": ["Mon"], "periods": ["1"], "courses": [{"id": "a", "meetings": 2}]}"#,
    );
    assert_eq!(folder.run("solve full.json --offspring 20", 1).json["unplaced"][0]["course"], "a");
    folder.write("none.json", r#"{"placements": []}"#);
    assert_eq!(folder.run("check full.json none.json", 1).json["feasible"], false);
}

#[test]
fn bad_input_is_exit_2_and_names_its_cause() {
    let folder = Folder::new();
    for (line, cause) in [
        ("solve missing.json", "missing.json: The file cannot be read"),
        ("solve missing.json --lang ja", "ファイルを読めません"),
        ("solve grid-30.json --seconds NaN", "--seconds"),
        ("solve grid-30.json --seconds -1", "seconds"),
        ("solve grid-30.json --seconds 1 --offspring 1", "cannot be used with"),
        ("solve grid-30.json --strategy hibrid", "hybrid"),
        ("solve grid-30.json --parameter nonsense=1", "nonsense"),
        ("solve grid-30.json --seconds 3600 --out no/such.json", "cannot be written"),
        ("solve grid-30.json --seconds 3600 --out result.doc", "unknown-extension"),
        ("solve grid-30.json --seconds 3600 --out ./grid-30.json", "overwrite"),
        ("convert paper-3x3.txt --days 2", "wrong-shape"),
        ("check grid-30.json paper-3x3.json", "holds no timetable"),
    ] {
        let ran = folder.run(line, 2);
        assert!(ran.log.contains(cause) && ran.json.is_null(), "{line}\n{}", ran.log);
    }
    assert!(!folder.0.path().join("result.doc").exists());
}

#[test]
fn a_result_that_cannot_be_saved_goes_to_standard_output() {
    let ran = Folder::new().run("solve grid-30.json --offspring 40 --out no-rooms.sol", 2);
    assert_eq!(ran.json["status"], "solved");
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_keeps_the_best_so_far() {
    use std::process::Stdio;
    use std::thread::sleep;
    use std::time::Duration;

    let folder = Folder::new();
    let mut command = folder.command("solve grid-30.json --seconds 3600 --threads 2");
    let child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // Past its first fifth of a second of processor time, it is searching.
    let ticks = || fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
    while ticks().split(' ').nth(13).unwrap().parse::<u32>().unwrap() < 20 && !ticks().contains(") Z ") {
        sleep(Duration::from_millis(20));
    }
    Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap();
    let ran = Ran::from(child.wait_with_output().unwrap());
    assert_eq!((ran.code, &ran.json["status"]), (Some(0), &Value::from("solved")), "{}", ran.log);
}

#[test]
fn convert_and_solve_publish() {
    let folder = Folder::new();
    let written = |name| fs::read_to_string(folder.0.path().join(name)).unwrap();
    folder.run("convert published.json --teacher heron --private --lang ja --out note.html", 0);
    assert!(written("note.html").contains("ご希望の達成度: <b>47%</b>"));
    folder.run("solve published.json --offspring 50 --group a --out a.ics", 0);
    assert!(written("a.ics").contains("SUMMARY:Seminar") && !written("a.ics").contains("英語"));
    assert!(folder.run("solve grid-30.json --seconds 3600 --out all.ics", 2).log.contains("[no-calendar]"));
}

#[test]
fn departments_are_joined_and_mended_handed_back_and_carried_into_the_next_year() {
    let folder = Folder::new();
    for name in ["Physics", "Music"] {
        let problem = serde_json::json!({
            "version": 1, "name": format!("{name} 2027"), "days": ["Mon"], "periods": ["1", "2", "3"],
            "teachers": [{ "id": "Ann", "wishes": [[0, 2]] }], "courses": [{ "id": "1", "name": name, "teachers": ["Ann"] }],
            "placements": [{ "course": "1", "day": 0, "period": 0 }],
        });
        fs::write(folder.0.path().join(format!("{name}.json")), problem.to_string()).unwrap();
    }
    let ran = folder.run("solve Physics.json Music.json --offspring 20", 0);
    assert!(ran.log.contains("departments-clash") && ran.log.matches("moved:").count() == 1, "{}", ran.log);
    let frozen = folder.run("solve Physics.json Music.json --freeze Music --offspring 20", 0);
    assert_eq!(frozen.json["placements"][1]["period"], 0);
    folder.run("convert Physics.json Music.json --out joined.json", 0);
    assert_eq!(folder.run("convert joined.json --hand-back Music", 0).json["courses"][0]["id"], "1");
    assert_eq!(folder.run("convert joined.json --next-year", 0).json["name"], "2028 Physics + Music");
}

#[test]
fn class_lists_go_through_every_subcommand() {
    let folder = Folder::new();
    folder.write("project.json", include_str!("fixtures/v3/project.json"));
    folder.write("result.json", include_str!("fixtures/v3/result.json"));
    let stored: Value = serde_json::from_str(include_str!("fixtures/v3/result.json")).unwrap();
    for line in ["convert project.json", "solve project.json --from result.json --offspring 2"] {
        assert_eq!(folder.run(line, 0).json["classLists"], stored["classLists"], "{line}");
    }
    assert_eq!(folder.run("check project.json result.json", 0).json["penalty"], stored["penalty"]);
    for (name, is_private) in [("A.class-lists.csv", true), ("lists.csv", false)] {
        folder.run(&format!("convert project.json --teacher A --out {name}"), 0);
        assert_eq!(fs::read_to_string(folder.0.path().join(name)).unwrap().contains("S27001"), is_private);
    }
}
