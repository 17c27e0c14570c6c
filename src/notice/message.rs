//! A message's code and its wording in each language.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A language that messages are worded in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[cfg_attr(test, derive(ts_rs::TS))]
pub enum Lang {
    /// English.
    #[default]
    En,
    /// Japanese.
    Ja,
}

impl Lang {
    pub(crate) fn list_separator(self) -> &'static str {
        match self {
            Self::En => ", ",
            Self::Ja => "、",
        }
    }

    /// A text with a remark in brackets, if there is one.
    pub(crate) fn aside(self, text: &str, aside: &str) -> String {
        match self {
            _ if aside.is_empty() => text.to_owned(),
            Self::En => format!("{text} ({aside})"),
            Self::Ja => format!("{text}（{aside}）"),
        }
    }
}

impl FromStr for Lang {
    type Err = String;

    /// Reads a language tag or a locale name: `ja`, `ja-JP`, `en_GB.UTF-8`.
    fn from_str(tag: &str) -> Result<Self, String> {
        match tag.to_ascii_lowercase().split(['-', '_', '.']).next() {
            Some("en") => Ok(Self::En),
            Some("ja") => Ok(Self::Ja),
            _ => Err("the languages are en and ja".to_owned()),
        }
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Message {
    pub code: &'static str,
    pub en: Wording,
    pub ja: Wording,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Wording {
    pub cause: &'static str,
    pub remedy: &'static str,
}

impl Message {
    pub fn wording(&self, lang: Lang) -> Wording {
        match lang {
            Lang::En => self.en,
            Lang::Ja => self.ja,
        }
    }
}

/// Declares messages as `NAME = "code" { en: "cause" / "remedy", ja: "cause" / "remedy" }`.
macro_rules! messages {
    ($($name:ident = $code:literal { en: $en:literal / $en_remedy:literal, ja: $ja:literal / $ja_remedy:literal $(,)? })*) => {$(
        pub(crate) const $name: &$crate::notice::Message = &$crate::notice::Message {
            code: $code,
            en: $crate::notice::Wording { cause: $en, remedy: $en_remedy },
            ja: $crate::notice::Wording { cause: $ja, remedy: $ja_remedy },
        };
    )*};
}
pub(crate) use messages;
