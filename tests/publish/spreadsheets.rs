//! The workbook and the CSV list.

use calamine::{Reader, Xlsx};

use super::*;

#[test]
fn the_list_has_a_row_for_every_meeting_and_guards_formulas() {
    let expected = [
        "\u{feff}Code,Course,Term,Day,Period,Room,Teachers,Groups,Students,Meetings,Duration,Note,Credits",
        "alg,Algebra,Spring odd; Spring even; Autumn,Mon,1,101,Dr Heron,Year 1,,2,1,Bring a pen,2",
        "alg,Algebra,Spring odd; Spring even; Autumn,Thu,2,103,Dr Heron,Year 1,,2,1,Bring a pen,2",
        r#"phy,Physics lab,Spring odd,Tue,"3, 4","Lab ""North""",Dr Heron,Class A,20,1,2,,"#,
        "eng,英語Ａ,Spring odd; Spring even,Tue,3,101,山田 ハナ,Class B,20,1,1,,",
        "xss,\"<script>alert(1)</script>, a;b\nEND:VEVENT\",Autumn,Fri,1,101,'=1+1,Class B,20,1,1,,",
        "trip,Field trip,Autumn,,,,Dr Heron; 山田 ハナ,Year 1,,0,1,,",
        "late,Seminar,Autumn,,,,山田 ハナ,Class A,20,1,1,,",
    ];
    assert_eq!(
        text("csv", &fixture(), &WriteOptions::default()).split_terminator("\r\n").collect::<Vec<_>>(),
        expected
    );
}

#[test]
fn the_workbook_keeps_text_as_text() {
    for name in ["=1+1", "<r><t>a & b</t></r>", "007", "a\nb"] {
        let mut file = fixture();
        file["teachers"][2]["name"] = json!(name);
        let mut workbook = Xlsx::new(Cursor::new(write("xlsx", &file, &teacher("odd")).unwrap())).unwrap();
        assert_eq!(workbook.sheet_names(), ["List", "Weeks by teacher"]);
        assert_eq!(workbook.worksheet_range("List").unwrap()[(1, 6)], name);
        let weeks = workbook.worksheet_range("Weeks by teacher").unwrap();
        assert_eq!(weeks[(0, 0)], name);
        assert_eq!(weeks[(3, 5)], "<script>alert(1)</script>, a;b\nEND:VEVENT\n101\nClass B");
    }
}

#[test]
fn csv_warns_of_text_that_a_spreadsheet_would_change() {
    let told = |room: &str| {
        let mut file: Value = serde_json::from_str(include_str!("../fixtures/files/uid-law.json")).unwrap();
        (file["rooms"], file["placements"][0]["room"]) = (json!([{ "id": room }]), json!(room));
        let (problem, timetable) = (Problem::from_json(&file.to_string()), Timetable::from_json(&file.to_string()));
        let warnings = komawari::write_warnings("csv", &problem.unwrap(), timetable.ok().as_ref(), &Default::default());
        warnings.unwrap().iter().any(|warning| warning.worded(Lang::En).message.ends_with(&format!("{room}.")))
    };
    for room in ["3/4", "1E01", "0101", "2.10", "1-2", "１－２", "MAR1", "101,102", "1234567890123", "2027/4/1"] {
        assert!(told(room), "{room}");
    }
    for room in ["101", "2.1", "A-1", "3-401", "E101", "Hall", "inf"] {
        assert!(!told(room), "{room}");
    }
}
