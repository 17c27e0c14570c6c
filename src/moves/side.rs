//! One of two timetables, with the names that its own problem gives things.

use std::collections::{BTreeSet, HashMap};

use crate::model::calendar::Time;
use crate::model::{About, Course, Placement, Problem, Timetable};
use crate::notice::Lang;
use crate::sort::Order;

pub(super) struct SideMeeting<'a> {
    /// The day and period in the later week, unless that lacks them.
    pub start: (Option<u32>, Option<u32>),
    pub duration: u32,
    pub room: Option<&'a str>,
    placement: &'a Placement,
}

impl SideMeeting<'_> {
    /// In minutes by the clock, where the periods covered change with the week's labels; else in periods.
    pub fn length(&self) -> u32 {
        let minute = |time: &Option<String>| Some(u32::from(Time::parse(time.as_deref()?)?.minutes()));
        let times = minute(&self.placement.start).zip(minute(&self.placement.end));
        times.map_or(self.duration, |(start, end)| end.saturating_sub(start))
    }
}

type Names<'a> = HashMap<&'a str, &'a str>;

pub(super) struct Side<'a> {
    problem: &'a Problem,
    timetable: &'a Timetable,
    lang: Lang,
    courses: HashMap<&'a str, &'a Course>,
    meetings: HashMap<&'a str, Vec<SideMeeting<'a>>>,
    teachers: Names<'a>,
    groups: Names<'a>,
    rooms: Names<'a>,
}

impl<'a> Side<'a> {
    pub fn new((problem, timetable): (&'a Problem, &'a Timetable), later: &Problem, lang: Lang) -> Self {
        let courses: HashMap<_, _> = problem.courses.iter().map(|course| (course.id.as_str(), course)).collect();
        let mut placements: Vec<_> = timetable.placements.iter().collect();
        placements.order_by(Ord::cmp);
        let mut meetings = HashMap::<_, Vec<_>>::new();
        for placement in placements {
            let Placement { course, day, period, room, .. } = placement;
            let start = (follow(*day, &problem.days, &later.days), follow(*period, &problem.periods, &later.periods));
            let duration =
                placement.duration.or(courses.get(course.as_str()).and_then(|course| course.duration)).unwrap_or(1);
            let meeting = SideMeeting { start, duration, room: room.as_deref(), placement };
            meetings.entry(course.as_str()).or_default().push(meeting);
        }
        let named = |id: &'a String, about: &'a About| (id.as_str(), about.name_or(id));
        Self {
            problem,
            timetable,
            lang,
            courses,
            meetings,
            teachers: problem.teachers.iter().map(|teacher| named(&teacher.id, &teacher.about)).collect(),
            groups: problem.groups.iter().map(|group| named(&group.id, &group.about)).collect(),
            rooms: problem.rooms.iter().map(|room| named(&room.id, &room.about)).collect(),
        }
    }

    /// Those of the problem, then those of the timetable, with repeats.
    pub fn course_ids(&self) -> impl Iterator<Item = &'a str> {
        let stated = self.problem.courses.iter().map(|course| course.id.as_str());
        stated.chain(self.timetable.placements.iter().map(|placement| placement.course.as_str()))
    }

    pub fn course(&self, id: &str) -> Option<&'a Course> {
        self.courses.get(id).copied()
    }

    pub fn meetings(&self, course: &str) -> &[SideMeeting<'a>] {
        self.meetings.get(course).map_or(&[], Vec::as_slice)
    }

    /// A course's teachers, as ids with names.
    pub fn teachers(&self, course: &str) -> Vec<(&'a str, &'a str)> {
        with_names(self.course(course).map(|course| &course.teachers), &self.teachers)
    }

    pub fn groups(&self, course: &str) -> Vec<(&'a str, &'a str)> {
        with_names(self.course(course).map(|course| &course.groups), &self.groups)
    }

    pub fn people(&self, course: &str) -> Option<[BTreeSet<&'a String>; 2]> {
        self.course(course).map(|course| [&course.teachers, &course.groups].map(|ids| ids.iter().collect()))
    }

    pub fn people_names(&self, course: &str) -> String {
        let people = self.teachers(course).into_iter().chain(self.groups(course));
        people.map(|(_, name)| name).collect::<Vec<_>>().join(self.lang.list_separator())
    }

    /// A course's name, with its terms, since a name often recurs in each.
    pub fn title(&self, id: &str) -> String {
        let Some(course) = self.course(id) else { return id.to_owned() };
        self.lang.aside(&course.title(), &course.terms.join(self.lang.list_separator()))
    }

    /// "Mon 3–4, Hall".
    pub fn place(&self, meeting: &SideMeeting) -> String {
        let Placement { day, period, .. } = *meeting.placement;
        let label = |labels: &[String], at: u32| labels.get(at as usize).cloned().unwrap_or((at + 1).to_string());
        let japanese = self.lang == Lang::Ja;
        let Placement { start, end, rooms, .. } = meeting.placement;
        let first = start.clone().unwrap_or_else(|| label(&self.problem.periods, period));
        let last = end.clone().unwrap_or_else(|| label(&self.problem.periods, period + meeting.duration.max(1) - 1));
        let mut text = format!("{} {first}", label(&self.problem.days, day));
        if meeting.duration > 1 || end.is_some() {
            text.extend([if japanese { "〜" } else { "–" }, &last]);
        }
        if japanese && last.len() <= 2 && last.parse::<u8>().is_ok() {
            text.push('限');
        }
        for room in
            meeting.room.into_iter().chain(rooms.iter().map(String::as_str).filter(|&room| Some(room) != meeting.room))
        {
            text.extend([self.lang.list_separator(), self.rooms.get(room).unwrap_or(&room)]);
        }
        text
    }
}

fn with_names<'a>(ids: Option<&'a Vec<String>>, names: &Names<'a>) -> Vec<(&'a str, &'a str)> {
    ids.into_iter().flatten().map(|id| (id.as_str(), names.get(id.as_str()).copied().unwrap_or(id))).collect()
}

/// Where a day or a period stands now: under its label, or in its old position if it was only renamed.
fn follow(position: u32, then: &[String], now: &[String]) -> Option<u32> {
    let (label, successor) = (then.get(position as usize), now.get(position as usize));
    if label == successor {
        return Some(position);
    }
    let renamed = successor.is_some_and(|successor| !then.contains(successor));
    now.iter().position(|other| Some(other) == label).map(|found| found as u32).or(renamed.then_some(position))
}
