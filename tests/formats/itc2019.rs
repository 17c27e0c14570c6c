//! ITC-2019 instances, and their solutions.

use komawari::{Lang, Options, Session, Status, WriteOptions, evaluate, write_file};

use crate::{faults, read};

const INSTANCE: &str = include_str!("../fixtures/small-2019.xml");

#[test]
fn the_penalty_is_the_competitions_cost_and_the_solution_has_its_students() {
    let problem = read(&[INSTANCE]).problem;
    let mut session = Session::new(&problem, &Options::from_json(r#"{"seed": 1, "offspring": 5}"#).unwrap()).unwrap();
    session.step(5);
    let best = session.best();
    // The room is shut for five minutes of the free time, which leaves 2 × 3 for the other and 1 for the room. Monday
    // is shared, 10 × 2, and 5 slots too long in two weeks of four, 10 × ⌊3 × 10 / 4⌋. One student in class 2 cannot walk
    // to it in time, since class 3 seats only two; it is the one who would have a clash in class 3 as well.
    assert_eq!((best.status, best.penalty), (Status::Solved, 6.0 + 1.0 + 20.0 + 70.0 + 5.0));
    let xml = write_file("xml", &problem, Some(&best.timetable()), &WriteOptions::default()).unwrap();
    let xml = String::from_utf8(xml).unwrap();
    let timetable = read(&[&xml, INSTANCE]).timetable.unwrap();
    assert_eq!(timetable.placements, best.placements);
    assert_eq!(evaluate(&problem, &timetable, Lang::En).unwrap().penalty, best.penalty);
    assert_eq!(faults(&[&xml]), ["no-problem in 0"]);
    let xml = xml.replace('\n', "").replace("  ", "");
    for class in [
        r#"<solution name="invented""#,
        r#"<class id="1" days="1010100" start="108" weeks="1111" room="1"><student id="1"/><student id="2"/>"#,
        r#"<class id="2" days="1000000" start="120" weeks="1010" room="2"><student id="3"/></class>"#,
        r#"<class id="3" days="0010000" start="156" weeks="0101"><student id="1"/><student id="2"/></class>"#,
    ] {
        assert!(xml.contains(class), "{class} is not in {xml}");
    }
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (right, wrong, fault) in [
        ("1010100", "10101", "itc-bad-bits in 0, line 19"),
        ("MaxDayLoad(15)", "MaxDayLoad", "itc-unknown-distribution in 0, line 48"),
        (r#" limit="4""#, "", "itc-missing-attribute in 0, line 17"),
        ("<travel ", "<walk ", "itc-misplaced-tag in 0, line 10"),
        ("288", "48", "itc-slots in 0, line 3"),
        ("</problem>", "", "bad-xml in 0, line 56"),
    ] {
        assert_eq!(faults(&[&INSTANCE.replacen(right, wrong, 1)]), [fault]);
    }
}

#[test]
fn a_timetable_in_periods_is_no_solution() {
    let reading = read(&[crate::INSTANCE, crate::SOLUTION]);
    let written = write_file("xml", &reading.problem, reading.timetable.as_ref(), &WriteOptions::default());
    assert_eq!(written.unwrap_err().notices()[0].code(), "itc-not-writable");
}
