//! Puts the pieces of a cell together as classes. A class begins with its code or its name.

use std::collections::HashSet;

use super::labels::{Hour, Role};
use super::pieces::{Kind, Piece, is_code, is_group};
use crate::import::words::names::{fold, is_nobody, is_one_of};
use crate::import::words::people::{looks_like_person, looks_like_subject};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Class {
    pub code: String,
    pub name: String,
    pub teachers: Vec<String>,
    pub rooms: Vec<String>,
    pub groups: Vec<String>,
    pub terms: Vec<String>,
    pub choice: String,
    pub notes: Vec<String>,
    pub mark: Option<char>,
    pub time: Option<Hour>,
    /// Codes or rooms: which is settled at the end.
    numbers: Vec<String>,
    forms: Vec<String>,
}

/// `names` are those that begin a cell somewhere, folded. What has no name is left with an empty one.
pub(super) fn classes(pieces: &[Piece], names: &HashSet<String>) -> Vec<Class> {
    let (mut done, mut class) = (Vec::new(), Class::default());
    for (nth, piece) in pieces.iter().enumerate() {
        let following = &pieces[nth + 1..];
        let following = &following[..following.iter().take(8).take_while(|piece| !piece.is_parted).count()];
        let role = class.role_of(piece, following, names);
        let is_repeat = match role {
            Kind::Is(Role::Name) => class.is_named() && (!class.name.is_empty() || class.has_details()),
            Kind::Is(Role::Code) => !class.code.is_empty(),
            Kind::Time(_) => class.time.is_some(),
            _ => false,
        };
        if is_repeat {
            done.push(std::mem::take(&mut class).finished());
        }
        class.add(role, piece);
    }
    done.extend((class != Class::default()).then(|| class.finished()));
    done
}

impl Class {
    fn is_named(&self) -> bool {
        !self.name.is_empty() || !self.code.is_empty()
    }

    fn has_room(&self) -> bool {
        !self.rooms.is_empty() || self.numbers.iter().any(|number| !is_code(number))
    }

    fn has_details(&self) -> bool {
        !self.teachers.is_empty() || self.has_room()
    }

    /// `Kind::Words` comes back for more of the name.
    fn role_of(&self, piece: &Piece, following: &[Piece], names: &HashSet<String>) -> Kind {
        let (is_bare, next) = (piece.bracketed.is_none(), following.first());
        let is_before_words = next.is_some_and(|next| next.kind == Kind::Words && next.bracketed.is_none());
        let begins = is_bare && (!self.is_named() || piece.is_parted && self.has_details() || piece.mark == Some('●'));
        match piece.kind {
            Kind::Number
                if is_bare
                    && (begins
                        || piece.starts_line && !self.code.is_empty() && self.has_details() && next.is_some())
                    && is_code(&piece.text) =>
            {
                if self.code.is_empty() && self.is_named() {
                    Kind::Is(Role::Name)
                } else {
                    Kind::Is(Role::Code)
                }
            }
            Kind::Number if is_bare && !self.is_named() => {
                Kind::Is(if is_before_words { Role::Code } else { Role::Name })
            }
            // 体育館 alone is a room, but "Design Studio" above a teacher is a course.
            Kind::Is(Role::Room | Role::Groups | Role::Terms) | Kind::Form
                if begins && piece.starts_line && !is_before_words && !piece.text.starts_with(char::is_numeric) =>
            {
                Kind::Is(Role::Name)
            }
            Kind::Is(Role::Room) | Kind::Form
                if begins && piece.starts_line && (piece.text.is_ascii() || piece.kind == Kind::Form) =>
            {
                Kind::Is(Role::Name)
            }
            Kind::Form if is_bare && self.has_details() && names.contains(&fold(&piece.text)) => Kind::Is(Role::Name),
            Kind::Form
                if is_bare && !self.teachers.is_empty() && !self.has_room() && fold(&piece.text).starts_with("lab") =>
            {
                Kind::Is(Role::Room)
            }
            Kind::Is(Role::Groups) if !is_bare && !self.has_details() && !piece.text.contains(char::is_numeric) => {
                Kind::Words
            }
            Kind::Words if begins && self.code.is_empty() || piece.is_parted && is_bare && self.is_named() => {
                Kind::Is(Role::Name)
            }
            Kind::Words => self.role_of_words(piece, following, names),
            kind => kind,
        }
    }

    fn role_of_words(&self, piece: &Piece, following: &[Piece], names: &HashSet<String>) -> Kind {
        let text = piece.text.as_str();
        let is_lab = text.split(' ').any(|word| is_one_of(&fold(word), "lab laboratory"));
        let is_person = looks_like_person(text) && !is_lab || is_nobody(text);
        let is_subject = !is_person && looks_like_subject(text) || names.contains(&fold(text));
        let is_plain_words = |piece: &Piece| piece.kind == Kind::Words && piece.bracketed.is_none();
        let has_teacher_next = following.first().is_some_and(|next| {
            next.kind == Kind::Is(Role::Teachers) || is_plain_words(next) && !looks_like_subject(&next.text)
        });
        let has_detail_next = has_teacher_next
            || following.first().is_some_and(|next| matches!(next.kind, Kind::Number | Kind::Is(Role::Room)));
        let [name, teachers, room, note] = [Role::Name, Role::Teachers, Role::Room, Role::Note].map(Kind::Is);
        if piece.bracketed.is_some() {
            let is_surname = text.is_ascii()
                && text.len() > 2
                && text.starts_with(char::is_uppercase)
                && text.contains(char::is_lowercase);
            // In Japanese a name is all that stands in brackets before the room, but for a level or an audience.
            let is_remark = is_group(text)
                || ["級", "履", "履修", "用", "向け", "対象", "者", "学生"].iter().any(|word| text.ends_with(word));
            let is_surname =
                is_surname || !text.is_ascii() && text.chars().count() > 1 && has_detail_next && !is_remark;
            let is_person = is_person && !is_remark;
            let is_teacher = is_person && !text.is_ascii()
                || (is_person || is_surname || piece.starts_line && text.chars().count() > 1)
                    && !is_subject
                    && !has_teacher_next;
            return match self.teachers.is_empty() {
                true if is_teacher && self.is_named() => teachers,
                _ if self.has_details() || !self.is_named() => note,
                _ => Kind::Words,
            };
        }
        if self.name.is_empty() && !self.has_details() {
            if !self.forms.is_empty() {
                return teachers;
            }
            // Under a code, a person with nobody after them is its teacher.
            return if is_person && piece.starts_line && !has_teacher_next && !is_subject { teachers } else { name };
        }
        match (!self.teachers.is_empty(), self.has_room()) {
            (false, false) if names.contains(&fold(text)) && piece.starts_line => name,
            (false, false) if is_subject || wraps(&self.name, text) => {
                let goes_on = !piece.starts_line || wraps(&self.name, text) || has_detail_next && !piece.starts_cell;
                if goes_on { Kind::Words } else { name }
            }
            (false, false) => teachers,
            _ if is_subject && (piece.starts_line || has_detail_next) => name,
            (false, true) if is_person && !has_teacher_next || !has_detail_next || !piece.starts_line => teachers,
            (true, _) if is_person && (!piece.starts_line || !text.is_ascii() || !has_teacher_next) => teachers,
            (true, false) if !piece.starts_line || following.is_empty() => room,
            (true, true) if !piece.starts_line || !has_detail_next => note,
            _ => name,
        }
    }

    fn add(&mut self, role: Kind, piece: &Piece) {
        let text = piece.text.clone();
        let written = || piece.bracketed.clone().unwrap_or_else(|| piece.text.clone());
        match role {
            Kind::Is(Role::Name) => (self.name, self.mark) = (text, self.mark.or(piece.mark)),
            Kind::Is(Role::Code) => (self.code, self.mark) = (text, self.mark.or(piece.mark)),
            Kind::Is(Role::Teachers) => self.teachers.push(text),
            Kind::Is(Role::Room) => self.rooms.push(text),
            Kind::Is(Role::Groups | Role::Year) => self.groups.push(text),
            Kind::Is(Role::Terms) => self.terms.push(text),
            Kind::Is(Role::Choice) => self.choice = text,
            Kind::Is(Role::Note) => self.notes.push(text),
            Kind::Time(hour) => self.time = Some(hour),
            Kind::Form => self.forms.push(written()),
            // 英語(2) is a section of a course.
            Kind::Number if piece.bracketed.is_some() && text.chars().count() < 2 && !self.has_details() => {
                self.extend_name(&written())
            }
            Kind::Number => self.numbers.push(text),
            Kind::Words => self.extend_name(&written()),
        }
    }

    fn extend_name(&mut self, more: &str) {
        let is_spaced = self.name.is_ascii() && !self.name.is_empty() && more.starts_with(|c: char| c < '\u{2e80}');
        self.name.extend(is_spaced.then_some(' '));
        self.name.push_str(more);
    }

    fn finished(mut self) -> Self {
        let mut numbers = std::mem::take(&mut self.numbers);
        let is_long = |number: &String| number.chars().filter(|c| c.is_numeric()).count() > 4;
        let has_other = numbers.len() + self.rooms.len() > 1;
        if self.code.is_empty() && numbers.first().is_some_and(|first| is_code(first) && (has_other || is_long(first)))
        {
            self.code = numbers.remove(0);
        }
        if self.rooms.is_empty() {
            self.rooms = numbers
        } else {
            self.notes.append(&mut numbers)
        }
        if self.name.is_empty() {
            self.name = std::mem::take(&mut self.code);
        }
        for form in std::mem::take(&mut self.forms) {
            if self.is_named() {
                self.extend_name(&form);
            }
        }
        self
    }
}

/// Whether a line goes on with the name above it.
fn wraps(name: &str, line: &str) -> bool {
    let last = name.rsplit(' ').next().unwrap_or_default().to_lowercase();
    let is_numeral = is_one_of(&fold(line), "i ii iii iv a b");
    is_numeral
        || is_one_of(&last, "and of to in for the & de des et -")
        || line.starts_with(char::is_lowercase) && line.len() > 3 && !line.contains(' ')
}
