//! One sort for the whole solver.
//!
//! The standard library's sorts and B-trees are compiled anew for each type, at about 9 KB of wasm each time.
//! Here the sort is compiled once, for positions, and the items are then put in that order.

use std::cmp::Ordering;

/// Up to this length, sorting by insertion is quicker and allocates nothing.
const SHORT: usize = 32;

/// Sorts by a key, keeping items with equal keys in their order.
pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// Sorts, keeping equal items in their order.
pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if items.len() <= SHORT {
        for next in 1..items.len() {
            let mut place = next;
            while place > 0 && compare(&items[place - 1], &items[place]).is_gt() {
                items.swap(place - 1, place);
                place -= 1;
            }
        }
        return;
    }
    let mut order = sorted_positions(items.len(), &|a, b| compare(&items[a], &items[b]));
    for first in 0..order.len() {
        let mut place = first;
        while order[place] != first {
            let source = std::mem::replace(&mut order[place], place);
            items.swap(place, source);
            place = source;
        }
        order[place] = place;
    }
}

#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// The items in order, each once.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    by(&mut items, T::cmp);
    items.dedup();
    items
}

/// The pairs in the order of their keys, with the values of each key folded into one.
pub(crate) fn merged<K: Ord, V>(mut pairs: Vec<(K, V)>, merge: impl Fn(&mut V, &mut V)) -> Vec<(K, V)> {
    by(&mut pairs, |a, b| a.0.cmp(&b.0));
    pairs.dedup_by(|later, first| {
        let same = later.0 == first.0;
        if same {
            merge(&mut first.1, &mut later.1);
        }
        same
    });
    pairs
}

#[cfg(test)]
mod tests {
    use crate::random::Random;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut random = Random::new(1);
        for length in 0..200 {
            let mut ours: Vec<(usize, usize)> = (0..length).map(|position| (random.below(20), position)).collect();
            let mut standard = ours.clone();
            super::by_key(&mut ours, |item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
