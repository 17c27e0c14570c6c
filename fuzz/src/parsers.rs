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

const fn plain(name: &'static str, seeds: fn() -> Vec<Vec<u8>>) -> Parser {
    Parser { name, seeds, wrap: <[u8]>::to_vec, problem: None }
}

pub const PARSERS: &[Parser] = &[
    plain("problem", || fixtures!("v1/problem.json", "published.json", "cases/pins-clash.json")),
    Parser { problem: PROBLEM, ..plain("timetable", || fixtures!("v1/result.json")) },
    plain("project", || fixtures!("v1/project.json")),
    plain("paper", || fixtures!("paper-3x3.txt")),
    plain("itc", || fixtures!("small.ctt", "small.sol")),
    plain("fet", || fixtures!("school.fet")),
    plain("csv", || fixtures!("sheets/courses-en.csv", "sheets/courses-ja.csv", "sheets/last-year.csv")),
    Parser {
        wrap: in_cells,
        ..plain("words", || vec!["Lee, A.; 山田・佐藤\tMon-Wed 1-2 (Q2), 木・金３〜４限".into()])
    },
    Parser { wrap: in_ods, ..plain("ods", || fixtures!(content => "sheets/dated.ods", "sheets/office.ods")) },
    Parser { wrap: in_xls, ..plain("xls", || fixtures!(workbook => "sheets/dated.xls")) },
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

fn in_ods(content: &[u8]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    archive.start_file("content.xml", stored).unwrap();
    archive.write_all(content).unwrap();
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
