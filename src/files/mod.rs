//! `read_files` and `write_file`: they hand each file to the module that knows it, and put the results together.

mod class_lists;
mod differences;
mod draft;
mod lists;
mod read;
mod sheets;
mod students;
mod write;

use draft::Draft;
#[cfg(feature = "wasm-formats")]
pub(crate) use read::preview_files;
pub use read::{Reading, read_files, write_template};
pub use write::{write_file, write_warnings};
