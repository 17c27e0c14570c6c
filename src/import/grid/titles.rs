//! Whose grid it is and for which term, by its titles and its sheet's name.

use super::classes::Class;
use super::labels::{self, Role};
use super::pieces::{is_group, is_room, is_term, is_titled};
use crate::import::words::names::{fold, is_one_of, plain};

const LONGEST_TITLE: usize = 200;
/// The longer of two that overlap comes first.
const WIDE_TERMS: &str =
    "前期前半 前期後半 後期前半 後期後半 前学期 後学期 春学期 秋学期 前期 後期 春季学期 秋季学期 1학기 2학기";
const WIDE_FILLERS: &str = "授業時間割表 授業時間割 時間割表 時間割 时间表 课程表 课表 시간표";
const FILLERS: &str = "timetable time table time-table schedule weekly planning hebdomadaire emploi du temps horario stundenplan for of academic ay";

/// What a title says.
#[derive(Default)]
struct Title {
    terms: Vec<String>,
    /// Without its term, its year and the word for a timetable.
    rest: String,
    role: Option<Role>,
    /// The room of the classes that name none.
    room: Option<String>,
}

/// The academic year: `2026年度`, `令和8年度`, `2025-26`.
fn without_year(text: &str) -> String {
    let is_year = |c: char| c.is_numeric() || "令和平成元RH".contains(c);
    let text = match ["年度", "学年度", "학년도"].iter().rev().find_map(|word| text.split_once(word)) {
        Some((before, after)) => format!("{} {after}", before.trim_end_matches(is_year)),
        None => text.to_owned(),
    };
    let is_dated = |word: &&str| {
        let word = plain(word);
        word.starts_with("20")
            && word.bytes().take_while(u8::is_ascii_digit).count() == 4
            && (word.is_ascii() || word.len() < 8)
    };
    let mut was_dated = false;
    let is_kept = |word: &&str| {
        let is_end = was_dated && !word.contains(char::is_alphabetic) && word.len() > 1;
        was_dated = is_dated(word) && word.ends_with('-');
        !is_dated(word) && !is_end
    };
    text.split_whitespace().filter(is_kept).collect::<Vec<_>>().join(" ")
}

fn title(text: &str) -> Title {
    let mut title = Title::default();
    let mut text: String = text.chars().take(LONGEST_TITLE).collect();
    // Our own wall sheet: department · terms · group.
    let parts: Vec<&str> = text.split(" · ").collect();
    if parts.len() > 1 {
        title.terms = parts.iter().filter(|part| is_term(part)).map(|part| part.to_string()).collect();
        title.rest = parts.last().filter(|part| !is_term(part)).map(|part| part.to_string()).unwrap_or_default();
        title.role = Some(Role::Groups);
        return title;
    }
    if let Some((role, value)) =
        text.split_once([':', '：']).and_then(|(label, value)| Some((labels::role(label)?, value)))
    {
        (title.role, title.room) = (Some(role), (role == Role::Room).then(|| value.trim().to_owned()));
        text = value.to_owned();
    }
    if let Some((before, room)) = text.rsplit_once([':', '：']).filter(|_| title.role.is_none())
        && let Some((gap, _)) =
            before.match_indices(' ').find(|&(gap, _)| labels::role(&before[gap..]) == Some(Role::Room))
    {
        (title.room, text) = (Some(room.trim().to_owned()), before[..gap].to_owned());
    }
    for term in WIDE_TERMS.split(' ') {
        title.terms.extend(text.contains(term).then(|| term.to_owned()));
        text = text.replace(term, " ");
    }
    let text = WIDE_FILLERS.split(' ').fold(text, |text, word| text.replace(word, " "));
    let text = without_year(&text.replace(['(', ')', '（', '）', '【', '】', '[', ']', ',', '_'], " "));
    let mut words: Vec<&str> = text.split_whitespace().filter(|word| word.contains(char::is_alphanumeric)).collect();
    for length in [2, 1] {
        let named = words.windows(length).position(|words| is_term(&words.join(" ")));
        // "Semester 3" is how far a group has come, and runs beside semester 1.
        let is_stage = |at: &usize| {
            words[*at..at + length].iter().any(|word| is_one_of(&fold(word), "3 4 5 6 7 8 iii iv v vi vii viii"))
        };
        if let Some(at) = named.filter(|at| !is_stage(at) && title.terms.is_empty()) {
            title.terms.push(words.drain(at..at + length).collect::<Vec<_>>().join(" "));
        }
    }
    let is_yearly = words.iter().any(|word| fold(word) == "academic");
    words.retain(|word| !(is_one_of(&fold(word), FILLERS) || is_yearly && fold(word) == "year"));
    title.rest = words.join(" ");
    title
}

/// `texts` come from the nearest outwards. With `takes_any`, a name counts as a group's though nothing in it says so.
pub(super) fn owner(texts: &[&str], sheet_name: Option<&str>, takes_any: bool, is_one_of_several: bool) -> Class {
    let is_default = |name: &&str| {
        let stem = fold(name);
        is_one_of(
            stem.trim_end_matches(|c: char| !c.is_alphabetic()),
            "sheet シート feuil hoja tabelle planilha table 工作表 ",
        )
    };
    let named = sheet_name.filter(|name| !is_default(name));
    let titles: Vec<Title> = texts.iter().copied().chain(named).map(title).collect();
    let mut owner = Class::default();
    owner.terms = titles.iter().map(|title| title.terms.clone()).find(|terms| !terms.is_empty()).unwrap_or_default();
    owner.rooms.extend(titles.iter().find_map(|title| title.room.clone()));
    let mut rests = titles.iter().filter(|title| !title.rest.is_empty());
    let told = rests.clone().find_map(|title| {
        let rest = title.rest.as_str();
        let own = [(is_group(rest), Role::Groups), (is_titled(rest), Role::Teachers), (is_room(rest), Role::Room)];
        let stated = title.role.filter(|role| matches!(role, Role::Groups | Role::Year | Role::Teachers | Role::Room));
        Some((stated.or(own.into_iter().find(|own| own.0).map(|own| own.1))?, rest))
    });
    let any = if is_one_of_several { rests.next() } else { rests.next_back().filter(|_| named.is_some()) };
    match told.or(any.filter(|_| takes_any).map(|title| (Role::Groups, title.rest.as_str()))) {
        Some((Role::Teachers, name)) => owner.teachers.push(name.to_owned()),
        Some((Role::Room, name)) => owner.rooms = vec![name.to_owned()],
        Some((_, name)) => owner.groups.push(name.to_owned()),
        None => {}
    }
    owner
}

/// Adds what a row's or a column's label says to what the title does.
pub(super) fn narrow(owner: &mut Class, heading: Option<Role>, label: &str) {
    let own = [
        (is_term(label), Role::Terms),
        (is_group(label), Role::Groups),
        (is_titled(label), Role::Teachers),
        (is_room(label), Role::Room),
    ];
    let is_numbered = label.chars().all(char::is_numeric);
    let label = match heading.or(own.into_iter().find(|own| own.0).map(|own| own.1)) {
        Some(Role::Terms) => return owner.terms = vec![label.to_owned()],
        Some(Role::Teachers) => return owner.teachers = vec![label.to_owned()],
        Some(Role::Room) => return owner.rooms = vec![label.to_owned()],
        None if is_numbered && label.chars().count() > 2 => return owner.rooms = vec![label.to_owned()],
        _ if is_one_of(&fold(label), "その他 other 備考") => return owner.groups.clear(),
        Some(Role::Year) if is_numbered => format!("{label}年"),
        _ => label.to_owned(),
    };
    owner.groups = vec![match owner.groups.first().filter(|outer| !label.contains(outer.as_str())) {
        Some(outer) => format!("{outer} {label}"),
        None => label,
    }];
}
