//! What the Adjust screen asks. A handle keeps the problem, so that a move costs no parsing.
//!
//! Placements and pins arrive as four numbers each: course, day, period and room, or -1 for none.

use wasm_bindgen::prelude::*;

use crate::Problem;
use crate::adjust::{self, Freezes};
use crate::model::{Index, Spot, Start};
use crate::wasm::{attempt, lang_of, to_js};

#[wasm_bindgen]
pub struct Desk(adjust::Adjuster);

#[wasm_bindgen]
impl Desk {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &str, lang: &str) -> Result<Desk, JsValue> {
        attempt(lang_of(lang), || Ok(Desk(adjust::Adjuster::new(Index::new(&Problem::from_json(problem)?)?))))
    }

    #[wasm_bindgen(js_name = setPins)]
    pub fn set_pins(&mut self, pins: &[i32]) -> Result<(), JsValue> {
        self.0.set_pins(&self.decode(pins)?);
        Ok(())
    }

    pub fn evaluate(&self, placements: &[i32], lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.evaluate(&self.decode(placements)?, lang_of(lang)))
    }

    pub fn load(&mut self, placements: &[i32], frozen: Vec<usize>, frozen_days: Vec<usize>) -> Result<(), JsValue> {
        self.0.load(&self.decode(placements)?, Freezes { placements: frozen, days: frozen_days });
        Ok(())
    }

    #[wasm_bindgen(js_name = soundPlacements)]
    pub fn sound_placements(&self) -> Vec<usize> {
        self.0.sound_placements()
    }

    /// The number by which the questions below name a meeting, until the next `load`.
    pub fn meeting(&self, course: usize, placement: Option<usize>) -> Option<usize> {
        self.0.meeting(course, placement)
    }

    pub fn slots(&mut self, meeting: usize, room: Option<usize>, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.slots(meeting, room, lang_of(lang)))
    }

    pub fn slot(&mut self, meeting: usize, slot: usize, room: Option<usize>, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.slot(meeting, slot, room, lang_of(lang)))
    }

    pub fn rooms(&mut self, meeting: usize, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.rooms(meeting, lang_of(lang)))
    }

    pub fn wishes(&mut self, meeting: usize, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.wishes(meeting, lang_of(lang)))
    }

    fn decode(&self, numbers: &[i32]) -> Result<Vec<(usize, Spot)>, JsValue> {
        let index = self.0.index();
        let below = |number: i32, limit: usize| usize::try_from(number).ok().filter(|&number| number < limit);
        let decoded = numbers.chunks_exact(4).map(|row| {
            let start = Start::new(below(row[1], index.days)?, below(row[2], index.periods)?);
            Some((below(row[0], index.courses.len())?, Spot::new(start, below(row[3], index.problem.rooms.len()))))
        });
        decoded.collect::<Option<_>>().ok_or_else(|| "a placement lies outside the problem".into())
    }
}
