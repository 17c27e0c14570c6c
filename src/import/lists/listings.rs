//! Gathers the rows of course lists into courses, and finds which of them the problem already has.

use std::collections::HashMap;

use super::{Builder, List, without_repeats};
use crate::import::kinds::Kind;
use crate::import::messages::{ROWS_JOINED, SAME_AS_ROW};
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::names::fold;
use crate::model::messages::DUPLICATE_ID;
use crate::model::{Course, limits};
use crate::notice::Notice;

/// Of the courses that share a name, only so many are weighed against a row that equals none.
pub(super) const MOST_NAMESAKES: usize = 200;

/// One course as the sheets give it.
pub(super) struct Listing<'t> {
    pub id: Option<String>,
    pub name: String,
    pub teachers: Vec<String>,
    pub groups: Vec<String>,
    pub terms: Vec<String>,
    pub records: Vec<Record<'t>>,
}

/// What tells a course from its namesakes.
pub(super) type Signature = (String, [Vec<String>; 3]);

pub(super) fn signature(name: &str, lists: [&Vec<String>; 3]) -> Signature {
    (
        fold(name),
        lists.map(|list| list.iter().cloned().collect::<std::collections::BTreeSet<_>>().into_iter().collect()),
    )
}

impl Listing<'_> {
    pub fn signature(&self) -> Signature {
        signature(&self.name, [&self.teachers, &self.groups, &self.terms])
    }

    /// In how many of teachers, groups and terms it agrees with a course. A missing column agrees.
    pub fn agreement(&self, course: &Course) -> usize {
        let table = self.records[0].table;
        let shares = |field, own: &Vec<String>, other: &Vec<String>| {
            own == other || own.iter().any(|id| other.contains(id)) || own.is_empty() && !table.has(field)
        };
        let lists = [
            (Field::Teachers, &self.teachers, &course.teachers),
            (Field::Groups, &self.groups, &course.groups),
            (Field::Terms, &self.terms, &course.terms),
        ];
        lists.into_iter().filter(|&(field, own, other)| shares(field, own, other)).count()
    }
}

impl Builder<'_> {
    pub(super) fn listings<'t>(&mut self, tables: &'t [Table], kind: Kind) -> Vec<Listing<'t>> {
        let mut listings: Vec<Listing> = Vec::new();
        let (mut by_code, mut by_signature) = (HashMap::<String, Vec<usize>>::new(), HashMap::new());
        for record in tables.iter().filter(|table| table.kind == kind).flat_map(Table::records) {
            if kind == Kind::Courses && listings.len() > limits::ITEMS {
                break;
            }
            let Some(new) = self.listing(record) else { continue };
            let earlier = match &new.id {
                Some(id) => {
                    let sharers = by_code.entry(if record.table.is_exact { id.clone() } else { fold(id) }).or_default();
                    if let Some(first) = sharers
                        .first()
                        .map(|&first| &listings[first])
                        .filter(|first| fold(&first.name) != fold(&new.name))
                    {
                        let notice =
                            Notice::new(DUPLICATE_ID).with("id", id).with_place("first", first.records[0].place());
                        self.found.error(notice.at(record.place_of(Field::Id)));
                        continue;
                    }
                    // One code may cover a course in each term, or a section for each group.
                    let is_same = |old: &Listing| {
                        old.terms == new.terms
                            && (old.groups == new.groups
                                || old.teachers == new.teachers
                                    && times(old.records[0]) == times(record)
                                    && record.table.is_timed())
                    };
                    let earlier =
                        sharers.iter().rev().take(MOST_NAMESAKES).copied().find(|&nth| is_same(&listings[nth]));
                    sharers.extend(earlier.is_none().then_some(listings.len()));
                    earlier
                }
                None => Some(*by_signature.entry(new.signature()).or_insert(listings.len()))
                    .filter(|&nth| nth < listings.len()),
            };
            let Some(old) = earlier.map(|nth| &mut listings[nth]) else {
                listings.push(new);
                continue;
            };
            let about = |message| {
                Notice::new(message).with("name", &new.name).with("row", old.records[0].row.number).at(record.place())
            };
            if new.id.is_none() && !record.table.is_timed() {
                self.found.warn(about(SAME_AS_ROW));
                listings.push(new);
                continue;
            }
            if new.id.is_none() || !record.table.is_timed() || old.teachers != new.teachers {
                self.found.warn(about(ROWS_JOINED));
            }
            old.teachers = without_repeats([std::mem::take(&mut old.teachers), new.teachers].concat());
            old.groups = without_repeats([std::mem::take(&mut old.groups), new.groups].concat());
            old.records.push(record);
        }
        listings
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
                let ids =
                    names.into_iter().filter_map(|(name, entry)| match self.roll(list).find(self.same_as(&name)) {
                        // Last year's teachers and groups are not this year's.
                        found if is_history => {
                            Some(found.first().map_or(name, |&nth| self.roll(list).ids[nth].clone()))
                        }
                        _ => self.find_or_add(list, &name, entry),
                    });
                without_repeats(ids.collect())
            });
        Some(Listing { id, name, teachers, groups, terms: self.terms(record, is_history), records: vec![record] })
    }
}

fn times(record: Record<'_>) -> Vec<String> {
    [Field::Day, Field::Period, Field::Slots]
        .into_iter()
        .flat_map(|field| record.entries(field))
        .map(|entry| fold(entry.cell.text()))
        .collect()
}
