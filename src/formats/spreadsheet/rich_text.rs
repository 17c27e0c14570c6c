//! A cell's text, parts of which may be struck through.

use super::Cell;

/// What is written between an old value and its replacement.
const ARROWS: [char; 5] = ['→', '⇒', '➡', '⇨', '↓'];

#[derive(Default)]
pub(super) struct RichText {
    text: String,
    /// Where each run starts, and whether it is struck. Text before the first, or without a say, is as the cell's font.
    runs: Vec<(usize, Option<bool>)>,
}

impl RichText {
    pub fn push(&mut self, text: &str, is_struck: Option<bool>) {
        if !text.is_empty() && is_struck != self.runs.last().and_then(|run| run.1) {
            self.runs.push((self.text.len(), is_struck));
        }
        self.text.push_str(text);
    }

    pub fn append(&mut self, other: &Self) {
        other.runs().for_each(|(run, is_struck)| self.push(run, is_struck));
    }

    fn runs(&self) -> impl Iterator<Item = (&str, Option<bool>)> {
        let starts = [(0, None)].into_iter().chain(self.runs.iter().copied());
        let ends = self.runs.iter().map(|run| run.0).chain([self.text.len()]);
        starts.zip(ends).map(|((start, is_struck), end)| (&self.text[start..end], is_struck))
    }

    /// With what is struck.
    pub fn whole(&self) -> &str {
        &self.text
    }

    pub fn cell(&self, is_font_struck: bool) -> Cell {
        let (mut kept, mut is_struck, mut follows_struck) = (String::new(), false, false);
        for (run, own) in self.runs() {
            if own.unwrap_or(is_font_struck) && !run.trim().is_empty() {
                (is_struck, follows_struck) = (true, true);
                // The lines around it stay apart.
                kept.extend(run.contains('\n').then_some('\n'));
            } else {
                let after_arrow = run.trim_start().strip_prefix(ARROWS).or(run.trim_start().strip_prefix("->"));
                kept.push_str(after_arrow.filter(|_| follows_struck).unwrap_or(run));
                follows_struck &= run.trim().is_empty();
            }
        }
        if is_struck {
            let is_left_over = |c: char| c.is_whitespace() || ",;、，・/".contains(c);
            let lines = kept.lines().map(|line| line.trim_matches(is_left_over)).filter(|line| !line.is_empty());
            kept = lines.collect::<Vec<_>>().join("\n");
        }
        Cell { is_struck, ..Cell::new(if kept.contains('\r') { kept.replace("\r\n", "\n") } else { kept }) }
    }
}
