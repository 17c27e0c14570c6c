//! What the headings along a grid's edges say.

use crate::import::words::lookup::{Memo, Words, remembered, words};
use crate::import::words::names::{fold, is_one_of, plain, without_words};
use crate::import::words::times::{Label, times};
use crate::import::words::values::is_intensive;
use crate::import::words::weekday_of;

const LONGEST_LABEL: usize = 80;
const LAST_PERIOD: u32 = 24;
const NUMERALS: [&str; 12] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii"];
/// The longer of two that overlap comes first.
const PERIOD_WORDS: Words = words!(
    "時間目 時限目 時限 講時 校時 限目 コマ目 コマ 限 講目 講 第 大节 节 節 교시 periods period hour lecture \
    lesson slot session block stunde hora st nd rd th p"
);
const BREAKS: Words = words!(
    "昼 昼休み 昼休 お昼休み 昼休憩 昼食 休憩 休み 休憩時間 午休 午餐 점심 점심시간 lunch lunchbreak lunchtime lunchhour \
    break shortbreak teabreak coffeebreak recess interval pause mittagspause déjeuner almuerzo recreo receso descanso almoço intervalo"
);
const HALF_DAYS: Words =
    words!("午前 午後 夜間 上午 下午 晚上 오전 오후 am pm morning afternoon evening matin après-midi mañana tarde");

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Day {
    /// From 0 for Monday.
    Weekday(usize),
    Intensive,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Hour {
    /// The first and the last.
    Periods(u32, u32),
    /// In minutes.
    Clock(u32, Option<u32>),
}

impl Hour {
    pub fn start(self) -> u32 {
        match self {
            Self::Periods(start, _) | Self::Clock(start, _) => start,
        }
    }

    pub fn is_clock(self) -> bool {
        matches!(self, Self::Clock(..))
    }
}

/// What part of a class a row or column holds, or what the labels under a heading name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Name,
    Code,
    Teachers,
    Room,
    Groups,
    Year,
    Terms,
    Choice,
    Note,
}

const ROLES: [(Role, &str); 9] = [
    (
        Role::Name,
        "科目 科目名 授業科目 授業科目名 授業 授業名 講義 講義名 教科 课程 课程名称 과목 과목명 교과목명 course coursename coursetitle subject module",
    ),
    (
        Role::Code,
        "コード 時間割コード 時間割番号 科目コード 科目番号 授業コード 講義コード 講義番号 番号 code coursecode subjectcode",
    ),
    (
        Role::Teachers,
        "教員 担当 担当者 担当教員 教員名 担当者名 担当教員名 教官 講師 氏名 教师 교수 담당교수 teacher teachers instructor lecturer staff faculty",
    ),
    (Role::Room, "教室 教室名 講義室 場所 使用教室 地点 강의실 room rooms roomno venue classroom location"),
    (Role::Groups, "クラス 対象 組 学科 コース 班级 class group groups section batch"),
    (Role::Year, "学年 年次 年 対象学年 年级 학년 year"),
    (Role::Terms, "学期 期 開講期 期別 期間 開講区分 term semester weeks"),
    (Role::Choice, "必選 必修選択 区分 必選別 選必"),
    (Role::Note, "備考 単位 単位数 人数 note notes remarks credits"),
];

pub(super) fn role(text: &str) -> Option<Role> {
    let mut word = fold(Some(text).filter(|text| text.len() <= LONGEST_LABEL)?);
    word.retain(char::is_alphanumeric);
    ROLES.iter().find(|(_, words)| is_one_of(&word, words)).map(|&(role, _)| role)
}

fn is_among(text: &str, words: Words) -> bool {
    text.len() <= LONGEST_LABEL && {
        let mut word = fold(text);
        word.retain(|c| c.is_alphabetic() || c == '-');
        words.contains(&word.trim_matches('-'))
    }
}

pub(super) fn is_break(text: &str) -> bool {
    is_among(text, BREAKS)
}

pub(super) fn is_half_day(text: &str) -> bool {
    is_among(text, HALF_DAYS)
}

/// What stands between a start and an end that have a cell each.
pub(super) fn is_dash(text: &str) -> bool {
    text.len() <= 3 && is_one_of(&fold(text), "- ~ | ー ∫ ≀ to")
}

/// `Mon`, `月曜日`, `4/6(月)`, `月 Mon`, or the day of `月1`.
pub(super) fn day(text: &str) -> Option<Day> {
    thread_local!(static KNOWN: Memo<Option<Day>> = Memo::default());
    (!text.is_empty() && text.len() <= LONGEST_LABEL).then(|| remembered(&KNOWN, text, read_day))?
}

fn read_day(text: &str) -> Option<Day> {
    let lower = plain(text);
    let words = lower.split(|c: char| c.is_whitespace() || "()/,".contains(c)).filter(|word| !word.is_empty());
    let is_date = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit())
            || "jan feb mar apr may jun jul aug sep oct nov dec".split(' ').any(|month| word.starts_with(month))
    };
    let mut named: Vec<Option<usize>> = words.filter(|word| !is_date(word)).map(weekday_of).collect();
    named.dedup();
    let whole = weekday_of(&fold(text)).or(if let [day] = named[..] { day } else { None });
    let weekday = whole.or_else(|| slot(text).map(|(day, _)| day));
    weekday.map(Day::Weekday).or((text.chars().count() < 10 && is_intensive(text)).then_some(Day::Intensive))
}

/// One day, perhaps with its periods, and nothing else.
fn slot(text: &str) -> Option<(usize, Option<Hour>)> {
    let found = times(text, &[], false);
    let [time] = &found.list[..] else { return None };
    let [Label::Number(day)] = time.days[..] else { return None };
    let hour = match (time.periods.first(), time.periods.last()) {
        (Some(&Label::Number(first)), Some(&Label::Number(last))) => Some(Hour::Periods(first, last.max(first))),
        _ => time.clock.map(|(start, end)| Hour::Clock(start, end)),
    };
    (found.unread == 0 && time.place.is_empty() && time.term.is_empty()).then_some((day as usize, hour))
}

/// The period of `月1` or `Mon 1`.
pub(super) fn hour_of_slot(text: &str) -> Option<Hour> {
    slot(Some(text).filter(|text| text.len() <= LONGEST_LABEL && !text.contains('/'))?)?.1
}

/// `1`, `Ⅱ`, `第1,2节`, `3限 (13:00-14:30)` or `9:00-9:50`. A period's number counts before its times.
pub(super) fn hour(text: &str) -> Option<Hour> {
    thread_local!(static KNOWN: Memo<Option<Hour>> = Memo::default());
    (!text.is_empty() && text.len() <= LONGEST_LABEL).then(|| remembered(&KNOWN, text, read_hour))?
}

fn read_hour(text: &str) -> Option<Hour> {
    let lower = plain(text);
    let cuts = lower.char_indices().filter(|&(_, c)| c.is_whitespace() || "([".contains(c)).map(|(at, _)| at);
    let glued = ['限', '時', '节'].into_iter().filter_map(|word| Some(lower.rfind(word)? + word.len_utf8()));
    let with_times = |at: usize| periods(&lower[..at]).filter(|_| clock(&lower[at..]).is_some());
    periods(&lower).or_else(|| cuts.chain(glued).find_map(with_times)).or_else(|| clock(&lower))
}

fn periods(text: &str) -> Option<Hour> {
    let bare = without_words(fold(text), PERIOD_WORDS);
    // 9.10 is a time.
    let bare = bare.trim_end_matches('.');
    let number = |word: &str| {
        let roman = NUMERALS.iter().position(|numeral| *numeral == word);
        let kanji = || "一 二 三 四 五 六 七 八 九 十".split(' ').position(|numeral| numeral == word);
        word.parse().ok().or(roman.or_else(kanji).map(|nth| nth as u32 + 1)).filter(|&number| number <= LAST_PERIOD)
    };
    let numbers: Vec<u32> = bare.split([',', '、', '・', '-', '~', '&']).map(number).collect::<Option<_>>()?;
    let (first, last) = (*numbers.first()?, *numbers.last()?);
    (first <= last && last - first < 4).then_some(Hour::Periods(first, last))
}

/// A time of day or a span of time, and nothing else.
pub(super) fn clock(text: &str) -> Option<Hour> {
    if text.len() > LONGEST_LABEL
        || text.chars().filter(|c| c.is_numeric()).count() < 2 && !text.ends_with(['m', 'M', 'h', '時'])
    {
        return None;
    }
    let lower = plain(text).replace(['(', ')', '[', ']'], " ").replace(['|', '∫', '≀'], "-");
    let joint = if lower.contains(['-', '~', 'ー']) || lower.contains("to") { " " } else { "-" };
    let found = times(&lower.trim().lines().map(str::trim).collect::<Vec<_>>().join(joint), &[], true);
    let [time] = &found.list[..] else { return None };
    // 101 and 1030 may be rooms.
    let is_bare = lower.trim().bytes().all(|byte| byte.is_ascii_digit());
    let is_all = found.unread == 0 && time.days.is_empty() && time.place.is_empty() && !is_bare;
    time.clock.filter(|_| is_all).map(|(start, end)| Hour::Clock(start, end))
}
