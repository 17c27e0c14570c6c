//! The problem as users state it, its validation and its limits.

pub(crate) mod calendar;
mod course;
pub(crate) mod demands;
pub(crate) mod department;
#[cfg(feature = "formats")]
pub(crate) mod identity;
mod index;
mod layout;
mod left_out;
mod length;
pub(crate) mod limits;
pub(crate) mod messages;
mod nesting;
mod overlaps;
mod placements;
mod problem;
pub(crate) mod read;
mod resolve;
mod resolve_course;
mod resolver;
mod rule;
mod timetable;
mod week;

pub(crate) use crate::rules::{RuleKind, Subject, ValueUse};
#[allow(unused_imports, reason = "only the file formats build problems")]
pub(crate) use course::{Course, JointCourse, Part, Pin};
pub(crate) use index::{Index, IndexedCourse, IndexedRule};
pub(crate) use layout::{Layout, laid_out};
pub use left_out::LeftOut;
pub(crate) use length::Length;
pub(crate) use overlaps::Overlap;
pub use problem::Problem;
#[allow(unused_imports, reason = "only the file formats build problems")]
pub(crate) use problem::{About, Group, Room, Satisfaction, Slot, Teacher};
pub(crate) use rule::Rule;
pub use timetable::{Placement, Timetable};
pub(crate) use week::{Spot, Start, TermSet, WeekMask, bits};
