use super::*;
use crate::{read, read_with};

#[test]
fn what_two_departments_share_becomes_one_and_their_codes_stay_apart() {
    let joined = join(&departments());
    let file = saved(&joined);
    assert_eq!((&file["name"], &file["version"]), (&json!("2027 Physics + Music"), &json!(1)));
    assert_eq!(each(&joined, "teachers", "name"), json!(["Ann", "Bo", "Cy"]));
    assert_eq!(file["teachers"][0]["forbidden"], json!([[0, 2], [1, 2]]));
    assert_eq!(each(&joined, "rooms", "id"), json!(["1", "1 (2)"]));
    assert_eq!(each(&joined, "groups", "name"), json!(["Physics Year 1", "Music Year 1"]));
    assert_eq!(
        file["courses"],
        json!([
            { "id": "1", "name": "Optics", "extra": { "Offered by": "Physics" }, "teachers": ["1"], "groups": ["Year 1"], "wishes": [[0, 0]] },
            { "id": "2", "name": "Ethics", "extra": { "Offered by": "Physics; Music [1]" }, "teachers": ["2"], "groups": ["Year 1", "Year 1 (2)"], "students": 70 },
            { "id": "2 (2)", "name": "Acoustics", "extra": { "Offered by": "Music [2]" }, "teachers": ["1"], "groups": ["Year 1 (2)"], "rooms": ["1 (2)"] },
            { "id": "3", "name": "Choir", "extra": { "Offered by": "Music" }, "teachers": ["1 (2)"], "groups": ["Year 1 (2)"], "pins": [{ "day": 1, "period": 1, "room": "1 (2)" }] },
        ])
    );
    assert_eq!(each(&joined, "rules", "teachers"), json!([["1"], ["1 (2)"], null]));
    assert_eq!(file["rules"][2]["courses"], json!(["2 (2)", "3"]));
    assert_eq!(codes(&joined.warnings), ["years-apart", "same-code", "departments-clash"]);
}

#[test]
fn the_clash_is_mended_with_one_move() {
    let joined = join(&departments());
    let before = &joined.timetable.as_ref().unwrap().placements;
    assert!(joined.needs_repair && before.len() == 4);
    assert_eq!(solved(&joined).placements.iter().filter(|placed| !before.contains(placed)).count(), 1);
}

#[test]
fn each_result_finds_its_problem_in_any_order() {
    let mut files = Vec::new();
    for mut problem in departments() {
        files.push(json!({ "placements": problem.as_object_mut().unwrap().remove("placements") }).to_string());
        files.push(problem.to_string());
    }
    let files = [2, 1, 3, 0].map(|nth| InputFile::new("same name.json", files[nth].as_bytes()));
    assert_eq!(saved(&read_files(&files, &ReadOptions::default()).unwrap()), saved(&join(&departments())));
}

#[test]
fn editable_workbooks_and_projects_join_as_problem_files_do() {
    let [physics, mut music] = departments();
    let workbook =
        komawari::write_file("xlsx", &read(&[&physics.to_string()]).problem, None, &Default::default()).unwrap();
    let placements = music.as_object_mut().unwrap().remove("placements");
    let project = json!({ "project": 1, "problem": music, "timetable": { "placements": placements } }).to_string();
    let files = [InputFile::new("a.xlsx", &workbook), InputFile::new("b.json", project.as_bytes())];
    let joined = read_files(&files, &ReadOptions::default()).unwrap();
    assert_eq!(each(&joined, "courses", "name"), json!(["Ethics", "Acoustics", "Choir", "Optics"]));
    assert_eq!((count(&joined, "teachers"), count(&joined, "placements")), (3, 3));
}

#[test]
fn the_open_problem_is_joined_only_if_asked() {
    let [physics, music] = departments();
    let mut options = open(&read(&[&physics.to_string()]));
    assert_eq!(count(&read_with(&options, &[&music.to_string()]).unwrap(), "courses"), 3);
    options.join = Some(true);
    assert_eq!(saved(&read_with(&options, &[&music.to_string()]).unwrap()), saved(&join(&departments())));
}

#[test]
fn years_of_study_are_one_group_if_the_user_says_so() {
    let mut options = ReadOptions::default();
    options.same_names.insert("Music Year 1".into(), "Physics Year 1".into());
    let [physics, music] = departments().map(|problem| problem.to_string());
    assert_eq!(count(&read_with(&options, &[&physics, &music]).unwrap(), "groups"), 1);
}

#[test]
fn a_lecture_at_two_times_keeps_one_and_is_pointed_out() {
    let mut both = departments();
    both[1]["placements"][0]["day"] = json!(0);
    both[1]["placements"][0]["period"] = json!(1);
    let joined = join(&both);
    assert!(lines(&joined.warnings).iter().any(|line| line.ends_with("It is now at Tue 1.")));
    assert_eq!(count(&joined, "placements"), 4);
}

#[test]
fn answers_stay_the_teachers_through_a_join() {
    let [physics, music] = departments();
    let answered = saved(&read(&[
        &music.to_string(),
        "Teacher,Course,Mon 1,Mon 2\nAnn,Acoustics,○,◎",
        "Teacher,Tue 1,Tue 2\nAnn,○,×",
    ]));
    let mut options = open(&join(&[physics, answered]));
    assert_eq!(saved(&read_with(&options, &[]).unwrap())["courses"][2]["wishes"], json!([[0, 1]]));
    options.next_year = true;
    let next = saved(&read_with(&options, &[]).unwrap());
    assert_eq!((&next["teachers"][0]["forbidden"], next["courses"][2].get("wishes")), (&json!([[0, 2], [1, 2]]), None));
}

#[test]
fn the_two_departments_lists_are_120_courses_however_they_meet() {
    let together = read_fixtures(&ReadOptions::default(), &["department-a.xlsx", "department-b.xlsx"]);
    let first = read_fixtures(&ReadOptions::default(), &["department-a.xlsx"]);
    let added = read_fixtures(&open(&first), &["department-b.xlsx"]);
    for joined in [&together, &added] {
        assert_eq!(["courses", "teachers", "rooms"].map(|list| count(joined, list)), [120, 30, 14]);
        assert_eq!(saved(joined)["name"], "2027年度 情報工学科・機械工学科");
        assert_eq!(saved(joined)["courses"][31]["extra"]["開講部局"], "情報工学科、機械工学科 [126]");
        assert!(codes(&joined.warnings).contains(&"same-code"));
        let groups = saved(joined)["groups"].take();
        let year = groups.as_array().unwrap().iter().find(|group| group["id"] == "機械工学科 2年").unwrap();
        assert_eq!(year["includes"].as_array().map(Vec::len), Some(3), "only the other list has its classes");
    }
    for name in ["department-a.xlsx", "department-b.xlsx"] {
        assert_eq!(codes(&read_fixtures(&open(&together), &[name]).differences), ["taken-in"], "{name}");
    }
}

#[test]
fn lists_of_one_departments_students_are_read_together() {
    let both = read(&["Course,Teacher,Group\nA,Ann,Year 1", "Course,Teacher,Group\nB,Bo,Year 1"]);
    assert_eq!((count(&both, "groups"), each(&both, "courses", "extra")), (1, json!([null, null])));
}

#[test]
fn lists_with_times_keep_them_and_their_clashes_are_listed() {
    let physics = "Physics Department\nCode,Course,Teacher,Day,Time,Room\n1,Optics,Ann,Mon,9:00-10:15,Hall\n2,Heat,Bo,Tue,11:00-12:15,Hall";
    let music = "Music Department\nCode,Course,Teacher,Day,Time,Room\n1,Choir,Cy,Mon,9:30-10:20,Hall\n2,Piano,Di,Wed,14:00-14:50,Hall";
    for joined in [read(&[physics, music]), read_with(&open(&read(&[physics])), &[music]).unwrap()] {
        assert_eq!(each(&joined, "placements", "start"), json!(["09:00", "11:00", "09:30", "14:00"]));
        assert_eq!(codes(&joined.warnings).iter().filter(|code| **code == "departments-clash").count(), 1);
    }
}
