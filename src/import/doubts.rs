//! What the files leave open: each a short question with a default, which `ReadOptions::answers` overrules.

use std::collections::{BTreeMap, HashMap};

use super::messages::{ANSWER_TAKEN, NO, UNKNOWN_ANSWER, YES};
use crate::notice::{Lang, Message, Notice, Place};

/// More are counted, not listed.
const LISTED_CASES: usize = 200;
const EXAMPLES: usize = 3;

pub(crate) struct Doubt {
    /// The same for the next file of this shape.
    pub key: String,
    pub question: Notice,
    /// Each value with its label. The first is the default.
    pub choices: Vec<(String, Notice)>,
    /// The value in force.
    pub answer: String,
    /// What it is about. Each may be answered apart, under its own key.
    pub cases: Vec<Case>,
    pub count: usize,
}

#[derive(serde::Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) struct Case {
    pub key: String,
    pub text: String,
    pub answer: String,
}

/// The keys, less what follows a colon, weightiest first.
const ORDER: [&str; 18] = [
    "sameCode",
    "column",
    "lunch",
    "electives",
    "parallel",
    "feature",
    "terms",
    "joint",
    "turns",
    "overlaps",
    "sharedRooms",
    "sections",
    "sameCourse",
    "patterns",
    "cancelled",
    "untimed",
    "rooms",
    "roomKinds",
];

/// The doubts and assumptions of one reading.
#[derive(Default)]
pub(crate) struct Doubts {
    answers: BTreeMap<String, String>,
    decided: HashMap<String, bool>,
    pub asked: Vec<Doubt>,
    pub assumptions: Vec<Notice>,
    /// Answers that are none of their question's choices.
    pub errors: Vec<Notice>,
}

impl Doubts {
    pub fn new(answers: &BTreeMap<String, String>) -> Self {
        Self { answers: answers.clone(), ..Self::default() }
    }

    /// Puts a question, once for each key, and gives the value in force. The first choice is the default.
    pub fn choose(&mut self, key: &str, question: Notice, choices: Vec<(String, Notice)>) -> String {
        if let Some(known) = self.asked.iter().find(|doubt| doubt.key == key) {
            return known.answer.clone();
        }
        let answer = self.answer(key, &choices).unwrap_or_else(|| choices[0].0.clone());
        let rank = |key: &str| ORDER.iter().position(|kind| key.split(':').next() == Some(kind));
        let at = self.asked.partition_point(|doubt| rank(&doubt.key) <= rank(key));
        let doubt =
            Doubt { key: key.to_owned(), question, choices, answer: answer.clone(), cases: Vec::new(), count: 0 };
        self.asked.insert(at, doubt);
        answer
    }

    /// As [`Doubts::decides`], with yes for the default.
    pub fn agrees(&mut self, key: &str, question: &'static Message, case: (&str, String), place: Place) -> bool {
        self.decides(key, question, true, case, place)
    }

    /// A question of yes or no about one case: its key and its text. Its own answer outranks the answer for all.
    pub fn decides(
        &mut self,
        key: &str,
        question: &'static Message,
        default: bool,
        case: (&str, String),
        place: Place,
    ) -> bool {
        let own_key = if case.0.is_empty() { key.to_owned() } else { format!("{key}:{}", case.0) };
        if let Some(&known) = self.decided.get(&own_key) {
            return known;
        }
        let mut choices = vec![("yes".to_owned(), Notice::new(YES)), ("no".to_owned(), Notice::new(NO))];
        choices.rotate_left(usize::from(!default));
        let own = self.answer(&own_key, &choices).filter(|_| own_key != key);
        let answer = own.unwrap_or(self.choose(key, Notice::new(question).at(place), choices));
        self.decided.insert(own_key.clone(), answer == "yes");
        let agrees = answer == "yes";
        if let Some(doubt) = self.asked.iter_mut().find(|doubt| doubt.key == key && !case.1.is_empty()) {
            doubt.count += 1;
            doubt.cases.extend((doubt.cases.len() < LISTED_CASES).then_some(Case {
                key: own_key,
                text: case.1,
                answer,
            }));
        }
        agrees
    }

    fn answer(&mut self, key: &str, choices: &[(String, Notice)]) -> Option<String> {
        let given = self.answers.get(key)?;
        let found = choices.iter().find(|(value, _)| value.eq_ignore_ascii_case(given));
        if found.is_none() {
            let notice = Notice::new(UNKNOWN_ANSWER).with("key", key).with("answer", given);
            self.errors.push(notice.with_list("choices", choices.iter().map(|(value, _)| value)));
        }
        found.map(|(value, _)| value.clone())
    }

    /// The assumptions, then a line for each question that is still open.
    pub fn told(&self, lang: Lang) -> Vec<Notice> {
        let open = self.asked.iter().filter(|doubt| !self.answers.contains_key(&doubt.key));
        let line = |doubt: &Doubt| {
            let examples: Vec<_> = doubt.cases.iter().take(EXAMPLES).map(|case| case.text.as_str()).collect();
            let more = if doubt.count > EXAMPLES { format!("; … ({})", doubt.count) } else { String::new() };
            let (open, close) = if lang == Lang::Ja { ("（", "）") } else { (" (", ")") };
            let cases = if examples.is_empty() { more } else { format!("{open}{}{more}{close}", examples.join("; ")) };
            let others: Vec<&str> = doubt.choices[1..].iter().map(|(value, _)| value.as_str()).collect();
            Notice::new(ANSWER_TAKEN)
                .with_phrase("question", doubt.question.clone())
                .with("cases", cases)
                .with_phrase("answer", doubt.choices[0].1.clone())
                .with("others", format!("--answer \"{}={}\"", doubt.key, others.join("|")))
                .at(doubt.question.place().clone())
        };
        self.assumptions.iter().cloned().chain(open.map(line)).collect()
    }
}
