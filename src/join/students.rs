//! Students, and the names by which they ask for courses.

use std::collections::{HashMap, HashSet};

use super::Joining;
use super::messages::NUMBERS_APART;
use super::renaming::{Ids, Renaming, free_id, new_ids};
use super::resources::add_new;
use super::share::Share;
use crate::import::words::names::fold;
use crate::model::{ClassList, Problem, Student};
use crate::notice::Notice;

impl Joining<'_> {
    /// A joint class's other code is never renamed, so where the other side uses it too, students name the class itself.
    pub(super) fn spell_out_joint_codes(&mut self) {
        let names = [&self.other.problem, &self.base.problem].map(Problem::request_names);
        for (problem, foreign) in [&mut self.base.problem, &mut self.other.problem].into_iter().zip(names) {
            let own: HashSet<_> = problem.courses.iter().flat_map(|it| it.section_of.iter().chain([&it.id])).collect();
            let codes = problem.courses.iter().flat_map(|it| it.joint.iter().map(|other| (&other.id, &it.id)));
            let codes = codes.filter(|(code, _)| foreign.contains(*code) && !own.contains(code));
            let codes = Ids(codes.map(|(code, id)| (code.clone(), id.clone())).collect());
            problem.students.iter_mut().for_each(|student| codes.all(&mut student.courses));
        }
    }

    /// The arriving `sectionOf` names. One is the other side's if they have a section in common, and else its own.
    pub(super) fn match_section_names(&self, courses: &Ids) -> Ids {
        let (base, other) = (&self.base.problem, &self.other.problem);
        let known: HashMap<_, _> =
            base.courses.iter().filter_map(|it| Some((&it.id, it.section_of.as_ref()?))).collect();
        let mut names = HashMap::new();
        for course in &other.courses {
            if let Some((name, &ours)) = course.section_of.as_ref().zip(known.get(&courses.0[&course.id])) {
                names.entry(name.clone()).or_insert_with(|| ours.clone());
            }
        }
        let is_sent = |name: &String| {
            let mut sections = base.courses.iter().filter(|course| course.section_of.as_ref() == Some(name));
            sections.any(|course| self.returning.as_deref().is_some_and(|own| course.departments().contains(&own)))
        };
        let in_use = base.request_names();
        let mut taken: HashSet<String> = &in_use | &other.request_names();
        taken.extend(courses.0.values().cloned());
        // A course that is numbered on may come to bear such a name.
        let numbered: HashSet<_> = courses.0.iter().filter(|(old, new)| old != new).map(|(_, new)| new).collect();
        for name in other.courses.iter().filter_map(|course| course.section_of.as_ref()) {
            if !names.contains_key(name) {
                let is_free = !in_use.contains(name) && !numbered.contains(name) || is_sent(name);
                names.insert(name.clone(), if is_free { name.clone() } else { free_id(name, &mut taken) });
            }
        }
        Ids(names)
    }

    /// A university numbers its students once, so the number decides, unless both sides give it different names.
    /// A department that was handed a student may have corrected the name.
    pub(super) fn match_students(&mut self, shares: Option<&[Share; 2]>) -> Renaming {
        let (known, arriving) = (&self.base.problem.students, &self.other.problem.students);
        let by_id: HashMap<String, usize> = known.iter().map(|student| student.id.clone()).zip(0..).collect();
        let sent = shares.map(|[own, others]| &own.requests - &others.requests);
        let is_same = |ours: &Student, theirs: &Student| {
            let names = ours.about.name.as_deref().zip(theirs.about.name.as_deref());
            let was_sent = sent.as_ref().is_some_and(|sent| ours.courses.iter().any(|name| sent.contains(name)));
            self.was_handed_back && was_sent && ours.id == theirs.id
                || names.is_none_or(|(own, other)| fold(own) == fold(other))
        };
        let mut taken = HashSet::new();
        // An earlier join may have put a number after the id.
        let find = |student: &Student| {
            let ids = [student.id.clone()].into_iter().chain((2..).map(|copy| format!("{} ({copy})", student.id)));
            ids.map_while(|id| by_id.get(&id).copied()).find(|&nth| is_same(&known[nth], student) && taken.insert(nth))
        };
        let matches: Vec<_> = arriving.iter().map(find).collect();
        let [known, arriving] = [known, arriving].map(|all| all.iter().map(|student| &student.id).collect::<Vec<_>>());
        let students = new_ids(&known, &arriving, &matches);
        let apart = arriving.iter().zip(&matches).filter(|(id, found)| found.is_none() && by_id.contains_key(**id));
        let apart: Vec<String> = apart.map(|(id, _)| (*id).clone()).collect();
        if let Some(first) = apart.first() {
            let notice = Notice::new(NUMBERS_APART).with("count", apart.len());
            self.warn(notice.with("number", first).with("id", &students.0[first]));
        }
        Renaming { students, ..Renaming::default() }
    }

    /// A department that returns with students has the last word on who takes the courses that it alone offers.
    pub(super) fn unite_students(&mut self, shares: Option<&[Share; 2]>) {
        let (problem, arriving) = (&mut self.base.problem, std::mem::take(&mut self.other.problem.students));
        let replaced = shares.filter(|_| !arriving.is_empty()).map(|[own, others]| &own.requests - &others.requests);
        let back: HashMap<String, usize> = arriving.iter().map(|student| student.id.clone()).zip(0..).collect();
        problem.students.retain_mut(|ours| {
            let (theirs, had_none) = (back.get(&ours.id).map(|&nth| &arriving[nth]), ours.courses.is_empty());
            let is_replaced = |name: &String| replaced.as_ref().is_some_and(|replaced| replaced.contains(name));
            ours.courses.retain(|name| !is_replaced(name) || theirs.is_some_and(|it| it.courses.contains(name)));
            let Some(theirs) = theirs else { return had_none || !ours.courses.is_empty() };
            if self.was_handed_back {
                ours.about.name = theirs.about.name.clone().or(ours.about.name.take());
            }
            ours.about.fill_in(&theirs.about, &ours.id);
            add_new(&mut ours.courses, &theirs.courses);
            true
        });
        let known: HashSet<String> = problem.students.iter().map(|student| student.id.clone()).collect();
        problem.students.extend(arriving.into_iter().filter(|student| !known.contains(&student.id)));
    }

    /// The lists of both. Where both place a student in a course's sections, the first holds, or the department that returns.
    pub(super) fn unite_class_lists(&mut self, sides: [Vec<ClassList>; 2]) {
        let [first, second] = if self.returning.is_some() { [1, 0] } else { [0, 1] }.map(|side| &sides[side]);
        let names: HashMap<_, _> = self.base.problem.courses.iter().map(|it| (&it.id, &it.section_of)).collect();
        let placed = first.iter().flat_map(|list| list.students.iter().map(|id| (names.get(&list.course), id)));
        let placed: HashSet<_> = placed.collect();
        let mut lists = first.clone();
        for list in second {
            let others = list.students.iter().filter(|&id| !placed.contains(&(names.get(&list.course), id))).cloned();
            match lists.iter_mut().find(|own| own.course == list.course) {
                Some(own) => own.students.extend(others),
                None => lists.push(ClassList { course: list.course.clone(), students: others.collect() }),
            }
        }
        self.base.timetable.iter_mut().for_each(|timetable| timetable.class_lists = std::mem::take(&mut lists));
    }
}
