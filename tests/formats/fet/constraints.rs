//! What each constraint means. The cases in doubt were put to `fet-cl` 6.8.5.

use komawari::{Options, Session, Status};
use serde_json::json;

use super::{SCHOOL, added, broken, json, school};
use crate::read;

/// Each constraint, a timetable that it allows, and one that it does not.
#[rustfmt::skip]
pub const HARD: &[(&str, &str, &str)] = &[
    ("StudentsSetNotAvailableTimes 100 Students=Clubs Not_Available_Time=Mon/h1", "1 Mon/h2", "1 Mon/h1"),
    ("RoomNotAvailableTimes 100 Room=Lab Not_Available_Time=Tue/h2", "4 Tue/h3 Lab", "4 Tue/h1 Lab"),
    ("ActivityPreferredStartingTime 100 Activity_Id=1 Preferred_Day=Tue Preferred_Hour=h2", "1 Tue/h2", "1 Tue/h1"),
    ("ActivityPreferredStartingTime 100 Activity_Id=1 Preferred_Day=Tue", "1 Tue/h4", "1 Mon/h4"),
    ("ActivityPreferredStartingTimes 100 Activity_Id=4 Preferred_Starting_Time=Tue/h1", "4 Tue/h1 Lab", "4 Tue/h3 Lab"),
    ("ActivityPreferredTimeSlots 100 Activity_Id=4 Preferred_Time_Slot=Tue/h1,Tue/h2,Tue/h3", "4 Tue/h1 Lab", "4 Tue/h3 Lab"),
    ("ActivitiesPreferredTimeSlots 100 Students_Name=Music Subject_Name=Maths Preferred_Time_Slot=Tue/h1", "6 Mon/h1", "2 Mon/h1"),
    ("ActivitiesPreferredStartingTimes 100 Activity_Tag_Name=Practical Duration=1 Teacher_Name= Preferred_Starting_Time=Mon/h1", "4 Tue/h1 Lab", "6 Tue/h1"),
    ("SubactivitiesPreferredTimeSlots 100 Component_Number=2 Preferred_Time_Slot=Tue/h1", "1 Mon/h1, 6 Wed/h1", "2 Mon/h1"),
    ("SubactivitiesPreferredStartingTimes 100 Component_Number=1 Preferred_Starting_Time=Tue/h1", "2 Mon/h1", "6 Mon/h1"),
    ("MinDaysBetweenActivities 100 Activity_Id=1,6,7 MinDays=2", "1 Mon/h1, 6 Wed/h1", "1 Mon/h1, 6 Tue/h1"),
    ("MinDaysBetweenActivities 0 Activity_Id=1,6 MinDays=1 Consecutive_If_Same_Day=true", "1 Mon/h1, 6 Mon/h2", "1 Mon/h2, 6 Mon/h3"),
    ("MinDaysBetweenActivities 0 Activity_Id=1,5,6 MinDays=1 Consecutive_If_Same_Day=false", "1 Tue/h2, 6 Tue/h3", "5 Tue/h1, 1 Tue/h2, 6 Tue/h3"),
    ("MaxDaysBetweenActivities 100 Activity_Id=1,6 MaxDays=1", "1 Mon/h1, 6 Tue/h1", "1 Mon/h1, 6 Wed/h1"),
    ("MinGapsBetweenActivities 100 Activity_Id=1,6 MinGaps=1", "1 Mon/h2, 6 Mon/h3", "1 Mon/h1, 6 Mon/h2"),
    ("ActivitiesSameStartingTime 100 Activity_Id=1,4", "1 Tue/h1, 4 Tue/h1 Lab", "1 Tue/h2, 4 Tue/h1 Lab"),
    ("ActivitiesSameStartingDay 100 Activity_Id=1,6", "1 Tue/h1, 6 Tue/h2", "1 Tue/h1, 6 Wed/h1"),
    ("ActivitiesSameStartingHour 100 Activity_Id=1,6", "1 Tue/h1, 6 Wed/h1", "1 Tue/h1, 6 Tue/h2"),
    ("ActivitiesNotOverlapping 100 Activity_Id=1,4", "1 Tue/h3, 4 Tue/h1 Lab", "1 Tue/h2, 4 Tue/h1 Lab"),
    ("TwoActivitiesConsecutive 100 First_Activity_Id=6 Second_Activity_Id=1", "6 Mon/h2, 1 Mon/h3", "1 Mon/h1, 6 Mon/h2"),
    ("TwoActivitiesGrouped 100 First_Activity_Id=4 Second_Activity_Id=1", "1 Tue/h2, 4 Tue/h3 Lab", "1 Tue/h1, 4 Tue/h3 Lab"),
    ("ThreeActivitiesGrouped 100 First_Activity_Id=4 Second_Activity_Id=1 Third_Activity_Id=6", "6 Tue/h1, 1 Tue/h2, 4 Tue/h3 Lab", "6 Tue/h1, 1 Tue/h2, 4 Tue/h1 Lab"),
    ("TwoActivitiesOrdered 100 First_Activity_Id=4 Second_Activity_Id=1", "4 Tue/h3 Lab, 1 Wed/h1", "4 Tue/h1 Lab, 1 Tue/h2"),
    ("ActivityEndsStudentsDay 100 Activity_Id=6", "1 Tue/h1, 6 Tue/h2, 4 Tue/h3 Lab", "6 Tue/h1, 1 Tue/h2"),
    ("ActivitiesEndStudentsDay 100 Activity_Tag_Name=Practical", "5 Tue/h2, 4 Tue/h3 Lab", "4 Tue/h1 Lab, 5 Tue/h3"),
    ("TeacherMaxDaysPerWeek 100 Teacher_Name=T3 Max_Days_Per_Week=1", "1 Mon/h1, 2 Tue/h1", "5 Tue/h1, 6 Wed/h1"),
    ("TeacherMinDaysPerWeek 100 Teacher_Name=T3 Minimum_Days_Per_Week=2", "5 Tue/h1, 6 Wed/h1", "5 Tue/h1, 6 Tue/h2"),
    ("TeachersMaxHoursDaily 100 Maximum_Hours_Daily=2", "4 Tue/h1 Lab", "4 Tue/h1 Lab, 5 Tue/h3"),
    ("TeachersMinHoursDaily 100 Minimum_Hours_Daily=2 Allow_Empty_Days=true", "4 Tue/h1 Lab", "6 Tue/h1"),
    ("StudentsSetMinHoursDaily 100 Students=1A Minimum_Hours_Daily=1 Allow_Empty_Days=false", "1 Mon/h1, 2 Tue/h1, 3 Wed/h1", "1 Mon/h1, 2 Tue/h1"),
    ("StudentsMaxHoursContinuously 100 Maximum_Hours_Continuously=1", "1 Mon/h2, 6 Mon/h3", "1 Mon/h1, 6 Mon/h2"),
    ("StudentsEarlyMaxBeginningsAtSecondHour 100 Max_Beginnings_At_Second_Hour=1", "1 Mon/h2, 2 Tue/h1", "1 Mon/h3"),
    ("TeacherIntervalMaxDaysPerWeek 100 Teacher_Name=T1 Interval_Start_Hour=h3 Interval_End_Hour= Max_Days_Per_Week=1", "1 Mon/h4, 2 Tue/h2", "1 Mon/h4, 2 Tue/h3"),
    ("StudentsActivityTagMaxHoursDaily 100 Activity_Tag=Practical Maximum_Hours_Daily=1", "6 Tue/h1", "4 Tue/h1 Lab"),
    ("ActivityTagPreferredRooms 100 Activity_Tag=Practical Preferred_Room=Lab,Studio", "6 Mon/h1 Studio", "6 Mon/h1 Hall"),
    ("TeacherHomeRoom 100 Teacher=T3 Room=Hall", "6 Tue/h1 Hall, 5 Wed/h1", "6 Tue/h1 Lab"),
    ("StudentsSetHomeRoom 100 Students=1A Room=Hall", "1 Mon/h1 Hall, 5 Tue/h1, 6 Wed/h1", "1 Mon/h1"),
    ("TeachersMaxSpanPerDay 100 Max_Span=3", "4 Tue/h1 Lab", "4 Tue/h1 Lab, 5 Tue/h3"),
    ("TeacherMaxSpanPerDay 100 Teacher_Name=T3 Max_Span=1 Allow_One_Day_Exception_of_Plus_One=true", "5 Tue/h1, 6 Tue/h2", "5 Tue/h2, 6 Tue/h3"),
    ("TeacherMinRestingHours 100 Teacher_Name=T1 Minimum_Resting_Hours=2 Circular=false", "1 Mon/h1, 2 Wed/h4", "1 Mon/h4, 2 Tue/h2"),
    ("StudentsMinRestingHours 100 Minimum_Resting_Hours=2 Circular=true", "1 Mon/h2, 2 Wed/h3", "1 Mon/h1, 2 Wed/h4"),
    ("TeachersActivityTagMaxHoursContinuously 100 Activity_Tag_Name=Practical Maximum_Hours_Continuously=1", "5 Tue/h1, 6 Tue/h2", "4 Tue/h1 Lab"),
    ("StudentsMinGapsBetweenOrderedPairOfActivityTags 100 First_Activity_Tag=Practical Second_Activity_Tag=Noisy MinGaps=1", "5 Tue/h1, 6 Tue/h2", "6 Tue/h1, 5 Tue/h2"),
    ("TwoActivitiesOrderedIfSameDay 100 First_Activity_Id=6 Second_Activity_Id=1", "1 Mon/h1, 6 Tue/h1", "1 Mon/h1, 6 Mon/h2"),
    ("ActivitiesOccupyMaxTimeSlotsFromSelection 100 Activity_Id=1,4 Selected_Time_Slot=Tue/h2,Tue/h3 Max_Number_of_Occupied_Time_Slots=1", "4 Tue/h1 Lab, 1 Tue/h2", "4 Tue/h1 Lab, 1 Tue/h3"),
    ("ActivitiesMaxSimultaneousInSelectedTimeSlots 100 Activity_Id=1,4 Selected_Time_Slot=Tue/h2 Max_Number_of_Simultaneous_Activities=1", "4 Tue/h1 Lab, 1 Tue/h1", "4 Tue/h1 Lab, 1 Tue/h2"),
    ("TeacherRoomNotAvailableTimes 100 Teacher=T2 Room=Lab Not_Available_Time=Tue/h2", "4 Tue/h3 Lab", "4 Tue/h1 Lab"),
];

#[test]
fn each_hard_constraint_allows_and_forbids_what_fet_does() {
    for (constraint, allowed, forbidden) in HARD {
        let problem = school(&[constraint]);
        assert_eq!(broken(&problem, allowed), [""; 0], "{constraint}");
        assert_eq!(broken(&school(&[]), forbidden), [""; 0], "{constraint}");
        assert!(!broken(&problem, forbidden).is_empty(), "{constraint}");
    }
}

#[test]
fn a_percentage_becomes_a_weight_and_staying_adjacent_stays_hard() {
    assert_eq!(broken(&school(&[]), "1 Mon/h1, 2 Mon/h2"), ["minDaysApart 95"]);
    assert_eq!(broken(&school(&[]), "1 Mon/h2, 2 Mon/h3"), ["adjacentIfSameDay", "minDaysApart 95"]);
}

#[test]
fn breaks_and_unavailable_times_are_no_gaps_and_delay_the_day() {
    let problem =
        school(&["StudentsEarly 100", "StudentsSetNotAvailableTimes 100 Students=Y1 Not_Available_Time=Mon/h1,Mon/h3"]);
    assert_eq!(broken(&problem, "1 Mon/h2, 6 Mon/h4"), [""; 0]);
    assert_eq!(broken(&problem, "1 Tue/h2, 6 Tue/h4"), ["maxGapsPerWeek", "maxLateStarts", "maxLateStarts"]);
}

#[test]
fn without_an_inner_break_consecutive_is_the_plain_rule() {
    let file = added(SCHOOL, &["TwoActivitiesConsecutive 100 First_Activity_Id=6 Second_Activity_Id=1"]);
    let problem = json(&read(&[&file.replace("<Hour>Lunch</Hour>", "<Hour>h4</Hour>")]).problem);
    assert_eq!(problem["rules"][3], json!({"kind": "consecutive", "courses": ["6", "1"]}));
}

#[test]
fn a_home_room_serves_when_a_soft_preferred_room_does_not() {
    let problem =
        school(&["TeacherHomeRoom 100 Teacher=T1 Room=Hall", "SubjectPreferredRoom 80 Subject=Maths Room=Lab"]);
    assert_eq!(broken(&problem, "1 Mon/h1 Lab"), [""; 0]);
    assert_eq!(broken(&problem, "1 Mon/h1 Hall"), ["allowedRooms 80"]);
    assert_eq!(broken(&problem, "1 Mon/h1").len(), 1);
    assert_eq!(broken(&school(&["TeacherHomeRoom 100 Teacher=T2 Room=Hall"]), "4 Tue/h1 Lab"), [""; 0]);
}

#[test]
fn rooms_with_nothing_in_common_allow_none() {
    let problem = school(&["ActivityPreferredRoom 100 Activity_Id=4 Room=Hall"]);
    assert!(["Lab", "Hall"].iter().all(|room| broken(&problem, &format!("4 Tue/h1 {room}")).len() == 1));
}

#[test]
fn a_soft_room_is_given_when_it_is_free_and_else_none() {
    let solved = |constraints: &[&str]| {
        let mut session = Session::new(&school(constraints), &Options::from_json(r#"{"seed": 1}"#).unwrap()).unwrap();
        session.step(60);
        let best = session.best();
        assert_eq!(best.status, Status::Solved);
        (best.placements[0].room.clone(), best.penalty)
    };
    let wish = "ActivityPreferredRoom 80 Activity_Id=1 Room=Lab";
    assert_eq!(solved(&[wish]), (Some("Lab".into()), 0.0));
    assert_eq!(solved(&[wish, "ActivitiesSameStartingTime 100 Activity_Id=1,4"]), (None, 80.0));
}

#[test]
fn teachers_with_one_limit_share_a_rule() {
    let limits = ["T1", "T3", "T1"].map(|id| format!("TeacherMaxGapsPerDay 100 Teacher_Name={id} Max_Gaps=1"));
    let rules = &json(&school(&limits.each_ref().map(String::as_str)))["rules"];
    assert_eq!(
        rules.as_array().unwrap()[3..],
        [json!({"kind": "maxGapsPerDay", "teachers": ["T1", "T3"], "value": 1})]
    );
}
