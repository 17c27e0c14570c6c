//! FET 7 gives each thing a long name and a code beside its name. They are kept in `extra`, to be written again.

use crate::model::About;

/// FET's own name for something that is shown by its long name.
pub(super) const NAME: &str = "FET name";
pub(super) const CODE: &str = "FET code";
pub(super) const TAGS: [&str; 2] = ["Long_Name", "Code"];
/// Lists whose items are only labels here, so that the problem's own `extra` keeps their tags.
pub(super) const LABELS: [(&str, &str); 4] = [
    ("Days_List", "Day"),
    ("Hours_List", "Hour"),
    ("Activity_Tags_List", "Activity_Tag"),
    ("Buildings_List", "Building"),
];

pub(super) fn label_key(kind: &str, tag: &str, name: &str) -> String {
    format!("FET {kind} {tag}: {name}")
}

/// What FET is to call something.
pub(super) fn name<'a>(id: &'a str, about: &'a About) -> &'a str {
    about.extra.get(NAME).map_or(about.name_or(id), String::as_str)
}
