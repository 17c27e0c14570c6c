//! An instance file's outline: a header of `Key: value` lines, then titled sections whose lengths the header gives.

use crate::formats::lines::{Line, at_line, count, lines, within};
use crate::formats::messages::{MISSING_HEADER, REPEATED_PART, SECTION_LENGTH, SECTION_LINES, STRAY_LINE};
use crate::formats::refuse_if_any;
use crate::model::limits;
use crate::notice::{Errors, Message, Notice};

/// Each section's title, and the header keys that may give its length.
const SECTIONS: [(&str, &[&str]); 5] = [
    ("COURSES", &["Courses"]),
    ("ROOMS", &["Rooms"]),
    ("CURRICULA", &["Curricula"]),
    ("UNAVAILABILITY_CONSTRAINTS", &["Constraints", "UnavailabilityConstraints"]),
    ("ROOM_CONSTRAINTS", &["RoomConstraints"]),
];
const OTHER_KEYS: [&str; 4] = ["Name", "Days", "Periods_per_day", "Min_Max_Daily_Lectures"];

#[derive(Default)]
pub(super) struct Outline<'a> {
    /// Each key with its value's line.
    header: Vec<(&'static str, Line<'a>)>,
    sections: Vec<(&'static str, Vec<Line<'a>>)>,
}

/// A header line's key and value.
pub(super) fn header_entry(line: Line<'_>) -> Option<(&'static str, Line<'_>)> {
    let (key, value) = line.text.split_once(':')?;
    let mut known = SECTIONS.iter().flat_map(|(_, keys)| *keys).chain(&OTHER_KEYS);
    let key = known.find(|known| known.eq_ignore_ascii_case(key.trim()))?;
    Some((key, Line { text: value.trim(), ..line }))
}

fn section_title(line: Line) -> Option<&'static str> {
    let word = line.text.strip_suffix(':').unwrap_or(line.text).trim();
    SECTIONS.iter().map(|&(title, _)| title).find(|title| title.eq_ignore_ascii_case(word))
}

impl<'a> Outline<'a> {
    pub fn read(text: &'a str) -> Result<Self, Errors> {
        let mut outline = Self::default();
        let mut ended = false;
        for line in lines(text) {
            if line.text.trim_end_matches('.').eq_ignore_ascii_case("END") {
                ended = true;
            } else {
                let added = if ended { Err(Notice::new(STRAY_LINE)) } else { outline.add(line) };
                added.map_err(|notice| at_line(notice, line.number))?;
            }
        }
        refuse_if_any(outline.wrong_lengths()).map(|()| outline)
    }

    fn add(&mut self, line: Line<'a>) -> Result<(), Notice> {
        let repeated = |name| Err(Notice::new(REPEATED_PART).with("name", name));
        if let Some(title) = section_title(line) {
            if self.sections.iter().any(|&(other, _)| other == title) {
                return repeated(title);
            }
            self.sections.push((title, Vec::new()));
        } else if let Some((_, rows)) = self.sections.last_mut() {
            within(limits::COUNT as usize, SECTION_LINES, rows.len() + 1)?;
            rows.push(line);
        } else {
            let (key, value) = header_entry(line).ok_or_else(|| Notice::new(STRAY_LINE))?;
            if self.value(key).is_some() {
                return repeated(key);
            }
            self.header.push((key, value));
        }
        Ok(())
    }

    /// The lengths are what shows that a file was cut short.
    fn wrong_lengths(&self) -> Vec<Notice> {
        let stated = SECTIONS.iter().flat_map(|&(title, keys)| keys.iter().map(move |key| (title, self.value(key))));
        let wrong = stated.filter_map(|(title, value)| {
            let (value, rows) = (value?, self.rows(title).len());
            let notice = match count(value.text) {
                Ok(stated) if stated as usize == rows => return None,
                Ok(stated) => {
                    Notice::new(SECTION_LENGTH).with("title", title).with("stated", stated).with("rows", rows)
                }
                Err(notice) => notice,
            };
            Some(at_line(notice, value.number))
        });
        wrong.collect()
    }

    pub fn value(&self, key: &str) -> Option<Line<'a>> {
        self.header.iter().find(|&&(other, _)| other == key).map(|&(_, value)| value)
    }

    /// A number that the header must have.
    pub fn size(&self, key: &str, limit: usize, what: &'static Message) -> Result<u32, Notice> {
        let value = self.value(key).ok_or_else(|| Notice::new(MISSING_HEADER).with("key", key))?;
        let size = count(value.text).and_then(|size| within(limit, what, size as usize).map(|()| size));
        size.map_err(|notice| at_line(notice, value.number))
    }

    pub fn rows(&self, title: &str) -> impl ExactSizeIterator<Item = Line<'a>> {
        let section = self.sections.iter().find(|&&(other, _)| other == title);
        section.map_or(&[][..], |(_, rows)| rows).iter().copied()
    }
}
