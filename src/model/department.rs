//! The departments that offer a course. They are text in its `extra`, so every release and workbook keeps them.

use super::Course;

/// The keys that joining writes, in English and Japanese.
pub(crate) const OFFERED_BY: [&str; 2] = ["Offered by", "開講部局"];
/// A course list's own column, which serves where nothing has been joined.
const LISTED: [&str; 5] = ["開講学科", "学科", "学科名", "Department", "Dept"];

/// A department's name, and the code that it gives the course: `Physics [101]`.
pub(crate) type Offer<'a> = (&'a str, &'a str);

impl Course {
    #[cfg(feature = "formats")]
    pub fn is_joined(&self) -> bool {
        OFFERED_BY.iter().any(|key| self.about.extra.contains_key(*key))
    }

    pub fn offers(&self) -> Vec<Offer<'_>> {
        let text = OFFERED_BY.iter().chain(&LISTED).find_map(|key| self.about.extra.get(*key));
        let pieces = text.into_iter().flat_map(|text| text.split(['、', ';', '；', '\n'])).map(str::trim);
        let coded = |piece| str::strip_suffix(piece, ']').and_then(|piece| piece.split_once(" ["));
        pieces.filter(|piece| !piece.is_empty()).map(|piece| coded(piece).unwrap_or((piece, &self.id))).collect()
    }

    pub fn departments(&self) -> Vec<&str> {
        self.offers().into_iter().map(|(department, _)| department).collect()
    }
}
