//! When each row says that its class meets, whichever columns say it.

use super::{Entry, Field, Record, Table};
use crate::import::kinds::Kind;
use crate::import::messages::{BAD_DAY, BAD_PERIOD, BAD_SLOTS, JOINED_PERIODS};
use crate::import::words::times::{Label, Time, Times};
use crate::import::words::{WeekWords, looks_like_date};
use crate::notice::{Message, Notice};

pub(crate) const TIMES: &[Field] = &[Field::Day, Field::Period, Field::Slots, Field::Start, Field::End];
/// So many periods show how long a day is.
const LONG_LIST: usize = 10;

#[derive(Clone, Default)]
pub(crate) struct RowTimes {
    /// Each has its days and its hour.
    pub list: Vec<Time>,
    /// The row says that there is no weekly slot.
    pub says_none: bool,
    pub is_cancelled: bool,
    /// The column of a cell that cannot be read, and what it should have held.
    pub odd: Option<(usize, &'static Message)>,
    /// A day without its hour, or an hour without its day.
    pub has_half: bool,
    /// As many days as periods, which might have been one for each.
    pub is_crossed: bool,
}

impl Table {
    pub(crate) fn read_times(&mut self, words: &WeekWords) {
        // The slots of a rule are not when anything meets.
        let read = |record| if self.kind == Kind::Rules { RowTimes::default() } else { row_times(record, words) };
        self.times = self.records().map(read).collect();
        self.read_numbers_as_hours();
        self.part_joined_periods(words);
    }

    /// `月12` is periods 1 and 2 in a list whose day ends long before a twelfth.
    fn part_joined_periods(&mut self, words: &WeekWords) {
        let is_joined = |label: &Label| matches!(label, Label::Number(12 | 23));
        let periods = || self.all_times().flat_map(|time| &time.periods);
        let is_short_day =
            periods().filter(|label| !is_joined(label)).max().is_some_and(|&last| last < Label::Number(9));
        let Some(row) =
            self.times.iter().position(|row| row.list.iter().any(|time| time.periods.iter().any(is_joined)))
        else {
            return;
        };
        if !is_short_day || periods().count() < LONG_LIST || words.period(Label::Number(12)).is_some() {
            return;
        }
        self.warnings.push(Notice::new(JOINED_PERIODS).at(self.sheet.row_place(&self.rows[row])));
        let parted = |&label: &Label| match label {
            Label::Number(number) if is_joined(&label) => vec![Label::Number(number / 10), Label::Number(number % 10)],
            _ => vec![label],
        };
        for time in self.times.iter_mut().flat_map(|row| &mut row.list) {
            time.periods = time.periods.iter().flat_map(parted).collect();
        }
    }

    pub(crate) fn all_times(&self) -> impl Iterator<Item = &Time> {
        self.times.iter().flat_map(|row| &row.list)
    }

    /// Periods begin near 1, so `Mo 10-12` among others like it is in hours.
    fn read_numbers_as_hours(&mut self) {
        let number = |label: &Label| if let Label::Number(number) = *label { number } else { 0 };
        let numbers = || self.all_times().flat_map(|time| &time.periods).map(number);
        if numbers().min().is_none_or(|least| least < 7)
            || numbers().max() < Some(12)
            || self.is_exact
            || self.is_published
        {
            return;
        }
        for time in self.times.iter_mut().flat_map(|row| &mut row.list) {
            let hours: Vec<u32> = std::mem::take(&mut time.periods).iter().map(number).collect();
            if let (Some(&first), Some(&last)) = (hours.first(), hours.last()) {
                time.clock = Some((60 * first, Some(60 * last.max(first + 1))));
            }
        }
    }
}

fn row_times(record: Record, words: &WeekWords) -> RowTimes {
    let (mut row, mut unclear) = (RowTimes::default(), None);
    let mut read = |entry: Entry, message: &'static Message| -> Vec<Time> {
        let (cell, field) = (entry.cell, record.table.columns[entry.column].field);
        // Period 2 may be shown as 2.00, and 8:00 as 0800.
        let shown = if field == Field::Period
            && cell.text().contains('.')
            && cell.value.is_some_and(|value| value.fract() == 0.0)
        {
            cell.unformatted()
        } else {
            cell.text().into()
        };
        let text = shown.strip_suffix(".0").unwrap_or(&shown);
        let text =
            text.strip_suffix(":00").filter(|_| text.len() == 8 && text.matches(':').count() == 2).unwrap_or(text);
        let whole =
            text.contains(['e', 'E']).then(|| text.parse::<f64>().ok()).flatten().map(|number| number.to_string());
        let text = whole.as_deref().unwrap_or(text);
        // 3.4 is two periods, and 3.5 none.
        let is_pair = matches!(text.as_bytes(), &[first @ b'1'..=b'8', b'.', second] if second == first + 1);
        let text = &if is_pair { text.replace('.', ",") } else { text.to_owned() };
        let is_date = !text.contains(':') && looks_like_date(cell);
        let found = if is_date || cell.is_error {
            Times::default()
        } else {
            words.times(text, matches!(field, Field::Start | Field::End))
        };
        row.says_none |= found.says_none;
        if is_date || cell.is_error || found.unread > 0 && !found.list.iter().any(Time::is_whole) {
            unclear = unclear.or(Some((entry.column, message)));
        }
        found.list
    };
    let mut list: Vec<Time> = record.entries(Field::Slots).flat_map(|entry| read(entry, BAD_SLOTS)).collect();
    let (mut periods, mut starts, mut ends) =
        (record.cells(Field::Period), record.cells(Field::Start), record.cells(Field::End));
    let mut is_crossed = false;
    for day in record.cells(Field::Day) {
        let days = read(day, BAD_DAY);
        let [periods, starts, ends] = [periods.next(), starts.next(), ends.next()]
            .map(|entry| entry.map(|entry| read(entry, BAD_PERIOD)).unwrap_or_default());
        let hours = if periods.is_empty() { spans(starts, &ends) } else { periods };
        if days.iter().chain(&hours).any(Time::is_whole) {
            list.extend(days.into_iter().chain(hours).filter(Time::is_whole));
        } else {
            list.extend(paired(days, hours, record.table.is_paired, &mut is_crossed));
        }
    }
    // Exports write 00:00-00:00 for a class that has no time.
    let is_blank = |time: &Time| {
        time.clock.is_some_and(|(start, end)| start == 0 || start >= 1_440 || end.is_some_and(|end| end <= start))
    };
    row.says_none |= list.iter().any(|time| time.clock.is_some_and(|(start, _)| start == 0));
    let count = list.len();
    list.retain(|time| time.is_whole() && !is_blank(time));
    let is_lacking = (list.len() < count || list.is_empty()) && !row.says_none;
    let odd = unclear.filter(|_| is_lacking);
    RowTimes { has_half: is_lacking && odd.is_none() && list.len() < count, odd, is_crossed, list, ..row }
}

/// Each start with its end, which may be times of day or periods.
fn spans(mut starts: Vec<Time>, ends: &[Time]) -> Vec<Time> {
    for (start, end) in starts.iter_mut().zip(ends) {
        match (&mut start.clock, end.clock, &start.periods[..], &end.periods[..]) {
            (Some((begins, ends @ None)), Some((end, _)), ..) => {
                *ends = Some(if end < *begins && end < 720 { end + 720 } else { end })
            }
            (None, _, &[Label::Number(first)], &[Label::Number(last)]) if first < last => {
                start.periods = (first..=last).map(Label::Number).collect();
            }
            _ => {}
        }
    }
    starts
}

/// Days from one cell with hours from another: line by line, one to each, or all to all.
fn paired(days: Vec<Time>, hours: Vec<Time>, is_paired: bool, is_crossed: &mut bool) -> Vec<Time> {
    let with_days = |hour: &Time, days: &[Label]| Time { days: days.to_vec(), ..hour.clone() };
    if days.is_empty() || hours.is_empty() {
        return [days, hours].concat();
    }
    if days.len() == hours.len() && (days.len() > 1 || hours[0].clock.is_some()) {
        return days
            .iter()
            .zip(&hours)
            .map(|(day, hour)| Time { line: day.line, ..with_days(hour, &day.days) })
            .collect();
    }
    let all_days: Vec<Label> = days.into_iter().flat_map(|time| time.days).collect();
    if hours.len() == all_days.len() && hours.len() > 1 {
        return all_days.iter().zip(&hours).map(|(&day, hour)| with_days(hour, &[day])).collect();
    }
    let periods: Vec<Label> = hours.iter().flat_map(|time| time.periods.clone()).collect();
    let follows = |pair: &[Label]| matches!(*pair, [Label::Number(a), Label::Number(b)] | [Label::Own(a), Label::Own(b)] if b == a + 1);
    let repeats_a_day = all_days.windows(2).any(|pair| pair[0] == pair[1]);
    if all_days.len() > 1 && !periods.is_empty() && periods.len().is_multiple_of(all_days.len()) {
        if repeats_a_day || !periods.windows(2).all(follows) {
            let shares = all_days.iter().zip(periods.chunks(periods.len() / all_days.len()));
            return shares
                .map(|(&day, share)| Time { days: vec![day], periods: share.to_vec(), ..Time::default() })
                .collect();
        }
        *is_crossed |= periods.len() == all_days.len() && !is_paired;
    }
    hours.iter().take(64).map(|hour| with_days(hour, &all_days)).collect()
}
