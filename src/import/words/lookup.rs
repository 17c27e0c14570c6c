//! Keeps the work on each cell small: lists of words that are split when compiled, and readings that are made once.

use std::cell::RefCell;
use std::collections::HashMap;
use std::thread::LocalKey;

/// A memo starts afresh with more texts than this, and keeps none of more bytes.
const MOST_TEXTS: usize = 16_384;
const LONGEST_TEXT: usize = 300;

pub(crate) type Words = &'static [&'static str];

/// The [`Words`] of a text that has one space, or another given mark, between them.
macro_rules! words {
    ($list:literal) => {
        words!($list, b' ')
    };
    ($list:literal, $mark:literal) => {{
        use $crate::import::words::lookup::{Words, count, split};
        const WORDS: Words = &split::<{ count($list, $mark) }>($list, $mark);
        WORDS
    }};
}
pub(crate) use words;

pub(crate) const fn count(list: &str, mark: u8) -> usize {
    let (mut count, mut at) = (1, 0);
    while at < list.len() {
        count += (list.as_bytes()[at] == mark) as usize;
        at += 1;
    }
    count
}

pub(crate) const fn split<const N: usize>(mut list: &str, mark: u8) -> [&str; N] {
    let (mut words, mut nth, mut at) = ([""; N], 0, 0);
    while nth + 1 < N {
        if list.as_bytes()[at] == mark {
            words[nth] = list.split_at(at).0;
            (list, nth, at) = (list.split_at(at + 1).1, nth + 1, 0);
        } else {
            at += 1;
        }
    }
    words[nth] = list;
    words
}

/// What one reading, which depends on nothing but the text, gave for each text.
pub(crate) type Memo<T> = RefCell<HashMap<String, T>>;

/// A long list has the same few times, terms and labels in thousands of cells.
pub(crate) fn remembered<T: Clone>(memo: &'static LocalKey<Memo<T>>, text: &str, read: impl FnOnce(&str) -> T) -> T {
    if text.len() > LONGEST_TEXT {
        return read(text);
    }
    memo.with_borrow(|known| known.get(text).cloned()).unwrap_or_else(|| {
        let found = read(text);
        memo.with_borrow_mut(|known| {
            if known.len() == MOST_TEXTS {
                known.clear();
            }
            known.insert(text.to_owned(), found.clone());
        });
        found
    })
}
