//! Looks up ids and slots on behalf of `resolve`, keeping an error for each that is wrong.

use std::collections::{HashMap, HashSet};

use super::calendar::Time;
use super::demands::short_enough;
use super::messages::*;
use super::read::{Findings, suggesting};
use super::resolve_pattern::ResolvedPattern;
use super::week::SlotSet;
use super::{Length, Problem, Slot, Start, TermSet, limits};
use crate::notice::{Message, Notice};

/// A place in the problem, spelled out only if there is something to report.
#[derive(Clone, Copy)]
pub(super) struct Path {
    list: &'static str,
    position: Option<usize>,
    pub part: Option<usize>,
}

impl Path {
    pub const fn of(list: &'static str, position: Option<usize>) -> Self {
        Self { list, position, part: None }
    }

    pub fn in_part(self, part: usize) -> Self {
        Self { part: Some(part), ..self }
    }

    pub fn to(self, key: &str) -> String {
        match (self.position, self.part) {
            (Some(position), Some(part)) => format!("{}[{position}].parts[{part}].{key}", self.list),
            (Some(position), None) => format!("{}[{position}].{key}", self.list),
            (None, _) => key.to_owned(),
        }
    }
}

/// The ids of one list.
pub(super) struct Ids<'a> {
    what: &'static Message,
    in_order: Vec<&'a str>,
    positions: HashMap<&'a str, usize>,
}

impl<'a> Ids<'a> {
    pub fn new(what: &'static Message, ids: impl Iterator<Item = &'a String>) -> Self {
        let in_order: Vec<&str> = ids.map(String::as_str).collect();
        let positions = in_order.iter().enumerate().rev().map(|(position, &id)| (id, position)).collect();
        Self { what, in_order, positions }
    }

    pub fn check(&self, found: &mut Findings, path: impl Fn(usize) -> String) {
        for (position, id) in self.in_order.iter().enumerate() {
            if let Err(notice) = short_enough(id) {
                found.error(notice.at_path(path(position)));
            }
            let first = self.positions[id];
            if first != position && !id.is_empty() {
                found
                    .error(Notice::new(DUPLICATE_ID).with("id", id).with("first", path(first)).at_path(path(position)));
            }
        }
    }

    pub fn find(&self, id: &str, found: &mut Findings, path: impl FnOnce() -> String) -> Option<usize> {
        let position = self.positions.get(id).copied();
        if position.is_none() && !found.is_full() {
            let candidates = if found.has_many_errors() { 0 } else { usize::MAX };
            let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, id, self.in_order.iter().copied().take(candidates));
            found.error(notice.with_phrase("what", Notice::new(self.what)).at_path(path()));
        }
        position
    }

    /// The positions of a list of ids, each once.
    pub fn find_all(&self, ids: &[String], found: &mut Findings, owner: Path, key: &str) -> Vec<usize> {
        let mut seen = HashSet::new();
        let mut positions = Vec::with_capacity(ids.len());
        for (nth, id) in ids.iter().enumerate() {
            let path = || format!("{}[{nth}]", owner.to(key));
            // Most lists are short, and not worth a set.
            let mut is_new =
                |position| if ids.len() > 16 { seen.insert(position) } else { !positions.contains(&position) };
            match self.find(id, found, path) {
                Some(position) if is_new(position) => positions.push(position),
                Some(_) => found.error(Notice::new(LISTED_TWICE).with("id", id).at_path(path())),
                None => {}
            }
        }
        positions
    }

    pub fn into_map(self) -> HashMap<String, usize> {
        self.positions.into_iter().map(|(id, position)| (id.to_owned(), position)).collect()
    }
}

pub(super) struct Resolver<'a> {
    pub problem: &'a Problem,
    pub found: &'a mut Findings,
    pub terms: Ids<'a>,
    pub teachers: Ids<'a>,
    pub groups: Ids<'a>,
    pub rooms: Ids<'a>,
    pub courses: Ids<'a>,
    pub pattern_ids: Ids<'a>,
    pub patterns: Vec<ResolvedPattern>,
    /// The times that patterns have offered to the courses so far.
    pub choice_count: usize,
    /// For each group, the smallest groups it is made of.
    pub leaves: Vec<Vec<usize>>,
    pub mentions: usize,
    /// The minute at which each period begins, if classes go by the clock.
    pub clock: Vec<u16>,
    pub period_times: Vec<(u16, u16)>,
    pub breaks: u64,
    /// Most courses share a few lengths.
    pub lengths: HashMap<(u16, Vec<Time>), Length>,
}

impl<'a> Resolver<'a> {
    pub fn new(problem: &'a Problem, found: &'a mut Findings) -> Self {
        let terms = Ids::new(TERM, problem.terms.iter());
        let teachers = Ids::new(TEACHER, problem.teachers.iter().map(|teacher| &teacher.id));
        let groups = Ids::new(GROUP, problem.groups.iter().map(|group| &group.id));
        let rooms = Ids::new(ROOM, problem.rooms.iter().map(|room| &room.id));
        let courses = Ids::new(COURSE, problem.courses.iter().map(|course| &course.id));
        terms.check(found, |position| format!("terms[{position}]"));
        let pattern_ids = Ids::new(PATTERN, problem.patterns.iter().map(|pattern| &pattern.id));
        let students = Ids::new(STUDENT, problem.students.iter().map(|student| &student.id));
        let lists = [("teachers", &teachers), ("groups", &groups), ("rooms", &rooms), ("courses", &courses)];
        for (list, ids) in lists.into_iter().chain([("patterns", &pattern_ids), ("students", &students)]) {
            ids.check(found, |position| Path::of(list, Some(position)).to("id"));
        }
        let leaves = vec![Vec::new(); problem.groups.len()];
        Self {
            problem,
            found,
            terms,
            teachers,
            groups,
            rooms,
            courses,
            pattern_ids,
            patterns: Vec::new(),
            choice_count: 0,
            period_times: Vec::new(),
            breaks: 0,
            leaves,
            mentions: 0,
            clock: Vec::new(),
            lengths: HashMap::new(),
        }
    }

    pub fn error(&mut self, notice: Notice, owner: Path, key: &str) {
        self.found.error(notice.at_path(owner.to(key)));
    }

    /// The listed terms, or all if none is.
    pub fn term_set(&mut self, terms: &[String], owner: Path) -> TermSet {
        let listed = self.terms.find_all(terms, self.found, owner, "terms").iter().fold(0, |set, term| set | 1 << term);
        if listed == 0 { u64::MAX >> (64 - self.problem.terms.len().max(1)) } else { listed }
    }

    pub fn start(&mut self, day: u32, period: u32, path: impl FnOnce() -> String) -> Option<Start> {
        let (days, periods) = (self.problem.days.len(), self.problem.periods.len());
        if (day as usize) < days && (period as usize) < periods {
            return Some(Start::new(day as usize, period as usize));
        }
        // An empty week has its own error.
        if days * periods > 0 {
            let notice = Notice::new(SLOT_OUTSIDE).with("day", day).with("period", period);
            self.found.error(notice.with("lastDay", days - 1).with("lastPeriod", periods - 1).at_path(path()));
        }
        None
    }

    pub fn slot_set(&mut self, slots: &[Slot], owner: Path, key: &str) -> SlotSet {
        let mut set = SlotSet::default();
        for (nth, slot) in slots.iter().enumerate() {
            let path = || format!("{}[{nth}]", owner.to(key));
            let terms = match &slot.term {
                Some(term) => self.terms.find(term, self.found, path).map_or(0, |term| 1 << term),
                None => TermSet::MAX,
            };
            if let Some(start) = self.start(slot.day, slot.period, path) {
                set.insert(self.problem.days.len(), terms, start);
            }
        }
        set
    }

    /// The smallest groups that these groups are made of. Past the limit on mentions it gives up.
    pub fn leaves_of(&mut self, groups: &[usize], terms: usize) -> Vec<usize> {
        let count: usize = groups.iter().map(|&group| self.leaves[group].len()).sum();
        self.mentions = self.mentions.saturating_add(count.saturating_mul(terms));
        if self.mentions > limits::MENTIONS {
            return Vec::new();
        }
        crate::sort::distinct(groups.iter().flat_map(|&group| &self.leaves[group]).copied())
    }

    /// Teachers and smallest groups, numbered as people.
    pub fn people(&mut self, teachers: &[usize], groups: &[usize], terms: TermSet) -> Vec<usize> {
        let (first_group, terms) = (self.problem.teachers.len(), terms.count_ones() as usize);
        self.mentions = self.mentions.saturating_add(teachers.len() * terms);
        teachers.iter().copied().chain(self.leaves_of(groups, terms).iter().map(|leaf| first_group + leaf)).collect()
    }
}
