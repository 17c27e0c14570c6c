//! A university timetable maker that puts the teachers' wishes first.

mod model;
mod notice;
mod score;

pub use model::{Placement, Problem, Timetable};
pub use notice::{Errors, Lang, Notice, Place, WordedNotice};
pub use score::{Evaluation, Involved, TeacherSatisfaction, Violation, evaluate};
