//! Courses: a lecture that both sides list becomes one, and all others stay apart whatever their codes.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::Joining;
use super::departments::{is_japanese, owned_offers, set_offers};
use super::messages::{CODES_APART, LECTURE_DIFFERS, LECTURE_TIMES_DIFFER};
use super::renaming::{Renaming, new_ids};
use super::resources::add_new;
use super::share::Share;
use crate::import::words::names::fold;
use crate::model::{Course, Placement, Problem, Timetable};
use crate::notice::Notice;

/// A course by what people call it, which means the same in any problem.
pub(super) struct Described<'a> {
    pub id: &'a str,
    pub name: String,
    teachers: BTreeSet<String>,
    groups: BTreeSet<String>,
    terms: BTreeSet<String>,
}

impl<'a> Described<'a> {
    pub fn all(problem: &'a Problem) -> Vec<Self> {
        let teachers = problem.teachers.iter().map(|item| (&item.id, fold(item.about.name_or(&item.id)))).collect();
        let groups = problem.groups.iter().map(|item| (&item.id, fold(item.about.name_or(&item.id)))).collect();
        let named = |ids: &[String], names: &HashMap<&String, String>| {
            ids.iter().map(|id| names.get(id).unwrap_or(id).clone()).collect()
        };
        let described = |course: &'a Course| Self {
            teachers: named(&course.teachers, &teachers),
            groups: named(&course.groups, &groups),
            ..Self::by_ids(course, problem)
        };
        problem.courses.iter().map(described).collect()
    }

    /// For two problems whose people have been given the same ids.
    fn by_ids(course: &'a Course, problem: &Problem) -> Self {
        let terms = if course.terms.is_empty() { &problem.terms } else { &course.terms };
        Self {
            id: &course.id,
            name: fold(course.about.name_or(&course.id)),
            teachers: course.teachers.iter().cloned().collect(),
            groups: course.groups.iter().cloned().collect(),
            terms: terms.iter().map(|term| fold(term)).collect(),
        }
    }

    /// Whether two courses under one code are two.
    pub fn is_unlike(&self, other: &Self) -> bool {
        self.name != other.name && self.teachers != other.teachers
    }
}

type Lecture = (String, [BTreeSet<String>; 3]);

/// What makes two departments' courses one. Without teachers, as for a thesis, the students must be the same too.
pub(super) fn lecture(course: &Described) -> Option<Lecture> {
    let groups = if course.teachers.is_empty() { course.groups.clone() } else { BTreeSet::new() };
    let lists = [course.teachers.clone(), course.terms.clone(), groups];
    (!course.teachers.is_empty() || !course.groups.is_empty()).then(|| (course.name.clone(), lists))
}

impl Joining<'_> {
    pub(super) fn match_courses(&mut self) -> Renaming {
        let (base, other) = (&self.base.problem, &self.other.problem);
        let [known, arriving] = [base, other]
            .map(|problem| problem.courses.iter().map(|course| Described::by_ids(course, problem)).collect::<Vec<_>>());
        let (mut by_code, mut by_lecture) = (HashMap::new(), HashMap::<Lecture, Vec<usize>>::new());
        for (nth, course) in base.courses.iter().enumerate() {
            let own = course.offers().into_iter().filter(|offer| Some(offer.0) == self.returning.as_deref());
            by_code.extend(own.map(|(_, code)| (code, nth)));
            lecture(&known[nth]).into_iter().for_each(|lecture| by_lecture.entry(lecture).or_default().push(nth));
        }
        let (mut matches, mut taken) = (vec![None; arriving.len()], HashSet::new());
        // Parallel classes of one teacher pair up by their students before they do by their order.
        for round in 0..4 {
            for (course, found) in arriving.iter().zip(&mut matches).filter(|(_, found)| found.is_none()) {
                let coded = by_code.get(course.id).filter(|&&nth| match round {
                    0 => known[nth].name == course.name,
                    _ => round == 3 && !known[nth].is_unlike(course),
                });
                let alike =
                    lecture(course).filter(|_| matches!(round, 1 | 2)).and_then(|lecture| by_lecture.get(&lecture));
                let alike =
                    alike.into_iter().flatten().filter(|&&nth| round == 2 || known[nth].groups == course.groups);
                *found = coded.into_iter().chain(alike).copied().find(|&nth| taken.insert(nth));
            }
        }
        let ids = [base, other].map(|problem| problem.courses.iter().map(|course| &course.id).collect::<Vec<_>>());
        // A new course must not bear a name by which the other side's students ask for sections.
        let asked_for = base.courses.iter().filter_map(|course| course.section_of.as_ref());
        let courses = new_ids(&ids[0].iter().copied().chain(asked_for).collect::<Vec<_>>(), &ids[1], &matches);
        let sections = self.match_section_names(&courses);
        let apart = ids[1].iter().zip(&matches).filter(|(id, found)| found.is_none() && courses.0[**id] != ***id);
        let apart: Vec<_> = apart.map(|(id, _)| *id).collect();
        if let Some(first) = apart.first() {
            let notice = Notice::new(CODES_APART).with("count", apart.len()).with("department", &self.name);
            self.report.warnings.push(notice.with("code", first).with("id", &courses.0[*first]));
        }
        let is_japanese = is_japanese(base);
        for course in &mut self.other.problem.courses {
            // The label names a code only where it is not the id, so it is written with the id to come.
            let (offers, id) = (owned_offers(course), courses.0[&course.id].clone());
            let id = std::mem::replace(&mut course.id, id);
            set_offers(course, &offers, is_japanese);
            course.id = id;
        }
        Renaming { courses, sections, ..Renaming::default() }
    }

    /// Gives the number of lectures that the arriving courses share with other departments.
    pub(super) fn unite_courses(&mut self, shares: Option<&[Share; 2]>, answered_since: &HashSet<String>) -> usize {
        let is_japanese = is_japanese(&self.base.problem);
        let has_timetable = self.base.timetable.is_some() || self.other.timetable.is_some();
        let class_lists = [&mut self.base.timetable, &mut self.other.timetable]
            .map(|side| side.as_mut().map(|side| std::mem::take(&mut side.class_lists)).unwrap_or_default());
        let [mut ours_placed, mut theirs_placed] =
            [self.base.timetable.take(), self.other.timetable.take()].map(by_course);
        let arriving = std::mem::take(&mut self.other.problem.courses);
        self.drop_withdrawn(&arriving, shares, is_japanese);
        let positions: HashMap<String, usize> =
            self.base.problem.courses.iter().map(|course| course.id.clone()).zip(0..).collect();
        let mut shared = 0;
        for mut theirs in arriving {
            let placed = theirs_placed.remove(&theirs.id).unwrap_or_default();
            let Some(&nth) = positions.get(&theirs.id) else {
                ours_placed.insert(theirs.id.clone(), placed);
                self.base.problem.courses.push(theirs);
                continue;
            };
            let mut ours = std::mem::take(&mut self.base.problem.courses[nth]);
            let ours_placed = ours_placed.entry(ours.id.clone()).or_default();
            let (mut offers, new_offers) = (owned_offers(&ours), owned_offers(&theirs));
            for (name, code) in new_offers {
                match offers.iter_mut().find(|offer| offer.0 == name) {
                    Some(offer) => offer.1 = code,
                    None => offers.push((name, code)),
                }
            }
            if self.returning.is_some() && offers.len() == 1 {
                if ours.teachers.iter().any(|id| answered_since.contains(id)) {
                    theirs.wishes = ours.wishes;
                }
                ours = theirs;
                if !placed.is_empty() {
                    *ours_placed = placed;
                }
            } else {
                shared += 1;
                self.unite_lecture((&mut ours, ours_placed), (theirs, placed));
            }
            set_offers(&mut ours, &offers, is_japanese);
            self.base.problem.courses[nth] = ours;
        }
        let placements = self.base.problem.courses.iter().flat_map(|course| ours_placed.remove(&course.id)).flatten();
        self.base.timetable = has_timetable.then(|| Timetable::from(placements.collect::<Vec<_>>()));
        self.unite_class_lists(class_lists);
        shared
    }

    /// What a returning department no longer lists goes, unless another department offers it too.
    fn drop_withdrawn(&mut self, arriving: &[Course], shares: Option<&[Share; 2]>, is_japanese: bool) {
        let Some(department) = &self.returning else { return };
        let ids: HashSet<_> = arriving.iter().map(|course| &course.id).collect();
        let problem = &mut self.base.problem;
        problem.courses.retain_mut(|course| {
            let mut offers = owned_offers(course);
            if ids.contains(&course.id) || offers.iter().all(|offer| offer.0 != *department) {
                return true;
            }
            offers.retain(|offer| offer.0 != *department);
            set_offers(course, &offers, is_japanese);
            !offers.is_empty()
        });
        if let Some([own, others]) = shares {
            let back: HashSet<_> = self.other.problem.teachers.iter().map(|teacher| &teacher.id).collect();
            let has_left =
                |id: &String| own.teachers.contains(id) && !others.teachers.contains(id) && !back.contains(id);
            problem.teachers.retain(|teacher| !self.was_handed_back || !has_left(&teacher.id));
        }
        let left = Share {
            courses: problem.courses.iter().chain(arriving).map(|course| course.id.clone()).collect(),
            teachers: problem.teachers.iter().map(|teacher| teacher.id.clone()).collect(),
            groups: problem.groups.iter().map(|group| group.id.clone()).collect(),
            ..Share::default()
        };
        problem.rules = problem.rules.iter().filter_map(|rule| left.narrow(rule)).collect();
    }

    /// The first side's word holds where the two differ, unless only the second has fixed the time.
    fn unite_lecture(
        &mut self,
        (ours, ours_placed): (&mut Course, &mut Vec<Placement>),
        (theirs, placed): (Course, Vec<Placement>),
    ) {
        let name = ours.about.name_or(&ours.id).to_owned();
        let shape = |course: &Course| {
            (
                course.meetings(),
                course.duration(),
                course.minutes,
                course.parts.len(),
                BTreeSet::from_iter(course.patterns.clone()),
            )
        };
        let is_alike = shape(ours) == shape(&theirs);
        let teachers = |course: &Course| course.teachers.iter().cloned().collect::<BTreeSet<_>>();
        if !is_alike || teachers(ours) != teachers(&theirs) || fold(&name) != fold(theirs.about.name_or(&theirs.id)) {
            self.warn(Notice::new(LECTURE_DIFFERS).with("name", &name));
        }
        let times =
            |placed: &[Placement]| placed.iter().map(|placed| (placed.day, placed.period)).collect::<BTreeSet<_>>();
        let pins = |course: &Course| course.pins.iter().map(|pin| (pin.day, pin.period)).collect::<BTreeSet<_>>();
        let differ =
            |first: BTreeSet<_>, second: BTreeSet<_>| !first.is_empty() && !second.is_empty() && first != second;
        let were_apart = differ(times(ours_placed), times(&placed)) || differ(pins(ours), pins(&theirs));
        let takes_pins = is_alike && ours.pins.is_empty() && !theirs.pins.is_empty();
        if takes_pins {
            ours.pins.clone_from(&theirs.pins);
        }
        if is_alike && !placed.is_empty() && (ours_placed.is_empty() || takes_pins) {
            *ours_placed = placed;
        }
        if were_apart {
            let kept = if ours_placed.is_empty() { pins(ours) } else { times(ours_placed) };
            let kept: Vec<_> =
                kept.into_iter().map(|(day, period)| crate::model::Slot { day, period, term: None }).collect();
            let kept = crate::wishes::Slots::of(&self.base.problem, &kept).worded(&self.base.problem);
            self.warn(Notice::new(LECTURE_TIMES_DIFFER).with("name", &name).with_phrase("slots", kept));
        }
        ours.students = self.students(ours, &theirs);
        ours.about.fill_in(&theirs.about, &ours.id);
        add_new(&mut ours.groups, &theirs.groups);
        add_new(&mut ours.forbidden, &theirs.forbidden);
        add_new(&mut ours.features, &theirs.features);
        ours.joint.extend(
            theirs
                .joint
                .into_iter()
                .filter(|joint| ours.joint.iter().all(|own| own.id != joint.id))
                .collect::<Vec<_>>(),
        );
        if ours.section_of.is_none() {
            (ours.section_of, ours.parent) = (theirs.section_of, theirs.parent);
            (ours.component, ours.arrangement) = (theirs.component, theirs.arrangement);
        }
        ours.limit = ours.limit.or(theirs.limit);
        add_new(&mut ours.last_rooms, &theirs.last_rooms);
        for (id, points) in theirs.pattern_costs.into_iter().filter(|(id, _)| ours.patterns.contains(id)) {
            ours.pattern_costs.entry(id).or_insert(points);
        }
        let is_allowed = |id: &String| ours.rooms.is_empty() || ours.rooms.contains(id);
        for (id, points) in theirs.room_costs.into_iter().filter(|(id, _)| is_allowed(id)) {
            ours.room_costs.entry(id).or_insert(points);
        }
        (ours.elective, ours.in_turns) = (ours.elective && theirs.elective, ours.in_turns || theirs.in_turns);
        if self.returning.is_none() || ours.wishes.is_empty() {
            add_new(&mut ours.wishes, &theirs.wishes);
        }
        if ours.rooms.is_empty() && ours.needs_room != Some(false) {
            ours.rooms = theirs.rooms;
        }
        if ours.needs_room == Some(false) {
            ours.pins.iter_mut().for_each(|pin| pin.room = None);
        }
    }

    /// Where each side counted only its own students, the lecture has them all.
    fn students(&self, ours: &Course, theirs: &Course) -> Option<u32> {
        ours.students.or(theirs.students)?;
        let size = |id: &String| self.base.problem.groups.iter().find(|group| group.id == *id)?.size;
        let [first, second] =
            [ours, theirs].map(|course| course.students.unwrap_or_else(|| course.groups.iter().filter_map(size).sum()));
        let are_others = !ours.groups.is_empty()
            && !theirs.groups.is_empty()
            && theirs.groups.iter().all(|id| !ours.groups.contains(id));
        Some(if are_others { first.saturating_add(second).min(crate::model::limits::COUNT) } else { first.max(second) })
    }
}

fn by_course(timetable: Option<Timetable>) -> HashMap<String, Vec<Placement>> {
    let mut placements = HashMap::<String, Vec<Placement>>::new();
    for placed in timetable.into_iter().flat_map(|timetable| timetable.placements) {
        placements.entry(placed.course.clone()).or_default().push(placed);
    }
    placements
}
