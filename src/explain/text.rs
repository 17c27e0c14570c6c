//! A reason's words, put together sentence by sentence.

use super::Reason;
use super::messages::RULED;
use crate::model::Index;
use crate::notice::{Lang, Message, Notice};
use crate::score::Involved;

/// A reason while it is being worded.
pub(super) struct Text<'a> {
    index: &'a Index,
    lang: Lang,
    code: &'static str,
    message: String,
    remedy: String,
}

impl<'a> Text<'a> {
    pub fn new(index: &'a Index, lang: Lang) -> Self {
        Self { index, lang, code: "", message: String::new(), remedy: String::new() }
    }

    /// The first notice is the cause, and gives the reason its code.
    pub fn say(&mut self, notice: &Notice) {
        let worded = notice.worded(self.lang);
        if self.code.is_empty() {
            self.code = worded.code;
        }
        self.message += &worded.message;
        self.remedy += &worded.remedy;
    }

    /// Tells a circumstance, if there is anyone to name in it.
    pub fn add(&mut self, message: &'static Message, names: Vec<String>) {
        if !names.is_empty() {
            self.say(&Notice::new(message).with_list("names", names));
        }
    }

    pub fn courses(&self, courses: &[usize]) -> Vec<String> {
        names(&self.index.owners(courses), &|course| self.index.course_name(course))
    }

    pub fn people(&self, people: &[usize]) -> Vec<String> {
        names(people, &|person| self.index.person_name(person).into())
    }

    pub fn rooms(&self, rooms: &[usize]) -> Vec<String> {
        names(rooms, &|room| self.index.room_name(room).into())
    }

    pub fn finish(mut self, courses: &[usize], people: &[usize], rooms: &[usize], mut rules: Vec<usize>) -> Reason {
        let index = self.index;
        rules.retain(|&rule| index.stated_rule(rule).is_some());
        let name = |rule: usize| {
            let rule = &index.problem.rules[rule];
            let kind = rule.kind.name();
            rule.about.name_or(&rule.value.map_or(kind.into(), |value| format!("{kind} {value}"))).into()
        };
        self.add(RULED, names(&rules, &name));
        let Self { code, message, remedy, .. } = self;
        Reason { code, message, remedy, involved: Involved::new(index, courses, people, rooms), rules }
    }
}

fn names(items: &[usize], name: &dyn Fn(usize) -> String) -> Vec<String> {
    items.iter().map(|&item| name(item)).collect()
}
