//! Labels for a week that a file only counts.

use crate::model::Problem;
use crate::notice::Lang;

/// An empty problem whose days run from Monday, or are numbered if they outrun a week.
pub(crate) fn unnamed_week(days: u32, periods: u32, lang: Lang) -> Problem {
    let names = match lang {
        Lang::En => ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
        Lang::Ja => ["月", "火", "水", "木", "金", "土", "日"],
    };
    let numbered = |count| (1..=count).map(|number: u32| number.to_string()).collect();
    let named = names.get(..days as usize).map(|names| names.iter().map(|&name| name.to_owned()).collect());
    Problem::new(named.unwrap_or_else(|| numbered(days)), numbered(periods))
}
