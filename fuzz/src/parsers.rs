//! How bytes reach each parser. Those behind a container or a checksum get a sound one around the bytes.

use std::io::{Cursor, Read, Write};

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use cfb::CompoundFile;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

pub struct Parser {
    pub name: &'static str,
    pub seeds: fn() -> Vec<Vec<u8>>,
    /// Makes a file of the bytes.
    pub wrap: fn(&[u8]) -> Vec<u8>,
    /// The problem that the file adds to.
    pub problem: Option<&'static str>,
}

macro_rules! fixtures {
    ($($path:literal),*) => {
        fixtures!(std::convert::identity => $($path),*)
    };
    ($unwrap:path => $($path:literal),*) => {
        vec![$($unwrap(include_bytes!(concat!("../../tests/fixtures/", $path)).to_vec())),*]
    };
}

const PROBLEM: Option<&str> = Some(include_str!("../../tests/fixtures/v1/problem.json"));
const DEPARTMENT: Option<&str> = Some(include_str!("../../tests/fixtures/wishes/department.json"));

const LISTS: [&str; 2] = [
    "Code,Title,Instructor,Days,Time,Room,Term\nM1,Optics,\"Heron, A.\",MWF,9:00AM-10:15AM,Hall 1,FA\n,,Ibis,TR,0800-0850,Gym,weeks 1-7\n",
    "科目名,担当教員,学年,曜時限,教室,開講期,必修/選択\n代数,青鷺・白鶴,1,\"月5,金4,5\",101,春AB,必修\n光学,青鷺,1,月5,101,前期前半,選択\n",
];
const GRIDS: [&str; 3] = [
    "II A\nPeriod,1,2,,3\nDay,9:00-9:50,10:00-10:50,,1:00\nMON,ML (P) 604,〃,LUNCH,CS101: (L): Dr. Kite {7-N}\nTUE,Art / Ibis / Hall\nMachine Learning(P): Dr. Heron\n",
    "曜日,時限,1年,2年\n月,1,●代数（青鷺）101,\"光学\n白鶴 / 102\"\n,2,,[1-8]周\n火,1,,\n●必修\n集中講義: 実習（朱鷺）\n",
    ",月,,火,\n,科目,教員,科目,教員\n9:00,代数,青鷺,,\n~\n10:30,,,光学,白鶴\n",
];
const HTML: &str = "<style>.a{text-decoration:line-through}</style><h1>1年</h1><table><tr><th><th colspan=2>月<th>火\
    <tr><td rowspan=2>1<td class=a>A<td><s>B</s>→C<br>D<hr>E<td><table><tr><td>F<td>G</table><tr><td>&amp;</table>";
const XML_2003: &str = r#"<Workbook><Style ID="a"><Font StrikeThrough="1"/><NumberFormat Format="0.0"/></Style>
    <Worksheet Name="S"><Table><Column Index="3" Hidden="1" Span="1"/><Row><Cell MergeAcross="1"><Data>Course</Data></Cell></Row>
    <Row Index="3"><Cell MergeDown="1"><Data><S>A</S>B</Data></Cell><Cell StyleID="a"><Data Type="Number">1</Data></Cell></Row>
    </Table></Worksheet></Workbook>"#;
/// The bytes are these, with a zero between each two.
const XLSX_PARTS: [&str; 5] = [
    "xl/worksheets/sheet1.xml",
    "xl/sharedStrings.xml",
    "xl/styles.xml",
    "xl/workbook.xml",
    "xl/_rels/workbook.xml.rels",
];

const fn plain(name: &'static str, seeds: fn() -> Vec<Vec<u8>>) -> Parser {
    Parser { name, seeds, wrap: <[u8]>::to_vec, problem: None }
}

pub const PARSERS: &[Parser] = &[
    plain("itc2019", || fixtures!("small-2019.xml")),
    plain("problem", || fixtures!("v1/problem.json", "published.json", "cases/pins-clash.json")),
    Parser { problem: PROBLEM, ..plain("timetable", || fixtures!("v1/result.json")) },
    plain("project", || fixtures!("v1/project.json")),
    plain("paper", || fixtures!("paper-3x3.txt")),
    plain("itc", || fixtures!("small.ctt", "small.sol")),
    plain("fet", || fixtures!("school.fet", "files/long-names.fet")),
    plain("csv", || fixtures!("sheets/courses-en.csv", "sheets/courses-ja.csv", "sheets/last-year.csv")),
    Parser {
        wrap: in_cells,
        ..plain("words", || vec!["Lee, A.; 山田・佐藤\tMon-Wed 1-2 (Q2), 木・金３〜４限".into()])
    },
    plain("list", || LISTS.map(Vec::from).into()),
    plain("grid", || GRIDS.map(Vec::from).into_iter().chain(fixtures!("files/grid.csv")).collect()),
    plain("text", || fixtures!("files/cp932-gaiji.csv", "files/cp932-kana.csv", "files/errors.csv")),
    plain("html", || fixtures!("files/html.xls").into_iter().chain([HTML.into()]).collect()),
    plain("xml2003", || fixtures!("files/xml2003.xls").into_iter().chain([XML_2003.into()]).collect()),
    Parser {
        wrap: in_xlsx,
        ..plain(
            "xlsx",
            || fixtures!(parts => "files/zeros.xlsx", "files/struck-run.xlsx", "files/merged-team-timed.xlsx", "sheets/dated.xlsx"),
        )
    },
    Parser {
        wrap: in_format,
        ..plain("format", || {
            ["0000", "#,##0.00;[Red](0)", "[>9]0\"限\";@", "# ?/?", "0.0E+00", "[$-411]aaa"].map(Vec::from).into()
        })
    },
    Parser {
        wrap: in_ods,
        ..plain(
            "ods",
            || fixtures!(content => "sheets/dated.ods", "files/struck-run.ods", "files/zeros.ods", "files/time-period.ods"),
        )
    },
    Parser {
        wrap: in_xls,
        ..plain("xls", || fixtures!(workbook => "sheets/dated.xls", "files/struck-run.xls", "files/zeros.xls"))
    },
    Parser { problem: PROBLEM, ..plain("mail", || fixtures!("v1/answer.txt")) },
    Parser { problem: PROBLEM, wrap: in_code, ..plain("code", || fixtures!(payload => "v1/answer.txt")) },
    Parser {
        problem: DEPARTMENT,
        ..plain("wishes", || fixtures!("wishes/form-responses.csv", "wishes/wish-grid.csv"))
    },
];

/// Names, a tab, then slots.
fn in_cells(bytes: &[u8]) -> Vec<u8> {
    let text = String::from_utf8_lossy(bytes).replace('"', "\"\"");
    let (names, slots) = text.split_once('\t').unwrap_or((&text, &text));
    format!("Course,Teacher,Group,Wishes\nA,\"{names}\",\"{names}\",\"{slots}\"\n").into()
}

/// A number format, on numbers of several sizes and on text.
fn in_format(code: &[u8]) -> Vec<u8> {
    let code = String::from_utf8_lossy(code).replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;");
    let row = |value| format!(r#"<Row><Cell StyleID="a"><Data Type="Number">{value}</Data></Cell></Row>"#);
    let rows = ["Course", "0", "1e-9", "0.5", "12", "46119.75", "999999999999999"].map(row).concat();
    format!(r#"<Workbook><Style ID="a"><NumberFormat Format="{code}"/></Style><Table>{rows}</Table></Workbook>"#).into()
}

fn in_xlsx(parts: &[u8]) -> Vec<u8> {
    zipped(XLSX_PARTS.into_iter().zip(parts.split(|&byte| byte == 0)))
}

fn parts(xlsx: Vec<u8>) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(xlsx)).unwrap();
    XLSX_PARTS.map(|name| archive.by_name(name).map(all_of).unwrap_or_default()).join(&0)
}

fn in_ods(content: &[u8]) -> Vec<u8> {
    zipped([("content.xml", content)])
}

fn zipped<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in parts {
        archive.start_file(name, stored).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn content(ods: Vec<u8>) -> Vec<u8> {
    all_of(ZipArchive::new(Cursor::new(ods)).unwrap().by_name("content.xml").unwrap())
}

fn in_xls(workbook: &[u8]) -> Vec<u8> {
    let mut file = CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(workbook).unwrap();
    file.into_inner().into_inner()
}

fn workbook(xls: Vec<u8>) -> Vec<u8> {
    all_of(CompoundFile::open(Cursor::new(xls)).unwrap().open_stream("Workbook").unwrap())
}

fn in_code(payload: &[u8]) -> Vec<u8> {
    let body = BASE64_URL_SAFE_NO_PAD.encode([payload, &crc32fast::hash(payload).to_be_bytes()].concat());
    format!("KOMAWARI-1[{body}]").into()
}

fn payload(mail: Vec<u8>) -> Vec<u8> {
    let mail = String::from_utf8(mail).unwrap();
    let body: String = mail.split(['[', ']']).nth(1).unwrap().split_whitespace().collect();
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(body).unwrap();
    bytes[..bytes.len() - size_of::<u32>()].to_vec()
}

fn all_of(mut reader: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).unwrap();
    bytes
}
