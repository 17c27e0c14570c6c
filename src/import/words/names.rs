//! When two names are the same, and when they only look it.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::lookup::{Words, words};
use crate::sort::Order;

const NOBODY: Words = words!(
    "未定 担当者未定 担当未定 教員未定 調整中 なし 無し tba tbd tbc \
    t.b.a. t.b.d. n/a none tobeannounced tobedetermined tobeconfirmed 미정 待定 n.n. nan null 未設定 --- - -- ー ?"
);
const TITLES: Words =
    words!("professor,prof.,prof ,dr.,dr ,mrs.,mrs ,mr.,mr ,ms.,ms ,先生,准教授,教授,講師,助教", b',');
/// Stand for whichever teachers a course happens to have, as do the names that end like these.
const WHOEVER: Words = words!(
    "オムニバス 他 ほか その他 複数 非常勤 教務 各担当 various others etal etal. faculty instructor unassigned varios"
);
const WHOEVER_ENDINGS: Words =
    words!("教員 全員 担当者 講師 教官 教員等 教員団 委員 委員会 担任 スタッフ 未定 staff tba tbd 교수진 教师");
const AND_OTHERS: [&str; 7] = ["他", "ほか", " et al.", " et al", " and others", " & others", " + others"];
const ROLES: [&str; 6] = ["(P)", "(Primary)", "(主)", "（主）", "(代表)", "（代表）"];
/// Each old or variant kanji, then the one that is often typed for it.
const VARIANTS: &str =
    "髙高﨑崎嵜崎邊辺邉辺齋斎齊斎斉斎澤沢濱浜濵浜廣広國国櫻桜眞真德徳惠恵嶋島嶌島冨富瀨瀬𠮷吉龍竜條条栁柳ヶケ";
/// Longer names are not searched for typing errors.
const LONGEST: usize = 40;

/// The NFKC form of a character that most cells are made of, and that no other of these combines with.
fn common_form(c: char) -> Option<char> {
    match c {
        '\0'..='\x7f'
        | '、'
        | '。'
        | '々'
        | '「'..='】'
        | 'ぁ'..='ゖ'
        | 'ァ'..='ー'
        | '一'..='\u{9fff}'
        | '가'..='힣' => Some(c),
        '！'..='～' => char::from_u32(c as u32 - 0xfee0),
        '　' => Some(' '),
        _ => None,
    }
}

/// The text in lower case, if all of it has a [`common_form`].
fn quickly_plain(text: &str, keeps_spaces: bool) -> Option<String> {
    let mut plain = String::with_capacity(text.len());
    for c in text.chars() {
        let c = common_form(c)?;
        if keeps_spaces || !matches!(c, ' ' | '\t'..='\r') {
            plain.push(c.to_ascii_lowercase());
        }
    }
    Some(plain)
}

/// Text of one width.
pub(super) fn narrowed(text: &str) -> String {
    text.chars().map(common_form).collect::<Option<_>>().unwrap_or_else(|| text.nfkc().collect())
}

/// Text of one width and case, with one kind of dash and no invisible characters.
pub(crate) fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    quickly_plain(text, true).unwrap_or_else(|| fully_plain(text))
}

fn fully_plain(text: &str) -> String {
    let is_invisible = |c: &char| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{fe00}'..='\u{fe0f}' | '\u{e0100}'..='\u{e01ef}');
    let unified = |c| match c {
        '\u{2010}'..='\u{2015}' | '−' => '-',
        '〜' => '~',
        '’' => '\'',
        other => other,
    };
    text.nfkc().filter(|c| !is_invisible(c)).flat_map(char::to_lowercase).map(unified).collect()
}

/// What is left of a name without its width, case and spacing.
pub(crate) fn fold(name: &str) -> String {
    quickly_plain(name, false).unwrap_or_else(|| {
        let mut folded = fully_plain(name);
        folded.retain(|c| !c.is_whitespace());
        folded
    })
}

/// Whether a word is in a list that has spaces between its words.
pub(crate) fn is_one_of(word: &str, list: &str) -> bool {
    // By bytes, which takes a fraction of the time of splitting text.
    word.len() <= list.len() && list.as_bytes().split(|&byte| byte == b' ').any(|listed| listed == word.as_bytes())
}

/// The text with each of these words taken out in turn.
pub(crate) fn without_words(text: String, words: Words) -> String {
    // Setting up a search takes longer than looking through a short text for a word's first byte.
    let may_hold = |text: &str, word: &str| word.bytes().next().is_some_and(|first| text.as_bytes().contains(&first));
    words.iter().fold(text, |text, word| if may_hold(&text, word) { text.replace(word, "") } else { text })
}

/// Whether this stands in for a name that is not known yet.
pub(crate) fn is_nobody(name: &str) -> bool {
    let folded = fold(name);
    let bare = folded.trim_matches(['(', ')', '[', ']']);
    bare.is_empty() || NOBODY.contains(&bare)
}

/// Whether this stands for some teachers, and no one in particular.
pub(crate) fn is_whoever(name: &str) -> bool {
    let folded = fold(name);
    let bare = folded.trim_matches(['(', ')']);
    // 山田講師 is somebody, and so is Flagstaff.
    let is_somebody = |ending: &str| match ending {
        "講師" => !["非常勤", "外部", "特別", "ゲスト"].iter().any(|kind| bare.contains(kind)) && bare != ending,
        _ => ending.is_ascii() && !plain(name).split(|c: char| !c.is_alphabetic()).any(|word| word == ending),
    };
    WHOEVER.contains(&bare)
        || WHOEVER_ENDINGS.iter().copied().any(|ending| bare.ends_with(ending) && !is_somebody(ending))
}

/// A teacher's name without the mark of a course's leader, or "and others": `◎山田 他2名` is 山田.
pub(crate) fn bare_name(text: &str) -> &str {
    let name = text.trim_start_matches(['◎', '○', '〇', '●', '*', '＊']).trim_start();
    // Part-time teachers may be in brackets.
    let inside = name.strip_prefix(['(', '（']).and_then(|name| name.strip_suffix([')', '）']));
    let name = inside.filter(|name| !name.contains(['(', '（'])).map_or(name, str::trim);
    let name = ROLES.iter().find_map(|role| name.strip_suffix(role)).map_or(name, str::trim_end);
    if name == "その他" {
        return name;
    }
    let uncounted = name.strip_suffix(['名', '人']).map_or(name, |name| name.trim_end_matches(char::is_numeric));
    let alone = AND_OTHERS.iter().find_map(|words| uncounted.strip_suffix(words)).map(str::trim_end);
    alone.into_iter().chain([name]).find(|name| name.chars().count() > 1).unwrap_or(text)
}

/// Finds items by any of their names. Each name stands for a position in the caller's list.
#[derive(Default)]
pub(crate) struct Names {
    exact: HashMap<String, Vec<usize>>,
    folded: HashMap<String, Vec<usize>>,
    alike: HashMap<String, Vec<usize>>,
}

impl Names {
    pub fn add(&mut self, name: &str, position: usize) {
        let note =
            |positions: &mut Vec<usize>| positions.extend((positions.last() != Some(&position)).then_some(position));
        note(self.exact.entry(name.to_owned()).or_default());
        note(self.folded.entry(fold(name)).or_default());
    }

    /// As [`Names::add`], and lets [`Names::near`] find it.
    pub fn add_with_near_misses(&mut self, name: &str, position: usize) {
        self.add(name, position);
        let remarked = without_remark(name).map(|bare| format!("({bare}"));
        for key in likenesses(name).into_iter().chain(remarked) {
            self.alike.entry(key).or_default().push(position);
        }
    }

    pub fn exactly(&self, name: &str) -> &[usize] {
        self.exact.get(name).map_or(&[], Vec::as_slice)
    }

    /// Those written just so, or else those that differ only in width, case or spacing.
    pub fn find(&self, name: &str) -> &[usize] {
        self.exact.get(name).map_or_else(|| self.by_fold(&fold(name)), Vec::as_slice)
    }

    pub fn by_fold(&self, folded: &str) -> &[usize] {
        self.folded.get(folded).map_or(&[], Vec::as_slice)
    }

    /// One whose name differs by a slip of typing, an accent, a kanji's form, a title, a remark or the order of its words.
    pub fn near(&self, name: &str) -> Option<usize> {
        // Two names with remarks are told apart by them, so one side must be bare.
        let but_for_remark = || match without_remark(name) {
            Some(bare) => self.folded.get(&bare),
            None => self.alike.get(&format!("({}", fold(name))),
        };
        likenesses(name).iter().find_map(|key| self.alike.get(key)).or_else(but_for_remark)?.first().copied()
    }
}

/// The folded 山田 of `山田（非常勤）`. One character in brackets is how lists tell namesakes apart.
fn without_remark(name: &str) -> Option<String> {
    let (bare, remark) = name.strip_suffix([')', '）'])?.split_once(['(', '（'])?;
    (remark.chars().count() > 1 && !bare.is_empty()).then(|| fold(bare))
}

/// Keys of which two near misses share at least one.
fn likenesses(name: &str) -> Vec<String> {
    let whole = plain(name);
    if whole.chars().count() > LONGEST {
        return Vec::new();
    }
    let text = TITLES.iter().fold(whole.as_str(), |text, title| match text.trim() {
        text if text.starts_with(title) || text.ends_with(title) => {
            text.trim_start_matches(title).trim_end_matches(title)
        }
        text => text,
    });
    let usual = |c: char| {
        let (before, after) = VARIANTS.split_once(c)?;
        after.chars().next().filter(|_| before.chars().count().is_multiple_of(2))
    };
    let has_no_marks = text.chars().all(|c| c.is_ascii() || ('一'..='\u{9fff}').contains(&c));
    let unmarked: String =
        if has_no_marks { text.to_owned() } else { text.nfd().filter(|&c| !is_combining_mark(c)).nfc().collect() };
    let text: String = unmarked.chars().map(|c| if c.is_ascii() { c } else { usual(c).unwrap_or(c) }).collect();
    let mut words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let joined = words.concat();
    let mut keys = vec![joined.clone()];
    // Initials and numbers are how lists tell people apart: Teacher A is no slip for Teacher B.
    let mut start = 0;
    for word in &words {
        let is_long = if word.is_ascii() {
            word.len() >= 4 && !word.contains(char::is_numeric)
        } else {
            joined.chars().count() >= 4 && word.chars().count() >= 2
        };
        let ends_in_label = !word.is_ascii() && word.ends_with(|c: char| c.is_ascii());
        for (at, c) in word.char_indices().filter(|(_, c)| is_long && !ends_in_label && !c.is_numeric()) {
            let (before, after) = (&joined[..start + at], &joined[start + at + c.len_utf8()..]);
            if c.is_ascii() || ('ぁ'..='ー').contains(&c) {
                keys.push(format!("{before}{after}"));
            } else if at > 0 && after.is_empty() {
                keys.push(format!("{before}*"));
            }
        }
        start += word.len();
    }
    words.order_by(Ord::cmp);
    keys.push(words.concat());
    keys.retain(|key| !key.is_empty());
    keys
}

#[cfg(test)]
mod tests {
    use super::*;

    fn known(name: &str) -> Names {
        let mut names = Names::default();
        names.add_with_near_misses(name, 0);
        names
    }

    #[test]
    fn width_case_and_spacing_do_not_count() {
        for (first, second) in [("教員　Ａ", "教員a"), ("ﾔﾏﾀﾞ ﾀﾛｳ", "ヤマダタロウ"), ("José", "JOSE\u{301}")]
        {
            assert_eq!(known(first).find(second), [0], "{second}");
        }
    }

    #[test]
    fn common_characters_come_out_as_normalisation_gives_them() {
        let common: String = ('\0'..='\u{ffff}').filter(|&c| common_form(c).is_some()).collect();
        assert_eq!(narrowed(&common), common.nfkc().collect::<String>());
        assert_eq!(plain(&common), fully_plain(&common));
        assert_eq!(fold(&common), fully_plain(&common).replace(char::is_whitespace, ""));
    }

    #[test]
    fn near_misses_are_found_and_not_merged() {
        let pairs = [
            ("髙橋 一", "高橋一"),
            ("John Smith", "Smith, John"),
            ("Tanaka", "Tanaak"),
            ("Müller", "Dr. Muller"),
            ("山田 太郎", "山田太朗"),
            ("Ann Lee", "Dr Ann Lee"),
            ("山田", "山田（非常勤）"),
            ("Lee (part-time)", "Lee"),
        ];
        for (first, second) in pairs {
            assert_eq!((known(first).find(second), known(first).near(second)), (&[][..], Some(0)), "{second}");
        }
    }

    #[test]
    fn labels_and_numbers_tell_people_apart() {
        for (first, second) in [
            ("Teacher A", "Teacher B"),
            ("教員Ａ", "教員Ｂ"),
            ("Room 101", "Room 102"),
            ("山田", "山本"),
            ("山田", "山田（太）"),
            ("1年（昼間）", "1年（夜間）"),
        ] {
            assert_eq!(known(first).near(second), None, "{second}");
        }
    }
}
