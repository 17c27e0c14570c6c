//! The problem as users state it, its validation and its limits.

mod buildings;
pub(crate) mod calendar;
mod course;
pub(crate) mod demands;
#[cfg(any(test, feature = "formats", feature = "wasm-workbench"))]
pub(crate) mod department;
mod enrolments;
#[cfg(feature = "formats")]
pub(crate) mod identity;
mod index;
mod indexed;
mod layout;
mod left_out;
mod length;
pub(crate) mod limits;
mod meeting_time;
pub(crate) mod messages;
mod nesting;
mod overlaps;
mod pattern;
mod placements;
mod problem;
pub(crate) mod read;
mod resolve;
mod resolve_course;
mod resolve_pattern;
mod resolver;
mod rule;
mod sectioning;
mod student;
mod timetable;
mod virtual_rooms;
mod week;

pub(crate) use crate::rules::{RuleKind, Subject, ValueUse};
#[allow(unused_imports, reason = "only the file formats build problems")]
pub(crate) use course::{Course, JointCourse, Part, Pin};
pub(crate) use enrolments::Enrolments;
pub(crate) use index::Index;
pub(crate) use indexed::{IndexedCourse, IndexedRule};
pub(crate) use layout::{Layout, laid_out};
pub use left_out::LeftOut;
pub(crate) use length::Length;
pub(crate) use meeting_time::{MeetingTime, first_to_last};
pub(crate) use overlaps::Overlap;
pub(crate) use pattern::{Pattern, TimeChoice};
pub use problem::Problem;
#[allow(unused_imports, reason = "only the file formats build problems")]
pub(crate) use problem::{About, Group, Room, Satisfaction, Slot, Teacher};
pub(crate) use rule::Rule;
pub(crate) use sectioning::{Enrolled, SectionSearch, Sectioning};
pub(crate) use student::{Student, Travel};
pub use timetable::{ClassList, Placement, Timetable};
#[allow(unused_imports, reason = "only the file formats keep these")]
pub(crate) use virtual_rooms::RealRooms;
pub(crate) use week::{Spot, Start, TermSet, WeekMask, bits};
