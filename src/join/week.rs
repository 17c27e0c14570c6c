//! One week for two departments.

use std::collections::BTreeSet;

use super::messages::*;
use super::times::SlotMapping;
use super::{Joining, Work, terms};
use crate::formats::lines::within;
use crate::import::words::names::fold;
use crate::import::words::{period_number, weekday_of};
use crate::model::calendar::{Calendar, PeriodTimes, Time};
use crate::model::messages::{PERIODS, TERMS};
use crate::model::{Course, Problem, limits};
use crate::notice::Notice;
use crate::wishes::Slots;

/// The joined labels, and where each side's own are among them.
struct Labels {
    all: Vec<String>,
    places: [Vec<u32>; 2],
}

impl Joining<'_> {
    pub(super) fn unite_weeks(&mut self) -> Result<(), Notice> {
        let (base, other) = (&self.base.problem, &self.other.problem);
        if base.clock != other.clock {
            return Err(Notice::new(CLOCK_DIFFERS).with("department", &self.name));
        }
        let is_clock = base.clock;
        let mut warnings = Vec::new();
        let days = unite([&base.days, &other.days], &[&|day| Some(weekday_of(day)? as u32)], true, &mut warnings);
        let periods = unite([&base.periods, &other.periods], &[&minutes, &period_number], is_clock, &mut warnings);
        let year = terms::unite([&base.terms, &other.terms], &self.options.same_names, self.options.lang);
        let named = |notice: Notice| notice.with("department", &self.name);
        let (days, periods, year) = (days.map_err(named)?, periods.map_err(named)?, year.map_err(named)?);
        within(limits::TERMS, TERMS, year.terms.len()).and(within(limits::PERIODS, PERIODS, periods.all.len()))?;
        warnings.extend(year.warning);
        let mut week = Problem::new(days.all, periods.all);
        week.terms = year.terms;
        let mut closed = Vec::new();
        for (side, (work, terms)) in [&mut *self.base, &mut self.other].into_iter().zip(year.maps).enumerate() {
            let starts = &periods.places[side];
            let ends = starts.iter().skip(1).copied().chain([week.periods.len() as u32]);
            let spans = starts.iter().zip(ends).map(|(&start, end)| start..if is_clock { end } else { start + 1 });
            let moving = SlotMapping { days: days.places[side].clone(), periods: spans.collect(), terms };
            let is_cut = moving.periods.iter().any(|span| span.len() > 1);
            warnings.extend((is_cut && counts_periods(&work.problem)).then(|| Notice::new(PERIODS_CUT)));
            moving.apply(work, &week);
            closed.push(moving.closed(work, is_clock));
        }
        self.close(&closed[0], &closed[1]);
        warnings.extend(self.unite_breaks());
        warnings.extend(unite_calendars(&mut self.base.problem.calendar, self.other.problem.calendar.take()));
        warnings.dedup();
        warnings.into_iter().for_each(|warning| self.warn(warning));
        Ok(())
    }

    /// What only one side has closed stays closed to its courses alone. A plain list has no say in this.
    fn close(&mut self, ours: &Slots, theirs: &Slots) {
        let both = match (self.base.is_list, self.other.is_list || self.returning.is_some()) {
            (_, true) => ours.clone(),
            (true, false) => theirs.clone(),
            (false, false) => ours.clone().shared_with(theirs),
        };
        for (work, own) in [(&mut *self.base, ours), (&mut self.other, theirs)] {
            let extra = own.clone().without(&both).listed(&work.problem);
            for course in &mut work.problem.courses {
                super::resources::add_new(&mut course.forbidden, &extra);
            }
            if Slots::of(&work.problem, &work.problem.forbidden) != both {
                work.problem.forbidden = both.listed(&work.problem);
            }
        }
    }

    /// The breaks of both, but for any that a class of the other side runs across.
    fn unite_breaks(&mut self) -> Option<Notice> {
        let sides = [&*self.base, &self.other];
        let stated = sides.map(|work| work.problem.breaks_after.iter().copied().collect::<BTreeSet<_>>());
        if stated[0] == stated[1] {
            return None;
        }
        let is_crossed =
            |period: &u32| (0..2).any(|side| !stated[side].contains(period) && crosses(sides[side], *period));
        let (dropped, kept): (Vec<u32>, Vec<u32>) = stated[0].union(&stated[1]).partition(|period| is_crossed(period));
        let is_news = !dropped.is_empty() || stated.iter().all(|breaks| !breaks.is_empty());
        self.base.problem.breaks_after = kept;
        is_news.then(|| Notice::new(BREAKS_DIFFER))
    }
}

fn crosses(Work { problem, timetable, .. }: &Work, after: u32) -> bool {
    let placements = timetable.iter().flat_map(|timetable| &timetable.placements);
    let long: Vec<&Course> = problem.courses.iter().filter(|course| course.duration() > 1).collect();
    let usual = |id: &String| long.iter().find(|course| course.id == *id).map_or(1, |course| course.duration());
    let placed = placements.map(|placed| (placed.period, placed.duration.unwrap_or_else(|| usual(&placed.course))));
    let pinned = long.iter().flat_map(|course| course.pins.iter().map(|pin| (pin.period, course.duration())));
    let longest_stretch = (after + 1).max(problem.periods.len() as u32 - after - 1);
    let offered = problem.patterns.iter().filter_map(|pattern| pattern.period.zip(pattern.duration));
    placed.chain(pinned).chain(offered).any(|(start, length)| start <= after && after + 1 < start + length)
        || long.iter().any(|course| !problem.clock && course.duration() > longest_stretch)
}

fn counts_periods(problem: &Problem) -> bool {
    problem.rules.iter().any(|rule| crate::rules::definition(rule.kind).counts_periods)
}

pub(super) fn minutes(label: &str) -> Option<u32> {
    Time::parse(label).map(|time| u32::from(time.minutes()))
}

type Meaning<'a> = &'a dyn Fn(&str) -> Option<u32>;

/// By what the labels mean, or else by their spelling, or else by their order.
fn unite(
    sides: [&Vec<String>; 2],
    meanings: &[Meaning],
    may_interleave: bool,
    warnings: &mut Vec<Notice>,
) -> Result<Labels, Notice> {
    let notice = |message| Notice::new(message).with_list("first", sides[0]).with_list("second", sides[1]);
    let in_order = |labels: &Vec<String>| (0..labels.len() as u32).collect();
    let longer = usize::from(sides[1].len() > sides[0].len());
    let by_order = Labels { all: sides[longer].clone(), places: sides.map(in_order) };
    if sides[0].iter().zip(sides[1]).all(|(first, second)| fold(first) == fold(second)) {
        return Ok(by_order);
    }
    for meaning in meanings {
        let keys = sides.map(|labels| labels.iter().map(|label| meaning(label)).collect::<Option<Vec<_>>>());
        let [Some(first), Some(second)] = &keys else { continue };
        if ![first, second].iter().all(|keys| keys.is_sorted_by(|a, b| a < b)) {
            continue;
        }
        let all: Vec<u32> = first.iter().chain(second).copied().collect::<BTreeSet<_>>().into_iter().collect();
        let places = [first, second].map(|keys| keys.iter().map(|key| all.partition_point(|own| own < key) as u32));
        let places: [Vec<u32>; 2] = places.map(Iterator::collect);
        if !may_interleave && places.iter().any(|places| places.windows(2).any(|pair| pair[0] + 1 != pair[1])) {
            return Err(notice(WEEKS_UNRELATED));
        }
        let mut labels = vec![String::new(); all.len()];
        for side in [1, 0] {
            places[side].iter().zip(sides[side]).for_each(|(&nth, label)| labels[nth as usize].clone_from(label));
        }
        return Ok(Labels { all: labels, places });
    }
    let have_one_in_common = sides[0].iter().any(|first| sides[1].iter().any(|second| fold(first) == fold(second)));
    let are_counted =
        |labels: &Vec<String>| labels.iter().zip(1..).all(|(label, nth)| period_number(label) == Some(nth));
    if have_one_in_common || sides[0].len() != sides[1].len() && !sides.into_iter().any(are_counted) {
        return Err(notice(WEEKS_UNRELATED));
    }
    warnings.push(notice(LABELS_BY_ORDER));
    Ok(by_order)
}

/// The second fills in what the first leaves open.
fn unite_calendars(ours: &mut Option<Calendar>, theirs: Option<Calendar>) -> Option<Notice> {
    let (theirs, ours) = (theirs?, ours.get_or_insert_default());
    let mut differs = ours.time_zone.as_ref().zip(theirs.time_zone.as_ref()).is_some_and(|(own, other)| own != other);
    ours.time_zone = ours.time_zone.take().or(theirs.time_zone);
    if ours.weekdays.is_empty() {
        ours.weekdays = theirs.weekdays;
    }
    ours.periods.resize(ours.periods.len().max(theirs.periods.len()), PeriodTimes::default());
    for (own, other) in ours.periods.iter_mut().zip(theirs.periods).filter(|(_, other)| other.start.is_some()) {
        *own = if own.start.is_none() { other } else { *own };
        differs |= *own != other;
    }
    let (known, new): (Vec<_>, Vec<_>) =
        theirs.terms.into_iter().partition(|dates| ours.terms.iter().any(|own| own.term == dates.term));
    differs |= known.iter().any(|dates| !ours.terms.contains(dates));
    ours.terms.extend(new);
    super::resources::add_new(&mut ours.holidays, &theirs.holidays);
    let dates: Vec<_> = ours.make_up_days.iter().map(|day| day.date).collect();
    ours.make_up_days.extend(theirs.make_up_days.into_iter().filter(|day| !dates.contains(&day.date)));
    differs.then(|| Notice::new(SETTING_DIFFERS).with_phrase("what", Notice::new(CALENDAR)))
}
