//! Clock times, parts, further rooms, joint classes, electives and turns.

use super::pages::weeks;
use super::*;

pub(super) fn arts() -> Value {
    serde_json::from_str(include_str!("../fixtures/published-clock.json")).unwrap()
}

#[test]
fn a_week_goes_by_the_hour_and_each_class_shows_once_with_its_times() {
    let page = text("html", &arts(), &WriteOptions::default());
    let year = weeks(&page, "group-Music_20_Year_20_1")[0];
    let hours: Vec<_> = year.split("<th scope=\"row\">").skip(1).map(|row| row.split('<').next().unwrap()).collect();
    assert_eq!(hours, ["9:00", "10:00", "11:00", "12:00", "13:00", "14:00", "15:00"]);
    for card in [
        "<b>Harmony</b> 9:00–10:15\nNorth 101 · Ash, Birch<",
        "<b>Harmony</b> 13:00–15:50\nSouth 101 · Birch<",
        "<b>Choir / Singing</b> 10:30–11:20\nSouth Hall, South Studio · Ash<",
    ] {
        assert_eq!(year.matches(card).count(), 1, "{card}");
    }
    assert!(page.contains("<b>Opera (Elective)</b> 9:00–10:15\nNorth 101 · Birch, Cedar (in turns)<"));
}

#[test]
fn a_part_is_only_in_its_own_teachers_weeks_and_a_further_room_has_its_class() {
    let page = text("html", &arts(), &WriteOptions::default());
    let count = |anchor, name| weeks(&page, anchor)[0].matches(name).count();
    assert_eq!([count("teacher-Ash", "Harmony"), count("teacher-Birch", "Harmony")], [1, 2]);
    assert_eq!(count("room-Studio", "Choir"), 1);
}

#[test]
fn the_list_has_each_meeting_as_it_is_held_under_each_code() {
    let expected = [
        "\u{feff}Code,Course,Term,Day,Period,Room,Teachers,Groups,Students,Meetings,Duration,Note,Compulsory/Elective,Building,In turns",
        "M10,Harmony,,Mon,09:00-10:15,101,Ash; Birch,Music Year 1,,2,,,Compulsory,North,",
        "M10,Harmony,,Wed,13:00-15:50,101,Birch,Music Year 1,,2,,,Compulsory,South,",
        "M20,Choir,,Mon,10:30-11:20,Hall; Studio,Ash,Music Year 1; Music Year 2,,1,,,Compulsory,South,",
        "M21,Singing,,Mon,10:30-11:20,Hall; Studio,Ash,Music Year 1; Music Year 2,,1,,,Compulsory,South,",
        "M30,Opera,,Tue,09:00-10:15,101,Birch; Cedar,Music Year 2,,1,,,Elective,North,yes",
        "M40,Jazz,,Tue,09:30-10:20,101,Cedar,Music Year 2,,1,,,Elective,South,",
    ];
    let list = text("csv", &arts(), &WriteOptions::default());
    let bare = |line: &str| line.replace('"', "");
    assert_eq!(list.lines().map(bare).collect::<Vec<_>>(), expected);
}

#[test]
fn a_note_leads_with_a_count_and_may_leave_the_points_out() {
    let note = |id: &str, without_points| {
        let options =
            options(|it| (it.private, it.teacher, it.without_points) = (true, Some(id.into()), without_points));
        text("html", &arts(), &options).split_once("<main>").unwrap().1.to_owned()
    };
    let (plain, scored) = (note("Ash", true), note("Ash", false));
    assert!(plain.contains("Dear Ash,") && plain.contains("1 of 2 classes at a wished time"));
    assert!(plain.contains("Mon 10:30–11:20 · South Hall · South Studio"));
    assert!(!plain.contains('%') && !plain.to_lowercase().contains("points"));
    // An hour and a half from the wish costs one of the two meetings 15 points.
    assert!(scored.contains("Another time</td><td>85") && scored.find("1 of 2") < scored.find("<b>93%"));
    let unasked = note("Cedar", false);
    assert!(unasked.contains("No wishes were given.") && !unasked.contains("100%"));
}
