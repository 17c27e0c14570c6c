//! Wish sheets where classes go by the clock. People name times of day, not the problem's starts, so a sheet is read on
//! a week of five-minute ticks, and its marks are carried over to the periods at the end.

use crate::import::words::clock::{Clock, digits, leading_clock, settled};
use crate::import::words::names::plain;
use crate::model::calendar::Time;
use crate::model::{Problem, Slot};
use crate::sort::Order;
use crate::wishes::answer::{Answer, Marked};
use crate::wishes::patterns::Patterns;
use crate::wishes::slots::Slots;

/// In minutes.
const TICK: u32 = 5;
const DAY: u32 = 24 * 60;
const HOUR: u32 = 60;

/// The problem's days and terms, with a period for each tick and a break at noon.
pub(super) fn ticked_week(problem: &Problem) -> Problem {
    let ticks = (0..DAY / TICK).map(|tick| tick.to_string()).collect();
    let (terms, breaks_after) = (problem.terms.clone(), vec![DAY / TICK / 2 - 1]);
    Problem { terms, breaks_after, ..Problem::new(problem.days.clone(), ticks) }
}

/// How long a heading's lone time lasts: until the nearest other, or an hour.
pub(super) fn step<'a>(headings: impl Iterator<Item = &'a str>) -> u32 {
    let mut starts = Vec::new();
    for heading in headings {
        replace_times(heading, |start, _| {
            starts.push(start);
            String::new()
        });
    }
    starts.order_by(Ord::cmp);
    starts.windows(2).map(|pair| pair[1] - pair[0]).filter(|&gap| gap > 0).min().unwrap_or(HOUR)
}

/// The text with each time or range of times written as a range of ticks.
pub(super) fn in_ticks(text: &str, step: Option<u32>) -> String {
    replace_times(text, |start, end| {
        let end = end.unwrap_or((start + step.unwrap_or(HOUR)).min(DAY));
        format!(" {}-{} ", start / TICK, end.div_ceil(TICK).saturating_sub(1))
    })
}

/// The minute that a text names, if it is nothing but a time or a range of times.
pub(super) fn start_of(text: &str) -> Option<u32> {
    times(plain(text).trim()).filter(|(_, rest)| rest.is_empty()).map(|((start, _), _)| start)
}

fn replace_times(text: &str, mut written: impl FnMut(u32, Option<u32>) -> String) -> String {
    let (text, mut replaced) = (plain(text), String::new());
    let mut rest = text.as_str();
    while let Some(next) = rest.chars().next() {
        // The 1 of Q1 or of 第1学期 is no hour.
        let is_inside = replaced.ends_with(|last: char| last.is_ascii_digit() || "q第".contains(last));
        match times(rest).filter(|_| !is_inside) {
            Some(((start, end), after)) => (replaced, rest) = (replaced + &written(start, end), after),
            None => (replaced, rest) = (replaced + &rest[..next.len_utf8()], &rest[next.len_utf8()..]),
        }
    }
    replaced
}

/// The start and the end that a text begins with, and the rest.
fn times(text: &str) -> Option<((u32, Option<u32>), &str)> {
    let (start, rest) = time(text)?;
    let dashes = ["-", "~", "ー", "から", "to "];
    let end = dashes.iter().find_map(|dash| time(rest.trim_start().strip_prefix(dash)?.trim_start()));
    Some((settled(start, end.map(|(end, _)| end)), end.map_or(rest, |(_, rest)| rest.trim_start_matches("まで"))))
}

fn time(text: &str) -> Option<(Clock, &str)> {
    let is_hour = |&(hour, rest): &(u32, &str)| hour <= 24 && !rest.starts_with(['限', 'q', '学']);
    leading_clock(text, true).or_else(|| digits(text).filter(is_hour).map(|(hour, rest)| (Clock::of_hour(hour), rest)))
}

/// Carries an answer over from ticks to periods. A wish is for the periods that begin then. A × or a △ is for those
/// from which the teacher's longest class would reach that time, before the next period begins.
pub(super) fn to_periods(problem: &Problem, teacher: usize, answer: &mut Answer) {
    let theirs = problem.courses.iter().filter(|course| course.teachers.contains(&problem.teachers[teacher].id));
    let patterns = Patterns::new(problem);
    let offered = theirs.clone().flat_map(|course| patterns.of(course)).filter_map(|pattern| pattern.minutes);
    let parts = theirs.flat_map(|course| (0..course.parts.len()).map(Some).chain([None]).map(|part| course.only(part)));
    let longest = parts.map(|part| part.minutes.unwrap_or(HOUR * part.duration())).chain(offered).max().unwrap_or(HOUR);
    let starts: Vec<u32> =
        problem.periods.iter().filter_map(|label| Some(Time::parse(label)?.minutes().into())).collect();
    let carried = |ticks: &Slots, reach: u32| {
        let slots = ticks.listed(problem).into_iter().filter_map(|slot| {
            let period = starts.partition_point(|&start| start / TICK <= slot.period).checked_sub(1)?;
            (slot.period * TICK < starts[period] + reach).then_some(Slot { period: period as u32, ..slot })
        });
        Slots::of(problem, &slots.collect::<Vec<_>>())
    };
    for (marks, reach) in [(&mut answer.wishes, 1), (&mut answer.avoid, longest), (&mut answer.cannot, longest)] {
        *marks = Marked { asked: carried(&marks.asked, reach), given: carried(&marks.given, reach) };
    }
}
