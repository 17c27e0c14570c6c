//! What people write in cells: names, days, periods, slots and terms.

pub(super) mod lists;
pub(super) mod literal;
mod loose;
pub(crate) mod names;
mod slots;
pub(crate) mod terms;
mod tokens;
pub(super) mod values;
mod week;

pub(crate) use slots::Span;
pub(super) use slots::looks_like_date;
pub(crate) use week::{WeekWords, period_number, weekday_of};
