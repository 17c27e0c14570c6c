//! What people write in cells: names, days, periods, slots and terms.

pub(in crate::formats) mod names;
mod slots;
mod tokens;
mod week;

pub(in crate::formats) use slots::Span;
pub(in crate::formats) use week::{WeekWords, period_number, weekday_of};
