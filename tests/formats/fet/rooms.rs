//! Buildings, limits on rooms, and virtual rooms.

use komawari::{Options, Problem, Session, Status};
use serde_json::json;

use super::writing::{read_back, warnings};
use super::{SCHOOL, added, broken, json, timetable};
use crate::{faults, read};

const ANY_ROOM: &str = "SubjectPreferredRooms 100 Subject=Maths Preferred_Room=Hall,Lab";
const STUDIO: &str = "ActivityPreferredRoom 100 Activity_Id=6 Room=Studio";

/// The hall is in one building, and the other rooms are in another. `Pair` is the hall or the lab, and the lab or the studio.
fn file(constraints: &[&str]) -> String {
    let set = |rooms: [&str; 2]| {
        format!(
            "<Set_of_Real_Rooms><Real_Room>{}</Real_Room><Real_Room>{}</Real_Room></Set_of_Real_Rooms>",
            rooms[0], rooms[1]
        )
    };
    let pair = format!(
        "<Room><Name>Pair</Name><Virtual>true</Virtual>{}{}</Room></Rooms_List>",
        set(["Hall", "Lab"]),
        set(["Lab", "Studio"])
    );
    let housed = [("Hall", "North"), ("Lab", "South"), ("Studio", "South")].iter().fold(
        SCHOOL.to_owned(),
        |file, (room, building)| {
            file.replace(
                &format!("<Name>{room}</Name>"),
                &format!("<Name>{room}</Name><Building>{building}</Building>"),
            )
        },
    );
    added(&housed.replace("</Rooms_List>", &pair), constraints)
}

fn campus(constraints: &[&str]) -> Problem {
    read(&[&file(constraints)]).problem
}

#[test]
fn constraints_on_rooms_are_read_and_written_with_their_meaning() {
    #[rustfmt::skip]
    let cases = [
        ("StudentsMaxBuildingChangesPerDay 100 Max_Building_Changes_Per_Day=0", "1 Mon/h1 Lab, 6 Mon/h2 Studio", "1 Mon/h1 Hall, 6 Mon/h2 Studio"),
        ("StudentsSetMaxBuildingChangesPerWeek 100 Students=Music Max_Building_Changes_Per_Week=0", "1 Mon/h1 Hall, 6 Tue/h1 Studio", "1 Mon/h1 Hall, 6 Mon/h2 Studio"),
        ("StudentsMinGapsBetweenBuildingChanges 100 Min_Gaps_Between_Building_Changes=1", "1 Mon/h2 Hall, 6 Mon/h3 Studio", "1 Mon/h1 Hall, 6 Mon/h2 Studio"),
        ("ActivitiesOccupyMaxDifferentRooms 100 Activity_Id=1,2 Max_Number_of_Different_Rooms=1", "1 Mon/h1 Lab, 2 Tue/h1 Lab", "1 Mon/h1 Lab, 2 Tue/h1 Hall"),
        ("ActivitiesSameRoomIfConsecutive 100 Activity_Id=1,6", "1 Mon/h2 Hall, 6 Mon/h3 Studio", "1 Mon/h1 Hall, 6 Mon/h2 Studio"),
        ("RoomNotAvailableTimes 90 Room=Hall Not_Available_Time=Mon/h1", "1 Mon/h1 Lab", "1 Mon/h1 Hall"),
    ];
    for (constraint, allowed, forbidden) in cases {
        let problem = campus(&[ANY_ROOM, STUDIO, constraint]);
        assert_eq!(warnings(&problem, None), [""; 0], "{constraint}");
        assert_eq!(broken(&campus(&[ANY_ROOM, STUDIO]), forbidden), [""; 0], "{constraint}");
        for problem in [&problem, &read_back(&problem, None).problem] {
            assert_eq!(
                [allowed, forbidden].map(|week| broken(problem, week).is_empty()),
                [true, false],
                "{constraint}"
            );
        }
    }
}

#[test]
fn a_virtual_room_needs_a_different_free_room_from_each_set() {
    let in_pair = "ActivityPreferredRoom 100 Activity_Id=1 Room=Pair";
    let problem = campus(&[in_pair]);
    assert_eq!(broken(&problem, "1 Tue/h2 Pair, 4 Tue/h1 Lab"), [""; 0]);
    let no_studio = campus(&[in_pair, "RoomNotAvailableTimes 100 Room=Studio Not_Available_Time=Tue/h2"]);
    for problem in [&no_studio, &read_back(&no_studio, None).problem] {
        assert_eq!(broken(problem, "1 Tue/h2 Pair, 4 Tue/h3 Lab"), [""; 0]);
        assert_eq!(broken(problem, "1 Tue/h2 Pair, 4 Tue/h1 Lab"), ["real-rooms-taken"]);
    }
    let locked = campus(&[&format!("{in_pair} Real_Room=Lab,Studio")]);
    assert_eq!(broken(&locked, "1 Tue/h2 Pair, 4 Tue/h1 Lab"), ["room-clash", "real-rooms-taken"]);
    assert_eq!(json(&read_back(&locked, None).problem)["courses"][0]["alsoRooms"], json!(["Lab", "Studio"]));
}

#[test]
fn a_result_and_a_written_file_name_the_real_rooms() {
    let problem = campus(&[
        "ActivityPreferredRoom 100 Activity_Id=1 Room=Pair",
        "ActivitiesSameStartingTime 100 Activity_Id=1,4",
    ]);
    let mut session = Session::new(&problem, &Options::from_json(r#"{"seed": 1}"#).unwrap()).unwrap();
    session.step(2);
    let result = session.best();
    assert_eq!(result.status, Status::Solved);
    let week = timetable("1 Tue/h1 Pair, 2 Mon/h1, 3 Wed/h1, 4 Tue/h1 Lab, 5 Mon/h2, 6 Wed/h2");
    for placement in [&result.placements[0], &read_back(&problem, Some(&week)).timetable.unwrap().placements[0]] {
        assert_eq!(
            (placement.room.as_deref(), &placement.rooms[..]),
            (Some("Pair"), &["Hall", "Studio"].map(String::from)[..])
        );
    }
}

#[test]
fn a_faulty_virtual_room_is_named() {
    let unknown = file(&[]).replace("<Real_Room>Studio", "<Real_Room>Attic");
    let empty = SCHOOL.replace("Hall</Name>", "Hall</Name><Virtual>true</Virtual>");
    assert!(faults(&[&unknown])[0].starts_with("unknown-id") && faults(&[&empty])[0].starts_with("missing-tag"));
}
