//! Constraints of an imported file that no rule here can state. They stay with the problem, so that every result tells of them.

use serde::Serialize;

use super::problem::is_default;

/// Constraints of one kind that the problem's source had and the problem lacks.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LeftOut {
    /// The kind, as the source names it.
    pub kind: String,
    /// How many.
    pub count: u32,
    /// Whether the source says that they must hold.
    pub hard: bool,
    /// Whether the user has agreed to timetables that may break them.
    #[serde(skip_serializing_if = "is_default")]
    pub agreed: bool,
}

impl LeftOut {
    pub(crate) fn needs_consent(&self) -> bool {
        self.hard && !self.agreed
    }
}

impl std::fmt::Display for LeftOut {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} × {}", self.kind, self.count)
    }
}
