//! What a term's name tells of when it runs: `春AB`, `31/SP`, `Fall 2026 (1st half)`, `weeks 1-8`.

use super::clock::{dates_in, digits};
use super::lookup::{Memo, Words, remembered, words};
use super::names::{is_one_of, plain, without_words};
use super::terms::{Part, YEAR, parts};

/// A season is measured in fifteenths of a week, so that sixteen weeks divide into two to six equal modules.
const WEEK: u32 = 15;
const SEASON: u32 = 16 * WEEK;
pub(crate) const WHOLE: (u32, u32) = (0, u32::MAX);
pub(crate) const HALVES: [(u32, u32); 2] = [(0, SEASON / 2), (SEASON / 2, u32::MAX)];

/// In the order of a year that begins in spring, each with its names, the longer first.
const SEASONS: [Words; 10] = [
    words!("前学期 前期 春学期 春期 春季 春 上期 1학기 semester1 1stsemester firstsemester"),
    words!("spring primavera printemps lent hilary spr sp"),
    words!("夏季休業中 夏季休業 夏休み 夏学期 夏季 夏期 夏 여름학기 summer sommersemester sose verano été sum su ss"),
    words!("後学期 後期 秋学期 秋期 秋季 秋 下期 2학기 semester2 2ndsemester secondsemester"),
    words!("autumn fall otoño automne michaelmas aut fal fa au"),
    words!(
        "冬季休業中 冬季休業 冬休み 冬学期 冬季 冬期 冬 겨울학기 wintersemester winter wise invierno hiver win wi ws"
    ),
    words!("interim intersession january j-term jan in"),
    words!("春季休業中 春季休業 春休み"),
    words!("trinity easter"),
    words!("maymester may"),
];
/// Words that add nothing to a season's name.
const NOISE: Words = words!(
    "セメスター ターム モジュール 授業 開講 科目 年度 学期 不定期 不定 その他 期 第 年 semester session quarter term module"
);
const FIRST_HALF: &str = "前半 前 firsthalf 1sthalf h1 first8weeks 1st8weeks first7weeks 1st7weeks";
const SECOND_HALF: &str = "後半 後 secondhalf 2ndhalf h2 second8weeks 2nd8weeks second7weeks 2nd7weeks";
const FULL: &str = "full fullterm regular regularacademic all 全 全週 通 毎週";

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Span {
    Known(u32, u32),
    /// The nth of a season's equal parts, with its letter or number.
    Module(u32, char),
    /// A name that does not tell.
    Unknown(String),
}

/// Some of the weeks of one season, or of all of them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stretch {
    /// Its last two digits.
    pub year: Option<u32>,
    /// A position in the year, and the name as written. None is the whole year.
    pub season: Option<(usize, String)>,
    pub span: Span,
    /// Odd weeks, even weeks or both.
    pub weeks: u8,
}

impl Span {
    /// Its first and last moments, in a season of this many modules.
    pub fn range(&self, modules: u32) -> (u32, u32) {
        match *self {
            Self::Known(from, to) => (from, to),
            Self::Module(nth, _) => {
                (SEASON * nth / modules, if nth + 1 < modules { SEASON * (nth + 1) / modules } else { u32::MAX })
            }
            Self::Unknown(_) => WHOLE,
        }
    }
}

/// The stretches that a cell names. One that only refines another column's term `is_inner`: its S1 is no semester.
pub(crate) fn stretches(text: &str, is_inner: bool) -> Vec<Stretch> {
    let whole =
        Stretch { year: None, season: None, span: Span::Known(WHOLE.0, WHOLE.1), weeks: Part::whole_year().weeks };
    if let Some((spans, weeks)) = weeks(text) {
        return spans.into_iter().map(|span| Stretch { span, weeks, ..whole.clone() }).collect();
    }
    // 春AB 通年 is two terms, whose line break an export has lost.
    let text = &text.replace(" 通年", "\n通年");
    let mut found: Vec<Stretch> = Vec::new();
    for part in parts(text).0.into_iter().take(64) {
        let whole = Stretch { weeks: part.weeks, ..whole.clone() };
        match part.quarters {
            YEAR => found.push(whole),
            quarters if quarters != 0 && !(is_inner && part.label.is_ascii()) => {
                for (season, shift, name) in [(0, 0, "前期"), (3, 2, "後期")] {
                    let (from, to) = match quarters >> shift & 3 {
                        0 => continue,
                        3 => WHOLE,
                        half => HALVES[usize::from(half) - 1],
                    };
                    let name = if quarters == 3 << shift { part.label.as_str() } else { name };
                    found.push(Stretch {
                        season: Some((season, name.to_owned())),
                        span: Span::Known(from, to),
                        ..whole.clone()
                    });
                }
            }
            _ => {
                // The B of 春A・B.
                let before = found
                    .last()
                    .filter(|last| matches!(last.span, Span::Module(..)))
                    .and_then(|last| last.season.clone());
                found.extend(named(
                    &part.label,
                    Stretch { season: before.filter(|_| part.label.chars().count() == 1), ..whole },
                    is_inner,
                ));
            }
        }
    }
    found
}

/// Whether these words are a term, and no more.
pub(crate) fn names_a_term(text: &str) -> bool {
    thread_local!(static KNOWN: Memo<bool> = Memo::default());
    text.chars().nth(30).is_none() && remembered(&KNOWN, text, is_only_a_term)
}

fn is_only_a_term(text: &str) -> bool {
    let is_told = |stretch: &Stretch| !matches!(stretch.span, Span::Unknown(_));
    let is_short_word = text.len() < 4 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    let says_something = || parts(text).0 != [Part::whole_year()] || text.contains("通年") || text.contains("年間");
    !is_short_word
        && text.contains(char::is_alphabetic)
        && dates_in(text).is_empty()
        && stretches(text, false).iter().all(is_told)
        && says_something()
}

/// `weeks 1-7, 9` or `1-16周(单)`.
fn weeks(text: &str) -> Option<(Vec<Span>, u8)> {
    let text = Some(plain(text)).filter(|text| text.contains(['w', '周', '週', '주']))?;
    let mut rest = without_words(text.clone(), words!("weeks week wks wk 周 週 주"));
    let weeks = if text.contains('单') {
        1
    } else if text.contains('双') {
        2
    } else {
        3
    };
    let is_weeks = rest.len() < text.len();
    rest.retain(|c| !"第目单双(){} ".contains(c));
    let span = |range: &str| {
        let (first, rest) = digits(range)?;
        let (last, rest) = rest.strip_prefix(['-', '~']).map_or(Some((first, rest)), digits)?;
        (rest.is_empty() && first <= last && last < 60)
            .then(|| Span::Known(WEEK * first.saturating_sub(1), WEEK * last.max(1)))
    };
    Some((rest.split([',', '、', ';']).map(span).collect::<Option<_>>().filter(|_| is_weeks)?, weeks))
}

/// Takes a year out of the text: 2026, 2026-27, or the 31 of 31/SP.
fn take_year(text: &mut String) -> Option<u32> {
    let at = text.find(|c: char| c.is_ascii_digit())?;
    let (number, rest) = digits(&text[at..])?;
    let length = text.len() - at - rest.len();
    let has_season = text.contains(|c: char| c.is_alphabetic()) && !rest.starts_with(['-', '~']);
    if !(length == 4 && (1990..2100).contains(&number) || length == 2 && number > 12 && has_season) {
        return None;
    }
    let next = rest.strip_prefix(['-', '/']).and_then(digits).filter(|(next, _)| next % 100 == (number + 1) % 100);
    let end = text.len() - next.map_or(rest, |(_, rest)| rest).len();
    text.replace_range(at..end, " ");
    Some(number % 100)
}

/// The season that a text begins with, and the length of its name.
fn leading_season(text: &str) -> Option<(usize, usize)> {
    let first = text.bytes().next();
    let is_whole = |name: &&&str| {
        name.bytes().next() == first
            && text
                .strip_prefix(**name)
                .is_some_and(|rest| !name.is_ascii() || !rest.starts_with(|c: char| c.is_ascii_alphabetic()))
    };
    let found =
        SEASONS.iter().enumerate().filter_map(|(season, names)| Some((season, names.iter().find(is_whole)?.len())));
    found.max_by_key(|&(_, length)| length)
}

fn named(label: &str, mut stretch: Stretch, is_inner: bool) -> Vec<Stretch> {
    let mut text = plain(label);
    stretch.year = take_year(&mut text);
    let (mut found, mut rest, mut name) = (Vec::new(), text.as_str(), String::new());
    loop {
        let season = leading_season(rest)
            .filter(|_| !is_inner && !name.ends_with(|c: char| c.is_ascii_alphabetic()) || !rest.is_ascii());
        if season.is_some() && stretch.season.is_some() || rest.is_empty() {
            let spans = spans(&std::mem::take(&mut name), stretch.season.is_some());
            found.extend(spans.into_iter().map(|span| Stretch { span, ..stretch.clone() }));
        }
        if let Some((season, length)) = season {
            (stretch.season, rest) = (Some((season, rest[..length].to_owned())), &rest[length..]);
        } else if let Some(first) = rest.chars().next() {
            name.push(first);
            rest = &rest[first.len_utf8()..];
        } else {
            return found;
        }
    }
}

/// What is left of a name beside its year and season.
fn spans(name: &str, has_season: bool) -> Vec<Span> {
    let mut bare = without_words(name.to_owned(), NOISE);
    bare.retain(|c| c.is_alphanumeric() || "-~".contains(c));
    let bare = bare.trim_matches('-');
    let bare = ["i", "ii", "iii", "iv"]
        .iter()
        .position(|&roman| roman == bare)
        .map_or(bare.to_owned(), |nth| (nth + 1).to_string());
    let mut marks: Vec<char> = bare.chars().collect();
    if let [first @ ('a'..='e' | '1'..='8'), '-' | '~', last @ ('b'..='f' | '2'..='9')] = marks[..] {
        marks = (first..=last).take(9).collect();
        if !has_season && !marks.is_empty() {
            return marks.into_iter().map(|mark| Span::Unknown(mark.to_string())).collect();
        }
    }
    let module = |&mark: &char| {
        let nth = "abcdef".find(mark).or("1234".find(mark))?;
        Some(Span::Module(nth as u32, mark.to_ascii_uppercase()))
    };
    let known = |(from, to)| vec![Span::Known(from, to)];
    match marks.iter().map(module).collect::<Option<Vec<_>>>() {
        _ if bare.is_empty() || is_one_of(&bare, FULL) => known(WHOLE),
        _ if is_one_of(&bare, FIRST_HALF) => known(HALVES[0]),
        _ if is_one_of(&bare, SECOND_HALF) => known(HALVES[1]),
        Some(modules) if has_season && !modules.is_empty() && marks.is_sorted() => modules,
        _ => weeks(name).map_or_else(|| vec![Span::Unknown(bare)], |(spans, _)| spans),
    }
}

/// Whether two names that do not tell their weeks are of one series, such as T1 and T2, and so do not overlap.
pub(crate) fn are_in_series(a: &str, b: &str) -> bool {
    let shared = a.chars().zip(b.chars()).take_while(|(a, b)| a == b).map(|(c, _)| c.len_utf8()).sum();
    let stem = a[..shared].trim_end_matches(|c: char| c.is_ascii_digit());
    let numbers = digits(&a[stem.len()..]).zip(digits(&b[stem.len()..]));
    let is_letter = |rest: &str| rest.len() == 1 && !a[..shared].ends_with(|c: char| c.is_ascii_alphabetic());
    numbers.is_some_and(|(a, b)| a.0 != b.0) || is_letter(&a[shared..]) && is_letter(&b[shared..])
}
