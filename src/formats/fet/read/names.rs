//! The names of one of a file's lists.

use std::cell::Cell;
use std::collections::HashMap;

use crate::formats::fet::xml::Element;
use crate::formats::messages::REPEATED_ID;
use crate::model::demands::short_enough;
use crate::model::limits;
use crate::model::messages::{UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::notice::{Message, Notice};

pub(super) struct Names<'a> {
    what: &'static Message,
    in_order: Vec<&'a Element<'a>>,
    positions: HashMap<&'a str, usize>,
    misses: Cell<usize>,
}

impl<'a> Names<'a> {
    pub fn new(what: &'static Message) -> Self {
        Self { what, in_order: Vec::new(), positions: HashMap::new(), misses: Cell::new(0) }
    }

    /// Gives the name as an id.
    pub fn add(&mut self, name: &'a Element) -> Result<String, Notice> {
        short_enough(&name.text).map_err(|notice| name.here(notice))?;
        if let Some(first) = self.position(name) {
            let notice = Notice::new(REPEATED_ID).with("id", &name.text).with("first", self.in_order[first].line);
            return Err(name.here(notice));
        }
        self.positions.insert(&name.text, self.in_order.len());
        self.in_order.push(name);
        Ok(id(name))
    }

    pub fn position(&self, name: &Element) -> Option<usize> {
        self.positions.get(&*name.text).copied()
    }

    pub fn find(&self, name: &Element) -> Result<usize, Notice> {
        self.position(name).ok_or_else(|| {
            let is_early = self.misses.replace(self.misses.get() + 1) < limits::SUGGESTIONS;
            let known = self.in_order.iter().take_while(|_| is_early).map(|known| &*known.text);
            name.here(
                suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, &name.text, known).with_phrase("what", Notice::new(self.what)),
            )
        })
    }

    /// What the owner's one child with this tag names, unless it is blank.
    pub fn named(&self, owner: &Element, tag: &str) -> Result<Option<usize>, Notice> {
        owner.optional(tag)?.map(|name| self.find(name)).transpose()
    }

    /// What the owner's children with this tag name, each once.
    pub fn find_all(&self, owner: &Element, tag: &str) -> Result<Vec<usize>, Notice> {
        let names = owner.all(tag).filter(|name| !name.is_blank());
        names.map(|name| self.find(name)).collect::<Result<_, _>>().map(each_once)
    }

    pub fn ids(&self, positions: &[usize]) -> Vec<String> {
        positions.iter().map(|&position| id(self.in_order[position])).collect()
    }
}

/// An id cannot be blank, so the spaces of a name that has nothing else are made visible.
fn id(name: &Element) -> String {
    if name.text.trim().is_empty() { name.text.replace(|_| true, "␣") } else { name.text.to_string() }
}

/// Keeps the order.
pub(super) fn each_once(mut positions: Vec<usize>) -> Vec<usize> {
    if positions.len() > 1 {
        let mut seen = std::collections::HashSet::with_capacity(positions.len());
        positions.retain(|&position| seen.insert(position));
    }
    positions
}
