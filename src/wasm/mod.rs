//! The wasm modules' exports, private to `www/lib`. Input arrives as JSON text; bad input is thrown as a list of notices.

#[cfg(feature = "wasm-formats")]
mod answers;
#[cfg(any(feature = "wasm-formats", feature = "wasm-workbench"))]
mod check;
#[cfg(feature = "wasm-formats")]
mod editing;
#[cfg(feature = "wasm-formats")]
mod formats;
mod heap;
#[cfg(feature = "wasm-formats")]
mod project;
mod replies;
#[cfg(feature = "wasm-solver")]
mod solver;
#[cfg(feature = "wasm-workbench")]
mod workbench;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{Errors, Lang, Notice, WordedNotice};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// `www/lib` has checked the tag.
fn lang_of(tag: &str) -> Lang {
    tag.parse().unwrap_or_default()
}

/// Plain objects, arrays and nulls, exactly as the command's JSON would parse.
fn to_js(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// Runs `work`, and words its errors for throwing.
fn attempt<T>(lang: Lang, work: impl FnOnce() -> Result<T, Errors>) -> Result<T, JsValue> {
    work().map_err(|errors| to_js(&worded(errors.notices(), lang)).unwrap_or_else(|failure| failure))
}

fn worded(notices: &[Notice], lang: Lang) -> Vec<WordedNotice> {
    notices.iter().map(|notice| notice.worded(lang)).collect()
}
