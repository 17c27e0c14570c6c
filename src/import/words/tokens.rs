//! Cuts a list of slots into its words.

use super::clock::digits;
use super::lookup::{Words, words};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Token {
    Day(u32),
    EveryDay,
    /// A weekday that this week lacks.
    Outside(usize),
    /// A period by its position.
    Period(u32),
    /// The first and last periods of a morning or an afternoon.
    Periods(u32, u32),
    /// The morning or the afternoon of a week that does not say where noon is.
    HalfDay {
        is_morning: bool,
    },
    /// A period by its number.
    Number(u32),
    /// One bit for each term.
    Terms(u64),
    Through,
    /// Ends a run of days: `Fri, Mon 1` is all of Friday, while `Fri/Mon 1` is two slots.
    Comma,
    /// Ends a term's reach too.
    Stop,
}

/// Words that add nothing, with commas between.
const FILLERS: Words = words!(
    "時限目,時間目,コマ目,時限,限目,講時,校時,講目,コマ,終日,全日,まで,限,第,교시,节,節,\
    又は,または,もしくは,あるいは,及び,および,のみ,だけ,の,と,は,か,only,\
    periods,period,all day,slot,per,and,or,on,in,st,nd,rd,p",
    b','
);
const WORDS: &[(&str, Token)] = &[
    ("every day", Token::EveryDay),
    ("daily", Token::EveryDay),
    ("毎日", Token::EveryDay),
    ("through", Token::Through),
    ("to", Token::Through),
    ("bis", Token::Through),
    ("às", Token::Through),
    ("à", Token::Through),
    ("から", Token::Through),
];
const ROMAN: [&str; 10] = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];

/// The tokens of text made `plain`, or the rest of it from the first word that is not understood.
pub(super) fn tokens<'a>(text: &'a str, words: &[(String, Token)]) -> Result<Vec<Token>, &'a str> {
    let (mut found, mut rest) = (Vec::new(), text);
    while let Some(first) = rest.chars().next() {
        let own = own_word(rest, words).map(|(token, rest)| (Some(token), rest));
        let (token, next) = own.or_else(|| common(rest, first)).ok_or(rest)?;
        found.extend(token);
        rest = next;
    }
    Ok(found)
}

/// The one of these words that the text begins with, or a position such as `#3`.
pub(super) fn own_word<'a>(text: &'a str, words: &[(String, Token)]) -> Option<(Token, &'a str)> {
    position(text).or_else(|| words.iter().find_map(|(word, token)| Some((*token, after(text, word)?))))
}

/// What follows `word`, if the text starts with the whole of it.
fn after<'a>(text: &'a str, word: &str) -> Option<&'a str> {
    let rest = Some(text).filter(|text| text.bytes().next() == word.bytes().next())?.strip_prefix(word)?;
    let runs_on = |class: fn(&char) -> bool| word.ends_with(|c| class(&c)) && rest.starts_with(|c| class(&c));
    (!runs_on(char::is_ascii_alphabetic) && !runs_on(char::is_ascii_digit)).then_some(rest)
}

/// `day#2 #3 term#1` counts from 1, for weeks whose labels cannot be told apart.
fn position(text: &str) -> Option<(Token, &str)> {
    let prefix = ["day#", "term#", "#"].into_iter().find(|prefix| text.starts_with(prefix))?;
    let (number, rest) = digits(&text[prefix.len()..])?;
    let nth = number.checked_sub(1)?;
    let token = match prefix {
        "day#" => Token::Day(nth),
        "term#" => Token::Terms(1_u64.checked_shl(nth)?),
        _ => Token::Period(nth),
    };
    Some((token, rest))
}

pub(super) fn common(text: &str, first: char) -> Option<(Option<Token>, &str)> {
    let rest = &text[first.len_utf8()..];
    if let Some((number, rest)) = digits(text) {
        // 9:00 and 10am are times, and 1.5 no period.
        let is_more = rest.strip_prefix([':', '.']).is_some_and(|rest| digits(rest).is_some())
            || ["am", "pm"].iter().any(|word| after(rest.trim_start_matches(' '), word).is_some());
        return (!is_more).then(|| (Some(Token::Number(number)), after(rest, "th").unwrap_or(rest)));
    }
    match first {
        '-' | '~' | 'ー' => Some((Some(Token::Through), rest)),
        ',' | '、' => Some((Some(Token::Comma), rest)),
        ';' | '\n' | '|' | '。' => Some((Some(Token::Stop), rest)),
        '・' | '·' | '/' | '&' | '+' | '.' | ':' | '_' | '(' | ')' | '[' | ']' | '【' | '】' => Some((None, rest)),
        _ if first.is_whitespace() => Some((None, rest)),
        _ => {
            let kanji = "一二三四五六七八九十".chars().zip(1..).find(|&(numeral, _)| numeral == first);
            let numeral = kanji.map(|(_, number)| (number, rest));
            let numeral =
                numeral.or_else(|| ROMAN.iter().zip(1..).find_map(|(word, number)| Some((number, after(text, word)?))));
            let word = || WORDS.iter().find_map(|(word, token)| Some((Some(*token), after(text, word)?)));
            let filler = || FILLERS.iter().find_map(|word| Some((None, after(text, word)?)));
            numeral.map(|(number, rest)| (Some(Token::Number(number)), rest)).or_else(word).or_else(filler)
        }
    }
}
