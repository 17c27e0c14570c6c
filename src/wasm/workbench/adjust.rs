//! What the Adjust screen asks. A handle keeps the problem, so that a move costs no parsing.
//!
//! Placements and pins arrive as six numbers each: course, part, day, period, room and pattern, or -1 for none.

use wasm_bindgen::prelude::*;

use crate::adjust::{self, Freezes};
use crate::freeze::Frozen;
use crate::model::read::{Node, parse_json};
use crate::model::{ClassList, Index, Spot, Start};
use crate::score::counted_wishes;
use crate::wasm::{attempt, lang_of, to_js};
use crate::{Errors, Problem, Timetable};

const ROW: usize = 6;

#[wasm_bindgen]
pub struct MoveEvaluator(adjust::Adjuster);

#[wasm_bindgen]
impl MoveEvaluator {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &str, lang: &str) -> Result<MoveEvaluator, JsValue> {
        attempt(lang_of(lang), || Ok(MoveEvaluator(adjust::Adjuster::new(Index::new(&Problem::from_json(problem)?)?))))
    }

    #[wasm_bindgen(js_name = setPins)]
    pub fn set_pins(&mut self, pins: &[i32]) -> Result<(), JsValue> {
        let (index, patterns) = (self.0.index(), pins.chunks_exact(ROW).map(|row| usize::try_from(row[5]).ok()));
        let pins = self.rows(pins)?.into_iter().zip(patterns).filter_map(|((course, spot), pattern)| {
            let start = index.courses[course].length.pinned(spot.start, pattern)?;
            Some((course, Spot::new(start, spot.room())))
        });
        self.0.set_pins(&pins.collect::<Vec<_>>());
        Ok(())
    }

    #[wasm_bindgen(js_name = setClassLists)]
    pub fn set_class_lists(&mut self, lists: &str) -> Result<(), JsValue> {
        let lists = attempt(Default::default(), || {
            let (lists, found) = Node::read(&parse_json(lists)?, |node| node.list(ClassList::read));
            Ok(found.finish(lists)?.0)
        })?;
        self.0.set_class_lists(&lists);
        Ok(())
    }

    pub fn evaluate(&self, placements: &[i32], lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.evaluate(&self.decode(placements)?, lang_of(lang)))
    }

    pub fn load(&mut self, placements: &[i32], frozen: &str, lang: &str) -> Result<(), JsValue> {
        let (meetings, frozen) = (self.decode(placements)?, attempt(lang_of(lang), || read_frozen(frozen))?);
        let days = frozen.days.iter().map(|&day| day as usize).collect();
        self.0.load(&meetings, Freezes { placements: frozen.among(self.0.index(), &meetings), days });
        Ok(())
    }

    /// The positions of the frozen ones among these placements.
    #[wasm_bindgen(js_name = frozenAmong)]
    pub fn frozen_among(&self, placements: &[i32], frozen: &str, lang: &str) -> Result<Vec<usize>, JsValue> {
        Ok(attempt(lang_of(lang), || read_frozen(frozen))?.among(self.0.index(), &self.decode(placements)?))
    }

    /// The number by which the questions below name a meeting, until the next `load`.
    /// `part` is needed only for one that has no placement.
    pub fn meeting(&self, course: usize, part: Option<u32>, placement: Option<usize>) -> Option<usize> {
        let index = self.0.index();
        index.problem.courses.get(course)?;
        match placement {
            Some(_) => index.with_parts(course).find_map(|course| self.0.meeting(course, placement)),
            None => self.0.meeting(index.part_of(course, part).unwrap_or(course), None),
        }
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

    pub fn patterns(&mut self, meeting: usize, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.patterns(meeting, lang_of(lang)))
    }

    pub fn wishes(&mut self, meeting: usize, lang: &str) -> Result<JsValue, JsValue> {
        to_js(&self.0.wishes(meeting, lang_of(lang)))
    }

    fn decode(&self, numbers: &[i32]) -> Result<Vec<(usize, Spot)>, JsValue> {
        let mut spots: Vec<_> = self.rows(numbers)?.into_iter().map(Some).collect();
        let pattern = |nth: usize| usize::try_from(numbers[nth * ROW + 5]).ok();
        self.0.index().fill_choices(&mut spots, &|nth, choice| pattern(nth).is_none_or(|it| it == choice.pattern));
        Ok(spots.into_iter().flatten().collect())
    }

    fn rows(&self, numbers: &[i32]) -> Result<Vec<(usize, Spot)>, JsValue> {
        let index = self.0.index();
        let below = |number: i32, limit: usize| usize::try_from(number).ok().filter(|&number| number < limit);
        let decoded = numbers.chunks_exact(ROW).map(|row| {
            let owner = below(row[0], index.problem.courses.len())?;
            let course = index.part_of(owner, u32::try_from(row[1]).ok()).unwrap_or(owner);
            let start = Start::new(below(row[2], index.days)?, below(row[3], index.periods)?);
            Some((course, Spot::new(start, below(row[4], index.problem.rooms.len()))))
        });
        decoded.collect::<Option<_>>().ok_or_else(|| "a placement lies outside the problem".into())
    }
}

/// The problem as a run must see it to leave what is frozen alone.
#[wasm_bindgen(js_name = applyFreezes)]
pub fn apply_freezes(problem: &str, timetable: &str, frozen: &str, lang: &str) -> Result<JsValue, JsValue> {
    let applied = || read_frozen(frozen)?.applied(&Problem::from_json(problem)?, &Timetable::from_json(timetable)?);
    to_js(&attempt(lang_of(lang), applied)?)
}

/// For each course, the wished days and periods that count for its plain meetings, and then for each of its parts.
#[wasm_bindgen(js_name = countedWishes)]
pub fn wishes_that_count(problem: &str) -> Result<String, JsValue> {
    let index = attempt(Default::default(), || Index::new(&Problem::from_json(problem)?))?;
    let wishes = |course| counted_wishes(&index, course).iter().map(|wish| (wish.day, wish.period)).collect();
    let courses = (0..index.problem.courses.len()).map(|owner| index.with_parts(owner).map(wishes).collect());
    Ok(serde_json::to_string::<Vec<Vec<Vec<_>>>>(&courses.collect()).expect("lists of numbers can be written"))
}

fn read_frozen(json: &str) -> Result<Frozen, Errors> {
    let (frozen, found) = Node::read(&parse_json(json)?, Frozen::read);
    Ok(found.finish(frozen)?.0)
}
