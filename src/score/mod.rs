//! What a timetable is worth, and which rules it breaks, counted plainly from scratch.

mod always_hard;
#[cfg(any(test, feature = "wasm-workbench"))]
mod difference;
mod evaluate;
mod layout;
pub(crate) mod messages;
pub(crate) mod rules;
mod satisfaction;
mod stated_rules;
mod violation;

#[cfg(any(test, feature = "wasm-workbench"))]
pub(crate) use difference::{Difference, TeacherChange};
pub use evaluate::{Evaluation, TeacherSatisfaction, evaluate};
pub(crate) use layout::Layout;
pub(crate) use satisfaction::{Preference, teaching_loads};
pub use violation::{Involved, Violation};
