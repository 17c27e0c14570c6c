//! What was run is evidence: a university ran this timetable, so what overlaps in it mostly has a reason.

mod joint;
mod people;
mod rooms;
mod years;

use std::collections::BTreeMap;

use super::listings::Listing;
use super::meetings::ListedMeeting;
use crate::sort::Order;

/// A list of so many meetings is a whole faculty's, and shows its habits.
const LONG_LIST: usize = 40;
/// Each meeting is compared with only so many that begin after it.
const MOST_AT_ONCE: usize = 100;

/// Whether overlaps are too many to be slips, and so follow a custom that the list does not state.
fn is_custom(overlaps: usize, meetings: usize) -> bool {
    overlaps > 2 && 100 * overlaps > meetings
}

/// One of a listing's meetings, with the listing's position.
type Held<'l> = (usize, &'l ListedMeeting);

/// The pairs of meetings of different listings that want one teacher, or one room, at once.
fn overlapping<'l>(
    listings: &'l [Listing],
    of: impl Fn(&'l ListedMeeting) -> &'l [String],
) -> Vec<(&'l String, Held<'l>, Held<'l>)> {
    let mut days: BTreeMap<(&String, u32), Vec<Held>> = BTreeMap::new();
    for (nth, listing) in listings.iter().enumerate() {
        for meeting in &listing.meetings {
            of(meeting).iter().for_each(|id| days.entry((id, meeting.day)).or_default().push((nth, meeting)));
        }
    }
    let mut pairs = Vec::new();
    for ((id, _), mut held) in days {
        held.order_by_key(|(nth, meeting)| (meeting.from, *nth));
        for (at, &first) in held.iter().enumerate() {
            let later = held[at + 1..].iter().take(MOST_AT_ONCE).take_while(|other| other.1.from < first.1.to);
            pairs.extend(
                later.filter(|other| other.0 != first.0 && other.1.overlaps(first.1)).map(|&other| (id, first, other)),
            );
        }
    }
    pairs
}

/// A few names, for a case that the user may overrule.
fn some_of(names: impl Iterator<Item = String>) -> String {
    let names = super::without_repeats(names.take(50).collect());
    format!("{}{}", names[..names.len().min(4)].join(" / "), if names.len() > 4 { " …" } else { "" })
}
