//! Times and terms as registrars type them.

use komawari::{Lang, ReadOptions};
use serde_json::json;

use crate::{Read, attempt, faults, read, read_with};

/// Each meeting as its day, its periods or its times, and any room.
fn meetings(list: &Read) -> String {
    let placements = list.reading.timetable.iter().flat_map(|timetable| &timetable.placements);
    let told = placements.map(|placed| {
        let course = list.problem["courses"].as_array().unwrap().iter().find(|course| course["id"] == placed.course);
        let length = placed.duration.or(course.unwrap()["duration"].as_u64().map(|length| length as u32)).unwrap_or(1);
        let periods = format!("{}+{length}", placed.period + 1);
        let hour = placed.start.as_ref().zip(placed.end.as_ref()).map_or(periods, |(from, to)| format!("{from}-{to}"));
        let room = placed.room.as_ref().map(|room| format!(" @{room}")).unwrap_or_default();
        format!("{} {hour}{room}", ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"][placed.day as usize])
    });
    told.collect::<Vec<_>>().join(", ")
}

#[test]
fn one_cell_may_hold_days_times_and_a_room() {
    let cases = [
        ("TTH 0800-0915", "Tu 08:00-09:15, Th 08:00-09:15"),
        ("MoWe 3:45PM - 5:05PM", "Mo 15:45-17:05, We 15:45-17:05"),
        ("R 11:30-1:00", "Th 11:30-13:00"),
        ("F 1:00-2:15pm", "Fr 13:00-14:15"),
        ("Mon 9-11am", "Mo 09:00-11:00"),
        ("9:00-10:00 MW", "Mo 09:00-10:00, We 09:00-10:00"),
        ("W | 9:00 AM - 9:50 AM | Hall 1", "We 09:00-09:50 @Hall 1"),
        ("Miércoles 08:00-10:00", "We 08:00-10:00"),
        ("jeudi 8h30-10h", "Th 08:30-10:00"),
        ("Di 10.15-11.45", "Tu 10:15-11:45"),
        ("Mo 10-12", "Mo 10:00-12:00"),
        ("월 15:00(75) 701-305, 수 15:00(75) 701-306", "Mo 15:00-16:15 @701-305, We 15:00-16:15 @701-306"),
        ("화목10:30-12:00 (공149호)", "Tu 10:30-12:00 @공149호, Th 10:30-12:00 @공149호"),
        ("月5,金4,5", "Mo 5+1, Fr 4+2"),
        ("月・水4,5", "Mo 4+2, We 4+2"),
        ("月1-月3", "Mo 1+3"),
        ("木／Thu　1,　木／Thu　2", "Th 1+2"),
        ("(火曜日4講時)\n面接/Face-to-face", "Tu 4+1"),
        ("水2 3A305", "We 2+1 @3A305"),
        ("月1(土木1号館)", "Mo 1+1 @土木1号館"),
        ("金1(9:00〜10:30)", "Fr 1+1"),
        ("01:月3時限\n02:木2時限", "Mo 3+1, Th 2+1"),
        ("01:無フルOD\n02:火２時限\n03:木３-４\n04:土その他", "Tu 2+1, Th 3+2"),
        ("木1.2\n３０４", "Th 1+2 @304"),
        ("木1・2\n304他", "Th 1+2 @304"),
        ("隔週\n火4.5\n520・521", "Tu 4+2 @520"),
        ("木3・4工作室", "Th 3+2 @工作室"),
        ("水3.4.5 616", "We 3+3 @616"),
        ("月34\n101", "Mo 3+2 @101"),
        ("M W 3 Th 9", "Mo 3+1, We 3+1, Th 9+1"),
        ("周三第3-5节", "We 3+3"),
    ];
    for (text, expected) in cases {
        assert_eq!(meetings(&read(&[format!("Course,Schedule\nA,\"{text}\"")])), expected, "{text}");
    }
}

#[test]
fn days_and_times_may_be_in_columns_of_their_own() {
    let cases = [
        ("Days,Begin,End\nA,-M-W---,800,915", "Mo 08:00-09:15, We 08:00-09:15"),
        (
            "Days,Time,Room\nA,\"MW\nF\",\"9:00-9:50\n1:00-2:50\",\"1\n2\"",
            "Mo 09:00-09:50 @1, We 09:00-09:50 @1, Fr 13:00-14:50 @2",
        ),
        ("Time,Mon,Tue,Wed,Thu,Fri\nA,9:00-9:50,Y,N,,Y,", "Mo 09:00-09:50, Th 09:00-09:50"),
        ("周一,周二,周三,周四,周五\nA,,1-2节,,,3节", "Tu 1+2, Fr 3+1"),
        ("曜日,開始時限,終了時限\nA,2,3,5", "Tu 3+3"),
        ("Date,Start,End\nA,2027-04-06,10:00,11:30", "Tu 10:00-11:30"),
    ];
    for (text, expected) in cases {
        assert_eq!(meetings(&read(&[format!("Course,{text}")])), expected, "{text}");
    }
}

#[test]
fn odd_times_cost_one_warning_unless_most_are_odd() {
    let rows = |odd: usize| {
        (0..12).map(|nth| format!("C{nth},{}\n", if nth < odd { "soon" } else { "Mon 1" })).collect::<String>()
    };
    let list = read(&[format!("Course,Schedule\n{}", rows(5))]);
    assert_eq!(list.warnings, ["odd-time in 0, row 2, column B"]);
    assert!(list.reading.warnings[0].worded(Lang::En).message.contains("4 more like it: B3 \"soon\""));
    assert_eq!(faults(&[format!("Course,Schedule\n{}", rows(8))]), ["bad-slots in 0, row 2, column B"]);
}

#[test]
fn more_starts_than_a_day_holds_all_stay() {
    let row = |nth: u32| format!("C{nth},T{nth},Mon,{}:{:02}-20:00\n", 8 + nth / 12, nth % 12 * 5);
    let list = read(&[format!("Course,Teacher,Day,Time\n{}", (0..70).map(row).collect::<String>())]);
    let starts: Vec<_> = list.placements.as_array().unwrap().iter().map(|placed| placed["start"].clone()).collect();
    assert_eq!(
        starts,
        (0..70).map(|nth| json!(format!("{:02}:{:02}", 8 + nth / 12, nth % 12 * 5))).collect::<Vec<_>>()
    );
    assert_eq!((list.problem["periods"].as_array().unwrap().len(), list.moved(1)), (64, vec![]));
}

/// Whether the first course shares a term with each of the others.
fn overlaps(list: &Read) -> Vec<bool> {
    let terms = list.each("courses", "terms");
    let sets: Vec<_> = terms.as_array().unwrap().iter().map(|terms| terms.as_array()).collect();
    sets[1..]
        .iter()
        .map(|other| other.zip(sets[0]).is_none_or(|(a, b)| a.iter().any(|term| b.contains(term))))
        .collect()
}

#[test]
fn terms_overlap_as_their_names_weeks_or_dates_say() {
    let cases = [
        "Term\nA,春BC\nB,春学期\nC,春A\nD,秋B",
        "Weeks\nA,1-8\nB,8-16\nC,9-16\nD,10",
        "Term\nA,Fall 1st half\nB,FA\nC,Fall second half\nD,Spring",
        "年度,学期\nA,2026,前期\nB,2026,通年\nC,2027,前期\nD,2026,後期",
        "Start date,End date\nA,9/3/2026,10/20/2026\nB,10/20/2026,12/1/2026\nC,10/21/2026,12/1/2026\nD,1/5/2027,3/1/2027",
        "Term\nA,T1\nB,Evening\nC,T2\nD,T3",
    ];
    for text in cases {
        assert_eq!(overlaps(&read(&[format!("Course,{text}")])), [true, false, false], "{text}");
    }
}

#[test]
fn unknown_terms_overlap_unless_the_user_or_the_timetable_says_not() {
    let planned = ["Course,Term\nA,Early\nB,Late"];
    assert_eq!(overlaps(&read(&planned)), [true]);
    let mut options = ReadOptions::default();
    options.answers.insert("terms".into(), "no".into());
    assert_eq!(overlaps(&read_with(&options, &planned)), [false]);
    assert_eq!(overlaps(&read(&["Course,Term,Teacher,Slot,Room\nA,Early,Ann,Mon 1,1\nB,Late,Ann,Mon 1,2"])), [false]);
    options.answers.insert("terms".into(), "perhaps".into());
    assert_eq!(attempt(&options, &planned).unwrap_err().notices()[0].code(), "unknown-answer");
}

#[test]
fn more_dates_than_the_year_holds_are_joined() {
    let row = |nth: u32| format!("C{nth},{0}-{1:02}-01,{0}-{1:02}-20\n", 2020 + nth / 12, 1 + nth % 12);
    let list = read(&[format!("Course,Start date,End date\n{}", (0..70).map(row).collect::<String>())]);
    assert_eq!(
        (list.problem["terms"].as_array().unwrap().len(), list.warnings),
        (64, vec!["terms-merged in 0, row 2, column B".to_owned()])
    );
}

#[test]
fn a_sole_teacher_in_two_rooms_is_a_clash_and_moves_once() {
    let list = read(&["Course,Teacher,Year,Slot,Room\nA,Ann,1,Mon 1,101\nB,Ann,1,Mon 1,102\nC,Bo,1,Mon 1,103"]);
    assert!(list.warnings.contains(&"timetable-clash in 0, row 3".to_owned()), "{:?}", list.warnings);
    assert_eq!(list.moved(1).len(), 1);
}

#[test]
fn a_year_with_more_courses_than_the_week_has_electives_or_is_no_group() {
    let list = |courses: usize| {
        read(&[format!("Course,Year\n{}", (0..courses).map(|nth| format!("C{nth},1\n")).collect::<String>())])
    };
    let first = |courses| ["groups", "elective"].map(|key| list(courses).problem["courses"][0][key].clone());
    assert_eq!(first(25), [json!(["Year 1"]), json!(null)]);
    assert_eq!(first(26), [json!(["Year 1"]), json!(true)]);
    assert_eq!(first(80), [json!(null), json!(null)]);
}

#[test]
fn a_column_that_may_be_the_times_is_used_or_stops_the_reading() {
    let list = |timed: usize| {
        let row = |nth: usize| {
            format!("C{nth},{}\n", if nth < timed { format!("Tue {}", nth % 5 + 1) } else { format!("ask {nth}") })
        };
        [format!("Course,Aika\n{}", (0..10).map(row).collect::<String>())]
    };
    assert_eq!(read(&list(10)).placements.as_array().unwrap().len(), 10);
    assert_eq!(faults(&list(5)), ["column-unused in 0, row 1, column B"]);
    let mut options = ReadOptions::default();
    options.columns.insert("Aika".into(), "Text".into());
    assert_eq!(read_with(&options, &list(5)).problem["courses"][0]["extra"], json!({ "Aika": "Tue 1" }));
}

#[test]
fn a_feature_that_no_room_has_is_asked_about() {
    let files = ["Course,Features\nA,PC\nB,kiln", "Room,Features\n101,PC room"];
    assert_eq!(read(&files).each("courses", "features"), json!([["PC room"], ["kiln"]]));
    let mut options = ReadOptions::default();
    options.answers.insert("feature:kiln".into(), "ignore".into());
    assert_eq!(read_with(&options, &files).each("courses", "features"), json!([["PC room"], null]));
}

#[test]
fn what_only_looks_like_a_time_is_none() {
    let list = read(&["Course,Days,Times\nA,MW,9:00-9:50\nB,,TBA\nC,,TBA\nD,F,9:00-9:50\nE,,TBA\nF,,TBA"]);
    assert_eq!((list.each("courses", "meetings"), list.warnings), (json!([null, 0, 0, null, 0, 0]), vec![]));
    assert_eq!(meetings(&read(&["科目名,曜時限\nA,月1\nB,集中11月～12月"])), "Mo 1+1");
    assert_eq!(read(&["Course,grade_allocation\nA,1年\nB,2年"]).each("groups", "id"), json!(["Year 1", "Year 2"]));
}

#[test]
fn a_teachers_names_may_have_a_column_each() {
    let list = read(&["Course,Instructor First Name,Instructor Last Name\nA,Ann,Lee\nB,Ann,Chan"]);
    assert_eq!(list.each("teachers", "id"), json!(["Ann Lee", "Ann Chan"]));
}

#[test]
fn absences_go_by_the_clock_too() {
    let teachers = "Teacher,Unavailable\nAnn,Tue 9:30-11:00\nBo,Wed pm";
    let list = read(&["Course,Teacher,Slot\nA,Ann,M 9:00-10:00\nB,Ann,M 10:00-11:00\nC,Bo,M 13:00-14:00", teachers]);
    assert_eq!(list.each("teachers", "forbidden"), json!([[[1, 0], [1, 1]], [[2, 2]]]));
}

#[test]
fn twelve_is_two_periods_where_the_day_is_short() {
    let others: String = (0..10).map(|nth| format!("B{nth},火{}\n", nth % 5 + 1)).collect();
    let list = read(&[format!("科目名,曜日時限\nA,月12\n{others}")]);
    assert!(meetings(&list).starts_with("Mo 1+2, Tu 1+1"));
    assert_eq!(list.warnings, ["joined-periods in 0, row 2"]);
    assert!(meetings(&read(&[format!("科目名,曜日時限\nA,月12\nC,月11\n{others}")])).starts_with("Mo 12+1"));
}

#[test]
fn a_cancelled_class_has_no_meeting() {
    let text = "Course,Schedule,Status,In rain,Note\nA,Mon 1,Open,Cancelled,5/12 休講\nB,Mon 2,Cancelled,,\n\
        C,Mon 3,,,Canceled 08/07/27\n【休講】D,Mon 4,,,\nE,,,,隔年。2027年度開講せず。\nF,休講,,,\nG,Tue 1,,,2026年度開講せず。要予習。";
    let list = read(&[text]);
    assert_eq!(meetings(&list), "Mo 1+1, Tu 1+1");
    assert_eq!(list.each("courses", "meetings"), json!([null, 0, 0, 0, 0, 0, null]));
    let mut options = ReadOptions::default();
    options.answers.insert("cancelled:B".into(), "no".into());
    assert_eq!(meetings(&read_with(&options, &[text])), "Mo 1+1, Mo 2+1, Tu 1+1");
    assert_eq!(
        read(&["科目名,週コマ数,備考\nA,2,本年度休講\nB,2,来年度休講"]).each("courses", "meetings"),
        json!([0, 2])
    );
}
