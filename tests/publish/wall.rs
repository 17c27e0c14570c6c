//! The sheet on the wall.

use calamine::{Reader, Xlsx};
use komawari::Paper;

use super::*;

/// Two departments with a lecture in common, a year in two classes, a double and an intensive course.
fn faculty() -> Value {
    let course = |id: &str, teacher: &str, groups: &[&str], term: &str| json!({"id": id, "teachers": [teacher], "groups": groups, "terms": [term]});
    let mut courses = [
        course("数学", "青木", &["情報 1年", "機械 1年"], "前期"),
        course("英語", "石川", &["情報 1年 A"], "前期"),
        course("論理", "上田", &["情報 2年"], "前期"),
        course("実験", "上田", &["情報 2年"], "前期"),
        course("合宿", "青木", &["情報 2年"], "前期"),
        course("通信", "青木", &["情報 2年"], "後期"),
    ];
    courses[2]["elective"] = json!(true);
    (courses[3]["duration"], courses[3]["note"]) = (json!(2), json!("白衣持参"));
    courses[4]["meetings"] = json!(0);
    let at = |course: &str, day: u32, period: u32, room: &str| json!({"course": course, "day": day, "period": period, "room": room});
    json!({
        "version": 2, "name": "工学部", "days": ["月", "火"], "periods": ["1", "2"], "terms": ["前期", "後期"],
        "teachers": [{"id": "青木"}, {"id": "石川"}, {"id": "上田"}], "rooms": [{"id": "101"}, {"id": "102"}],
        "groups": [{"id": "情報 2年"}, {"id": "情報 1年", "includes": ["情報 1年 A", "情報 1年 B"]},
            {"id": "情報 1年 A"}, {"id": "情報 1年 B"}, {"id": "機械 1年"}],
        "courses": courses,
        "placements": [at("数学", 0, 0, "101"), at("英語", 0, 1, "101"), at("論理", 0, 0, "102"), at("実験", 1, 0, "102"), at("通信", 1, 1, "101")],
    })
}

fn wall(set: impl FnOnce(&mut WriteOptions)) -> WriteOptions {
    options(|options| {
        (options.wall, options.lang) = (true, Lang::Ja);
        set(options);
    })
}

/// Each worksheet's name, and its rows with `|` between the cells.
fn sheets(file: &Value, options: &WriteOptions) -> Vec<(String, Vec<String>)> {
    let mut workbook = Xlsx::new(Cursor::new(write("xlsx", file, options).unwrap())).unwrap();
    let line = |row: &[calamine::Data]| row.iter().map(|cell| cell.to_string()).collect::<Vec<_>>().join("|");
    let sheets = workbook.worksheets().into_iter();
    sheets
        .map(|(name, range)| (name, range.rows().map(|row| line(row).trim_end_matches('|').into()).collect()))
        .collect()
}

#[test]
fn each_department_and_term_has_a_page_with_its_years_side_by_side() {
    let sheets =
        sheets(&faculty(), &wall(|it| (it.title, it.footnote) = (Some("=時間割".into()), Some("教務係".into()))));
    let names: Vec<_> = sheets.iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["情報 前期", "情報 後期", "機械 前期 機械 1年"]);
    let expected = [
        "=時間割",
        "情報 · 前期",
        "曜日|時限|情報 1年|情報 2年",
        "月|1|●数学\n青木 / 101|論理\n上田 / 102",
        "|2|●英語(A)\n石川 / 101",
        "火|1||●実験\n上田 / 102",
        "|2",
        "● 必修",
        "集中講義など: ●合宿（青木）",
        "※ 実験: 白衣持参",
        "教務係",
    ];
    assert_eq!(sheets[0].1, expected);
    assert_eq!(sheets[2].1[2..4], ["時限|月|火", "1|●数学\n青木 / 101"], "one year alone has the days across");
}

#[test]
fn years_that_departments_share_show_each_only_its_own_courses() {
    let mut file = faculty();
    file["groups"] = json!([{"id": "1年"}, {"id": "2年"}]);
    for (nth, course) in file["courses"].as_array_mut().unwrap().iter_mut().enumerate() {
        course["groups"] = json!([format!("{}年", 1 + nth / 2 % 2)]);
        course["extra"] = json!({"学科": (["情報", "機械"][nth % 2])});
    }
    let pages: Vec<_> = sheets(&file, &wall(|_| ())).into_iter().map(|(name, rows)| (name, rows.concat())).collect();
    let holding =
        |course| pages.iter().filter(|(_, text)| text.contains(course)).map(|(name, _)| &name[..]).collect::<Vec<_>>();
    assert_eq!(["数学", "英語", "通信"].map(holding), [["情報 前期"], ["機械 前期"], ["機械 後期"]]);
}

#[test]
fn by_the_clock_a_day_has_a_row_for_each_time_that_it_uses() {
    let (_, rows) = sheets(&clock::arts(), &wall(|it| it.lang = Lang::En)).remove(0);
    let expected = [
        "Day|Time|Music Year 1|Music Year 2",
        "Mon|9:00–10:15|●Harmony\nAsh, Birch / North 101",
        "|10:30–11:20|●Choir / Singing\nAsh / Hall, Studio|●Choir / Singing\nAsh / Hall, Studio",
        "Tue|9:00–10:15||Opera\nBirch, Cedar / North 101",
        "|9:30–10:20||Jazz\nCedar / South 101",
        "Wed|13:00–15:50|●Harmony\nBirch / South 101",
    ];
    assert_eq!(rows[2..8], expected);
}

#[test]
fn the_page_has_the_paper_asked_for_and_keeps_text_as_text() {
    let page =
        text("html", &fixture(), &wall(|it| (it.paper, it.title) = (Some(Paper::A4), Some("</style><b>".into()))));
    assert!(page.contains("size: A4 portrait") && page.contains("<h1>&lt;/style&gt;&lt;b&gt;</h1>"));
    assert!(page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("SECRET"));
    assert!(!page.contains('●'), "nobody has said which courses are compulsory");
}

#[test]
fn a_problem_with_no_groups_or_no_courses_has_a_sheet_too() {
    let mut file = json!({"version": 1, "days": ["月"], "periods": ["1"], "courses": [], "placements": []});
    assert_eq!(sheets(&file, &wall(|_| ()))[0].0, "時間割");
    (file["courses"], file["placements"]) =
        (json!([{"id": "独習"}]), json!([{"course": "独習", "day": 0, "period": 0}]));
    assert_eq!(sheets(&file, &wall(|_| ()))[0].1.last().unwrap(), "1|独習");
}

#[test]
fn options_that_the_wall_would_ignore_are_refused() {
    assert_eq!(faults("csv", &faculty(), &wall(|_| ())), ["wall-format"]);
    assert_eq!(faults("html", &faculty(), &wall(|it| it.teacher = Some("青木".into()))), ["wall-format"]);
    assert_eq!(faults("html", &faculty(), &options(|it| it.title = Some("x".into()))), ["idle-option"]);
}
