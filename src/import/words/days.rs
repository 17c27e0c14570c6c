//! The names of the weekdays.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::names::plain;

/// From Monday. These serve wherever a day is written.
pub(super) const WEEKDAYS: [&str; 7] = [
    "月 月曜 月曜日 mo mon monday mondays 월 월요일 周一 週一 星期一 礼拜一 lunes lundi montag segunda segunda-feira",
    "火 火曜 火曜日 tu tue tues tuesday tuesdays 화 화요일 周二 週二 星期二 礼拜二 martes mardi dienstag terça terca terça-feira",
    "水 水曜 水曜日 we wed weds wednesday wednesdays 수 수요일 周三 週三 星期三 礼拜三 miércoles miercoles mercredi mittwoch quarta quarta-feira",
    "木 木曜 木曜日 th thu thur thurs thursday thursdays 목 목요일 周四 週四 星期四 礼拜四 jueves jeudi donnerstag quinta quinta-feira",
    "金 金曜 金曜日 fr fri friday fridays 금 금요일 周五 週五 星期五 礼拜五 viernes vendredi freitag sexta sexta-feira",
    "土 土曜 土曜日 sa sat saturday saturdays 토 토요일 周六 週六 星期六 礼拜六 sábado sabado samedi samstag",
    "日 日曜 日曜日 su sun sunday sundays 일 일요일 周日 週日 周天 星期日 星期天 domingo dimanche sonntag",
];
/// Short forms that are days only where a timetable's day is expected.
const SHORT: [&str; 7] = [
    "lu lun seg",
    "ma mar ter di",
    "mi mie mié mer qua",
    "ju jue jeu qui do",
    "vi vie ven sex",
    "sab sáb sam",
    "dom dim so",
];
/// What `MTWThF` is made of, the longer first.
const LETTERS: [(&str, usize); 22] = [
    ("mon", 0),
    ("tue", 1),
    ("wed", 2),
    ("thu", 3),
    ("fri", 4),
    ("sat", 5),
    ("sun", 6),
    ("mo", 0),
    ("tu", 1),
    ("we", 2),
    ("th", 3),
    ("fr", 4),
    ("sa", 5),
    ("su", 6),
    ("m", 0),
    ("t", 1),
    ("w", 2),
    ("r", 3),
    ("h", 3),
    ("f", 4),
    ("s", 5),
    ("u", 6),
];

type Days = HashMap<&'static str, usize>;

/// Every cell of a sheet is looked up in these.
static BY_NAME: LazyLock<Days> = LazyLock::new(|| by_name(&WEEKDAYS));
static BY_SHORT_NAME: LazyLock<Days> = LazyLock::new(|| by_name(&SHORT));

fn by_name(lists: &[&'static str; 7]) -> Days {
    lists.iter().enumerate().flat_map(|(day, names)| names.split(' ').map(move |name| (name, day))).collect()
}

/// Which day of the week a label names, from 0 for Monday.
pub(crate) fn weekday_of(label: &str) -> Option<usize> {
    BY_NAME.get(plain(label).trim().trim_end_matches('.')).copied()
}

/// The days of one word in lower case: `wed`, `mié`, `mwf`, `tth`.
pub(super) fn days_of_word(word: &str) -> Option<Vec<usize>> {
    if let Some(&day) = BY_NAME.get(word).or_else(|| BY_SHORT_NAME.get(word)) {
        return Some(vec![day]);
    }
    let (mut days, mut rest) = (Vec::new(), word);
    while !rest.is_empty() {
        let &(letters, day) = LETTERS.iter().find(|(letters, _)| rest.starts_with(letters))?;
        // Days come in order, which other words' letters seldom do. Sunday may lead.
        if days.last().is_some_and(|&last| last >= day && (last, days.len()) != (6, 1)) {
            return None;
        }
        days.push(day);
        rest = &rest[letters.len()..];
    }
    Some(days).filter(|days| !days.is_empty())
}

/// The longest name in Japanese, Chinese or Korean that the text begins with, and its length in bytes.
pub(super) fn leading_day(text: &str) -> Option<(usize, usize)> {
    let ends: Vec<usize> = text.char_indices().take(3).map(|(at, c)| at + c.len_utf8()).collect();
    ends.into_iter().rev().find_map(|end| Some((*BY_NAME.get(&text[..end])?, end)))
}
