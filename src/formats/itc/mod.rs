//! Track 3 of the Second International Timetabling Competition (ITC-2007): `.ctt`, `.ectt` and `.sol`.

mod instance;
mod rules;
mod sections;
mod solution;

pub(crate) use instance::READER as INSTANCE_READER;
pub(crate) use solution::{READER as SOLUTION_READER, WRITER as SOLUTION_WRITER};
