//! Which building each room is in, and the minutes between buildings.

use super::demands::within;
use super::messages::{BUILDINGS, TRAVEL_TWICE, UNKNOWN_BUILDING};
use super::resolver::{Path, Resolver};
use super::{Index, limits};
use crate::notice::Notice;
use crate::sort::distinct;

#[derive(Debug, Default)]
pub(crate) struct Buildings {
    of_room: Vec<Option<u16>>,
    count: usize,
    /// For each building, a row of minutes to the others. Empty if no walk takes time.
    minutes: Vec<u16>,
    pub longest_walk: u16,
}

impl Index {
    /// A number that the rooms of one building share.
    #[inline]
    pub fn building(&self, room: usize) -> Option<usize> {
        self.buildings.of_room[room].map(usize::from)
    }

    /// The minutes that it takes from one room to another.
    #[inline]
    pub fn travel(&self, from: Option<usize>, to: Option<usize>) -> u16 {
        let Buildings { count, minutes, .. } = &self.buildings;
        let cell = || minutes.get(self.building(from?)? * count + self.building(to?)?).copied();
        cell().unwrap_or(0)
    }
}

impl Resolver<'_> {
    pub(super) fn buildings(&mut self) -> Buildings {
        let problem = self.problem;
        let names = distinct(problem.rooms.iter().filter_map(|room| room.building.as_deref()));
        let find = |name: &str| names.binary_search(&name).ok();
        let of_room = problem.rooms.iter().map(|room| Some(find(room.building.as_deref()?)? as u16)).collect();
        let mut buildings = Buildings { of_room, count: names.len(), ..Buildings::default() };
        if problem.travel.is_empty() {
            return buildings;
        }
        if let Err(notice) = within(limits::BUILDINGS, BUILDINGS, names.len()) {
            self.found.error(notice.at_path("travel"));
            return buildings;
        }
        let mut stated = vec![None; names.len().pow(2)];
        for (nth, walk) in problem.travel.iter().enumerate() {
            let path = Path::of("travel", Some(nth));
            let [from, to] = [("from", &walk.from), ("to", &walk.to)].map(|(key, name)| {
                // A table of the whole campus is useful to a department that has rooms in a part of it.
                find(name).or_else(|| {
                    self.found.warn(Notice::new(UNKNOWN_BUILDING).with("name", name).at_path(path.to(key)));
                    None
                })
            });
            let Some((from, to)) = from.zip(to).filter(|(from, to)| from != to) else { continue };
            let minutes = walk.minutes.min(limits::MINUTES_A_DAY.into()) as u16;
            if stated[from * names.len() + to].is_some_and(|earlier| earlier != minutes) {
                self.error(Notice::new(TRAVEL_TWICE).with("from", &walk.from).with("to", &walk.to), path, "minutes");
            }
            (stated[from * names.len() + to], stated[to * names.len() + from]) = (Some(minutes), Some(minutes));
            buildings.longest_walk = buildings.longest_walk.max(minutes);
        }
        buildings.minutes = stated.into_iter().map(Option::unwrap_or_default).collect();
        buildings
    }
}
