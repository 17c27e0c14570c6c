//! Sets and maps as sorted lists, whose order never depends on a hash.

/// The items in order, each once.
pub(crate) fn distinct<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items.dedup();
    items
}

/// The pairs in the order of their keys, with the values of each key folded into one.
pub(crate) fn merged<K: Ord, V>(mut pairs: Vec<(K, V)>, merge: impl Fn(&mut V, &mut V)) -> Vec<(K, V)> {
    pairs.sort_by(|a, b| a.0.cmp(&b.0));
    pairs.dedup_by(|later, first| {
        let same = later.0 == first.0;
        if same {
            merge(&mut first.1, &mut later.1);
        }
        same
    });
    pairs
}
