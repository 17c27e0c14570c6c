//! The form does not state its grid's shape, but each row gives its wish twice, which usually leaves only one.

use super::Row;
use crate::formats::lines::at_line;
use crate::formats::messages::{OPEN_SHAPE, WISH_MISMATCH, WRONG_SHAPE};
use crate::formats::{Hints, refuse_if_any};
use crate::model::limits;
use crate::notice::{Errors, Notice};

/// The numbers of days and of periods. All rows are of one width.
pub(super) fn find(rows: &[Row], hints: &Hints) -> Result<(u32, u32), Errors> {
    let cells = rows.first().map_or(0, |row| row.marks.len() as u32);
    let allows = |setting: Option<u32>, count| setting.is_none_or(|set| set == count);
    let shapes: Vec<_> = (1..=cells)
        .filter(|&days| cells.is_multiple_of(days))
        .map(|days| (days, cells / days))
        .filter(|&(days, periods)| allows(hints.days, days) && allows(hints.periods, periods))
        .collect();
    let misfits = |(days, periods)| rows.iter().filter(move |row| !row.fits(days, periods));
    let Some(&nearest) = shapes.iter().min_by_key(|&&shape| misfits(shape).count()) else {
        return Err(Notice::new(WRONG_SHAPE).with("cells", cells).into());
    };
    let mismatch = |row: &Row| {
        let notice = Notice::new(WISH_MISMATCH).with("period", row.period).with("day", row.day);
        at_line(notice.with("days", nearest.0).with("periods", nearest.1), row.line)
    };
    refuse_if_any(misfits(nearest).take(limits::NOTICES).map(mismatch).collect())?;
    let fitting: Vec<_> = shapes.into_iter().filter(|&shape| misfits(shape).next().is_none()).collect();
    if fitting.len() > 1 {
        let choices = fitting.iter().map(|(days, periods)| format!("{days}×{periods}"));
        return Err(Notice::new(OPEN_SHAPE).with_list("shapes", choices).into());
    }
    Ok(nearest)
}
