//! What calendar files need, and their identities. tests/package has an outside reader count their dates.

use super::*;

fn uids(file: &Value) -> Vec<String> {
    let calendar = text("ics", file, &WriteOptions::default());
    calendar.lines().filter(|line| line.starts_with("UID:")).map(str::to_owned).collect()
}

#[test]
fn a_moved_meeting_keeps_its_uid_but_next_years_does_not() {
    let mut moved = fixture();
    moved["placements"][3] = json!({"course": "eng", "day": 4, "period": 3});
    moved["placements"].as_array_mut().unwrap().reverse();
    assert_eq!(uids(&moved), uids(&fixture()));
    let next_year = serde_json::from_str(&fixture().to_string().replace("2027-", "2028-")).unwrap();
    assert!(uids(&next_year).iter().all(|uid| !uids(&fixture()).contains(uid)));
}

#[test]
fn namesakes_get_a_file_each() {
    let mut file = fixture();
    file["teachers"][2]["name"] = json!("DR HERON");
    let files = unzip(write("zip", &file, &WriteOptions::default()).unwrap());
    let names: Vec<_> = files.iter().map(|(name, _)| name).collect();
    assert_eq!(
        names[3..8],
        [
            "Teachers/Dr Heron.ics",
            "Teachers/山田 ハナ.ics",
            "Teachers/DR HERON (odd).ics",
            "Rooms/101.ics",
            "Rooms/Lab _North_.ics"
        ]
    );
}

#[test]
fn each_gap_in_the_calendar_is_named() {
    for (pointer, value, fault) in [
        ("/calendar", json!(null), "no-calendar calendar"),
        ("/calendar/timeZone", json!(null), "calendar-time-zone calendar.timeZone"),
        ("/calendar/timeZone", json!("Europe/Londn"), "calendar-time-zone calendar.timeZone"),
        ("/calendar/periods/4/end", json!(null), "calendar-period-times calendar.periods"),
        ("/calendar/periods/2/start", json!("1:00"), "calendar-period-times calendar.periods[2]"),
        ("/calendar/periods/0/end", json!("08:00"), "calendar-period-times calendar.periods[0]"),
        ("/calendar/terms/2/end", json!(null), "calendar-term-dates calendar.terms"),
        ("/calendar/terms/2/end", json!("2027-01-31"), "calendar-dates calendar.terms[2]"),
        ("/calendar/terms/2/end", json!("2072-11-05"), "calendar-dates calendar.terms"),
        ("/calendar/terms/2/end", json!("2027-11-31"), "wrong-type calendar.terms[2].end"),
        ("/calendar/holidays/0/start", json!(null), "calendar-holiday calendar.holidays[0]"),
        ("/calendar/makeUpDays/0/day", json!(5), "calendar-make-up-day calendar.makeUpDays[0]"),
        ("/calendar/makeUpDays/0/date", json!("2027-08-01"), "calendar-make-up-day calendar.makeUpDays[0]"),
        ("/days/1", json!("Day 2"), "calendar-weekdays calendar.weekdays"),
        ("/days/1", json!("Monday"), "calendar-weekdays calendar.weekdays"),
    ] {
        let mut file = fixture();
        *file.pointer_mut(pointer).unwrap() = value;
        assert_eq!(faults("ics", &file, &WriteOptions::default()), [fault]);
        assert_eq!(write("html", &file, &WriteOptions::default()).is_ok(), !fault.starts_with("wrong-type"));
    }
}

#[test]
fn dates_of_a_mistyped_term_are_not_dropped() {
    let mut file = fixture();
    file["calendar"]["terms"][2]["term"] = json!("Autum");
    let expected = ["calendar-term-dates calendar.terms[2]", "calendar-term-dates calendar.terms"];
    assert_eq!(faults("ics", &file, &WriteOptions::default()), expected);
}

#[test]
fn stated_weekdays_outrank_the_labels() {
    let mut file = fixture();
    file["calendar"]["weekdays"] = json!([7, 1, 2, 3, 4]);
    assert!(text("ics", &file, &teacher("odd")).contains("DTSTART;TZID=Europe/London:20271028T090000"));
}

fn department(name: &str) -> Value {
    let path = format!("{}/tests/fixtures/files/uid-{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap()
}

fn form_id(file: &Value) -> Value {
    serde_json::from_str::<Value>(&text("form.json", file, &WriteOptions::default())).unwrap()["id"].take()
}

#[test]
fn two_departments_share_neither_uids_nor_a_made_up_id() {
    let (law, physics) = (department("law"), department("physics"));
    assert_ne!(uids(&law), uids(&physics));
    assert_ne!(form_id(&law), form_id(&physics));
}

#[test]
fn uids_outlast_the_form_a_new_name_and_a_new_course() {
    let (mut law, before) = (department("law"), uids(&department("law")));
    law["courses"].as_array_mut().unwrap().push(json!({"id": "憲法"}));
    assert_eq!(uids(&law), before);
    law["id"] = form_id(&law);
    law["name"] = json!("法学部");
    assert_eq!(uids(&law), before);
}

#[test]
fn a_given_id_has_the_uids_of_the_first_release() {
    for (id, uid) in [("law", "211c579bb7664338"), ("auto-mechanics", "144a467642b839cd")] {
        let mut law = department("law");
        law["id"] = json!(id);
        assert_eq!(uids(&law), [format!("UID:{uid}-1@komawari")]);
    }
}

#[test]
fn summer_time_is_written_as_yearly_rules() {
    let rules = |zone: &str| {
        let mut file = fixture();
        file["calendar"]["timeZone"] = json!(zone);
        let calendar = text("ics", &file, &WriteOptions::default());
        let rules = calendar.lines().filter_map(|line| line.strip_prefix("RRULE:FREQ=YEARLY;"));
        (rules.collect::<Vec<_>>().join(" "), calendar.matches("TZOFFSETTO").count())
    };
    assert_eq!(rules("Europe/Berlin"), ("BYMONTH=3;BYDAY=-1SU BYMONTH=10;BYDAY=-1SU".into(), 2));
    assert_eq!(rules("America/New_York"), ("BYMONTH=3;BYDAY=2SU BYMONTH=11;BYDAY=1SU".into(), 2));
    assert!(rules("Asia/Jerusalem").0.starts_with("BYMONTH=3;BYDAY=FR;BYMONTHDAY=23,24,25,26,27,28,29 "));
    assert_eq!(rules("Asia/Tokyo"), (String::new(), 1));
}

#[test]
fn classes_by_the_clock_have_their_own_times_rooms_and_names() {
    let mut file = super::clock::arts();
    file["calendar"] = json!({"timeZone": "Asia/Tokyo", "terms": [{"start": "2027-04-05", "end": "2027-04-30"}]});
    let calendar = text("ics", &file, &WriteOptions::default());
    for lines in [
        "20270405T090000\r\nDTEND;TZID=Asia/Tokyo:20270405T101500",
        "20270407T130000\r\nDTEND;TZID=Asia/Tokyo:20270407T155000",
        "SUMMARY:Choir / Singing\r\nLOCATION:South Hall\\, South Studio",
    ] {
        assert!(calendar.contains(lines), "{lines} in {calendar}");
    }
    let all = uids(&file);
    assert_eq!(all.iter().collect::<std::collections::HashSet<_>>().len(), all.len());
}
