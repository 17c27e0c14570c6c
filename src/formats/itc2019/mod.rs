//! The Fourth International Timetabling Competition (ITC-2019): an instance in, and a solution out.

mod distributions;
mod instance;
mod messages;
mod solution;
mod tags;

pub(crate) use instance::READER;
pub(crate) use solution::WRITER;

/// The competition counts time in slots of five minutes.
const SLOT_MINUTES: u32 = 5;
