//! The formats module: `readFiles` and `writeFile`.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::replies::{Previewed, Reading, WordedDoubt};
use super::{attempt, lang_of, to_js, worded};
use crate::model::limits;
use crate::model::read::{Fields, Node, parse_json};
use crate::{Errors, InputFile, Lang, Problem, ReadOptions, Timetable, WriteOptions};

#[wasm_bindgen(js_name = readFiles)]
pub fn read_files(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    options: &str,
    lang: &str,
) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    let contents: Vec<_> = contents.iter().map(copy).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let reading = attempt(lang, || crate::read_files(&files, &reading_options(options, lang)?))?;
    to_js(&word(reading, lang))
}

/// `choices` corrects each sheet. Errors in the files are part of the answer.
#[wasm_bindgen(js_name = previewFiles)]
pub fn preview_files(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    options: &str,
    choices: &str,
    lang: &str,
) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    let contents: Vec<_> = contents.iter().map(copy).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let sheets = serde_json::from_str(choices).map_err(|error| error.to_string())?;
    let options = ReadOptions { sheets, is_for_editing: true, ..attempt(lang, || reading_options(options, lang))? };
    let (preview, outcome) = crate::files::preview_files(&files, &options);
    let errors = worded(outcome.as_ref().err().map_or(&[], Errors::notices), lang);
    let assumptions = worded(&preview.doubts.assumptions, lang);
    let doubts = preview.doubts.asked.iter().map(|doubt| WordedDoubt::new(doubt, lang)).collect();
    to_js(&Previewed {
        preview: &preview,
        assumptions,
        doubts,
        reading: outcome.ok().map(|reading| word(reading, lang)),
        errors,
    })
}

#[wasm_bindgen(js_name = writeTemplate)]
pub fn write_template(lang: &str) -> Result<Vec<u8>, JsValue> {
    attempt(lang_of(lang), || crate::write_template(lang_of(lang)))
}

fn reading_options(json: &str, lang: Lang) -> Result<ReadOptions, Errors> {
    read_options(json, |fields| {
        let mut size = |key, limit| fields.optional(key, |node| Some(node.whole(1..=limit as u64)? as u32));
        let (days, periods) = (size("days", limits::DAYS), size("periods", limits::PERIODS));
        let [paired_periods, remove] =
            ["pairedPeriods", "removeUnlisted"].map(|key| fields.optional(key, |node| node.flag()));
        let texts = |key| fields.optional(key, |node| node.map(|text| text.id())).unwrap_or_default();
        let [columns, same_names, answers] = ["columns", "sameNames", "answers"].map(texts);
        let problem = fields.optional("problem", |node| Some(Problem::read_value(node.value)));
        let problem = problem.transpose()?.map(|(problem, _)| problem);
        let timetable = fields.optional("timetable", Timetable::read);
        let [join, next_year, last_answers] =
            ["join", "nextYear", "lastAnswers"].map(|key| fields.optional(key, |node| node.flag()));
        let hand_back = fields.optional("handBack", |node| node.id());
        let remove_unlisted = remove.unwrap_or_default();
        Ok(ReadOptions {
            days,
            periods,
            problem,
            timetable,
            join,
            next_year: next_year.unwrap_or_default(),
            last_answers: last_answers.unwrap_or_default(),
            hand_back,
            freeze: fields.list("freeze", |node| node.id()),
            lang,
            paired_periods,
            columns,
            same_names,
            remove_unlisted,
            answers,
            ..ReadOptions::default()
        })
    })?
}

fn word(reading: crate::Reading, lang: Lang) -> Reading {
    let (warnings, changes) = (worded(&reading.warnings, lang), worded(&reading.changes, lang));
    let [assumptions, differences] = [&reading.assumptions, &reading.differences].map(|notices| worded(notices, lang));
    let crate::Reading { problem, timetable, needs_repair, .. } = reading;
    Reading { problem, timetable, warnings, changes, assumptions, differences, needs_repair }
}

/// One byte past the limit is enough to have a file refused.
pub(super) fn copy(bytes: &Uint8Array) -> Vec<u8> {
    bytes.subarray(0, InputFile::MAX_BYTES as u32 + 1).to_vec()
}

#[wasm_bindgen(js_name = writeFile)]
pub fn write_file(
    format: &str,
    problem: &str,
    timetable: Option<String>,
    options: &str,
    lang: &str,
) -> Result<Vec<u8>, JsValue> {
    let lang = lang_of(lang);
    attempt(lang, || {
        let options = write_options(options, lang)?;
        let timetable = timetable.as_deref().map(Timetable::from_json).transpose()?;
        crate::write_file(format, &Problem::from_json(problem)?, timetable.as_ref(), &options)
    })
}

#[wasm_bindgen(js_name = writeWarnings)]
pub fn write_warnings(
    format: &str,
    problem: &str,
    timetable: Option<String>,
    options: &str,
    lang: &str,
) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    let warnings = attempt(lang, || {
        let timetable = timetable.as_deref().map(Timetable::from_json).transpose()?;
        let options = write_options(options, lang)?;
        crate::write_warnings(format, &Problem::from_json(problem)?, timetable.as_ref(), &options)
    })?;
    to_js(&worded(&warnings, lang))
}

fn write_options(options: &str, lang: Lang) -> Result<WriteOptions, Errors> {
    read_options(options, |fields| {
        let [teacher, group, room] = ["teacher", "group", "room"].map(|key| fields.optional(key, |node| node.id()));
        let [private, points, wall] = ["private", "points", "wall"].map(|key| fields.optional(key, |node| node.flag()));
        let [title, footnote, deadline, reply_to] =
            ["title", "footnote", "deadline", "replyTo"].map(|key| fields.optional(key, |node| node.text()));
        WriteOptions {
            lang,
            teacher,
            group,
            room,
            private: private == Some(true),
            without_points: points == Some(false),
            wall: wall == Some(true),
            paper: fields.optional("paper", |node| node.choice(&[("A3", crate::Paper::A3), ("A4", crate::Paper::A4)])),
            title,
            footnote,
            deadline,
            reply_to,
        }
    })
}

/// Reads an options object, and refuses a key that `read` does not ask for.
fn read_options<T>(json: &str, read: impl FnOnce(&mut Fields) -> T) -> Result<T, Errors> {
    let (options, found) = Node::read(&parse_json(json)?, |node| {
        let mut fields = node.fields()?;
        fields.optional("lang", |node| node.text());
        let options = read(&mut fields);
        fields.refuse_unknown_keys();
        Some(options)
    });
    Ok(found.finish(options)?.0)
}
