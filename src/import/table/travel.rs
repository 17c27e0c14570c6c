//! Tells a table of minutes between buildings from other sheets.

use std::collections::HashSet;

use super::fields::{Field, field_of, key};
use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::kinds::Kind;
use crate::import::words::names::fold;
use crate::import::words::values::walking_minutes;

const HEAD_ROWS: usize = 10;
/// A matrix is known by so many of its rows and columns.
const SAMPLE: usize = 200;

/// The position of the headings among the rows, and each column's field.
pub(crate) fn travel_columns(sheet: &Sheet) -> Option<(usize, Vec<Field>)> {
    (0..sheet.rows.len().min(HEAD_ROWS)).find_map(|position| {
        let (head, rows) = sheet.rows[position..].split_first()?;
        let rows = &rows[..rows.len().min(SAMPLE)];
        // Under another list's headings, a row of its items may look like a matrix's.
        let is_title =
            |row: &Row| row.filled().filter(|(_, cell)| !cell.is_merged).count() < head.filled().count().min(3);
        let as_matrix = || sheet.rows[..position].iter().all(is_title).then(|| as_matrix(head, rows))?;
        Some((position, as_pairs(head, rows).or_else(as_matrix)?))
    })
}

/// A row for each pair of buildings. A course list may have From and To too, over times or dates.
fn as_pairs(head: &Row, rows: &[Row]) -> Option<Vec<Field>> {
    let first = rows.first().filter(|_| head.filled().count() <= 6)?;
    let field = |text| field_of(Kind::Travel, &key(text)).map_or(Field::Ignored, |(field, _)| field);
    let fields: Vec<Field> = head.cells.iter().map(|cell| field(cell.text())).collect();
    let from = first.cell(fields.iter().position(|&field| field == Field::From)?);
    let heads_courses = |text| field_of(Kind::Courses, &key(text)).is_some_and(|(field, _)| field == Field::Name);
    let is_travel = fields.contains(&Field::To)
        && fields.contains(&Field::Minutes)
        && !from.is_date
        && !from.text().contains(':')
        && !head.filled().any(|(_, cell)| heads_courses(cell.text()));
    is_travel.then_some(fields)
}

/// The same buildings across and down, with minutes between. One half may be blank.
fn as_matrix(head: &Row, rows: &[Row]) -> Option<Vec<Field>> {
    let (edge, _) = rows.first().filter(|_| rows.len() > 1)?.filled().next()?;
    let across: Vec<_> = head.filled().filter(|(column, _)| *column > edge).take(SAMPLE).collect();
    let down: HashSet<String> = rows.iter().take(2 * across.len()).map(|row| fold(row.cell(edge).text())).collect();
    let is_down = |column: usize| down.contains(&fold(head.cell(column).text()));
    let shared = across.iter().filter(|(column, _)| is_down(*column)).count();
    if across.len() < 2 || 2 * shared < across.len().min(down.len()) || rows.len() > 2 * across.len() + HEAD_ROWS {
        return None;
    }
    let minutes = |column: usize| rows.iter().map(move |row| walking_minutes(row.cell(column)));
    let has_minutes = |column: usize| minutes(column).any(|read| matches!(read, Ok(Some(_))));
    let odd = across
        .iter()
        .filter(|(column, _)| is_down(*column))
        .flat_map(|&(column, _)| minutes(column))
        .filter(Result::is_err);
    // Numbers across and down may be a week's days and periods, where the diagonal is filled like the rest.
    let is_apart_from_itself = |row: &Row| {
        let own = across.iter().find(|(_, cell)| cell.text() == row.cell(edge).text());
        own.is_some_and(|&(column, _)| !matches!(walking_minutes(row.cell(column)), Ok(None | Some(0))))
    };
    let are_numbers = across.iter().all(|(_, cell)| fold(cell.text()).parse::<u32>().is_ok());
    if 3 * odd.count() > shared * rows.len()
        || !across.iter().any(|&(column, _)| is_down(column) && has_minutes(column))
        || are_numbers && rows.iter().any(is_apart_from_itself)
    {
        return None;
    }
    let field = |column: usize| match column {
        _ if column == edge => Field::From,
        _ if column > edge && !head.cell(column).text().is_empty() && (is_down(column) || has_minutes(column)) => {
            Field::MinutesTo
        }
        _ => Field::Ignored,
    };
    Some((0..head.cells.len()).map(field).collect())
}
