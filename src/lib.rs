//! A university timetable maker that puts the teachers' wishes first.
//!
//! A [`Problem`] states the week, the people and the courses. A [`Session`] searches for a timetable a few offspring at
//! a time, and [`evaluate`] scores any timetable and lists what it breaks.
//!
//! ```
//! use komawari::{Options, Problem, Session, Status};
//!
//! let problem = Problem::from_json(
//!     r#"{
//!         "version": 1, "days": ["Mon", "Tue"], "periods": ["1", "2"],
//!         "teachers": [{ "id": "A" }],
//!         "courses": [{ "id": "Algebra", "teachers": ["A"], "wishes": [[1, 0]] }]
//!     }"#,
//! )?;
//! let mut options = Options::default();
//! options.offspring = Some(100);
//! let mut session = Session::new(&problem, &options)?;
//! while !session.step(10).done {}
//!
//! let best = session.best();
//! assert_eq!(best.status, Status::Solved);
//! assert_eq!((best.placements[0].day, best.placements[0].period), (1, 0));
//! # Ok::<(), komawari::Errors>(())
//! ```
//!
//! Outside wasm, `solve` runs a whole search on several threads. The feature `formats` adds `read_files` and
//! `write_file`, for spreadsheets, FET, ITC-2007 and published timetables. The default feature `cli` adds the command.

#[cfg(any(test, feature = "wasm-workbench"))]
mod adjust;
mod clock;
#[cfg(any(feature = "experiment", feature = "formats"))]
mod csv_file;
#[cfg(feature = "experiment")]
#[doc(hidden)]
pub mod experiment;
mod explain;
#[cfg(feature = "formats")]
mod files;
#[cfg(feature = "formats")]
mod formats;
#[cfg(any(test, feature = "formats", feature = "wasm-workbench"))]
mod freeze;
#[cfg(feature = "formats")]
mod import;
#[cfg(feature = "formats")]
mod join;
mod model;
mod moves;
#[cfg(feature = "formats")]
mod next_year;
mod notice;
#[cfg(feature = "formats")]
mod publish;
mod random;
mod rules;
mod score;
mod solver;
mod sort;
#[cfg(test)]
mod testing;
#[cfg(all(test, feature = "cli"))]
mod typescript;
#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
mod wasm;
#[cfg(feature = "formats")]
mod wishes;

pub use explain::Reason;
#[cfg(feature = "formats")]
pub use files::{Reading, read_files, write_file, write_template, write_warnings};
#[cfg(feature = "formats")]
pub use formats::{InputFile, Paper, WriteOptions, to_json_lines};
#[cfg(feature = "formats")]
pub use import::ReadOptions;
pub use model::{ClassList, LeftOut, Placement, Problem, Timetable};
#[doc(hidden)]
pub use moves::Moves;
pub use notice::{Errors, Lang, Notice, Place, WordedNotice};
pub use score::{Evaluation, Involved, TeacherSatisfaction, Violation, WishCount, evaluate};
pub use solver::ga::Parameters;
#[cfg(not(target_arch = "wasm32"))]
pub use solver::islands::solve;
pub use solver::session::{Options, Progress, Session, Solution, Status, Strategy, Unplaced};
