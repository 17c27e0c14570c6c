//! Gives a class a choice of times: the patterns that its list uses, or the terms between which its row leaves it free.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;

use super::Builder;
use super::listings::Listing;
use crate::import::messages::{IN_EVERY_TERM, PATTERNS};
use crate::import::table::Field;
use crate::join::free_id;
use crate::model::calendar::Time;
use crate::model::{Course, Pattern, Placement, RuleKind, bits};
use crate::notice::{Notice, Place};
use crate::sort::Order;

/// More choices take time and memory, and are too far from a class's own time to be taken.
const MOST_CHOICES: usize = 30;
/// A class with fewer may also start when any other does, or it could hardly move.
const FEWEST_CHOICES: usize = 8;
/// Days and a length are offered to other classes if at least one class in so many has them.
const COMMON: usize = 50;
/// Weekly minutes are about equal within this many hundredths.
const TOLERANCE: u32 = 15;
/// A choice of terms is offered on every set of days, which a longer week has too many of.
const LONGEST_WEEK: usize = 7;

/// A course whose row lets it run in any one of several sets of terms.
pub(super) struct TermChoice {
    pub course: usize,
    pub terms: Vec<Vec<String>>,
    pub place: Place,
}

/// Days, a bit each, and the minutes on each of them.
type Shape = (u32, u32);

/// How many classes have each shape at each start.
struct Usage {
    counts: BTreeMap<Shape, BTreeMap<u32, usize>>,
    classes: usize,
}

impl Usage {
    /// The class's own time, then the nearest starts of its own shape, and the most used of the others.
    fn choices(&self, own: Shape, start: u32, all_starts: &[u32]) -> Vec<(Shape, u32)> {
        let weekly = |(days, minutes): Shape| days.count_ones() * minutes;
        let is_offered = |&(&shape, starts): &(&Shape, &BTreeMap<u32, usize>)| {
            shape != own
                && COMMON * starts.values().sum::<usize>() >= self.classes
                && 100 * weekly(shape).abs_diff(weekly(own)) <= TOLERANCE * weekly(own)
        };
        let others = self.counts.iter().filter(is_offered);
        let mut others: Vec<_> =
            others.flat_map(|(&shape, starts)| starts.iter().map(move |(&at, &count)| (count, shape, at))).collect();
        others.order_by_key(|&(count, ..)| Reverse(count));
        let nearest = |mut starts: Vec<u32>| {
            starts.order_by_key(|at| at.abs_diff(start));
            starts.into_iter().map(|at| (own, at))
        };
        let room = MOST_CHOICES - others.len().min(MOST_CHOICES / 2);
        let alike = nearest(self.counts[&own].keys().copied().collect()).take(room);
        let mut choices: Vec<_> =
            alike.chain(others.into_iter().map(|(_, shape, at)| (shape, at))).take(MOST_CHOICES).collect();
        let unused =
            all_starts.iter().copied().filter(|at| !self.counts[&own].contains_key(at) && at + own.1 <= 24 * 60);
        choices.extend(nearest(unused.collect()).take(FEWEST_CHOICES.saturating_sub(choices.len())));
        choices
    }
}

/// The days of placements that are alike in all else, and one on each.
fn days_of(placements: &[&Placement]) -> Option<u32> {
    let days = placements.iter().try_fold(0_u32, |days, placed| Some(days | 1_u32.checked_shl(placed.day)?))?;
    let is_like_first =
        |placed: &&Placement| Placement { day: placements[0].day, ..(*placed).clone() } == *placements[0];
    (days.count_ones() as usize == placements.len() && placements.iter().all(is_like_first)).then_some(days)
}

impl Builder<'_> {
    /// A row that states a course's times, or its terms where its patterns did, takes the place of those patterns.
    pub(super) fn note_term_choice(&mut self, listing: &Listing, position: usize, course: &mut Course) {
        let record = listing.records[0];
        let own = || self.problem.patterns.iter().filter(|pattern| course.patterns.contains(&pattern.id));
        let are_restated = !course.patterns.is_empty()
            && (!listing.meetings.is_empty()
                || course.meetings() > 1
                || !course.parts.is_empty()
                || record.table.has(Field::Terms)
                    && own().all(|pattern| !pattern.terms.is_empty() && pattern.start.is_none()));
        if are_restated {
            course.patterns.clear();
            course.pattern_costs.clear();
            course.pins.iter_mut().for_each(|pin| pin.pattern = None);
        }
        let terms = if record.term_choices().is_empty() { Vec::new() } else { self.chosen_terms(record) };
        if terms.len() > 1 {
            self.term_choices.push(TermChoice { course: position, terms, place: record.place_of(Field::Terms) });
        }
    }

    /// `spread` has the rules that were made to keep a course's meetings on different days, as a pattern does itself.
    pub(super) fn offer_patterns(&mut self, spread: Range<usize>, keeps_days: bool) {
        let rules = self.problem.rules.iter().enumerate();
        let stated = rules.filter(|(nth, rule)| !spread.contains(nth) && rule.kind != RuleKind::MayOverlap);
        let ruled: HashSet<&String> = stated.flat_map(|(_, rule)| &rule.courses).collect();
        let mut placed: HashMap<&String, Vec<&Placement>> = HashMap::new();
        self.placements.iter().for_each(|placement| placed.entry(&placement.course).or_default().push(placement));
        // Pins and rules speak of single meetings, which a class with patterns no longer has.
        let can_be_one = |course: &Course| {
            let is_free = course.meetings() == 1 || course.pins.is_empty() && !ruled.contains(&course.id);
            let fits = |own: &Vec<&Placement>| own.len() == course.meetings() as usize && days_of(own).is_some();
            is_free && course.parts.is_empty() && placed.get(&course.id).is_none_or(fits)
        };
        let are_single: Vec<bool> = self.problem.courses.iter().map(can_be_one).collect();
        let time = |(nth, course): (usize, &Course)| {
            let own = placed
                .get(&course.id)
                .filter(|own| own.len() > 1 && are_single[nth] && self.were_run.contains(&nth))?;
            let [start, end] =
                [&own[0].start, &own[0].end].map(|time| Some(u32::from(Time::parse(time.as_deref()?)?.minutes())));
            Some((nth, (days_of(own)?, end?.checked_sub(start?)?), start?))
        };
        let run: Vec<_> = self.problem.courses.iter().enumerate().filter(|_| keeps_days).filter_map(time).collect();
        let mut ids = PatternIds::of(&self.problem.patterns);
        for choice in std::mem::take(&mut self.term_choices) {
            self.offer_terms(&choice, are_single[choice.course], &mut ids);
        }
        self.offer_usual_times(&run, &mut ids);
        let courses = self.problem.courses.iter().filter(|course| !course.patterns.is_empty());
        let patterned: HashSet<&String> = courses.map(|course| &course.id).collect();
        self.problem.rules.extract_if(spread, |rule| patterned.contains(&rule.courses[0])).for_each(drop);
    }

    fn offer_terms(&mut self, TermChoice { course, terms, place }: &TermChoice, is_single: bool, ids: &mut PatternIds) {
        let (meetings, days) = (self.problem.courses[*course].meetings(), self.problem.days.len());
        if meetings == 0 {
            return;
        }
        if !is_single || meetings > 1 && (days > LONGEST_WEEK || meetings as usize > days) {
            let name = &self.directories[super::List::Courses as usize].shown[*course];
            return self.found.warn(Notice::new(IN_EVERY_TERM).with("name", name).at(place.clone()));
        }
        let day_sets: Vec<u32> = if meetings == 1 {
            vec![0]
        } else {
            (0..1 << days).filter(|set: &u32| set.count_ones() == meetings).collect()
        };
        let pairs = terms.iter().flat_map(|terms| day_sets.iter().map(move |&days| (days, terms)));
        let patterns = pairs.map(|(days, terms)| self.pattern_id(ids, days, None, terms)).collect();
        let course = &mut self.problem.courses[*course];
        (course.patterns, course.meetings) = (super::without_repeats(patterns), None);
    }

    /// `run` has the classes that met at one time on several days, each with its shape and its start.
    fn offer_usual_times(&mut self, run: &[(usize, Shape, u32)], ids: &mut PatternIds) {
        if run.is_empty() || !self.doubts.agrees("patterns", PATTERNS, ("", String::new()), Place::default()) {
            return;
        }
        let mut usage = Usage { counts: BTreeMap::new(), classes: run.len() };
        run.iter()
            .for_each(|&(_, shape, start)| *usage.counts.entry(shape).or_default().entry(start).or_default() += 1);
        let (mut offers, mut taken) = (HashMap::new(), HashMap::new());
        for &(course, shape, start) in run {
            if !self.problem.courses[course].patterns.is_empty() {
                continue;
            }
            let patterns: &mut Vec<String> = offers.entry((shape, start)).or_insert_with(|| {
                let choices = usage.choices(shape, start, &self.starts).into_iter();
                choices
                    .map(|((days, minutes), start)| self.pattern_id(ids, days, Some((start, minutes)), &[]))
                    .collect()
            });
            let course = &mut self.problem.courses[course];
            (course.patterns, course.meetings, course.starts) = (patterns.clone(), None, Vec::new());
            taken.insert(course.id.clone(), patterns[0].clone());
        }
        self.placements.iter_mut().for_each(|placed| placed.pattern = taken.get(&placed.course).cloned());
    }

    /// The pattern with these days, this start and length, and these terms, which is added if the problem lacks it.
    fn pattern_id(&mut self, ids: &mut PatternIds, days: u32, time: Option<(u32, u32)>, terms: &[String]) -> String {
        let clock = |minutes: u32| Time::from_minutes(minutes as u16);
        let pattern = Pattern {
            days: bits(days.into()).map(|day| day as u32).collect(),
            start: time.map(|(start, _)| clock(start)),
            minutes: time.map(|(_, minutes)| minutes),
            terms: terms.to_vec(),
            ..Pattern::default()
        };
        let id = ids.by_content.entry(content(&pattern)).or_insert_with(|| {
            let labels: Vec<&str> = pattern.days.iter().map(|&day| self.problem.days[day as usize].as_str()).collect();
            let days = labels.join(if labels.concat().is_ascii() { " " } else { "" });
            let hours = time.map(|(start, minutes)| format!("{}-{}", clock(start), clock(start + minutes)));
            let name = format!("{} {days} {}", terms.join("+"), hours.unwrap_or_default());
            let id = free_id(Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or("*"), &mut ids.taken);
            self.problem.patterns.push(Pattern { id: id.clone(), ..pattern });
            id
        });
        id.clone()
    }
}

type Content = (Vec<u32>, [Option<u32>; 4], Vec<String>);

fn content(pattern: &Pattern) -> Content {
    let start = pattern.start.map(|start| start.minutes().into());
    (pattern.days.clone(), [start, pattern.minutes, pattern.period, pattern.duration], pattern.terms.clone())
}

struct PatternIds {
    by_content: HashMap<Content, String>,
    taken: HashSet<String>,
}

impl PatternIds {
    fn of(patterns: &[Pattern]) -> Self {
        Self {
            by_content: patterns.iter().map(|pattern| (content(pattern), pattern.id.clone())).collect(),
            taken: patterns.iter().map(|pattern| pattern.id.clone()).collect(),
        }
    }
}
