//! The search for a timetable, from the placement table up to the run that a caller steps.

pub(crate) mod construction;
pub(crate) mod ga;
#[cfg(any(not(target_arch = "wasm32"), feature = "wasm-solver"))]
pub(crate) mod islands;
pub(crate) mod search;
pub(crate) mod session;
pub(crate) mod table;
