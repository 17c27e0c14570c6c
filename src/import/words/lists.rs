//! Several names in one cell.

use super::literal::unquoted;
use super::names::plain;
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
            None if style != Style::Things && is_surname_first(piece, keeps_commas) => items.push(Item::new(piece)),
            None => items.extend(names(piece, style, is_known)),
        }
    }
    items
}

/// The parts between semicolons and line breaks.
pub(crate) fn pieces(text: &str, is_exact: bool) -> Vec<&str> {
    split(text, is_exact, |_, mark, _| matches!(mark, ';' | '；' | '\n' | '|' | '｜'))
}

/// `Smith, J.` is one person. `Smith, John` might be two, so it needs other evidence.
pub(crate) fn is_surname_first(text: &str, is_likely: bool) -> bool {
    let Some((surname, given)) = text.split_once(',') else { return false };
    let is_latin = |word: &str| word.chars().all(|c| c < '\u{250}' && (c.is_alphabetic() || "-'. ".contains(c)));
    let is_initials = given.split([' ', '.', '-']).all(|part| part.chars().count() < 2);
    let is_one_word = surname.trim().chars().count() > 1 && !surname.trim().contains([' ', '.']);
    is_one_word && is_latin(surname) && is_latin(given) && !given.trim().is_empty() && (is_initials || is_likely)
}

fn names(piece: &str, style: Style, is_known: &dyn Fn(&str) -> bool) -> Vec<Item> {
    let is_katakana = |c: char| matches!(c, 'ァ'..='ー' | 'ｦ'..='ﾟ');
    let piece = if style == Style::Things { piece.to_owned() } else { piece.replace(" and ", "&") };
    let parts = split(&piece, false, |before, mark, after| match mark {
        ',' | '，' | '、' | '､' => true,
        '・' | '･' | '/' | '／' if style == Style::Things => {
            before.is_numeric() || after.is_numeric() || before == ' '
        }
        '・' | '･' => !(is_katakana(after) || is_katakana(before) && after.is_ascii_alphabetic()),
        '/' | '／' | '&' | '＆' => style != Style::Things,
        _ => false,
    });
    let mut names = Vec::new();
    for part in parts {
        // `A・B` is two things where both are known.
        let halves: Vec<&str> = part.split(['・', '･', '/', '／']).collect();
        let are_known = !is_known(part) && halves.iter().all(|half| is_known(half.trim()));
        names.extend(if are_known { halves } else { vec![part] }.into_iter().map(Item::new));
    }
    share_ending(&mut names);
    names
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
fn split(text: &str, is_exact: bool, divides: impl Fn(char, char, char) -> bool) -> Vec<&str> {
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
            (Style::Things, "1・2年", "1年|2年"),
            (Style::Things, "実験室（2F、東）、A/V室", "実験室（2F、東）|A/V室"),
        ];
        for (style, text, expected) in cases {
            let found: Vec<_> = items(text, style, false, &|_| false).into_iter().map(|item| item.text).collect();
            assert_eq!(found.join("|"), expected);
        }
    }
}
