//! The faults of real course lists, each in a small invented file under `fixtures/lists`.

use komawari::{Options, Placement, ReadOptions, Session, Status};
use serde_json::{Value, json};

use crate::{Read, read, read_with};

fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn list(name: &str) -> Read {
    read(&[bytes(&format!("lists/{name}"))])
}

fn answered(name: &str, key: &str, answer: &str) -> Read {
    let mut options = ReadOptions::default();
    options.answers.insert(key.into(), answer.into());
    read_with(&options, &[bytes(name)])
}

impl Read {
    fn count(&self, list: &str) -> usize {
        self.problem[list].as_array().map_or(0, Vec::len)
    }

    fn course(&self, name: &str) -> &Value {
        let courses = self.problem["courses"].as_array().unwrap();
        courses.iter().find(|course| course["id"] == name || course["name"] == name).unwrap()
    }

    fn solved(&self, seed: u64) -> Vec<Placement> {
        let mut options = Options::default();
        (options.seed, options.offspring, options.start) = (Some(seed), Some(30), self.reading.timetable.clone());
        let mut session = Session::new(&self.reading.problem, &options).unwrap();
        session.step(30);
        assert_eq!(session.best().status, Status::Solved);
        session.best().placements
    }

    /// The meetings that solving moves, in time or room.
    pub fn moved(&self, seed: u64) -> Vec<Placement> {
        let ran = &self.reading.timetable.as_ref().unwrap().placements;
        self.solved(seed).into_iter().filter(|placed| !ran.contains(placed)).collect()
    }

    /// Each course's first slot after solving, in the problem's order.
    fn slots(&self) -> Vec<(u32, u32)> {
        let placements = self.solved(1);
        let first = |id: &Value| placements.iter().find(|placed| *id == placed.course).map(|at| (at.day, at.period));
        self.each("courses", "id").as_array().unwrap().iter().filter_map(first).collect()
    }
}

#[test]
fn each_has_its_courses_teachers_rooms_and_meetings() {
    let counts = [
        ("01-clock-times.csv", [6, 3, 2, 11]),
        ("01b-clock-times-dropped.csv", [5, 3, 0, 9]),
        ("03-key-headings.csv", [5, 3, 2, 5]),
        ("04-subject-as-name.csv", [6, 4, 0, 0]),
        ("04b-no-name-heading.csv", [5, 3, 2, 10]),
        ("05-electives.csv", [13, 13, 0, 13]),
        ("07-joint-classes.csv", [4, 5, 4, 4]),
        ("08-teacher-cells.csv", [7, 3, 0, 0]),
        ("08b-long-surname.csv", [5, 5, 0, 0]),
        ("09-sections-joined.csv", [6, 3, 0, 7]),
        ("09b-two-code-columns.csv", [5, 4, 0, 5]),
        ("10-no-slot-words.csv", [5, 5, 0, 4]),
        ("11-repeated-headings.csv", [4, 4, 0, 4]),
        ("12-data-row-as-heading.xlsx", [5, 3, 2, 11]),
        ("12b-side-note-eats-row.xlsx", [5, 5, 0, 0]),
        ("13-continuation-rows.csv", [5, 5, 4, 6]),
        ("14-uneven.csv", [5, 5, 0, 7]),
        ("15-room-swapped.csv", [6, 6, 4, 6]),
        ("15b-building-room.csv", [5, 5, 4, 5]),
        ("16-no-teacher-scrambled.csv", [7, 0, 0, 8]),
        ("17-other-language.csv", [5, 4, 3, 5]),
        ("18-no-headings.csv", [5, 4, 2, 4]),
        ("19-row-per-class.csv", [4, 4, 3, 4]),
        ("21-lab-day.csv", [1, 1, 2, 3]),
    ];
    for (name, expected) in counts {
        let list = list(name);
        let meetings = list.placements.as_array().map_or(0, Vec::len);
        assert_eq!([list.count("courses"), list.count("teachers"), list.count("rooms"), meetings], expected, "{name}");
        for seed in (0..3).filter(|_| meetings > 0) {
            assert_eq!(list.moved(seed), [], "{name} stays");
        }
    }
}

#[test]
fn classes_go_by_the_clock() {
    let list = list("01-clock-times.csv");
    let times = |id: &str| -> Vec<Value> {
        let own = list.placements.as_array().unwrap().iter().filter(|placed| placed["course"] == id);
        own.map(|placed| json!([placed["day"], placed["start"], placed["end"]])).collect()
    };
    assert_eq!(times("1001"), [0, 2, 4].map(|day| json!([day, "09:00", "09:50"])));
    assert_eq!(times("1003"), [1, 3].map(|day| json!([day, "09:00", "10:15"])));
    assert_eq!(list.course("1006")["meetings"], 0);
    assert_eq!(list.problem["periods"], json!(["09:00", "10:00", "10:30", "13:00"]));
}

#[test]
fn cells_and_headings_together_tell_the_names_and_codes() {
    let subjects = list("04-subject-as-name.csv");
    assert_eq!([&subjects.course("PHYS 101-B")["name"], &subjects.course("Atoms")["id"]], ["Mechanics", "CHEM 101-A"]);
    assert_eq!(list("04b-no-name-heading.csv").course("Optics")["id"], "PHYS-210-A");
    assert_eq!(list("09b-two-code-columns.csv").each("courses", "id"), json!(["T101", "T102", "T103", "T201", "T202"]));
    let japanese = list("03-key-headings.csv");
    assert_eq!(
        (japanese.count("groups"), japanese.count("terms"), &japanese.course("K03")["duration"]),
        (2, 2, &json!(2))
    );
    let korean = list("17-other-language.csv");
    assert_eq!(korean.each("courses", "wishes"), json!([[[0, 0]], [[1, 2]], [[2, 0]], [[3, 4]], [[4, 1]]]));
    assert_eq!(korean.each("courses", "duration"), json!([2, 2, 2, null, null]));
}

#[test]
fn terms_that_overlap_keep_a_teachers_courses_apart() {
    for name in ["06-terms-overlap.csv", "06b-terms-suffix.csv"] {
        let slots = list(name).slots();
        assert!(slots[0] != slots[1] && slots[1] != slots[2] && slots[0] != slots[2], "{name}: {slots:?}");
        assert_eq!(slots[slots.len() - 2..], [(1, 0), (1, 0)], "{name}");
    }
    let years = list("06c-terms-slash.csv");
    assert_eq!(years.problem["terms"], json!(["31/SP", "31/FA", "30/FA"]));
    assert_eq!(years.slots(), [(0, 0), (0, 0), (1, 0), (1, 0), (2, 0)]);
}

#[test]
fn joint_classes_and_turns_are_explained_and_may_be_overruled() {
    let list = list("07-joint-classes.csv");
    assert_eq!(list.course("A01")["joint"], json!([{ "id": "A02", "name": "微積分（旧課程）" }]));
    assert_eq!(
        (&list.course("C01")["inTurns"], list.each("rules", "courses")),
        (&json!(true), json!([["C01", "C02"]]))
    );
    let one_apart = answered("lists/07-joint-classes.csv", "joint:B01", "no");
    assert_eq!((one_apart.count("courses"), one_apart.moved(1).len()), (5, 1));
    assert_eq!(answered("lists/07-joint-classes.csv", "turns", "no").moved(1).len(), 1);
}

#[test]
fn teachers_are_parted_and_placeholders_are_nobody() {
    let teachers = json!([["教員A", "教員B"], ["教員A"], null, null, null, null, ["教員D"]]);
    assert_eq!(list("08-teacher-cells.csv").each("courses", "teachers"), teachers);
    assert_eq!(list("08b-long-surname.csv").slots(), [(0, 0), (0, 0), (1, 0), (1, 0), (2, 0)]);
}

#[test]
fn several_rows_may_be_one_class() {
    assert_eq!(list("13-continuation-rows.csv").course("XY 101-L1")["teachers"], json!(["Teacher A", "Teacher B"]));
    let english = list("19-row-per-class.csv").course("英語").clone();
    assert_eq!((&english["groups"], &english["students"]), (&json!(["1A", "1B"]), &json!(55)));
    assert_eq!(answered("lists/09-sections-joined.csv", "sections", "yes").count("courses"), 3);
}

#[test]
fn meetings_of_one_course_may_differ() {
    let shape = |course: &Value| json!([course["duration"], course["parts"]]);
    let uneven = list("14-uneven.csv");
    assert_eq!(shape(uneven.course("設計演習")), json!([null, [{ "duration": 2 }]]));
    assert_eq!(shape(uneven.course("化学実験")), json!([3, [{ "duration": 2 }]]));
    let lab_day = list("21-lab-day.csv");
    assert_eq!(shape(lab_day.course("S1")), json!([null, [{ "duration": 2, "features": ["kind: laboratory"] }]]));
    let planned = list("20-double-and-single.csv").solved(1);
    assert_eq!(planned.iter().filter_map(|placed| placed.duration).collect::<Vec<_>>(), [2]);
    assert_ne!(planned[0].day, planned[1].day);
}

#[test]
fn a_class_that_must_move_keeps_to_its_kind_of_room() {
    let moved = answered("lists/15-room-swapped.csv", "sharedRooms:体育館", "no").moved(1);
    assert_eq!(moved.iter().map(|placed| placed.room.as_deref()).collect::<Vec<_>>(), [Some("体育館")]);
    let two_rooms = list("22-two-rooms.csv");
    assert_eq!(two_rooms.placements[0]["rooms"], json!(["Lab 1", "Lab 2"]));
    assert_eq!(
        (&two_rooms.warnings[..], two_rooms.moved(1).len()),
        (&["timetable-clash in 0, row 3".to_owned()][..], 1)
    );
}

#[test]
fn a_later_list_of_rooms_keeps_their_kinds() {
    let more = read_with(&list("21-lab-day.csv").as_open(), &["Room,Features\nLab 1,sink\nLab 2,"]);
    let features = json!([["kind: classroom"], ["sink", "kind: laboratory"], ["kind: laboratory"]]);
    assert_eq!(more.each("rooms", "features"), features);
}

#[test]
fn electives_may_overlap_each_other_and_no_compulsory_course() {
    assert_eq!(list("05-electives.csv").course("基礎実習")["elective"], json!(null));
    let planned = list("23-required-electives.csv");
    assert_eq!(planned.each("courses", "elective"), json!([null, true, true]));
    assert!(!planned.slots()[1..].contains(&(0, 0)));
}

#[test]
fn a_facultys_ordinary_columns_are_read() {
    let faculty = read(&[bytes("office/faculty-2027.xlsx")]);
    assert_eq!(["courses", "teachers", "rooms"].map(|list| faculty.count(list)), [120, 30, 14]);
    assert_eq!(
        faculty.problem["rooms"][6],
        json!({ "id": "1-PC1", "capacity": 90, "features": ["PC室"], "building": "1号館" })
    );
    let tuesdays = faculty.problem["teachers"][23]["forbidden"].as_array().unwrap();
    assert!(tuesdays.len() == 20 && tuesdays.iter().all(|slot| slot[0] != 1));
    assert_eq!([&faculty.course("T1024")["meetings"], &faculty.course("T1024")["duration"]], [1, 2]);
    assert_eq!(faculty.problem["rules"][0]["courses"], json!(["T1051", "T1052", "T1053"]));
    assert_eq!(
        (&faculty.problem["rules"][0]["kind"], &faculty.problem["breaksAfter"]),
        (&json!("sameStart"), &json!([1]))
    );
    assert_eq!(answered("office/faculty-2027.xlsx", "lunch", "3").problem["breaksAfter"], json!([2]));
    assert_eq!(answered("office/faculty-2027.xlsx", "parallel", "no").count("rules"), 0);
}

#[test]
fn printed_lists_are_their_items_and_dates_are_no_part_of_a_room() {
    let rows = r#"
1001,AC 0011,Accounting,"['MW 0800am-0915am 09/02-12/08 Hall 105']","['Ash Finch', ""Bo O'Swift""]"
1002,AC 0011,Accounting,"['TR 0800am-0915am 09/02-10/21 Hall 105', 'F 0100pm-0200pm Hall 7 09/02-10/21']",['Ash Finch']
1003,BI 0020,Botany,['TR 0930am-1045am 09/02-12/08'],['Cy Rook']
1004,BI 0020,Botany,[],[]
"#;
    for heading in ["timecodes", "Meetings"] {
        let found = read(&[format!("crn,catalog_id,title,{heading},instructors{rows}")]);
        assert_eq!(found.each("teachers", "id"), json!(["Ash Finch", "Bo O'Swift", "Cy Rook"]));
        assert_eq!(found.each("rooms", "id"), json!(["Hall 105", "Hall 7"]));
        assert_eq!(found.placements.as_array().unwrap().len(), 7, "{heading}");
    }
}

#[test]
fn a_column_of_many_texts_is_no_count_of_meetings() {
    let rows: String = (1..30).map(|nth| format!("Course {nth},Ash Finch,{{chapter: {nth}}}\n")).collect();
    let found = read(&[format!("Course,Teacher,Meetings\n{rows}")]);
    assert_eq!(found.course("Course 2")["extra"], json!({ "Meetings": "{chapter: 2}" }));
}

#[test]
fn a_class_number_is_a_code_unless_many_rows_share_it() {
    let file = |numbers: [u32; 5]| {
        let rows = ["Algebra", "Botany", "Drama", "Ethics", "French"].iter().zip(numbers).zip(1..);
        let rows: String = rows.map(|((name, number), period)| format!("{number},{name},Mon,{period},A1\n")).collect();
        read(&[format!("Class #,Course Name,Day,Period,Room #\n{rows}")])
    };
    let coded = file([17020, 17021, 16826, 16941, 16968]);
    assert_eq!((&coded.course("Botany")["id"], coded.count("groups"), coded.count("rooms")), (&json!("17021"), 0, 1));
    assert_eq!(file([1, 1, 2, 2, 2]).each("groups", "id"), json!(["1", "2"]));
}
