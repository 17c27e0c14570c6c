//! Why a command could not do its work.

use std::io;
use std::path::PathBuf;

use komawari::{Errors, Lang};

use crate::output::say;
use crate::words::Words;

pub enum Failure {
    Input(Errors),
    Unreadable(PathBuf, io::Error),
    Unwritable(PathBuf, io::Error),
    WouldOverwrite(PathBuf),
    NoTimetable(PathBuf),
}

impl From<Errors> for Failure {
    fn from(errors: Errors) -> Self {
        Self::Input(errors)
    }
}

impl Failure {
    pub fn report(&self, lang: Lang) {
        let words = Words::of(lang);
        let (path, text, cause) = match self {
            Self::Input(errors) => {
                return errors.notices().iter().for_each(|error| say(words.error, error.worded(lang)));
            }
            Self::Unreadable(path, cause) => (path, words.unreadable, Some(cause)),
            Self::Unwritable(path, cause) => (path, words.unwritable, Some(cause)),
            Self::WouldOverwrite(path) => (path, words.would_overwrite, None),
            Self::NoTimetable(path) => (path, words.no_timetable, None),
        };
        let cause = cause.map(|cause| format!(" [{cause}]")).unwrap_or_default();
        say(words.error, format_args!("{}: {text}{cause}", path.display()));
    }
}
