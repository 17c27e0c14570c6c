//! CSV that Excel opens rightly in any locale.

use std::borrow::Cow;

use csv::{Terminator, WriterBuilder};

/// Users' text among the cells must be [`guarded`].
pub(crate) fn write(rows: impl IntoIterator<Item = Vec<String>>) -> Vec<u8> {
    // Without the byte-order mark, Japanese Excel reads UTF-8 as Shift_JIS.
    let start = "\u{feff}".as_bytes().to_vec();
    let mut writer = WriterBuilder::new().terminator(Terminator::CRLF).flexible(true).from_writer(start);
    rows.into_iter().for_each(|row| writer.write_record(row).expect("memory takes any row"));
    writer.into_inner().expect("memory takes any row")
}

/// Whether a spreadsheet that opens the file would show something else: `3/4` as a date, `1E01` or `007` as a number.
#[cfg(feature = "formats")]
pub(crate) fn is_converted(text: &str) -> bool {
    const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    let plain = unicode_normalization::UnicodeNormalization::nfkc(text.trim()).collect::<String>().to_lowercase();
    let bare = plain.trim_matches(['(', ')', '%', '$', '¥', '€', '£']).replace(',', "");
    if bare.contains(|c: char| c.is_ascii_digit())
        && let Ok(number) = bare.parse::<f64>()
    {
        // Excel writes twelve digits or more with an exponent.
        return number.to_string() != text || number >= 1e11;
    }
    let parts: Vec<&str> = plain.trim_end_matches('日').split(['/', '-', '.', '年', '月']).collect();
    let numbers: Option<Vec<u32>> = parts.iter().map(|part| part.parse().ok()).collect();
    let word = plain.trim_matches(|c: char| c.is_ascii_digit() || " -/".contains(c));
    let is_month = MONTHS.contains(&word) || ["sept", "march", "april", "june", "july"].contains(&word);
    is_month && plain.contains(|c: char| c.is_ascii_digit())
        || plain.contains('月') == plain.ends_with('日')
            && matches!(
                numbers.as_deref(),
                Some(
                    [1..=12, 1..=99 | 1900..=9999]
                    | [1..=31 | 1900..=9999, 1..=12]
                    | [1..=31 | 1900..=9999, 1..=31, 1..=99 | 1900..=9999],
                )
            )
}

/// Puts an apostrophe before what a spreadsheet would run, and before what only looks guarded already.
pub(crate) fn guarded(text: &str) -> Cow<'_, str> {
    let bare = text.trim_start_matches('\'');
    let is_formula = bare.starts_with(['\t', '\r', '\n'])
        || bare.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}").into() } else { text.into() }
}
