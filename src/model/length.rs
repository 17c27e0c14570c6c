//! How many periods a meeting covers. By the clock, and with patterns, that depends on when it starts.

use std::sync::Arc;

use super::calendar::Time;
use super::{Start, TimeChoice, bits, limits};

#[derive(Clone, Debug)]
pub(crate) struct Length {
    /// The fewest periods, over the starts that are offered.
    least: usize,
    varying: Option<Arc<Varying>>,
}

#[derive(Debug)]
enum Varying {
    ByClock(ByClock),
    ByPattern(Vec<TimeChoice>),
}

#[derive(Debug)]
struct ByClock {
    minutes: u16,
    most: usize,
    /// The periods in which it may start.
    offered: u64,
    /// For each period, the minute at which the meeting starts and the periods that it then covers.
    begins: [u16; limits::PERIODS],
    covers: [u8; limits::PERIODS],
}

impl Length {
    pub fn of_periods(periods: usize) -> Self {
        Self { least: periods, varying: None }
    }

    /// `periods` holds the minute at which each begins. With no `starts`, a meeting may start with any period.
    /// The error is a start that has no period to itself.
    pub fn of_minutes(minutes: u16, periods: &[u16], starts: &[Time]) -> Result<Self, Time> {
        let (mut begins, mut covers) = ([0; limits::PERIODS], [1; limits::PERIODS]);
        begins[..periods.len()].copy_from_slice(periods);
        let mut offered = if starts.is_empty() { Start::new(0, 0).span(periods.len()) } else { 0 };
        for &start in starts {
            let period = periods.partition_point(|&begin| begin <= start.minutes()).checked_sub(1);
            let period = period.filter(|period| offered >> period & 1 == 0).ok_or(start)?;
            offered |= 1 << period;
            begins[period] = start.minutes();
        }
        for period in 0..periods.len() {
            covers[period] = (periods.partition_point(|&begin| begin < begins[period] + minutes) - period) as u8;
        }
        let lengths = bits(offered).map(|period| usize::from(covers[period]));
        let (least, most) = (lengths.clone().min().unwrap_or(1), lengths.max().unwrap_or(1));
        Ok(Self {
            least,
            varying: Some(Arc::new(Varying::ByClock(ByClock { minutes, most, offered, begins, covers }))),
        })
    }

    pub fn of_choices(choices: Vec<TimeChoice>) -> Self {
        let least = choices.iter().map(|choice| choice.duration.into()).min().unwrap_or(1);
        Self { least, varying: Some(Arc::new(Varying::ByPattern(choices))) }
    }

    #[inline]
    fn by_clock(&self) -> Option<&ByClock> {
        if let Varying::ByClock(clock) = self.varying.as_deref()? { Some(clock) } else { None }
    }

    /// The times that the course's patterns offer, if it has patterns.
    #[inline]
    pub fn choices(&self) -> Option<&[TimeChoice]> {
        if let Varying::ByPattern(choices) = self.varying.as_deref()? { Some(choices) } else { None }
    }

    #[inline]
    pub fn choice(&self, start: Start) -> Option<&TimeChoice> {
        let position = usize::from(start.choice).checked_sub(1)?;
        self.choices()?.get(position)
    }

    /// The start that a pin on this slot means. With patterns it is the cheapest choice that starts there on some day.
    pub fn pinned(&self, slot: Start, pattern: Option<usize>) -> Option<Start> {
        let Some(choices) = self.choices() else { return Some(slot) };
        let there =
            choices.iter().filter(|it| it.starts_at(slot) && pattern.is_none_or(|pattern| pattern == it.pattern));
        there.min_by(|a, b| a.cost.total_cmp(&b.cost)).map(|choice| choice.start)
    }

    /// The start of a meeting on each of its days.
    #[inline]
    pub fn each_day(&self, start: Start) -> impl Iterator<Item = Start> + Clone + use<> {
        let (days, first) = self.choice(start).map_or((1, start.day), |choice| (choice.days.into(), 0));
        bits(days).map(move |day| Start { day: first + day as u8, ..start })
    }

    #[inline]
    pub fn at(&self, start: Start) -> usize {
        match self.varying.as_deref() {
            None => self.least,
            Some(Varying::ByClock(clock)) => clock.covers[start.period() % limits::PERIODS].into(),
            Some(Varying::ByPattern(_)) => self.choice(start).map_or(1, |choice| choice.duration.into()),
        }
    }

    /// The periods that a meeting covers from this start.
    #[inline]
    pub fn span(&self, start: Start) -> u64 {
        start.span(self.at(start))
    }

    #[inline]
    pub fn least(&self) -> usize {
        self.least
    }

    /// The most periods, over all its days.
    pub fn most(&self) -> usize {
        let periods = |choice: &TimeChoice| usize::from(choice.duration) * choice.days.count_ones() as usize;
        let by_pattern = self.choices().and_then(|choices| choices.iter().map(periods).max());
        by_pattern.or(self.by_clock().map(|clock| clock.most)).unwrap_or(self.least)
    }

    /// The most periods on one day.
    pub fn longest(&self) -> usize {
        self.choices()
            .and_then(|choices| choices.iter().map(|it| it.duration.into()).max())
            .unwrap_or_else(|| self.most())
    }

    pub fn minutes(&self) -> Option<u16> {
        self.by_clock().map(|clock| clock.minutes)
    }

    /// When a meeting without patterns begins and ends, if it goes by the clock.
    #[inline]
    pub fn times(&self, start: Start) -> Option<(Time, Time)> {
        let clock = self.by_clock()?;
        let begin = *clock.begins.get(start.period())?;
        Some((Time::from_minutes(begin), Time::from_minutes(begin + clock.minutes)))
    }

    /// Whether the course's `starts` or its patterns have this one.
    pub fn offers(&self, start: Start) -> bool {
        if self.choices().is_some() {
            return start.choice > 0;
        }
        self.by_clock().is_none_or(|clock| clock.offered & start.span(1) != 0)
    }

    /// The offered periods from which a meeting ends within the day and crosses no break.
    pub fn fitting_starts(&self, periods: usize, breaks: u64) -> u64 {
        if let Some(choices) = self.choices() {
            return choices.iter().fold(0, |starts, choice| starts | choice.start.span(1));
        }
        let Some(clock) = self.by_clock() else {
            let day = Start::new(0, 0).span(periods);
            return (1..self.least).fold(day, |starts, later| starts & day >> later & !(breaks >> (later - 1)));
        };
        let fits = |&period: &usize| {
            let span = self.span(Start::new(0, period));
            clock.begins[period] + clock.minutes <= limits::MINUTES_A_DAY && span & span >> 1 & breaks == 0
        };
        bits(clock.offered).filter(fits).fold(0, |starts, period| starts | 1 << period)
    }

    /// The periods that a meeting covers from one or another of these starts.
    #[inline]
    pub fn covered_from(&self, starts: u64) -> u64 {
        match self.varying.as_deref() {
            Some(Varying::ByPattern(choices)) => {
                let spans = choices.iter().filter(|it| starts & it.start.span(1) != 0).map(|it| self.span(it.start));
                spans.fold(0, |periods, span| periods | span)
            }
            None => (0..self.least).fold(0, |periods, later| periods | starts << later),
            Some(_) => bits(starts).fold(0, |periods, period| periods | self.span(Start::new(0, period))),
        }
    }

    /// The starts from which a meeting without patterns would cover any of these periods.
    #[inline]
    pub fn starts_covering(&self, periods: u64) -> u64 {
        match self.by_clock() {
            None => (0..self.least).fold(0, |starts, earlier| starts | periods >> earlier),
            Some(_) if periods == 0 => 0,
            Some(clock) => bits(clock.offered)
                .filter(|&period| self.span(Start::new(0, period)) & periods != 0)
                .fold(0, |starts, period| starts | 1 << period),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 9:00, 10:00, 10:30 and 23:00.
    const PERIODS: [u16; 4] = [540, 600, 630, 1_380];

    fn covers(length: &Length) -> Vec<usize> {
        (0..PERIODS.len()).map(|period| length.at(Start::new(0, period))).collect()
    }

    #[test]
    fn a_meeting_covers_the_periods_that_begin_before_it_ends() {
        assert_eq!(covers(&Length::of_minutes(60, &PERIODS, &[]).unwrap()), [1, 2, 1, 1]);
        let long = Length::of_minutes(75, &PERIODS, &[]).unwrap();
        assert_eq!(covers(&long), [2, 2, 1, 1]);
        assert_eq!(long.fitting_starts(4, 0), 0b0111, "it may not pass midnight");
        assert_eq!(long.fitting_starts(4, 0b0010), 0b0101, "nor a break");
    }

    #[test]
    fn a_start_may_lie_inside_a_period() {
        let [early, late, later] = ["8:00", "9:05", "9:10"].map(|time| Time::parse(time).unwrap());
        let length = Length::of_minutes(60, &PERIODS, &[late]).unwrap();
        assert_eq!(length.times(Start::new(0, 0)), Some((late, Time::parse("10:05").unwrap())));
        assert_eq!((length.at(Start::new(0, 0)), length.fitting_starts(4, 0)), (2, 1));
        assert_eq!(Length::of_minutes(60, &PERIODS, &[early]).unwrap_err(), early);
        assert_eq!(Length::of_minutes(60, &PERIODS, &[late, later]).unwrap_err(), later);
    }
}
