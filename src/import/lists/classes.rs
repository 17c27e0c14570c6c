//! Gathers the rows of course lists into classes: one may have a row for each meeting, teacher or group.

use std::collections::{HashMap, HashSet};

use super::listings::{Listing, MOST_NAMESAKES};
use super::meetings::tidied;
use super::{Builder, List, without_repeats};
use crate::import::kinds::Kind;
use crate::import::messages::{CODE_SHARED, ROWS_JOINED, SAME_AS_ROW, SECTIONS};
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::names::fold;
use crate::model::limits;
use crate::model::messages::DUPLICATE_ID;
use crate::notice::Notice;

/// A shorter list was typed by hand, so one code for two names is a slip rather than a way of numbering.
const SHORT_LIST: usize = 30;

/// What a list's rows show of how it is laid out.
#[derive(Clone, Copy)]
struct Layout {
    /// Some row holds several meetings, so like rows are sections.
    has_row_per_course: bool,
    /// Its codes stand for subjects, each of which may have several classes.
    has_subject_codes: bool,
}

impl Layout {
    fn of(table: &Table, rows: &[Listing]) -> Self {
        let is_in_one_cell = |record: Record| record.entries(Field::Slots).count() == 1;
        let holds_several = |row: &Listing| {
            let is_long = |meeting: &super::meetings::ListedMeeting| {
                meeting.to > meeting.from + 1 && table.all_times().all(|time| time.clock.is_none())
            };
            row.meetings.len() > 1 && row.records[0].entry(Field::Duration).is_none()
                || is_in_one_cell(row.records[0]) && row.meetings.first().is_some_and(is_long)
        };
        let mut classes: HashMap<_, Vec<&Listing>> = HashMap::new();
        for row in rows.iter().filter(|row| {
            row.id.is_some() && !row.meetings.is_empty() && !table.continued.contains(&row.records[0].row.number)
        }) {
            classes.entry((&row.id, &row.terms, &row.groups)).or_default().push(row);
        }
        let differs =
            |rows: &&Vec<&Listing>| rows.iter().any(|row| row.teachers != rows[0].teachers && !row.meets_with(rows[0]));
        let shared = classes.values().filter(differs).count();
        let is_ours = table.is_published || table.is_exact;
        Self {
            has_row_per_course: !is_ours && rows.iter().any(holds_several),
            has_subject_codes: !is_ours && !table.has(Field::Section) && shared > 2 && 10 * shared > classes.len(),
        }
    }
}

impl Listing<'_> {
    /// Whether the two are at the same times, and not in different rooms.
    pub fn meets_with(&self, other: &Self) -> bool {
        let is_with = |(a, b): (&super::meetings::ListedMeeting, &super::meetings::ListedMeeting)| {
            a.time() == b.time() && (a.rooms == b.rooms || a.rooms.is_empty() || b.rooms.is_empty())
        };
        self.meetings.len() == other.meetings.len() && self.meetings.iter().zip(&other.meetings).all(is_with)
    }

    /// Whether another teacher has it in another room at the same time.
    fn runs_beside(&self, other: &Self) -> bool {
        let is_beside = |a: &super::meetings::ListedMeeting| {
            other
                .meetings
                .iter()
                .any(|b| a.overlaps(b) && a.rooms != b.rooms && !a.rooms.is_empty() && !b.rooms.is_empty())
        };
        self.teachers != other.teachers && self.meetings.iter().any(is_beside)
    }

    /// Dates and weeks may differ from row to row of one class.
    fn has_term_of(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|listing| listing.records[0]);
        let texts = |record: Record| [Field::Terms, Field::AcademicYear].map(|field| record.text(field));
        self.terms == other.terms
            || (own.table.has(Field::Dates) || own.table.has(Field::Part))
                && own.table.is_timed()
                && texts(own) == texts(others)
    }
}

impl<'t> Listing<'t> {
    /// Takes in the people, terms and meetings of another row or class.
    pub fn absorb(&mut self, other: &mut Listing<'t>, is_clock: bool) {
        self.teachers = without_repeats([&self.teachers[..], &other.teachers].concat());
        self.groups = without_repeats([&self.groups[..], &other.groups].concat());
        let is_whole_year = self.terms.is_empty() || other.terms.is_empty();
        self.terms = if is_whole_year { Vec::new() } else { without_repeats([&self.terms[..], &other.terms].concat()) };
        self.meetings.append(&mut other.meetings);
        self.meetings = tidied(std::mem::take(&mut self.meetings), is_clock);
    }
}

impl Builder<'_> {
    pub(super) fn listings<'t>(&mut self, tables: &'t [Table], kind: Kind) -> Vec<Listing<'t>> {
        let mut listings: Vec<Listing> = Vec::new();
        let (mut by_code, mut by_signature) = (HashMap::<String, Vec<usize>>::new(), HashMap::<_, Vec<usize>>::new());
        for table in tables.iter().filter(|table| table.kind == kind) {
            let rows: Vec<Listing> =
                table.records().take(4 * limits::ITEMS).filter_map(|record| self.listing(record)).collect();
            let (layout, mut last) = (Layout::of(table, &rows), None);
            for mut new in rows {
                if kind == Kind::Courses && listings.len() > limits::ITEMS {
                    break;
                }
                let record = new.records[0];
                let sharers = match &new.id {
                    Some(id) => by_code.entry(if table.is_exact { id.clone() } else { fold(id) }).or_default(),
                    None => by_signature.entry((new.signature(), record.text(Field::Section))).or_default(),
                };
                let continued = last.filter(|_| table.continued.contains(&record.row.number));
                let earlier = continued.or_else(|| self.class_of(&new, sharers, &listings, layout));
                last = earlier.or(Some(listings.len()));
                match earlier.map(|nth| &mut listings[nth]) {
                    Some(old) => {
                        old.absorb(&mut new, self.problem.clock);
                        old.records.push(record);
                    }
                    None => {
                        sharers.push(listings.len());
                        listings.push(new);
                    }
                }
            }
        }
        listings
    }

    /// Which of the classes with a row's code, or with all else that describes it, the row is of.
    fn class_of(&mut self, new: &Listing, sharers: &[usize], listings: &[Listing], layout: Layout) -> Option<usize> {
        let (record, first) = (new.records[0], &listings[*sharers.first()?]);
        let (table, name) = (record.table, fold(&new.name));
        let about = |message, old: &Listing| {
            Notice::new(message).with("name", &new.name).with("row", old.records[0].row.number).at(record.place())
        };
        let mut namesakes = sharers
            .iter()
            .rev()
            .take(MOST_NAMESAKES)
            .copied()
            .filter(|&nth| fold(&listings[nth].name) == name)
            .peekable();
        let Some(id) = &new.id else {
            if !table.is_timed() {
                self.found.warn(about(SAME_AS_ROW, first));
                return None;
            }
            let case = (new.name.as_str(), new.name.clone());
            let is_one = !layout.has_row_per_course;
            return namesakes.find(|&nth| listings[nth].meets_with(new)).or_else(|| {
                (table.is_published || self.doubts.decides("sections", SECTIONS, is_one, case, record.place()))
                    .then_some(sharers[0])
            });
        };
        if namesakes.peek().is_none() {
            let is_slip = table.is_exact
                || !table.is_timed() && table.rows.len() < SHORT_LIST && std::ptr::eq(table, first.records[0].table);
            let notice = Notice::new(if is_slip { DUPLICATE_ID } else { CODE_SHARED }).with("id", id);
            let notice = notice.with_place("first", first.records[0].place()).at(record.place_of(Field::Id));
            if is_slip {
                self.found.error(notice)
            } else {
                self.found.warn(notice)
            }
            return None;
        }
        // One code may cover a course in each term, or a section for each group.
        let is_same = |old: &Listing| match (old.groups == new.groups, old.teachers == new.teachers) {
            _ if table.is_published => true,
            _ if !old.has_term_of(new) => false,
            (has_same_groups, _) if !table.is_timed() => has_same_groups,
            (_, true) if old.meets_with(new) => true,
            (false, _) => new.groups.iter().all(|group| old.groups.contains(group)) && old.records.len() > 1,
            (true, true) => !layout.has_subject_codes || !layout.has_row_per_course,
            (true, false) if layout.has_subject_codes => {
                old.meets_with(new) && new.meetings.iter().any(|meeting| !meeting.rooms.is_empty())
            }
            (true, false) => !old.runs_beside(new),
        };
        let same = namesakes.find(|&nth| is_same(&listings[nth]))?;
        if !table.is_timed() {
            self.found.warn(about(ROWS_JOINED, &listings[same]));
        }
        Some(same)
    }

    fn listing<'t>(&mut self, record: Record<'t>) -> Option<Listing<'t>> {
        let (id, name) = self.id_and_name(record)?;
        let is_history = record.table.kind == Kind::Timetable;
        let teachers = record
            .entries(Field::Teachers)
            .flat_map(|entry| self.names(List::Teachers, entry).into_iter().map(move |name| (name.text, entry)))
            .collect();
        let groups = self.group_names(record);
        let [teachers, groups] =
            [(List::Teachers, teachers), (List::Groups, groups)].map(|(list, names): (_, Vec<(String, Entry)>)| {
                let ids = names.into_iter().filter_map(|(name, entry)| {
                    match self.directory(list).find(self.same_as(&name)) {
                        // Last year's teachers and groups are not this year's.
                        found if is_history => {
                            Some(found.first().map_or(name, |&nth| self.directory(list).ids[nth].clone()))
                        }
                        _ => self.find_or_add(list, &name, entry),
                    }
                });
                without_repeats(ids.collect())
            });
        let terms = self.terms(record, is_history);
        let meetings = tidied(self.meetings(record, &teachers, &groups, &terms), self.problem.clock);
        Some(Listing { id, name, teachers, groups, terms, meetings, records: vec![record], ..Listing::default() })
    }
}

/// The students of a class that has a row for each of its groups or codes.
pub(super) fn students_of(listing: &Listing) -> Option<u32> {
    let mut seen = HashSet::new();
    let records = listing.records.iter().chain(listing.joint.iter().flat_map(|other| &other.records));
    let audience = |record: &&Record| {
        let texts = [Field::Id, Field::Groups, Field::Year, Field::Department].map(|field| record.text(field));
        record.entry(Field::Students).is_some() && seen.insert(Some(texts).filter(|_| !record.table.is_published))
    };
    let count = |record: &Record| {
        crate::import::words::values::count(record.entry(Field::Students)?.cell, 0, limits::COUNT).ok()?
    };
    records.filter(audience).filter_map(count).reduce(|a, b| (a + b).min(limits::COUNT))
}
