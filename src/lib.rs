//! A university timetable maker that puts the teachers' wishes first.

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
mod formats;
mod ga;
#[cfg(any(not(target_arch = "wasm32"), feature = "wasm-solver"))]
mod islands;
mod model;
mod moves;
mod notice;
mod random;
mod score;
mod search;
mod session;
mod sort;
mod table;
#[cfg(test)]
mod testing;
#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
mod wasm;

pub use explain::Reason;
#[cfg(feature = "formats")]
pub use formats::{
    InputFile, ReadOptions, Reading, WriteOptions, read_files, to_json_lines, write_file, write_template,
    write_warnings,
};
pub use ga::Parameters;
#[cfg(not(target_arch = "wasm32"))]
pub use islands::solve;
pub use model::{LeftOut, Placement, Problem, Timetable};
#[doc(hidden)]
pub use moves::Moves;
pub use notice::{Errors, Lang, Notice, Place, WordedNotice};
pub use score::{Evaluation, Involved, TeacherSatisfaction, Violation, evaluate};
pub use session::{Options, Progress, Session, Solution, Status, Strategy, Unplaced};
