//! A university timetable maker that puts the teachers' wishes first.

#[cfg(feature = "formats")]
mod formats;
mod model;
mod notice;
mod score;

#[cfg(feature = "formats")]
pub use formats::{InputFile, ReadOptions, Reading, WriteOptions, read_files, to_json_lines, write_file};
pub use model::{Placement, Problem, Timetable};
pub use notice::{Errors, Lang, Notice, Place, WordedNotice};
pub use score::{Evaluation, Involved, TeacherSatisfaction, Violation, evaluate};
