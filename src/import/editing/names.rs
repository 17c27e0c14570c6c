//! The items that a column's cells name, known or new.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::column::{Column, Refusal};
use crate::import::lists::{Directory, List, without_repeats};
use crate::import::messages::AMBIGUOUS_NAME;
use crate::import::words::lists::{Item, Style, is_surname_first, items};
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::values::{is_everyone, is_no_room};
use crate::import::workbook::values::may_quote;
use crate::model::Problem;
use crate::model::messages::{UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::notice::{Notice, messages};

messages! {
    NOT_A_ROOM = "not-a-room" {
        en: "\"{text}\" is not a room." / "For a course that needs none, turn off \"Needs a room\".",
        ja: "「{text}」は教室ではありません。" / "教室を使わない科目は、「教室の要否」をオフにしてください。",
    }
}

/// What a new name means if it looks like a known one.
#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum NearMiss {
    #[default]
    Ask,
    Same,
    New,
}

/// Is this new name the same as that known one?
#[derive(Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Doubt {
    pub name: String,
    pub other: String,
}

pub(super) struct Register<'a> {
    column: &'a Column,
    list: List,
    directory: Directory,
    style: Style,
    /// Each feature's spelling, by its folded form and by itself.
    features: HashMap<String, String>,
    pub added: Vec<String>,
}

impl<'a> Register<'a> {
    pub fn new(problem: &Problem, column: &'a Column) -> Self {
        let list = column.holds.list().unwrap_or(List::Rooms);
        let directory = Directory::of(list, problem);
        let style = match list {
            List::Teachers if directory.shown.iter().any(|name| is_surname_first(name, true)) => Style::SurnamesFirst,
            List::Teachers => Style::People,
            _ => Style::Things,
        };
        let features = problem.rooms.iter().flat_map(|room| &room.features);
        let features = features
            .clone()
            .map(|name| (fold(name), name.clone()))
            .chain(features.map(|name| (name.clone(), name.clone())));
        Self { column, list, directory, style, features: features.collect(), added: Vec::new() }
    }

    pub fn ids(&mut self, text: &str) -> Result<Vec<String>, Refusal> {
        let mut ids = Vec::new();
        for name in names(text, self.style, &|name| !self.directory.find(name).is_empty()) {
            let is_word = !name.is_literal && self.directory.find(&name.text).is_empty();
            if is_word && !self.column.adds && is_everyone(&name.text) {
                ids.extend(self.directory.ids.iter().cloned());
            } else if is_word && self.list == List::Rooms && is_no_room(&name.text) {
                return Err(Notice::new(NOT_A_ROOM).with("text", &name.text).into());
            } else {
                ids.push(self.id(&name.text)?);
            }
        }
        Ok(without_repeats(ids))
    }

    pub fn id(&mut self, name: &str) -> Result<String, Refusal> {
        let Directory { ids, shown, by_name, .. } = &self.directory;
        match (self.directory.find(name), by_name.near(name), self.column.near_miss) {
            (&[position], ..) | (&[], Some(position), NearMiss::Same) => Ok(ids[position].clone()),
            (&[], ..) if !self.column.adds => {
                let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, name, shown.iter().map(String::as_str));
                Err(notice.with_phrase("what", self.list.what()).into())
            }
            (&[], Some(position), NearMiss::Ask) => {
                Err(Refusal::Doubt(Doubt { name: name.to_owned(), other: shown[position].clone() }))
            }
            (&[], ..) => {
                self.directory.add(name, name, self.list);
                self.added.push(name.to_owned());
                Ok(name.to_owned())
            }
            (several, ..) => {
                let ids = several.iter().map(|&position| &ids[position]);
                Err(Notice::new(AMBIGUOUS_NAME).with("name", name).with_list("ids", ids).into())
            }
        }
    }

    /// Features that differ only in width, case or spacing are spelled as the rooms spell them.
    pub fn features(&mut self, text: &str) -> Vec<String> {
        let is_known = |name: &str| self.features.contains_key(&fold(name));
        let is_whole = is_known(text) || text.contains('"');
        let listed =
            names(&if is_whole { text.to_owned() } else { text.replace('・', "、") }, Style::Things, &is_known);
        let spelled = |Item { text, is_literal }| match is_literal || self.features.get(&text) == Some(&text) {
            true => text,
            false => self.features.entry(fold(&text)).or_insert(text).clone(),
        };
        without_repeats(listed.into_iter().map(spelled).collect())
    }
}

/// Without those that stand for nobody.
fn names(text: &str, style: Style, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    let names = items(text, style, may_quote(text) && !is_known(text), is_known);
    // `Sato, Kim` looks like a surname and a given name, but is two where both are known.
    let parted = |name: Item| {
        let halves: Vec<Item> = name.text.split(',').map(Item::new).collect();
        let is_two = !name.is_literal && !is_known(&name.text) && halves.iter().all(|half| is_known(&half.text));
        if is_two { halves } else { vec![name] }
    };
    let mut names: Vec<Item> = names.into_iter().flat_map(parted).collect();
    names.retain(|name| name.is_literal || is_known(&name.text) || !is_nobody(&name.text));
    names.retain(|name| !name.text.trim().is_empty());
    names
}
