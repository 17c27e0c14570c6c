//! Tables of minutes between buildings.

use std::collections::{BTreeMap, HashMap};

use super::Builder;
use crate::import::messages::{LONGER_WALK, MISSING_NAME};
use crate::import::table::{Field, Table};
use crate::import::words::names::{fold, plain};
use crate::import::words::values::walking_minutes;
use crate::model::Travel;
use crate::notice::{Notice, Place};
use crate::sort::Order;

fn pair(from: &str, to: &str) -> [String; 2] {
    let mut pair = [fold(from), fold(to)];
    pair.order_by(Ord::cmp);
    pair
}

/// Whether a room's name begins with a building's: `Hall 101` and `3号館201`, but not `Hallway` or `101` with `1`.
fn is_in(room: &str, building: &str) -> bool {
    let runs_on =
        |rest: &str, class: fn(&char) -> bool| building.ends_with(|c| class(&c)) && rest.starts_with(|c| class(&c));
    room.strip_prefix(building)
        .is_some_and(|rest| !runs_on(rest, char::is_ascii_digit) && !runs_on(rest, char::is_ascii_alphabetic))
}

impl Builder<'_> {
    /// The table's pairs replace those that the problem had, and the others stay.
    pub(super) fn read_travel(&mut self, table: &Table) {
        let walks = self.walks(table);
        self.find_buildings(walks.values().flat_map(|(walk, _)| [&walk.from, &walk.to]));
        let buildings = self.problem.rooms.iter().filter_map(|room| room.building.clone());
        let spellings: HashMap<String, String> = buildings.map(|name| (fold(&name), name)).collect();
        let spelled = |name: String| spellings.get(&fold(&name)).cloned().unwrap_or(name);
        self.problem.travel.retain(|old| !walks.contains_key(&pair(&old.from, &old.to)));
        for (Travel { from, to, minutes }, place) in walks.into_values() {
            self.origins.insert(format!("travel[{}]", self.problem.travel.len()), place);
            self.problem.travel.push(Travel { from: spelled(from), to: spelled(to), minutes });
        }
    }

    fn walks(&mut self, table: &Table) -> BTreeMap<[String; 2], (Travel, Place)> {
        let (mut walks, mut from) = (BTreeMap::new(), None);
        for record in table.records() {
            from = record.text(Field::From).or(from);
            let across = record.entries(Field::MinutesTo).map(|entry| (Some(entry.heading().to_owned()), entry));
            for (to, entry) in
                record.entry(Field::Minutes).map(|entry| (record.text(Field::To), entry)).into_iter().chain(across)
            {
                let Some(minutes) = self.checked(entry, walking_minutes(entry.cell)).flatten() else { continue };
                let Some((from, to)) = from.clone().zip(to) else {
                    self.found.error(Notice::new(MISSING_NAME).at(record.place()));
                    continue;
                };
                if fold(&from) == fold(&to) {
                    continue;
                }
                let (walk, _) = walks.entry(pair(&from, &to)).or_insert((Travel { from, to, minutes }, entry.place()));
                if walk.minutes != minutes {
                    walk.minutes = walk.minutes.max(minutes);
                    let notice = Notice::new(LONGER_WALK).with("from", &walk.from).with("to", &walk.to);
                    self.found.warn(notice.with("minutes", walk.minutes).at(entry.place()));
                }
            }
        }
        walks
    }

    /// A room that states no building is in the one that its name begins with.
    fn find_buildings<'n>(&mut self, names: impl Iterator<Item = &'n String>) {
        let buildings: BTreeMap<String, &String> = names.map(|name| (plain(name), name)).collect();
        for room in self.problem.rooms.iter_mut().filter(|room| room.building.is_none()) {
            let name = plain(room.about.name_or(&room.id));
            room.building = buildings.iter().rfind(|(own, _)| is_in(&name, own)).map(|(_, &name)| name.clone());
        }
    }
}
