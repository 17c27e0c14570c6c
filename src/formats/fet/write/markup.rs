//! Elements as text, and names as FET needs them.

use std::collections::HashSet;
use std::fmt::{Display, Write};

use quick_xml::escape::partial_escape;

#[derive(Clone, Default)]
pub(super) struct Markup(pub String);

impl Markup {
    /// An element that holds text.
    pub fn text(mut self, tag: &str, text: impl Display) -> Self {
        let _ = writeln!(self.0, "<{tag}>{}</{tag}>", partial_escape(writable(&text.to_string())));
        self
    }

    pub fn texts(self, tag: &str, texts: impl IntoIterator<Item = impl Display>) -> Self {
        texts.into_iter().fold(self, |markup, text| markup.text(tag, text))
    }

    /// An element that holds others.
    pub fn push(&mut self, tag: &str, inner: &Self) {
        let _ = writeln!(self.0, "<{tag}>\n{}</{tag}>", inner.0);
    }

    pub fn nested(mut self, tag: &str, all: impl IntoIterator<Item = Self>) -> Self {
        all.into_iter().for_each(|inner| self.push(tag, &inner));
        self
    }

    pub fn then(mut self, more: &Self) -> Self {
        self.0.push_str(&more.0);
        self
    }
}

pub(super) fn text(tag: &str, text: impl Display) -> Markup {
    Markup::default().text(tag, text)
}

/// XML has no way to hold most control characters.
pub(super) fn writable(text: &str) -> String {
    text.replace(|c: char| c < ' ' && !matches!(c, '\n' | '\t') || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
}

/// FET knows things by name, so a name that is blank or taken gets a number.
pub(super) fn unique<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let mut taken = HashSet::new();
    let name = |(position, name): (usize, &str)| {
        let mut name = writable(name);
        while name.trim().is_empty() || !taken.insert(name.clone()) {
            name = format!("{name} ({})", position + 1).trim_start().to_owned();
        }
        name
    };
    names.into_iter().enumerate().map(name).collect()
}
