//! How many periods a meeting covers. By the clock, that depends on when it starts.

use std::sync::Arc;

use super::calendar::Time;
use super::{Start, bits, limits};

#[derive(Clone, Debug)]
pub(crate) struct Length {
    /// The fewest periods, over the starts that are offered.
    least: usize,
    by_clock: Option<Arc<ByClock>>,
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
        Self { least: periods, by_clock: None }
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
        Ok(Self { least, by_clock: Some(Arc::new(ByClock { minutes, most, offered, begins, covers })) })
    }

    #[inline]
    pub fn at(&self, start: Start) -> usize {
        self.by_clock.as_ref().map_or(self.least, |clock| clock.covers[start.period() % limits::PERIODS].into())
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

    pub fn most(&self) -> usize {
        self.by_clock.as_ref().map_or(self.least, |clock| clock.most)
    }

    pub fn minutes(&self) -> Option<u16> {
        self.by_clock.as_ref().map(|clock| clock.minutes)
    }

    /// When a meeting begins and ends, if it goes by the clock.
    pub fn times(&self, start: Start) -> Option<(Time, Time)> {
        let clock = self.by_clock.as_ref()?;
        let begin = *clock.begins.get(start.period())?;
        Some((Time::from_minutes(begin), Time::from_minutes(begin + clock.minutes)))
    }

    /// Whether the course's `starts` have this one.
    pub fn offers(&self, start: Start) -> bool {
        self.by_clock.as_ref().is_none_or(|clock| clock.offered & start.span(1) != 0)
    }

    /// The offered periods from which a meeting ends within the day and crosses no break.
    pub fn fitting_starts(&self, periods: usize, breaks: u64) -> u64 {
        let Some(clock) = &self.by_clock else {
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
        match self.by_clock {
            None => (0..self.least).fold(0, |periods, later| periods | starts << later),
            Some(_) => bits(starts).fold(0, |periods, period| periods | self.span(Start::new(0, period))),
        }
    }

    /// The starts from which a meeting would cover any of these periods.
    #[inline]
    pub fn starts_covering(&self, periods: u64) -> u64 {
        match &self.by_clock {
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
