//! Whole files: old and new ones, damaged ones, and those with constraints that must be left out.

use komawari::{InputFile, Options, Problem, ReadOptions, Session, read_files, write_file};
use serde_json::json;

use super::{SCHOOL, added, json, school};
use crate::{faults, read, read_with};

#[test]
fn each_active_activity_is_a_course() {
    let reading = read(&[SCHOOL]);
    let problem = json(&reading.problem);
    assert!(reading.warnings.is_empty() && reading.timetable.is_none());
    assert_eq!(problem["courses"].as_array().unwrap().len(), 6);
    let science = json!({"id": "4", "name": "理科", "extra": {"Activity tags": "Practical"}, "teachers": ["T2"],
        "groups": ["1B"], "duration": 2, "rooms": ["Lab"]});
    assert_eq!(problem["courses"][3], science);
    assert_eq!(problem["courses"][4]["name"], "Arts & crafts");
    assert_eq!(problem["courses"][4]["needsRoom"], false);
    assert_eq!(problem["groups"][6], json!({"id": "Music", "size": 8, "includes": ["Choir"]}));
    assert_eq!(problem["rooms"][0], json!({"id": "Hall"}));
}

#[test]
fn old_and_new_tags_mean_the_same() {
    let days = SCHOOL.split_once("<Days_List>").unwrap().1.split_once("</Days_List>").unwrap().0;
    let old = added(
        SCHOOL,
        &["TeacherNotAvailable 100 Teacher_Name=T1 Day=Tue Start_Hour=h1 End_Hour=Lunch", "TeachersNoGaps 100"],
    )
    .replace(days, "<Number>3</Number><Name>Mon</Name><Name>Tue</Name><Name>Wed</Name>")
    .replace("<fet version=\"6.8.5\">\n<Mode>Official</Mode>", "<!DOCTYPE FET><FET version=\"5.3.0\">")
    .replace("</fet>", "</FET>")
    .replace("MinDaysBetween", "MinNDaysBetween")
    .replace("Activity_Tag", "Subject_Tag")
    .replace("<Active>true", "<Active>yes");
    let new = [
        "TeacherNotAvailableTimes 100 Teacher=T1 Not_Available_Time=Tue/h1,Tue/h2",
        "TeachersMaxGapsPerWeek 100 Max_Gaps=0",
    ];
    assert_eq!(read(&[&old]).problem, school(&new));
    let limit = |tag: &str| school(&[&format!("TeacherMaxDaysPerWeek 100 {tag}=T1 Max_Days_Per_Week=2")]);
    assert_eq!(limit("Teacher"), limit("Teacher_Name"));
}

#[test]
fn other_modes_are_named() {
    assert_eq!(faults(&[&SCHOOL.replace("Official", "Terms")]), ["fet-mode in 0, line 3"]);
    let custom = SCHOOL.replace("6.8.5", "5.27.3-morocco8").replace("<Mode>Official</Mode>", "");
    assert_eq!(faults(&[&custom]), ["fet-mode in 0, line 2"]);
}

#[test]
fn a_fault_is_named_with_its_line() {
    for (old, new, code) in [
        ("<Teacher>T2</Teacher><Subject>理科", "<Teacher>T9</Teacher><Subject>理科", "unknown-id"),
        ("<Id>5</Id>", "<Id>4</Id>", "duplicate-id"),
        ("<Duration>2", "<Duration>two", "not-a-number"),
        ("<Duration>2", "<Duration>0", "out-of-range"),
        (">95<", ">101<", "not-a-percentage"),
        ("<Active>false", "<Active>perhaps", "not-a-flag"),
        ("<MinDays>1</MinDays>", "", "missing-tag"),
        ("<Name>1B</Name>", "<Name>Y1</Name>", "duplicate-id"),
        ("</Mode>", "</Mood>", "bad-xml"),
        ("Small school", "&big;", "xml-entity"),
        ("<fet ", "<!DOCTYPE fet [<!ENTITY a \"aa\"><!ENTITY b \"&a;&a;\">]><fet ", "xml-entity"),
        ("Small school", &"<a>".repeat(100_000), "xml-too-deep"),
    ] {
        let line = SCHOOL.split(old).next().unwrap().split('\n').count();
        assert_eq!(faults(&[&SCHOOL.replacen(old, new, 1)]), [format!("{code} in 0, line {line}")]);
    }
}

#[test]
fn no_cut_or_changed_file_panics() {
    for (at, _) in SCHOOL.match_indices('>') {
        let (before, after) = SCHOOL.split_at(at + 1);
        let after = &after[after.find('<').unwrap_or(0)..];
        assert_eq!(read_with(&ReadOptions::default(), &[before]).is_ok(), before.ends_with("</fet>"));
        for new in ["", "4294967295"] {
            if let Err(errors) = read_with(&ReadOptions::default(), &[&format!("{before}{new}{after}")]) {
                assert!(errors.notices()[0].place().line.is_some(), "{errors}");
            }
        }
    }
}

#[test]
fn a_hard_constraint_is_left_out_only_by_consent_and_the_result_says_so() {
    let changes = "TeachersMaxRoomChangesPerDay 100 Max_Room_Changes_Per_Day=3";
    let unusual = "TeachersMaxGapsPerDay 100 Max_Gaps=1 Allow_One_Exception=true";
    let reading = read(&[&added(SCHOOL, &[changes, changes, &format!("{changes} Active=false"), unusual, "Novel 50"])]);
    let left_out = json!([{"kind": "TeachersMaxRoomChangesPerDay", "count": 2, "hard": true},
        {"kind": "TeachersMaxGapsPerDay", "count": 1, "hard": true}, {"kind": "Novel", "count": 1, "hard": false}]);
    let codes: Vec<_> = reading.warnings.iter().map(|warning| warning.code()).collect();
    assert_eq!(codes, ["hard-left-out", "hard-left-out", "soft-left-out"]);
    let start = |problem: &Problem, options| Session::new(problem, &Options::from_json(options).unwrap());
    for format in ["json", "xlsx"] {
        let bytes = write_file(format, &reading.problem, None, &Default::default()).unwrap();
        let saved = read_files(&[InputFile::new("saved", &bytes)], &ReadOptions::default()).unwrap().problem;
        assert_eq!(start(&saved, "{}").err().unwrap().notices()[0].code(), "needs-consent");
        let result = start(&saved, r#"{"leaveOut": true}"#).unwrap().best();
        assert_eq!(serde_json::to_value(result).unwrap()["leftOut"], left_out);
    }
    assert!(start(&school(&["Novel 50"]), "{}").is_ok());
}
