//! Timetables drawn as grids.

use serde_json::{Value, json};

use crate::{Read, faults, fixture, read};

/// An HTML table, from rows of cells parted by `|`. In a cell `¶` is a new line, and `>2:` or `v2:` in front merges it.
fn table(rows: &[&str]) -> String {
    let cell = |text: &str| {
        let text = text.replace('&', "&amp;").replace('¶', "<br>");
        match text.as_bytes() {
            [b'>', count, b':', ..] => format!("<td colspan={}>{}", char::from(*count), &text[3..]),
            [b'v', count, b':', ..] => format!("<td rowspan={}>{}", char::from(*count), &text[3..]),
            _ => format!("<td>{text}"),
        }
    };
    let rows: String = rows.iter().map(|row| format!("<tr>{}", row.split('|').map(cell).collect::<String>())).collect();
    format!("<table>{rows}</table>")
}

/// Each meeting as `name; teachers; groups; when; room`, in order.
fn meetings(read: &Read) -> Vec<String> {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let list = |value: &Value| value.as_array().into_iter().flatten().map(text).collect::<Vec<_>>().join("+");
    let label = |list: &str, nth: &Value| text(&read.problem[list][nth.as_u64().unwrap() as usize]);
    let day = |it: &Value| ["Mon", "Tue", "Wed", "Thu", "Fri"][it["day"].as_u64().unwrap() as usize];
    let line = |it: &Value| {
        let course =
            read.problem["courses"].as_array().unwrap().iter().find(|course| course["id"] == it["course"]).unwrap();
        let length = it["duration"].as_u64().or(course["duration"].as_u64()).filter(|&length| length > 1);
        let hour = match it["start"].as_str() {
            Some(start) => format!("{start}-{}", text(&it["end"])),
            None => label("periods", &it["period"]) + &length.map_or(String::new(), |length| format!("x{length}")),
        };
        let name = text(course.get("name").unwrap_or(&course["id"]));
        let (teachers, groups) = (list(&course["teachers"]), list(&course["groups"]));
        format!("{name}; {teachers}; {groups}; {} {hour}; {}", day(it), text(&it["room"]))
    };
    let mut lines: Vec<String> = read.placements.as_array().unwrap().iter().map(line).collect();
    lines.sort();
    lines
}

#[track_caller]
fn check(rows: &[&str], expected: &[&str]) -> Read {
    let (grid, mut expected) = (read(&[table(rows)]), expected.to_vec());
    expected.sort_unstable();
    assert_eq!(meetings(&grid), expected);
    grid
}

#[test]
fn like_cells_are_one_course_and_the_title_gives_the_group_and_the_term() {
    let grid = read(&[fixture("../files/grid.csv")]);
    let expected = [
        "代数学; 教員A; 情報学科1年; Fri 1; 101",
        "代数学; 教員A; 情報学科1年; Mon 1; 101",
        "化学; 教員D; 情報学科1年; Tue 2; 103",
        "実験; 教員B; 情報学科1年; Thu 3x2; 実験室",
        "物理学; 教員B; 情報学科1年; Mon 2; 101",
        "英語; 教員C; 情報学科1年; Wed 1; 102",
    ];
    assert_eq!(meetings(&grid), expected);
    assert_eq!((grid.problem["courses"].as_array().unwrap().len(), &grid.problem["terms"]), (5, &json!(["前期"])));
    assert_eq!(grid.problem["days"][0], "月");
    assert!(grid.warnings.contains(&"read-as-grid in 0, row 3, column B".to_owned()), "{:?}", grid.warnings);
}

#[test]
fn days_may_run_down_with_breaks_and_merged_doubles() {
    check(
        &[
            ">5:Year 2",
            "Period|1|2||3",
            "Day|9:00-9:50|10:00-10:50||1:00-1:50",
            "MON|>2:Optics Lab¶Dr. Heron¶B12|v2:LUNCH|Logic¶Ibis¶Room 4",
            "TUE||World Music¶Ann Crane|Sport",
        ],
        &[
            "Optics Lab; Dr. Heron; Year 2; Mon 1x2; B12",
            "Logic; Ibis; Year 2; Mon 3; Room 4",
            "World Music; Ann Crane; Year 2; Tue 2; ",
            "Sport; ; Year 2; Tue 3; ",
        ],
    );
}

#[test]
fn parts_may_stand_between_separators_or_in_brackets() {
    check(
        &[
            "|月|火|水",
            "1|代数学／青鷺／101|英語Ⅰ（山鳩）A201|化学 山鳩 太郎 第2講義室",
            "2|Optics / Heron / Hall|Logic, Ann Crane, B12|CS101: (L): Dr. Kite {7-N}",
            "3|体育（再履修）¶担当：白鶴¶教室：北|1234567 統計学¶青鷺・白鶴¶（102）|Ethics (Ibis) 204",
        ],
        &[
            "代数学; 青鷺; ; Mon 1; 101",
            "英語Ⅰ; 山鳩; ; Tue 1; A201",
            "化学; 山鳩 太郎; ; Wed 1; 第2講義室",
            "Optics; Heron; ; Mon 2; Hall",
            "Logic; Ann Crane; ; Tue 2; B12",
            "CS101 (L); Dr. Kite; ; Wed 2; 7-N",
            "体育（再履修）; 白鶴; ; Mon 3; 北",
            "統計学; 青鷺+白鶴; ; Tue 3; 102",
            "Ethics; Ibis; ; Wed 3; 204",
        ],
    );
}

#[test]
fn a_cell_may_hold_several_classes() {
    check(
        &[
            "|月|火|水",
            "1限|代数学¶青鷺¶101¶光学¶白鶴¶102|ゼミ¶朱鷺¶¶デザイン¶青鷺|",
            "2限|独語（山鳩）201¶仏語（山雀）202||Art¶Kite¶A1¶Film¶Wren¶A2",
        ],
        &[
            "代数学; 青鷺; ; Mon 1; 101",
            "光学; 白鶴; ; Mon 1; 102",
            "ゼミ; 朱鷺; ; Tue 1; ",
            "デザイン; 青鷺; ; Tue 1; ",
            "独語; 山鳩; ; Mon 2; 201",
            "仏語; 山雀; ; Mon 2; 202",
            "Art; Kite; ; Wed 2; A1",
            "Film; Wren; ; Wed 2; A2",
        ],
    );
}

#[test]
fn years_may_stand_side_by_side_or_one_under_another() {
    let expected =
        ["代数学; 青鷺; 1年; Mon 1; 101", "光学; 白鶴; 2年; Mon 1; 102", "体育; 朱鷺; 1年+2年; Tue 2; 体育館"];
    let (a, b, c) = ("代数学¶青鷺¶101", "光学¶白鶴¶102", "体育¶朱鷺¶体育館");
    check(&["v2:|>2:月|>2:火", "1年|2年|1年|2年", &format!("1|{a}|{b}||"), &format!("2|||>2:{c}")], &expected);
    check(&["|月||火|", "|1年|2年|1年|2年", &format!("1|{a}|{b}||"), &format!("2|||{c}|{c}")], &expected);
    check(&["|>2:1年|>2:2年", "|月|火|月|火", &format!("1|{a}||{b}|"), &format!("2||{c}||{c}")], &expected);
    check(
        &["時限|学年|月|火", &format!("v2:1|1|{a}|"), &format!("2|{b}|"), &format!("v2:2|1||v2:{c}"), "2|"],
        &expected,
    );
    check(&["曜日|時限|1年|2年", &format!("v2:月|1|{a}|{b}"), "2||", "v2:火|1||", &format!("2|>2:{c}")], &expected);
    check(&["|>2:月|>2:火", "|1|2|1|2", &format!("1年|{a}|||{c}"), &format!("2年|{b}|||{c}")], &expected);
}

#[test]
fn a_classs_parts_may_have_rows_or_columns_of_their_own() {
    let expected = ["代数学; 青鷺; ; Mon 1; 101", "デザイン; 白鶴; ; Tue 2; 北"];
    check(
        &["|>3:月|>3:火", "|科目名|担当|教室|科目名|担当|教室", "1|代数学|青鷺|101|||", "2||||デザイン|白鶴|北"],
        &expected,
    );
    check(
        &["||月|火", "v3:1|科目|代数学|", "教員|青鷺|", "教室|101|", "v3:2|科目||デザイン", "教員||白鶴", "教室||北"],
        &expected,
    );
    check(&["|月|火", "1限|代数学|", "9:00|青鷺|", "|101|", "2限||デザイン", "10:40||白鶴", "||北"], &expected);
    check(&["|月|火", "|代数学|", "1|青鷺|", "|101|", "||デザイン", "2||白鶴", "||北"], &expected);
    check(&["|>3:月|>3:火", "1|代数学|青鷺|101|||", "2||||デザイン|白鶴|北"], &expected);
}

#[test]
fn a_sheet_may_have_several_grids() {
    let expected = ["Logic; Ibis; Class A; Mon 1; ", "Logic; Kite; Class B; Tue 2; "];
    check(
        &[">3:Class A", "|Mon|Tue", "1|Logic¶Ibis|", "2||", ">3:Class B", "|Mon|Tue", "1||", "2||Logic¶Kite"],
        &expected,
    );
    check(&[">3:Class A||>3:Class B", "|Mon|Tue|||Mon|Tue", "1|Logic¶Ibis|||1||", "2||||2||Logic¶Kite"], &expected);
    check(
        &[">3:Class A", "|1|2", "Mon|Logic¶Ibis|", "Tue||", ">3:Class B", "|1|2", "Mon||", "Tue||Logic¶Kite"],
        &expected,
    );
}

#[test]
fn rows_of_clock_times_give_classes_their_start_and_end() {
    check(
        &[
            "Time|Monday|Tuesday",
            "11:00|v2:Optics¶Heron|",
            "11:30|Logic¶Ibis",
            "12:00||Logic¶Ibis",
            "12:30||Logic¶Ibis",
            "1:00|Art¶Kite|",
        ],
        &["Optics; Heron; ; Mon 11:00-12:00; ", "Logic; Ibis; ; Tue 11:30-13:00; ", "Art; Kite; ; Mon 13:00-13:30; "],
    );
}

#[test]
fn marks_tell_compulsory_courses_and_intensive_ones_are_listed_below() {
    let grid = check(
        &[
            ">3:1年",
            "|月|火",
            "1|◎代数学¶青鷺|光学¶白鶴",
            "2||",
            ">3:◎は必修",
            ">3:集中講義: 海洋実習（朱鷺）",
            ">3:※教室は掲示します",
        ],
        &["代数学; 青鷺; 1年; Mon 1; ", "光学; 白鶴; 1年; Tue 1; "],
    );
    assert_eq!(grid.each("courses", "elective"), json!([null, true, null]));
    assert_eq!(grid.problem["courses"][2]["teachers"], json!(["朱鷺"]));
    assert_eq!(grid.problem["courses"][2]["meetings"], 0);
}

#[test]
fn a_grid_beyond_that_is_refused_as_a_grid() {
    assert_eq!(
        faults(&["Mon,Tue,Wed,Thu\nOptics,Logic,,Art\nArt,,Optics,\n"]),
        ["unreadable-grid in 0, row 1, column A"]
    );
    assert_eq!(faults(&[",月,火,水\n1,○,×,○\n2,×,×,○\n"]), ["unreadable-grid in 0, row 2, column B"]);
}

#[test]
fn a_message_names_the_grids_own_cell() {
    assert_eq!(faults(&[",Mon,Tue\n1,Optics,\n2,,#REF!\n"]), ["failed-formula in 0, row 3, column C"]);
}

#[test]
fn a_list_that_is_sorted_by_day_is_no_grid() {
    let list = read(&[table(&["曜日|時限|科目名|担当教員", "v2:月|1|代数学|青鷺", "2|光学|白鶴", "火|1|化学|朱鷺"])]);
    assert_eq!(meetings(&list), ["代数学; 青鷺; ; Mon 1; ", "光学; 白鶴; ; Mon 2; ", "化学; 朱鷺; ; Tue 1; "]);
}

#[test]
fn a_key_under_the_grid_names_the_teachers() {
    check(
        &[
            "|Mon|Tue",
            "1|ML¶604|ML (P)¶605",
            "2|PH101¶604|",
            ">3:Machine Learning(L): Dr. Heron",
            ">3:Machine Learning(P): Ms. Ibis",
            "PH101|Optics|Dr. Kite",
        ],
        &["ML; Dr. Heron; ; Mon 1; 604", "ML (P); Ms. Ibis; ; Tue 1; 605", "PH101; Dr. Kite; ; Mon 2; 604"],
    );
}

#[test]
fn the_wall_sheet_reads_back() {
    let file = include_str!("../fixtures/published-clock.json");
    let (problem, timetable) = (komawari::Problem::from_json(file).unwrap(), komawari::Timetable::from_json(file).ok());
    let mut options = komawari::WriteOptions::default();
    options.wall = true;
    let wall = read(&[komawari::write_file("xlsx", &problem, timetable.as_ref(), &options).unwrap()]);
    let expected = [
        "Choir / Singing; Ash; Music Year 1+Music Year 2; Mon 10:30-11:20; Hall",
        "Harmony; Ash+Birch; Music Year 1; Mon 09:00-10:15; North 101",
        "Harmony; Birch; Music Year 1; Wed 13:00-15:50; South 101",
        "Jazz; Cedar; Music Year 2; Tue 09:30-10:20; South 101",
        "Opera; Birch+Cedar; Music Year 2; Tue 09:00-10:15; North 101",
    ];
    assert_eq!(meetings(&wall), expected);
}

#[test]
fn brackets_hold_a_teacher_a_level_or_alternate_weeks_of_the_grids_term() {
    let grid = check(
        &[">3:前期", "|月|火", "1|英語(ヘロン)[102]|独語(中級)[103]", "2|哲学（隔週）¶青鷺|"],
        &["英語; ヘロン; ; Mon 1; 102", "独語(中級); ; ; Tue 1; 103", "哲学; 青鷺; ; Mon 2; "],
    );
    assert_eq!(grid.problem["courses"][2]["terms"].as_array().unwrap().len(), 1);
}

#[test]
fn a_list_is_not_taken_for_a_grid() {
    let ticks = "Term,Dept,SectionName,Room,Cap,MeetingTime,Monday,Tuesday,Wednesday,Thursday,Friday,ShortTitle,Faculty
Fall,Math,MA-1,N 1,30,9:00AM - 9:50AM,M,,W,,F,Algebra,Ann Lee
Fall,Math,MA-2,N 2,30,10:30AM - 11:20AM,,T,,TH,,Geometry,Bo Chen
Fall,Math,MA-3,N 1,30,1:30PM - 2:20PM,M,,W,,,Logic,Ann Lee";
    assert_eq!(crate::read(&[ticks]).placements.as_array().unwrap().len(), 7);

    let row = |nth: usize| {
        format!("C{nth},Course {nth},Teacher {nth},{},9:00 AM,9:55 AM,{nth}\n", ["MWF", "Tue", "Wed"][nth % 3])
    };
    let times_apart = "Code,Course,Instructor,Days,Start time,End time,Available\n".to_owned()
        + &(0..30).map(row).collect::<String>();
    assert_eq!(crate::read(&[times_apart]).placements.as_array().unwrap().len(), 50);
}

#[test]
fn a_diary_is_refused_as_a_grid() {
    let diary = "Jour,Date,9H-10H,10H-12H,14H-16H,Sujet,Intervenant\nvendredi,2027-09-17,AB13,AB13,,Optique,A. Heron\n\
        vendredi,2027-09-24,,AB10,AB10,Algèbre,B. Ibis";
    assert_eq!(crate::faults(&[diary]), ["unreadable-grid in 0, row 1, column C"]);
}
