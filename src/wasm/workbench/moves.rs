//! What moved between two timetables.

use wasm_bindgen::prelude::*;

use crate::wasm::{attempt, lang_of, to_js};
use crate::{Moves, Problem, Timetable};

/// Without an `earlier_problem`, both timetables are for `problem`.
#[wasm_bindgen(js_name = movesBetween)]
pub fn moves_between(
    earlier_problem: Option<String>,
    earlier: &str,
    problem: &str,
    timetable: &str,
    lang: &str,
) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    to_js(&attempt(lang, || {
        let (earlier_problem, problem) =
            (earlier_problem.as_deref().map(Problem::from_json).transpose()?, Problem::from_json(problem)?);
        let before = (earlier_problem.as_ref().unwrap_or(&problem), &Timetable::from_json(earlier)?);
        Ok(Moves::between(before, (&problem, &Timetable::from_json(timetable)?), lang))
    })?)
}
