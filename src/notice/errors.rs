//! Every error in an input, together.

use std::fmt;

use super::{Lang, Notice};

/// Everything that is wrong with an input.
#[derive(Clone, Debug, PartialEq)]
pub struct Errors(pub(crate) Vec<Notice>);

impl Errors {
    /// The errors, at least one.
    pub fn notices(&self) -> &[Notice] {
        &self.0
    }
}

impl From<Notice> for Errors {
    fn from(notice: Notice) -> Self {
        Self(vec![notice])
    }
}

impl fmt::Display for Errors {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines: Vec<String> = self.0.iter().map(|notice| notice.worded(Lang::En).to_string()).collect();
        f.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Errors {}
