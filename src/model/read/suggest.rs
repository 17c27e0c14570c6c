//! "Did you mean ...?"

use crate::notice::{Message, Notice};

/// Comparing takes time in proportion to both lengths, and to the number of candidates.
const LONGEST_NAME: usize = 64;
const MOST_CANDIDATES: usize = 1_000;

/// A notice about the unknown `{name}`: `near`, with `{nearest}` filled, if a known name is close, else `plain`.
pub(crate) fn suggesting<'a>(
    plain: &'static Message,
    near: &'static Message,
    name: &str,
    known: impl Iterator<Item = &'a str>,
) -> Notice {
    let fold = |text: &str| text.chars().take(LONGEST_NAME).flat_map(char::to_lowercase).collect::<String>();
    let folded = fold(name);
    let allowed = folded.chars().count().div_ceil(3);
    let distances = known.take(MOST_CANDIDATES).map(|other| (strsim::osa_distance(&folded, &fold(other)), other));
    let notice = match distances.min_by_key(|&(distance, _)| distance) {
        Some((distance, nearest)) if distance <= allowed => Notice::new(near).with("nearest", nearest),
        _ => Notice::new(plain),
    };
    notice.with("name", name)
}
