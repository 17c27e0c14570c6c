//! Between a timetable's placements and the index's courses and spots.

use super::calendar::Time;
use super::{Index, Placement, Spot, Start, TimeChoice, Timetable};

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

    /// For each placement its course and its spot, if the problem still has them. Those of a class with patterns have
    /// the choice that they make together, or none if they fit no pattern.
    pub fn spots_of(&self, timetable: &Timetable) -> Vec<Option<(usize, Spot)>> {
        let courses = self.courses_of(timetable).into_iter().zip(&timetable.placements);
        let mut spots: Vec<_> = courses.map(|(course, placement)| course.zip(self.spot_of(placement))).collect();
        if self.has_patterns {
            self.fill_choices(&mut spots, &|nth, choice| self.fits(&timetable.placements[nth], choice));
        }
        spots
    }

    /// Gives the placements of each class with patterns the cheapest choice that has just their days, and `fits` each.
    pub fn fill_choices(&self, spots: &mut [Option<(usize, Spot)>], fits: &dyn Fn(usize, &TimeChoice) -> bool) {
        let known = spots.iter().enumerate().filter_map(|(nth, spot)| spot.map(|(course, spot)| (course, spot, nth)));
        let patterned = crate::sort::distinct(known.filter(|&(course, ..)| self.courses[course].has_patterns()));
        for class in patterned.chunk_by(|a, b| a.0 == b.0) {
            let (course, first, _) = class[0];
            let days = class.iter().fold(0_u32, |days, (_, spot, _)| days | 1 << (spot.start.day % 32));
            let is_made = |choice: &&TimeChoice| {
                (choice.days, days.count_ones() as usize) == (days, class.len())
                    && class.iter().all(|&(_, spot, nth)| {
                        spot.start.period == choice.start.period && spot.same_room(first) && fits(nth, choice)
                    })
            };
            let made = self.courses[course].length.choices().into_iter().flatten().filter(is_made);
            let Some(choice) = made.min_by(|a, b| a.cost.total_cmp(&b.cost)) else { continue };
            for &(_, mut spot, nth) in class {
                spot.start.choice = choice.start.choice;
                spots[nth] = Some((course, spot));
            }
        }
    }

    /// A pattern that the problem has lost is looked for by what else the placement says.
    fn fits(&self, placement: &Placement, choice: &TimeChoice) -> bool {
        let pattern = &self.problem.patterns[choice.pattern];
        let is_at = |time: &Option<String>, minute| {
            self.clock.is_empty() || time.as_deref().and_then(Time::parse).is_none_or(|time| time.minutes() == minute)
        };
        match placement.pattern.as_ref().filter(|&id| self.pattern_ids.contains_key(id)) {
            Some(id) => *id == pattern.id,
            None => {
                is_at(&placement.start, choice.begin)
                    && is_at(&placement.end, choice.end)
                    && (placement.terms.is_empty() || placement.terms == pattern.terms)
                    && placement.duration.is_none_or(|it| !self.clock.is_empty() || it == u32::from(choice.duration))
            }
        }
    }

    /// The placements that the problem still has a course and a slot for.
    pub fn known_placements(&self, timetable: &Timetable) -> Vec<(usize, Spot)> {
        self.spots_of(timetable).into_iter().flatten().collect()
    }

    /// The same, with a class that has taken a pattern as one meeting.
    pub fn known_meetings(&self, timetable: &Timetable) -> Vec<(usize, Spot)> {
        let mut meetings = self.known_placements(timetable);
        meetings.retain(|&(course, spot)| self.is_first_day(course, spot.start));
        meetings
    }

    pub fn is_first_day(&self, course: usize, start: Start) -> bool {
        self.courses[course].length.choice(start).is_none_or(|choice| choice.start == start)
    }

    /// A meeting's placement on each of its days.
    pub fn placements(&self, course: usize, spot: Spot) -> impl Iterator<Item = Placement> {
        let days = self.courses[course].length.each_day(spot.start);
        days.map(move |start| self.placement(course, Spot::new(start, spot.room())))
    }

    pub fn placement(&self, course: usize, spot: Spot) -> Placement {
        let (indexed, stated) = (&self.courses[course], self.stated(course));
        let room_id = |room: usize| self.problem.rooms[room].id.clone();
        let held = spot.room().into_iter().chain(indexed.also_rooms.iter().copied());
        let (start, end) = self.clock_times(course, spot.start).map(|(a, b)| (a.to_string(), b.to_string())).unzip();
        let pattern = indexed.length.choice(spot.start).map(|choice| &self.problem.patterns[choice.pattern]);
        Placement {
            pattern: pattern.map(|pattern| pattern.id.clone()),
            terms: pattern.map(|pattern| pattern.terms.clone()).unwrap_or_default(),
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
        let placements = self.spots_of(timetable).into_iter().zip(&timetable.placements).map(|(known, given)| {
            match known.filter(|&(course, spot)| spot.start.choice > 0 || !self.courses[course].has_patterns()) {
                Some((course, spot)) => Placement { room: given.room.clone(), ..self.placement(course, spot) },
                None => given.clone(),
            }
        });
        Timetable { placements: self.with_real_rooms(placements.collect()), class_lists: timetable.class_lists.clone() }
    }

    /// When a meeting begins and ends, if classes go by the clock.
    pub fn clock_times(&self, course: usize, start: Start) -> Option<(Time, Time)> {
        let length = &self.courses[course].length;
        let choice = length.choice(start).filter(|_| !self.clock.is_empty());
        choice.map(|choice| (Time::from_minutes(choice.begin), Time::from_minutes(choice.end))).or(length.times(start))
    }
}
