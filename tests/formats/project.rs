use serde_json::{Value, json};

use crate::{PAPER_JSON, faults, read};

fn project(change: impl FnOnce(&mut Value)) -> String {
    let placed = |day| json!({"placements": [{"course": "1-1", "day": day, "period": 1}]});
    let mut project = json!({
        "project": 1,
        "problem": serde_json::from_str::<Value>(PAPER_JSON).unwrap(),
        "timetable": placed(2),
        "baseline": placed(1),
        "versions": [{"name": "First draft", "time": "2027-01-05T09:00:00.000Z", "timetable": placed(0)}],
    });
    change(&mut project);
    project.to_string()
}

#[test]
fn a_project_gives_its_problem_and_its_current_timetable() {
    let reading = read(&[&project(|_| ())]);
    assert_eq!((reading.problem, reading.warnings), (read(&[PAPER_JSON]).problem, vec![]));
    assert_eq!(reading.timetable.unwrap().placements[0].day, 2);
}

#[test]
fn a_newer_project_is_refused_as_such_whatever_it_holds() {
    assert_eq!(faults(&[r#"{"project": 4, "faculties": []}"#]), ["newer-version in 0, project"]);
}

#[test]
fn faults_carry_their_path_in_the_project() {
    let unknown = project(|project| project["problem"]["courses"][0]["teachers"][0] = json!("9"));
    assert_eq!(faults(&[&unknown]), ["unknown-id in 0, problem.courses[0].teachers[0]"]);
    let mistyped = project(|project| project["versions"][0]["timetable"]["placements"][0]["day"] = json!("Mon"));
    assert_eq!(faults(&[&mistyped]), ["wrong-type in 0, versions[0].timetable.placements[0].day"]);
    assert_eq!(faults(&[r#"{"project": 1}"#]), ["missing-key in 0, problem"]);
    let misspelt = project(|project| project["verzions"] = json!([]));
    assert_eq!(read(&[&misspelt]).warnings[0].place().to_string(), "0, verzions");
}

#[test]
fn a_versions_own_problem_is_checked_too() {
    let broken = project(|project| {
        project["versions"][0]["problem"] = project["problem"].clone();
        project["versions"][0]["problem"]["courses"][1]["groups"] = json!(["none"]);
    });
    assert_eq!(faults(&[&broken]), ["unknown-id in 0, versions[0].problem.courses[1].groups[0]"]);
}

#[test]
fn what_is_frozen_is_read_as_pins() {
    let thawed = read(&[&project(|project| project["frozen"] = json!({"days": []}))]);
    assert_eq!(thawed.problem, read(&[PAPER_JSON]).problem);
    let frozen = project(|project| project["frozen"] = json!({"teachers": ["1"]}));
    let problem = serde_json::to_value(read(&[&frozen]).problem).unwrap();
    assert_eq!(problem["courses"][0]["pins"], json!([{"day": 2, "period": 1}]));
    assert_eq!(problem["courses"][1]["pins"], Value::Null);
}

#[test]
fn a_problem_with_a_key_called_project_is_a_problem() {
    let reading = read(&[&PAPER_JSON.replacen('{', r#"{"project": "Spring", "#, 1)]);
    assert_eq!(reading.warnings[0].code(), "unknown-key");
}
