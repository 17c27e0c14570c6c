//! The files of FET, the free timetabler, in its official mode. `docs/fet.md` gives the mapping.

mod messages;
mod read;
mod xml;

pub(super) use read::READER;

/// The key in a course's `extra` that holds its activity tags, and what stands between them.
const TAGS: (&str, &str) = ("Activity tags", "; ");
/// The key in a room's `extra` that holds its building.
const BUILDING: &str = "Building";
/// The weight, in percent, of a constraint that must hold.
const HARD: f64 = 100.0;
