//! Reads the cells that only our own workbook and the page's tables have.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::lookup::Lookup;
use crate::formats::spreadsheet::Cell;
use crate::import::lists::without_repeats;
use crate::import::messages::BAD_PERIOD;
use crate::import::words::WeekWords;
use crate::import::words::lists::{Item, Style, items, pieces};
use crate::import::words::literal::unquoted;
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::terms::{Part, parts};
use crate::import::words::values::{count, number};
use crate::model::calendar::Time;
use crate::model::messages::{TERM, UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::model::{Problem, limits};
use crate::notice::{Notice, messages};

messages! {
    NOT_A_COST = "not-a-cost" {
        en: "\"{text}\" is not a name with its points." / "Write each name once, as in Hall = 5; Lab = 2.",
        ja: "「{text}」は名前と点数として読めません。" / "「大講義室 = 5; 実験室 = 2」のように、それぞれ1回ずつ書いてください。",
    }
    NOT_DAYS = "not-days" {
        en: "\"{text}\" is not a list of days." / "Write the days alone, as in Mon, Wed, Fri.",
        ja: "「{text}」は曜日として読めません。" / "「月、水、金」のように、曜日だけを書いてください。",
    }
    NOT_A_START = "not-a-start" {
        en: "\"{text}\" is not a time of day." / "Write times such as 9:00; 13:30.",
        ja: "「{text}」は時刻として読めません。" / "「9:00、13:30」のように書いてください。",
    }
}

/// Begins a pin of a part: `Part 1: Mon 2`.
pub(super) const PART: &str = "Part";

/// Begins a pin that fixes the pattern too: `Pattern MWF: Mon 2`.
pub(super) const PATTERN: &str = "Pattern";
/// What may stand between a name and its points, or its time.
pub(super) const MARKS: [char; 4] = ['=', '＝', ':', '：'];

/// The name of the pattern that a pin begins by naming, and the rest of it.
pub(crate) fn split_pattern<'a>(pin: &'a str, problem: &Problem) -> (Option<String>, &'a str) {
    let rest = [PATTERN, "pattern", "パターン"].iter().find_map(|word| pin.strip_prefix(word)).map(str::trim_start);
    let named = rest.filter(|_| !problem.patterns.is_empty()).and_then(|rest| {
        let mut halves =
            rest.match_indices([':', '：']).map(|(at, mark)| (rest[..at].trim(), &rest[at + mark.len()..]));
        // A quoted name may hold a colon.
        halves.find_map(|(name, time)| {
            let name = if name.starts_with('"') { unquoted(name)? } else { name.to_owned() };
            Some((Some(name), time.trim_start()))
        })
    });
    named.unwrap_or((None, pin))
}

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
    minutes_from(1, cell)
}

/// A walk or a gap, which may take no time.
pub(crate) fn minutes_between(cell: &Cell) -> Result<Option<u32>, Notice> {
    minutes_from(0, cell)
}

fn minutes_from(least: u32, cell: &Cell) -> Result<Option<u32>, Notice> {
    let bare = ["minutes", "min", "分"].iter().find_map(|unit| cell.text().strip_suffix(unit));
    count(&bare.map_or_else(|| cell.clone(), Cell::new), least, limits::MINUTES_A_DAY.into())
}

/// Times of day, each once: `9:00; 13:30`.
pub(crate) fn times(text: &str) -> Result<Vec<Time>, Notice> {
    let pieces = text.split([';', '；', ',', '，', '、', '\n']).filter(|piece| !piece.trim().is_empty());
    Ok(without_repeats(pieces.map(|piece| time(&Cell::new(piece))).collect::<Result<_, _>>()?))
}

pub(crate) fn time(cell: &Cell) -> Result<Time, Notice> {
    let plain: String = cell.text().nfkc().collect();
    // A spreadsheet adds the seconds to a time that it knows for one.
    let plain = plain.strip_suffix(":00").filter(|rest| rest.contains(':')).unwrap_or(&plain);
    Time::parse(plain).ok_or_else(|| Notice::new(NOT_A_START).with("text", cell.text()))
}

/// `Mon, Wed, Fri` or `月水金`.
pub(crate) fn days(words: &WeekWords, cell: &Cell) -> Result<Vec<u32>, Notice> {
    let spans = words.spans(cell, NOT_DAYS)?;
    if spans.iter().any(|span| !span.periods.is_empty() || span.terms != 0) {
        return Err(Notice::new(NOT_DAYS).with("text", cell.text()));
    }
    Ok(without_repeats(spans.into_iter().flat_map(|span| span.days).collect()))
}

pub(crate) fn period(words: &WeekWords, cell: &Cell) -> Result<Option<u32>, Notice> {
    match words.periods(cell)?[..] {
        [] => Ok(None),
        [period] => Ok(Some(period)),
        _ => Err(Notice::new(BAD_PERIOD).with("text", cell.text())),
    }
}

/// Points by id: `Hall = 5; Lab = 2`.
pub(crate) fn costs(names: &Lookup, text: &str) -> Result<BTreeMap<String, f64>, Notice> {
    let mut costs = BTreeMap::new();
    for piece in pieces(text, may_quote(text)).into_iter().filter(|piece| !is_nobody(piece)) {
        let has_several = !piece.starts_with('"') && piece.matches(MARKS).count() > 1;
        for piece in piece.split(|mark| has_several && [',', '，', '、'].contains(&mark)) {
            let wrong = || Notice::new(NOT_A_COST).with("text", piece.trim());
            let (name, points) = piece.rsplit_once(MARKS).ok_or_else(wrong)?;
            let id = names.one(&unquoted(name.trim()).unwrap_or_else(|| name.trim().to_owned()))?;
            let points = number(&Cell::new(points.trim().trim_end_matches('点')), limits::WEIGHT)?.ok_or_else(wrong)?;
            if costs.insert(id, points).is_some() {
                return Err(wrong());
            }
        }
    }
    Ok(costs)
}

/// Whether its quotation marks pair up, and so may enclose names that are meant to the letter.
pub(crate) fn may_quote(text: &str) -> bool {
    text.replace("\\\\", "").replace("\\\"", "").matches('"').count().is_multiple_of(2)
}

/// The problem's own terms, by name or as the parts of the year that hold them. None means the whole year.
pub(crate) fn terms(problem: &Problem, text: &str) -> Result<Vec<String>, Notice> {
    let all = || problem.terms.iter();
    let named = |name: &str| all().find(|term| *term == name).or_else(|| all().find(|term| fold(term) == fold(name)));
    let listed = items(text, Style::Things, may_quote(text), &|name| named(name).is_some());
    let own = |item: &Item| named(&item.text).cloned();
    let whole = named(text).filter(|_| unquoted(text).is_none()).map(|term| vec![term.clone()]);
    if let Some(terms) = whole.or_else(|| listed.iter().map(own).collect()) {
        return Ok(without_repeats(terms));
    }
    let ((parts, is_open), mut terms) = (parts(text), Vec::new());
    for part in parts.iter().take(limits::TERMS + 1) {
        let held: Vec<String> = all().filter(|term| part.holds(&Part::of_term(term))).cloned().collect();
        if *part == Part::whole_year() {
            return Ok(Vec::new());
        } else if held.is_empty() || is_open {
            let notice = suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, text, all().map(String::as_str));
            return Err(notice.with_phrase("what", Notice::new(TERM)));
        }
        terms.extend(held);
    }
    Ok(without_repeats(terms))
}
