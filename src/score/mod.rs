//! What a timetable is worth, and which rules it breaks, counted plainly from scratch.

mod always_hard;
#[cfg(any(test, feature = "wasm-workbench"))]
mod difference;
mod evaluate;
mod messages;
#[cfg(any(test, feature = "formats", feature = "wasm-workbench"))]
mod misplaced;
mod preferred;
mod satisfaction;
mod schedules;
mod stated_rules;
mod students;
mod violation;
mod wish_count;

#[cfg(any(test, feature = "wasm-workbench"))]
pub(crate) use difference::{Difference, TeacherChange};
pub use evaluate::{Evaluation, TeacherSatisfaction, evaluate};
#[cfg(any(test, feature = "formats", feature = "wasm-workbench"))]
pub(crate) use misplaced::misplaced;
pub(crate) use preferred::room_penalties;
#[cfg(feature = "wasm-workbench")]
pub(crate) use satisfaction::counted_wishes;
pub(crate) use satisfaction::{Preference, teaching_loads};
pub use violation::{Involved, Violation};
pub use wish_count::WishCount;
