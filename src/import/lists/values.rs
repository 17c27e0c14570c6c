//! Reads a record's cells into an item's values, keeping an error for each that is wrong.

use super::term_overlaps::TermCells;
use super::{Builder, without_repeats};
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{ALTERNATE_WEEKS, NAME_IS_DATE, ROWS_DISAGREE};
use crate::import::table::{Entry, Field, Record};
use crate::import::words::lists::{Style, items, pieces};
use crate::import::words::literal::unquoted;
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::terms::{Part, parts};
use crate::import::words::{WeekWords, looks_like_date};
use crate::model::About;
use crate::model::messages::{TERM, UNKNOWN_ID};
use crate::notice::Notice;

/// A record that describes an item. The first to do so replaces what its columns cover; later ones add to it.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub record: Record<'a>,
    pub is_first: bool,
}

impl Source<'_> {
    pub fn set_list(self, field: Field, list: &mut Vec<String>, new: Vec<String>) {
        if self.is_first && self.record.table.has(field) {
            list.clear();
        }
        *list = without_repeats(std::mem::take(list).into_iter().chain(new).collect());
    }
}

impl Builder<'_> {
    pub(super) fn checked<T>(&mut self, entry: Entry, read: Result<T, Notice>) -> Option<T> {
        entry.cell.failure().map_or(read, Err).map_err(|notice| self.found.error(notice.at(entry.place()))).ok()
    }

    /// Refuses a name that is a failed formula, or a class such as 1-2 that has become a date.
    pub(super) fn is_text(&mut self, entry: Entry) -> bool {
        let text = entry.cell.text();
        let is_date = !entry.record.table.is_exact
            && !text.bytes().all(|byte| byte.is_ascii_digit())
            && text.len() < 12
            && text.contains(|c: char| c.is_alphabetic())
            && looks_like_date(entry.cell);
        let read =
            if entry.cell.is_date || is_date { Err(Notice::new(NAME_IS_DATE).with("text", text)) } else { Ok(()) };
        let table = entry.record.table;
        // Beside last year's times, these only describe.
        let is_minor = matches!(table.columns[entry.column].field, Field::Room | Field::Year)
            && table.is_timed()
            && table.rows.len() >= 10;
        if is_minor && let Some(notice) = entry.cell.failure().or(read.clone().err()) {
            self.found.warn(notice.at(entry.place()));
            return false;
        }
        self.checked(entry, read).is_some()
    }

    pub(super) fn words_for(&self, record: Record) -> &WeekWords {
        &self.words[usize::from(record.table.is_paired)]
    }

    pub(super) fn set<T: PartialEq>(
        &mut self,
        Source { record, is_first }: Source,
        field: Field,
        value: &mut Option<T>,
        read: impl Fn(&Cell) -> Result<Option<T>, Notice>,
    ) {
        let new = record.entry(field).and_then(|entry| self.checked(entry, read(entry.cell))?);
        if is_first && record.table.has(field) || value.is_none() {
            *value = new;
        } else if new.is_some() && new != *value {
            self.found.error(Notice::new(ROWS_DISAGREE).at(record.place_of(field)));
        }
    }

    pub(super) fn set_about(&mut self, Source { record, is_first }: Source, id: &str, about: &mut About) {
        let name = record.entry(Field::Name).map(Entry::text);
        let is_known = |name: &String| name == about.name_or(id) || fold(name) == fold(about.name_or(id));
        let keeps_spelling = is_first && !record.table.is_exact && name.as_ref().is_some_and(is_known);
        if is_first && name.is_some() && !keeps_spelling {
            about.name = name.filter(|name| name != id || record.entry(Field::Id).is_some());
        }
        let add = |kept: Option<String>, entry: Entry| match kept {
            Some(kept) if !is_first && kept.split('\n').any(|line| line == entry.cell.text()) => kept,
            Some(kept) if !is_first && kept != entry.text() => format!("{kept}\n{}", entry.text()),
            _ => entry.text(),
        };
        if let Some(entry) = record.entry(Field::Note) {
            about.note = Some(add(about.note.take(), entry));
        }
        let carried = [
            Field::Extra,
            Field::Year,
            Field::Department,
            Field::Section,
            Field::AcademicYear,
            Field::Part,
            Field::Dates,
        ];
        let is_headed = |entry: &Entry| {
            !record.table.columns[entry.column].is_added && (record.table.is_exact || !entry.heading().is_empty())
        };
        for entry in carried.into_iter().flat_map(|field| record.entries(field)).filter(is_headed) {
            let text = add(about.extra.remove(entry.heading()), entry);
            about.extra.insert(entry.heading().to_owned(), text);
        }
    }

    /// Features that differ only in width, case or spacing are spelled as first met.
    pub(super) fn features(&mut self, record: Record) -> Vec<String> {
        self.features_in(record, Field::Features)
    }

    pub(super) fn features_in(&mut self, record: Record, field: Field) -> Vec<String> {
        let mut features = Vec::new();
        for entry in record.entries(field).filter(|entry| !is_nobody(entry.cell.text())) {
            self.is_text(entry);
            let text = if record.table.is_exact {
                entry.cell.text().to_owned()
            } else {
                entry.cell.text().replace('・', "、")
            };
            for item in items(&text, Style::Things, record.table.is_exact, &|_| false) {
                let usual = self.features.entry(fold(&item.text)).or_insert_with(|| item.text.clone());
                features.push(if item.is_literal { item.text } else { usual.clone() });
            }
        }
        features
    }

    /// The terms of a cell that names nothing but the problem's own.
    pub(super) fn named_terms(&self, entry: Entry) -> Option<Vec<String>> {
        let terms = &self.problem.terms;
        let find = |piece: &str| match unquoted(piece).filter(|_| entry.record.table.is_exact) {
            Some(literal) => terms.iter().find(|term| **term == literal),
            None => terms.iter().find(|term| *term == piece),
        };
        pieces(entry.cell.text(), entry.record.table.is_exact).into_iter().map(|piece| find(piece).cloned()).collect()
    }

    /// The terms that all of a record's term cells agree on. None listed means the whole year.
    pub(super) fn terms(&mut self, record: Record, may_be_unknown: bool) -> Vec<String> {
        if let Some(terms) =
            (!self.cut_terms.is_empty()).then(|| self.cut_terms.get(&TermCells::of(record, None))).flatten()
        {
            return terms.clone();
        }
        let mut shared: Option<Vec<String>> = None;
        for entry in record.entries(Field::Terms) {
            let terms = self.named_terms(entry).unwrap_or_else(|| self.described_terms(entry, may_be_unknown));
            let kept = shared.iter().flatten().filter(|term| terms.contains(term)).cloned().collect::<Vec<_>>();
            shared = Some(if kept.is_empty() { shared.into_iter().flatten().chain(terms).collect() } else { kept });
        }
        let terms = without_repeats(shared.unwrap_or_default());
        let is_whole_year = terms.len() == self.problem.terms.len()
            && !(record.table.is_exact && record.entries(Field::Terms).all(|entry| self.named_terms(entry).is_some()));
        if is_whole_year
            && (terms.len() > 1 || record.entries(Field::Terms).all(|entry| self.named_terms(entry).is_none()))
        {
            Vec::new()
        } else {
            terms
        }
    }

    pub(super) fn described_terms(&mut self, entry: Entry, may_be_unknown: bool) -> Vec<String> {
        let text = entry.cell.text();
        if !self.is_text(entry) {
            return Vec::new();
        }
        let (terms, is_open) = self
            .term_cells
            .entry(text.to_owned())
            .or_insert_with(|| {
                let (named, is_open) = parts(text);
                let held = |part: &Part| {
                    self.problem
                        .terms
                        .iter()
                        .filter(|term| part.holds(&Part::of_term(term)))
                        .cloned()
                        .collect::<Vec<_>>()
                };
                let sets: Vec<_> = named
                    .iter()
                    .take(crate::model::limits::TERMS + 1)
                    .map(|part| (held(part), *part == Part::whole_year()))
                    .collect();
                let are_known = sets.iter().all(|(terms, is_whole)| *is_whole || !terms.is_empty());
                (are_known.then(|| sets.into_iter().flat_map(|(terms, _)| terms).collect()), is_open)
            })
            .clone();
        if is_open && !may_be_unknown {
            self.found.warn(Notice::new(ALTERNATE_WEEKS).with("text", text).at(entry.place()));
        }
        if terms.is_none() && !may_be_unknown {
            self.found.error(
                Notice::new(UNKNOWN_ID).with_phrase("what", Notice::new(TERM)).with("name", text).at(entry.place()),
            );
        }
        terms.unwrap_or_default()
    }
}
