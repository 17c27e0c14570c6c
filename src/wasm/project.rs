//! Project files, whole, for the page.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::formats::copy;
use super::{attempt, lang_of, to_js, worded};
use crate::formats::Project;
use crate::model::read::parse_json;
use crate::{Errors, InputFile, Lang, Notice};

/// The project and its warnings, or `undefined` for a file of another kind.
#[wasm_bindgen(js_name = readProjectFile)]
pub fn read_project_file(bytes: &Uint8Array, lang: &str) -> Result<JsValue, JsValue> {
    Project::read_file(&InputFile::new("", &copy(bytes)))
        .map_or(Ok(JsValue::UNDEFINED), |read| tell(read, lang_of(lang)))
}

/// The project and its warnings, from JSON that has to be one.
#[wasm_bindgen(js_name = readProject)]
pub fn read_project(json: &str, lang: &str) -> Result<JsValue, JsValue> {
    tell(parse_json(json).and_then(|value| Project::read_value(&value)), lang_of(lang))
}

fn tell(read: Result<(Project, Vec<Notice>), Errors>, lang: Lang) -> Result<JsValue, JsValue> {
    let (project, warnings) = attempt(lang, || read)?;
    to_js(&(project, worded(&warnings, lang)))
}
