use komawari::{WriteOptions, write_file};

use crate::{INSTANCE, PAPER_JSON, SOLUTION, faults, read};

#[test]
fn a_problem_and_its_timetable_survive_a_round_trip() {
    for original in [read(&[INSTANCE, SOLUTION]), read(&[include_str!("../fixtures/faculty-rules.json")])] {
        let bytes = write_file("JSON", &original.problem, original.timetable.as_ref(), &WriteOptions::default());
        let again = read(&[str::from_utf8(&bytes.unwrap()).unwrap()]);
        assert_eq!((again.problem, again.timetable, again.warnings), (original.problem, original.timetable, vec![]));
    }
}

#[test]
fn each_course_is_written_on_a_line_of_its_own() {
    let bytes = write_file("json", &read(&[PAPER_JSON]).problem, None, &WriteOptions::default()).unwrap();
    let text = String::from_utf8(bytes).unwrap();
    assert!(
        text.contains("\n    {\"id\":\"1-2\",\"teachers\":[\"1\"],\"groups\":[\"all\"],\"wishes\":[[0,1]]},\n"),
        "{text}"
    );
}

#[test]
fn a_result_may_come_before_its_problem() {
    let result = r#"{"status": "solved", "teachers": [], "placements": [{"course": "1-1", "day": 2, "period": 1}]}"#;
    assert_eq!(read(&[result, PAPER_JSON]).timetable.unwrap().placements[0].day, 2);
}

#[test]
fn errors_and_warnings_carry_the_file_and_the_path() {
    assert_eq!(faults(&[&PAPER_JSON.replacen("[\"1\"]", "[\"9\"]", 1)]), ["unknown-id in 0, courses[0].teachers[0]"]);
    let warnings = read(&[&PAPER_JSON.replacen("wishes", "wishs", 1)]).warnings;
    assert_eq!(warnings[0].place().to_string(), "0, courses[0].wishs");
}

#[test]
fn json_under_a_comment_is_called_faulty_json() {
    for before in ["// Spring term", "# Spring term"] {
        let text = format!("{before}\n{}", super::PAPER_JSON);
        assert_eq!(super::faults(&[&text]), ["bad-json in 0, line 1, column 1"]);
    }
}

#[test]
fn json_in_a_code_fence_is_read() {
    let problem = |text: &str| {
        let file = komawari::InputFile::new("pasted", text.as_bytes());
        komawari::read_files(&[file], &Default::default()).unwrap().problem
    };
    assert_eq!(problem(&format!("```json\n{}\n```", super::PAPER_JSON)), problem(super::PAPER_JSON));
}
