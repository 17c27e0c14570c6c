//! Lists of teachers, groups and rooms.

use super::values::Source;
use super::{Builder, List};
use crate::import::messages::{MISSING_NAME, ROW_PASSED_OVER};
use crate::import::table::fields::key;
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::literal::unquoted;
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::values::{count, is_no_room, number};
use crate::model::limits;
use crate::model::messages::DUPLICATE_ID;
use crate::model::read::parse_json;
use crate::notice::Notice;

impl Builder<'_> {
    pub(super) fn read_teachers(&mut self, table: &Table) {
        for (position, source) in self.describe(List::Teachers, table) {
            let mut teacher = std::mem::take(&mut self.problem.teachers[position]);
            self.set_about(source, &teacher.id, &mut teacher.about);
            self.set_slots(source, Field::Wishes, &mut teacher.wishes);
            self.set_slots(source, Field::Avoid, &mut teacher.avoid);
            self.set_slots(source, Field::Forbidden, &mut teacher.forbidden);
            self.set_available(source, &mut teacher.forbidden);
            self.set(source, Field::Weight, &mut teacher.weight, |cell| number(cell, limits::WEIGHT));
            self.set(source, Field::Answer, &mut teacher.answer, |cell| {
                let text = unquoted(cell.text()).unwrap_or_else(|| cell.text().to_owned());
                parse_json(&text)
                    .map(|value| Some(value).filter(|value| value.is_object()))
                    .map_err(|mut errors| errors.0.remove(0))
            });
            if let Some(cell) = teacher.answer.take_if(|record| record["lastAnswer"].is_object()) {
                teacher.last_answer = Some(cell["lastAnswer"].clone());
            }
            self.problem.teachers[position] = teacher;
        }
    }

    pub(super) fn read_groups(&mut self, table: &Table) {
        for (position, source) in self.describe(List::Groups, table) {
            let includes = self.mentioned(List::Groups, source.record, Field::Includes);
            let mut group = std::mem::take(&mut self.problem.groups[position]);
            self.set_about(source, &group.id, &mut group.about);
            self.set(source, Field::Students, &mut group.size, |cell| count(cell, 0, limits::COUNT));
            self.set_slots(source, Field::Forbidden, &mut group.forbidden);
            source.set_list(Field::Includes, &mut group.includes, includes);
            self.problem.groups[position] = group;
        }
    }

    pub(super) fn read_rooms(&mut self, table: &Table) {
        for (position, source) in self.describe(List::Rooms, table) {
            let mut room = std::mem::take(&mut self.problem.rooms[position]);
            self.set_about(source, &room.id, &mut room.about);
            self.set(source, Field::Capacity, &mut room.capacity, |cell| count(cell, 0, limits::COUNT));
            self.set_features(source, &mut room.features);
            self.set_slots(source, Field::Forbidden, &mut room.forbidden);
            let is_building = |text: &String| table.is_exact || !is_nobody(text);
            room.building = source.record.text(Field::Building).filter(is_building).or(room.building);
            let closed = self.patterns_in(source.record, Field::Closed);
            source.set_list(Field::Closed, &mut room.closed, closed);
            if table.has(Field::MadeOf) {
                room.made_of = self.features_in(source.record, Field::MadeOf);
            }
            room.shared |= self.flag(source.record, Field::Shared);
            let is_kind = |entry: &Entry| {
                ["種別", "種類", "区分", "用途", "タイプ", "type", "kind"]
                    .iter()
                    .any(|word| key(entry.heading()).ends_with(word))
            };
            if let Some(entry) = source.record.entries(Field::Features).find(is_kind) {
                let kinds = room.features.iter().filter(|feature| fold(entry.cell.text()).contains(&fold(feature)));
                self.room_kinds.insert(room.id.clone(), kinds.cloned().collect());
            }
            self.problem.rooms[position] = room;
        }
    }

    pub(super) fn set_features(&mut self, source: Source, features: &mut Vec<String>) {
        let new = self.features(source.record);
        if source.record.table.is_exact && source.is_first {
            *features = new;
        } else {
            source.set_list(Field::Features, features, new);
        }
    }

    /// Finds or adds each row's item before any is filled in, as a row may name a later one.
    fn describe<'t>(&mut self, list: List, table: &'t Table) -> Vec<(usize, Source<'t>)> {
        self.directories[list as usize].is_listed |= !table.rows.is_empty();
        let mut described = Vec::new();
        for record in table.records() {
            let Some(position) = self.identify(list, record) else { continue };
            let is_first = self.directories[list as usize].described.insert(position);
            self.origins.insert(format!("{}[{position}]", list.key()), record.place());
            described.push((position, Source { record, is_first }));
        }
        described
    }

    /// A row's id and name, of which it has at least one.
    pub(super) fn id_and_name(&mut self, record: Record) -> Option<(Option<String>, String)> {
        let [id, name] = [Field::Id, Field::Name].map(|field| record.entry(field));
        if self.found.is_full() || !id.into_iter().chain(name).all(|entry| self.is_text(entry)) {
            return None;
        }
        let id = record.text(Field::Id).filter(|id| !id.trim().is_empty() && (record.table.is_exact || !is_nobody(id)));
        let name = record.text(Field::Name).filter(|name| !name.trim().is_empty()).or(id.clone());
        if name.is_none() {
            self.found.error(Notice::new(MISSING_NAME).at(record.place_of(Field::Name)));
        }
        Some((id, name?))
    }

    fn identify(&mut self, list: List, record: Record) -> Option<usize> {
        let (id, name) = self.id_and_name(record)?;
        let (name, directory) = (self.same_as(&name).to_owned(), self.directory(list));
        let Some(id) = id else {
            if is_nobody(&name) || list == List::Rooms && is_no_room(&name) {
                self.found.warn(Notice::new(ROW_PASSED_OVER).with("text", name).at(record.place()));
                return None;
            }
            let known = directory.find(&name).first().copied();
            return known.or_else(|| {
                self.ask_if_near(list, &name, record.place_of(Field::Name));
                Some(self.enrol(list, name.clone(), &name, record.place()))
            });
        };
        let by_id = if record.table.is_exact { directory.by_id.exactly(&id) } else { directory.by_id.find(&id) }
            .first()
            .copied();
        if let Some(position) = by_id.filter(|position| {
            directory.described.contains(position) && fold(&directory.shown[*position]) != fold(&name)
        }) {
            let first = self.origins[&format!("{}[{position}]", list.key())].clone();
            self.found.error(
                Notice::new(DUPLICATE_ID).with("id", id).with_place("first", first).at(record.place_of(Field::Id)),
            );
            return None;
        }
        // One that an earlier course list brought in has its name for an id.
        let by_name =
            directory.by_id.find(&name).iter().copied().find(|position| !directory.described.contains(position));
        Some(by_id.or(by_name).unwrap_or_else(|| self.enrol(list, id, &name, record.place())))
    }
}
