//! Finds the grids on a sheet: where their headings lie, and their cells.

use std::collections::HashSet;
use std::ops::Range;

use super::labels::{self, Day, Hour, Role, is_break, is_dash, is_half_day};
use super::messages::{BY_DATES, NO_PERIODS};
use super::page::{At, Page};
use super::pieces::{is_group, is_room};
use crate::import::names_several_fields;
use crate::import::words::clock::dates_in;
use crate::import::words::values::is_intensive;
use crate::notice::Message;

/// Titles and notes may fill this many rows above the first grid.
const HEAD_ROWS: usize = 60;
/// The most rows or columns of headings along one edge.
const HEADINGS: usize = 4;
/// The most rows that one period or day takes.
const TALLEST: usize = 40;
const MOST_BLOCKS: usize = 1_000;
/// A row with so many cells is no title. More such rows than these stand above no grid, with or without headings.
const WIDE: usize = 4;
const WIDE_ROWS: usize = 12;
const WIDE_ROWS_UNDER_HEADINGS: usize = 3;

pub(super) struct Block {
    pub heading_rows: Range<usize>,
    pub heading_columns: Range<usize>,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

#[derive(Default)]
pub(super) struct Found {
    pub blocks: Vec<Block>,
    /// The start of headings that are a grid's, but not of a week's days and periods.
    pub unreadable: Option<(At, &'static Message)>,
    /// Whether a list's headings stand above the first grid.
    pub follows_headings: bool,
}

pub(super) fn find(page: &Page) -> Found {
    let (mut found, mut is_list, mut floor, mut searched) = (Found::default(), false, 0, 0);
    let mut wide_rows = 0;
    for row in page.sheet.rows.iter().map(|row| row.number - 1) {
        if row < floor {
            continue;
        }
        searched += 1;
        if searched > HEAD_ROWS || found.blocks.len() >= MOST_BLOCKS {
            break;
        }
        if found.blocks.is_empty() {
            // Further down, one row's start and end over the next row's day would look like a grid's corner.
            if wide_rows > if is_list { WIDE_ROWS_UNDER_HEADINGS } else { WIDE_ROWS } {
                break;
            }
            found.follows_headings = is_list;
            wide_rows += usize::from(page.filled(row, 0..usize::MAX).len() >= WIDE);
        }
        let days = days_in(page, row);
        // No grid has so many headings before its days, but a list with a column for each weekday does.
        let leading = page.filled(row, 0..days.first().map_or(usize::MAX, |day| day.0));
        let has_headings = || days.len() > 3 || leading.iter().any(is_course_heading) && heads_list(page, row);
        if found.blocks.is_empty() && leading.len() > HEADINGS && has_headings() {
            break;
        }
        let mut blocks = across(page, row, floor, &days, is_list);
        if blocks.is_empty() {
            blocks = down(page, row, floor, &days, is_list);
        }
        let heads_courses =
            || page.filled(row, 0..usize::MAX).iter().filter(|cell| is_course_heading(cell)).count() == 1;
        is_list |= blocks.is_empty() && (heads_list(page, row) || !days.is_empty() && heads_courses());
        if blocks.is_empty() && !is_list && days.len() > 3 && is_week(page, row, &days) {
            found.unreadable.get_or_insert(((row, days[0].0), NO_PERIODS));
        } else if let Some(column) = hours_over_dates(page, row) {
            found.unreadable.get_or_insert(((row, column), BY_DATES));
        }
        if let Some(end) = blocks.iter().map(|block| block.rows.end).max() {
            (floor, searched) = (end, 0);
        }
        found.blocks.extend(blocks);
    }
    found
}

/// The first of several hours that head the columns of a diary, which has a row for each date.
fn hours_over_dates(page: &Page, row: usize) -> Option<usize> {
    let hour = |column| Some(page.text((row, column))).filter(|text| text.len() > 2).and_then(labels::hour);
    let first = (1..HEADINGS).find(|&column| hour(column).is_some())?;
    let hours: Vec<Hour> = (first..first + 3).map(hour).collect::<Option<_>>()?;
    let is_dated = |below| (0..first).any(|column| !dates_in(page.text((below, column))).is_empty());
    let is_list = page.filled(row, 0..first).iter().any(is_course_heading);
    (hours.is_sorted() && !is_list && (row + 1..row + 3).all(is_dated)).then_some(first)
}

fn days_in(page: &Page, row: usize) -> Vec<(usize, Day)> {
    let cells = page.filled(row, 0..usize::MAX).into_iter();
    cells.filter_map(|(column, text)| Some((column, labels::day(text)?))).collect()
}

/// A list names its courses' column once. A grid does so under each day or year.
fn heads_list(page: &Page, row: usize) -> bool {
    let names = page.filled(row, 0..usize::MAX).into_iter().filter(|cell| labels::role(cell.1) == Some(Role::Name));
    page.row(row).is_some_and(names_several_fields) && names.count() < 2
}

/// Whether these days follow each other, and are most of what their row holds from the first on.
fn is_week(page: &Page, row: usize, days: &[(usize, Day)]) -> bool {
    let rising = days.windows(2).filter(|pair| pair[0].1 < pair[1].1 && pair[1].1 != Day::Intensive).count();
    let falling = days.windows(2).filter(|pair| pair[0].1 > pair[1].1).count();
    let others = || page.filled(row, days[0].0..days[days.len() - 1].0 + 1).len() - days.len();
    // A list's row may have a day and a period for each of its few meetings.
    let has_period = |day: &(usize, Day)| labels::hour(page.text((row, day.0 + 1))).is_some();
    rising > falling && others() < days.len() && (days.len() > 3 || !days.iter().all(has_period))
}

/// The hours in a row, if there is little else.
fn hours_in(page: &Page, row: usize, columns: Range<usize>) -> Vec<(usize, Hour)> {
    let cells = page.filled(row, columns);
    let hours: Vec<_> = cells.iter().filter_map(|&(column, text)| Some((column, labels::hour(text)?))).collect();
    let others = cells.iter().filter(|cell| !is_break(cell.1)).count().saturating_sub(hours.len());
    let steps = || hours.windows(2).filter(|pair| pair[0].1.is_clock() == pair[1].1.is_clock());
    let rising = steps().filter(|pair| pair[0].1 < pair[1].1).count();
    if rising > 0 && 2 * rising >= steps().count() && 2 * others < hours.len() { hours } else { Vec::new() }
}

/// Grids whose days run along this row.
fn across(page: &Page, row: usize, floor: usize, days: &[(usize, Day)], is_list: bool) -> Vec<Block> {
    if days.len() < 2 || !is_week(page, row, days) || page.filled(row, 0..days[0].0).iter().any(is_course_heading) {
        return Vec::new();
    }
    let has_hours = |column| (row + 1..row + 8).any(|below| labels::hour(page.text((below, column))).is_some());
    // A second week with periods of its own is a second grid.
    let is_same_grid = |a: &(usize, Day), b: &(usize, Day)| {
        a.1 <= b.1
            || !(a.0 + 1..b.0).any(|column| page.origin((row, column)) != page.origin((row, a.0)) && has_hours(column))
    };
    let (mut blocks, mut left_edge) = (Vec::new(), 0);
    for week in days.chunk_by(is_same_grid).filter(|week| week.len() > 1) {
        let (first, last) = (week[0].0, week[week.len() - 1].0);
        let columns = first..end_of_last(page, row, week[week.len() - 2].0, last);
        let heading_columns = first.saturating_sub(HEADINGS).max(left_edge)..first;
        left_edge = columns.end;
        let below =
            (row + 1..row + HEADINGS + 1).find(|&below| !is_subheading(page, below, row, &heading_columns, &columns));
        let top = below.unwrap_or(row + HEADINGS + 1);
        let is_repeated = week.windows(2).any(|pair| pair[0].1 > pair[1].1);
        let has_row_above = row > floor && is_repeated && page.filled(row - 1, columns.clone()).len() > 1;
        let heading_rows = row - usize::from(has_row_above)..top;
        let has_slots =
            week.len() > 3 && week.iter().all(|day| labels::hour_of_slot(page.text((row, day.0))).is_some());
        let rows = if has_slots || (row + 1..top).any(|below| !hours_in(page, below, columns.clone()).is_empty()) {
            let is_entry = |&below: &usize| page.row(below).is_some() && !ends_grid(page, below, heading_columns.start);
            Some(top..top + (top..).take_while(is_entry).count()).filter(|_| !is_list)
        } else {
            let is_hour = |text: &str| labels::hour(text).is_some();
            let extents =
                heading_columns.clone().filter_map(|column| labelled_rows(page, (top, column), &columns, &is_hour));
            extents.max_by_key(|rows| rows.end).filter(|_| !is_list || week.len() > 3)
        };
        blocks.extend(rows.map(|rows| Block { heading_rows, heading_columns, rows, columns }));
    }
    blocks
}

fn is_course_heading(cell: &(usize, &str)) -> bool {
    matches!(labels::role(cell.1), Some(Role::Name | Role::Code))
}

/// Where the last heading of a row ends: with its merged range, or as wide as the one before.
fn end_of_last(page: &Page, row: usize, before: usize, last: usize) -> usize {
    let merged = (last..).take_while(|&column| page.origin((row, column)) == page.origin((row, last))).count();
    let is_before_merged = page.origin((row, before + 1)) == page.origin((row, before));
    let blank = (last + 1..last + last - before).take_while(|&column| page.text((row, column)).is_empty()).count();
    last + if merged > 1 || is_before_merged { merged } else { 1 + blank }
}

/// Whether a row under the days still heads their columns: with dates, periods, years or the parts of a class.
fn is_subheading(page: &Page, row: usize, days: usize, headings: &Range<usize>, columns: &Range<usize>) -> bool {
    let is_own = |cell: &&(usize, &str)| page.origin((row, cell.0)).0 == row;
    let cells = page.filled(row, columns.clone());
    let own: Vec<_> = cells.iter().filter(is_own).collect();
    if page.filled(row, headings.clone()).iter().filter(is_own).any(|cell| labels::hour(cell.1).is_some()) {
        return false;
    }
    let is_label = |&&(column, text): &&(usize, &str)| {
        let is_date = !text.contains(char::is_alphabetic) || page.cell((row, column)).is_some_and(|cell| cell.is_date);
        is_date || labels::day(text).is_some() || labels::role(text).is_some() || labels::hour(text).is_some()
    };
    let different = own.iter().map(|cell| cell.1).collect::<HashSet<_>>().len();
    let repeats = own.len() > page.filled(days, columns.clone()).len() && 2 * different <= own.len();
    own.iter().all(is_label) || repeats
}

/// Whether a row is a note, or starts something else.
fn ends_grid(page: &Page, row: usize, left: usize) -> bool {
    let cells = page.filled(row, left.saturating_sub(1)..left + 1);
    let is_note = |text: &str| text.starts_with(['※', '*', '注']) || is_intensive(text);
    let days = days_in(page, row);
    cells.first().is_some_and(|cell| is_note(cell.1)) || days.len() > 2 && is_week(page, row, &days)
}

/// The rows that a column's labels head, from a row down. Nothing unless there are several.
fn labelled_rows(
    page: &Page,
    (top, column): At,
    body: &Range<usize>,
    is_label: &dyn Fn(&str) -> bool,
) -> Option<Range<usize>> {
    let is_used = |&row: &usize| !page.text((row, column)).is_empty() || !page.filled(row, body.clone()).is_empty();
    let top = (top..top + TALLEST).find(is_used)?;
    let (mut starts, mut end) = (Vec::new(), top);
    for row in (top..page.height() + TALLEST).take_while(|&row| !ends_grid(page, row, column)) {
        let (text, origin) = (page.text((row, column)), page.origin((row, column)));
        if is_label(text) {
            starts.extend((origin.0 == row).then_some(row));
            end = row + 1;
        } else if !(text.is_empty() || is_break(text) || is_dash(text) || is_half_day(text)) || row > end + TALLEST {
            break;
        }
    }
    // A period's times may stand under its number.
    let is_time = |row: &usize| labels::hour(page.text((*row, column))).is_some_and(Hour::is_clock);
    if !starts.iter().all(is_time) {
        starts.retain(|row| !is_time(row));
    }
    let (&first, &last) = (starts.first()?, starts.last()?);
    // A label that is not merged heads as many rows as the others do, some of them above it if it is centred.
    let tallest = starts.windows(2).map(|pair| pair[1] - pair[0]).max().unwrap_or(1);
    let is_merged = starts.iter().any(|&row| page.origin((row + 1, column)).0 == row);
    let is_free = |&row: &usize| page.text((row, column)).is_empty() && !ends_grid(page, row, column);
    let below = (end..(last + tallest).saturating_sub(first - top)).take_while(is_free).count();
    let has_one_row = starts.windows(2).filter(|pair| pair[1] - pair[0] == 1).count() * 2 >= starts.len();
    let is_several = starts.len() > 1 || body.len() > 3;
    is_several.then_some(top..end + if is_merged || has_one_row { 0 } else { below })
}

/// Grids whose days run down from this row.
fn down(page: &Page, row: usize, floor: usize, days: &[(usize, Day)], is_list: bool) -> Vec<Block> {
    let firsts: Vec<usize> =
        days.iter().filter(|day| day.1 != Day::Intensive).map(|day| day.0).take(HEADINGS).collect();
    let edges = firsts.iter().skip(1).copied().chain([usize::MAX]);
    let block = |(&column, edge): (&usize, usize)| {
        periods_across(page, (row, column), floor, edge, is_list)
            .or_else(|| (!is_list).then(|| periods_down(page, (row, column), floor, edge))?)
    };
    firsts.iter().zip(edges).filter_map(block).collect()
}

fn is_weekday(text: &str) -> bool {
    matches!(labels::day(text), Some(Day::Weekday(_)))
}

fn periods_across(page: &Page, (row, column): At, floor: usize, edge: usize, is_list: bool) -> Option<Block> {
    let above = (row.saturating_sub(HEADINGS).max(floor)..row).filter(|&above| !is_weekday(page.text((above, column))));
    let headed: Vec<_> =
        above.map(|above| (above, hours_in(page, above, column + 1..edge))).filter(|it| it.1.len() > 1).collect();
    let (top, hours) = headed.first()?;
    let (first, last) = (hours[0].0, hours[hours.len() - 1].0);
    if is_list && hours.len() < 4 || page.filled(*top, 0..first).iter().any(is_course_heading) {
        return None;
    }
    let columns = first..end_of_last(page, *top, hours[hours.len() - 2].0, last);
    let is_roles =
        |row| page.filled(row, columns.clone()).iter().all(|cell| labels::role(cell.1).is_some() || is_dash(cell.1));
    let body = (headed[headed.len() - 1].0 + 1..row).find(|&below| !is_roles(below)).unwrap_or(row);
    let rows = labelled_rows(page, (body, column), &columns, &is_weekday)?;
    let heading_columns =
        column.saturating_sub(if edge == usize::MAX && column < HEADINGS { column } else { 0 })..first;
    Some(Block { heading_rows: *top..body, heading_columns, rows, columns })
}

/// Days and periods both run down, and each column is a group's or a room's.
fn periods_down(page: &Page, (row, column): At, floor: usize, edge: usize) -> Option<Block> {
    let is_hour = |text: &str| labels::hour(text).or_else(|| labels::hour_of_slot(text)).is_some();
    let has_hours = |column| (row..row + HEADINGS).any(|below| is_hour(page.text((below, column))));
    let hours = [column, column + 1].into_iter().find(|&column| has_hours(column))?;
    let has_times = (row..row + HEADINGS).any(|below| labels::clock(page.text((below, hours + 1))).is_some());
    // The first day may be centred on its periods.
    let is_headed =
        |&above: &usize| !is_hour(page.text((above, hours))) && !page.filled(above, hours + 1..edge).is_empty();
    let heading = (row.saturating_sub(TALLEST).max(floor)..row).rev().find(is_headed)?;
    let first = hours + 1 + usize::from(has_times);
    let names = page.filled(heading, first..edge);
    let last = names.last()?.0;
    let columns = first
        ..end_of_last(page, heading, names.iter().rev().nth(1).map_or(last.saturating_sub(1), |it| it.0), last)
            .min(edge);
    let rows = labelled_rows(page, (heading + 1, hours), &columns, &is_hour)?;
    let has_roles = names.iter().filter(|cell| is_course_heading(cell)).count() > 1;
    let are_groups = 2 * names.iter().filter(|cell| is_group(cell.1) || is_room(cell.1)).count() > names.len();
    let cells: Vec<_> = rows.clone().take(TALLEST).flat_map(|row| page.filled(row, columns.clone())).collect();
    let are_classes = 2 * cells.iter().filter(|cell| cell.1.contains('\n')).count() > cells.len();
    let has_corner = page.filled(heading, column..first).iter().any(|cell| labels::role(cell.1).is_none());
    let is_list = names.iter().any(|cell| labels::role(cell.1).is_some()) || heads_list(page, heading);
    let is_grid = has_roles
        || !is_list
            && (are_groups
                || are_classes
                || has_corner && page.origin((row + 1, column)).0 == row && has_gaps(page, &rows, &columns));
    let top =
        heading - usize::from(has_roles && heading > floor && page.filled(heading - 1, columns.clone()).len() > 1);
    let is_heading = !is_weekday(page.text((heading, column)));
    (is_grid && is_heading).then_some(Block {
        heading_rows: top..heading + 1,
        heading_columns: column..first,
        rows,
        columns,
    })
}

/// A list fills every row of its columns. In a grid some are free.
fn has_gaps(page: &Page, rows: &Range<usize>, columns: &Range<usize>) -> bool {
    columns.clone().all(|column| rows.clone().any(|row| page.text((row, column)).is_empty()))
}
