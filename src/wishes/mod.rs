//! Teachers' wishes: the form that asks for them, the answers that come back, and their merging into a problem.

mod answer;
mod apply;
mod code;
#[cfg(any(test, feature = "wasm-formats"))]
mod collect;
mod contradictions;
mod fit;
mod html;
mod inbox;
mod labels;
mod last_year;
mod mail;
mod marks;
mod merge;
mod messages;
mod patterns;
mod questions;
mod record;
mod roster;
mod shared;
mod sheet;
mod slots;
mod stamp;
mod tie;
mod unite;

pub(crate) use html::{FORM_WRITER, QUESTIONS_WRITER, write_form};
pub(crate) use inbox::Inbox;
pub(crate) use last_year::{use_last_answers, withdraw_answer};
pub(crate) use marks::keep_own_marks;
pub(crate) use sheet::{receive as receive_sheet, recognises as is_wish_sheet};
pub(crate) use slots::Slots;
pub(crate) use unite::{Uniting, has_later_answer, move_answered_slots, rename_answered_courses, unite_marks};
#[cfg(feature = "wasm-formats")]
pub(crate) use {collect::collect_answers, inbox::Merged, tie::id_of};

use crate::formats::Source;

/// Of the form's questions and of the answer code. Every earlier one must stay readable.
const VERSION: u32 = 1;

pub(crate) fn holds_answers(source: &Source) -> bool {
    // A problem file stays one even if a code was pasted into a note.
    let is_problem = source.text.trim_start().starts_with('{') && source.text.contains("\"courses\"");
    !is_problem && (source.text.contains(html::ELEMENT) || !mail::find_codes(&source.text).is_empty())
}
