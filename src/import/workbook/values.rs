//! Reads the cells that only our own workbook and the page's tables have.

use unicode_normalization::UnicodeNormalization;

use crate::formats::spreadsheet::Cell;
use crate::import::lists::without_repeats;
use crate::import::words::names::fold;
use crate::import::words::values::count;
use crate::model::calendar::Time;
use crate::model::limits;
use crate::notice::{Notice, messages};

messages! {
    NOT_A_START = "not-a-start" {
        en: "\"{text}\" is not a time of day." / "Write times such as 9:00; 13:30.",
        ja: "「{text}」は時刻として読めません。" / "「9:00、13:30」のように書いてください。",
    }
}

/// Begins a pin of a part: `Part 1: Mon 2`.
pub(super) const PART: &str = "Part";

/// The position of the part that a pin begins by naming, and the rest of it.
pub(crate) fn split_part(pin: &str) -> (Option<u32>, &str) {
    let named = pin.split_once([':', '：']).and_then(|(before, rest)| {
        let before = fold(before);
        let number = [fold(PART), "内訳".into()].iter().find_map(|word| before.strip_prefix(word.as_str()))?;
        Some((Some(number.parse::<u32>().ok()?.checked_sub(1)?), rest.trim_start()))
    });
    named.unwrap_or((None, pin))
}

/// A length: `75`, `75 min` or `75分`.
pub(crate) fn minutes(cell: &Cell) -> Result<Option<u32>, Notice> {
    let bare = ["minutes", "min", "分"].iter().find_map(|unit| cell.text().strip_suffix(unit));
    count(&bare.map_or_else(|| cell.clone(), Cell::new), 1, limits::MINUTES_A_DAY.into())
}

/// Times of day, each once: `9:00; 13:30`.
pub(crate) fn times(text: &str) -> Result<Vec<Time>, Notice> {
    let pieces = text.split([';', '；', ',', '，', '、', '\n']).filter(|piece| !piece.trim().is_empty());
    let read = |piece: &str| {
        let plain: String = piece.trim().nfkc().collect();
        Time::parse(&plain).ok_or_else(|| Notice::new(NOT_A_START).with("text", piece.trim()))
    };
    Ok(without_repeats(pieces.map(read).collect::<Result<_, _>>()?))
}
