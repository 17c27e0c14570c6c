//! The lists of a file: the week, the people, the subjects and the rooms.

use std::collections::HashMap;
use std::ops::Range;

use super::activities::Activity;
use super::names::{Names, each_once};
use super::tags;
use crate::formats::fet::messages::*;
use crate::formats::fet::xml::Element;
use crate::formats::fet::{BUILDING, LEVELS, UNLIMITED_SEATS, long_names};
use crate::formats::lines::within;
use crate::model::messages::{DAYS, GROUP, PERIODS, ROOM, SLOTS, TEACHER};
use crate::model::read::Findings;
use crate::model::{About, Group, Problem, Room, Rule, RuleKind, Teacher, limits};
use crate::notice::{Errors, Notice};
use crate::sort::distinct;

/// What FET puts where the user has typed nothing.
const DEFAULT_TEXTS: [&str; 2] = ["Default institution", "Default comments"];
/// A filter can name every activity, so a short file can state very much. Looking at one is a step.
const MOST_STEPS: usize = 200_000_000;
const STEPS_TO_STORE: usize = 50;

/// The problem so far, with what FET's constraints refer to. Lists keep the positions that they have in the problem.
pub(super) struct School<'a> {
    pub problem: Problem,
    pub found: Findings,
    pub days: Names<'a>,
    pub hours: Names<'a>,
    pub subjects: Names<'a>,
    /// For each subject, its long name and its code.
    pub subject_names: Vec<About>,
    pub tags: Names<'a>,
    pub teachers: Names<'a>,
    pub sets: Names<'a>,
    pub rooms: Names<'a>,
    /// Rules that keep a room free, each with the room and the activities that it binds if they can take it.
    pub closures: Vec<(Rule, usize, Vec<usize>)>,
    /// For each set of students: its place in `LEVELS`, its parts, and in order its smallest parts.
    pub levels: Vec<usize>,
    parts: Vec<Vec<usize>>,
    pub smallest: Vec<Vec<usize>>,
    pub activities: Vec<Activity>,
    /// For each activity's id, its line and, if it is active, its course.
    pub activity_ids: HashMap<u32, (usize, Option<usize>)>,
    /// The rule that holds everyone who has one kind, value, weight and interval of limit.
    pub shared_rules: HashMap<(RuleKind, u32, Option<u64>, Range<u32>), usize>,
    steps: usize,
}

impl<'a> School<'a> {
    pub fn read(root: &'a Element<'a>) -> Result<(Problem, Vec<Notice>), Errors> {
        let mut school = Self {
            problem: Problem::new(Vec::new(), Vec::new()),
            found: Findings::default(),
            days: Names::new(DAY),
            hours: Names::new(HOUR),
            subjects: Names::new(SUBJECT),
            subject_names: Vec::new(),
            tags: Names::new(ACTIVITY_TAG),
            teachers: Names::new(TEACHER),
            sets: Names::new(GROUP),
            rooms: Names::new(ROOM),
            closures: Vec::new(),
            levels: Vec::new(),
            parts: Vec::new(),
            smallest: Vec::new(),
            activities: Vec::new(),
            activity_ids: HashMap::new(),
            shared_rules: HashMap::new(),
            steps: 0,
        };
        // Whatever could not be read would be reported again wherever a later part names it.
        for part in [Self::read_lists, Self::read_activities, Self::read_constraints] {
            part(&mut school, root)?;
            let ((), warnings) = std::mem::take(&mut school.found).finish(Some(()))?;
            warnings.into_iter().for_each(|warning| school.found.warn(warning));
        }
        school.found.finish(Some(school.problem))
    }

    /// Reads each element, going on after a fault.
    pub fn each(
        &mut self,
        elements: impl Iterator<Item = &'a Element<'a>>,
        read: impl Fn(&mut Self, &'a Element<'a>) -> Result<(), Notice>,
    ) -> Result<(), Notice> {
        for element in elements {
            match read(self, element) {
                Err(_) if self.found.is_full() => break,
                Err(notice) if self.steps <= MOST_STEPS => self.found.error(notice),
                _ => self.look_at(0).map_err(|notice| element.here(notice))?,
            }
        }
        Ok(())
    }

    pub fn look_at(&mut self, things: usize) -> Result<(), Notice> {
        self.steps = self.steps.saturating_add(things);
        within(MOST_STEPS, STEPS, self.steps)
    }

    pub fn store(&mut self, things: usize) -> Result<(), Notice> {
        self.look_at(things.saturating_mul(STEPS_TO_STORE))
    }

    pub fn warn_of_unknown_tags(&mut self, parent: &Element, is_known: fn(&str) -> bool) {
        for child in parent.children.iter().filter(|child| !is_known(child.tag)) {
            self.found.warn(child.here(Notice::new(UNKNOWN_TAG).with("tag", child.tag).with("parent", parent.tag)));
        }
    }

    fn read_lists(&mut self, root: &'a Element<'a>) -> Result<(), Notice> {
        self.warn_of_unknown_tags(root, tags::is_known_at_top);
        let typed = |tag| root.text_of(tag).map(|text| text.filter(|text| !DEFAULT_TEXTS.contains(&text.as_str())));
        (self.problem.about.name, self.problem.about.note) = (typed("Institution_Name")?, typed("Comments")?);
        self.problem.days = labels(root, "Days_List", "Day", &mut self.days)?;
        self.problem.periods = labels(root, "Hours_List", "Hour", &mut self.hours)?;
        let (days, periods) = (self.problem.days.len(), self.problem.periods.len());
        let fits = within(limits::DAYS, DAYS, days).and(within(limits::PERIODS, PERIODS, periods));
        fits.and_then(|()| within(limits::SLOTS, SLOTS, days * periods)).map_err(|notice| root.here(notice))?;
        self.each(root.items("Subjects_List", "Subject"), |school, item| {
            let about = about(item)?;
            school.subjects.add(item.required("Name")?).map(|_| school.subject_names.push(about))
        })?;
        for (list, kind) in long_names::LABELS {
            for (item, tag) in root.items(list, kind).flat_map(|item| long_names::TAGS.map(|tag| (item, tag))) {
                let stated = item.text_of("Name")?.zip(item.text_of(tag)?);
                self.problem
                    .about
                    .extra
                    .extend(stated.map(|(name, text)| (long_names::label_key(kind, tag, &name), text)));
            }
        }
        self.each(root.items("Activity_Tags_List", "Activity_Tag"), |school, item| {
            school.tags.add(item.required("Name")?).map(drop)
        })?;
        self.each(root.items("Teachers_List", "Teacher"), |school, item| {
            let (about, id) = (about(item)?, school.teachers.add(item.required("Name")?)?);
            school.problem.teachers.push(Teacher { id, about, ..Teacher::default() });
            Ok(())
        })?;
        self.each(root.items("Rooms_List", "Room"), Self::room)?;
        self.each(root.items("Rooms_List", "Room"), Self::compose_room)?;
        self.each(root.items("Students_List", "Year"), |school, year| school.set(year, 0).map(drop))?;
        self.nest_sets().map_err(|notice| root.here(notice))
    }

    fn room(&mut self, item: &'a Element<'a>) -> Result<(), Notice> {
        let mut about = about(item)?;
        about.extra.extend(item.text_of("Building")?.map(|building| (BUILDING.to_owned(), building)));
        let capacity = item.count_of("Capacity")?.filter(|&seats| seats != UNLIMITED_SEATS);
        let id = self.rooms.add(item.required("Name")?)?;
        self.problem.rooms.push(Room { id, about, capacity, ..Room::default() });
        Ok(())
    }

    /// A group may stand under several years, and a subgroup under several groups.
    fn set(&mut self, item: &'a Element<'a>, level: usize) -> Result<usize, Notice> {
        let name = item.required("Name")?;
        let set = match self.sets.position(name) {
            Some(set) if level > 0 && self.levels[set] == level => set,
            _ => {
                let (about, size) = (about(item)?, item.count_of("Number_of_Students")?.filter(|&size| size > 0));
                self.problem.groups.push(Group { id: self.sets.add(name)?, about, size, ..Group::default() });
                self.levels.push(level);
                self.parts.push(Vec::new());
                self.levels.len() - 1
            }
        };
        for part in LEVELS.get(level + 1).into_iter().flat_map(|tag| item.all(tag)) {
            let part = self.set(part, level + 1)?;
            self.parts[set].push(part);
        }
        Ok(set)
    }

    fn nest_sets(&mut self) -> Result<(), Notice> {
        self.smallest = (0..self.levels.len()).map(|set| vec![set]).collect();
        for level in [1, 0] {
            for set in 0..self.levels.len() {
                if self.levels[set] == level && !self.parts[set].is_empty() {
                    let parts = each_once(std::mem::take(&mut self.parts[set]));
                    self.smallest[set] = self.smallest_of(&parts)?;
                    self.problem.groups[set].includes = self.sets.ids(&parts);
                }
            }
        }
        Ok(())
    }

    pub fn smallest_of(&mut self, sets: &[usize]) -> Result<Vec<usize>, Notice> {
        self.look_at(sets.iter().map(|&set| 10 * self.smallest[set].len()).fold(0, usize::saturating_add))?;
        Ok(distinct(sets.iter().flat_map(|&set| &self.smallest[set]).copied()))
    }
}

fn about(item: &Element) -> Result<About, Notice> {
    let name = item.text_of("Long_Name")?;
    let kept = [
        (long_names::NAME, item.text_of("Name")?.filter(|_| name.is_some())),
        (long_names::CODE, item.text_of("Code")?),
    ];
    let extra = kept.into_iter().filter_map(|(key, text)| Some((key.to_owned(), text?))).collect();
    Ok(About { name, note: item.text_of("Comments")?, extra })
}

/// Old files list bare names after a `Number`, and end the hours with one more, at which the day ends.
fn labels<'a>(
    root: &'a Element<'a>,
    list: &'a str,
    tag: &'a str,
    names: &mut Names<'a>,
) -> Result<Vec<String>, Notice> {
    let mut labels = root.items(list, "Name").map(|name| names.add(name)).collect::<Result<Vec<_>, _>>()?;
    if let Some(number) = root.items(list, "Number").next() {
        labels.truncate(number.number()? as usize);
    }
    for item in root.items(list, tag) {
        labels.push(names.add(item.required("Name")?)?);
    }
    if labels.is_empty() {
        return Err(root.here(Notice::new(MISSING_TAG).with("parent", root.tag).with("tag", list)));
    }
    Ok(labels)
}
