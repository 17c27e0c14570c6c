//! Fits the week and the terms to what the sheets mention, before any row is read.

use std::collections::{BTreeSet, HashSet};

use super::{Builder, year};
use crate::formats::spreadsheet::Sheet;
use crate::formats::week::unnamed_week;
use crate::import::kinds::Kind;
use crate::import::messages::{MIXED_TERMS, PAIRED_PERIODS, TERMS_CHANGED, WEEK_WIDENED};
use crate::import::table::{Field, Table};
use crate::import::words::terms::{Part, YEAR, parts};
use crate::import::words::times::{Label, Time};
use crate::import::words::{WeekWords, period_number, weekday_of};
use crate::model::limits;
use crate::notice::{Notice, Place};

const SLOT_LISTS: &[Field] = &[Field::Wishes, Field::Avoid, Field::Forbidden, Field::Available, Field::Pins];
/// A wish grid's headings are in its first rows.
const GRID_HEAD_ROWS: usize = 3;

fn number(label: &Label) -> Option<u32> {
    if let Label::Number(number) = *label { Some(number) } else { None }
}

impl Builder<'_> {
    pub(super) fn fit_terms(&mut self, tables: &[Table], is_new: bool) {
        if self.cut_overlapping_terms(tables) {
            return;
        }
        let (mut mentions, mut seen) = (Vec::<Part>::new(), HashSet::new());
        let lists = tables.iter().filter(|table| table.kind == Kind::Courses);
        let mut first_place = None;
        for entry in lists.flat_map(|table| table.entries(&[Field::Terms])) {
            if seen.len() > limits::NOTICES
                || !seen.insert((entry.cell.text(), entry.record.term_choices()))
                || self.named_terms(entry).is_some()
            {
                continue;
            }
            first_place.get_or_insert_with(|| entry.place());
            let choices = entry.record.term_choices().iter().map(String::as_str);
            mentions.extend(
                [entry.cell.text()].into_iter().chain(choices).flat_map(|text| parts(text).0).take(limits::TERMS + 1),
            );
        }
        let (Some(place), before) = (first_place, self.problem.terms.clone()) else { return };
        year::widen(&mut self.problem, &mentions, self.lang);
        let terms = &self.problem.terms;
        let kinds: BTreeSet<bool> = terms
            .iter()
            .map(|term| Part::of_term(term).quarters)
            .filter(|&mask| mask != YEAR)
            .map(|mask| mask == 0)
            .collect();
        if *terms != before && (kinds.len() > 1 || !is_new && !before.is_empty()) {
            let message = if kinds.len() > 1 { MIXED_TERMS } else { TERMS_CHANGED };
            self.found.warn(Notice::new(message).with_list("terms", terms).at(place));
        }
    }

    /// Whether a table numbers its periods in pairs, so that `3, 4` is the second. Nothing if it cannot be so.
    pub(super) fn find_pairs(&mut self, table: &Table, tables: &[Table], is_new: bool) -> Option<bool> {
        let same_file = tables.iter().filter(|other| other.sheet.file == table.sheet.file);
        let numbers = |times: &[Time]| -> BTreeSet<u32> {
            times.iter().flat_map(|time| &time.periods).filter_map(number).collect()
        };
        let rows = same_file.flat_map(|table| &table.times).map(|row| numbers(&row.list));
        let rows: Vec<_> = rows.filter(|numbers| !numbers.is_empty() && table.is_timed()).collect();
        let last = *rows.iter().filter_map(BTreeSet::last).max()?;
        let has_partner = |row: &BTreeSet<u32>, number: u32| number > 0 && row.contains(&(((number - 1) ^ 1) + 1));
        let are_pairs = rows.iter().all(|row| row.iter().all(|&number| has_partner(row, number)));
        let known = self.options.periods.or((!is_new).then_some(self.problem.periods.len() as u32));
        let is_likely = match known {
            Some(periods) => last > periods || rows.len() > 2 && periods < 8,
            None => last > 6 || rows.len() > 2,
        };
        let paired = self.options.paired_periods.unwrap_or(are_pairs && is_likely && !table.has(Field::Duration));
        if paired && self.options.paired_periods.is_none() {
            let place = Place { row: Some(table.heading_row).filter(|&row| row > 0), ..table.sheet.place() };
            self.found.warn(Notice::new(PAIRED_PERIODS).with("last", last).with("periods", last / 2).at(place));
        }
        (are_pairs || paired).then_some(paired)
    }

    /// Adds the days and periods that are mentioned, unless the user has set their number.
    pub(super) fn fit_week(&mut self, tables: &[Table], grids: &[&Sheet], is_new: bool) {
        let words = WeekWords::new(&self.problem);
        let listed = tables.iter().flat_map(|table| {
            let entries =
                table.entries(SLOT_LISTS).chain(table.entries(&[Field::Slots]).filter(|_| table.kind == Kind::Rules));
            entries.map(|entry| (entry.cell, table.is_paired, &table.sheet))
        });
        let headings = grids.iter().flat_map(|&sheet| {
            let cells = sheet.rows.iter().take(GRID_HEAD_ROWS).flat_map(|row| &row.cells);
            cells.filter(|cell| words.mentions(cell).0.is_some()).map(move |cell| (cell, false, sheet))
        });
        let size = |builder: &Self| (builder.problem.days.len(), builder.problem.periods.len());
        let (mut seen, mut widened_by) = (HashSet::new(), None);
        for table in tables {
            let before = size(self);
            for time in table.all_times() {
                time.days.iter().filter_map(number).for_each(|weekday| self.reach_day(weekday as usize));
                for number in time.periods.iter().filter_map(number) {
                    self.reach_period(if table.is_paired { number.div_ceil(2) } else { number }, is_new);
                }
            }
            widened_by = widened_by.or((size(self) != before && !is_new).then_some(&table.sheet));
        }
        for (cell, is_paired, sheet) in
            listed.chain(headings).filter(|(cell, paired, _)| seen.insert((cell.text(), *paired)))
        {
            let ((weekday, numbers), before) = (words.mentions(cell), size(self));
            weekday.into_iter().for_each(|weekday| self.reach_day(weekday));
            numbers
                .into_iter()
                .for_each(|number| self.reach_period(if is_paired { number.div_ceil(2) } else { number }, is_new));
            widened_by = widened_by.or((size(self) != before && !is_new).then_some(sheet));
        }
        if let Some(sheet) = widened_by {
            let notice = Notice::new(WEEK_WIDENED).with_list("days", &self.problem.days);
            self.found.warn(notice.with_list("periods", &self.problem.periods).at(sheet.place()));
        }
    }

    fn reach_day(&mut self, weekday: usize) {
        let days = &mut self.problem.days;
        let runs_from_monday = days.iter().enumerate().all(|(nth, day)| weekday_of(day) == Some(nth));
        if !self.has_set_days && runs_from_monday && weekday >= days.len() {
            let lang = if days.iter().all(|day| day.is_ascii()) { crate::Lang::En } else { crate::Lang::Ja };
            days.extend(unnamed_week(weekday as u32 + 1, 0, lang).days.split_off(days.len()));
        }
    }

    fn reach_period(&mut self, number: u32, is_new: bool) {
        let periods = &mut self.problem.periods;
        let Some((label, last)) = periods.last().and_then(|label| Some((label.clone(), period_number(label)?))) else {
            return;
        };
        if self.has_set_periods || number as usize >= limits::PERIODS {
            return;
        }
        let numbered = |number: u32| {
            Some(label.replace(&last.to_string(), &number.to_string()))
                .filter(|new| *new != label)
                .unwrap_or(number.to_string())
        };
        periods.extend((last..number).map(|before| numbered(before + 1)));
        if number == 0 && is_new && periods[0] == "1" {
            periods.insert(0, "0".to_owned());
        }
    }
}
