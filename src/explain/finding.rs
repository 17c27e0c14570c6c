//! A cause in numbers, and how it becomes a reason that names whom it concerns.

use super::messages::*;
use super::text::Text;
use super::{Reason, insert, joint_cover};
use crate::model::{Index, Start, TermSet, bits};
use crate::notice::{Lang, Message, Notice};
use crate::rules::{Check, Reads, definition};
use crate::solver::table::Plan;

/// A proof that some meetings cannot all be placed.
pub(super) struct Finding {
    pub notice: Notice,
    /// Those that cannot all be placed.
    pub meetings: Vec<usize>,
    /// In order. So are the other lists.
    pub courses: Vec<usize>,
    pub rooms: Vec<usize>,
    pub rules: Vec<usize>,
    pub about: About,
}

/// What a cause lies in, which decides the circumstances worth telling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum About {
    /// Neither times nor rooms have a say.
    Data,
    /// No room suits the course, at any time.
    Suitability,
    Starts,
    /// The week of those whom every course books.
    OneWeek,
    /// Times, and whoever is booked by two of the courses.
    Clashes,
    /// Times, with nobody booked twice.
    Times,
}

impl Finding {
    pub fn new(plan: &Plan, notice: Notice, about: About, meetings: &[usize]) -> Self {
        let mut courses = Vec::new();
        meetings.iter().for_each(|&meeting| insert(&mut courses, plan.meetings[meeting].course));
        Self { notice, meetings: meetings.to_vec(), courses, rooms: Vec::new(), rules: Vec::new(), about }
    }

    pub fn add_rooms_of(&mut self, plan: &Plan, meeting: usize) {
        if let Some(rooms) = plan.rooms_of(meeting) {
            rooms.iter().for_each(|room| insert(&mut self.rooms, room));
        }
    }

    pub fn worded(mut self, plan: &Plan, lang: Lang) -> Reason {
        let index = &plan.index;
        let is_timed = !matches!(self.about, About::Data | About::Suitability);
        let open = joint_cover(plan, &self.meetings);
        let mut people = self.people(index);
        if self.about == About::Clashes {
            self.add_contested_rooms(plan);
        }
        let mut text = Text::new(index, lang);
        let notice = (self.notice.clone())
            .with_list("courses", text.courses(&self.courses))
            .with_list("people", text.people(&people))
            .with_list("rooms", text.rooms(&self.rooms))
            .with_list("slots", stretches(index, &open));
        text.say(&notice);
        if self.about != About::OneWeek {
            text.add(SHARING, text.people(&people));
        }
        if self.notice.code() != NO_SEATS.code {
            text.add(HOUSED, text.rooms(&self.rooms));
        }
        let mut courses = self.courses.clone();
        self.add_narrowing_rules(plan, is_timed, &mut courses);
        if is_timed {
            self.tell_circumstances(plan, &open, &courses, &mut people, &mut text);
        }
        text.finish(&courses, &people, &self.rooms, self.rules)
    }

    /// The rooms that one of the courses holds beside its own, and that another holds or may need.
    fn add_contested_rooms(&mut self, plan: &Plan) {
        for &holder in &self.courses {
            for &room in &plan.courses[holder].also_rooms {
                let needs_it = |&other: &usize| {
                    let stated = &plan.index.courses[other];
                    other != holder && (stated.also_rooms.contains(&room) || stated.rooms.contains(&room))
                };
                if self.courses.iter().any(needs_it) {
                    insert(&mut self.rooms, room);
                }
            }
        }
    }

    /// Those whose double booking or whose rules the cause lies in.
    fn people(&self, index: &Index) -> Vec<usize> {
        let is_ruled = |person| self.rules.iter().any(|&rule| index.rules[rule].people.contains(&person));
        let has_rule = self.rules.iter().any(|&rule| !index.rules[rule].people.is_empty());
        let people = match self.about {
            About::OneWeek => {
                let mut common = booked_by(index, &self.courses, self.courses.len());
                common.retain(|&person| !has_rule || is_ruled(person));
                common
            }
            About::Clashes => {
                let (mut all, shared) = (booked_by(index, &self.courses, 1), booked_by(index, &self.courses, 2));
                all.retain(|&person| shared.contains(&person) || is_ruled(person));
                all
            }
            _ => Vec::new(),
        };
        as_stated(index, &self.courses, people)
    }

    /// The plan has already taken from each course the starts and rooms that hard rules bar, so the cause rests on
    /// those rules too, and on the courses that they tie it to.
    fn add_narrowing_rules(&mut self, plan: &Plan, is_timed: bool, courses: &mut Vec<usize>) {
        let index = &plan.index;
        loop {
            let known = courses.len();
            for (position, rule) in index.rules.iter().enumerate().filter(|(_, rule)| rule.weight.is_none()) {
                let (reads, ties) = match definition(rule.kind).check {
                    Check::Meeting { reads, .. } => (reads, false),
                    Check::List { tie: Some(_), .. } => (Reads::Times, true),
                    _ => continue,
                };
                let is_narrowed = |&course: &usize| {
                    courses.binary_search(&course).is_ok()
                        && match reads {
                            Reads::Times => is_timed && plan.courses[course].open != index.starts(course),
                            _ => !self.rooms.is_empty() && self.courses.contains(&course),
                        }
                };
                if rule.courses.iter().any(is_narrowed) {
                    insert(&mut self.rules, position);
                    rule.courses.iter().filter(|_| ties).for_each(|&course| insert(courses, course));
                }
            }
            if courses.len() == known {
                return;
            }
        }
    }

    /// Tells what keeps the meetings within the `open` slots, and adds to `people` those whose forbidden slots do.
    fn tell_circumstances(&self, plan: &Plan, open: &[u64], all: &[usize], people: &mut Vec<usize>, text: &mut Text) {
        let index = &plan.index;
        let common = booked_by(index, &self.courses, self.courses.len());
        let (mut long, mut pinned, mut closed, mut absent) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut tell = |course: usize, pin: Option<Start>, is_tied: bool| {
            let stated = &index.courses[course];
            if pin.is_some() && self.about != About::Starts {
                return insert(&mut pinned, course);
            }
            if index.clock.is_empty()
                && index.fitting_starts(&stated.length).count_ones() as usize + stated.length.least() <= index.periods
            {
                insert(&mut long, course);
            }
            for (day, &open) in open.iter().enumerate() {
                // A count depends only on what keeps a meeting from covering another slot.
                let elsewhere = Start::new(0, 0).span(index.periods) & !open;
                let wanted = match pin {
                    Some(pin) => u64::from(pin.day() == day) * stated.span(pin),
                    None if is_tied || self.notice.code() == CONFLICT.code => u64::MAX,
                    None => (0..stated.length.most()).fold(0, |near, by| near | elsewhere << by | elsewhere >> by),
                } & !index.closed_to_all.on(day, stated.terms);
                let forbidden = |person: usize| index.people[person].forbidden.on(day, stated.terms) & wanted;
                // A slot that is forbidden to someone in every course is theirs to open, whoever else forbids it.
                let theirs = common.iter().fold(0, |slots, &person| slots | forbidden(person));
                for &person in &stated.people {
                    if forbidden(person) & if common.contains(&person) { u64::MAX } else { !theirs } != 0 {
                        insert(&mut absent, person);
                    }
                }
                if stated.forbidden.on(day, stated.terms) & wanted != 0 {
                    insert(&mut closed, course);
                }
            }
        };
        self.meetings
            .iter()
            .for_each(|&meeting| tell(plan.meetings[meeting].course, plan.meetings[meeting].pin, false));
        let mut tied = all.to_vec();
        tied.retain(|&course| !self.courses.contains(&course));
        tied.iter().for_each(|&course| tell(course, None, true));

        let terms = self.courses.iter().fold(TermSet::MAX, |terms, &course| terms & index.courses[course].terms);
        if (terms.count_ones() as usize) < index.terms {
            text.add(IN_TERMS, bits(terms).map(|term| index.problem.terms[term].clone()).collect());
        }
        text.add(TIED, text.courses(&tied));
        text.add(UNBROKEN, text.courses(&long));
        let absent = as_stated(index, all, absent);
        let mut names = text.people(&absent);
        names.append(&mut text.courses(&closed));
        text.add(if self.about == About::Starts { BARRED } else { FORBIDDEN }, names);
        absent.iter().for_each(|&person| insert(people, person));
        if self.notice.code() != PINS_CLASH.code {
            text.add(PINNED, text.courses(&pinned));
        }
    }
}

/// Fills in what is needed, what there is, and the difference.
pub(super) fn counted(message: &'static Message, need: usize, have: usize) -> Notice {
    let plural = if have == 1 { "" } else { "s" };
    Notice::new(message).with("need", need).with("have", have).with("lack", need.abs_diff(have)).with("s", plural)
}

/// The teachers and smallest groups whom at least so many of the courses book.
pub(super) fn booked_by(index: &Index, courses: &[usize], least: usize) -> Vec<usize> {
    let (mut people, mut counts) = (Vec::new(), vec![0; index.people.len()]);
    for &person in courses.iter().flat_map(|&course| &index.courses[course].people) {
        counts[person] += 1;
        if counts[person] == least {
            insert(&mut people, person);
        }
    }
    people
}

/// Puts a group that one of the courses names in the place of all its smallest groups.
pub(super) fn as_stated(index: &Index, courses: &[usize], mut stated: Vec<usize>) -> Vec<usize> {
    let first_group = index.problem.teachers.len();
    for &group in courses.iter().flat_map(|&course| &index.courses[course].groups) {
        let parts = &index.smallest_groups[group];
        if parts.iter().all(|part| stated.contains(&(first_group + part))) {
            stated.retain(|&person| !parts.contains(&person.wrapping_sub(first_group)));
            insert(&mut stated, first_group + group);
        }
    }
    stated
}

/// A set of slots as "Mon 1–3", "Tue 5".
fn stretches(index: &Index, week: &[u64]) -> Vec<String> {
    let mut names = Vec::new();
    for (day, &periods) in week.iter().enumerate() {
        for (first, last) in bits(periods & !(periods << 1)).zip(bits(periods & !(periods >> 1))) {
            let mut name = index.slot_name(Start::new(day, first));
            if last > first {
                name.extend(["–", &index.problem.periods[last]]);
            }
            names.push(name);
        }
    }
    names
}
