//! What students ask for, and what is left of that and of the class lists once courses or students have gone.

use std::collections::HashSet;

use super::Work;
use crate::model::{Course, Problem};

impl Course {
    /// Every name by which a student may ask for it.
    pub(super) fn request_names(&self) -> impl Iterator<Item = &String> {
        self.section_of.iter().chain([&self.id]).chain(self.joint.iter().map(|other| &other.id))
    }
}

impl Problem {
    pub(super) fn request_names(&self) -> HashSet<String> {
        self.courses.iter().flat_map(Course::request_names).cloned().collect()
    }

    /// Drops the requests that `is_dropped`, and the students who had no others.
    pub(super) fn drop_requests(&mut self, is_dropped: impl Fn(&String) -> bool) {
        self.students.retain_mut(|student| {
            let had_none = student.courses.is_empty();
            student.courses.retain(|name| !is_dropped(name));
            had_none || !student.courses.is_empty()
        });
    }

    /// After courses have been removed: no student asks for one, and none is a section's parent.
    pub(crate) fn drop_lost_references(&mut self) {
        let names = self.request_names();
        self.drop_requests(|name| !names.contains(name));
        let ids: HashSet<String> = self.courses.iter().map(|course| course.id.clone()).collect();
        self.courses.iter_mut().for_each(|course| _ = course.parent.take_if(|parent| !ids.contains(parent)));
    }
}

impl Work {
    /// The class lists keep only the problem's own sections and students.
    pub fn drop_lost_members(&mut self) {
        let Some(timetable) = &mut self.timetable else { return };
        let sections = self.problem.courses.iter().filter(|course| course.section_of.is_some());
        let sections: HashSet<_> = sections.map(|course| &course.id).collect();
        let students: HashSet<_> = self.problem.students.iter().map(|student| &student.id).collect();
        timetable.class_lists.retain_mut(|list| {
            list.students.retain(|id| students.contains(id));
            sections.contains(&list.course) && !list.students.is_empty()
        });
    }
}
