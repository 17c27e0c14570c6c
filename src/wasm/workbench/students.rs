//! Who is in which class, for a student's week.

use wasm_bindgen::prelude::*;

use crate::model::Index;
use crate::wasm::{attempt, lang_of, to_js};
use crate::{Problem, Timetable};

/// For each of the problem's courses, the positions of its students.
#[wasm_bindgen(js_name = classMembers)]
pub fn class_members(problem: &str, timetable: &str, lang: &str) -> Result<JsValue, JsValue> {
    let members = || Ok(Index::new(&Problem::from_json(problem)?)?.class_members(&Timetable::from_json(timetable)?));
    to_js(&attempt(lang_of(lang), members)?)
}
