//! Errors and warnings: a stable code, a place and values, worded only when someone reads them.

mod errors;
mod message;
mod place;

use std::fmt;

use serde::Serialize;

pub use errors::Errors;
pub use message::Lang;
pub(crate) use message::{Message, Wording, messages};
pub use place::Place;

/// Longer values are cut, so that a stray megabyte of text does not become the message.
const LONGEST_VALUE: usize = 300;
/// The name of a value that is in no message, and follows the cause.
const FOLLOWING: &str = "";

/// An error or a warning about the input.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    message: &'static Message,
    values: Vec<(&'static str, Value)>,
    pub(crate) place: Box<Place>,
}

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Text(String),
    List(Vec<String>),
    Phrase(Notice),
    #[cfg(feature = "formats")]
    Place(Box<Place>),
}

impl Notice {
    pub(crate) fn new(message: &'static Message) -> Self {
        Self { message, values: Vec::new(), place: Box::default() }
    }

    /// Fills `{name}` in the message.
    pub(crate) fn with(mut self, name: &'static str, value: impl fmt::Display) -> Self {
        self.values.push((name, Value::Text(value.to_string())));
        self
    }

    /// Fills `{name}` with a list, punctuated as the language does.
    pub(crate) fn with_list(mut self, name: &'static str, items: impl IntoIterator<Item = impl fmt::Display>) -> Self {
        self.values.push((name, Value::List(items.into_iter().map(|item| item.to_string()).collect())));
        self
    }

    /// Fills `{name}` with words that need translating themselves.
    pub(crate) fn with_phrase(mut self, name: &'static str, phrase: Notice) -> Self {
        self.values.push((name, Value::Phrase(phrase)));
        self
    }

    /// Fills `{name}` with another place in the input.
    #[cfg(feature = "formats")]
    pub(crate) fn with_place(mut self, name: &'static str, place: Place) -> Self {
        self.values.push((name, Value::Place(Box::new(place))));
        self
    }

    /// Puts another sentence after the cause.
    #[cfg(feature = "formats")]
    pub(crate) fn followed_by(self, sentence: Notice) -> Self {
        self.with_phrase(FOLLOWING, sentence)
    }

    /// The text that fills `{name}`.
    #[cfg(feature = "formats")]
    pub(crate) fn value(&self, name: &str) -> Option<&str> {
        self.values.iter().find_map(|(key, value)| match value {
            Value::Text(text) if *key == name => Some(text.as_str()),
            _ => None,
        })
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        *self.place = place;
        self
    }

    pub(crate) fn at_path(self, path: impl Into<String>) -> Self {
        self.at(Place { path: Some(path.into()), ..Place::default() })
    }

    /// The code, which stays the same from release to release.
    pub fn code(&self) -> &'static str {
        self.message.code
    }

    /// Where in the input the cause lies.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// The notice in one language.
    pub fn worded(&self, lang: Lang) -> WordedNotice {
        let Wording { cause, remedy } = self.message.wording(lang);
        let following = self.values.iter().filter(|(key, _)| *key == FOLLOWING);
        WordedNotice {
            code: self.code(),
            message: following.fold(self.fill(cause, lang), |text, (_, more)| format!("{text} {}", more.worded(lang))),
            remedy: self.fill(remedy, lang),
            place: self.place().clone(),
            lang,
        }
    }

    /// One pass over the template, so that braces in users' text stay as they are.
    fn fill(&self, template: &str, lang: Lang) -> String {
        let mut pieces = template.split('{');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let known = |(name, rest)| Some((&self.values.iter().find(|(key, _)| *key == name)?.1, rest));
            match piece.split_once('}').and_then(known) {
                Some((value, rest)) => text.extend([value.worded(lang).as_str(), rest]),
                None => text.extend(["{", piece]),
            }
        }
        text
    }
}

impl Value {
    fn worded(&self, lang: Lang) -> String {
        let text = match self {
            Self::Text(text) => text.clone(),
            Self::List(items) => items.join(lang.list_separator()),
            Self::Phrase(phrase) => return phrase.worded(lang).message,
            #[cfg(feature = "formats")]
            Self::Place(place) => place.worded(lang),
        };
        match text.char_indices().nth(LONGEST_VALUE) {
            Some((cut, _)) => format!("{}…", &text[..cut]),
            None => text,
        }
    }
}

/// A [`Notice`] in one language.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "Notice"))]
pub struct WordedNotice {
    /// Stays the same from release to release.
    pub code: &'static str,
    /// What is wrong.
    pub message: String,
    /// What to do about it.
    pub remedy: String,
    /// Where it is.
    pub place: Place,
    #[serde(skip)]
    lang: Lang,
}

impl fmt::Display for WordedNotice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.place != Place::default() {
            write!(f, "{}: ", self.place.worded(self.lang))?;
        }
        let gap = if self.remedy.is_empty() { "" } else { " " };
        write!(f, "{}{gap}{} [{}]", self.message, self.remedy, self.code)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    messages! {
        SAMPLE = "sample" { en: "{who} and {others}." / "Ask {who}.", ja: "{who}と{others}。" / "" }
    }

    #[test]
    fn braces_in_a_value_are_not_filled_again() {
        let notice = Notice::new(SAMPLE).with("who", "{others}").with_list("others", ["a", "b"]);
        assert_eq!(notice.worded(Lang::En).to_string(), "{others} and a, b. Ask {others}. [sample]");
        assert_eq!(notice.worded(Lang::Ja).message, "{others}とa、b。");
    }

    #[test]
    fn the_place_is_in_the_notices_language() {
        let place = Place { sheet: Some("{}".into()), row: Some(3), column: Some("B".into()), ..Place::default() };
        let notice = Notice::new(SAMPLE).with("who", "a").with("others", "b").at(place);
        assert_eq!(notice.worded(Lang::Ja).to_string(), "シート「{}」、3 行目、B 列: aとb。 [sample]");
    }
}
