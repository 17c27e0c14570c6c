//! Problem files and results. One file may be both: a problem with `placements`.

use serde::Serialize;

use super::{Contents, Export, Hints, Reader, Source, Writer, project, to_json_lines};
use crate::model::read::parse_json;
use crate::model::{Problem, Timetable};
use crate::notice::Errors;

pub(crate) const READER: Reader = Reader { yields_to_lists, ..Reader::new(recognises, read) };
pub(crate) const WRITER: Writer = Writer { extension: "json", write };

fn recognises(source: &Source) -> bool {
    let text = source.text.trim_start();
    // Under a comment or a Markdown fence it is faulty JSON, and no sheet.
    let is_preamble =
        |line: &&str| line.is_empty() || ["//", "/*", "#", "```"].iter().any(|mark| line.starts_with(mark));
    text.lines().map(str::trim).find(|line| !is_preamble(line)).is_some_and(|line| line.starts_with('{'))
        || text.starts_with('[')
}

/// A sheet's title may be in brackets.
fn yields_to_lists(source: &Source) -> bool {
    let text = source.text.trim();
    text.starts_with('[') && !text.ends_with(']')
}

fn read(source: &Source, _: &Hints, contents: &mut Contents) -> Result<(), Errors> {
    let mut value = parse_json(&source.text)?;
    if project::is_project(&value) {
        return project::read(&value, contents);
    }
    let has_timetable = value.get("placements").is_some();
    if has_timetable {
        contents.timetable = Some(Timetable::read_value(&value)?);
        for key in ["placements", "classLists"] {
            value.as_object_mut().and_then(|object| object.remove(key));
        }
    }
    if !has_timetable || ["days", "periods", "courses"].iter().all(|key| value.get(key).is_some()) {
        contents.set_problem(Problem::read_value(&value)?);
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
