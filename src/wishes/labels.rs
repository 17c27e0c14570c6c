//! Follows days, periods and terms from the week that a form showed to the week as it is now.

use crate::import::words::names::fold;
use crate::import::words::{period_number, weekday_of};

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
