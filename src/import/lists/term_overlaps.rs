//! Terms that overlap: 春A in 春AB, ranges of weeks or dates, parts of a term that have only a name.
//!
//! Halves and quarters are left to `year`. Here the problem's terms are the largest sets of mentions that run at once.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::meetings::line_for;
use super::term_sets::{Mention, name_sets, sets_at_once};
use super::{Builder, without_repeats, year};
use crate::import::kinds::Kind;
use crate::import::messages::{TERMS_CUT, TERMS_MERGED, UNKNOWN_TERMS};
use crate::import::table::fields::key;
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::clock::{date_of, dates_in, has_days_first};
use crate::import::words::names::{fold, is_one_of};
use crate::import::words::stretches::{Span, Stretch, WHOLE, are_in_series, stretches};
use crate::import::words::terms::{Part, parts};
use crate::model::limits;
use crate::notice::Notice;

/// The season of all dates.
const BY_DATES: usize = usize::MAX;
/// Further mentions are taken as the whole year.
const MOST_MENTIONS: usize = 2_000;

/// What a row says of when in the year it runs.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct TermCells {
    year: String,
    /// The term, then whatever narrows it.
    names: Vec<String>,
    dates: String,
}

impl TermCells {
    /// Of the whole row, or of one of its times.
    pub fn of(record: Record, time: Option<usize>) -> Self {
        let text = |entry: Entry| {
            let text = time
                .and_then(|nth| line_for(entry.cell.text(), &record.times().list, nth))
                .unwrap_or(entry.cell.text());
            let is_of_weeks = || ["week", "周", "週"].iter().any(|word| key(entry.heading()).contains(word));
            if !text.contains(char::is_alphabetic) && is_of_weeks() { format!("weeks {text}") } else { text.to_owned() }
        };
        let terms = record.cells(Field::Terms).map(text).chain((!record.table.has(Field::Terms)).then(String::new));
        let dates: Vec<String> = record.entries(Field::Dates).map(text).collect();
        // A lone date may as well be that of an exam, or of the last change.
        let is_its_day = |entry: Entry| is_one_of(&key(entry.heading()), "date 日付 実施日 授業日 開講日 fecha datum");
        let are_its_own = dates.iter().map(|text| dates_in(text).len()).sum::<usize>() > 1
            || record.entries(Field::Dates).any(is_its_day);
        Self {
            year: record.text(Field::AcademicYear).unwrap_or_default(),
            names: terms.chain(record.entries(Field::Part).map(text)).collect(),
            dates: if are_its_own { dates.join(" ") } else { String::new() },
        }
    }

    /// Of one of the terms between which the row leaves a choice.
    fn of_choice(record: Record, term: &str) -> Self {
        let mut cells = Self::of(record, None);
        cells.names[0] = term.to_owned();
        cells
    }

    fn label(&self, has_years: bool) -> String {
        let words =
            has_years.then_some(&self.year).into_iter().chain(&self.names).flat_map(|text| text.split_whitespace());
        words.collect::<Vec<_>>().join(" ").replace([',', '、', ';', '・'], "+").chars().take(60).collect()
    }

    fn stretches(&self, has_days_first: bool) -> Vec<Stretch> {
        let day = |numbers| {
            Some(
                date_of(numbers, has_days_first)?.duration_since(jiff::civil::date(1900, 1, 1)).as_hours().max(0)
                    as u32
                    / 24,
            )
        };
        let days: Vec<u32> = dates_in(&self.dates).into_iter().filter_map(day).collect();
        if !days.is_empty() {
            // A single day stands for its week, which began on a Monday as 1900 did.
            let span = |days: &[u32]| match *days {
                [from, to] if from < to => Span::Known(from, to + 1),
                _ => Span::Known(days[0] / 7 * 7, days[0] / 7 * 7 + 7),
            };
            let dated = |span| Stretch {
                year: None,
                season: Some((BY_DATES, String::new())),
                span,
                weeks: Part::whole_year().weeks,
            };
            return days.chunks(2).map(span).map(dated).collect();
        }
        let year = self.year.get(2..4).and_then(|digits| digits.parse().ok());
        let mut found: Vec<Stretch> = stretches(&self.names[0], false)
            .into_iter()
            .map(|own| Stretch { year: own.year.or(year), ..own })
            .collect();
        for inner in self.names[1..].iter().filter(|text| !text.is_empty()).map(|text| stretches(text, true)) {
            let narrowed = |outer: &Stretch, inner: &Stretch| Stretch {
                year: outer.year,
                season: inner.season.clone().or(outer.season.clone()),
                span: if inner.span == Span::Known(WHOLE.0, WHOLE.1) { &outer.span } else { &inner.span }.clone(),
                weeks: Some(outer.weeks & inner.weeks).filter(|&weeks| weeks != 0).unwrap_or(inner.weeks),
            };
            found = found
                .iter()
                .flat_map(|outer| inner.iter().map(move |inner| narrowed(outer, inner)))
                .take(limits::TERMS)
                .collect();
        }
        found
    }
}

/// Whether halves, quarters and terms that plainly follow each other are all that these cells name.
fn are_plain(cells: &[(TermCells, usize)]) -> bool {
    let is_varied = |of: fn(&TermCells) -> &String| {
        cells.iter().map(|(cells, _)| of(cells)).filter(|text| !text.is_empty()).collect::<HashSet<_>>().len() > 1
    };
    let texts: BTreeSet<(usize, &String)> =
        cells.iter().flat_map(|(cells, _)| cells.names.iter().enumerate()).collect();
    if texts.len() > limits::TERMS
        && texts.iter().flat_map(|(_, text)| parts(text).0).map(|part| part.label).collect::<HashSet<_>>().len()
            > limits::TERMS
    {
        return false;
    }
    let (mut unknown, mut has_known) = (BTreeSet::new(), false);
    for (nth, text) in texts.into_iter().take(MOST_MENTIONS) {
        for part in parts(text).0.into_iter().filter(|part| !part.label.is_empty()) {
            match &stretches(&part.label, false)[..] {
                _ if part.quarters != 0 => has_known = true,
                [Stretch { season: Some((1..=2 | 4.., _)), span: Span::Known(0, u32::MAX), .. }] if nth == 0 => {
                    has_known = true
                }
                [Stretch { season: None, year, span: Span::Unknown(name), .. }] if nth == 0 => {
                    _ = unknown.insert((name.clone(), *year))
                }
                _ => return false,
            }
        }
    }
    let names: Vec<&String> = unknown.iter().map(|(name, _)| name).collect();
    let is_series = !are_semesters_of_study(&names)
        && names.windows(2).all(|pair| pair[0] == pair[1] || are_in_series(pair[0], pair[1]));
    !is_varied(|cells| &cells.year)
        && !is_varied(|cells| &cells.dates)
        && (unknown.is_empty() || !has_known && is_series)
}

/// A year has at most four terms, so semesters 3 and 5 are those of different students, and may well run at once.
fn are_semesters_of_study(names: &[&String]) -> bool {
    names.iter().any(|name| is_one_of(name, "5 6 7 8 v vi vii viii 5th 6th 7th 8th"))
}

impl Builder<'_> {
    /// Says whether it was needed.
    pub(super) fn cut_overlapping_terms(&mut self, tables: &[Table]) -> bool {
        let records = || {
            tables.iter().filter(|table| table.kind == Kind::Courses && !table.is_published).flat_map(Table::records)
        };
        let is_named = |record: Record| record.entries(Field::Terms).all(|entry| self.named_terms(entry).is_some());
        let is_open = |record: Record| {
            !is_named(record)
                || [Field::Part, Field::Dates, Field::AcademicYear].iter().any(|&field| record.entry(field).is_some())
        };
        let (mut cells, mut positions) = (Vec::<(TermCells, usize)>::new(), HashMap::new());
        // A course with no weekly slot clashes with nothing, so its term is not worth a question.
        let mut are_unknown = HashMap::new();
        let mut is_idle = |record: Record| {
            let is_unknown = |cells: &TermCells| {
                cells.stretches(false).iter().any(|stretch| matches!(stretch.span, Span::Unknown(_)))
            };
            record.table.is_timed()
                && self.says_no_slot(record)
                && *are_unknown.entry(TermCells::of(record, None)).or_insert_with_key(is_unknown)
        };
        let (idle, open): (Vec<Record>, Vec<Record>) =
            records().filter(|&record| is_open(record)).partition(|&record| is_idle(record));
        for record in open {
            let times = record.times().list.len();
            for own in [None]
                .into_iter()
                .chain((0..times).filter(|_| times > 1).map(Some))
                .map(|time| TermCells::of(record, time))
                .chain(record.term_choices().iter().map(|term| TermCells::of_choice(record, term)))
            {
                let nth = *positions.entry(own.clone()).or_insert(cells.len());
                cells.extend((nth == cells.len()).then_some((own, 0)));
                cells[nth].1 += 1;
            }
        }
        let is_narrowed =
            cells.iter().any(|(cells, _)| cells.names.len() > 1) && tables.iter().any(|table| table.has(Field::Part));
        if cells.is_empty() || are_plain(&cells) && !is_narrowed {
            return false;
        }
        let (mentions, of_cells) = self.mentions_of(&cells);
        let evidence = run_apart(
            records().filter_map(|record| Some((record, &of_cells[*positions.get(&TermCells::of(record, None))?]))),
        );
        let place = records()
            .find_map(|record| [Field::Part, Field::Terms, Field::Dates].iter().find_map(|&field| record.entry(field)))
            .map(Entry::place)
            .unwrap_or_default();
        let unknown =
            |mention: &Mention| if let Span::Unknown(name) = &mention.stretch.span { Some(name.clone()) } else { None };
        let names: Vec<Option<String>> = mentions.iter().map(unknown).collect();
        let has_series = !are_semesters_of_study(&names.iter().flatten().collect::<Vec<_>>());
        let are_apart = |a: usize, b: usize| {
            let is_whole = |nth: usize| {
                mentions[nth].stretch.span == Span::Known(WHOLE.0, WHOLE.1) && mentions[nth].stretch.season.is_none()
            };
            let is_series = matches!((&names[a], &names[b]), (Some(a), Some(b)) if has_series && are_in_series(a, b));
            let case = &mentions[if names[a].is_some() { a } else { b }].label;
            mentions[a].is_settled && mentions[b].is_settled
                || !is_whole(a)
                    && !is_whole(b)
                    && (is_series
                        || evidence.contains(&(a.min(b), a.max(b)))
                        || !self.doubts.agrees("terms", UNKNOWN_TERMS, (case, case.clone()), place.clone()))
        };
        let (sets, count) = sets_at_once(&mentions, are_apart);
        if count > sets.len() {
            self.found
                .warn(Notice::new(TERMS_MERGED).with("count", count).with("limit", limits::TERMS).at(place.clone()));
        }
        let names = name_sets(&sets, &mentions);
        let names_of = |own: &[usize]| -> Vec<String> {
            (0..sets.len())
                .filter(|&nth| own.iter().any(|mention| sets[nth].contains(mention)))
                .map(|nth| names[nth].clone())
                .collect()
        };
        let pieces =
            |nth: usize| names_of(&[nth]).into_iter().map(|name| (name.clone(), Part::of_term(&name))).collect();
        let pieces = (0..mentions.len())
            .filter(|&nth| mentions[nth].is_settled && names_of(&[nth]) != [mentions[nth].label.clone()])
            .map(|nth| (mentions[nth].label.clone(), pieces(nth)));
        year::rename(&mut self.problem, &pieces.collect());
        let all_or = |own: Vec<String>| if own.len() == names.len() { Vec::new() } else { own };
        self.cut_terms =
            cells.into_iter().zip(&of_cells).map(|((cells, _), own)| (cells, all_or(names_of(own)))).collect();
        idle.into_iter().for_each(|record| _ = self.cut_terms.entry(TermCells::of(record, None)).or_default());
        self.problem.terms = if names.len() > 1 || !self.problem.terms.is_empty() { names } else { Vec::new() };
        if !self.problem.terms.is_empty() {
            self.doubts.assumptions.push(Notice::new(TERMS_CUT).with_list("terms", &self.problem.terms).at(place));
        }
        true
    }

    /// The problem's own terms and all that the cells mention, and for each of the cells its mentions.
    fn mentions_of(&self, cells: &[(TermCells, usize)]) -> (Vec<Mention>, Vec<Vec<usize>>) {
        let settled = |term: &String| Mention {
            stretch: stretches(term, false).swap_remove(0),
            label: term.clone(),
            rows: usize::MAX / 2,
            is_settled: true,
        };
        let mut mentions: Vec<Mention> = self.problem.terms.iter().map(settled).collect();
        let has_years = cells.iter().any(|(own, _)| own.year != cells[0].0.year);
        let has_days_first = has_days_first(cells.iter().map(|(cells, _)| cells.dates.as_str()));
        let mut of_cells: Vec<Vec<usize>> = Vec::new();
        for (own, rows) in cells {
            let stretches = own.stretches(has_days_first);
            let label = |stretch: &Stretch| match (&stretch.season, &stretch.span) {
                (Some((_, season)), Span::Module(_, mark)) if !has_years && !season.is_ascii() => {
                    format!("{season}{mark}")
                }
                (Some((BY_DATES, _)), _) if own.names[0].is_empty() => {
                    own.dates.split_whitespace().next().unwrap_or_default().to_owned()
                }
                (Some((_, season)), Span::Known(0, u32::MAX)) if !has_years && stretches.len() > 1 => season.clone(),
                (None, Span::Unknown(name)) if !has_years && stretches.len() > 1 => name.clone(),
                _ => own.label(has_years),
            };
            let position = |stretch: &Stretch| {
                let known = mentions.iter().position(|known| known.is_like(stretch));
                let nth = known.or((mentions.len() < MOST_MENTIONS).then_some(mentions.len()))?;
                mentions.extend(known.is_none().then(|| Mention {
                    stretch: stretch.clone(),
                    label: label(stretch),
                    rows: 0,
                    is_settled: false,
                }));
                mentions[nth].rows += rows;
                Some(nth)
            };
            of_cells.push(without_repeats(stretches.iter().filter_map(position).collect()));
        }
        // A row without dates runs when the others of its term do.
        let dated: Vec<usize> = (0..cells.len()).filter(|&nth| !cells[nth].0.dates.is_empty()).collect();
        for nth in
            (0..cells.len()).filter(|&nth| cells[nth].0.dates.is_empty() && !dated.is_empty()).take(MOST_MENTIONS)
        {
            let like = dated.iter().filter(|&&other| fold(&cells[other].0.names[0]) == fold(&cells[nth].0.names[0]));
            let like: Vec<usize> = like.flat_map(|&other| of_cells[other].clone()).collect();
            of_cells[nth] = if like.is_empty() { (0..mentions.len()).collect() } else { without_repeats(like) };
        }
        (mentions, of_cells)
    }

    /// The problem's terms for each of a row's choices.
    pub(super) fn chosen_terms(&mut self, record: Record) -> Vec<Vec<String>> {
        let Some(entry) = record.entry(Field::Terms) else { return Vec::new() };
        let terms = |text: &String| {
            let cell = crate::formats::spreadsheet::Cell::new(text);
            let entry = Entry { cell: &cell, ..entry };
            let cut = self.cut_terms.get(&TermCells::of_choice(record, text)).cloned();
            cut.or_else(|| self.named_terms(entry)).unwrap_or_else(|| self.described_terms(entry, false))
        };
        without_repeats(record.term_choices().iter().map(terms).collect())
    }

    /// The terms of one of a row's times, where they are not the row's.
    pub(super) fn terms_at(&mut self, record: Record, time: usize) -> Option<Vec<String>> {
        let times = Some(&record.times().list).filter(|times| times.len() > 1)?;
        if !self.cut_terms.is_empty() {
            return self.cut_terms.get(&TermCells::of(record, Some(time))).cloned();
        }
        let entry = record.entry(Field::Terms)?;
        let cell = crate::formats::spreadsheet::Cell::new(line_for(entry.cell.text(), times, time)?);
        Some(self.described_terms(Entry { cell: &cell, ..entry }, true))
    }
}

/// The pairs of mentions that cannot run at once, as they have one teacher in two rooms, or two teachers in one, at one time.
fn run_apart<'t>(records: impl Iterator<Item = (Record<'t>, &'t Vec<usize>)>) -> HashSet<(usize, usize)> {
    let (mut held, mut apart) = (HashMap::<_, Vec<(usize, String)>>::new(), HashSet::new());
    for (record, mentions) in records {
        let (&[mention], Some(teachers)) = (&mentions[..], record.text(Field::Teachers)) else { continue };
        let room =
            record.text(Field::Room).map(|room| format!("{} {room}", record.text(Field::Building).unwrap_or_default()));
        // With no room to tell, two courses of one teacher are the evidence.
        let other = room.clone().or(record.text(Field::Name)).unwrap_or_default();
        for time in &record.times().list {
            let hour = (time.periods.first().copied(), time.clock.map(|(start, _)| start));
            for (&day, (who, with)) in time
                .days
                .iter()
                .flat_map(|day| [(Some(&teachers), &other), (room.as_ref(), &teachers)].map(|pair| (day, pair)))
            {
                let Some(who) = who else { continue };
                let earlier = held.entry((who.clone(), day, hour)).or_default();
                apart.extend(
                    earlier
                        .iter()
                        .filter(|(_, other)| other != with)
                        .map(|&(other, _)| (other.min(mention), other.max(mention))),
                );
                earlier.extend((earlier.len() < 20).then(|| (mention, with.clone())));
            }
        }
    }
    apart
}
