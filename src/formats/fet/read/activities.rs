//! Each active activity as a course, and the ways in which constraints choose among them.

use super::names::each_once;
use super::rooms::RoomWishes;
use super::school::School;
use super::tags;
use crate::formats::fet::TAGS;
use crate::formats::fet::messages::UNKNOWN_ACTIVITY;
use crate::formats::fet::xml::Element;
use crate::formats::messages::REPEATED_ID;
use crate::model::messages::OUT_OF_RANGE;
use crate::model::{About, Course, limits};
use crate::notice::Notice;

pub(super) struct Activity {
    pub teachers: Vec<usize>,
    pub sets: Vec<usize>,
    /// The smallest sets that attend, in order.
    pub students: Vec<usize>,
    subject: usize,
    pub tags: Vec<usize>,
    /// Which part it is of an activity that was split, from 1.
    component: u32,
    pub rooms: RoomWishes,
}

impl<'a> School<'a> {
    pub fn read_activities(&mut self, root: &'a Element<'a>) -> Result<(), Notice> {
        self.each(root.items("Activities_List", "Activity"), Self::activity)
    }

    fn activity(&mut self, item: &Element) -> Result<(), Notice> {
        let (id, is_active) = (item.required("Id")?.number()?, item.flag_of("Active", true)?);
        let course = is_active.then_some(self.activities.len());
        if let Some((first, _)) = self.activity_ids.insert(id, (item.line, course)) {
            return Err(item.here(Notice::new(REPEATED_ID).with("id", id).with("first", first)));
        }
        if !is_active {
            return Ok(());
        }
        self.warn_of_unknown_tags(item, tags::is_known_in_activity);
        let (subject, duration) = (item.required("Subject")?, item.required("Duration")?.number()?);
        if !(1..=limits::PERIODS).contains(&(duration as usize)) {
            let notice = Notice::new(OUT_OF_RANGE).with("value", duration).with("min", 1).with("max", limits::PERIODS);
            return Err(item.required("Duration")?.here(notice));
        }
        let first_part = item.optional("Activity_Group_Id")?.map(Element::number).transpose()?;
        let sets = self.sets.find_all(item, "Students")?;
        let activity = Activity {
            teachers: self.teachers.find_all(item, "Teacher")?,
            students: self.smallest_of(&sets)?,
            sets,
            subject: self.subjects.find(subject)?,
            tags: self.tags.find_all(item, "Activity_Tag")?,
            component: first_part.filter(|&first| first > 0).map_or(1, |first| (id + 1).saturating_sub(first)),
            rooms: RoomWishes::default(),
        };
        let tags = (!activity.tags.is_empty()).then(|| (TAGS.0.to_owned(), self.tags.ids(&activity.tags).join(TAGS.1)));
        let About { name, mut extra, .. } = self.subject_names[activity.subject].clone();
        self.store((name.iter().chain(extra.values()).map(String::len).sum::<usize>()) / 50)?;
        extra.extend(tags);
        let (name, note) = (name.or(Some(subject.text.to_string())), item.text_of("Comments")?);
        self.problem.courses.push(Course {
            id: id.to_string(),
            about: About { name, note, extra },
            teachers: self.teachers.ids(&activity.teachers),
            groups: self.sets.ids(&activity.sets),
            students: item.count_of("Number_of_Students")?,
            duration: (duration > 1).then_some(duration),
            ..Course::default()
        });
        self.activities.push(activity);
        Ok(())
    }

    /// The active activities that a constraint names under these tags, each once.
    pub fn listed(&mut self, constraint: &Element, tags: &[&str]) -> Result<Vec<usize>, Notice> {
        let mut courses = Vec::new();
        for id in tags.iter().flat_map(|tag| constraint.all(tag)) {
            match self.activity_ids.get(&id.number()?) {
                Some(&(_, course)) => courses.extend(course),
                None => self.found.warn(id.here(Notice::new(UNKNOWN_ACTIVITY).with("id", &id.text))),
            }
        }
        Ok(each_once(courses))
    }

    /// The one activity that a constraint is about, unless it is inactive.
    pub fn single(&mut self, constraint: &Element) -> Result<Vec<usize>, Notice> {
        constraint.required("Activity_Id")?;
        self.listed(constraint, &["Activity_Id"])
    }

    /// The activities that have all that a constraint states. A set matches whatever shares a student with it.
    pub fn filtered(&mut self, constraint: &Element) -> Result<Vec<usize>, Notice> {
        let (teacher, set) = (self.teachers.named(constraint, "Teacher")?, self.sets.named(constraint, "Students")?);
        let (subject, tag) =
            (self.subjects.named(constraint, "Subject")?, self.tags.named(constraint, "Activity_Tag")?);
        let (duration, component) = (constraint.count_of("Duration")?, constraint.count_of("Component_Number")?);
        let sizes = self.activities.iter().map(|activity| 1 + set.map_or(0, |_| activity.students.len()));
        self.look_at(sizes.sum())?;
        let matches = |&course: &usize| {
            let activity = &self.activities[course];
            let attends =
                |set: usize| activity.students.iter().any(|part| self.smallest[set].binary_search(part).is_ok());
            subject.is_none_or(|subject| subject == activity.subject)
                && teacher.is_none_or(|teacher| activity.teachers.contains(&teacher))
                && tag.is_none_or(|tag| activity.tags.contains(&tag))
                && duration.is_none_or(|duration| duration == self.problem.courses[course].duration())
                && component.is_none_or(|component| component == activity.component)
                && set.is_none_or(attends)
        };
        Ok((0..self.activities.len()).filter(matches).collect())
    }
}
