//! The rules that hold in every problem.

use super::messages::*;
use super::violation::Breach;
use crate::model::{Index, Layout, MeetingTime, Spot, bits};
use crate::notice::Notice;
use crate::rules::PERSON_CLASH;
use crate::sort::{self, Order, distinct};

pub(super) fn breaches(layout: &Layout) -> Vec<Breach> {
    let index = layout.index;
    let mut found = clashes(layout);
    for (course, stated) in index.courses.iter().enumerate() {
        for spot in layout.placed(course) {
            found.extend(time_fault(index, course, spot));
            found.extend(room_fault(index, course, spot).map(|notice| Breach::new(notice, vec![(course, spot)])));
        }
        let placed = layout.placed(course).count();
        let has_strayed = stated.has_patterns() && layout.placed(course).any(|spot| spot.start.choice == 0);
        if placed != stated.meetings && !has_strayed {
            let notice = Notice::new(MEETING_COUNT).with("placed", placed).with("meetings", stated.meetings);
            let count = placed.abs_diff(stated.meetings) as u32;
            found.push(Breach { count, ..Breach::new(notice, vec![(course, Spot::UNPLACED)]) });
        }
        let holds = |pin: &Spot| layout.placed(course).any(|spot| spot == *pin || Spot::new(spot.start, None) == *pin);
        let left = stated.pins.iter().filter(|pin| !holds(pin));
        found.extend(left.map(|&pin| Breach::new(Notice::new(PIN_LEFT), vec![(course, pin)])));
    }
    found
}

fn time_fault(index: &Index, course: usize, spot: Spot) -> Option<Breach> {
    let stated = &index.courses[course];
    let is_closed_to = |&person: &usize| stated.covers(spot.start, &index.people[person].forbidden);
    let people: Vec<usize> = stated.people.iter().copied().filter(is_closed_to).collect();
    let message = if !stated.length.offers(spot.start) {
        if stated.has_patterns() { NOT_A_PATTERN } else { NOT_A_START }
    } else if index.fitting_starts(&stated.length) & spot.start.span(1) == 0 {
        DOES_NOT_FIT
    } else if !people.is_empty() {
        FORBIDDEN_TO_PEOPLE
    } else if stated.covers(spot.start, &stated.forbidden) || stated.covers(spot.start, &index.closed_to_all) {
        FORBIDDEN_SLOT
    } else {
        return None;
    };
    Some(Breach { people, ..Breach::new(Notice::new(message), vec![(course, spot)]) })
}

fn room_fault(index: &Index, course: usize, spot: Spot) -> Option<Notice> {
    let stated = &index.courses[course];
    match spot.room() {
        _ if stated.also_rooms.iter().any(|&room| !index.room_is_open(course, room, spot.start)) => {
            Some(Notice::new(ROOM_CLOSED))
        }
        _ if !stated.takes_room() => None,
        None => stated.needs_room.then(|| Notice::new(ROOM_MISSING)),
        Some(room) if !stated.may_overflow && index.overflow(course, room) > 0 => {
            Some(Notice::new(ROOM_TOO_SMALL).with("students", stated.students))
        }
        Some(room) if !index.room_suits(course, room) => Some(Notice::new(ROOM_UNSUITABLE)),
        Some(room) => (!index.room_is_open(course, room, spot.start)).then(|| Notice::new(ROOM_CLOSED)),
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Bookable {
    Person(usize),
    Room(usize),
    Course(usize),
}

/// One breach for each set of meetings that meet at once, however many people, terms and periods they share.
fn clashes(layout: &Layout) -> Vec<Breach> {
    let index = layout.index;
    let mut bookings = Vec::new();
    for (course, stated) in index.courses.iter().enumerate() {
        for spot in layout.placed(course) {
            let given = spot.room().filter(|room| stated.takes_room() && !stated.also_rooms.contains(room));
            let rooms = stated.also_rooms.iter().copied().chain(given).filter(|&room| !index.is_shared(room));
            let people = stated.people.iter().copied().filter(|&person| stated.books(person)).map(Bookable::Person);
            let booked = people.chain(rooms.map(Bookable::Room)).chain([Bookable::Course(stated.owner)]);
            let days = stated.length.each_day(spot.start);
            bookings.extend(booked.flat_map(|booked| days.clone().map(move |on| (booked, on.day, course, spot))));
        }
    }
    bookings.order_by_key(|&booking| booking);
    let mut sharers = Vec::new();
    for day in bookings.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)).filter(|day| day.len() > 1) {
        let meetings: Vec<_> = day.iter().map(|&(.., course, spot)| (course, spot)).collect();
        for together in simultaneous(index, &meetings) {
            sharers.push(match day[0].0 {
                Bookable::Person(person) => ((together, 0), vec![person]),
                Bookable::Room(room) => ((together, 1), vec![room]),
                Bookable::Course(_) => ((together, 2), Vec::new()),
            });
        }
    }
    let breach = |((meetings, kind), shared): ((_, usize), _)| {
        let breach = Breach::new(Notice::new([PERSON_CLASH, ROOM_CLASH, COURSE_CLASH][kind]), meetings);
        if kind == 1 { Breach { rooms: shared, ..breach } } else { Breach { people: shared, ..breach } }
    };
    let sharers = sort::merged(distinct(sharers), Vec::append);
    sharers.into_iter().map(breach).collect()
}

/// The sets of two or more of a day's meetings that are under way, in one term, when one of them begins.
fn simultaneous(index: &Index, meetings: &[(usize, Spot)]) -> Vec<Vec<(usize, Spot)>> {
    let times: Vec<_> = meetings.iter().map(|&(course, spot)| MeetingTime::new(index, course, spot.start)).collect();
    let mut sets = Vec::new();
    for begin in distinct(times.iter().map(|time| time.begin)) {
        let under_way = times.iter().zip(meetings).filter(|(time, _)| (time.begin..time.end).contains(&begin));
        let terms = under_way.clone().map(|(time, _)| time.terms);
        let (_, twice) = terms.fold((0, 0), |(once, twice), terms| (once | terms, twice | once & terms));
        let in_term =
            |term| under_way.clone().filter(|(time, _)| time.terms >> term & 1 == 1).map(|(_, &it)| it).collect();
        sets.extend(bits(twice).map(in_term));
    }
    distinct(sets)
}
