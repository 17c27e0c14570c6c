//! What the user has frozen, and the problem that a run must then solve.

use serde::Serialize;

use crate::model::read::{Node, object};
use crate::model::{Index, Pin, Problem, Slot, Spot, Timetable, bits};
use crate::notice::Errors;
use crate::score::misplaced;

/// It is kept apart from the pins, so that thawing leaves those alone. Ids that the problem lacks are passed over.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Frozen {
    /// Positions from 0. No meeting leaves or enters these days.
    pub days: Vec<u32>,
    /// Their placed meetings keep their times and rooms. A group's are all that its week shows.
    pub groups: Vec<String>,
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub courses: Vec<String>,
    /// A lecture that several offer is frozen with any of them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub departments: Vec<String>,
}

impl Frozen {
    pub fn read(node: &Node) -> Option<Self> {
        object(node, |fields| {
            let [groups, teachers, courses, departments] =
                ["groups", "teachers", "courses", "departments"].map(|key| fields.list(key, |node| node.id()));
            Some(Self { days: fields.list("days", |node| node.count()), groups, teachers, courses, departments })
        })
    }

    /// The positions of the frozen ones among these meetings.
    pub fn among(&self, index: &Index, meetings: &[(usize, Spot)]) -> Vec<usize> {
        let Problem { teachers, groups, .. } = &index.problem;
        let mut people: Vec<bool> = teachers.iter().map(|teacher| self.teachers.contains(&teacher.id)).collect();
        people.resize(index.people.len(), false);
        for (_, smallest) in
            groups.iter().zip(&index.smallest_groups).filter(|(group, _)| self.groups.contains(&group.id))
        {
            smallest.iter().for_each(|group| people[teachers.len() + group] = true);
        }
        let mut courses = vec![false; index.courses.len()];
        self.courses.iter().filter_map(|id| index.course_ids.get(id)).for_each(|&course| courses[course] = true);
        for (frozen, course) in courses.iter_mut().zip(&index.problem.courses) {
            *frozen |= self.departments.iter().any(|name| course.departments().contains(&name.as_str()));
        }
        let is_frozen = |&position: &usize| {
            let (course, spot) = (&index.courses[meetings[position].0], meetings[position].1);
            course.length.each_day(spot.start).any(|on| self.days.contains(&on.day.into()))
                || courses[course.owner]
                || course.people.iter().any(|&person| people[person])
        };
        (0..meetings.len()).filter(is_frozen).collect()
    }

    /// The problem with the frozen meetings pinned and the rest of the frozen days closed. A frozen meeting that clashes
    /// with a pin or an earlier frozen one, or lies where it may not, stays loose: pinned, it would make every run fail.
    pub fn applied(&self, problem: &Problem, timetable: &Timetable) -> Result<Problem, Errors> {
        let mut index = Index::new(problem)?;
        let meetings = index.known_meetings(timetable);
        let mut held: Vec<_> = self.among(&index, &meetings).into_iter().map(|position| meetings[position]).collect();
        let loose = misplaced(&index, &held);
        held.retain(|meeting| loose.binary_search(meeting).is_err());
        for (course, spot) in held {
            let course = &mut index.courses[course];
            let spot = Spot::new(spot.start, spot.room().filter(|_| course.needs_room));
            match course.pins.iter().position(|pin| pin.start == spot.start) {
                Some(same) if course.pins[same].room().is_none() => course.pins[same] = spot,
                None if course.pins.len() < course.meetings => course.pins.push(spot),
                _ => {}
            }
        }
        let mut problem = problem.clone();
        for (owner, stated) in problem.courses.iter_mut().enumerate() {
            let pins =
                index.with_parts(owner).flat_map(|part| index.courses[part].pins.iter().map(move |&pin| (part, pin)));
            let mut closed = vec![u64::MAX >> (64 - index.periods); index.days];
            stated.pins.clear();
            for (part, pin) in pins {
                let course = &index.courses[part];
                course.length.each_day(pin.start).for_each(|on| closed[on.day()] &= !course.span(on));
                let placed = index.placement(part, pin);
                stated.pins.push(Pin {
                    day: placed.day,
                    period: placed.period,
                    room: placed.room,
                    part: placed.part,
                    pattern: placed.pattern,
                });
            }
            for &day in self.days.iter().filter(|&&day| (day as usize) < index.days) {
                let slots = bits(closed[day as usize]).map(|period| Slot { day, period: period as u32, term: None });
                stated.forbidden.extend(slots);
            }
        }
        Ok(problem)
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::{Options, Placement, Session, Status};

    /// `a` and `b` clash on Mon 1, and `c` is on Tue 1. Gives where each course ends up.
    fn solved(frozen: Frozen) -> Vec<(u32, u32)> {
        let problem = json!({
            "version": 1, "days": ["Mon", "Tue"], "periods": ["1", "2"],
            "teachers": [{ "id": "s", "wishes": [[1, 1]] }, { "id": "t", "wishes": [[0, 1]] }],
            "groups": [{ "id": "year", "includes": ["class"] }, { "id": "class" }],
            "courses": [
                { "id": "a", "teachers": ["s"] }, { "id": "b", "teachers": ["s"] },
                { "id": "c", "teachers": ["t"], "groups": ["class"] },
            ],
        });
        let problem = Problem::from_json(&problem.to_string()).unwrap();
        let timetable = Vec::from([("a", 0), ("b", 0), ("c", 1)].map(|(id, day)| Placement::new(id, day, 0, None)));
        let problem = frozen.applied(&problem, &timetable.into()).unwrap();
        let options = Options { seed: Some(1), offspring: Some(20), ..Options::default() };
        let mut session = Session::new(&problem, &options).unwrap();
        session.step(20);
        assert_eq!(session.best().status, Status::Solved);
        session.best().placements.iter().map(|placed| (placed.day, placed.period)).collect()
    }

    #[test]
    fn frozen_meetings_stay_and_one_that_clashes_is_let_go() {
        assert_eq!(solved(Frozen { teachers: vec!["s".into()], ..Frozen::default() }), [(0, 0), (1, 1), (0, 1)]);
        assert_eq!(solved(Frozen { groups: vec!["year".into()], ..Frozen::default() })[2], (1, 0));
        assert_eq!(solved(Frozen { courses: vec!["c".into(), "gone".into()], ..Frozen::default() })[2], (1, 0));
    }

    #[test]
    fn nothing_leaves_or_enters_a_frozen_day() {
        assert_eq!(solved(Frozen { days: vec![0, 9], ..Frozen::default() }), [(0, 0), (1, 1), (1, 1)]);
    }
}
