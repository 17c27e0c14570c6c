//! The workbench module: what only the page asks for.

mod adjust;
mod lab;
mod moves;
mod students;
