//! Teachers, groups and rooms: those that both sides have become one.

use std::collections::{HashMap, HashSet};

use super::Joining;
use super::messages::{NAMESAKES_APART, SEATS_DIFFER, SIZE_DIFFERS};
use super::renaming::{Ids, Renaming, new_ids};
use super::share::Share;
use crate::import::Question;
use crate::import::messages::NEAR_MISS;
use crate::import::words::names::{Names, fold};
use crate::model::{About, Group, Problem};
use crate::notice::Notice;
use crate::wishes::{Uniting, has_later_answer, unite_marks};

/// An id, what it carries for people to read, and the building that tells like-named rooms apart.
type Item<'a> = (&'a String, &'a About, Option<&'a String>);

fn lists(problem: &Problem) -> [Vec<Item<'_>>; 3] {
    [
        problem.teachers.iter().map(|item| (&item.id, &item.about, None)).collect(),
        problem.groups.iter().map(|item| (&item.id, &item.about, None)).collect(),
        problem.rooms.iter().map(|item| (&item.id, &item.about, item.building.as_ref())).collect(),
    ]
}

pub(super) fn add_new<T: Clone + PartialEq>(list: &mut Vec<T>, more: &[T]) {
    for item in more {
        if !list.contains(item) {
            list.push(item.clone());
        }
    }
}

impl About {
    /// Keeps what it says, and takes the rest from another description of the item with this id.
    pub(crate) fn fill_in(&mut self, theirs: &Self, id: &str) {
        self.name = self.name.take().or_else(|| theirs.name.clone().filter(|name| fold(name) != fold(id)));
        self.note = match (self.note.take(), &theirs.note) {
            (Some(own), Some(other)) if !own.contains(other.as_str()) => Some(format!("{own}\n{other}")),
            (own, other) => own.or_else(|| other.clone()),
        };
        for (key, text) in &theirs.extra {
            self.extra.entry(key.clone()).or_insert_with(|| text.clone());
        }
    }
}

/// One department may list only a year's classes, `Year 2 A`, and the other only the whole year, which must book them.
/// The groups from `first_new` on have just arrived.
fn nest_classes(groups: &mut [Group], first_new: usize) {
    let name = |group: &Group| group.about.name_or(&group.id).to_owned();
    let by_name: HashMap<String, usize> = groups.iter().map(|group| fold(&name(group))).zip(0..).collect();
    for class in 0..groups.len() {
        let (id, name) = (groups[class].id.clone(), name(&groups[class]));
        let is_letter = |label: &str| label.trim_end_matches("組").trim_end_matches("クラス").chars().count() == 1;
        let year = name.rsplit_once(' ').filter(|(year, label)| is_letter(label) && year.contains(char::is_numeric));
        if let Some(&whole) = year.and_then(|(year, _)| by_name.get(&fold(year)))
            && (whole < first_new) != (class < first_new)
        {
            add_new(&mut groups[whole].includes, &[id]);
        }
    }
}

fn positions<'a>(ids: impl Iterator<Item = &'a String>) -> HashMap<String, usize> {
    ids.cloned().zip(0..).collect()
}

impl Joining<'_> {
    /// `sent` is what a returning department was given, and may have renamed.
    pub(super) fn match_resources(&mut self, sent: Option<&Share>) -> Renaming {
        let (known, arriving) = (lists(&self.base.problem), lists(&self.other.problem));
        let was_handed_back = sent.filter(|_| self.was_handed_back);
        let sent = [was_handed_back.map(|share| &share.teachers), was_handed_back.map(|share| &share.groups), None];
        let mut doubts = Vec::new();
        let [teachers, groups, rooms] =
            [0, 1, 2].map(|nth| self.match_list(&known[nth], &arriving[nth], sent[nth], &mut doubts));
        for (notice, question) in doubts {
            self.warn(notice);
            self.report.questions.extend(question);
        }
        Renaming { teachers, groups, rooms, patterns: self.match_patterns(), ..Renaming::default() }
    }

    /// Departments number their people on their own, so the name decides, and the id only where it must.
    fn match_list(
        &self,
        known: &[Item],
        arriving: &[Item],
        sent: Option<&HashSet<String>>,
        doubts: &mut Vec<(Notice, Option<Question>)>,
    ) -> Ids {
        let same_names: HashMap<_, _> =
            self.options.same_names.iter().map(|(name, other)| (fold(name), other)).collect();
        let mut names = Names::default();
        known.iter().enumerate().for_each(|(nth, (id, about, _))| names.add_with_near_misses(about.name_or(id), nth));
        let by_id = positions(known.iter().map(|item| item.0));
        let namesakes = |(id, about, building): &Item| -> Vec<usize> {
            let name = about.name_or(id);
            let found = names.find(same_names.get(&fold(name)).map_or(name, |other| other)).iter().copied();
            found
                .filter(|&nth| known[nth].2.zip(*building).is_none_or(|(own, other)| fold(own) == fold(other)))
                .collect()
        };
        let (mut matches, mut taken) = (vec![None; arriving.len()], HashSet::new());
        for round in 0..3 {
            for (item, found) in arriving.iter().zip(&mut matches).filter(|(_, found)| found.is_none()) {
                let (namesakes, same_id) = (namesakes(item), by_id.get(item.0).copied());
                let is_nameless = |nth: &usize| {
                    (known[*nth].1.name.is_none() || item.1.name.is_none()) && known[*nth].2.zip(item.2).is_none()
                };
                let candidate = match (round, &namesakes[..]) {
                    (0, _) => same_id.filter(|nth| namesakes.contains(nth)),
                    (1, &[only]) => Some(only),
                    (2, []) => same_id.filter(|nth| is_nameless(nth) || sent.is_some_and(|sent| sent.contains(item.0))),
                    _ => None,
                };
                *found = candidate.filter(|&nth| taken.insert(nth));
            }
        }
        for (item, _) in arriving.iter().zip(&matches).filter(|(_, found)| found.is_none()) {
            let name = item.1.name_or(item.0);
            if !namesakes(item).is_empty() {
                doubts.push((Notice::new(NAMESAKES_APART).with("name", name), None));
            } else if let Some(nth) = names.near(name).filter(|nth| !taken.contains(nth) && names.find(name).is_empty())
                && !same_names.contains_key(&fold(name))
            {
                let other = known[nth].1.name_or(known[nth].0);
                let question = Question { name: name.to_owned(), other: other.to_owned(), place: self.other.place() };
                doubts.push((Notice::new(NEAR_MISS).with("name", name).with("other", other), Some(question)));
            }
        }
        let [known, arriving] = [known, arriving].map(|items| items.iter().map(|item| item.0).collect::<Vec<_>>());
        new_ids(&known, &arriving, &matches)
    }

    /// Gives the teachers who have answered since a returning department got its copy.
    pub(super) fn unite_resources(&mut self, shares: Option<&[Share; 2]>) -> HashSet<String> {
        let (base, other) = (&mut self.base.problem, &self.other.problem);
        let (mut answered_since, mut warnings) = (HashSet::new(), Vec::new());
        let teachers = positions(base.teachers.iter().map(|item| &item.id));
        for theirs in &other.teachers {
            let Some(&nth) = teachers.get(&theirs.id) else {
                base.teachers.push(theirs.clone());
                continue;
            };
            let uniting = match shares {
                None => Uniting::Both,
                Some([own, others]) if own.teachers.contains(&theirs.id) && !others.teachers.contains(&theirs.id) => {
                    Uniting::ReturnedAlone
                }
                Some(_) => Uniting::Returned,
            };
            if shares.is_some() && has_later_answer(&base.teachers[nth], theirs) {
                answered_since.insert(theirs.id.clone());
            }
            let mut ours = unite_marks([(base, &base.teachers[nth]), (other, theirs)], uniting);
            if uniting == Uniting::ReturnedAlone {
                (ours.about, ours.weight) = (theirs.about.clone(), theirs.weight);
            }
            ours.about.fill_in(&theirs.about, &ours.id);
            ours.weight = ours.weight.or(theirs.weight);
            base.teachers[nth] = ours;
        }
        let groups = positions(base.groups.iter().map(|item| &item.id));
        for theirs in &other.groups {
            let Some(ours) = groups.get(&theirs.id).map(|&nth| &mut base.groups[nth]) else {
                base.groups.push(theirs.clone());
                continue;
            };
            if shares.is_some_and(|[own, others]| own.groups.contains(&ours.id) && !others.groups.contains(&ours.id)) {
                (ours.about, ours.size, ours.forbidden) = (theirs.about.clone(), theirs.size, Vec::new());
            }
            if let Some((first, second)) = ours.size.zip(theirs.size).filter(|(first, second)| first != second) {
                let notice = Notice::new(SIZE_DIFFERS).with("name", ours.about.name_or(&ours.id));
                warnings.push(notice.with("first", first).with("second", second));
            }
            ours.size = ours.size.or(theirs.size);
            ours.about.fill_in(&theirs.about, &ours.id);
            add_new(&mut ours.forbidden, &theirs.forbidden);
            add_new(&mut ours.includes, &theirs.includes);
        }
        nest_classes(&mut base.groups, groups.len());
        let rooms = positions(base.rooms.iter().map(|item| &item.id));
        for theirs in &other.rooms {
            let Some(ours) = rooms.get(&theirs.id).map(|&nth| &mut base.rooms[nth]) else {
                base.rooms.push(theirs.clone());
                continue;
            };
            if let Some((first, second)) = ours.capacity.zip(theirs.capacity).filter(|(first, second)| first != second)
            {
                let notice = Notice::new(SEATS_DIFFER).with("name", ours.about.name_or(&ours.id));
                warnings.push(notice.with("first", first).with("second", second));
            }
            (ours.capacity, ours.shared) = (ours.capacity.or(theirs.capacity), ours.shared || theirs.shared);
            if ours.made_of.is_empty() {
                ours.made_of.clone_from(&theirs.made_of);
            }
            ours.building = ours.building.take().or_else(|| theirs.building.clone());
            ours.about.fill_in(&theirs.about, &ours.id);
            add_new(&mut ours.forbidden, &theirs.forbidden);
            add_new(&mut ours.closed, &theirs.closed);
            add_new(&mut ours.features, &theirs.features);
        }
        warnings.into_iter().for_each(|warning| self.warn(warning));
        answered_since
    }
}
