//! Errors and warnings about rows, where one cause is told once, with a count and examples.

use crate::import::messages::LIKE_IT;
use crate::model::limits;
use crate::notice::{Errors, Notice};

/// So many of one cause are still told one by one.
const FEW: usize = 4;

/// The first few notices of each cause in each file, and how many there were.
#[derive(Default)]
pub(super) struct Causes(Vec<(Vec<Notice>, usize)>);

impl Causes {
    pub fn add(&mut self, notice: Notice) {
        let is_like = |first: &Notice| first.code() == notice.code() && first.place().file == notice.place().file;
        match self.0.iter_mut().find(|(kept, _)| is_like(&kept[0])) {
            Some((kept, _)) if kept.contains(&notice) => {}
            Some((kept, count)) => {
                *count += 1;
                kept.extend((kept.len() <= FEW).then_some(notice));
            }
            None => self.0.push((vec![notice], 1)),
        }
    }

    pub fn told(self) -> Vec<Notice> {
        let told = |(mut kept, count): (Vec<Notice>, usize)| {
            if count <= FEW {
                return kept;
            }
            let example = |notice: &Notice| {
                let place = notice.place();
                let row = place.row.map(|row| format!("{}{row}", place.column.as_deref().unwrap_or_default()));
                let text =
                    notice.value("text").or(notice.value("name")).map(|text| text.chars().take(30).collect::<String>());
                let sheet = place.sheet.clone().filter(|_| place.sheet != kept[0].place().sheet);
                sheet.into_iter().chain(row).chain(text.map(|text| format!("\"{text}\""))).collect::<Vec<_>>().join(" ")
            };
            let others =
                Notice::new(LIKE_IT).with("count", count - 1).with_list("examples", kept[1..].iter().map(example));
            vec![kept.swap_remove(0).followed_by(others)]
        };
        self.0.into_iter().flat_map(told).collect()
    }
}

#[derive(Default)]
pub(super) struct Tally {
    errors: Causes,
    warnings: Causes,
}

impl Tally {
    pub fn error(&mut self, notice: Notice) {
        self.errors.add(notice);
    }

    pub fn warn(&mut self, notice: Notice) {
        self.warnings.add(notice);
    }

    /// More errors than this would only take time to find.
    pub fn is_full(&self) -> bool {
        self.errors.0.iter().map(|(_, count)| count).sum::<usize>() > limits::NOTICES
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.0.is_empty()
    }

    /// The warnings, to which more may be added, or else the errors.
    pub fn finish(self) -> Result<Causes, Errors> {
        if self.has_errors() { Err(Errors(self.errors.told())) } else { Ok(self.warnings) }
    }
}
