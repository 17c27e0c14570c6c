//! Joint classes: one meeting that is listed under several codes or names.

use std::collections::BTreeMap;

use super::rooms::is_named_shared;
use super::{LONG_LIST, overlapping, some_of};
use crate::import::lists::Builder;
use crate::import::lists::listings::Listing;
use crate::import::lists::parts::is_same_set;
use crate::import::messages::JOINT;
use crate::import::words::names::fold;

/// More teachers than this, with no room to tell, more likely take turns in several classes.
const SMALL_TEAM: usize = 3;

fn root(parents: &mut [usize], mut nth: usize) -> usize {
    while parents[nth] != nth {
        parents[nth] = parents[parents[nth]];
        nth = parents[nth];
    }
    nth
}

/// The sets of listings that are one class.
fn classes(listings: &[Listing]) -> Vec<Vec<usize>> {
    let mut parents: Vec<usize> = (0..listings.len()).collect();
    let has_same_times = |a: &Listing, b: &Listing| {
        a.meetings.iter().map(|meeting| meeting.time()).eq(b.meetings.iter().map(|meeting| meeting.time()))
    };
    let by_teacher = overlapping(listings, |meeting| &meeting.teachers).into_iter().filter(|&(_, (a, at), (b, bt))| {
        let (a, b) = (&listings[a], &listings[b]);
        let has_same_teachers = is_same_set(&a.teachers, &b.teachers);
        match at.rooms.is_empty() || bt.rooms.is_empty() {
            true => {
                has_same_teachers
                    && a.teachers.len() <= SMALL_TEAM
                    && a.meets_with(b)
                    && is_same_set(&a.terms, &b.terms)
            }
            false => at.rooms.iter().any(|room| bt.rooms.contains(room)) && (has_same_teachers || has_same_times(a, b)),
        }
    });
    let by_room = overlapping(listings, |meeting| &meeting.rooms).into_iter().filter(|&(room, (a, _), (b, _))| {
        let (a, b) = (&listings[a], &listings[b]);
        let is_one = a.id == b.id && fold(&a.name) == fold(&b.name)
            || a.teachers.is_empty() && b.teachers.is_empty() && fold(&a.name) == fold(&b.name);
        is_one && has_same_times(a, b) && !is_named_shared(room)
    });
    for (_, (a, _), (b, _)) in by_teacher.chain(by_room) {
        let (a, b) = (root(&mut parents, a), root(&mut parents, b));
        parents[a.max(b)] = a.min(b);
    }
    let mut classes: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    (0..listings.len()).for_each(|nth| classes.entry(root(&mut parents, nth)).or_default().push(nth));
    classes.into_values().filter(|class| class.len() > 1).collect()
}

impl Builder<'_> {
    pub(in crate::import::lists) fn join_classes<'t>(&mut self, listings: Vec<Listing<'t>>) -> Vec<Listing<'t>> {
        let classes = classes(&listings);
        // In a short list with no rooms, a teacher's one overlap of unlike courses is more likely a slip.
        let is_slip = matches!(&classes[..], [class] if {
            let beginning = |&nth: &usize| fold(&listings[nth].name).chars().take(2).collect::<String>();
            listings.iter().map(|listing| listing.meetings.len()).sum::<usize>() < LONG_LIST
                && class.iter().all(|&nth| listings[nth].meetings.iter().all(|meeting| meeting.rooms.is_empty()))
                && class.iter().any(|nth| beginning(nth) != beginning(&class[0]))
        });
        let mut listings: Vec<Option<Listing>> = listings.into_iter().map(Some).collect();
        for class in classes {
            let members = || class.iter().filter_map(|&nth| listings[nth].as_ref());
            let Some(first) = members().next() else { continue };
            let is_its_row = |other: &Listing| other.id == first.id && fold(&other.name) == fold(&first.name);
            let case = (first.id.as_deref().unwrap_or(&first.name), some_of(members().map(Listing::title)));
            let is_joint = members().all(is_its_row)
                || self.doubts.decides("joint", JOINT, !is_slip, case, first.records[0].place());
            if !is_joint {
                class.iter().for_each(|&nth| listings[nth].iter_mut().for_each(|listing| listing.is_kept_apart = true));
                continue;
            }
            let others: Vec<Listing> = class[1..].iter().filter_map(|&nth| listings[nth].take()).collect();
            let Some(first) = &mut listings[class[0]] else { continue };
            for mut other in others {
                first.absorb(&mut other, self.problem.clock);
                let is_known = |known: &Listing| known.id == other.id && fold(&known.name) == fold(&other.name);
                if is_known(first) {
                    first.records.append(&mut other.records);
                } else if let Some(known) = first.joint.iter_mut().rev().take(200).find(|known| is_known(known)) {
                    known.records.append(&mut other.records);
                } else {
                    first.joint.push(other);
                }
            }
        }
        listings.into_iter().flatten().collect()
    }
}
