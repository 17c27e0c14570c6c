//! Begins a new year from last year's work.

use std::collections::{BTreeSet, HashMap};

use crate::import::words::names::plain;
use crate::model::calendar::TermDates;
use crate::model::{Problem, Timetable};
use crate::wishes::withdraw_answer;

/// Keys of the problem's `extra` that hold for one year only.
const DATED: [&str; 2] = ["wallTitle", "wishDeadline"];

/// Rules, rooms, pins and the office's marks stay. The students go.
pub(crate) fn begin_next_year(problem: &mut Problem, timetable: Option<&Timetable>) {
    // A repair keeps rooms anyway, which is why no project is raised to version 3 for this alone.
    if let Some(timetable) = timetable.filter(|_| problem.version() > 2) {
        note_last_rooms(problem, timetable);
    }
    problem.students.clear();
    (0..problem.teachers.len()).for_each(|position| withdraw_answer(problem, position));
    if let Some(calendar) = &mut problem.calendar {
        (calendar.holidays, calendar.make_up_days) = Default::default();
        let alternating = calendar.terms.drain(..).filter(|dates| dates.weeks.is_some());
        calendar.terms = alternating.map(|dates| TermDates { start: None, end: None, ..dates }).collect();
        calendar.terms.dedup();
    }
    problem.version = problem.version();
    problem.about.extra.retain(|key, _| !DATED.contains(&key.as_str()));
    // Another id and name are what keep last year's answers and calendar entries from passing for this year's.
    problem.id = problem.given_id().map(|id| following(id).unwrap_or_else(|| format!("{id}+1")));
    let name = problem.about.name.take().unwrap_or_default();
    let is_japanese = problem.days.iter().chain([&name]).any(|text| text.contains(|c| c >= '\u{3040}'));
    let plain_name = if is_japanese { format!("{name}（翌年度）") } else { format!("{name} (next year)") };
    problem.about.name = Some(following(&name).unwrap_or_else(|| plain_name.trim().to_owned()));
}

/// A course that was in no room last year has none to prefer.
fn note_last_rooms(problem: &mut Problem, timetable: &Timetable) {
    let known: BTreeSet<&String> = problem.rooms.iter().map(|room| &room.id).collect();
    let mut rooms = HashMap::<&String, BTreeSet<&String>>::new();
    for placed in &timetable.placements {
        rooms.entry(&placed.course).or_default().extend(placed.room.iter().filter(|room| known.contains(room)));
    }
    for course in &mut problem.courses {
        course.last_rooms = rooms.get(&course.id).into_iter().flatten().map(|&room| room.clone()).collect();
    }
}

fn digit(c: char) -> Option<u32> {
    c.to_digit(10).or_else(|| ('０'..='９').contains(&c).then(|| c as u32 - '０' as u32))
}

/// Each run of digits, by its bytes, with its value.
fn numbers(text: &str) -> Vec<(std::ops::Range<usize>, u32)> {
    let mut numbers: Vec<(std::ops::Range<usize>, u32)> = Vec::new();
    for (at, c, value) in text.char_indices().filter_map(|(at, c)| Some((at, c, digit(c)?))) {
        match numbers.last_mut().filter(|(span, _)| span.end == at) {
            Some((span, number)) => {
                (span.end, *number) = (at + c.len_utf8(), number.saturating_mul(10).saturating_add(value))
            }
            None => numbers.push((at..at + c.len_utf8(), value)),
        }
    }
    numbers
}

/// What comes before a title's year, the year as written, and the rest: `2027/28`, `2027年度`, `令和9年度`.
pub(crate) fn split_year(title: &str) -> Option<[&str; 3]> {
    let numbers = numbers(title);
    numbers.iter().enumerate().find_map(|(nth, (span, year))| {
        let (before, after) = (&title[..span.start], &title[span.end..]);
        let era =
            ["令和", "R", "Ｒ"].into_iter().find(|era| before.ends_with(era) && *year < 100 && after.starts_with('年'));
        if era.is_none() && !(1990..2100).contains(year) {
            return None;
        }
        let second = numbers.get(nth + 1).filter(|(next, following)| {
            ["/", "-", "~"].contains(&plain(&title[span.end..next.start]).as_str())
                && following % 100 == (year + 1) % 100
        });
        let end = second.map_or(span.end, |(next, _)| next.end);
        let end = end + ["年度", "年"].into_iter().find(|word| title[end..].starts_with(word)).map_or(0, str::len);
        let start = span.start - era.map_or(0, str::len);
        Some([&title[..start], &title[start..end], &title[end..]])
    })
}

/// The title with each of its years one later, if it has any.
fn following(title: &str) -> Option<String> {
    let [before, year, after] = split_year(title)?;
    let mut next = year.to_owned();
    for (span, number) in numbers(year).into_iter().rev() {
        let written = &year[span.clone()];
        let digits = format!("{:0width$}", number + 1, width = written.chars().count());
        let wide = |c: char| char::from_u32(c as u32 - '0' as u32 + '０' as u32).filter(|_| !written.is_ascii());
        next.replace_range(span, &digits.chars().map(|c| wide(c).unwrap_or(c)).collect::<String>());
    }
    Some(format!("{before}{next}{}", following(after).as_deref().unwrap_or(after)))
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_titles_year_is_counted_on_as_it_is_written() {
        for (title, next) in [
            ("2027年度 工学部 1年", Some("2028年度 工学部 1年")),
            ("令和９年度（２０２７）", Some("令和１０年度（２０２８）")),
            ("Science 2027/28", Some("Science 2028/29")),
            ("science-2027-2028-v2", Some("science-2028-2029-v2")),
            ("Room 101, R2", None),
        ] {
            assert_eq!(super::following(title).as_deref(), next);
        }
    }
}
