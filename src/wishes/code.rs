//! Reads the answer code that form/code.js writes: JSON and its CRC-32, in base64url.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::Deserialize;

use super::VERSION;
use super::mail::{Found, find_codes};
use super::messages::{DAMAGED, DAMAGED_COPY, DAMAGED_NAMELESS, NEWER_ANSWER};
use crate::model::limits;
use crate::notice::{Notice, Place};

/// A JSON list, in this order. A slot is a number, day × periods + period, in the week that the form showed.
#[derive(Deserialize)]
pub(super) struct Payload {
    pub name: String,
    /// Empty where it is the same as the name.
    pub teacher: String,
    pub problem: String,
    pub milliseconds: i64,
    pub offset_minutes: i32,
    pub days: Vec<String>,
    pub periods: Vec<String>,
    /// Empty where one week holds for the whole year.
    pub terms: Vec<String>,
    /// For each term, the slots marked × and those marked △.
    pub weeks: Vec<(Vec<usize>, Vec<usize>)>,
    pub courses: Vec<(String, Vec<usize>)>,
    pub remark: String,
}

/// An answer as the form wrote it.
pub(super) struct Code {
    pub place: Place,
    pub checksum: u32,
    pub payload: Payload,
}

/// What the codes in some texts came to.
#[derive(Default)]
pub(super) struct Codes {
    pub whole: Vec<Code>,
    pub refused: Vec<Notice>,
    pub warnings: Vec<Notice>,
}

impl Codes {
    /// Reads every code in a file, and tells whether there was any.
    pub fn read(&mut self, file: &str, text: &str) -> bool {
        let place = |found: &Found| Place { file: Some(file.to_owned()), line: Some(found.line), ..Place::default() };
        let found = find_codes(text);
        let (first, mut broken) = (self.whole.len(), Vec::new());
        for found in &found {
            match whole(found) {
                Some((checksum, payload)) => self.whole.push(Code { place: place(found), checksum, payload }),
                None => broken.push(found),
            }
        }
        for found in broken.into_iter().take(limits::NOTICES) {
            let start = opening(&found.body);
            // A reply often quotes the top of a code that stands whole elsewhere in the mail.
            let is_copy = |code: &Code| start.1 == Some(code.payload.milliseconds);
            let (list, notice) = match &start.0 {
                _ if found.version > VERSION => (&mut self.refused, Notice::new(NEWER_ANSWER)),
                Some(name) if self.whole[first..].iter().any(is_copy) => {
                    (&mut self.warnings, Notice::new(DAMAGED_COPY).with("teacher", name))
                }
                Some(name) => (&mut self.refused, Notice::new(DAMAGED).with("teacher", name)),
                None => (&mut self.refused, Notice::new(DAMAGED_NAMELESS)),
            };
            list.push(notice.at(place(found)));
        }
        !found.is_empty()
    }
}

fn whole(found: &Found) -> Option<(u32, Payload)> {
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(&found.body).ok().filter(|_| found.version == VERSION)?;
    let (json, checksum) = bytes.split_last_chunk()?;
    let checksum = Some(u32::from_be_bytes(*checksum)).filter(|&checksum| checksum == crc32fast::hash(json))?;
    let payload: Payload = serde_json::from_slice(json).ok()?;
    is_sound(&payload).then_some((checksum, payload))
}

fn is_sound(Payload { days, periods, terms, weeks, courses, .. }: &Payload) -> bool {
    let marks = weeks.iter().flat_map(|(cannot, avoid)| [cannot, avoid]).chain(courses.iter().map(|(_, slots)| slots));
    let slots = days.len().saturating_mul(periods.len());
    (1..=limits::SLOTS).contains(&slots)
        && terms.len() <= limits::TERMS
        && weeks.len() == terms.len().max(1)
        && marks.flatten().max().is_none_or(|&last| last < slots)
}

/// The name and the time, as far as the start of a broken code still gives them.
fn opening(body: &str) -> (Option<String>, Option<i64>) {
    let bytes = BASE64_URL_SAFE_NO_PAD.decode(&body[..body.len() / 4 * 4]).unwrap_or_default();
    let mut rest = bytes.as_slice();
    // Each value follows one byte, a bracket or a comma.
    let mut values = std::iter::from_fn(|| {
        let mut stream = serde_json::Deserializer::from_slice(rest.get(1..)?).into_iter::<serde_json::Value>();
        let value = stream.next()?.ok()?;
        rest = &rest[1 + stream.byte_offset()..];
        Some(value)
    });
    let name = values.next().and_then(|name| Some(name.as_str()?.to_owned()));
    (name, values.nth(2).and_then(|time| time.as_i64()))
}
