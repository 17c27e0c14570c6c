//! Several names in one cell.

use super::literal::unquoted;
use super::names::plain;
pub(crate) use super::people::is_surname_first;
use super::people::{is_katakana, parted_by_spaces};
use crate::model::demands::short_enough;

/// What the names are of, which decides the marks that part them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Style {
    People,
    /// People in a column that writes `Smith, John`.
    SurnamesFirst,
    /// Groups, rooms, features, terms and courses, whose names may hold `/` and `・`.
    Things,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Item {
    pub text: String,
    /// Quoted in a workbook of ours, so no word in it has a meaning.
    pub is_literal: bool,
}

impl Item {
    pub fn new(text: &str) -> Self {
        Self { text: text.trim().to_owned(), is_literal: false }
    }
}

/// A name that `is_known` stays whole, whatever marks it holds.
pub(crate) fn items(text: &str, style: Style, is_exact: bool, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    if !is_exact && is_known(text) {
        return vec![Item::new(text)];
    }
    let pieces = pieces(text, is_exact);
    let keeps_commas = style == Style::SurnamesFirst || pieces.len() > 1;
    let mut items = Vec::new();
    for piece in pieces {
        match unquoted(piece).filter(|_| is_exact) {
            Some(text) => items.push(Item { text, is_literal: true }),
            None if is_known(piece) => items.push(Item::new(piece)),
            None if style == Style::Things => items.extend(things(piece, is_known)),
            None => items.extend(people(piece, keeps_commas, is_known)),
        }
    }
    items
}

/// The parts between semicolons and line breaks.
pub(crate) fn pieces(text: &str, is_exact: bool) -> Vec<&str> {
    split(text, is_exact, |_, mark, _| matches!(mark, ';' | '；' | '\n' | '|' | '｜'))
}

/// Commas come last, as one may stand within a name.
fn people(piece: &str, keeps_commas: bool, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    // スミス・J is one name, but a whole word in Latin letters begins another.
    let begins_word =
        |at: usize| piece[at + '・'.len_utf8()..].bytes().take(2).filter(u8::is_ascii_alphabetic).count() == 2;
    let piece: String = piece
        .char_indices()
        .map(|(at, c)| if c == '・' && begins_word(at) && !is_known(piece) { '、' } else { c })
        .collect();
    let piece = piece.replace(" and ", "&");
    let parts = split(&piece, false, |before, mark, after| match mark {
        '、' | '､' | '/' | '／' | '&' | '＆' => true,
        '・' | '･' => {
            let is_foreign = |c: char| is_katakana(c) || matches!(c, 'A'..='Z' | 'Ａ'..='Ｚ' | '.' | '．');
            !(is_foreign(before) && is_katakana(after) || is_katakana(before) && is_foreign(after))
        }
        _ => false,
    });
    let mut names = Vec::new();
    for &part in &parts {
        let halves = split(part, false, |_, mark, _| matches!(mark, ',' | '，'));
        let are_words = halves.iter().all(|half| !half.contains(' '));
        let is_likely = keeps_commas || parts.len() > 1 && (are_words || !piece.contains('&'));
        let pairs: Vec<String> = halves.chunks(2).map(|pair| pair.join(", ")).collect();
        if is_known(part) || is_surname_first(part, is_likely) {
            names.push(Item::new(part));
        } else if halves.len() > 2 && pairs.iter().all(|pair| is_surname_first(pair, keeps_commas)) {
            names.extend(pairs.iter().map(|pair| Item::new(pair)));
        } else {
            names.extend(
                halves
                    .into_iter()
                    .flat_map(|half| known_halves(half, is_known))
                    .flat_map(|name| parted_by_spaces(name, is_known))
                    .map(Item::new),
            );
        }
    }
    names
}

fn things(piece: &str, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    let parts = split(piece, false, |before, mark, after| match mark {
        ',' | '，' | '、' | '､' => true,
        '・' | '･' | '/' | '／' => before.is_numeric() || after.is_numeric() || before == ' ',
        _ => false,
    });
    let mut names: Vec<Item> = parts.into_iter().flat_map(|part| known_halves(part, is_known)).map(Item::new).collect();
    share_ending(&mut names);
    names
}

/// `A・B` is two where both are known.
fn known_halves<'a>(part: &'a str, is_known: &dyn Fn(&str) -> bool) -> Vec<&'a str> {
    let halves: Vec<&str> = part.split(['・', '･', '/', '／']).collect();
    if halves.len() > 1 && !is_known(part) && halves.iter().all(|half| is_known(half.trim())) {
        halves
    } else {
        vec![part]
    }
}

/// `1・2年` is `1年` and `2年`.
fn share_ending(names: &mut [Item]) {
    let Some((last, earlier)) = names.split_last_mut() else { return };
    let ending = last.text.trim_start_matches(char::is_numeric);
    let is_counter = ending.len() < last.text.len()
        && short_enough(ending).is_ok()
        && (!ending.starts_with(|c: char| c.is_ascii()) || plain(ending) == "q");
    for name in earlier.iter_mut().filter(|name| is_counter && name.text.chars().all(char::is_numeric)) {
        name.text.push_str(ending);
    }
}

/// Splits at each mark that `divides`, given its neighbours, outside brackets and literal text.
pub(super) fn split(text: &str, is_exact: bool, divides: impl Fn(char, char, char) -> bool) -> Vec<&str> {
    const OPEN: [char; 4] = ['(', '（', '[', '【'];
    const CLOSE: [char; 4] = [')', '）', ']', '】'];
    let has_pairs = text.matches(OPEN).count() == text.matches(CLOSE).count();
    let (mut parts, mut start, mut depth, mut before) = (Vec::new(), 0, 0_usize, ' ');
    let (mut is_quoted, mut is_escaped) = (false, false);
    for (at, mark) in text.char_indices() {
        let next = at + mark.len_utf8();
        if is_quoted {
            (is_quoted, is_escaped) = (is_escaped || mark != '"', !is_escaped && mark == '\\');
        } else if is_exact && mark == '"' {
            is_quoted = true;
        } else if has_pairs && OPEN.contains(&mark) {
            depth += 1;
        } else if CLOSE.contains(&mark) {
            depth = depth.saturating_sub(1);
        } else if depth == 0 && divides(before, mark, text[next..].chars().next().unwrap_or(' ')) {
            parts.push(text[start..at].trim());
            start = next;
        }
        before = mark;
    }
    parts.push(text[start..].trim());
    parts.retain(|part| !part.is_empty());
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_parted_as_people_mean_them() {
        let cases = [
            (Style::People, "教員　Ａ , 教員 B、山田・佐藤", "教員　Ａ|教員 B|山田|佐藤"),
            (Style::People, "ジョン・スミス／J・スミス", "ジョン・スミス|J・スミス"),
            (Style::People, "Ann Lee and Bo Chan, Cy Ito", "Ann Lee|Bo Chan|Cy Ito"),
            (Style::People, "Smith, John; Lee, Ann", "Smith, John|Lee, Ann"),
            (Style::People, "Smith, J. R.", "Smith, J. R."),
            (Style::People, "Smith, Jones", "Smith|Jones"),
            (Style::People, "教員A　　教員B", "教員A|教員B"),
            (Style::People, "山田　　太郎", "山田　　太郎"),
            (Style::People, "山田太郎 佐藤花子", "山田太郎|佐藤花子"),
            (Style::People, "山田　太郎 佐藤　花子", "山田　太郎|佐藤　花子"),
            (Style::People, "山田 太郎・ジョン スミス・LEE，Ann", "山田 太郎|ジョン スミス|LEE，Ann"),
            (Style::People, "Gamma Delta, K", "Gamma Delta, K"),
            (Style::People, "Teacher A, Teacher B", "Teacher A|Teacher B"),
            (Style::SurnamesFirst, "Lee, Ann, Chan, Bo", "Lee, Ann|Chan, Bo"),
            (Style::Things, "1・2年", "1年|2年"),
            (Style::Things, "実験室（2F、東）、A/V室", "実験室（2F、東）|A/V室"),
        ];
        for (style, text, expected) in cases {
            let found: Vec<_> = items(text, style, false, &|_| false).into_iter().map(|item| item.text).collect();
            assert_eq!(found.join("|"), expected);
        }
    }
}
