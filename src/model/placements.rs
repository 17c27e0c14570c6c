//! Between a timetable's placements and the index's courses and spots.

use super::calendar::Time;
use super::{Index, Placement, Spot, Start, Timetable};

impl Index {
    /// The start of a placement, if the week has it.
    pub fn start_of(&self, placement: &Placement) -> Option<Start> {
        let (day, period) = (placement.day as usize, placement.period as usize);
        (day < self.days && period < self.periods).then(|| Start::new(day, period))
    }

    /// Its start and room. A room that the problem lacks becomes no room.
    pub fn spot_of(&self, placement: &Placement) -> Option<Spot> {
        let room = placement.room.as_ref().and_then(|room| self.room_ids.get(room)).copied();
        Some(Spot::new(self.start_of(placement)?, room))
    }

    /// The course or part that a placement names. For a timetable from outside, use [`Index::courses_of`].
    pub fn course_of(&self, placement: &Placement) -> Option<usize> {
        let owner = *self.course_ids.get(&placement.course)?;
        Some(self.part_of(owner, placement.part).unwrap_or(owner))
    }

    /// The position of one of a course's parts.
    pub fn part_of(&self, owner: usize, part: Option<u32>) -> Option<usize> {
        self.courses[owner].parts.clone().nth(part? as usize)
    }

    /// Each placement's course or part. One that names no part is of the likeliest that still lacks a meeting.
    pub fn courses_of(&self, timetable: &Timetable) -> Vec<Option<usize>> {
        let mut courses: Vec<_> = timetable.placements.iter().map(|placement| self.course_of(placement)).collect();
        let mut placed = vec![0; self.courses.len()];
        courses.iter().flatten().filter(|&&course| self.courses[course].part.is_some()).for_each(|&c| placed[c] += 1);
        for (course, placement) in courses.iter_mut().zip(&timetable.placements) {
            let Some(owner) = course.filter(|&course| !self.courses[course].parts.is_empty()) else { continue };
            let misfit = |&part: &usize| {
                let room = placement.room.as_ref().and_then(|room| self.room_ids.get(room));
                let suits = room.map_or(!self.courses[part].needs_room, |&room| self.room_suits(part, room));
                (placed[part] >= self.courses[part].meetings, !self.has_length_of(part, placement), !suits)
            };
            *course = self.with_parts(owner).min_by_key(misfit).inspect(|&part| placed[part] += 1);
        }
        courses
    }

    fn has_length_of(&self, course: usize, placement: &Placement) -> bool {
        let length = &self.courses[course].length;
        let minute = |time: &Option<String>| Some(Time::parse(time.as_deref()?)?.minutes());
        match (length.minutes(), minute(&placement.start), minute(&placement.end)) {
            (Some(minutes), Some(start), Some(end)) => start + minutes == end,
            (Some(_), ..) => true,
            _ => length.least() as u32 == placement.duration.unwrap_or(self.stated(course).duration()),
        }
    }

    /// The meetings that the problem still has a course and a slot for.
    pub fn known_meetings(&self, timetable: &Timetable) -> Vec<(usize, Spot)> {
        let courses = self.courses_of(timetable).into_iter().zip(&timetable.placements);
        courses.filter_map(|(course, placement)| course.zip(self.spot_of(placement))).collect()
    }

    pub fn placement(&self, course: usize, spot: Spot) -> Placement {
        let (indexed, stated) = (&self.courses[course], self.stated(course));
        let room_id = |room: usize| self.problem.rooms[room].id.clone();
        let held = spot.room().into_iter().chain(indexed.also_rooms.iter().copied());
        let (start, end) = self.clock_times(course, spot.start).map(|(a, b)| (a.to_string(), b.to_string())).unzip();
        Placement {
            part: indexed.part,
            duration: Some(indexed.duration_at(spot.start) as u32).filter(|&duration| duration != stated.duration()),
            start,
            end,
            rooms: held.filter(|_| !indexed.also_rooms.is_empty()).map(room_id).collect(),
            ..Placement::new(&stated.id, spot.start.day.into(), spot.start.period.into(), spot.room().map(room_id))
        }
    }

    /// The timetable with each placement's part, length, clock times and rooms worked out afresh.
    #[allow(dead_code, reason = "only the file formats and the page take in timetables as they are")]
    pub fn completed(&self, timetable: &Timetable) -> Timetable {
        let placements = self.courses_of(timetable).into_iter().zip(&timetable.placements).map(|(course, given)| {
            match course.zip(self.spot_of(given)) {
                Some((course, spot)) => Placement { room: given.room.clone(), ..self.placement(course, spot) },
                None => given.clone(),
            }
        });
        placements.collect::<Vec<_>>().into()
    }

    /// When a meeting begins and ends, if classes go by the clock.
    pub fn clock_times(&self, course: usize, start: Start) -> Option<(Time, Time)> {
        self.courses[course].length.times(start)
    }
}
