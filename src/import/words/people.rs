//! People's names: how several are parted in a cell, and what one looks like.

use super::lookup::{Words, words};
use super::names::{fold, plain};

const JAPANESE_SURNAMES: &str = "佐鈴高髙田渡伊山中小加吉松井木林斎齋斉清森池橋阿石前藤後岡長村近坂遠青福太西金原大竹和上柴酒工横宮内安島谷丸今河武杉増平久千岩桜野菅新古市水浜川北関服本荒堀秋黒永飯熊菊星篠三早南片矢土須尾辻望浅白広奥萩栗牧塚江";
const KOREAN_SURNAMES: &str = "김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남심노하곽성차주우구민진지엄채원천방공현함변염여추도소석선설마길연위표명기반왕금옥육인맹제모탁국어은편용";
const CHINESE_SURNAMES: &str = "王李张張刘劉陈陳杨楊黄赵吴吳周徐孙马朱胡郭何罗郑梁谢宋唐许韩冯邓曹彭曾肖董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范";
const ROLES: Words = words!("teacher prof professor dr mr mrs ms 教員 教師 講師 先生 교수 老师");
/// Words and endings of subjects, which people's names lack.
const SUBJECT_WORDS: Words = words!(
    "and of to in for the & i ii iii lab intro advanced general basic seminar studies theory design \
    systems history analysis methods research project online lecture hall room building course class only full part open closed"
);
const SUBJECT_ENDINGS: [&str; 11] = ["ics", "ogy", "tion", "ing", "ment", "ence", "ical", "try", "phy", "ity", "ture"];
const JAPANESE_SUBJECT_ENDINGS: &str = "学論習験究語史法科門礎義目群系部室館棟期修択業育理座攻程年生";

fn is_kanji(c: char) -> bool {
    matches!(c, '\u{3400}'..='\u{9fff}' | '\u{f900}'..='\u{faff}' | '々' | 'ヶ' | '\u{20000}'..)
}

pub(super) fn is_katakana(c: char) -> bool {
    matches!(c, 'ァ'..='ヺ' | 'ー' | 'ｦ'..='ﾟ')
}

fn is_latin_name(text: &str) -> bool {
    text.chars().all(|c| c < '\u{250}' && (c.is_alphabetic() || "-'. ".contains(c)) || c == '　' || c == '’')
}

/// `Smith, J.` is one person. `Smith, John` might be two, so it needs other evidence.
pub(crate) fn is_surname_first(text: &str, is_likely: bool) -> bool {
    let text = text.split(['(', '（']).next().unwrap_or_default();
    let Some((surname, given)) = text.split_once([',', '，']).map(|(a, b)| (a.trim(), b.trim())) else { return false };
    if surname.chars().count() < 2 || given.is_empty() {
        return false;
    }
    let is_initials = |name: &str| name.split([' ', '.', '-']).all(|part| part.chars().count() < 2);
    let is_capitals = |name: &str| !name.contains(char::is_lowercase);
    if is_latin_name(surname) && is_latin_name(given) {
        let is_marked = is_initials(given) || is_capitals(surname) && !is_capitals(given) && !surname.contains(' ');
        let are_full_names = surname.contains(' ') && given.split(' ').filter(|word| !is_initials(word)).count() > 1;
        // Teacher A, Teacher B and A. Lee, B. Chan are two each.
        !surname.split(' ').any(is_initials) && !surname.contains('.') && (is_marked || is_likely && !are_full_names)
    } else {
        is_likely && surname.chars().chain(given.chars()).all(is_katakana)
    }
}

/// Names that only spaces part. `is_known` tells of those that stand alone elsewhere.
pub(super) fn parted_by_spaces<'a>(text: &'a str, is_known: &dyn Fn(&str) -> bool) -> Vec<&'a str> {
    let words: Vec<&str> = text.split_whitespace().collect();
    if words.len() < 2 || words.len() > 60 || is_known(text) {
        return vec![text];
    }
    let offset = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    let joined =
        |words: &[&str]| &text[offset(words[0])..offset(words[words.len() - 1]) + words[words.len() - 1].len()];
    let is_whole = |name: &&str| {
        let is_lettered =
            !name.is_ascii() && plain(name).ends_with(|c: char| c.is_ascii()) && name.starts_with(is_kanji);
        let is_long = name.chars().count() >= 4 && name.starts_with(is_kanji);
        let is_korean = name.chars().count() == 3 && name.starts_with(|c| KOREAN_SURNAMES.contains(c));
        is_known(name) || name.contains(char::is_whitespace) || is_lettered || is_long || is_korean
    };
    let is_close = |a: &&str, b: &&str| text[offset(a) + a.len()..offset(b)].chars().count() < 2;
    let by_gaps: Vec<&str> = words.chunk_by(is_close).map(joined).collect();
    // 山田　太郎 佐藤　花子 has wide spaces within its names, and narrow ones between them.
    let by_narrow: Vec<&str> = text.split(' ').map(str::trim).filter(|name| !name.is_empty()).collect();
    let by_wide: Vec<&str> = text.split('　').map(str::trim).filter(|name| !name.is_empty()).collect();
    let pairs: Vec<&str> = words.chunks(2).map(joined).collect();
    let is_paired = |pair: &&str| is_known(pair) || pair.starts_with(is_kanji) && pair.contains(char::is_whitespace);
    let are_pairs = pairs.len() > 1 && (pairs.iter().all(is_paired) || pairs.iter().all(|pair| *pair == pairs[0]));
    let is_latin = text.chars().all(|c| c < '\u{250}');
    let ways = [by_gaps, by_narrow, by_wide].into_iter().enumerate();
    let fits =
        |(nth, names): &(usize, Vec<&str>)| names.len() > 1 && (*nth == 0 || !is_latin) && names.iter().all(is_whole);
    ways.into_iter().find(fits).map(|(_, names)| names).or(are_pairs.then_some(pairs)).unwrap_or_else(|| vec![text])
}

fn is_subject_word(word: &str) -> bool {
    let word = word.to_lowercase();
    SUBJECT_WORDS.contains(&word.as_str())
        || word.len() > 6 && SUBJECT_ENDINGS.iter().any(|ending| word.ends_with(ending))
}

/// Whether a text has the words or the ending of a subject's name: `Intro to Optics`, `情報処理演習Ⅱ`.
pub(crate) fn looks_like_subject(text: &str) -> bool {
    let text = plain(text);
    let stem = text.trim_end_matches(|c: char| c.is_ascii());
    let is_named = stem.chars().count() > 1
        && stem.ends_with([
            '学', '論', '習', '験', '究', '語', '史', '法', '門', '礎', '義', '育', '理', '座', '数', '论', '학', '론',
        ]);
    is_named
        || stem.ends_with("ゼミ")
        || stem.ends_with("セミナー")
        || text.is_ascii() && text.split(' ').any(is_subject_word)
}

/// Whether a cell begins with what is more likely a person's name than anything else in a course list.
pub(crate) fn looks_like_person(text: &str) -> bool {
    let first = text.split([';', '\n', '、', '/', '／', '(', '（']).next().unwrap_or_default().trim();
    let folded = fold(first);
    let role = ROLES
        .iter()
        .copied()
        .find_map(|role| folded.strip_prefix(role).or(folded.strip_suffix(role)).map(|rest| (role, rest)));
    let is_word = |role: &str| !role.is_ascii() || plain(first).split([' ', '.']).any(|word| word == role);
    if role.is_some_and(|(role, rest)| {
        !rest.is_empty() && rest.chars().count() <= if role.is_ascii() { 30 } else { 3 } && is_word(role)
    }) {
        return true;
    }
    if first.chars().all(|c| c < '\u{250}') {
        let words: Vec<&str> = first.split([' ', ',']).filter(|word| !word.is_empty()).collect();
        return (2..=6).contains(&words.len())
            && words.iter().all(|word| is_latin_name(word))
            && first.starts_with(char::is_uppercase)
            && !words.iter().any(|word| is_subject_word(word));
    }
    let name = first.split([',', '，', '・']).next().unwrap_or_default().trim();
    let words: Vec<&str> = name.split_whitespace().collect();
    let is_short =
        |word: &&str| word.chars().count() <= 4 && word.chars().all(|c| is_kanji(c) || ('ぁ'..='ヺ').contains(&c));
    let starts_in = |surnames: &str| name.starts_with(|c| surnames.contains(c));
    match (words.len(), name.chars().count()) {
        (1, 3) if starts_in(KOREAN_SURNAMES) => !name.ends_with(['학', '론', '과', '선', '필']),
        (1, 2..=5) => {
            (starts_in(JAPANESE_SURNAMES) || starts_in(CHINESE_SURNAMES))
                && name.chars().take(2).all(is_kanji)
                && !name.contains(|c: char| c.is_ascii() || c.is_numeric())
                && !name.ends_with(|c| JAPANESE_SUBJECT_ENDINGS.contains(c))
        }
        (2 | 4, _) => {
            let is_subject = |word: &&str| {
                word.chars().count() > 1 && word.ends_with(['期', '目', '曜', '修', '義', '科', '部', '中'])
            };
            words.iter().all(is_short) && !words.iter().any(is_subject)
                || words.iter().all(|word| word.chars().all(is_katakana))
        }
        _ => false,
    }
}
