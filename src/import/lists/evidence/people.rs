//! Explains the overlaps of one teacher's or one group's classes, and frees them by rules that the user can delete.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::{LONG_LIST, is_custom, some_of};
use crate::import::lists::Builder;
use crate::import::messages::{AS_ELECTIVES, AS_JOINT, AS_RUN, AS_TURNS, ELECTIVES, JOINT, OVERLAPS, TURNS};
use crate::model::{Index, Rule, RuleKind, Spot, Timetable, bits};
use crate::notice::{Message, Notice};

/// A teacher who is alone in several rooms so often only has charge of those classes.
const OFTEN: usize = 3;
/// Nobody stands in front of a class for so many periods, or hours, on end.
const PRACTICAL: usize = 4;

/// A course or part of the index, where it was run.
type Held = (usize, Spot);

#[derive(Clone, Copy)]
struct Reason(&'static str, &'static Message, &'static Message);

const AS_ONE_CLASS: Reason = Reason("joint", JOINT, AS_JOINT);
const IN_TURNS: Reason = Reason("turns", TURNS, AS_TURNS);
const BY_CHOICE: Reason = Reason("electives", ELECTIVES, AS_ELECTIVES);
const BY_CUSTOM: Reason = Reason("overlaps", OVERLAPS, AS_RUN);

/// For each person, the largest sets of meetings that want them at once.
fn gatherings(index: &Index, meetings: &[Held]) -> Vec<(usize, Vec<Held>)> {
    let mut days: BTreeMap<(usize, usize), Vec<Held>> = BTreeMap::new();
    for &(course, spot) in meetings {
        index.courses[course]
            .people
            .iter()
            .for_each(|&person| days.entry((person, spot.start.day())).or_default().push((course, spot)));
    }
    let mut found = Vec::new();
    for ((person, _), day) in days.into_iter().filter(|(_, day)| day.len() > 1) {
        let mut sets: BTreeSet<Vec<usize>> = BTreeSet::new();
        for period in day.iter().map(|(_, spot)| spot.start.span(1)).collect::<BTreeSet<_>>() {
            let now: Vec<usize> =
                (0..day.len()).filter(|&nth| index.courses[day[nth].0].span(day[nth].1.start) & period != 0).collect();
            let terms = |&nth: &usize| index.courses[day[nth].0].terms;
            for term in bits(now.iter().map(terms).fold(0, |all, own| all | own)) {
                sets.insert(now.iter().copied().filter(|nth| terms(nth) >> term & 1 == 1).collect());
            }
        }
        let is_within = |set: &Vec<usize>, other: &Vec<usize>| {
            other.len() > set.len() && set.iter().all(|nth| other.binary_search(nth).is_ok())
        };
        let largest = sets.iter().filter(|set| set.len() > 1 && !sets.iter().any(|other| is_within(set, other)));
        found.extend(largest.map(|set| (person, set.iter().map(|&nth| day[nth]).collect())));
    }
    found
}

impl Builder<'_> {
    pub(in crate::import::lists) fn explain_overlaps(&mut self) {
        let Some(index) = (!self.were_run.is_empty()).then(|| Index::new(&self.problem).ok()).flatten() else { return };
        let mut meetings = index.known_meetings(&Timetable::from(self.placements.clone()));
        meetings.retain(|&(course, _)| self.were_run.contains(&index.courses[course].owner));
        let (of_teachers, of_groups): (Vec<_>, Vec<_>) =
            gatherings(&index, &meetings).into_iter().partition(|&(person, _)| index.is_teacher(person));
        let is_alone = |&(course, _): &Held| index.courses[course].teachers.len() == 1;
        let owners =
            |held: &[Held]| held.iter().map(|&(course, _)| index.courses[course].owner).collect::<BTreeSet<_>>();
        let is_in_several_rooms =
            |held: &[Held]| held.iter().filter_map(|(_, spot)| spot.room()).collect::<BTreeSet<_>>().len() > 1;
        let mut doubled: HashMap<usize, BTreeSet<BTreeSet<usize>>> = HashMap::new();
        for (teacher, held) in &of_teachers {
            let alone: Vec<Held> = held.iter().copied().filter(is_alone).collect();
            doubled.entry(*teacher).or_default().extend(is_in_several_rooms(&alone).then(|| owners(&alone)));
        }
        let times_doubled =
            |sets: &BTreeSet<BTreeSet<usize>>| sets.iter().map(|set| set.len() * (set.len() - 1) / 2).sum::<usize>();
        let is_custom =
            is_custom(doubled.values().map(times_doubled).filter(|&times| times < OFTEN).sum(), meetings.len());
        let is_long = |&(course, spot): &Held| {
            let length = &index.courses[course].length;
            length.minutes().map_or(length.at(spot.start), |minutes| usize::from(minutes) / 60) >= PRACTICAL
        };
        let mut freed: HashSet<Vec<String>> = self
            .problem
            .rules
            .iter()
            .filter(|rule| rule.kind == RuleKind::MayOverlap)
            .map(|rule| rule.courses.clone())
            .collect();
        let mut clashes: Vec<BTreeSet<usize>> = Vec::new();
        for (teacher, held) in of_teachers {
            let (alone, shared): (Vec<Held>, Vec<Held>) = held.iter().copied().partition(is_alone);
            let (soles, teams) = (owners(&alone), owners(&shared));
            let is_overruled = soles.iter().filter(|nth| self.kept_apart.contains(nth)).count() > 1;
            let (reason, is_likely) = match is_in_several_rooms(&alone) {
                true => {
                    (BY_CUSTOM, is_custom || times_doubled(&doubled[&teacher]) >= OFTEN || alone.iter().any(is_long))
                }
                false => (
                    AS_ONE_CLASS,
                    meetings.len() >= LONG_LIST || self.problem.courses.iter().any(|course| !course.joint.is_empty()),
                ),
            };
            let are_free =
                soles.len() < 2 || is_likely && !is_overruled && self.is_excused(&index, reason, teacher, &soles);
            let takes_turns = !teams.is_empty() && self.is_excused(&index, IN_TURNS, teacher, &teams);
            teams.iter().filter(|_| takes_turns).for_each(|&nth| self.problem.courses[nth].in_turns = true);
            match (are_free, takes_turns) {
                (true, true) => self.free(&index, IN_TURNS, teacher, &soles | &teams, &mut freed),
                (true, false) => self.free(&index, reason, teacher, soles.clone(), &mut freed),
                (false, true) => soles
                    .iter()
                    .for_each(|&nth| self.free(&index, IN_TURNS, teacher, &teams | &[nth].into(), &mut freed)),
                (false, false) => {}
            }
            clashes
                .extend((!takes_turns && !teams.is_empty()).then(|| &soles | &teams).or((!are_free).then_some(soles)));
        }
        for (group, held) in of_groups {
            let mut courses = owners(&held);
            let are_electives = courses.iter().all(|nth| !self.compulsory.contains(nth));
            let reason = if are_electives { BY_CHOICE } else { BY_CUSTOM };
            if courses.len() < 2 || !self.is_excused(&index, reason, group, &courses) {
                continue;
            }
            courses
                .iter()
                .filter(|nth| !self.compulsory.contains(nth))
                .for_each(|&nth| self.problem.courses[nth].elective = true);
            // The rule would free their teacher's clash too.
            for clash in &clashes {
                (&courses & clash).into_iter().skip(1).for_each(|nth| _ = courses.remove(&nth));
            }
            self.free(&index, reason, group, courses, &mut freed);
        }
    }

    fn is_excused(
        &mut self,
        index: &Index,
        Reason(key, question, _): Reason,
        person: usize,
        courses: &BTreeSet<usize>,
    ) -> bool {
        let Some(first) = courses.first().map(|&nth| &index.problem.courses[nth].id) else { return false };
        let names = some_of(courses.iter().map(|&nth| index.course_name(nth)));
        let case = match key == BY_CHOICE.0 {
            true => (index.person_id(person), index.person_name(person).to_owned()),
            false => (first.as_str(), format!("{names} ({})", index.person_name(person))),
        };
        self.doubts.agrees(key, question, case, self.placed_at.get(first).cloned().unwrap_or_default())
    }

    fn free(
        &mut self,
        index: &Index,
        reason: Reason,
        person: usize,
        courses: BTreeSet<usize>,
        freed: &mut HashSet<Vec<String>>,
    ) {
        let courses: Vec<String> = courses.into_iter().map(|nth| index.problem.courses[nth].id.clone()).collect();
        if courses.len() > 1 && freed.insert(courses.clone()) {
            let mut rule = Rule { courses, ..Rule::new(RuleKind::MayOverlap) };
            rule.about.name =
                Some(Notice::new(reason.2).with("name", index.person_name(person)).worded(self.lang).message);
            self.problem.rules.push(rule);
        }
    }
}
