//! One year for two departments, which may name their terms differently or cut them finer.

use std::collections::{BTreeMap, HashMap};

use super::messages::{TERMS_APART, TERMS_UNRELATED};
use crate::import::widen_year;
use crate::import::words::names::fold;
use crate::import::words::terms::Part;
use crate::model::Problem;
use crate::notice::{Lang, Notice};

/// For each of a department's terms, those of the joined year that it is made of.
pub(super) type TermMap = HashMap<String, Vec<String>>;

pub(super) struct Year {
    pub terms: Vec<String>,
    pub maps: [TermMap; 2],
    pub warning: Option<Notice>,
}

pub(super) fn unite(
    [first, second]: [&[String]; 2],
    same: &BTreeMap<String, String>,
    lang: Lang,
) -> Result<Year, Notice> {
    let meant = |term: &String| same.get(term).filter(|other| first.contains(other)).unwrap_or(term).clone();
    let position = |terms: &[String], term: &str| {
        terms.iter().position(|own| own == term).or_else(|| terms.iter().position(|own| fold(own) == fold(term)))
    };
    let mut year = Problem::new(Vec::new(), Vec::new());
    year.terms = if first.is_empty() { second.to_vec() } else { first.to_vec() };
    let new: Vec<_> = second.iter().map(meant).filter(|term| position(&year.terms, term).is_none()).collect();
    if !new.is_empty() {
        widen_year(&mut year, &new.iter().map(|term| Part::of_term(term)).collect::<Vec<_>>(), lang);
    }
    let mut terms = year.terms;
    let mut pieces = |term: String| {
        if let Some(nth) = position(&terms, &term) {
            return vec![terms[nth].clone()];
        }
        let whole = Part::of_term(&term);
        let held: Vec<_> = terms.iter().filter(|piece| whole.holds(&Part::of_term(piece))).cloned().collect();
        if held.is_empty() {
            terms.push(term.clone());
            return vec![term];
        }
        held
    };
    let maps: [TermMap; 2] = [
        first.iter().map(|term| (term.clone(), pieces(term.clone()))).collect(),
        second.iter().map(|term| (term.clone(), pieces(meant(term)))).collect(),
    ];
    // Terms known only by their names might be the same weeks, and then clashes between them would go unseen.
    let alone = |own: &[String], side: usize| -> Vec<String> {
        let is_shared = |piece| maps[1 - side].values().flatten().any(|other| other == piece);
        own.iter().filter(|term| !maps[side][*term].iter().any(is_shared)).cloned().collect()
    };
    let (ours, theirs) = (alone(first, 0), alone(second, 1));
    let is_unsure = !ours.is_empty()
        && !theirs.is_empty()
        && ours.iter().chain(&theirs).any(|term| Part::of_term(term).quarters == 0);
    let notice = |message| Notice::new(message).with_list("first", &ours).with_list("second", &theirs);
    if is_unsure && ours.len() == first.len() && ours.len().min(theirs.len()) > 1 {
        return Err(notice(TERMS_UNRELATED));
    }
    Ok(Year { warning: is_unsure.then(|| notice(TERMS_APART)), terms, maps })
}
