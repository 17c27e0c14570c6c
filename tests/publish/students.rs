//! Classes with patterns, class lists, and that no other file names a student.

use komawari::{InputFile, Lang, Problem, ReadOptions, Timetable, WriteOptions, read_files, write_file};
use serde_json::{Value, json};

use crate::{faults, options, teacher, text, unzip, write};

/// Calculus has taken Tuesday and Thursday in summer. Two students are in lab B, and one in lab A.
fn fixture() -> Value {
    let [mut file, result] = [include_str!("../fixtures/v3/problem.json"), include_str!("../fixtures/v3/result.json")]
        .map(|text| serde_json::from_str::<Value>(text).unwrap());
    (file["placements"], file["classLists"]) = (result["placements"].clone(), result["classLists"].clone());
    file
}

fn content(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes.clone())
        .unwrap_or_else(|_| unzip(bytes).into_iter().map(|(name, text)| name + &text).collect())
}

#[test]
fn only_the_private_formats_name_a_student() {
    let (file, usual) = (fixture(), WriteOptions::default());
    let refusal = write("none", &file, &usual).unwrap_err().notices()[0].worded(Lang::En);
    // The refusal lists every format, so a new one is tried here without being named.
    let listed = format!("{} {}", refusal.message, refusal.remedy);
    let formats: Vec<&str> = listed.rsplit(": ").next().unwrap().trim_end_matches('.').split(", ").collect();
    assert!(formats.contains(&"form.json") && formats.contains(&"json"), "{listed}");
    let choices = [
        usual,
        teacher("A"),
        options(|it| it.private = true),
        options(|it| it.wall = true),
        options(|it| (it.lang, it.group) = (Lang::Ja, Some("Year 1".into()))),
    ];
    let problem = Problem::from_json(&file.to_string()).unwrap();
    let mut naming = std::collections::BTreeSet::new();
    for format in formats {
        let published = choices.iter().map(|options| (format.to_owned(), write(format, &file, options)));
        let alone = (format!("{format} alone"), write_file(format, &problem, None, &choices[0]));
        for (name, bytes) in published.chain([alone]) {
            let written = bytes.map(content).unwrap_or_default();
            if ["S2700", "Wren", "Finch", "Fridays", "wren@"].iter().any(|word| written.contains(word)) {
                naming.insert(name);
            }
        }
    }
    // The competition's solution lists students too, where the problem is one of its instances.
    naming.remove("xml");
    assert_eq!(Vec::from_iter(naming), ["class-lists.csv", "class-lists.xlsx", "json", "json alone", "xlsx alone"]);
}

#[test]
fn a_class_is_published_on_each_day_of_its_pattern_and_in_its_terms() {
    let (file, usual) = (fixture(), WriteOptions::default());
    let list = text("csv", &file, &usual);
    let rows: Vec<&str> = list.lines().filter(|line| line.starts_with("MATH")).collect();
    let row = |day| format!("MATH,Calculus,Summer,{day},10:30-11:45,Hall,A,Year 1,2,2,,,North");
    assert_eq!(rows, [row("Tue"), row("Thu")]);

    let calendar = text("ics", &file, &options(|it| it.group = Some("Year 1".into())));
    let events = calendar.split_once("BEGIN:VEVENT").unwrap().1.lines();
    let times: Vec<&str> =
        events.filter(|line| line.contains("TZID")).filter_map(|line| line.rsplit(':').next()).collect();
    assert_eq!(times, ["20270420T103000", "20270420T114500", "20270422T103000", "20270422T114500"]);

    let for_the_group = text("html", &file, &options(|it| it.group = Some("Year 1".into())));
    assert!(for_the_group.contains("Group · Summer ·") && !for_the_group.contains("Group · Spring"));
    let wall = text("html", &file, &options(|it| it.wall = true));
    assert_eq!(wall.matches("Calculus").count(), 2);
    let note = text("html", &file, &options(|it| (it.private, it.teacher) = (true, Some("A".into()))));
    assert_eq!(note.matches("As wished").count(), 2);
}

#[test]
fn meetings_that_make_no_pattern_are_refused() {
    let mut file = fixture();
    file["placements"][0]["day"] = json!(0);
    assert_eq!(
        faults("html", &file, &WriteOptions::default()),
        ["no-pattern placements[0]", "no-pattern placements[1]"]
    );
}

#[test]
fn class_lists_name_each_class_and_its_students() {
    let lists = text("class-lists.csv", &fixture(), &teacher("A"));
    assert_eq!(
        lists.lines().skip(1).collect::<Vec<_>>(),
        [
            "MATH,Calculus,\"Tue 10:30–11:45, Thu 10:30–11:45\",A,S27001,Student Wren",
            "MATH,Calculus,\"Tue 10:30–11:45, Thu 10:30–11:45\",A,S27002,Student Finch",
            "CHEM-B,Chemistry lab B,Wed 13:00–15:00,A,S27001,Student Wren",
            "CHEM-B,Chemistry lab B,Wed 13:00–15:00,A,S27002,Student Finch",
        ]
    );
    assert_eq!(faults("class-lists.xlsx", &crate::fixture(), &WriteOptions::default()), ["no-students"]);
}

#[test]
fn class_lists_read_back_into_the_timetable() {
    let file = fixture();
    let mut open = ReadOptions::default();
    open.problem = Some(Problem::from_json(&file.to_string()).unwrap());
    let read = |bytes: &[u8], open: &ReadOptions| read_files(&[InputFile::new("lists", bytes)], open);
    let lists = text("class-lists.csv", &file, &WriteOptions::default());
    assert_eq!(read(lists.as_bytes(), &open).unwrap_err().notices()[0].code(), "class-lists-alone");

    open.timetable = Some(Timetable::from_json(&json!({"placements": file["placements"]}).to_string()).unwrap());
    for (format, lang) in [("class-lists.csv", Lang::En), ("class-lists.xlsx", Lang::Ja)] {
        let reading = read(&write(format, &file, &options(|it| it.lang = lang)).unwrap(), &open).unwrap();
        assert_eq!(
            (json!(reading.timetable.unwrap().class_lists), reading.warnings),
            (file["classLists"].clone(), vec![])
        );
    }

    open.timetable = Some(Timetable::from_json(&file.to_string()).unwrap());
    let with_row = |row: &str| format!("{}\n{row}", lists.lines().next().unwrap()).into_bytes();
    let moved = json!(read(&with_row("CHEM-A,,,,S27002,"), &open).unwrap().timetable.unwrap().class_lists);
    assert_eq!([&moved[1]["students"], &moved[2]["students"]], [&json!(["S27002", "S27003"]), &json!(["S27001"])]);
    assert_eq!(read(&with_row("MATH,,,,S27003,"), &open).unwrap().warnings[0].code(), "class-list-not-kept");
    assert_eq!(
        read(&with_row("MATH,,,,S9,"), &open).unwrap_err().notices()[0].place().to_string(),
        "lists, row 2, column E"
    );
}

#[test]
fn the_form_offers_a_class_the_starts_and_weeks_of_its_patterns() {
    let form: Value = serde_json::from_str(&text("form.json", &fixture(), &WriteOptions::default())).unwrap();
    let calculus = &form["courses"][0];
    assert_eq!(
        [&calculus["choices"], &calculus["slots"]],
        [&json!([[50, 50, 50], [75, 75]]), &json!([0, 6, 8, 14, 16])]
    );
    assert_eq!(form["courses"][1]["terms"], json!([0]));
}
