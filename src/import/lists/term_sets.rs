//! The largest sets of mentioned terms that run at once. Two courses overlap just if one set has a mention of each.

use std::collections::{BTreeSet, HashSet};

use crate::import::words::stretches::{Span, Stretch};
use crate::import::words::terms::{EVEN, EVERY_WEEK, ODD};
use crate::model::limits;
use crate::sort::Order;

/// Further names that tell nothing run through their whole season.
const MOST_UNKNOWN: usize = 24;

pub(super) struct Mention {
    pub stretch: Stretch,
    pub label: String,
    pub rows: usize,
    /// One of the terms that the problem has already, no two of which overlap.
    pub is_settled: bool,
}

impl Mention {
    fn season(&self) -> Option<usize> {
        self.stretch.season.as_ref().map(|(season, _)| *season)
    }

    pub fn is_like(&self, other: &Stretch) -> bool {
        let own = &self.stretch;
        (own.year, self.season(), &own.span, own.weeks)
            == (other.year, other.season.as_ref().map(|(season, _)| *season), &other.span, other.weeks)
    }
}

type Set = BTreeSet<usize>;

/// The sets in the order of the year, and how many there would be without the limit on terms.
/// `are_apart` is asked about each pair of which one's weeks are unknown.
pub(super) fn sets_at_once(mentions: &[Mention], mut are_apart: impl FnMut(usize, usize) -> bool) -> (Vec<Set>, usize) {
    let years: BTreeSet<Option<u32>> =
        mentions.iter().map(|mention| mention.stretch.year).filter(Option::is_some).collect();
    let mut sets: Vec<Set> = Vec::new();
    for year in if years.is_empty() { [None].into() } else { years } {
        let of_year: Vec<usize> =
            (0..mentions.len()).filter(|&nth| mentions[nth].stretch.year.is_none_or(|own| Some(own) == year)).collect();
        let seasons: BTreeSet<Option<usize>> =
            of_year.iter().map(|&nth| mentions[nth].season()).filter(Option::is_some).collect();
        for season in if seasons.is_empty() { [None].into() } else { seasons } {
            let own: Vec<usize> = of_year
                .iter()
                .copied()
                .filter(|&nth| mentions[nth].season().is_none_or(|own| Some(own) == season))
                .collect();
            let alternates = own.iter().any(|&nth| mentions[nth].stretch.weeks != EVERY_WEEK);
            for weeks in if alternates { vec![ODD, EVEN] } else { vec![EVERY_WEEK] } {
                let own: Vec<usize> =
                    own.iter().copied().filter(|&nth| mentions[nth].stretch.weeks & weeks != 0).collect();
                sets.extend(swept(mentions, &own).into_iter().flat_map(|set| parted(mentions, set, &mut are_apart)));
            }
        }
    }
    let mut seen = HashSet::new();
    sets.retain(|set| seen.insert(set.clone()));
    let count = sets.len();
    let rows = |set: Set| set.into_iter().map(|nth| mentions[nth].rows.min(limits::ITEMS) as u64).sum::<u64>();
    let harm = |pair: &[Set]| rows(&pair[0] - &pair[1]) * rows(&pair[1] - &pair[0]);
    let mut harms: Vec<u64> = sets.windows(2).map(harm).collect();
    // Neighbours are joined where that makes the fewest pairs of courses overlap.
    while sets.len() > limits::TERMS {
        let nth = (0..harms.len()).min_by_key(|&nth| harms[nth]).unwrap_or(0);
        let mut next = sets.remove(nth + 1);
        sets[nth].append(&mut next);
        harms.remove(nth);
        (nth.saturating_sub(1)..harms.len().min(nth + 1)).for_each(|nth| harms[nth] = harm(&sets[nth..]));
    }
    (sets, count)
}

/// The mentions that hold each moment at which one of them is about to end.
fn swept(mentions: &[Mention], own: &[usize]) -> Vec<Set> {
    let module = |&nth: &usize| if let Span::Module(module, _) = mentions[nth].stretch.span { module + 1 } else { 0 };
    let modules = own.iter().map(module).max().unwrap_or(0).max(2);
    let ends = own.iter().flat_map(|&nth| {
        let (from, to) = mentions[nth].stretch.span.range(modules);
        [(from, true, nth), (to, false, nth)]
    });
    let (mut sets, mut now, mut has_grown) = (Vec::new(), Set::new(), false);
    for (_, begins, nth) in ends.collect::<BTreeSet<_>>() {
        if begins {
            now.insert(nth);
        } else {
            sets.extend(has_grown.then(|| now.clone()));
            now.remove(&nth);
        }
        has_grown = begins;
    }
    sets
}

/// Splits a set until no two in any are apart, while each pair that is not apart stays together in one.
fn parted(mentions: &[Mention], set: Set, are_apart: &mut impl FnMut(usize, usize) -> bool) -> Vec<Set> {
    let mut unknown: Vec<usize> =
        set.iter().copied().filter(|&nth| matches!(mentions[nth].stretch.span, Span::Unknown(_))).collect();
    unknown.order_by_key(|&nth| std::cmp::Reverse(mentions[nth].rows));
    unknown.truncate(MOST_UNKNOWN);
    let known: Set = set.iter().copied().filter(|nth| !unknown.contains(nth)).collect();
    let (mut sets, mut earlier) = (vec![known.clone()], known);
    let mut apart = HashSet::new();
    for new in unknown {
        apart.extend(
            earlier.iter().filter(|&&other| are_apart(new, other)).flat_map(|&other| [(new, other), (other, new)]),
        );
        let narrowed = |set: &Set| {
            set.iter().copied().filter(|&other| !apart.contains(&(new, other))).chain([new]).collect::<Set>()
        };
        let all: BTreeSet<Set> = sets.iter().map(narrowed).chain(sets.iter().cloned()).collect();
        sets = all
            .iter()
            .filter(|set| !all.iter().any(|other| other.len() > set.len() && set.is_subset(other)))
            .cloned()
            .collect();
        if sets.len() > 2 * limits::TERMS {
            return vec![set];
        }
        earlier.insert(new);
    }
    sets
}

/// A set is called after a mention that only it has, or else after its rarest, with a number.
pub(super) fn name_sets(sets: &[Set], mentions: &[Mention]) -> Vec<String> {
    let mut counts = vec![0; mentions.len()];
    sets.iter().flatten().for_each(|&nth| counts[nth] += 1);
    let mut names: Vec<String> = Vec::new();
    for set in sets {
        let rarest = set
            .iter()
            .filter(|&&nth| !mentions[nth].label.is_empty())
            .min_by_key(|&&nth| (counts[nth], std::cmp::Reverse(mentions[nth].rows)));
        let (label, is_own) = rarest.map_or(("", false), |&nth| (mentions[nth].label.as_str(), counts[nth] == 1));
        let numbered = (1..).map(|number| format!("{label} #{number}").trim().to_owned());
        names.extend(is_own.then(|| label.to_owned()).into_iter().chain(numbered).find(|name| !names.contains(name)));
    }
    names
}
