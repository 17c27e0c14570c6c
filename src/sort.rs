//! Sorting, and sets and maps as sorted lists, whose order never depends on a hash.

use std::cmp::Ordering;

/// Stable sorts that share one copy of the standard one. A copy for each type and key would be a fifth of the wasm
/// module, and of the time to compile it. Only the search's inner loops sort directly.
pub(crate) trait Order<T> {
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// Each key is worked out once.
    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        let swaps = sorting_swaps(self.len(), &mut |a, b| compare(&self[a], &self[b]));
        swaps.into_iter().enumerate().for_each(|(to, from)| self.swap(to, from));
    }

    fn order_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        let swaps = sorting_swaps(keys.len(), &mut |a, b| keys[a].cmp(&keys[b]));
        swaps.into_iter().enumerate().for_each(|(to, from)| self.swap(to, from));
    }
}

/// For each position in turn, the one to swap it with. It is empty if they are in order already.
#[inline(never)]
fn sorting_swaps(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|at| compare(at - 1, at).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for to in 0..count {
        // An item that stood before `to` has been swapped away since.
        while sources[to] < to {
            sources[to] = sources[sources[to]];
        }
    }
    sources
}

/// The items in order, each once.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.order_by(T::cmp);
    items.dedup();
    items
}

/// The pairs in the order of their keys, with the values of each key folded into one.
pub(crate) fn merged<K: Ord, V>(mut pairs: Vec<(K, V)>, merge: impl Fn(&mut V, &mut V)) -> Vec<(K, V)> {
    pairs.order_by(|a, b| a.0.cmp(&b.0));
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
    use super::*;
    use crate::random::Random;

    #[test]
    fn the_order_is_that_of_the_standard_stable_sort() {
        let mut random = Random::new(1);
        for count in 0..200 {
            let items: Vec<_> = (0..count).map(|nth| (random.below(20), nth)).collect();
            let [mut expected, mut by_key, mut compared] = [(); 3].map(|()| items.clone());
            expected.sort_by_key(|item| item.0);
            by_key.order_by_key(|item| item.0);
            compared.order_by(|a, b| a.0.cmp(&b.0));
            assert_eq!([&by_key, &compared], [&expected; 2]);
        }
    }
}
