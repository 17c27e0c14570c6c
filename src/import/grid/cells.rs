//! Reads the cells of one grid, and the courses without a slot that are listed under it.

use std::collections::HashSet;
use std::ops::Range;

use super::blocks::Block;
use super::classes::Class;
use super::labels::{self, Day, Hour, Role, is_break};
use super::lanes::{Lane, Strip, lanes};
use super::page::{At, Page};
use super::pieces::{Kind, MARKS, Piece, pieces};
use super::titles::narrow;
use crate::import::table::DITTO;
use crate::import::words::lists::{Style, items};
use crate::import::words::names::{fold, is_nobody, is_one_of};
use crate::import::words::people::looks_like_person;
use crate::import::words::values::is_intensive;
use crate::sort::Order;

/// The cells at one day and hour, for one group.
pub(super) struct Slot {
    pub at: At,
    pub day: Option<Day>,
    pub hour: Option<Hour>,
    /// The labels of its row and column.
    pub labels: Vec<(Option<Role>, String)>,
    pub pieces: Vec<Piece>,
}

impl Slot {
    /// What the titles and the labels say of its classes.
    pub fn owner(&self, of_grid: &Class) -> Class {
        let mut owner = of_grid.clone();
        self.labels.iter().for_each(|(heading, label)| narrow(&mut owner, *heading, label));
        owner
    }
}

/// Neighbouring lanes with the same labels, and the position of the first.
fn runs(lanes: &[Lane], mut first: usize) -> Vec<(Range<usize>, &[Lane])> {
    let place = |run: &[Lane]| {
        first += run.len();
        first - run.len()..first
    };
    let runs: Vec<&[Lane]> = lanes.chunk_by(Lane::is_with).collect();
    runs.iter().copied().map(place).zip(runs.iter().copied()).collect()
}

/// The filled slots. Cells at no day and hour go to `strays`.
pub(super) fn slots(page: &Page, block: &Block, strays: &mut Vec<At>) -> Vec<Slot> {
    let Block { heading_rows, heading_columns, rows, columns } = block;
    let has_hours_across = !has_hours_down(page, block);
    let along = |row| {
        let corner = heading_columns
            .clone()
            .rev()
            .find_map(|column| Some((row, column)).filter(|&at| !page.text(at).is_empty()));
        // A corner cell that stands beside the days heads the column under it.
        let heading = corner.filter(|_| row != heading_rows.start).and_then(|at| labels::role(page.text(at)));
        let heading = heading.filter(|role| matches!(role, Role::Year | Role::Groups | Role::Terms));
        Strip::new(page, heading.filter(|_| !has_hours_across), columns.clone().map(move |column| (row, column)))
    };
    let across = lanes(&heading_rows.clone().map(along).collect::<Vec<_>>(), columns.len(), has_hours_across);
    let beside = |column| {
        let heading = heading_rows.clone().rev().find_map(|row| labels::role(page.text((row, column))));
        Strip::new(page, heading, rows.clone().map(move |row| (row, column)))
    };
    let needs_hours = across.iter().all(|lane| lane.hour.is_none());
    let down = lanes(&heading_columns.clone().map(beside).collect::<Vec<_>>(), rows.len(), needs_hours);
    let (row_runs, column_runs) = (runs(&down, rows.start), runs(&across, columns.start));
    let by_rows = across.iter().any(|lane| lane.role.is_some())
        || down.iter().all(|lane| lane.role.is_none()) && has_parts_side_by_side(page, rows, &column_runs);
    let mut slots = Vec::<Slot>::new();
    for (rows, row_lanes) in &row_runs {
        for (columns, column_lanes) in &column_runs {
            let mut cells: Vec<At> =
                rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column))).collect();
            if !by_rows {
                cells.order_by_key(|&(row, column)| (column, row));
            }
            let mut seen = HashSet::new();
            cells.retain(|&at| says_something(page.text(at)) && seen.insert(page.origin(at)));
            let Some(&first) = cells.first() else { continue };
            let (row, column) = (&row_lanes[0], &column_lanes[0]);
            let (day, hour) = (row.day.or(column.day), row.hour.or(column.hour));
            if day.is_none() || hour.is_none() && day != Some(Day::Intensive) {
                strays.extend(cells.iter().filter(|&&at| page.origin(at) == at));
                continue;
            }
            let role = |at: At| row_lanes[at.0 - rows.start].role.or(column_lanes[at.1 - columns.start].role);
            let labels: Vec<_> = column.names.iter().chain(&row.names).cloned().collect();
            let before =
                || slots.iter().rev().take(2 * across.len()).find(|slot| slot.day == day && slot.labels == labels);
            let pieces = match before().filter(|_| is_ditto(page.text(first))) {
                Some(before) => before.pieces.clone(),
                None => stacked(cells.iter().map(|&at| (role(at), page.text(at))).collect()),
            };
            slots.push(Slot { at: page.origin(first), day, hour, labels, pieces });
        }
    }
    slots
}

/// Years that are only numbered, under the days, are then no periods.
fn has_hours_down(page: &Page, block: &Block) -> bool {
    let is_named = |column| block.heading_rows.clone().any(|row| labels::role(page.text((row, column))).is_some());
    let hours = |column| block.rows.clone().filter(|&row| labels::hour(page.text((row, column))).is_some()).count();
    let has_days_down = block
        .heading_columns
        .clone()
        .any(|column| block.rows.clone().any(|row| labels::day(page.text((row, column))).is_some()));
    let has_days_across =
        block.heading_rows.clone().any(|row| labels::day(page.text((row, block.columns.start))).is_some());
    let is_timed_across =
        block.heading_rows.clone().any(|row| labels::hour(page.text((row, block.columns.start))).is_some());
    (has_days_across || !has_days_down || !is_timed_across)
        && block.heading_columns.clone().any(|column| !is_named(column) && hours(column) > 1)
}

fn is_ditto(text: &str) -> bool {
    is_one_of(text, DITTO) || is_one_of(text, "↓ → ⇒ ⇓ \" -do-")
}

fn says_something(text: &str) -> bool {
    let is_free = || {
        text.len() < 20 && (is_nobody(text) && !text.contains('未') || is_one_of(&fold(text), "free 空き 空 休 x 〇"))
    };
    // LUNCH may be spelled down a column, a letter to a row.
    let is_letter = text.len() == 1 && !text.contains(char::is_numeric);
    is_ditto(text)
        || text.contains(char::is_alphanumeric) && !is_letter && !is_break(text) && !is_free()
        || text.starts_with(['●', '◎'])
}

/// Whether a day's columns hold the parts of one class, rather than a class each.
fn has_parts_side_by_side(page: &Page, rows: &Range<usize>, column_runs: &[(Range<usize>, &[Lane])]) -> bool {
    let (mut unlike, mut alike) = (0, 0);
    for row in rows.clone().take(100) {
        for (columns, _) in column_runs.iter().filter(|run| run.0.len() > 1) {
            let cells = page.filled(row, columns.clone());
            let look = |text: &str| {
                let first = pieces(text).into_iter().next();
                first.map(|piece| (piece.kind, !text.is_ascii() && looks_like_person(&piece.text)))
            };
            let is_whole = |cell: &(usize, &str)| cell.1.contains('\n');
            match cells.len() {
                0 | 1 => {}
                _ if cells.iter().all(is_whole) || cells.windows(2).all(|pair| look(pair[0].1) == look(pair[1].1)) => {
                    alike += 1
                }
                _ => unlike += 1,
            }
        }
    }
    unlike > alike
}

/// The pieces of several cells. Where headings tell their roles, names and details on matching lines go together.
fn stacked(cells: Vec<(Option<Role>, &str)>) -> Vec<Piece> {
    let mut found = Vec::new();
    let mut roles = Vec::new();
    let starts: Vec<usize> = (0..cells.len())
        .filter(|&nth| {
            let is_repeat =
                nth == 0 || cells[nth].0.is_none() || cells[nth].0 != Some(Role::Note) && roles.contains(&cells[nth].0);
            roles.truncate(if is_repeat { 0 } else { roles.len() });
            roles.push(cells[nth].0);
            is_repeat
        })
        .chain([cells.len()])
        .collect();
    for record in starts.windows(2).map(|pair| &cells[pair[0]..pair[1]]) {
        let lines = |text: &'_ str| {
            text.lines().map(str::trim).filter(|line| !line.is_empty()).map(str::to_owned).collect::<Vec<_>>()
        };
        let count = |wanted| record.iter().find(|cell| cell.0 == Some(wanted)).map_or(0, |cell| lines(cell.1).len());
        let is_several =
            count(Role::Name) > 1 && [Role::Teachers, Role::Room, Role::Code].map(count).contains(&count(Role::Name));
        let mut record = record.to_vec();
        record.order_by_key(|cell| cell.0 != Some(Role::Name));
        for nth in 0..if is_several { count(Role::Name) } else { 1 } {
            for &(role, text) in &record {
                let Some(role) = role else {
                    let mut own = pieces(text);
                    own.iter_mut()
                        .take(1)
                        .for_each(|piece| piece.is_parted = text.contains('\n') && piece.kind == Kind::Words);
                    found.append(&mut own);
                    continue;
                };
                let lines = lines(text);
                let joint = if role != Role::Name {
                    "; "
                } else if text.is_ascii() {
                    " "
                } else {
                    ""
                };
                let text = if is_several {
                    lines.get(nth).or(lines.last()).cloned().unwrap_or_default()
                } else {
                    lines.join(joint)
                };
                let mark = text.chars().next().filter(|c| role == Role::Name && MARKS.contains(c));
                let bare = if mark.is_some() { text.trim_start_matches(MARKS).trim() } else { &text };
                found.push(Piece { mark, ..Piece::new(Kind::Is(role), bare) });
            }
        }
    }
    found
}

/// The courses under a heading such as 集中講義 in these rows. Other cells go to `strays`, unless they are notes.
pub(super) fn unslotted(page: &Page, rows: Range<usize>, columns: Range<usize>, strays: &mut Vec<At>) -> Vec<Slot> {
    let (mut slots, mut heading, mut roles) = (Vec::new(), None, Vec::new());
    for row in rows {
        let mut cells = page.filled(row, columns.clone());
        let Some(&(column, first)) = cells.first().filter(|cell| !cell.1.starts_with(['※', '注'])) else {
            heading = heading.filter(|_| slots.is_empty() && cells.is_empty());
            continue;
        };
        let (label, listed) = first.split_once([':', '：']).unwrap_or((first, ""));
        let is_unscheduled = is_one_of(&fold(label), "曜日・時限未定 時間未定 未定 unscheduled timetobeannounced");
        if label.chars().count() < 30 && is_intensive(label) || is_unscheduled || fold(label) == "noweeklyslot" {
            heading = Some((!is_unscheduled).then_some(Day::Intensive));
            cells.remove(0);
            let mut add = |item: &str| {
                slots.push(Slot {
                    at: (row, column),
                    day: heading.flatten(),
                    hour: None,
                    labels: Vec::new(),
                    pieces: listed_course(item),
                })
            };
            items(listed, Style::Things, false, &|_| false).iter().for_each(|item| add(&item.text));
            heading = heading.filter(|_| listed.trim().is_empty());
        }
        if cells.len() > 1 && cells.iter().all(|cell| labels::role(cell.1).is_some()) {
            roles = cells.iter().map(|cell| (cell.0, labels::role(cell.1))).collect();
        } else if let Some((day, &(column, _))) = heading.zip(cells.first()) {
            let role = |column| roles.iter().find(|role| role.0 == column).and_then(|role| role.1);
            let pieces = stacked(cells.iter().map(|&(column, text)| (role(column), text)).collect());
            slots.push(Slot { at: (row, column), day, hour: None, labels: Vec::new(), pieces });
        } else {
            strays.extend(cells.iter().filter(|cell| !cell.1.starts_with(MARKS)).map(|cell| (row, cell.0)));
        }
    }
    slots
}

/// `Name（Teacher）`
fn listed_course(text: &str) -> Vec<Piece> {
    let mut found = pieces(text);
    let last = found.last_mut().filter(|piece| piece.bracketed.is_some() && piece.kind == Kind::Words);
    last.into_iter().for_each(|piece| piece.kind = Kind::Is(Role::Teachers));
    found
}
