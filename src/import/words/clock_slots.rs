//! Times of day among the slots of a week that goes by the clock.

use super::WeekWords;
use crate::model::calendar::Time;
use crate::model::limits::MINUTES_A_DAY;

impl WeekWords {
    /// When a period ends, if classes go by the clock. The last is taken to last an hour.
    pub(crate) fn end_of(&self, period: u32) -> Option<Time> {
        let last = self.clock.get(period as usize).map(|start| (start + 60).min(MINUTES_A_DAY));
        self.clock.get(period as usize + 1).copied().or(last).map(Time::from_minutes)
    }

    /// The text with each time as the position of the period that it lies in, and each range such as `9:00-12:00` as
    /// those of the periods that it touches. Nothing if one touches none.
    pub(super) fn with_positions(&self, text: &str) -> Option<String> {
        if self.clock.is_empty() {
            return Some(text.to_owned());
        }
        let begun_by = |minute: u16| self.clock.partition_point(|&start| start <= minute);
        let (mut written, mut rest) = (String::new(), text);
        while let Some(next) = rest.chars().next() {
            let Some((from, after)) = leading_time(rest).filter(|_| !written.ends_with(char::is_numeric)) else {
                written.push(next);
                rest = &rest[next.len_utf8()..];
                continue;
            };
            let dash =
                ["-", "~", "–", "〜", "to", "から"].iter().find_map(|dash| after.trim_start().strip_prefix(dash));
            let end = dash.and_then(|after| leading_time(after.trim_start()));
            let (until, after) = end.unwrap_or((from + 1, after));
            let last = (until > from).then(|| begun_by(until - 1)).filter(|&last| last > 0)?;
            written += &format!(" #{}-#{last} ", begun_by(from).max(1));
            rest = after;
        }
        Some(written)
    }
}

/// The minute of `9:05` or `09:05:00` at the start of a text, and the rest of it.
fn leading_time(text: &str) -> Option<(u16, &str)> {
    let (time, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != ':').unwrap_or(text.len()));
    Some((if time == "24:00" { MINUTES_A_DAY } else { Time::parse(time)?.minutes() }, rest))
}
