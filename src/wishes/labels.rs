//! Follows days, periods and terms from the week that a form showed to the week as it is now.

use super::slots::{Slots, all_terms};
use crate::import::words::names::fold;
use crate::import::words::terms::Part;
use crate::import::words::{period_number, weekday_of};
use crate::model::{Problem, Slot, TermSet};

/// A day's label, a period's and perhaps a term's: unlike positions, they outlast an edit of the week.
pub(super) type NamedSlot = Vec<String>;

pub(super) fn named(problem: &Problem, slots: &[Slot]) -> Vec<NamedSlot> {
    let labels = |slot: &Slot| {
        let when = [&problem.days[slot.day as usize], &problem.periods[slot.period as usize]];
        when.into_iter().chain(&slot.term).cloned().collect()
    };
    slots.iter().map(labels).collect()
}

/// The slots that the problem still has. A term that has been split stands for its pieces.
pub(super) fn found(problem: &Problem, slots: &[NamedSlot]) -> Slots {
    let position = |labels: &[String], label: &String| Some(labels.iter().position(|known| known == label)? as u32);
    let terms = |label: &String| -> TermSet {
        position(&problem.terms, label).map(|nth| 1 << nth).unwrap_or_else(|| {
            let (whole, terms) = (Part::of_term(label), problem.terms.iter().zip(0..TermSet::BITS));
            terms.filter(|(term, _)| whole.holds(&Part::of_term(term))).fold(0, |all, (_, nth)| all | 1 << nth)
        })
    };
    let mut set = Slots::default();
    for slot in slots {
        if let [day, period, term @ ..] = &slot[..]
            && let Some(when) = position(&problem.days, day).zip(position(&problem.periods, period))
        {
            set.add(when, term.first().map_or(all_terms(problem), terms));
        }
    }
    set
}

/// Where each of the form's labels is now, if anywhere.
///
/// A label goes to its equal, or else to the same weekday or period number under another spelling. Failing both it
/// was renamed, if the list is as long as before and nothing else has claimed its position.
pub(super) fn follow(then: &[String], now: &[String]) -> Vec<Option<u32>> {
    let meaning = |label: &str| Some((weekday_of(label), period_number(label))).filter(|known| *known != (None, None));
    let keys = |labels: &[String]| labels.iter().map(|label| (fold(label), meaning(label))).collect::<Vec<_>>();
    let (then, now) = (keys(then), keys(now));
    let tests: [&dyn Fn(usize, usize) -> bool; 3] = [
        &|old, new| then[old].0 == now[new].0,
        &|old, new| then[old].1.is_some() && then[old].1 == now[new].1,
        &|old, new| then.len() == now.len() && old == new && (then[old].1.is_none() || now[new].1.is_none()),
    ];
    let (mut places, mut taken) = (vec![None; then.len()], vec![false; now.len()]);
    for is_same in tests {
        for (old, place) in places.iter_mut().enumerate().filter(|(_, place)| place.is_none()) {
            if let Some(new) = (0..now.len()).find(|&new| !taken[new] && is_same(old, new)) {
                (*place, taken[new]) = (Some(new as u32), true);
            }
        }
    }
    places
}

#[cfg(test)]
mod tests {
    #[test]
    fn labels_are_followed_through_edits() {
        let follow = |then: &str, now: &str| {
            let labels = |text: &str| text.split(' ').map(str::to_owned).collect::<Vec<_>>();
            let places = super::follow(&labels(then), &labels(now));
            places.iter().map(|place| place.map_or("-".into(), |nth| nth.to_string())).collect::<String>()
        };
        assert_eq!(follow("1 2", "0 1限 2限"), "12");
        assert_eq!(follow("Mon Tue Wed", "火 水 木"), "-01");
        assert_eq!(follow("Mon Fri", "Mon Sat"), "0-");
        assert_eq!(follow("1 2", "9:00 10:30"), "01");
        assert_eq!(follow("Mon Tue Mon", "Mon Tue Mon"), "012");
    }
}
