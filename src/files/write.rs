//! A problem and its timetable to a file.

use crate::formats::messages::UNKNOWN_EXTENSION;
use crate::formats::{Export, WriteOptions, Writer, fet, itc, itc2019, json};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Notice};
use crate::{publish, wishes};

const WRITERS: &[Writer] = &[
    json::WRITER,
    fet::WRITER,
    itc::SOLUTION_WRITER,
    itc2019::WRITER,
    publish::HTML_WRITER,
    publish::XLSX_WRITER,
    publish::CSV_WRITER,
    publish::ICS_WRITER,
    publish::ZIP_WRITER,
    publish::CLASS_LISTS_XLSX_WRITER,
    publish::CLASS_LISTS_CSV_WRITER,
    wishes::FORM_WRITER,
    wishes::QUESTIONS_WRITER,
];

/// The bytes of a file in the format that an extension names, such as `"json"`.
pub fn write_file(
    extension: &str,
    problem: &Problem,
    timetable: Option<&Timetable>,
    options: &WriteOptions,
) -> Result<Vec<u8>, Errors> {
    let wanted = extension.trim_start_matches('.');
    let Some(writer) = WRITERS.iter().find(|writer| writer.extension.eq_ignore_ascii_case(wanted)) else {
        let known = WRITERS.iter().map(|writer| writer.extension);
        return Err(Notice::new(UNKNOWN_EXTENSION).with("extension", extension).with_list("known", known).into());
    };
    publish::refuse_idle_options(writer, timetable, options)?;
    (writer.write)(&Export { problem, timetable, options })
}

/// What [`write_file`] cannot carry over into that format. Only `"fet"` and the CSV files have anything to tell.
pub fn write_warnings(
    extension: &str,
    problem: &Problem,
    timetable: Option<&Timetable>,
    options: &WriteOptions,
) -> Result<Vec<Notice>, Errors> {
    let export = Export { problem, timetable, options };
    match extension.trim_start_matches('.').to_ascii_lowercase().as_str() {
        "fet" => fet::omissions(&export),
        "csv" => publish::csv::warnings(&export),
        "class-lists.csv" => publish::class_lists::csv_warnings(&export),
        _ => Ok(Vec::new()),
    }
}
