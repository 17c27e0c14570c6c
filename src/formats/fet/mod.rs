//! The files of FET, the free timetabler, in its official mode. `docs/fet.md` gives the mapping.

mod long_names;
mod messages;
mod read;
mod write;
mod xml;

pub(crate) use read::READER;
pub(crate) use write::{WRITER, omissions};

/// The key in a course's `extra` that holds its activity tags, and what stands between them.
const TAGS: (&str, &str) = ("Activity tags", "; ");
/// The key in a room's `extra` that holds its building.
const BUILDING: &str = "Building";
/// The seats of a room for which the user has given none.
const UNLIMITED_SEATS: u32 = 30_000;
/// The tags of the sets of students, from the largest.
const LEVELS: [&str; 3] = ["Year", "Group", "Subgroup"];
/// FET puts no more of the activities under one "min days" constraint on a day, whatever its weight.
const MOST_ON_A_DAY: u32 = 2;
/// The weight, in percent, of a constraint that must hold.
const HARD: f64 = 100.0;
/// The tags of a constraint's two or three activities.
const IN_TURN: [&str; 3] = ["First_Activity_Id", "Second_Activity_Id", "Third_Activity_Id"];
