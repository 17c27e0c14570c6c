//! Finds the enrolment lists and the tables of minutes among the sheets, before either can pass for another list.

use crate::formats::spreadsheet::Sheet;
use crate::import::kinds::Kind;
use crate::import::table::{EnrolmentHeadings, travel_columns};
use crate::import::words::courses::Known;
use crate::import::{ReadOptions, SheetChoice};

/// The row that would head a sheet if it were an enrolment list.
pub(super) fn enrolment_headings<'a>(sheet: &'a Sheet, choice: &SheetChoice) -> Option<EnrolmentHeadings<'a>> {
    match choice.kind {
        None if !sheet.hidden => EnrolmentHeadings::find(sheet),
        Some(Kind::Enrolments) => {
            let chosen = sheet.rows.iter().position(|row| Some(row.number) == choice.heading_row);
            let position = chosen.or_else(|| Some(EnrolmentHeadings::find(sheet)?.position)).unwrap_or(0);
            let mut headings = EnrolmentHeadings::at(sheet, position);
            headings.is_sure = true;
            Some(headings)
        }
        _ => None,
    }
}

/// The choice, with the kind and the columns if the sheet is one of the two. `known` is given if it may list students.
pub(super) fn recognised(
    sheet: &Sheet,
    choice: SheetChoice,
    known: Option<&Known>,
    options: &ReadOptions,
) -> SheetChoice {
    let enrolments = known.and_then(|known| {
        let headings = enrolment_headings(sheet, &choice)?;
        Some((Kind::Enrolments, (headings.position, headings.fields(known)?)))
    });
    let may_be_travel = choice.kind.map_or(!sheet.hidden, |kind| kind == Kind::Travel);
    match enrolments.or_else(|| Some((Kind::Travel, may_be_travel.then(|| travel_columns(sheet))??))) {
        Some((kind, columns)) => choice.completed(sheet, kind, columns, options),
        None => choice,
    }
}
