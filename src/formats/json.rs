//! Problem files and results. One file may be both: a problem with `placements`.

use serde::Serialize;

use super::{Draft, Export, Reader, Source, Writer, project, to_json_lines};
use crate::model::read::parse_json;
use crate::model::{Problem, Timetable};
use crate::notice::Errors;

pub(crate) const READER: Reader = Reader { recognises, read };
pub(crate) const WRITER: Writer = Writer { extension: "json", write };

fn recognises(source: &Source) -> bool {
    let text = source.text.trim_start();
    // Under a comment or a Markdown fence it is faulty JSON, and no sheet.
    let is_preamble =
        |line: &&str| line.is_empty() || ["//", "/*", "#", "```"].iter().any(|mark| line.starts_with(mark));
    // A sheet's title may be in brackets.
    text.lines().map(str::trim).find(|line| !is_preamble(line)).is_some_and(|line| line.starts_with('{'))
        || text.starts_with('[') && (text.trim_end().ends_with(']') || !crate::import::has_headings(source))
}

fn read(source: &Source, draft: &mut Draft) -> Result<(), Errors> {
    let mut value = parse_json(&source.text)?;
    if project::is_project(&value) {
        return project::read(source, &value, draft);
    }
    let has_timetable = value.get("placements").is_some();
    if has_timetable {
        draft.set_timetable(source, Timetable::read_value(&value)?)?;
        value.as_object_mut().and_then(|object| object.remove("placements"));
    }
    if !has_timetable || ["days", "periods", "courses"].iter().all(|key| value.get(key).is_some()) {
        draft.set_problem(source, Problem::read_value(&value)?)?;
    }
    Ok(())
}

fn write(export: &Export) -> Result<Vec<u8>, Errors> {
    #[derive(Serialize)]
    struct File<'a> {
        #[serde(flatten)]
        problem: &'a Problem,
        #[serde(flatten)]
        timetable: Option<&'a Timetable>,
    }
    Ok(to_json_lines(&File { problem: export.problem, timetable: export.timetable }).into_bytes())
}
