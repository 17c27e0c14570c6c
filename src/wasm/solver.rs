//! The solver module: `Session` and `evaluate`.

use std::time::Duration;

use wasm_bindgen::prelude::*;

use super::{attempt, lang_of, to_js};
use crate::solver::islands;
use crate::{Lang, Options, Problem, Timetable};

#[wasm_bindgen]
pub struct Session {
    inner: crate::Session,
    lang: Lang,
}

#[wasm_bindgen]
impl Session {
    /// The session of one island among several; island 0 of 1 is a plain session.
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &str, options: &str, lang: &str, island: u32, islands: u32) -> Result<Session, JsValue> {
        let lang = lang_of(lang);
        attempt(lang, || {
            let problem = Problem::from_json(problem)?;
            let options = islands::share(Options::from_json(options)?, island.into(), islands.into());
            Ok(Session { inner: crate::Session::new(&problem, &options)?, lang })
        })
    }

    pub fn step(&mut self, offspring: f64) -> Result<JsValue, JsValue> {
        to_js(&self.inner.step(offspring as u64))
    }

    #[wasm_bindgen(js_name = stepFor)]
    pub fn step_for(&mut self, milliseconds: f64) -> Result<JsValue, JsValue> {
        to_js(&self.inner.step_for(Duration::from_micros((milliseconds * 1000.0) as u64)))
    }

    pub fn best(&self) -> Result<JsValue, JsValue> {
        to_js(&self.inner.best())
    }

    pub fn adopt(&mut self, timetable: &str) -> Result<(), JsValue> {
        attempt(self.lang, || self.inner.adopt(&Timetable::from_json(timetable)?))
    }
}

#[wasm_bindgen]
pub fn evaluate(problem: &str, timetable: &str, lang: &str) -> Result<JsValue, JsValue> {
    let lang = lang_of(lang);
    to_js(&attempt(lang, || crate::evaluate(&Problem::from_json(problem)?, &Timetable::from_json(timetable)?, lang))?)
}
