use komawari::{Lang, Placement, WriteOptions, evaluate, write_file};

use crate::{INSTANCE, SOLUTION, faults, read};

#[test]
fn the_penalty_is_the_competitions_cost() {
    let reading = read(&[SOLUTION, INSTANCE]);
    let evaluation = evaluate(&reading.problem, &reading.timetable.unwrap(), Lang::En).unwrap();
    let cost = |code| evaluation.violations.iter().filter(|v| v.code == code).map(|v| v.penalty).sum::<f64>();
    assert!(evaluation.feasible);
    assert_eq!(["roomCapacity", "spreadOverDays", "noIsolated", "sameRoom"].map(cost), [20.0, 5.0, 6.0, 1.0]);
    assert_eq!(evaluation.penalty, 32.0);
}

#[test]
fn unavailability_teachers_and_curricula_are_hard() {
    for broken in ["algebra hall 2 2", "algebra hall 2 1", "algebra hall 0 2"] {
        let reading = read(&[INSTANCE, &SOLUTION.replace("algebra hall 1 0", broken)]);
        assert!(!evaluate(&reading.problem, &reading.timetable.unwrap(), Lang::En).unwrap().feasible, "{broken}");
    }
}

#[test]
fn an_extended_instance_is_the_same_problem_with_a_warning() {
    let mut extended = INSTANCE
        .replace("Constraints: 2", "Min_Max_Daily_Lectures: 1 3\nUnavailabilityConstraints: 2\nRoomConstraints: 1")
        .replace("END.", "ROOM_CONSTRAINTS:\nbiology lab\nEND.");
    for end in [" 40\n", " 25\n", " 10\n", " 35\n", " 20\n"] {
        extended = extended.replace(end, &end.replace('\n', " 1\n"));
    }
    let reading = read(&[&extended]);
    assert_eq!(reading.problem, read(&[INSTANCE]).problem);
    assert_eq!(reading.warnings[0].code(), "ectt-as-competition");
}

#[test]
fn faults_are_reported_on_their_lines() {
    let cases = [
        ("Days: 3", "Days: 4000", "too-many in 0, line 4"),
        ("Days: 3\n", "", "missing-header in 0"),
        ("Days: 3", "Dais: 3", "stray-line in 0, line 4"),
        ("chemistry 0 0\n\nEND.", "", "section-length in 0, line 7"),
        ("ben 2 2 25", "ben 2 two 25", "not-a-number in 0, line 11"),
        ("lab 20", "wet lab 20", "word-count in 0, line 16"),
        ("lab 20", "hall 20", "duplicate-id in 0, line 16"),
        ("first 2", "first 3", "word-count in 0, line 19"),
        ("algebra 2 2", "algebr 2 2", "unknown-id in 0, line 23"),
        ("algebra 2 2", "algebra 3 2", "out-of-range in 0, line 23"),
    ];
    for (old, new, fault) in cases {
        assert_eq!(faults(&[&INSTANCE.replace(old, new)]), [fault]);
    }
    assert_eq!(faults(&[INSTANCE, &SOLUTION.replace("hall 0 0", "hall 0")]), ["word-count in 1, line 1"]);
}

#[test]
fn a_solution_is_written_as_it_was_read() {
    let reading = read(&[INSTANCE, SOLUTION]);
    let written = write_file("sol", &reading.problem, reading.timetable.as_ref(), &WriteOptions::default());
    assert_eq!(written.unwrap(), SOLUTION.as_bytes());
}

#[test]
fn what_a_solution_cannot_hold_is_refused() {
    let problem = read(&[INSTANCE]).problem;
    let fault = |room: Option<Option<&str>>| {
        let timetable = room.map(|room| vec![Placement::new("algebra", 0, 0, room.map(String::from))].into());
        write_file("sol", &problem, timetable.as_ref(), &WriteOptions::default()).unwrap_err().notices()[0].code()
    };
    let faults = [None, Some(None), Some(Some("wet lab"))].map(fault);
    assert_eq!(faults, ["needs-timetable", "sol-needs-room", "sol-needs-words"]);
}
