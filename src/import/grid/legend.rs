//! The key under a grid, which names the teachers of the courses that its cells abbreviate.

use std::collections::BTreeMap;

use super::classes::Class;
use super::page::{At, Page};
use super::pieces::is_titled;
use crate::import::words::names::{fold, is_one_of};
use crate::import::words::people::looks_like_person;

/// A key has a line or two for each of one group's courses.
const MOST_CELLS: usize = 300;

pub(super) struct Entry {
    cells: Vec<At>,
    /// The course's name, code or abbreviation, folded, and their initials.
    names: Vec<String>,
    /// What stands in brackets after its name: `l`, `t&p`.
    form: String,
    teachers: String,
    is_used: bool,
}

/// `ML (P)` is `ML` and `p`.
fn without_form(name: &str) -> (&str, String) {
    let form = name.rsplit_once('(').map(|(_, form)| fold(form.trim_end_matches([')', ' '])));
    (name.split('(').next().unwrap_or_default().trim(), form.unwrap_or_default())
}

fn letters(name: &str) -> String {
    fold(name).replace(|c: char| !c.is_alphanumeric(), "")
}

fn entry(cells: Vec<At>, keys: &[&str], teachers: &str) -> Entry {
    let initials = |name: &str| {
        let words = name.split_whitespace().filter(|word| !is_one_of(&fold(word), "and of to in for the &"));
        Some(words.filter_map(|word| word.chars().next()).collect::<String>()).filter(|initials| initials.len() > 1)
    };
    let stems = || keys.iter().map(|key| without_form(key).0);
    let names = stems().map(letters).chain(stems().filter_map(initials).map(|initials| letters(&initials))).collect();
    let form = keys.iter().map(|key| without_form(key).1).max().unwrap_or_default();
    Entry { cells, names, form, teachers: teachers.trim().to_owned(), is_used: false }
}

/// Reads cells such as `Machine Learning (L): Dr. Heron`, and rows such as `ML | Machine Learning | Dr. Heron`.
pub(super) fn entries(page: &Page, cells: &[At]) -> Vec<Entry> {
    let (mut entries, mut rows) = (Vec::new(), BTreeMap::<usize, Vec<At>>::new());
    for &at in cells.iter().take(MOST_CELLS) {
        match page.text(at).split_once([':', '：']).filter(|(_, rest)| is_titled(rest) || looks_like_person(rest)) {
            Some((key, teachers)) => entries.push(entry(vec![at], &[key], teachers)),
            None => rows.entry(at.0).or_default().push(at),
        }
    }
    for cells in rows.into_values() {
        let texts: Vec<&str> = cells.iter().map(|&at| page.text(at)).collect();
        // "Linear Algebra" looks like a person too, so an untitled one must come after a code and a name.
        let person =
            || texts.iter().rposition(|text| looks_like_person(text)).filter(|&nth| nth > 1 || !texts[nth].is_ascii());
        if let Some(nth) = texts.iter().position(|text| is_titled(text)).or_else(person) {
            entries.push(entry(cells, &texts[..nth], texts[nth]));
        }
    }
    entries
}

/// Gives a class without teachers those of the one entry for its name and form.
pub(super) fn complete(class: &mut Class, entries: &mut [Entry]) {
    let (name, form) = without_form(&class.name);
    let (names, form) = ([letters(name), letters(&class.code)], if form.is_empty() { "l".to_owned() } else { form });
    let is_for = |entry: &&mut Entry| {
        let is_of_form = entry.form.is_empty() || entry.form.split(['&', '/', ',']).any(|own| own == form);
        is_of_form && names.iter().any(|name| !name.is_empty() && entry.names.contains(name))
    };
    let mut found: Vec<&mut Entry> = entries.iter_mut().filter(is_for).collect();
    found.dedup_by_key(|entry| letters(&entry.teachers));
    if let [entry] = &mut found[..]
        && class.teachers.is_empty()
    {
        class.teachers.push(entry.teachers.clone());
        entry.is_used = true;
    }
}

pub(super) fn used_cells(entries: &[Entry]) -> impl Iterator<Item = At> {
    entries.iter().filter(|entry| entry.is_used).flat_map(|entry| entry.cells.iter().copied())
}
