//! The marks that people put in a grid.

use crate::import::words::names::fold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mark {
    Wish,
    Possible,
    Avoid,
    Cannot,
}

/// Each mark's look-alikes, then the words for it, folded.
const MARKS: [(Mark, &str, &[&str]); 4] = [
    (Mark::Wish, "◎◉⦾⦿⊚⌾", &["wish", "prefer", "preferred", "希望", "第1希望"]),
    (Mark::Possible, "○◯〇⚪⭕oο✓✔☑✅", &["ok", "yes", "true", "possible", "available", "can", "可", "可能", "はい"]),
    (
        Mark::Avoid,
        "△▲▵∆δ⊿",
        &["avoid", "rathernot", "prefernot", "ifneeded", "ifneedbe", "避けたい", "できれば避けたい"],
    ),
    (Mark::Cannot, "×✕✖✗✘☓╳⨯❌xχ", &["ng", "no", "false", "cannot", "can't", "unavailable", "busy", "不可", "いいえ"]),
];
const BLANKS: &[&str] = &["", "-", "ー", "・", "/"];
/// What says no more than "this one", under a heading that tells the rest.
const TICKS: &[&str] = &["x", "1", "●", "レ"];

pub(super) fn is_blank(text: &str) -> bool {
    BLANKS.contains(&fold(text).as_str())
}

impl Mark {
    /// A sign, a word, or a sign and its word as in `△ (avoid)`.
    pub fn read(text: &str) -> Option<Self> {
        let text = fold(text);
        let mut characters = text.chars();
        let first = characters.next()?;
        let rest = characters.as_str().trim_matches(['(', ')', ':']);
        let is_it = |(_, signs, words): &&(Mark, &str, &[&str])| {
            words.contains(&text.as_str()) || signs.contains(first) && (rest.is_empty() || words.contains(&rest))
        };
        MARKS.iter().find(is_it).map(|&(mark, ..)| mark)
    }

    /// Whether a cell says yes or no to a heading that asks for this mark.
    pub fn is_ticked(self, text: &str) -> Option<bool> {
        match (fold(text).as_str(), Self::read(text)) {
            ("no" | "false" | "0" | "いいえ", _) => Some(false),
            (text, _) if TICKS.contains(&text) => Some(true),
            (_, mark) => mark.filter(|&mark| mark == self || mark == Self::Possible).map(|_| true),
        }
    }
}
