//! What people write in cells: names, days, periods, slots and terms.

pub(super) mod lists;
pub(super) mod literal;
mod loose;
pub(in crate::formats) mod names;
mod slots;
pub(super) mod terms;
mod tokens;
pub(super) mod values;
mod week;

pub(in crate::formats) use slots::Span;
pub(super) use slots::looks_like_date;
pub(in crate::formats) use week::{WeekWords, period_number, weekday_of};
