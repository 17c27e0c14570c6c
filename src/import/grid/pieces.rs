//! Cuts a cell's text into pieces, and tells what each is as far as its own words do.

use super::labels::{self, Hour, Role};
use crate::import::words::lookup::{Memo, Words, remembered, words};
use crate::import::words::names::{fold, is_nobody, is_one_of, plain};
use crate::import::words::people::{looks_like_person, looks_like_subject};
use crate::import::words::stretches::names_a_term;
use crate::import::words::values::{is_elective, is_no_room};

/// No class takes more to describe, however many share a cell.
const LONGEST_CELL: usize = 5_000;
pub(super) const MARKS: [char; 14] = ['●', '◎', '○', '〇', '◯', '△', '▲', '□', '■', '◇', '◆', '☆', '★', '*'];
const OPENING: [char; 9] = ['(', '（', '[', '［', '【', '〔', '<', '〈', '{'];
const CLOSING: [char; 9] = [')', '）', ']', '］', '】', '〕', '>', '〉', '}'];
const TITLES: &str = "dr prof professor mr mrs ms miss mme";
const FORMS: &str = "l t p lec lect lecture tut tutorial prac practical lab laboratory seminar workshop theory cm td tp 講義 演習 実験 実習 实验";
const ROOM_WORDS: &str =
    "room rm hall theatre theater auditorium gym gymnasium studio building bldg salle sala aula amphi raum hörsaal";
const ROOM_ENDINGS: Words = words!("室 館 棟 講堂 ホール グラウンド グランド コート 場 ラボ ルーム 楼 馆 실 관 호");
const GROUP_WORDS: &str = "year yr class group groupe grupo section sec batch cohort grade division semester sem all";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// Words that only their position tells: a name, or a teacher.
    Words,
    /// A code or a room.
    Number,
    /// Said by a heading, a label or its own words.
    Is(Role),
    /// Lecture, laboratory.
    Form,
    Time(Hour),
}

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub kind: Kind,
    pub text: String,
    pub mark: Option<char>,
    /// With its brackets, if it has any.
    pub bracketed: Option<String>,
    pub starts_line: bool,
    pub starts_cell: bool,
    /// It follows an empty line or a rule.
    pub is_parted: bool,
}

impl Piece {
    pub fn new(kind: Kind, text: &str) -> Self {
        let text = text.to_owned();
        Self { kind, text, mark: None, bracketed: None, starts_line: false, starts_cell: false, is_parted: false }
    }
}

fn words(text: &str) -> Vec<String> {
    plain(text).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// A room by its words: `Room 4`, `第2講義室`, `online`.
pub(super) fn is_room(text: &str) -> bool {
    let folded = fold(text);
    let stem = folded.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '-');
    let words = words(text);
    // Hall is a surname too.
    let is_named = words.iter().any(|word| is_one_of(word, ROOM_WORDS)) && !is_titled(text) && words.len() < 5;
    let is_lab = words.iter().any(|word| word == "lab") && text.contains(char::is_numeric);
    let is_surname = folded.ends_with(['場', '館', '室']) && folded.chars().count() == 2 && looks_like_person(text);
    is_no_room(text)
        || is_named
        || is_lab
        || !is_surname && ROOM_ENDINGS.iter().copied().any(|word| stem.ends_with(word))
}

/// A group of students by its words: `1年A組`, `Year 2`, `II CSE-A`.
pub(super) fn is_group(text: &str) -> bool {
    let (folded, words) = (fold(text), words(text));
    let is_numbered = |ending: &str| {
        let numeral = |c: char| c.is_ascii_digit() || "一二三四五六".contains(c);
        let counts = |before: &str| matches!(before.chars().rev().take_while(|&c| numeral(c)).count(), 1);
        folded.match_indices(ending).any(|(at, _)| counts(&folded[..at]) && !folded[at..].starts_with("年度"))
    };
    let is_short_year = |word: &String| matches!(word.as_bytes(), [b'y' | b'b' | b'm' | b'l', b'1'..=b'6']);
    ["年", "回生", "학년", "年级"].into_iter().any(is_numbered)
        || folded.ends_with(['組', '班'])
        || folded.ends_with("クラス")
        || words.len() > 1 && words.iter().any(|word| is_one_of(word, GROUP_WORDS))
        || words.len() > 1 && is_one_of(&words[0], "i ii iii iv")
        || words.iter().any(is_short_year)
}

pub(super) fn is_titled(text: &str) -> bool {
    let words = words(text);
    let is_honoured = ["先生", "教授", "講師", "助教", "老师", "교수"].iter().any(|title| text.ends_with(title));
    words.len() > 1 && is_one_of(&words[0], TITLES) || is_honoured
}

/// `CS101`, `MATH 2040`, `1234567`.
pub(super) fn is_code(text: &str) -> bool {
    let first = plain(text.split('/').next().unwrap_or_default());
    let digits = first.bytes().filter(u8::is_ascii_digit).count();
    let is_plain = first.bytes().all(|byte| byte.is_ascii_alphanumeric() || b" -".contains(&byte));
    let is_lettered = first.bytes().take_while(u8::is_ascii_alphabetic).count() > 1;
    is_plain && !text.contains(char::is_lowercase) && first.len() <= 14 && (digits > 4 || digits > 2 && is_lettered)
}

/// `101`, `614A`, `B-LA-101`, `共A21`.
fn is_number(text: &str) -> bool {
    let digits =
        text.chars().filter(char::is_ascii_digit).count() + text.matches(|c| ('０'..='９').contains(&c)).count();
    let has_word = text.split(|c: char| !c.is_lowercase()).any(|word| word.chars().count() > 2);
    let wide = text.chars().filter(|&c| c.is_alphabetic() && ('\u{2e80}'..'\u{ff00}').contains(&c)).count();
    digits > 0 && !has_word && (wide == 0 || digits > 1 && wide <= 4 && !looks_like_subject(text))
}

fn kind_of(text: &str) -> Kind {
    thread_local!(static KNOWN: Memo<Kind> = Memo::default());
    remembered(&KNOWN, text, read_kind)
}

fn read_kind(text: &str) -> Kind {
    let folded = fold(text);
    if let Some(hour) = labels::clock(text).filter(|_| folded.contains([':', 'h', '時'])) {
        Kind::Time(hour)
    } else if is_one_of(&folded, FORMS) {
        Kind::Form
    } else if folded.chars().count() <= if folded.is_ascii() { 10 } else { 4 }
        && is_elective(text).is_some()
        && !looks_like_subject(text)
    {
        Kind::Is(Role::Choice)
    } else if is_titled(text) {
        Kind::Is(Role::Teachers)
    } else if is_term(text) {
        Kind::Is(Role::Terms)
    } else if is_room(text) {
        Kind::Is(Role::Room)
    } else if is_number(text) && !folded.contains(['年', '組']) {
        Kind::Number
    } else if is_group(text) && !looks_like_subject(text) && folded.starts_with(|c: char| c.is_ascii()) {
        Kind::Is(Role::Groups)
    } else {
        Kind::Words
    }
}

/// `S1` and `Q2` may be rooms, so a term in Latin letters needs a word.
pub(super) fn is_term(text: &str) -> bool {
    (!text.is_ascii() || text.len() > 3 || text.contains('Q')) && names_a_term(text)
}

pub(super) fn pieces(cell: &str) -> Vec<Piece> {
    let text: String = cell.chars().take(LONGEST_CELL).collect();
    let text = ["</br>", "<br>", "<br/>", "<br />"].iter().fold(text, |text, tag| text.replace(tag, "\n"));
    let is_blank = |line: &str| !line.contains(char::is_alphanumeric) || line.chars().all(|c| c == 'ー');
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    let mut found = Vec::<Piece>::new();
    for (nth, line) in lines.iter().enumerate().filter(|(_, line)| !is_blank(line)) {
        let opens = nth == 0 || is_blank(lines[nth - 1]);
        // A name that has a line to itself may hold slashes and commas.
        let is_name = opens && lines.get(nth + 1).is_some_and(|next| !is_blank(next) && separators(next) <= 1);
        let is_teacher = |next: &&str| {
            let first = next.split(['/', '／']).next().unwrap_or_default().trim();
            !first.contains(OPENING)
                && matches!(kind_of(first), Kind::Words | Kind::Is(Role::Teachers))
                && !looks_like_subject(first)
        };
        let is_above_teacher = is_name && lines.get(nth + 1).is_some_and(is_teacher);
        let mut own = line_pieces(line, is_name && separators(line) <= 1, is_above_teacher, opens);
        if let Some(first) = own.first_mut() {
            (first.starts_line, first.starts_cell, first.is_parted) =
                (true, found.is_empty(), opens && !found.is_empty());
        }
        found.append(&mut own);
    }
    found
}

fn separators(line: &str) -> usize {
    line.matches(['/', '／', '|', '｜']).count()
}

fn line_pieces(line: &str, is_name: bool, is_above_teacher: bool, opens: bool) -> Vec<Piece> {
    let bare = line.trim_start_matches(MARKS).trim_start_matches('・').trim_start();
    let mark = line.chars().next().filter(|c| MARKS.contains(c));
    if let Some(room) = bare.strip_prefix(['/', '@', '＠']) {
        return vec![Piece::new(Kind::Is(Role::Room), room.trim())];
    }
    let (mut found, mut rest) = (Vec::<Piece>::new(), bare);
    while !rest.is_empty() {
        let (before, inside, after) = bracket(rest).unwrap_or((rest, "", ""));
        for part in parts(before, is_name) {
            spaced(part, opens && found.is_empty(), &mut found);
        }
        rest = after;
        let mut text = inside.trim_matches(OPENING).trim_matches(CLOSING).trim().to_owned();
        // [1-8]周 are weeks.
        if let Some(weeks) = ["周", "单周", "双周"].into_iter().find(|word| rest.starts_with(word)) {
            (text, rest) = (format!("{text}{weeks}"), &rest[weeks.len()..]);
        }
        let inner = parts(&text, false);
        let is_several = inner.len() > 1 && inner.iter().any(|part| kind_of(part) != Kind::Words);
        for part in if is_several { inner } else { vec![text.as_str()] }.into_iter().filter(|part| !part.is_empty()) {
            let piece = if inside.starts_with('{') { Piece::new(Kind::Is(Role::Room), part) } else { labelled(part) };
            found.push(Piece { bracketed: Some(inside.to_owned()), ..piece });
        }
    }
    // A name above its teachers keeps its brackets just as they are written.
    let is_of_name = |piece: &Piece| {
        let is_teacher = piece.bracketed.is_some() && !piece.text.is_ascii() && looks_like_person(&piece.text);
        matches!(piece.kind, Kind::Words | Kind::Form) && !is_teacher
            || piece.kind == Kind::Is(Role::Groups) && piece.bracketed.is_some()
    };
    if is_above_teacher && found.iter().any(|piece| piece.bracketed.is_some()) && found.iter().all(is_of_name) {
        found = vec![Piece::new(Kind::Words, bare)];
    }
    // What stands in brackets before a name belongs to that name's class.
    let leading = found.iter().take_while(|piece| piece.bracketed.is_some()).count();
    if found.get(leading).is_some_and(|piece| piece.kind == Kind::Words) {
        found[..=leading].rotate_right(1);
    }
    found.iter_mut().take(1).for_each(|piece| piece.mark = mark);
    found
}

/// The text before the first bracket, that bracket with its content, and the rest.
fn bracket(text: &str) -> Option<(&str, &str, &str)> {
    let (start, mut depth) = (text.find(OPENING)?, 0);
    let (last, closing) = text[start..].char_indices().find(|(_, c)| {
        depth += i32::from(OPENING.contains(c)) - i32::from(CLOSING.contains(c));
        depth == 0
    })?;
    let end = start + last + closing.len_utf8();
    Some((&text[..start], &text[start..end], &text[end..]))
}

/// What separators part. `P&S`, `A/B testing` and a list of teachers stay whole.
fn parts(text: &str, is_name: bool) -> Vec<&str> {
    let mut parts = vec![text];
    let is_detail = |part: &str| matches!(kind_of(part.trim()), Kind::Number | Kind::Is(Role::Room | Role::Teachers));
    for separator in ["\t", "|", "｜", "／", " / ", ": ", "/", " - ", " – ", " @", "＠", ", ", "、", "，"] {
        let split = |part| {
            let pieces: Vec<&str> = str::split(part, separator).collect();
            let has_words = pieces.iter().any(|piece| !is_detail(piece));
            let is_parted = pieces.len() > 1
                && match separator {
                    "\t" | " @" | "＠" => true,
                    ": " => is_code(pieces[0].trim()),
                    _ if is_name => false,
                    "|" | "｜" | "／" | " / " => true,
                    "/" if !part.is_ascii() && has_words => true,
                    _ => has_words && pieces[1..].iter().any(|piece| is_detail(piece)),
                };
            if is_parted { pieces } else { vec![part] }
        };
        parts = parts.into_iter().flat_map(split).collect();
    }
    let is_edge = |c: char| c.is_whitespace() || ",:;、，：/／".contains(c);
    parts.into_iter().map(|part| part.trim_matches(is_edge)).filter(|part| !part.is_empty()).collect()
}

/// `Room: 4` and `担当：山田` say what they are.
fn labelled(text: &str) -> Piece {
    let stated = text.split_once([':', '：']).and_then(|(label, value)| Some((labels::role(label)?, value.trim())));
    stated.map_or_else(|| Piece::new(kind_of(text), text), |(role, value)| Piece::new(Kind::Is(role), value))
}

/// Takes a code off the front, and a room and teachers off the end, where only spaces part them from the name.
fn spaced(text: &str, is_first: bool, found: &mut Vec<Piece>) {
    let whole = labelled(text);
    let gaps =
        || text.match_indices(char::is_whitespace).take(20).map(|(at, _)| (text[..at].trim(), text[at..].trim()));
    let is_wide = |text: &str| text.contains(|c: char| c > '\u{2e80}');
    let has_words = |text: &str| text.contains(char::is_lowercase) || is_wide(text);
    let code =
        gaps().take(2).find(|&(code, name)| is_code(code) && has_words(name) && kind_of(name) != Kind::Is(Role::Room));
    let room = gaps().last().filter(|&(before, last)| {
        let is_room = is_number(last) && last.chars().count() > 2 || is_wide(last) && is_room(last);
        is_room
            && (is_wide(before) && !self::is_room(before)
                || is_titled(before)
                || !is_first && looks_like_person(before) && !self::is_room(before))
    });
    let teacher = gaps().find(|&(name, rest)| {
        let is_person =
            is_titled(rest) || is_first && is_wide(rest) && looks_like_person(rest) && !looks_like_person(text);
        is_person
            && !is_titled(name)
            && !is_one_of(fold(name).trim_end_matches('.'), TITLES)
            && name.chars().count() > 1
    });
    let is_stated = whole.text != text || matches!(whole.kind, Kind::Time(_)) || is_nobody(text);
    let time = gaps().filter(|(time, _)| time.contains(':') && labels::clock(time).is_some()).last();
    match time
        .or(code)
        .or(room)
        .or(teacher.filter(|_| whole.kind != Kind::Is(Role::Teachers) || is_first))
        .filter(|_| !is_stated)
    {
        Some((before, after)) => {
            spaced(before, is_first, found);
            spaced(after, is_first && time.or(code).is_some(), found);
        }
        None => found.push(whole),
    }
}
