//! The errors and warnings gathered while reading.

use crate::model::limits;
use crate::model::messages::MORE_NOTICES;
use crate::notice::{Errors, Notice};

#[derive(Default)]
pub(crate) struct Findings {
    errors: Vec<Notice>,
    warnings: Vec<Notice>,
    /// That of the problem being read.
    pub(super) version: u32,
}

impl Findings {
    /// Keeps one error to a path: what follows from a value that could not be read says nothing new.
    pub fn error(&mut self, notice: Notice) {
        let follows = |earlier: &Notice| earlier.place.path.is_some() && earlier.place == notice.place;
        if !self.is_full() && !self.errors.iter().any(follows) {
            push_capped(&mut self.errors, notice);
        }
    }

    pub fn warn(&mut self, notice: Notice) {
        push_capped(&mut self.warnings, notice);
    }

    pub fn is_full(&self) -> bool {
        self.errors.len() > limits::NOTICES
    }

    /// Past this, a search for what each wrong name may mean would take seconds and help nobody.
    pub fn has_many_errors(&self) -> bool {
        self.errors.len() >= limits::SUGGESTIONS
    }

    pub fn takes_warnings(&self) -> bool {
        self.warnings.len() <= limits::NOTICES
    }

    /// The value and the warnings, or every error. A value may be missing only after an error.
    pub fn finish<T>(self, value: Option<T>) -> Result<(T, Vec<Notice>), Errors> {
        match value {
            Some(value) if self.errors.is_empty() => Ok((value, self.warnings)),
            _ => Err(Errors(self.errors)),
        }
    }
}

fn push_capped(notices: &mut Vec<Notice>, notice: Notice) {
    if notices.len() < limits::NOTICES {
        notices.push(notice);
    } else if notices.len() == limits::NOTICES {
        notices.push(Notice::new(MORE_NOTICES).with("limit", limits::NOTICES));
    }
}
