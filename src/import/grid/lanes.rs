//! What the headings say of each row of a grid, or of each column.

use std::collections::HashSet;

use super::labels::{self, Day, Hour, Role, is_break, is_dash, is_half_day};
use super::page::{At, Page};
use crate::sort::Order;

/// A centred label has at most this many rows of its own above it.
const MOST_LEAD: usize = 3;

/// One row or column of a grid's cells.
#[derive(Clone, Default)]
pub(super) struct Lane {
    pub day: Option<Day>,
    pub hour: Option<Hour>,
    pub role: Option<Role>,
    /// Its other labels, each with what its heading says that it is.
    pub names: Vec<(Option<Role>, String)>,
}

impl Lane {
    /// Whether two neighbours hold parts of the same cell of the timetable.
    pub fn is_with(&self, other: &Self) -> bool {
        (self.day, self.hour, &self.names) == (other.day, other.hour, &other.names)
    }
}

/// One row or column of headings.
pub(super) struct Strip<'a> {
    heading: Option<Role>,
    /// For each lane its label, and whether that begins there.
    labels: Vec<(&'a str, bool)>,
}

impl<'a> Strip<'a> {
    pub fn new(page: &Page<'a>, heading: Option<Role>, cells: impl Iterator<Item = At>) -> Self {
        let mut before = None;
        let label = |at| {
            let is_date = page.cell(at).is_some_and(|cell| cell.is_date && cell.raw.contains(['-', '/']));
            let text = if is_date { "" } else { page.text(at) };
            (text, before.replace(page.origin(at)) != Some(page.origin(at)) && !text.is_empty())
        };
        Self { heading, labels: cells.map(label).collect() }
    }

    fn begun(&self) -> impl Iterator<Item = &'a str> {
        self.labels.iter().filter(|label| label.1 && !is_break(label.0) && !is_dash(label.0)).map(|label| label.0)
    }

    fn is_mostly(&self, test: impl Fn(&str) -> bool) -> bool {
        2 * self.begun().filter(|text| test(text)).count() > self.begun().count()
    }

    fn is_merged(&self) -> bool {
        self.labels.iter().any(|&(text, begins)| !begins && !text.is_empty())
    }
}

fn hour_of(text: &str) -> Option<Hour> {
    labels::hour(text).or_else(|| labels::hour_of_slot(text))
}

/// `needs_hours` is false where the other edge of the grid has them.
pub(super) fn lanes(strips: &[Strip], count: usize, needs_hours: bool) -> Vec<Lane> {
    let mut lanes = vec![Lane::default(); count];
    let is_timed = |strip: &Strip| strip.heading.is_none() && strip.is_mostly(|text| hour_of(text).is_some());
    // Periods count before times, and the longer run of them before years that are only numbered.
    let rank = |&(nth, strip): &(usize, &Strip)| {
        let periods: HashSet<_> = strip.begun().filter_map(hour_of).filter(|hour| !hour.is_clock()).collect();
        (strip.begun().any(|text| text.ends_with(['限', '時', '节', '目'])), periods.len(), std::cmp::Reverse(nth))
    };
    let key = strips.iter().enumerate().filter(|(_, strip)| needs_hours && is_timed(strip)).max_by_key(rank);
    let key = key.map(|(nth, _)| nth);
    if let Some(key) = key {
        let ends = strips[key + 1..].iter().find(|strip| strip.is_mostly(|text| labels::clock(text).is_some()));
        lanes.iter_mut().zip(hours(&strips[key], ends)).for_each(|(lane, hour)| lane.hour = hour);
    }
    for (nth, strip) in strips.iter().enumerate() {
        if strip.is_mostly(|text| labels::day(text).is_some()) {
            let labels = spread(strip, &lanes, false);
            let mut before = None;
            for (lane, label) in lanes.iter_mut().zip(labels) {
                // M T W T F S S
                let day = match (before, labels::day(label)) {
                    (Some(Day::Weekday(2 | 3)), Some(Day::Weekday(1))) if label.len() == 1 => Some(Day::Weekday(3)),
                    (_, day) => day,
                };
                (lane.day, before) = (lane.day.or(day), day);
            }
        } else if strip.is_mostly(|text| labels::role(text).is_some()) {
            for (lane, label) in lanes.iter_mut().zip(&strip.labels) {
                lane.role = labels::role(label.0).or(Some(Role::Note).filter(|_| !label.0.is_empty()));
            }
        } else if key != Some(nth) && !strip.is_mostly(says_nothing) {
            let is_inner = key.is_some_and(|key| key < nth);
            for (position, label) in spread(strip, &lanes, is_inner).into_iter().enumerate() {
                let name = label.split_whitespace().collect::<Vec<_>>().join(" ");
                lanes[position].names.extend((!name.is_empty() && !is_break(label)).then_some((strip.heading, name)));
            }
        }
    }
    lanes
}

fn says_nothing(text: &str) -> bool {
    let is_date = text.contains('/') && !text.contains(char::is_alphabetic);
    is_date || is_half_day(text) || labels::clock(text).is_some() || text.ends_with('日') && text.contains('月')
}

fn hours(strip: &Strip, ends: Option<&Strip>) -> Vec<Option<Hour>> {
    let has_periods = strip.begun().filter_map(hour_of).any(|hour| !hour.is_clock());
    // Where each hour begins. Any other label ends the one before.
    let (mut bands, mut follows_dash) = (Vec::<(usize, Option<Hour>)>::new(), false);
    for (nth, &(text, _)) in strip.labels.iter().enumerate().filter(|(_, label)| label.1) {
        match (hour_of(text), bands.last_mut()) {
            (Some(hour), _) if has_periods && hour.is_clock() => {}
            (Some(Hour::Clock(end, None)), Some((_, Some(Hour::Clock(_, open @ None))))) if follows_dash => {
                *open = Some(end)
            }
            (Some(Hour::Clock(start, None)), _) => {
                let end = ends.and_then(|ends| labels::clock(ends.labels[nth].0)).map(Hour::start);
                bands.push((nth, Some(Hour::Clock(start, end.filter(|&end| end > start)))));
            }
            (None, _) if is_dash(text) => {}
            (hour, _) => bands.push((nth, hour)),
        }
        follows_dash = is_dash(text);
    }
    // A time without an end lasts until the next, but no longer than most do.
    let step =
        |pair: &[(usize, Option<Hour>)]| pair[1].1?.start().checked_sub(pair[0].1?.start()).filter(|&step| step > 0);
    let mut steps: Vec<u32> = bands.windows(2).filter_map(step).collect();
    steps.order_by(Ord::cmp);
    let usual = steps.get(steps.len().saturating_sub(1) / 2).copied().unwrap_or(60);
    let lead = bands.first().map(|band| band.0).filter(|&lead| lead <= MOST_LEAD && !strip.is_merged()).unwrap_or(0);
    let mut hours = vec![None; strip.labels.len()];
    for (nth, &(first, hour)) in bands.iter().enumerate() {
        let length = bands.get(nth..nth + 2).and_then(step).map_or(usual, |step| step.min(usual));
        let end = bands.get(nth + 1).map_or(hours.len(), |next| next.0 - lead);
        hours[first - lead..end].fill(match hour {
            Some(Hour::Clock(start, None)) => Some(Hour::Clock(start, Some(start + length))),
            other => other,
        });
    }
    hours
}

/// Each lane's label. One that is not merged holds until the next, or for the whole run of periods that it stands in.
fn spread<'a>(strip: &Strip<'a>, lanes: &[Lane], is_inner: bool) -> Vec<&'a str> {
    let (mut latest, mut runs) = (None, Vec::new());
    for (nth, lane) in lanes.iter().enumerate() {
        if nth == 0 || lane.hour.is_some() && lane.hour < latest {
            runs.push(nth);
        }
        latest = lane.hour.or(latest);
    }
    let starts = strip.labels.iter().enumerate().filter(|(_, label)| label.1).map(|(nth, _)| nth);
    let run_of = |nth: usize| runs.partition_point(|&start| start <= nth) - 1;
    if !is_inner && latest.is_some() && starts.map(run_of).eq(0..runs.len()) {
        let names: Vec<&str> = strip.labels.iter().filter(|label| label.1).map(|label| label.0).collect();
        return (0..lanes.len()).map(|nth| names[run_of(nth)]).collect();
    }
    let lead = strip.labels.iter().position(|label| label.1).filter(|&lead| lead <= MOST_LEAD);
    let lead = lead.filter(|_| !is_inner && !strip.is_merged()).unwrap_or(0);
    let mut held = "";
    let label = |nth: usize| {
        let own = strip.labels.get(nth + lead).map_or("", |label| label.0);
        let is_new_hour = is_inner && nth > 0 && lanes[nth].hour != lanes[nth - 1].hour;
        held = if own.is_empty() && !is_new_hour { held } else { own };
        held
    };
    (0..lanes.len()).map(label).collect()
}
