//! Cells as the page's tables show and take them: one column at a time, in the words that sheets use.

mod clipboard;
mod column;
mod names;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use clipboard::{join_cells, split_cells};
pub(crate) use column::{Column, Typed, read_column};
pub(crate) use write::write_column;
#[cfg(all(test, feature = "cli"))]
pub(crate) use {clipboard::Block, column::ColumnReading};
