//! Which rooms are shared, and what kind each is, so that a course that must move keeps to its kind.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::{is_custom, overlapping};
use crate::import::lists::listings::Listing;
use crate::import::lists::{Builder, List};
use crate::import::messages::{ROOM_KINDS, ROOMLESS, SHARED_ROOMS};
use crate::import::words::names::{fold, plain};
use crate::model::Room;
use crate::notice::Lang;

/// So many pairs of classes in one room are no slip.
const OFTEN: usize = 3;
const SHARED: &str = "体育 研究室 グラウンド グランド 運動場 競技場 コート プール アリーナ 教員室 各 現地 病院 체육 운동장 操场 \
    gym office field court pool arena stadium track outdoor campus hospital";
/// The words that tell each kind, and its names. An earlier kind wins.
const KINDS: [(&str, &str, &str); 8] = [
    ("プール pool", "pool", "プール"),
    ("体育 アリーナ 체육 gym gymnasium arena", "gym", "体育館"),
    ("グラウンド グランド 運動場 競技場 コート 운동장 操场 field court stadium track", "sports ground", "運動場"),
    ("pc パソコン 端末 計算機 情報処理 コンピュータ 机房 call computer computing", "computer room", "PC室"),
    ("実験 実習 工房 실험 실습 实验 lab labs laboratory laboratorio labor workshop", "laboratory", "実験室"),
    ("音楽 music", "music room", "音楽室"),
    ("アトリエ スタジオ 製図 studio", "studio", "スタジオ"),
    ("研究室 office", "office", "研究室"),
];
const PLAIN_ROOMS: &str =
    "教室 講義室 演習室 ゼミ室 講堂 ホール room hall classroom auditorium theatre theater aula sala";

/// Words of the Latin alphabet count only whole: Olaberry is no lab.
fn holds(name: &str, words: &str) -> bool {
    let name = plain(name);
    let is_held = |word: &str| {
        if word.is_ascii() {
            name.split(|c: char| !c.is_ascii_alphabetic()).any(|own| own == word)
        } else {
            name.contains(word)
        }
    };
    words.split_whitespace().any(is_held)
}

pub(super) fn is_named_shared(name: &str) -> bool {
    holds(name, SHARED) || holds(name, "gymnasium")
}

/// The feature that stands for the kind that a room's name tells. A name that tells none is a kind of its own.
fn kind_by_name(room: &Room, lang: Lang) -> String {
    let name = room.about.name_or(&room.id);
    let name = room.building.as_ref().and_then(|building| name.strip_prefix(building.as_str())).unwrap_or(name).trim();
    let is_plain = name.contains(char::is_numeric) || holds(name, PLAIN_ROOMS) || fold(name).len() < 3;
    let told = KINDS.iter().find(|(words, ..)| holds(name, words)).map(|&(_, english, japanese)| (english, japanese));
    let (english, japanese) = told.unwrap_or(if is_plain { ("classroom", "普通教室") } else { (name, name) });
    if lang == Lang::Ja { format!("種別:{japanese}") } else { format!("kind: {english}") }
}

impl Builder<'_> {
    pub(in crate::import::lists) fn room(&self, id: &str) -> Option<&Room> {
        self.directory(List::Rooms).by_id.exactly(id).first().map(|&nth| &self.problem.rooms[nth])
    }

    fn room_mut(&mut self, id: &str) -> Option<&mut Room> {
        self.directories[List::Rooms as usize].by_id.exactly(id).first().map(|&nth| &mut self.problem.rooms[nth])
    }

    pub(in crate::import::lists) fn share_rooms(&mut self, listings: &[Listing]) {
        let mut sharers: BTreeMap<&String, BTreeSet<(usize, usize)>> = BTreeMap::new();
        for (room, (a, _), (b, _)) in overlapping(listings, |meeting| &meeting.rooms) {
            if !(listings[a].is_kept_apart && listings[b].is_kept_apart) {
                sharers.entry(room).or_default().insert((a.min(b), a.max(b)));
            }
        }
        let is_plainly_shared = |room: &String, pairs: usize| pairs >= OFTEN || is_named_shared(room);
        let others =
            sharers.iter().filter(|(room, pairs)| !is_plainly_shared(room, pairs.len())).map(|(_, pairs)| pairs.len());
        let is_custom = is_custom(
            others.sum(),
            listings.iter().flat_map(|listing| &listing.meetings).filter(|meeting| !meeting.rooms.is_empty()).count(),
        );
        for (room, pairs) in
            sharers.into_iter().filter(|(room, pairs)| is_custom || is_plainly_shared(room, pairs.len()))
        {
            let place = pairs.first().map(|&(_, nth)| listings[nth].records[0].place()).unwrap_or_default();
            if self.doubts.agrees("sharedRooms", SHARED_ROOMS, (room, room.clone()), place) {
                self.room_mut(room).into_iter().for_each(|room| room.shared = true);
            }
        }
    }

    pub(in crate::import::lists) fn judge_rooms(&mut self, listings: &[Listing]) {
        self.share_rooms(listings);
        let held =
            || listings.iter().flat_map(|listing| listing.meetings.iter().map(move |meeting| (listing, meeting)));
        let Some((first, _)) = held().find(|(_, meeting)| !meeting.rooms.is_empty()) else { return };
        self.give_kinds(first);
        if let Some((listing, _)) = held().find(|(_, meeting)| meeting.rooms.is_empty() && !meeting.is_online) {
            let are_all_known = self.earlier_rooms > 0;
            self.leaves_roomless =
                !self.doubts.decides("rooms", ROOMLESS, are_all_known, ("", String::new()), listing.records[0].place());
        }
    }

    fn give_kinds(&mut self, first: &Listing) {
        let unstated = self.problem.rooms.iter().filter(|room| !room.shared && !self.room_kinds.contains_key(&room.id));
        let kinds: Vec<(String, String)> =
            unstated.map(|room| (room.id.clone(), kind_by_name(room, self.lang))).collect();
        if kinds.iter().all(|(_, kind)| *kind == kinds[0].1) && self.room_kinds.is_empty() {
            return;
        }
        for (id, kind) in kinds {
            if self.doubts.agrees("roomKinds", ROOM_KINDS, (&kind, format!("{id} → {kind}")), first.records[0].place())
            {
                self.room_mut(&id)
                    .filter(|room| !room.features.contains(&kind))
                    .into_iter()
                    .for_each(|room| room.features.push(kind.clone()));
                self.room_kinds.insert(id, vec![kind]);
            }
        }
    }

    /// A room that only the timetable tells of has what its courses need.
    pub(in crate::import::lists) fn equip_rooms(&mut self, listing: &Listing, features: &[String]) {
        for id in listing.meetings.iter().filter_map(|meeting| meeting.rooms.first()) {
            let earlier = self.earlier_rooms;
            if self.directory(List::Rooms).by_id.exactly(id).iter().all(|&nth| nth >= earlier)
                && let Some(room) = self.room_mut(id)
            {
                room.features = crate::import::lists::without_repeats([&room.features, features].concat());
            }
        }
    }

    /// A list of rooms states features of its own, but the courses still ask for the kinds that names told.
    pub(in crate::import::lists) fn keep_room_kinds(&mut self) {
        let of_parts = self.problem.courses.iter().flat_map(|course| &course.parts).flat_map(|part| &part.features);
        let needed: HashSet<&String> =
            self.problem.courses.iter().flat_map(|course| &course.features).chain(of_parts).collect();
        for room in &mut self.problem.rooms {
            let kinds = [Lang::En, Lang::Ja].map(|lang| kind_by_name(room, lang));
            let lacking: Vec<String> =
                kinds.into_iter().filter(|kind| needed.contains(kind) && !room.features.contains(kind)).collect();
            room.features.extend(lacking);
        }
    }
}
