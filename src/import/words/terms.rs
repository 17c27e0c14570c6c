//! The parts of the year: halves, quarters, alternate weeks, and terms with names of their own.

use super::lists::{Style, items};
use super::lookup::{Words, words};
use super::names::{fold, is_nobody, is_one_of, narrowed};

pub(crate) const YEAR: u8 = 0b1111;
pub(crate) const ODD: u8 = 0b01;
pub(crate) const EVEN: u8 = 0b10;
pub(crate) const EVERY_WEEK: u8 = ODD | EVEN;

pub(super) const HALVES: [(u8, &str); 2] = [
    (0b0011, "前期 前学期 前 春学期 春期 春 上期 春セメスター semester1 1stsemester firstsemester sem1 s1"),
    (0b1100, "後期 後学期 後 秋学期 秋期 秋 下期 秋セメスター semester2 2ndsemester secondsemester sem2 s2"),
];
const WHOLE_YEAR: &str = "通年 通期 全期 年間 前後期 毎週 fullyear full-year allyear year year-long yearlong wholeyear annual all both weekly";
const OR: Words = words!(" or , OR , Or ,または,又は,もしくは,あるいは,若しくは", b',');
const EITHER: Words = words!("のいずれか いずれか のどちらか どちらか either Either");
const KEPT_SLASH: char = '\u{2215}';
/// Words after a term's name that add nothing.
const ENDINGS: [&str; 5] = ["授業", "開講", "科目", "不定期", "不定"];
const QUARTERS: &str = "q# #q 第#q quarter# 第#クォーター #クォーター 第#クオーター #クオーター 第#クォータ 第#ターム #ターム 第#四半期 第#クォーター期 #クォータ";
/// The longer of two that overlap comes first. Alternate weeks that are not said to be odd or even are 0.
const WEEKS: [(u8, Words); 3] = [
    (ODD, words!("奇数週 奇数 a週 oddweeks oddweek weeka odd")),
    (EVEN, words!("偶数週 偶数 b週 evenweeks evenweek weekb even")),
    (0, words!("隔週 alternateweeks everyotherweek biweekly fortnightly")),
];

/// A stretch of the year, in some of its weeks.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Part {
    /// As written, without the weeks.
    pub label: String,
    /// One bit for each. None are set for a term known only by its name.
    pub quarters: u8,
    pub weeks: u8,
}

impl Part {
    pub fn whole_year() -> Self {
        Self { label: String::new(), quarters: YEAR, weeks: EVERY_WEEK }
    }

    /// What one of a problem's terms stands for.
    pub fn of_term(term: &str) -> Self {
        match &parts(term).0[..] {
            [part] => part.clone(),
            _ => Self { label: term.to_owned(), quarters: 0, weeks: EVERY_WEEK },
        }
    }

    pub fn holds(&self, other: &Self) -> bool {
        let in_time = match self.quarters {
            YEAR => true,
            0 => other.quarters == 0 && fold(&self.label) == fold(&other.label),
            own => other.quarters != 0 && other.quarters & !own == 0,
        };
        in_time && other.weeks & !self.weeks == 0
    }
}

/// The parts that a cell names, and whether it left open which alternate weeks it means.
pub(crate) fn parts(text: &str) -> (Vec<Part>, bool) {
    let (mut rest, mut weeks, mut alternates) = (text.to_owned(), 0, false);
    let folded = fold(text);
    for (mask, words) in WEEKS {
        for word in words.iter().filter(|word| folded.contains(*word)) {
            while let Some(shorter) = without(&rest, word) {
                (rest, weeks, alternates) = (shorter, weeks | mask, true);
            }
        }
    }
    let is_open = alternates && weeks == 0;
    let weeks = if is_open {
        ODD
    } else if weeks == 0 {
        EVERY_WEEK
    } else {
        weeks
    };
    let rest = ["集中講義", "集中", "intensive"].iter().fold(rest, |rest, word| without(&rest, word).unwrap_or(rest));
    // Taking words out may leave their brackets behind.
    let mut rest = rest.trim_end_matches(|c: char| c.is_whitespace() || "()（）・,、".contains(c)).to_owned();
    rest.extend(
        rest.rfind(['(', '（'])
            .filter(|&at| !rest[at..].contains([')', '）']))
            .map(|at| if rest[at..].starts_with('(') { ')' } else { '）' }),
    );
    let mut found = Vec::new();
    for mut item in items(&with_commas(&rest), Style::Things, false, &|_| false) {
        item.text = item.text.replace(KEPT_SLASH, "/");
        let label = item.text.trim_matches(|c: char| c.is_whitespace() || "()（）".contains(c));
        let label = if label.contains(['(', '（']) { item.text.as_str() } else { label };
        let quarters = if is_nobody(label) { YEAR } else { quarters(&fold(label)) };
        found.push(Part { label: if quarters == YEAR { String::new() } else { label.to_owned() }, quarters, weeks });
    }
    found.extend(found.is_empty().then(|| Part { weeks, ..Part::whole_year() }));
    (found, is_open)
}

/// The terms of a cell that leaves a choice: `前期または後期`, `Semester 1 or 2`, `Fall, odd or even weeks`.
pub(crate) fn alternatives(text: &str) -> Option<Vec<String>> {
    // A line break parts terms that all hold.
    let text = narrowed(text)
        .replace('\n', "; ")
        .replace("期か後", "期または後")
        .replace("期or", "期 or ")
        .replace("週or", "週 or ");
    let either =
        EITHER.iter().find_map(|word| text.split_once(word)).map(|(before, after)| format!("{before} {after}"));
    let marks = if either.is_some() { words!("・ / 、") } else { &[] };
    let marked = OR.iter().chain(marks).fold(either.unwrap_or(text), |text, word| text.replace(word, "\n"));
    let bare = |text: &str| {
        let is_cut = text.contains('(') != text.contains(')');
        text.replace(|c| is_cut && "()".contains(c), " ").replace("( )", "").trim_matches([' ', ',', '、']).to_owned()
    };
    let mut found: Vec<String> = marked.split('\n').map(bare).collect();
    let (first, others) = found.split_first_mut().filter(|(_, others)| !others.is_empty())?;
    // The first may say what holds for all.
    let (stem, term) = (first.trim_end_matches(|c: char| c.is_ascii_digit()), parts(first).0.swap_remove(0));
    for other in others {
        if other.bytes().all(|byte| byte.is_ascii_digit()) {
            other.insert_str(0, stem);
        } else if parts(other).0.iter().all(|part| part.label.is_empty() && part.weeks != EVERY_WEEK) {
            *other = format!("{} {other}", term.label).trim().to_owned();
        }
    }
    found.iter().all(|text| parts(text).0 != [Part::whole_year()]).then_some(found)
}

/// Commas for the marks that part terms. A slash beside a year, as in 31/SP, parts nothing.
fn with_commas(text: &str) -> String {
    let is_year = |digits: &mut dyn Iterator<Item = char>| digits.take_while(char::is_ascii_digit).count() > 1;
    let mark = |(at, c): (usize, char)| match c {
        '/' if is_year(&mut text[..at].chars().rev()) || is_year(&mut text[at + 1..].chars()) => KEPT_SLASH,
        '・' | '･' | '/' | '／' | '&' | '+' => ',',
        _ => c,
    };
    text.char_indices().map(mark).collect()
}

/// The text less one folded word, which may be spaced and cased in any way.
fn without(text: &str, word: &str) -> Option<String> {
    if !fold(text).contains(word) {
        return None;
    }
    let cuts: Vec<usize> = text.char_indices().map(|(at, _)| at).chain([text.len()]).take(60).collect();
    let is_letter = |c: char| c.is_ascii_alphabetic() && word.is_ascii();
    let mut spans =
        cuts.iter().flat_map(|&start| cuts.iter().filter(move |&&end| end > start).map(move |&end| (start, end)));
    let (start, end) = spans.find(|&(start, end)| {
        !text[..start].ends_with(is_letter) && !text[end..].starts_with(is_letter) && fold(&text[start..end]) == word
    })?;
    Some(format!("{} {}", &text[..start], &text[end..]))
}

fn quarters(folded: &str) -> u8 {
    let folded = folded.replace(['(', ')'], "");
    let folded = ENDINGS.iter().fold(folded.as_str(), |text, word| text.strip_suffix(word).unwrap_or(text)).to_owned();
    let one = |word: &str| {
        let digit = word.chars().find(|c| ('1'..='4').contains(c))?;
        is_one_of(&word.replacen(digit, "#", 1), QUARTERS).then(|| digit as u8 - b'1')
    };
    let half = |word: &str| HALVES.iter().find(|(_, names)| is_one_of(word, names)).map(|&(mask, _)| mask);
    let half_of_half = |ending, mask: u8| Some(half(folded.strip_suffix(ending)?)? & mask);
    let range = folded.split_once(['-', '~']).and_then(|(from, to)| {
        let bare = |word: &str| one(word).or_else(|| one(&format!("q{}", word.trim_start_matches('第'))));
        one(from).or(one(to))?;
        Some((bare(from)?..=bare(to)?).fold(0, |mask, quarter| mask | 1 << quarter))
    });
    let named =
        is_one_of(&folded, WHOLE_YEAR).then_some(YEAR).or(half(&folded)).or(one(&folded).map(|quarter| 1 << quarter));
    named.or(half_of_half("前半", 0b0101)).or(half_of_half("後半", 0b1010)).or(range).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_quarters_and_weeks_are_understood() {
        let cases: [(&str, &[(u8, u8)]); 9] = [
            ("前期・後期", &[(0b0011, 3), (0b1100, 3)]),
            ("通年", &[(YEAR, 3)]),
            ("１・２Ｑ", &[(0b0001, 3), (0b0010, 3)]),
            ("Q2-Q4", &[(0b1110, 3)]),
            ("後期（前半）", &[(0b0100, 3)]),
            ("前期（隔週・偶数週）", &[(0b0011, EVEN)]),
            ("Odd weeks", &[(YEAR, ODD)]),
            ("前期集中", &[(0b0011, 3)]),
            ("Evening term", &[(0, 3)]),
        ];
        for (text, expected) in cases {
            let found: Vec<_> = parts(text).0.iter().map(|part| (part.quarters, part.weeks)).collect();
            assert_eq!(found, expected, "{text}");
        }
    }
}
