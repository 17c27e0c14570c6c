//! The paper's laboratory: repeat a run under one setting, and average the curves.
//!
//! The command and the page both come here, which is why they agree. It is no part of the documented API.

mod csv;
mod diversity;
mod estimate;
mod grid;
mod messages;
mod report;
mod run;
mod series;
mod setting;
mod study;
#[cfg(not(target_arch = "wasm32"))]
mod threads;
mod walk;

pub use self::report::Report;
pub use self::series::Summary;
pub use self::setting::Setting;
pub use self::study::Study;
pub use self::walk::Walk;
#[cfg(target_arch = "wasm32")]
pub(crate) use self::{run::Run, series::Series};

/// Of the experiment and report files.
const VERSION: u32 = 1;
