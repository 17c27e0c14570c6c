//! Validation, which the page's tables ask of the formats module and its worker of the workbench.

use wasm_bindgen::prelude::*;

use super::replies::Checked;
use super::{lang_of, to_js, worded};
use crate::Problem;

#[wasm_bindgen(js_name = checkProblem)]
pub fn check_problem(problem: &str, lang: &str) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    to_js(&match Problem::read_json(problem) {
        Ok((problem, warnings)) => {
            Checked { errors: Vec::new(), warnings: worded(&warnings, lang), version: Some(problem.version()) }
        }
        Err(errors) => Checked { errors: worded(errors.notices(), lang), warnings: Vec::new(), version: None },
    })
}
