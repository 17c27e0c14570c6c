//! Buildings, and the minutes between them.

use std::collections::{HashMap, HashSet};

use super::Joining;
use super::messages::TRAVEL_DIFFERS;
use crate::import::words::names::fold;
use crate::model::Travel;
use crate::notice::Notice;
use crate::sort::Order;

fn ends(travel: &Travel) -> [String; 2] {
    let mut ends = [travel.from.clone(), travel.to.clone()];
    ends.order_by(Ord::cmp);
    ends
}

impl Joining<'_> {
    /// Buildings whose names differ only in width, case or spacing are one, spelled as the first side spells it.
    pub(super) fn unite_travel(&mut self) {
        let (base, other) = (&mut self.base.problem, &mut self.other.problem);
        let known = base.rooms.iter().filter_map(|room| room.building.as_ref());
        let known = known.chain(base.travel.iter().flat_map(|travel| [&travel.from, &travel.to]));
        let spellings: HashMap<_, _> = known.clone().map(|name| (fold(name), name)).collect();
        let exact: HashSet<&String> = known.collect();
        let arriving = other.rooms.iter_mut().filter_map(|room| room.building.as_mut());
        for name in arriving.chain(other.travel.iter_mut().flat_map(|travel| [&mut travel.from, &mut travel.to])) {
            if let Some(&spelling) = spellings.get(&fold(name)).filter(|_| !exact.contains(&*name)) {
                name.clone_from(spelling);
            }
        }
        let mut minutes: HashMap<_, _> = base.travel.iter().map(|travel| (ends(travel), travel.minutes)).collect();
        for theirs in std::mem::take(&mut other.travel) {
            match minutes.get(&ends(&theirs)) {
                Some(&first) if first != theirs.minutes => {
                    let notice = Notice::new(TRAVEL_DIFFERS).with("from", &theirs.from).with("to", &theirs.to);
                    self.warn(notice.with("first", first).with("second", theirs.minutes));
                }
                Some(_) => {}
                None => {
                    minutes.insert(ends(&theirs), theirs.minutes);
                    self.base.problem.travel.push(theirs);
                }
            }
        }
    }
}
