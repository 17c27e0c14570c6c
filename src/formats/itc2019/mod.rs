//! The Fourth International Timetabling Competition (ITC-2019): instances and their solutions.

mod distributions;
mod instance;
mod messages;
mod solution;
mod tags;

pub(crate) use instance::READER;
pub(crate) use solution::{READER as SOLUTION_READER, WRITER};

/// The competition counts time in slots of five minutes.
const SLOT_MINUTES: u32 = 5;
