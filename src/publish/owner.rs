//! Those who have a week: groups, teachers and rooms.

use super::Edition;
use super::messages::{ONE_OWNER, PRIVATE_FORMAT, TOO_MANY_WEEKS};
use crate::formats::WriteOptions;
use crate::model::messages::{GROUP, ROOM, TEACHER, UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::notice::{Errors, Notice};
use crate::sort::Order;

/// Slots and meetings in all the weeks of one file; some fifty times a large campus.
const MOST_CELLS: usize = 5_000_000;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Group,
    Teacher,
    Room,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Group, Self::Teacher, Self::Room];

    /// Its name in options and in links.
    pub fn key(self) -> &'static str {
        ["group", "teacher", "room"][self as usize]
    }
}

#[derive(Clone)]
pub(super) struct Owner {
    pub kind: Kind,
    /// In the problem's list of its kind.
    pub position: usize,
    pub id: String,
    pub name: String,
    /// A group has every course that any of its students attend.
    pub courses: Vec<usize>,
}

struct Directory<'a> {
    edition: &'a Edition<'a>,
    by_person: Vec<Vec<usize>>,
    by_room: Vec<Vec<usize>>,
}

impl<'a> Directory<'a> {
    fn new(edition: &'a Edition) -> Self {
        let mut by_person = vec![Vec::new(); edition.index.people.len()];
        let mut by_room = vec![Vec::new(); edition.problem.rooms.len()];
        for (course, meetings) in edition.meetings.iter().enumerate() {
            // A course whose meetings are all in parts is there only through them.
            if !meetings.is_empty() || edition.unplaced(course) > 0 || edition.is_unslotted(course) {
                edition.index.courses[course].people.iter().for_each(|&person| by_person[person].push(course));
            }
            meetings.iter().flat_map(|&meeting| edition.rooms(meeting)).for_each(|room| by_room[room].push(course));
        }
        Self { edition, by_person, by_room }
    }

    /// Each one's id and name.
    fn entries(&self, kind: Kind) -> Vec<(&'a str, &'a str)> {
        let problem = self.edition.problem;
        match kind {
            Kind::Group => problem.groups.iter().map(|it| (it.id.as_str(), it.about.name_or(&it.id))).collect(),
            Kind::Teacher => problem.teachers.iter().map(|it| (it.id.as_str(), it.about.name_or(&it.id))).collect(),
            Kind::Room => problem.rooms.iter().map(|it| (it.id.as_str(), it.about.name_or(&it.id))).collect(),
        }
    }

    fn owner(&self, kind: Kind, position: usize, (id, name): (&str, &str)) -> Owner {
        let Edition { problem, index, .. } = self.edition;
        let mut courses = match kind {
            Kind::Group => {
                let parts = index.smallest_groups[position].iter();
                parts.flat_map(|part| &self.by_person[problem.teachers.len() + part]).copied().collect()
            }
            Kind::Teacher => self.by_person[position].clone(),
            Kind::Room => self.by_room[position].clone(),
        };
        courses.order_by_key(|&course| (index.courses[course].owner, course));
        courses.dedup();
        let name = if kind == Kind::Room { self.edition.room_name(position) } else { name.to_owned() };
        Owner { kind, position, id: id.to_owned(), name, courses }
    }
}

pub(super) fn all(edition: &Edition) -> Result<Vec<Owner>, Errors> {
    let directory = Directory::new(edition);
    let (mut owners, mut cells) = (Vec::new(), 0);
    for kind in Kind::ALL {
        for (position, entry) in directory.entries(kind).into_iter().enumerate() {
            let owner = directory.owner(kind, position, entry);
            let busy: usize = edition.meetings_of(&owner.courses, Some(&owner)).map(|it| it.duration).sum();
            cells += (edition.index.slots() + owner.courses.len() + busy) * edition.index.terms;
            if cells > MOST_CELLS {
                return Err(Notice::new(TOO_MANY_WEEKS).into());
            }
            owners.push(owner);
        }
    }
    Ok(owners)
}

/// The one that the options name, by id or else by a name that no other has.
pub(super) fn chosen(edition: &Edition, options: &WriteOptions) -> Result<Option<Owner>, Errors> {
    let asked = [(&options.group, GROUP), (&options.teacher, TEACHER), (&options.room, ROOM)];
    let mut asked = Kind::ALL.into_iter().zip(asked).filter_map(|(kind, (id, what))| Some((kind, id.as_ref()?, what)));
    let Some((kind, wanted, what)) = asked.next() else { return Ok(None) };
    if asked.next().is_some() {
        return Err(Notice::new(ONE_OWNER).into());
    }
    if options.private && kind != Kind::Teacher {
        return Err(Notice::new(PRIVATE_FORMAT).into());
    }
    let directory = Directory::new(edition);
    let entries = directory.entries(kind);
    let mut namesakes = (0..entries.len()).filter(|&position| entries[position].1 == wanted);
    let by_name = namesakes.next().filter(|_| namesakes.next().is_none());
    let Some(position) = entries.iter().position(|(id, _)| id == wanted).or(by_name) else {
        let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, wanted, entries.iter().map(|&(id, _)| id));
        return Err(notice.with_phrase("what", Notice::new(what)).at_path(kind.key()).into());
    };
    Ok(Some(directory.owner(kind, position, entries[position])))
}
