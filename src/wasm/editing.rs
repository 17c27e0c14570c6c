//! What the page's tables ask of the formats module.

use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::{attempt, lang_of, to_js};
use crate::Problem;
use crate::import::editing::{self, Column, Typed};

/// `problem` needs only its week, its terms and the list that the column names.
#[wasm_bindgen(js_name = readColumn)]
pub fn read_column(problem: &str, column: &str, cells: &str, lang: &str) -> Result<JsValue, JsValue> {
    let problem = attempt(lang_of(lang), || Problem::from_json(problem))?;
    to_js(&editing::read_column(&problem, &parse(column)?, &parse::<Vec<Typed>>(cells)?, lang_of(lang)))
}

#[wasm_bindgen(js_name = writeColumn)]
pub fn write_column(problem: &str, column: &str, values: &str, lang: &str) -> Result<Vec<String>, JsValue> {
    let problem = attempt(lang_of(lang), || Problem::from_json(problem))?;
    Ok(editing::write_column(&problem, parse::<Column>(column)?.holds, &parse::<Vec<_>>(values)?))
}

#[wasm_bindgen(js_name = splitCells)]
pub fn split_cells(text: &str) -> Result<JsValue, JsValue> {
    to_js(&editing::split_cells(text))
}

#[wasm_bindgen(js_name = joinCells)]
pub fn join_cells(rows: &str) -> Result<String, JsValue> {
    Ok(editing::join_cells(&parse::<Vec<_>>(rows)?))
}

fn parse<T: DeserializeOwned>(json: &str) -> Result<T, JsValue> {
    serde_json::from_str(json).map_err(|error| error.to_string().into())
}
