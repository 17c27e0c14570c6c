//! Courses as an enrolment list names them: `CS101`, `CS101 Optics`, `線形代数（山田）`, or several in a cell.

use std::collections::HashSet;

use super::lists::{pieces, split};
use super::lookup::{Words, words};
use super::names::{fold, is_nobody, plain};
use super::stretches::names_a_term;
use super::times::{Time, times};
use super::values::is_elective;

/// A name is taken to hold fewer commas than this.
const MOST_CLAUSES: usize = 4;
const LONGEST_CODE: usize = 24;
const NOT_TICKED: Words = words!("n no false off × ✕ ✗ ☐ □ いいえ 否 無 不要 不可 未履修 unchecked");

/// The codes and names of the courses, and the names of the teachers, all folded.
#[derive(Default)]
pub(crate) struct Known {
    pub courses: HashSet<String>,
    pub teachers: HashSet<String>,
}

#[derive(Clone)]
pub(crate) struct NamedCourse {
    pub text: String,
    /// The known code or name that it holds.
    pub key: Option<String>,
    /// What stands in brackets after the name, folded.
    pub remark: String,
}

impl Known {
    /// The courses in a cell. Forms put commas between the boxes that were ticked, whatever the names hold.
    pub fn courses_in(&self, text: &str) -> Vec<NamedCourse> {
        let is_known = |text: &str| self.courses.contains(&fold(text));
        let mut found = Vec::new();
        for piece in if is_known(text) { vec![text] } else { pieces(text, false) } {
            let clauses = split(piece, false, |_, mark, _| matches!(mark, ',' | '，' | '、' | '､'));
            let mut rest = &clauses[..];
            while let Some(&first) = rest.first() {
                let joined = |count: usize| [", ", "、"].map(|comma| (count, rest[..count].join(comma)));
                let longer = (2..=rest.len().min(MOST_CLAUSES)).rev().flat_map(joined).find(|(_, name)| is_known(name));
                let (count, item) = longer.unwrap_or((1, first.to_owned()));
                let parts = split(&item, false, |_, mark, _| mark.is_whitespace() || "・･/／&".contains(mark));
                let are_several = !is_known(&item) && parts.iter().all(|part| is_known(part));
                let items = if are_several { parts } else { vec![item.as_str()] };
                found.extend(items.into_iter().filter(|item| !is_nobody(item)).map(|item| self.course(item)));
                rest = &rest[count..];
            }
        }
        found
    }

    /// The course of a heading, which a form's grid puts in square brackets after its question.
    pub fn course_in_heading(&self, heading: &str) -> NamedCourse {
        let whole = self.course(heading);
        let inside = heading.strip_suffix(']').and_then(|text| text.split_once('[')).filter(|_| whole.key.is_none());
        inside.map_or(whole, |(_, inside)| self.course(inside))
    }

    pub fn course(&self, text: &str) -> NamedCourse {
        let named = |key, remark| NamedCourse { text: text.to_owned(), key, remark };
        let known = |text: &str| Some(fold(text)).filter(|key| self.courses.contains(key));
        if let Some(key) = known(text) {
            return named(Some(key), String::new());
        }
        let text = plain(text).replace('\n', " - ");
        let text = text.trim_start_matches(['[', '(', '【']);
        // Physics 2 Lab is not Physics 2, so a code has more digits than a name.
        let code = |text: &str| known(text).filter(|key| key.is_ascii() && key.matches(char::is_numeric).count() > 1);
        let ends = text.char_indices().take(LONGEST_CODE).filter(|(_, c)| !c.is_ascii_alphanumeric());
        let leading = ends.filter_map(|(end, _)| code(&text[..end])).last();
        let bracketed = text.strip_suffix([')', ']', '】']).and_then(|text| text.rsplit_once(['(', '[', '【']));
        match bracketed.or_else(|| text.rsplit_once(" - ")).filter(|_| leading.is_none()) {
            Some((name, remark)) => {
                named(code(remark).or_else(|| known(name).filter(|_| self.is_remark(remark))), fold(remark))
            }
            None => named(leading, String::new()),
        }
    }

    /// Whether words after a name only describe its course. 英語（上級） is another course than 英語.
    fn is_remark(&self, text: &str) -> bool {
        let describes = |piece: &str| {
            let folded = fold(piece);
            let surname = folded.trim_end_matches("先生");
            ["単位", "credit", "ects"].iter().any(|word| folded.contains(word))
                || is_elective(piece).is_some()
                || names_a_term(piece)
                || times(piece, &[], false).list.iter().any(Time::is_whole)
                || surname.len() > 3 && self.teachers.iter().any(|name| is_called(name, surname))
        };
        text.split([',', '、', '/', '・']).any(describes)
    }
}

/// Whether a folded name is this one, or begins or ends with it.
pub(crate) fn is_called(name: &str, part: &str) -> bool {
    !part.is_empty() && (name.starts_with(part) || name.ends_with(part))
}

/// Whether a cell under a course's heading asks for it. `x` does, unless the sheet `has_circles` too.
pub(crate) fn is_ticked(text: &str, has_circles: bool) -> bool {
    let folded = fold(text);
    let declines = ["ない", "ません"].iter().any(|word| folded.ends_with(word))
        || plain(text).split([' ', ',']).any(|word| ["no", "not", "don't", "won't"].contains(&word));
    let is_zero = folded.parse::<f64>() == Ok(0.0);
    !(is_zero || is_nobody(text) || NOT_TICKED.contains(&folded.as_str()) || declines || has_circles && folded == "x")
}

pub(crate) fn is_circle(text: &str) -> bool {
    ["○", "〇", "◯", "◎", "●", "o", "O"].contains(&text)
}
