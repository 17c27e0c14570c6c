//! Typed access to a JSON tree. A wrong value leaves an error with its path and reads as `None`.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde_json::{Map, Value};

use super::{Findings, suggesting};
use crate::model::limits;
use crate::model::messages::*;
use crate::notice::{Message, Notice};

enum Step<'a> {
    Root,
    Key(&'a Node<'a>, &'a str),
    Item(&'a Node<'a>, usize),
}

/// A value and the way to it.
pub(crate) struct Node<'a> {
    pub value: &'a Value,
    step: Step<'a>,
    found: &'a RefCell<Findings>,
}

impl<'a> Node<'a> {
    /// Reads a whole tree.
    pub fn read<T>(value: &Value, read: impl FnOnce(&Node) -> Option<T>) -> (Option<T>, Findings) {
        let found = RefCell::default();
        let read = read(&Node { value, step: Step::Root, found: &found });
        (read, found.into_inner())
    }

    fn path(&self) -> String {
        match self.step {
            Step::Root => String::new(),
            Step::Key(Node { step: Step::Root, .. }, key) => key.to_owned(),
            Step::Key(parent, key) => format!("{}.{key}", parent.path()),
            Step::Item(parent, position) => format!("{}[{position}]", parent.path()),
        }
    }

    fn locate(&self, notice: Notice) -> Notice {
        if matches!(self.step, Step::Root) { notice } else { notice.at_path(self.path()) }
    }

    pub fn fail<T>(&self, notice: Notice) -> Option<T> {
        self.found.borrow_mut().error(self.locate(notice));
        None
    }

    pub fn expected<T>(&self, expected: &'static Message) -> Option<T> {
        self.fail(Notice::new(WRONG_TYPE).with("found", self.value).with_phrase("expected", Notice::new(expected)))
    }

    /// Text; a number stands for its digits.
    pub fn text(&self) -> Option<String> {
        match self.value {
            Value::String(text) => Some(text.clone()),
            Value::Number(number) => Some(number.to_string()),
            _ => self.expected(TEXT),
        }
    }

    pub fn id(&self) -> Option<String> {
        self.text().filter(|id| !id.trim().is_empty()).or_else(|| self.expected(AN_ID))
    }

    pub fn flag(&self) -> Option<bool> {
        self.value.as_bool().or_else(|| self.expected(TRUE_OR_FALSE))
    }

    pub fn number(&self, range: RangeInclusive<f64>) -> Option<f64> {
        let number = self.value.as_f64().or_else(|| self.expected(A_NUMBER))?;
        if range.contains(&number) {
            return Some(number);
        }
        self.fail(
            Notice::new(OUT_OF_RANGE).with("value", self.value).with("min", range.start()).with("max", range.end()),
        )
    }

    /// A whole number, in a range that ends below 2^53.
    pub fn whole(&self, range: RangeInclusive<u64>) -> Option<u64> {
        self.value.as_f64().filter(|number| number.fract() == 0.0).or_else(|| self.expected(A_WHOLE_NUMBER))?;
        self.number(*range.start() as f64..=*range.end() as f64).map(|number| number as u64)
    }

    pub fn count(&self) -> Option<u32> {
        self.whole(0..=limits::COUNT.into()).map(|count| count as u32)
    }

    pub fn weight(&self) -> Option<f64> {
        self.number(0.0..=limits::WEIGHT)
    }

    pub fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Option<T> {
        let text = self.text()?;
        let names = choices.iter().map(|&(name, _)| name);
        choices.iter().find(|(name, _)| *name == text).map(|&(_, choice)| choice).or_else(|| {
            self.fail(suggesting(UNKNOWN_CHOICE, UNKNOWN_CHOICE_NEAR, &text, names.clone()).with_list("choices", names))
        })
    }

    /// The file's format version, unless it is one we cannot read.
    pub fn version(&self, newest: u32) -> Option<u32> {
        let version = self.whole(1..=u32::MAX.into())? as u32;
        if version <= newest {
            return Some(version);
        }
        self.fail(Notice::new(NEWER_VERSION).with("version", version).with("newest", newest))
    }

    /// A list. An item that cannot be read becomes a default, so that later ones keep their positions.
    pub fn list<T: Default>(&self, read: impl Fn(&Node) -> Option<T>) -> Option<Vec<T>> {
        let length = self.value.as_array().or_else(|| self.expected(A_LIST))?.len();
        let items = (0..length).take_while(|_| !self.found.borrow().is_full());
        Some(items.map(|position| read(&self.item(position)).unwrap_or_default()).collect())
    }

    pub fn item(&'a self, position: usize) -> Node<'a> {
        Node { value: &self.value[position], step: Step::Item(self, position), found: self.found }
    }

    fn key(&'a self, key: &'a str) -> Node<'a> {
        Node { value: &self.value[key], step: Step::Key(self, key), found: self.found }
    }

    /// An object whose keys are the user's own.
    pub fn map<T>(&self, read: impl Fn(&Node) -> Option<T>) -> Option<BTreeMap<String, T>> {
        let keys = self.fields()?.object.iter().filter(|(_, value)| !value.is_null()).map(|(key, _)| key);
        Some(keys.filter_map(|key| Some((key.clone(), read(&self.key(key))?))).collect())
    }

    pub fn fields(&'a self) -> Option<Fields<'a>> {
        let object = self.value.as_object().or_else(|| self.expected(AN_OBJECT))?;
        Some(Fields { node: self, object, known: Vec::with_capacity(16) })
    }
}

/// An object being read key by key. A `null` counts as missing.
pub(crate) struct Fields<'a> {
    node: &'a Node<'a>,
    object: &'a Map<String, Value>,
    known: Vec<&'static str>,
}

impl Fields<'_> {
    pub fn optional<T>(&mut self, key: &'static str, read: impl FnOnce(&Node) -> Option<T>) -> Option<T> {
        self.known.push(key);
        let node = self.node.key(key);
        if node.value.is_null() { None } else { read(&node) }
    }

    /// A key that came with a later version. An older file keeps the meaning that it had without it.
    pub fn since<T: Default>(&mut self, version: u32, key: &'static str, read: impl FnOnce(&Node) -> Option<T>) -> T {
        let value = self.optional(key, |node| {
            if node.found.borrow().version >= version {
                return read(node);
            }
            node.found
                .borrow_mut()
                .warn(node.locate(Notice::new(NEWER_KEY).with("name", key).with("version", version)));
            None
        });
        value.unwrap_or_default()
    }

    /// Says which version the keys read from now on are of.
    pub fn set_version(&self, version: u32) {
        self.node.found.borrow_mut().version = version;
    }

    pub fn required<T>(&mut self, key: &'static str, read: impl FnOnce(&Node) -> Option<T>) -> Option<T> {
        if self.node.value[key].is_null() {
            self.node.key(key).fail::<T>(Notice::new(MISSING_KEY).with("key", key));
        }
        self.optional(key, read)
    }

    pub fn list<T: Default>(&mut self, key: &'static str, read: impl Fn(&Node) -> Option<T>) -> Vec<T> {
        self.optional(key, |node| node.list(read)).unwrap_or_default()
    }

    /// Leaves an error at a key, whether or not it was given.
    pub fn fail(&self, key: &str, notice: Notice) {
        self.node.key(key).fail::<()>(notice);
    }

    /// Warns of each key that was not asked for.
    pub fn warn_of_unknown_keys(&self) {
        for (key, _) in self.unknown().take_while(|_| self.node.found.borrow().takes_warnings()) {
            let notice = suggesting(UNKNOWN_KEY, UNKNOWN_KEY_NEAR, key, self.known.iter().copied());
            self.node.found.borrow_mut().warn(self.node.key(key).locate(notice));
        }
    }

    /// Refuses each key that was not asked for.
    pub fn refuse_unknown_keys(&self) {
        for (key, _) in self.unknown().take(limits::NOTICES) {
            let notice = suggesting(UNKNOWN_CHOICE, UNKNOWN_CHOICE_NEAR, key, self.known.iter().copied());
            self.node.key(key).fail::<()>(notice.with_list("choices", &self.known));
        }
    }

    fn unknown(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.object.iter().filter(|(key, _)| !self.known.contains(&key.as_str()))
    }
}
