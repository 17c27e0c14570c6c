//! Finds the patterns that a cell names, or the courses that a student asks for. A cell can add neither.

use super::values::may_quote;
use crate::import::lists::{Directory, List, without_repeats};
use crate::import::messages::AMBIGUOUS_NAME;
use crate::import::words::lists::{Style, items};
use crate::import::words::names::is_nobody;
use crate::model::Problem;
use crate::model::messages::{COURSE, PATTERN, UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::notice::{Message, Notice};

pub(crate) struct Lookup {
    /// An id is in it once for each of its names.
    pub directory: Directory,
    what: &'static Message,
}

impl Lookup {
    fn new<'a>(what: &'static Message, named: impl Iterator<Item = (&'a str, &'a str)>) -> Self {
        let mut directory = Directory::default();
        named.for_each(|(id, name)| directory.add(id, name, List::Courses));
        Self { directory, what }
    }

    pub fn of_patterns(problem: &Problem) -> Self {
        Self::new(PATTERN, problem.patterns.iter().map(|item| (item.id.as_str(), item.about.name_or(&item.id))))
    }

    pub fn of_rooms(problem: &Problem) -> Self {
        let rooms = problem.rooms.iter().map(|item| (item.id.as_str(), item.about.name_or(&item.id)));
        Self::new(crate::model::messages::ROOM, rooms)
    }

    /// A section's name stands for the course that it is a section of.
    pub fn of_requests(problem: &Problem) -> Self {
        let named = problem.courses.iter().flat_map(|course| {
            let (id, name) = (course.id.as_str(), course.about.name_or(&course.id));
            let own = [(course.section_of.as_deref().unwrap_or(id), name), (id, id)];
            own.into_iter().chain(course.joint.iter().map(|other| (other.id.as_str(), other.about.name_or(&other.id))))
        });
        Self::new(COURSE, named)
    }

    pub fn one(&self, name: &str) -> Result<String, Notice> {
        let ids = &self.directory.ids;
        match without_repeats(self.directory.find(name).iter().map(|&nth| &ids[nth]).collect())[..] {
            [id] => Ok(id.clone()),
            [] => {
                let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, name, ids.iter().map(String::as_str));
                Err(notice.with_phrase("what", Notice::new(self.what)))
            }
            ref several => Err(Notice::new(AMBIGUOUS_NAME).with("name", name).with_list("ids", several)),
        }
    }

    pub fn all(&self, text: &str) -> Result<Vec<String>, Notice> {
        let is_known = |name: &str| !self.directory.find(name).is_empty();
        let names = items(text, Style::Things, may_quote(text), &is_known).into_iter();
        let names = names.filter(|name| name.is_literal || is_known(&name.text) || !is_nobody(&name.text));
        Ok(without_repeats(names.map(|name| self.one(&name.text)).collect::<Result<_, _>>()?))
    }
}
