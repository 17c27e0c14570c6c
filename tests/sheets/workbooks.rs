//! Cells as their programs show them. LibreOffice made the xls and ods copies in `fixtures/files`.

use rust_xlsxwriter::{Format, Workbook};
use serde_json::json;

use crate::{faults, fixture, read};

const WORKBOOKS: [&str; 3] = ["xlsx", "xls", "ods"];

fn file(name: &str) -> Vec<u8> {
    fixture(&format!("../files/{name}"))
}

/// One course, with a formatted number under each heading.
fn formatted(cells: &[(&str, f64, &str)]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_column(0, 0, ["Course", "Algebra"]).unwrap();
    for (column, &(heading, value, format)) in (1..).zip(cells) {
        sheet.write(0, column, heading).unwrap();
        sheet.write_with_format(1, column, value, &Format::new().set_num_format(format)).unwrap();
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_struck_row_is_left_out_with_one_warning() {
    for format in WORKBOOKS {
        let list = read(&[file(&format!("struck.{format}"))]);
        assert_eq!(list.each("courses", "id"), json!(["Algebra", "Optics"]), "{format}");
        assert_eq!(list.warnings, ["struck-text in 0, sheet Sheet, row 3, column A"], "{format}");
        assert!(list.reading.warnings[0].worded(komawari::Lang::En).message.contains("(3 in all)"));
    }
}

#[test]
fn the_struck_part_of_a_cell_is_left_out() {
    for format in WORKBOOKS {
        let list = read(&[file(&format!("struck-run.{format}"))]);
        assert_eq!(list.each("courses", "teachers"), json!([["白鶴"], ["朱鷺"]]), "{format}");
        assert_eq!(list.problem["courses"][0]["pins"], json!([{ "day": 1, "period": 1 }]), "{format}");
    }
}

#[test]
fn names_and_codes_are_the_text_that_is_shown() {
    for format in WORKBOOKS {
        let list = read(&[file("zeros-first.csv"), file("zeros-rooms.csv")]);
        let again = crate::read_with(&list.as_open(), &[file(&format!("zeros.{format}"))]);
        assert_eq!(again.each("courses", "id"), json!(["00012", "00013", "00014"]), "{format}");
    }
    for format in ["xlsx", "ods"] {
        let list = read(&[file(&format!("zeros.{format}")), file("zeros-rooms.csv")]);
        assert_eq!(list.each("rooms", "id"), json!(["0101", "2.10", "2.1"]), "{format}");
    }
    assert_eq!(read(&[file("comma.xlsx")]).each("courses", "rooms"), json!([["101", "102"], ["101"]]));
}

#[test]
fn a_quantity_is_its_value_however_it_is_shown() {
    let list = read(&[formatted(&[("Students", 40.0, "0.000\" heads\""), ("Group", 1.0, "0\"年\"")])]);
    assert_eq!(list.each("courses", "students"), json!([40]));
    assert_eq!(list.each("courses", "groups"), json!([["1年"]]));
}

#[test]
fn a_date_that_shows_its_weekday_is_that_day() {
    // 7 April 2026 is a Tuesday.
    for format in ["aaa", "dddd"] {
        let list = read(&[formatted(&[("Day", 46_119.0, format), ("Period", 2.0, "0\"限\"")])]);
        assert_eq!((&list.placements[0]["day"], &list.placements[0]["period"]), (&json!(1), &json!(1)), "{format}");
    }
}

#[test]
fn a_failed_formula_is_an_error_only_where_it_is_used() {
    let places = |errors: Vec<String>| errors.iter().map(|error| error.replace("failed-formula in 0, ", "")).collect();
    let mut errors: Vec<String> = places(faults(&[file("errors.csv")]));
    errors.sort();
    assert_eq!(errors, ["row 2, column B", "row 3, column B", "row 3, column C", "row 4, column B"]);
    let mut errors: Vec<String> = places(faults(&[file("formula-err.ods")]));
    errors.sort();
    errors.dedup();
    assert_eq!(errors, ["B", "D", "E"].map(|column| format!("sheet Sheet, row 2, column {column}")));
    assert_eq!(read(&[file("google-error.xlsx")]).each("courses", "students"), json!([777, 5]));
}

#[test]
fn a_group_that_became_a_date_is_called_so() {
    assert!(faults(&[file("date-slash.csv")]).contains(&"turned-into-date in 0, row 2, column C".to_owned()));
}

#[test]
fn a_time_in_an_ods_workbook_is_its_period() {
    let list = read(&[file("time-week.json"), file("time-period.ods")]);
    assert_eq!(list.placements[0]["period"], 1);
}

#[test]
fn exports_that_are_only_named_xls_are_read() {
    for name in ["html.xls", "xml2003.xls"] {
        let list = read(&[file(name)]);
        assert_eq!(list.problem["courses"], json!([{ "id": "Algebra", "teachers": ["Heron"] }]), "{name}");
    }
}

#[test]
fn html_is_read_as_a_browser_shows_it() {
    let page = "<!doctype html><title>x</title><style>.xl9 {text-decoration: line-through}</style>
        <script>if (a < b) write('<td>')</script><table><tr><td><h1>Spring</h1>
        <TABLE><TR><TH>Course<TH>Teacher<TH>Group
        <TR><TD>R&amp;D\n  <b>Lab</b><TD><s>Crane</s> → Heron<br>Ibis<TD rowspan=2>Y1
        <TR><TD><ruby>光学<rt>こうがく</ruby><TD>Kite&nbsp;
        <TR class=xl9><TD>Cancelled<TD>Kite<TD>Y2</TABLE></table><p>Printed today";
    let list = read(&[page]);
    assert_eq!(list.each("courses", "id"), json!(["R&D Lab", "光学"]));
    assert_eq!(list.each("courses", "teachers"), json!([["Heron", "Ibis"], ["Kite"]]));
    assert_eq!(list.each("courses", "groups"), json!([["Y1"], ["Y1"]]));
    assert_eq!(faults(&["<table><tr><td>Course<td>Teacher<tr><td>Algebra<td>He"]), ["damaged-workbook in 0"]);
}

#[test]
fn xml_2003_has_formats_gaps_and_comments() {
    let workbook = r#"<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Styles>
        <Style ss:ID="code"><NumberFormat ss:Format="0000"/></Style>
        <Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style></Styles><Worksheet ss:Name="S"><Table>
        <Row><Cell><Data>Code</Data></Cell><Cell><Data>Course</Data></Cell><Cell ss:Index="4"><Data>Teacher</Data></Cell></Row>
        <Row ss:Index="3"><Cell ss:StyleID="code"><Data ss:Type="Number">12</Data></Cell>
        <Cell><Data>Algebra</Data><Comment><ss:Data>ask</ss:Data></Comment></Cell><Cell/>
        <Cell><ss:Data><S>Crane</S><Font> Heron</Font></ss:Data></Cell></Row>
        <Row><Cell ss:Index="2" ss:StyleID="gone"><Data>Cancelled</Data></Cell></Row></Table></Worksheet></Workbook>"#;
    let list = read(&[workbook]);
    assert_eq!(list.problem["courses"], json!([{ "id": "0012", "name": "Algebra", "teachers": ["Heron"] }]));
    assert_eq!(list.warnings, ["struck-text in 0, sheet S, row 3, column D"]);
}

#[test]
fn html_and_xml_2003_have_the_limits_of_other_sheets() {
    let far = r#"<Workbook><Worksheet Name="S"><Table><Row Index="999999"><Cell><Data>x</Data></Cell></Row></Table></Worksheet></Workbook>"#;
    assert_eq!(faults(&[far]), ["far-cell in 0, sheet S, row 999999, column A"]);
    let wide = format!("<table>{}</table>", "<tr><td colspan=1000>".repeat(4_000));
    assert_eq!(faults(&[wide]), ["too-many-cells in 0"]);
}

#[test]
fn cp932_is_known_with_gaiji_or_half_width_kana() {
    assert_eq!(read(&[file("cp932-gaiji.csv")]).each("teachers", "id"), json!(["\u{e000}田", "渡\u{e001}"]));
    assert_eq!(read(&[file("cp932-kana.csv")]).each("courses", "id"), json!(["ﾀﾞｲｽｳ", "ｺｳｶﾞｸ"]));
}

#[test]
fn pasted_markdown_is_read_without_its_fence_and_rule() {
    let expected = read(&["Course,Teacher\nAlgebra,Heron\n"]).problem;
    for text in ["```csv\nCourse,Teacher\nAlgebra,Heron\n```\n", "| Course | Teacher |\n|---|:-:|\n| Algebra | Heron |"]
    {
        assert_eq!(read(&[text]).problem, expected, "{text}");
    }
}

#[test]
fn a_hidden_column_gives_way_to_a_visible_one() {
    for format in WORKBOOKS {
        assert_eq!(read(&[file(&format!("hidden-col.{format}"))]).each("courses", "teachers"), json!([["New Ibis"]]));
    }
}

#[test]
fn a_course_merged_over_two_teachers_rows_is_one_course() {
    let list = read(&[file("merged-team.xlsx")]);
    assert_eq!(list.each("courses", "teachers"), json!([["Heron", "Ibis"], ["Crane"]]));
    let timed = read(&[file("merged-team-timed.xlsx")]);
    assert_eq!(timed.each("courses", "teachers"), json!([["青鷺", "白鶴"]]));
    assert_eq!(timed.placements.as_array().unwrap().len(), 1);
}

#[test]
fn a_period_is_its_number_whatever_decimals_it_shows() {
    let list = read(&[formatted(&[("Day", 46_119.0, "aaa"), ("Period", 2.0, "0.00")])]);
    assert_eq!(list.placements[0]["period"], 1);
}

#[test]
fn a_failed_formula_is_no_name() {
    assert_eq!(faults(&["Course,Teacher\n#REF!,Heron\nOptics,Ibis\n"]), ["failed-formula in 0, row 2, column A"]);
}

#[test]
fn text_above_an_empty_html_table_is_refused() {
    assert_eq!(faults(&["<p>Nothing found</p><table></table>"]), ["unknown-format in 0"]);
}
