//! Finds the teacher, group, room or course that a cell names, and takes in new ones.

use std::collections::{HashMap, HashSet};

use super::Builder;
use crate::import::messages::{AMBIGUOUS_NAME, COMMA_IN_NAMES, NAME_TRIMMED, NEAR_MISS, NO_ONE_TEACHER, NOT_LISTED};
use crate::import::preview::Question;
use crate::import::table::{Entry, Field, Record, Table};
use crate::import::words::lists::{Item, Style, is_surname_first, items};
use crate::import::words::names::{Names, bare_name, fold, is_nobody, is_whoever};
use crate::model::messages::{COURSE, GROUP, ROOM, TEACHER};
use crate::model::{About, Course, Group, Problem, Room, Teacher, limits};
use crate::notice::{Notice, Place};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum List {
    Teachers,
    Groups,
    Rooms,
    Courses,
}

impl List {
    pub const ALL: [Self; 4] = [Self::Teachers, Self::Groups, Self::Rooms, Self::Courses];

    /// Its key in a problem file.
    pub fn key(self) -> &'static str {
        ["teachers", "groups", "rooms", "courses"][self as usize]
    }

    pub fn what(self) -> Notice {
        Notice::new([TEACHER, GROUP, ROOM, COURSE][self as usize])
    }

    pub fn members(self, problem: &Problem) -> Vec<(&String, &About)> {
        match self {
            Self::Teachers => problem.teachers.iter().map(|item| (&item.id, &item.about)).collect(),
            Self::Groups => problem.groups.iter().map(|item| (&item.id, &item.about)).collect(),
            Self::Rooms => problem.rooms.iter().map(|item| (&item.id, &item.about)).collect(),
            Self::Courses => problem.courses.iter().map(|item| (&item.id, &item.about)).collect(),
        }
    }
}

/// One of the problem's lists, by position.
#[derive(Default)]
pub(crate) struct Directory {
    pub ids: Vec<String>,
    pub shown: Vec<String>,
    pub by_id: Names,
    pub by_name: Names,
    /// Those that a row of these sheets has described.
    pub described: HashSet<usize>,
    /// Whether a sheet lists them, so that any other name is a surprise.
    pub is_listed: bool,
    /// The last number put after each name to make an id of it.
    copies: HashMap<String, usize>,
}

impl Directory {
    pub fn of(list: List, problem: &Problem) -> Self {
        let mut directory = Self::default();
        for (id, about) in list.members(problem) {
            directory.add(id, about.name_or(id), list);
        }
        directory
    }

    pub fn add(&mut self, id: &str, name: &str, list: List) {
        self.by_id.add(id, self.ids.len());
        if list == List::Courses || self.ids.len() > limits::ITEMS {
            self.by_name.add(name, self.ids.len());
        } else {
            self.by_name.add_with_near_misses(name, self.ids.len());
        }
        self.ids.push(id.to_owned());
        self.shown.push(name.to_owned());
    }

    /// An id as written outranks a name as written, and both outrank what only folds to the same.
    pub fn find(&self, text: &str) -> &[usize] {
        let both = [&self.by_id, &self.by_name];
        both.iter().map(|names| names.exactly(text)).find(|found| !found.is_empty()).unwrap_or_else(|| {
            let folded = fold(text);
            both.iter().map(|names| names.by_fold(&folded)).find(|found| !found.is_empty()).unwrap_or_default()
        })
    }

    /// The text itself, or with a number after it if that id is taken.
    pub fn free_id(&mut self, text: &str) -> String {
        let mut id = text.to_owned();
        while !self.by_id.exactly(&id).is_empty() {
            let copies = self.copies.entry(text.to_owned()).and_modify(|copies| *copies += 1).or_insert(2);
            id = format!("{text} ({copies})");
        }
        id
    }
}

impl Builder<'_> {
    pub(super) fn directory(&self, list: List) -> &Directory {
        &self.directories[list as usize]
    }

    /// Appends an item that has only an id so far, and gives its position.
    pub(super) fn enrol(&mut self, list: List, id: String, name: &str, place: Place) -> usize {
        let position = self.directory(list).ids.len();
        self.directories[list as usize].add(&id, name, list);
        self.origins.insert(format!("{}[{position}]", list.key()), place);
        match list {
            List::Teachers => self.problem.teachers.push(Teacher { id, ..Teacher::default() }),
            List::Groups => self.problem.groups.push(Group { id, ..Group::default() }),
            List::Rooms => self.problem.rooms.push(Room { id, ..Room::default() }),
            List::Courses => self.problem.courses.push(Course { id, ..Course::default() }),
        }
        position
    }

    /// The names in a cell, without those that stand for nobody.
    pub(super) fn names(&mut self, list: List, entry: Entry) -> Vec<Item> {
        let (table, text) = (entry.record.table, entry.cell.text());
        if is_nobody(text) || !self.is_text(entry) {
            return Vec::new();
        }
        let style = match list {
            List::Teachers if table.has_surnames_first => Style::SurnamesFirst,
            List::Teachers => Style::People,
            _ => Style::Things,
        };
        if table.is_published && !text.contains('、') && self.directory(list).find(text).is_empty() {
            return text.split("; ").filter(|name| !is_nobody(name)).map(Item::new).collect();
        }
        let mut names = items(text, style, table.is_exact, &|name| !self.directory(list).find(name).is_empty());
        if list == List::Teachers
            && is_surname_first(text, true)
            && self.directory(list).find(text).is_empty()
            && self.is_first_time(COMMA_IN_NAMES)
        {
            let notice = Notice::new(COMMA_IN_NAMES).with("text", text).with("count", names.len());
            self.found.warn(notice.at(entry.place()));
        }
        if list == List::Teachers && !table.is_exact {
            names = names.into_iter().filter_map(|name| self.as_teacher(name, entry)).collect();
        }
        names.retain(|name| name.is_literal || !is_nobody(&name.text));
        names
    }

    /// The one teacher whom a name stands for, if any. `山田 他` taken as written could be booked against 山田.
    fn as_teacher(&mut self, name: Item, entry: Entry) -> Option<Item> {
        if !self.directory(List::Teachers).find(&name.text).is_empty() {
            return Some(name);
        }
        let bare = bare_name(&name.text);
        let is_whoever = is_whoever(bare);
        if bare == name.text && (!is_whoever || is_nobody(bare)) {
            return Some(name);
        }
        let message = if is_whoever { NO_ONE_TEACHER } else { NAME_TRIMMED };
        if self.is_first_time(message) {
            self.found.warn(Notice::new(message).with("text", &name.text).with("name", bare).at(entry.place()));
        }
        (!is_whoever).then(|| Item::new(bare))
    }

    /// The ids of those whom a field's cells name. Anyone new is added to the problem.
    pub(super) fn mentioned(&mut self, list: List, record: Record, field: Field) -> Vec<String> {
        let mut ids = Vec::new();
        for entry in record.entries(field) {
            for name in self.names(list, entry) {
                ids.extend(self.find_or_add(list, &name.text, entry));
            }
        }
        super::without_repeats(ids)
    }

    pub(super) fn find_or_add(&mut self, list: List, name: &str, entry: Entry) -> Option<String> {
        let name = self.same_as(name).to_owned();
        let position = match *self.directory(list).find(&name) {
            [position] => position,
            [] if self.found.is_full() => return None,
            [] => {
                if !self.ask_if_near(list, &name, entry.place()) && self.directory(list).is_listed {
                    let notice = Notice::new(NOT_LISTED).with("name", &name).with_phrase("what", list.what());
                    self.found.warn(notice.at(entry.place()));
                }
                self.enrol(list, name.clone(), &name, entry.place())
            }
            ref several => {
                let ids = several.iter().map(|&position| &self.directory(list).ids[position]);
                let notice = Notice::new(AMBIGUOUS_NAME).with("name", &name).with_list("ids", ids);
                self.found.error(notice.at(entry.place()));
                return None;
            }
        };
        Some(self.directory(list).ids[position].clone())
    }

    /// The name that the user said this one stands for, or itself.
    pub(super) fn same_as<'n>(&'n self, name: &'n str) -> &'n str {
        let answer = (!self.same_names.is_empty()).then(|| self.same_names.get(&fold(name)));
        answer.flatten().map_or(name, |other| other)
    }

    /// Puts the question about a new name that looks like a known one. Says whether there is one.
    pub(super) fn ask_if_near(&mut self, list: List, name: &str, place: Place) -> bool {
        let Some(other) =
            self.directory(list).by_name.near(name).map(|position| self.directory(list).shown[position].clone())
        else {
            return false;
        };
        if !self.same_names.contains_key(&fold(name)) && self.questions.len() < limits::NOTICES {
            self.found.warn(Notice::new(NEAR_MISS).with("name", name).with("other", &other).at(place.clone()));
            self.questions.push(Question { name: name.to_owned(), other, place });
        }
        true
    }
}

/// Whether a list's teachers are written `Smith, John`: most are, or semicolons part those who share a course.
pub(super) fn has_surnames_first(table: &Table) -> bool {
    let texts: Vec<&str> =
        table.entries(&[Field::Teachers]).map(|entry| entry.cell.text()).filter(|text| !is_nobody(text)).collect();
    let like_that = texts.iter().filter(|text| is_surname_first(text, true)).count();
    // Where names come in full, a comma between two lone words is within a name.
    let alone: Vec<&&str> = texts.iter().filter(|text| !text.contains([',', '，'])).collect();
    let has_full_names =
        alone.len() > 10 && 10 * alone.iter().filter(|text| text.contains([' ', '　'])).count() > 7 * alone.len();
    has_full_names || texts.iter().any(|text| text.contains(';')) || like_that > 1 && 2 * like_that > texts.len()
}
