//! The periods of a week by the clock: the times at which this university's classes start.

use std::collections::BTreeMap;

use super::Builder;
use crate::import::messages::{BY_THE_CLOCK, ENDS_GUESSED, STARTS_MERGED};
use crate::import::table::{Field, Table};
use crate::import::words::times::times;
use crate::model::calendar::Time;
use crate::model::limits;
use crate::notice::Notice;

impl Builder<'_> {
    /// A new problem goes by the clock if most of its times do.
    pub(super) fn fit_clock(&mut self, tables: &[Table], is_new: bool) {
        let all = || tables.iter().flat_map(Table::all_times);
        let clocks: Vec<_> = all().filter_map(|time| time.clock).collect();
        if is_new && 2 * clocks.len() > all().count() {
            let (starts, count) = fewest_starts(&clocks);
            let label = |&minutes: &u32| Time::from_minutes(minutes as u16).to_string();
            (self.problem.clock, self.problem.periods, self.has_set_periods) =
                (true, starts.iter().map(label).collect(), true);
            let lacks_end = |table: &&Table| {
                !table.has(Field::Duration) && table.all_times().any(|time| matches!(time.clock, Some((_, None))))
            };
            let told = &mut self.doubts.assumptions;
            told.push(
                Notice::new(BY_THE_CLOCK)
                    .with("count", count)
                    .with("first", label(&starts[0]))
                    .with("last", label(&starts[starts.len() - 1])),
            );
            told.extend(
                (count > starts.len())
                    .then(|| Notice::new(STARTS_MERGED).with("count", count).with("limit", limits::PERIODS)),
            );
            told.extend(tables.iter().find(lacks_end).map(|table| Notice::new(ENDS_GUESSED).at(table.sheet.place())));
        }
        let start = |label: &String| match self.problem.clock {
            true => Time::parse(label).map(|time| time.minutes().into()),
            false => Some(times(label, &[], false).list.first()?.clock?.0),
        };
        self.starts = self.problem.periods.iter().map(start).collect::<Option<_>>().unwrap_or_default();
    }
}

/// As many of the starts as a day can have, and how many there were.
///
/// A class whose start is dropped takes all of the period before, which only hinders the classes that end within it.
fn fewest_starts(clocks: &[(u32, Option<u32>)]) -> (Vec<u32>, usize) {
    let (mut begun, mut ended) = (BTreeMap::<u32, usize>::new(), BTreeMap::<u32, usize>::new());
    for &(start, end) in clocks {
        *begun.entry(start).or_default() += 1;
        *ended.entry(end.unwrap_or(start)).or_default() += 1;
    }
    // Each period's first and last start, and its classes.
    let mut periods: Vec<(u32, u32, usize)> = begun.iter().map(|(&start, &count)| (start, start, count)).collect();
    while periods.len() > limits::PERIODS {
        let harm = |&nth: &usize| {
            let (_, last, count) = periods[nth];
            (count * ended.range(periods[nth - 1].0 + 1..=last).map(|(_, count)| count).sum::<usize>(), count)
        };
        let nth = (1..periods.len()).min_by_key(harm).unwrap_or(1);
        let (_, last, count) = periods.remove(nth);
        periods[nth - 1] = (periods[nth - 1].0, last, periods[nth - 1].2 + count);
    }
    (periods.into_iter().map(|(start, ..)| start).collect(), begun.len())
}
