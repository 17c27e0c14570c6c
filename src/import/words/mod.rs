//! What people write in cells: names, days, periods, slots and terms.

pub(crate) mod clock;
mod clock_slots;
pub(crate) mod courses;
mod days;
pub(super) mod lists;
pub(super) mod literal;
pub(super) mod lookup;
mod loose;
pub(crate) mod names;
pub(super) mod people;
mod slots;
pub(super) mod stretches;
pub(crate) mod terms;
pub(super) mod times;
mod tokens;
pub(crate) mod values;
mod week;

pub(crate) use days::weekday_of;
pub(crate) use slots::Span;
pub(crate) use slots::looks_like_date;
pub(super) use slots::misread;
pub(crate) use week::{WeekWords, period_number};
