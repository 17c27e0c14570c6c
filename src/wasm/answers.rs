//! What the Wishes screen asks of the formats module.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::formats::copy;
use super::replies::{Collected, MergedAnswer};
use super::{attempt, lang_of, to_js, worded};
use crate::{InputFile, Lang, Problem, wishes};

#[wasm_bindgen(js_name = collectAnswers)]
pub fn collect_answers(
    names: Vec<String>,
    contents: Vec<Uint8Array>,
    problem: &str,
    lang: &str,
) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    let contents: Vec<_> = contents.iter().map(copy).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let mut problem = attempt(lang, || Problem::from_json(problem))?;
    let outcome = wishes::collect_answers(&files, &mut problem);
    tell(problem, outcome, lang)
}

#[wasm_bindgen(js_name = applyLastAnswers)]
pub fn apply_last_answers(teachers: Vec<String>, problem: &str, lang: &str) -> Result<JsValue, JsValue> {
    let mut problem = attempt(lang_of(lang), || Problem::from_json(problem))?;
    let outcome = wishes::use_last_answers(&mut problem, |teacher| teachers.contains(&teacher.id));
    tell(problem, outcome, lang_of(lang))
}

fn tell(problem: Problem, outcome: wishes::Merged, lang: Lang) -> Result<JsValue, JsValue> {
    let (mut merged, mut warnings) = (Vec::new(), worded(&outcome.warnings, lang));
    for report in outcome.reports {
        let (changes, own) = (worded(&report.changes, lang), worded(&report.warnings, lang));
        if changes.is_empty() {
            warnings.extend(own);
        } else {
            merged.push(MergedAnswer { teacher: report.teacher, changes, warnings: own });
        }
    }
    to_js(&Collected { problem, merged, refused: worded(&outcome.refused, lang), warnings })
}

#[wasm_bindgen(js_name = problemId)]
pub fn problem_id(problem: &str, lang: &str) -> Result<String, JsValue> {
    attempt(lang_of(lang), || Ok(wishes::id_of(&Problem::from_json(problem)?)))
}
