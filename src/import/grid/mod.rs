//! A timetable drawn as a grid becomes a list, so that all later steps serve both.

mod blocks;
mod cells;
mod classes;
mod labels;
mod lanes;
mod legend;
mod list;
pub(crate) mod messages;
mod page;
mod pieces;
mod titles;

use std::collections::{HashMap, HashSet};

use blocks::Block;
use cells::Slot;
use classes::{Class, classes};
use labels::{Day, Hour};
use list::GridMeeting;
use messages::*;
use page::{At, Page};
use pieces::Kind;

use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::words::names::fold;
use crate::notice::{Message, Notice, Place};

/// Titles stand at most this many rows above their grid.
const TITLE_ROWS: usize = 6;
/// In all the grids of a sheet, with the blank ones.
const MOST_CELLS: usize = 500_000;
const MOST_PIECES: usize = 500_000;
const EXAMPLES: usize = 3;

type GroupKey = (String, Vec<String>, Vec<String>);
type When = (Option<Day>, Option<Hour>);

/// Reads the grids of several sheets, and keeps apart groups that have one name on two of them.
#[derive(Default)]
pub(crate) struct Grids {
    /// For each file, group and term, the first grid that has it and that grid's slots.
    groups: HashMap<GroupKey, (usize, HashSet<When>)>,
    count: usize,
    /// The files whose reading has been shown by an example.
    shown: HashSet<String>,
}

/// A grid's classes, and what to tell of its reading.
pub(crate) struct Listed {
    pub sheet: Sheet,
    pub warnings: Vec<Notice>,
}

impl Grids {
    /// Nothing if the sheet is no grid.
    pub fn as_list(&mut self, sheet: &Sheet) -> Option<Result<Listed, Notice>> {
        let page = Page::new(sheet);
        let found = blocks::find(&page);
        match found.blocks.first() {
            Some(first) => match self.read(&page, &found.blocks) {
                Err(_) if found.follows_headings => None,
                read => Some(read.map_err(|why| refusal(&page, (first.rows.start, first.columns.start), why))),
            },
            None => found.unreadable.map(|(at, why)| Err(refusal(&page, at, why))),
        }
    }

    fn read(&mut self, page: &Page, blocks: &[Block]) -> Result<Listed, &'static Message> {
        if blocks
            .iter()
            .map(|block| block.rows.len() * (block.columns.len() + block.heading_columns.len()))
            .sum::<usize>()
            > MOST_CELLS
            || covered_bytes(page, blocks) > 20 * MOST_PIECES
        {
            return Err(TOO_LARGE);
        }
        let (mut inside, mut under) = (Vec::new(), Vec::<Vec<At>>::new());
        let titles: Vec<_> = blocks.iter().map(|block| titles_of(page, block, blocks)).collect();
        let read = |block: &Block| {
            let next = blocks.iter().zip(&titles).find(|(next, _)| next.rows.start >= block.rows.end);
            let end = next.map_or(page.height(), |(next, titles)| {
                titles.iter().map(|title| title.0).min().unwrap_or(next.heading_rows.start)
            });
            let (mut slots, mut rest) = (cells::slots(page, block, &mut inside), Vec::new());
            slots.extend(cells::unslotted(page, block.rows.end..end, own_columns(block, blocks), &mut rest));
            under.push(rest);
            slots
        };
        let slots: Vec<Vec<Slot>> = blocks.iter().map(read).collect();
        if slots.iter().flatten().map(|slot| slot.pieces.len()).sum::<usize>() > MOST_PIECES {
            return Err(TOO_LARGE);
        }
        let firsts = slots.iter().flatten().filter_map(|slot| slot.pieces.first());
        let names = firsts
            .filter(|piece| matches!(piece.kind, Kind::Words | Kind::Form))
            .map(|piece| fold(&piece.text))
            .collect();
        let mut meetings = Vec::new();
        for (((slots, titles), under), block) in slots.iter().zip(&titles).zip(&mut under).zip(blocks) {
            // A day or a period under the grid shows that its end was not found.
            let is_label =
                |text| labels::day(text).is_some() || labels::hour(text).is_some() && text.contains([':', '限']);
            let goes_on = |pair: &[At]| {
                pair[0].0 == pair[1].0 && block.heading_columns.contains(&pair[0].1) && is_label(page.text(pair[0]))
            };
            if under.windows(2).any(goes_on) {
                return Err(STRAY_CELLS);
            }
            let titles: Vec<&str> = titles.iter().map(|title| title.1).collect();
            let mut own = meetings_of(page, slots, &titles, blocks.len() > 1, &names, &mut inside);
            let mut key = legend::entries(page, under);
            own.iter_mut().for_each(|meeting| legend::complete(&mut meeting.class, &mut key));
            let used: HashSet<At> = legend::used_cells(&key).collect();
            under.retain(|at| !used.contains(at));
            self.keep_groups_apart(page.sheet, &mut own);
            meetings.append(&mut own);
        }
        if !meetings.iter().any(|meeting| meeting.hour.is_some() && meeting.class.name.contains(char::is_alphabetic)) {
            return Err(NO_CLASSES);
        }
        if 4 * inside.len() > meetings.len().max(4) {
            return Err(STRAY_CELLS);
        }
        let meetings = list::joined(meetings);
        let mut warnings = Vec::new();
        if self.shown.insert(page.sheet.file.clone()) {
            warnings.extend(example(page, &meetings));
        }
        inside.extend(under.into_iter().flatten());
        if let Some(&first) = inside.first() {
            let texts =
                inside.iter().take(EXAMPLES).map(|&at| page.text(at).split_whitespace().collect::<Vec<_>>().join(" "));
            warnings.push(
                Notice::new(CELLS_PASSED_OVER)
                    .with("count", inside.len())
                    .with_list("texts", texts)
                    .at(place(page, first)),
            );
        }
        Ok(Listed { sheet: list::list(page, &meetings), warnings })
    }

    /// Two grids that fill the same slots for "1年" are of two departments' first years.
    fn keep_groups_apart(&mut self, sheet: &Sheet, meetings: &mut [GridMeeting]) {
        self.count += 1;
        let key = |class: &Class| (sheet.file.clone(), class.groups.clone(), class.terms.clone());
        let mut taken = HashSet::new();
        for meeting in meetings.iter().filter(|meeting| !meeting.class.groups.is_empty() && meeting.hour.is_some()) {
            let (grid, slots) = self.groups.entry(key(&meeting.class)).or_insert_with(|| (self.count, HashSet::new()));
            if *grid == self.count {
                slots.insert((meeting.day, meeting.hour));
            } else if slots.contains(&(meeting.day, meeting.hour)) {
                taken.insert(meeting.class.groups.clone());
            }
        }
        for meeting in meetings.iter_mut().filter(|meeting| taken.contains(&meeting.class.groups)) {
            for group in &mut meeting.class.groups {
                let name = sheet.name.as_deref().map(str::trim).filter(|name| !group.contains(name));
                *group = format!("{group} ({})", name.map_or(self.count.to_string(), str::to_owned));
            }
        }
    }
}

/// The text in the grids, counting a merged cell wherever it lies.
fn covered_bytes(page: &Page, blocks: &[Block]) -> usize {
    let row = |block: &Block, row| block.columns.clone().map(|column| page.text((row, column)).len()).sum::<usize>();
    blocks.iter().flat_map(|block| block.rows.clone().map(move |nth| row(block, nth))).sum()
}

fn meetings_of(
    page: &Page,
    slots: &[Slot],
    titles: &[&str],
    is_one_of_several: bool,
    names: &HashSet<String>,
    strays: &mut Vec<At>,
) -> Vec<GridMeeting> {
    let read: Vec<Vec<Class>> = slots.iter().map(|slot| classes(&slot.pieces, names)).collect();
    // A grid with many classes at once, or with columns of groups, is a whole department's.
    let is_one_group = 4 * read.iter().filter(|classes| classes.len() > 1).count() <= read.len()
        && slots.iter().all(|slot| slot.labels.is_empty());
    let of_grid = titles::owner(titles, page.sheet.name.as_deref(), is_one_group, is_one_of_several);
    let mut meetings = Vec::new();
    for (slot, classes) in slots.iter().zip(read) {
        let owner = slot.owner(&of_grid);
        for mut class in classes {
            if class.name.is_empty() {
                strays.push(slot.at);
                continue;
            }
            if !owner.groups.is_empty() && slot.hour.is_some() {
                class.notes.append(&mut class.groups);
            }
            // 隔週 and 前半 are of the grid's own term.
            if let ([own], [outer]) = (&mut class.terms[..], &owner.terms[..])
                && ["隔週", "奇数", "偶数", "前半", "後半", "odd", "even", "alternate"]
                    .iter()
                    .any(|word| fold(own).starts_with(word))
            {
                *own = format!("{outer} {own}");
            }
            let lists = [&mut class.teachers, &mut class.rooms, &mut class.groups, &mut class.terms];
            for (own, given) in lists.into_iter().zip([&owner.teachers, &owner.rooms, &owner.groups, &owner.terms]) {
                if own.is_empty() {
                    own.clone_from(given);
                }
            }
            let stated = class.time.take().filter(|time| matches!(time, Hour::Clock(_, Some(_))));
            let hour = slot
                .hour
                .filter(|_| slot.day != Some(Day::Intensive))
                .map(|hour| stated.filter(|_| hour.is_clock()).unwrap_or(hour));
            meetings.push(GridMeeting { at: slot.at, class, day: slot.day, hour });
        }
    }
    meetings
}

/// A grid's columns, out to the sheet's edges where no other stands beside it.
fn own_columns(block: &Block, blocks: &[Block]) -> std::ops::Range<usize> {
    let beside = || blocks.iter().filter(|other| other.heading_rows.end == block.heading_rows.end);
    let left = beside().map(|other| other.columns.end).filter(|&end| end <= block.columns.start).max();
    let has_right = beside().any(|other| other.columns.start > block.columns.start);
    left.unwrap_or(0)..if has_right { block.columns.end } else { usize::MAX }
}

/// The cells above a grid with their rows, the nearest first. Under another grid, only the last row is a title.
fn titles_of<'a>(page: &Page<'a>, block: &Block, blocks: &[Block]) -> Vec<(usize, &'a str)> {
    let top = block.heading_rows.start;
    let floor = blocks.iter().map(|other| other.rows.end).filter(|&end| end <= top).max();
    let rows =
        (top.saturating_sub(TITLE_ROWS).max(floor.unwrap_or(0))..top).rev().filter(|&row| page.row(row).is_some());
    let cells = |row| {
        let own = page.filled(row, own_columns(block, blocks));
        let cells = if own.is_empty() { page.filled(row, 0..usize::MAX) } else { own };
        cells.into_iter().take(TITLE_ROWS).map(move |cell| (row, cell.1))
    };
    let mut titles: Vec<_> = rows.take(if floor.is_some() { 1 } else { TITLE_ROWS }).flat_map(cells).collect();
    let corner = page.text((top, block.heading_columns.start));
    if pieces::is_group(corner) && labels::role(corner).is_none() && !corner.contains(['/', '\\'])
        || pieces::is_term(corner)
    {
        titles.insert(0, (top, corner));
    }
    titles
}

fn example(page: &Page, meetings: &[GridMeeting]) -> Option<Notice> {
    let details = |meeting: &&GridMeeting| {
        usize::from(meeting.class.teachers.is_empty()) + usize::from(meeting.class.rooms.is_empty())
    };
    let GridMeeting { at, class, .. } = meetings.iter().min_by_key(details)?;
    let notice = Notice::new(READ_AS_GRID).with("name", &class.name).with_list("teachers", &class.teachers);
    Some(notice.with_list("room", &class.rooms).at(place(page, *at)))
}

fn place(page: &Page, (row, column): At) -> Place {
    page.sheet.cell_place(&Row { number: row + 1, cells: Vec::new() }, column)
}

fn refusal(page: &Page, at: At, why: &'static Message) -> Notice {
    Notice::new(UNREADABLE_GRID).with_phrase("why", Notice::new(why)).at(place(page, at))
}
