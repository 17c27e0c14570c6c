//! Times and sets of times, as small numbers and bits.

/// Terms, one bit each.
pub(crate) type TermSet = u64;

/// A set of slots: a word for each day, a bit for each period.
pub(crate) type WeekMask = Vec<u64>;

/// The positions of a word's set bits, lowest first.
pub(crate) fn bits(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(position)
    })
}

/// When a meeting begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(4))]
pub(crate) struct Start {
    pub day: u8,
    pub period: u8,
    /// Which of its course's [`TimeChoice`](super::TimeChoice)s it is, counted from 1; or 0 without patterns.
    pub choice: u16,
}

impl Start {
    pub fn new(day: usize, period: usize) -> Self {
        Self { day: day as u8, period: period as u8, choice: 0 }
    }

    pub fn day(self) -> usize {
        self.day.into()
    }

    pub fn period(self) -> usize {
        self.period.into()
    }

    /// The periods that a meeting of this duration covers.
    pub fn span(self, duration: usize) -> u64 {
        (u64::MAX >> (64 - duration)) << self.period
    }

    /// So many periods later on the same day, which may be past its end.
    pub fn shifted(self, periods: i8) -> Option<Self> {
        Some(Self { period: self.period.checked_add_signed(periods).filter(|&period| period < 64)?, ..self })
    }

    /// Every slot of a week, in order.
    pub fn all_in(week: &[u64]) -> impl Iterator<Item = Self> + Clone {
        week.iter().enumerate().flat_map(|(day, &periods)| bits(periods).map(move |period| Self::new(day, period)))
    }
}

/// When and where a meeting is, or that it is not placed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub(crate) struct Spot {
    pub start: Start,
    room: u16,
}

impl Spot {
    pub const UNPLACED: Self = Self { start: Start { day: u8::MAX, period: 0, choice: 0 }, room: u16::MAX };

    pub fn new(start: Start, room: Option<usize>) -> Self {
        Self { start, room: room.map_or(u16::MAX, |room| room as u16) }
    }

    pub fn is_placed(self) -> bool {
        self.start.day != u8::MAX
    }

    pub fn same_room(self, other: Self) -> bool {
        self.room == other.room
    }

    pub fn room(self) -> Option<usize> {
        (self.room != u16::MAX).then_some(self.room.into())
    }
}

/// Slots that each apply in some terms.
#[derive(Clone, Debug, Default)]
pub(crate) struct SlotSet(Vec<(TermSet, WeekMask)>);

impl SlotSet {
    pub fn insert(&mut self, days: usize, terms: TermSet, start: Start) {
        self.week_of(days, terms)[start.day()] |= start.span(1);
    }

    pub fn merge(&mut self, other: &Self) {
        for (terms, week) in &other.0 {
            self.week_of(week.len(), *terms).iter_mut().zip(week).for_each(|(mine, theirs)| *mine |= theirs);
        }
    }

    /// The periods of a day that apply in any of these terms.
    pub fn on(&self, day: usize, terms: TermSet) -> u64 {
        self.0.iter().filter(|(own, _)| own & terms != 0).fold(0, |periods, (_, week)| periods | week[day])
    }

    pub fn in_terms(&self, days: usize, terms: TermSet) -> WeekMask {
        (0..days).map(|day| self.on(day, terms)).collect()
    }

    fn week_of(&mut self, days: usize, terms: TermSet) -> &mut WeekMask {
        let position = self.0.iter().position(|(own, _)| *own == terms).unwrap_or_else(|| {
            self.0.push((terms, vec![0; days]));
            self.0.len() - 1
        });
        &mut self.0[position].1
    }
}
