//! A problem's values as cells that read back the same.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::lookup::Lookup;
use super::values::{self, PART, PATTERN, split_part, split_pattern};
use crate::formats::spreadsheet::Cell;
use crate::import::lists::{Directory, List};
use crate::import::table::DITTO;
use crate::import::words::WeekWords;
use crate::import::words::lists::{Item, Style, items};
use crate::import::words::literal::{is_safe_bare, quoted};
use crate::import::words::names::{fold, is_nobody, is_one_of};
use crate::import::words::values::{is_everyone, is_no_room};
use crate::model::calendar::Time;
use crate::model::{Pin, Problem, Slot};

#[derive(Clone, Default)]
pub(crate) enum Value {
    #[default]
    Blank,
    Text(String),
    Number(f64),
}

impl Value {
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Blank)
    }
}

pub(super) fn text(text: &str) -> Value {
    Value::Text(if is_safe_bare(text) && !is_one_of(text, DITTO) { text.to_owned() } else { quoted(text) })
}

pub(super) fn optional_text(value: Option<&String>) -> Value {
    value.map(|value| text(value)).unwrap_or_default()
}

/// A spreadsheet keeps 15 digits of a number, so a longer one stays text.
pub(super) fn number(value: Option<impl Into<f64>>) -> Value {
    match value.map(Into::into) {
        Some(value) if Cell::number(value).raw.parse() == Ok(value) => Value::Number(value),
        Some(value) => Value::Text(format!("{value:?}")),
        None => Value::Blank,
    }
}

pub(super) fn json(value: Option<&impl serde::Serialize>) -> Value {
    optional_text(value.and_then(|value| serde_json::to_string(value).ok()).as_ref())
}

fn joined(parts: impl Iterator<Item = String>, separator: &str) -> Value {
    Some(parts.collect::<Vec<_>>().join(separator)).filter(|text| !text.is_empty()).map(Value::Text).unwrap_or_default()
}

/// One of several names in a cell.
fn item(name: &str) -> String {
    let stays_whole = |style| items(name, style, true, &|_| false) == [Item::new(name)];
    let has_meaning = is_nobody(name) || is_no_room(name) || is_everyone(name) || is_one_of(name, DITTO);
    let brackets = |marks: [char; 4]| name.matches(marks).count();
    let is_open = brackets(['(', '（', '[', '【']) > 0 && !name.ends_with([')', '）', ']', '】'])
        || brackets(['(', '（', '[', '【']) > 1;
    let is_plain = is_safe_bare(name) && !name.contains(['"', ',']) && !has_meaning && !is_open;
    if is_plain && stays_whole(Style::People) && stays_whole(Style::Things) { name.to_owned() } else { quoted(name) }
}

pub(crate) fn terms(terms: &[String]) -> Value {
    joined(terms.iter().map(|term| item(term)), "; ")
}

pub(super) fn starts(starts: &[Time]) -> Value {
    joined(starts.iter().map(Time::to_string), "; ")
}

/// A name that a mark and a number or a time follow.
fn before_mark(name: String) -> String {
    if !name.starts_with('"') && name.contains(values::MARKS) { quoted(&name) } else { name }
}

/// `Hall = 5; Lab = 2`.
fn costs(costs: &BTreeMap<String, f64>, name: impl Fn(&str) -> String) -> Value {
    joined(costs.iter().map(|(id, points)| format!("{} = {points}", before_mark(name(id)))), "; ")
}

/// How a cell names each id: by its name, where that finds nothing else.
fn cell_names(directory: &Directory) -> HashMap<String, String> {
    let name = |(nth, (id, shown)): (usize, (&String, &String))| {
        let is_usable = directory.find(shown) == [nth] && !shown.trim().is_empty();
        (id.clone(), item(if is_usable { shown } else { id }))
    };
    directory.ids.iter().zip(&directory.shown).enumerate().map(name).collect()
}

/// Words the values that depend on the rest of the problem.
pub(crate) struct Wording<'a> {
    problem: &'a Problem,
    words: WeekWords,
    /// For each list, how a cell names each id.
    names: [HashMap<String, String>; 4],
    patterns: HashMap<String, String>,
    /// The folded features that have more than one spelling.
    twins: HashSet<String>,
}

impl<'a> Wording<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let names = List::ALL.map(|list| cell_names(&Directory::of(list, problem)));
        let features = problem
            .rooms
            .iter()
            .map(|room| &room.features)
            .chain(problem.courses.iter().map(|course| &course.features))
            .chain(problem.courses.iter().flat_map(|course| &course.parts).map(|part| &part.features));
        let mut seen = HashSet::new();
        let spellings: HashSet<&String> = features.flatten().collect();
        let twins =
            spellings.into_iter().map(|feature| fold(feature)).filter(|folded| !seen.insert(folded.clone())).collect();
        let patterns = cell_names(&Lookup::of_patterns(problem).directory);
        Self { problem, words: WeekWords::new(problem), names, patterns, twins }
    }

    pub fn names(&self, list: List, ids: &[String]) -> Value {
        joined(ids.iter().map(|id| self.name(list, id)), "; ")
    }

    fn name(&self, list: List, id: &str) -> String {
        self.names[list as usize].get(id).cloned().unwrap_or_else(|| quoted(id))
    }

    /// A course that is alone in its cell.
    pub(super) fn course(&self, id: &str) -> Value {
        Value::Text(self.name(List::Courses, id))
    }

    pub fn patterns(&self, ids: &[String]) -> Value {
        joined(ids.iter().map(|id| self.pattern(id)), "; ")
    }

    fn pattern(&self, id: &str) -> String {
        self.patterns.get(id).cloned().unwrap_or_else(|| quoted(id))
    }

    pub fn pattern_costs(&self, points: &BTreeMap<String, f64>) -> Value {
        costs(points, |id| self.pattern(id))
    }

    pub fn room_costs(&self, points: &BTreeMap<String, f64>) -> Value {
        costs(points, |id| self.name(List::Rooms, id))
    }

    /// What a student asks for, by the codes that a registration system uses.
    pub fn requests(&self, names: &[String]) -> Value {
        joined(names.iter().map(|name| item(name)), "; ")
    }

    pub fn days(&self, days: &[u32]) -> Value {
        match joined(days.iter().map(|&day| self.problem.days[day as usize].clone()), ", ") {
            Value::Text(text)
                if is_safe_bare(&text) && values::days(&self.words, &Cell::new(&text)).as_deref() == Ok(days) =>
            {
                Value::Text(text)
            }
            _ => joined(days.iter().map(|day| format!("day#{}", day + 1)), ", "),
        }
    }

    pub fn features(&self, features: &[String]) -> Value {
        joined(
            features.iter().map(|name| if self.twins.contains(&fold(name)) { quoted(name) } else { item(name) }),
            "; ",
        )
    }

    /// By the week's labels, or by position where they would be read as something else.
    pub fn slots(&self, slots: &[Slot]) -> Value {
        let runs =
            || slots.chunk_by(|one, next| (one.day, one.period + 1, &one.term) == (next.day, next.period, &next.term));
        match joined(runs().map(|run| self.run(run, false)), ", ") {
            Value::Text(text)
                if !is_safe_bare(&text) || self.words.slots(&Cell::new(&text)).as_deref() != Ok(slots) =>
            {
                // A period may be labelled with a dash, so positions make no ranges.
                joined(slots.chunks(1).map(|slot| self.run(slot, true)), ", ")
            }
            value => value,
        }
    }

    fn run(&self, run: &[Slot], by_position: bool) -> String {
        let (Problem { days, periods, terms, .. }, first) = (self.problem, &run[0]);
        let period = |slot: &Slot| {
            if by_position { format!("#{}", slot.period + 1) } else { periods[slot.period as usize].clone() }
        };
        let mut text = match &days[first.day as usize] {
            _ if by_position => format!("day#{}", first.day + 1),
            day if day.parse::<u32>().is_ok() => format!("Day {day}"),
            day => day.clone(),
        };
        // A whole day is written out too, so that it stays as it is if a period is added.
        text += if text.ends_with(|c: char| c.is_ascii()) { " " } else { "" };
        text += &period(first);
        if let [_, .., last] = run {
            // By the clock, a range ends at the time at which its last period does.
            text += &format!("-{}", self.words.end_of(last.period).map_or_else(|| period(last), |end| end.to_string()));
        }
        match &first.term {
            Some(term) if by_position => {
                format!("{text} (term#{})", terms.iter().position(|own| own == term).unwrap_or(0) + 1)
            }
            Some(term) => format!("{text} ({term})"),
            None => text,
        }
    }

    pub fn period(&self, period: u32) -> Value {
        let label = &self.problem.periods[period as usize];
        let is_clear = is_safe_bare(label) && self.words.periods(&Cell::new(label)) == Ok(vec![period]);
        Value::Text(if is_clear { label.clone() } else { format!("#{}", period + 1) })
    }

    pub fn pins(&self, pins: &[Pin]) -> Value {
        let worded = |pin: &Pin| {
            let slot = [Slot { day: pin.day, period: pin.period, term: None }];
            let time = match self.slots(&slot) {
                Value::Text(text)
                    if !text.contains(|c| "@＠;；|｜\n\"([（【".contains(c))
                        && split_part(&text).0.is_none()
                        && split_pattern(&text, self.problem).0.is_none() =>
                {
                    text
                }
                _ => self.run(&slot, true),
            };
            let time = pin.part.map_or(time.clone(), |part| format!("{PART} {}: {time}", part + 1));
            let pattern = pin.pattern.as_ref().map(|id| before_mark(self.pattern(id)));
            let time = pattern.map_or(time.clone(), |name| format!("{PATTERN} {name}: {time}"));
            pin.room.as_ref().map_or(time.clone(), |room| format!("{time} @ {}", self.name(List::Rooms, room)))
        };
        joined(pins.iter().map(worded), "; ")
    }
}
