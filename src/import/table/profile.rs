//! What a column's cells look like.

use std::collections::{HashMap, HashSet};

use crate::formats::spreadsheet::Row;
use crate::import::words::clock::dates_in;
use crate::import::words::names::{is_nobody, is_one_of, is_whoever, plain};
use crate::import::words::people::looks_like_person;
use crate::import::words::stretches::names_a_term;
use crate::import::words::times::{Time, Times, times};
use crate::import::words::values::{is_elective, is_intensive, is_no_room};
use crate::sort::Order;

/// Cells spread over the whole column.
const SAMPLE: usize = 150;
/// A longer cell is prose, or a list of teachers.
const LONGEST_NAME: usize = 100;
/// What may stand beside each time in a cell: a room and a remark.
const WORDS_BESIDE: usize = 45;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Look {
    /// Days with their periods or times.
    Slots,
    Days,
    /// Times of day, with their ends or without.
    Spans,
    Instants,
    Periods,
    Terms,
    Dates,
    CalendarYears,
    YearsOfStudy,
    Numbers,
    Codes,
    /// A few capital letters, such as PHYS.
    Prefixes,
    Rooms,
    People,
    Electives,
    Titles,
    Prose,
}

#[derive(Default)]
pub(super) struct Profile {
    /// The cells of the whole column that are not blank, and how many of them differ.
    pub filled: usize,
    pub distinct: usize,
    rows: usize,
    /// Of the sample, those that say something: not "TBA" or 集中.
    pub telling: usize,
    counts: [usize; Look::Prose as usize + 1],
    /// The middle one of its whole numbers.
    pub median: u32,
}

impl Profile {
    pub fn of(rows: &[Row], column: usize) -> Self {
        let texts: Vec<&str> = rows.iter().map(|row| row.cell(column).text()).filter(|text| !text.is_empty()).collect();
        let distinct = texts.iter().collect::<HashSet<_>>().len();
        let (mut profile, mut numbers) =
            (Self { filled: texts.len(), distinct, rows: rows.len(), ..Self::default() }, Vec::new());
        let mut known = HashMap::new();
        for text in texts.iter().step_by(texts.len().div_ceil(SAMPLE).max(1)) {
            let (looks, number) = known.entry(text).or_insert_with(|| {
                let short = &text[..text.char_indices().nth(3 * LONGEST_NAME).map_or(text.len(), |(at, _)| at)];
                (looks(short), (short.len() < LONGEST_NAME).then(|| plain(short).parse::<u32>().ok()).flatten())
            });
            profile.telling += usize::from(!looks.is_empty());
            looks.iter().for_each(|&look| profile.counts[look as usize] += 1);
            numbers.extend(*number);
        }
        numbers.order_by(Ord::cmp);
        Self { median: numbers.get(numbers.len() / 2).copied().unwrap_or(0), ..profile }
    }

    /// From 0 to 1.
    pub fn share(&self, look: Look) -> f64 {
        self.counts[look as usize] as f64 / self.telling.max(1) as f64
    }

    pub fn is(&self, look: Look) -> bool {
        self.share(look) >= 0.7
    }

    pub fn fullness(&self) -> f64 {
        self.filled as f64 / self.rows.max(1) as f64
    }

    pub fn variety(&self) -> f64 {
        self.distinct as f64 / self.filled.max(1) as f64
    }
}

/// Whether no heading would read like this.
pub(super) fn is_data(text: &str) -> bool {
    let is_timed = || matches!(time_look(&times(text, &[], false)), Some(Look::Slots | Look::Spans | Look::Instants));
    text.len() < LONGEST_NAME
        && text.contains(char::is_numeric)
        && (plain(text).parse::<f64>().is_ok() || !dates_in(text).is_empty() || is_timed())
}

fn time_look(Times { list, unread, .. }: &Times) -> Option<Look> {
    let all = |holds: fn(&Time) -> bool| !list.is_empty() && list.iter().all(holds);
    match *unread {
        unread if list.iter().any(Time::is_whole) => (unread <= WORDS_BESIDE * list.len()).then_some(Look::Slots),
        0 if all(|time| !time.has_hour()) => Some(Look::Days),
        0 if all(|time| !time.periods.is_empty()) => Some(Look::Periods),
        0..20 if all(|time| matches!(time.clock, Some((_, Some(_))))) => Some(Look::Spans),
        0..11 if all(|time| time.clock.is_some()) => Some(Look::Instants),
        _ => None,
    }
}

/// Nothing for a cell that only says that there is nothing.
fn looks(text: &str) -> Vec<Look> {
    let length = text.chars().count();
    if text.contains('。') || text.starts_with("http") {
        return vec![Look::Prose];
    }
    let folded = plain(text);
    let time = time_look(&times(text, &[], false));
    let is_term = names_a_term(text);
    if is_nobody(text)
        || length <= 20 && time.is_none() && !is_term && (is_intensive(text) || is_whoever(text) || is_no_room(text))
    {
        return Vec::new();
    }
    let number = folded.parse::<f64>().ok().filter(|number| number.is_finite());
    let digits = folded.chars().filter(char::is_ascii_digit).count();
    let is_date = length < 80 && !dates_in(text).is_empty();
    let has_words =
        folded.split(|c: char| !c.is_alphabetic()).any(|word| word.len() > 5) && text.contains(char::is_lowercase);
    let is_code = folded.is_ascii()
        && digits > 0
        && length <= 30
        && !has_words
        && !is_date
        && time.is_none_or(|look| length < 5 || look == Look::Periods && folded.starts_with(char::is_alphabetic));
    let is_prefix = (2..=5).contains(&length) && text.chars().all(|c| c.is_ascii_uppercase());
    let room_words = ["室", "館", "棟", "room", "hall", "lab", "호"];
    let is_room = length <= 25
        && (is_code && (3..=5).contains(&digits) && !folded.contains('.')
            || room_words.iter().any(|word| folded.contains(word)));
    let year = folded.trim_start_matches("year").trim_end_matches(['以', '上', '生', '次', '年', '回', '학', '년']);
    let is_year = year.len() < folded.len() && year.chars().all(|c| "123456 ,・、-~".contains(c)) && digits > 0;
    let is_calendar = |year: &str| year.parse().is_ok_and(|year: u32| (1990..2100).contains(&year));
    let is_prose = length > LONGEST_NAME;
    let is_title = !is_prose && !is_code && !is_prefix && !is_date && number.is_none() && time.is_none() && !is_term;
    let others = [
        (Look::Terms, is_term),
        (Look::Dates, is_date && time != Some(Look::Slots)),
        (
            Look::CalendarYears,
            length <= 9
                && folded.get(..4).is_some_and(is_calendar)
                && !folded.contains(|c: char| c.is_ascii_alphabetic()),
        ),
        (Look::YearsOfStudy, is_year),
        (Look::Numbers, number.is_some()),
        (Look::Codes, is_code),
        (Look::Prefixes, is_prefix),
        (Look::Rooms, is_room),
        (Look::People, time.is_none() && looks_like_person(text)),
        (Look::Electives, is_elective(text).is_some() && !is_one_of(&folded, "●")),
        (Look::Titles, is_title),
        (Look::Prose, is_prose),
    ];
    let looks: Vec<Look> = others.into_iter().filter(|(_, holds)| *holds).map(|(look, _)| look).chain(time).collect();
    if looks.is_empty() { vec![Look::Codes] } else { looks }
}
