//! Gives each gathered sheet its kind, and reads them together.

use std::collections::{HashMap, HashSet};

use super::Draft;
use super::class_lists::are_class_lists;
use super::lists::read_lists;
use super::students::{enrolment_headings, recognised};
use crate::formats::messages::{NO_PROBLEM, UNKNOWN_FORMAT};
use crate::formats::published::{is_size_sheet, is_week_sheet};
use crate::formats::spreadsheet::Sheet;
use crate::import::ReadOptions;
use crate::import::grid::Grids;
use crate::import::grid::messages::{GRID_BESIDE_LIST, NOTES_BESIDE_GRID};
use crate::import::kinds::Kind;
use crate::import::lists::{find_timetables, is_settings, known_before, workbook_version};
use crate::import::messages::{HIDDEN_SHEET, SHEET_PASSED_OVER, UNKNOWN_SHEET};
use crate::import::preview::SheetPreview;
use crate::import::table::{Field, Table};
use crate::import::words::names::fold;
use crate::import::words::values::is_intensive;
use crate::import::workbook::further::FurtherList;
use crate::import::workbook::{NOTES, list_kind};
use crate::notice::{Errors, Notice};
use crate::sort::Order;
use crate::wishes::{is_wish_sheet, receive_sheet};

/// The sheets by kind, each with its position among them all.
#[derive(Default)]
struct Sorted {
    settings: Vec<(usize, Sheet)>,
    /// The patterns, students and travel times of our workbooks.
    further: Vec<(usize, Sheet)>,
    class_lists: Vec<(usize, Sheet)>,
    tables: Vec<Table>,
    table_positions: Vec<usize>,
    wishes: Vec<(usize, Sheet)>,
    skipped: Vec<(usize, Sheet)>,
    unknown: Vec<(usize, Sheet)>,
    /// By position, why an unknown sheet was not read, where more can be said than that it is unknown.
    refusals: HashMap<usize, Notice>,
}

pub(crate) fn read_gathered(draft: &mut Draft) {
    draft.preview.doubts = crate::import::doubts::Doubts::new(&draft.options.answers);
    let mut sorted = sort(draft);
    let options = draft.options;
    // Another department's list, or next year's, is a course list however many of its courses are known.
    let adds = sorted.settings.is_empty() && options.join != Some(true) && !options.next_year;
    let base = if adds { draft.problem_mut().map(|problem| &*problem) } else { None };
    let is_open =
        |nth: usize| options.sheets.get(sorted.table_positions[nth]).is_none_or(|choice| choice.kind.is_none());
    find_timetables(&mut sorted.tables, base, is_open);
    draft.preview.sheets = sorted.previews(options.lang);
    sorted.report_unknown(draft);
    let settings: Vec<&Sheet> = sorted.settings.iter().map(|(_, sheet)| sheet).collect();
    let grids: Vec<&Sheet> = sorted.wishes.iter().map(|(_, sheet)| sheet).collect();
    let further: Vec<&Sheet> = sorted.further.iter().map(|(_, sheet)| sheet).collect();
    draft.class_lists = sorted.class_lists.drain(..).map(|(_, sheet)| sheet).collect();
    if let Err(errors) = read_lists(&settings, &further, std::mem::take(&mut sorted.tables), &grids, draft) {
        return draft.fail(errors);
    }
    for (_, sheet) in &sorted.wishes {
        draft.in_file(&sheet.file, |draft| read_wishes(sheet, draft));
    }
}

fn sort(draft: &mut Draft) -> Sorted {
    let (sheets, options, mut sorted) = (std::mem::take(&mut draft.sheets), draft.options, Sorted::default());
    let ours: HashMap<String, u32> =
        sheets.iter().filter_map(|sheet| Some((sheet.file.clone(), workbook_version(sheet)?))).collect();
    let (mut grids, mut grid_warnings) = (Grids::default(), HashMap::new());
    let choice_for = |nth: usize| options.sheets.get(nth).cloned().unwrap_or_default();
    // Students' columns are told by the courses that they name, so the sheets that may have any come last.
    let lists_students = |nth, sheet: &Sheet| {
        enrolment_headings(sheet, &choice_for(nth))
            .filter(|_| !ours.contains_key(&sheet.file))
            .map(|found| found.is_sure)
    };
    let mut sheets: Vec<_> =
        sheets.into_iter().enumerate().map(|(nth, it)| (lists_students(nth, &it), nth, it)).collect();
    sheets.order_by_key(|&(lists_students, ..)| lists_students);
    let mut known = None;
    for (lists_students, nth, mut sheet) in sheets {
        let version = ours.get(&sheet.file).copied();
        let (mut choice, is_exact) = (choice_for(nth), version.is_some());
        if matches!(choice.kind, None | Some(Kind::Settings)) && version > Some(2) && FurtherList::of(&sheet).is_some()
        {
            sorted.further.push((nth, sheet));
            continue;
        } else if matches!(choice.kind, None | Some(Kind::Timetable)) && are_class_lists(&sheet) {
            sorted.class_lists.push((nth, sheet));
            continue;
        }
        choice.kind = choice.kind.or(list_kind(&sheet).filter(|_| is_exact));
        if lists_students.is_some() && known.is_none() {
            let base = if sorted.settings.is_empty() { draft.problem_mut() } else { None };
            known = Some(known_before(&sorted.tables, base.as_deref()));
        }
        if !is_exact && !is_for_the_eye(&sheet, false) {
            choice = recognised(&sheet, choice, lists_students.and(known.as_ref()), options);
        }
        let has_wishes = choice.kind.map_or_else(|| is_wish_sheet(&sheet), |kind| kind == Kind::Wishes);
        let may_be_grid = matches!(choice.kind, None | Some(Kind::Courses | Kind::Timetable)) && !has_wishes;
        let is_read = choice.kind.is_some() || !sheet.hidden && !is_for_the_eye(&sheet, is_exact);
        match (may_be_grid && is_read && !is_exact).then(|| grids.as_list(&sheet)).flatten() {
            Some(Ok(listed)) => {
                sheet = listed.sheet;
                grid_warnings.insert(nth, listed.warnings);
            }
            // The user may say that it is a list after all.
            Some(Err(refusal)) if choice.kind.is_none() => {
                sorted.refusals.insert(nth, refusal);
                choice.kind = Some(Kind::Unknown);
            }
            _ => {}
        }
        match (choice.kind, has_wishes) {
            (Some(Kind::Skipped), _) => sorted.skipped.push((nth, sheet)),
            (None | Some(Kind::Settings), _) if is_settings(&sheet) => sorted.settings.push((nth, sheet)),
            (None, _) if is_for_the_eye(&sheet, is_exact) => sorted.skipped.push((nth, sheet)),
            (None, _) if sheet.hidden => {
                draft.warnings.push(Notice::new(HIDDEN_SHEET).at(sheet.place()));
                sorted.skipped.push((nth, sheet));
            }
            (_, true) => sorted.wishes.push((nth, sheet)),
            (Some(Kind::Settings | Kind::Unknown), _) => sorted.unknown.push((nth, sheet)),
            _ => match Table::new(sheet, version, &choice, options, &mut draft.preview.doubts) {
                Ok(table) => {
                    known.take_if(|_| table.kind == Kind::Courses);
                    sorted.tables.push(table);
                    sorted.table_positions.push(nth);
                }
                Err(sheet) => sorted.unknown.push((nth, *sheet)),
            },
        }
    }
    sorted.restore_order();
    sorted.pass_over_notes_beside_grids(options);
    sorted.skip_grids_beside_lists(&mut draft.warnings);
    draft.warnings.extend(sorted.table_positions.iter().filter_map(|nth| grid_warnings.remove(nth)).flatten());
    Table::take_terms_from_sheet_names(&mut sorted.tables);
    sorted
}

impl Sorted {
    fn restore_order(&mut self) {
        let mut tables: Vec<_> = self.table_positions.drain(..).zip(self.tables.drain(..)).collect();
        tables.order_by_key(|&(nth, _)| nth);
        (self.table_positions, self.tables) = tables.into_iter().unzip();
        [&mut self.wishes, &mut self.unknown].into_iter().for_each(|sheets| sheets.order_by_key(|&(nth, _)| nth));
    }

    /// A workbook of grids may have sheets of notes, which need not make sense as lists.
    fn pass_over_notes_beside_grids(&mut self, options: &ReadOptions) {
        let names = |table: &Table| {
            let entries = table.entries(&[Field::Name, Field::Id]);
            entries.map(|entry| (table.sheet.file.clone(), fold(entry.cell.text()))).collect::<Vec<_>>()
        };
        let drawn: HashSet<_> = self.tables.iter().filter(|table| table.sheet.is_from_grid()).flat_map(names).collect();
        let files: HashSet<&String> = drawn.iter().map(|(file, _)| file).collect();
        for nth in (0..self.tables.len()).rev() {
            let (table, position) = (&self.tables[nth], self.table_positions[nth]);
            let is_open = options.sheets.get(position).is_none_or(|choice| choice.kind.is_none());
            let is_about_them = || {
                table.sheet.name.as_deref().is_some_and(is_intensive)
                    || names(table).iter().any(|name| drawn.contains(name))
            };
            if is_open
                && files.contains(&table.sheet.file)
                && table.kind == Kind::Courses
                && !table.is_timed()
                && !is_about_them()
            {
                let Table { mut sheet, mut rows, .. } = self.tables.remove(nth);
                sheet.rows.append(&mut rows);
                self.refusals.insert(position, Notice::new(NOTES_BESIDE_GRID).at(sheet.place()));
                self.unknown.push((self.table_positions.remove(nth), sheet));
            }
        }
    }

    /// Grids in the file of a list that has times are views of that list.
    fn skip_grids_beside_lists(&mut self, warnings: &mut Vec<Notice>) {
        let rows = |grid: &Table, is_grid: bool| {
            let is_alike =
                |table: &&Table| table.sheet.file == grid.sheet.file && table.sheet.is_from_grid() == is_grid;
            self.tables
                .iter()
                .filter(is_alike)
                .filter(|table| table.is_timed())
                .map(|table| table.rows.len())
                .sum::<usize>()
        };
        // Teachers, groups and rooms may each have a grid of the same class, which may meet twice.
        let is_view = |table: &Table| table.sheet.is_from_grid() && 8 * rows(table, false) >= rows(table, true);
        let views: Vec<usize> = (0..self.tables.len()).filter(|&nth| is_view(&self.tables[nth])).collect();
        warnings.extend(views.first().map(|&nth| Notice::new(GRID_BESIDE_LIST).at(self.tables[nth].sheet.place())));
        for nth in views.into_iter().rev() {
            self.skipped.push((self.table_positions.remove(nth), self.tables.remove(nth).sheet));
        }
    }

    fn previews(&self, lang: crate::Lang) -> Vec<SheetPreview> {
        let plain = [
            (&self.settings, Kind::Settings),
            (&self.further, Kind::Settings),
            (&self.class_lists, Kind::Timetable),
            (&self.skipped, Kind::Skipped),
            (&self.unknown, Kind::Unknown),
        ];
        let plain = plain.into_iter().flat_map(|(sheets, kind)| {
            sheets.iter().map(move |(nth, sheet)| (*nth, SheetPreview::of_sheet(sheet, kind)))
        });
        let wishes = self.wishes.iter().map(|(nth, sheet)| (*nth, SheetPreview::of_sheet(sheet, Kind::Wishes)));
        let tables = self
            .table_positions
            .iter()
            .zip(&self.tables)
            .map(|(nth, table)| (*nth, SheetPreview::of_table(table, lang)));
        plain.chain(wishes).chain(tables).collect::<std::collections::BTreeMap<_, _>>().into_values().collect()
    }

    /// A workbook may have sheets that are not for us, but a file of nothing else is a mistake.
    fn report_unknown(&self, draft: &mut Draft) {
        let read = self.tables.iter().map(|table| &table.sheet).chain(self.settings.iter().map(|(_, sheet)| sheet));
        let files: HashSet<&String> = read
            .chain(self.wishes.iter().chain(&self.class_lists).map(|(_, sheet)| sheet))
            .map(|sheet| &sheet.file)
            .collect();
        for (nth, sheet) in &self.unknown {
            let refusal = self.refusals.get(nth).cloned();
            let is_prose = sheet.name.is_none() && sheet.rows.iter().all(|row| row.cells.len() < 2);
            if sheet.name.is_some() && files.contains(&sheet.file) {
                draft.warnings.push(refusal.unwrap_or_else(|| Notice::new(SHEET_PASSED_OVER).at(sheet.place())));
            } else if let Some(refusal) = refusal {
                draft.fail(refusal.into());
            } else {
                let widest = sheet.rows.iter().take(5).rev().max_by_key(|row| row.filled().count());
                let heading = widest
                    .and_then(|row| row.filled().next())
                    .map(|(_, cell)| cell.text())
                    .filter(|text| text.len() < 60);
                let notice = Notice::new(if is_prose { UNKNOWN_FORMAT } else { UNKNOWN_SHEET });
                draft.fail(notice.with("heading", heading.unwrap_or("A")).at(sheet.place()).into());
            }
        }
    }
}

/// Our own notes, and the published grids and class sizes, which say again what their workbook's list says.
fn is_for_the_eye(sheet: &Sheet, is_ours: bool) -> bool {
    sheet
        .name
        .as_deref()
        .is_some_and(|name| is_week_sheet(name) || is_size_sheet(name) || is_ours && NOTES.contains(&name))
}

fn read_wishes(sheet: &Sheet, draft: &mut Draft) -> Result<(), Errors> {
    let mut inbox = std::mem::take(&mut draft.inbox);
    let outcome = draft.problem_mut().map(|problem| receive_sheet(sheet, problem, &mut inbox));
    draft.inbox = inbox;
    outcome.ok_or_else(|| Notice::new(NO_PROBLEM).into())
}
