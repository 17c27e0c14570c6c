//! Gives a problem the terms that its sheets mention: the smallest parts into which they cut the year.

use std::collections::HashMap;

use crate::import::words::terms::{EVEN, EVERY_WEEK, ODD, Part, YEAR};
use crate::model::calendar::{TermDates, Weeks};
use crate::model::{Problem, Slot, limits};
use crate::notice::Lang;
use crate::sort::Order;

/// Adds and splits terms until each mention is a set of them. What named a split term names all its pieces.
pub(crate) fn widen(problem: &mut Problem, mentions: &[Part], lang: Lang) {
    // Each with the term that it came from.
    let mut terms: Vec<(Part, Option<String>)> =
        problem.terms.iter().map(|term| (Part::of_term(term), Some(term.clone()))).collect();
    let mut sorted: Vec<&Part> = mentions.iter().filter(|part| part.quarters != YEAR).collect();
    sorted.order_by_key(|part| part.quarters.trailing_zeros());
    let has_whole_year = mentions.iter().any(|part| part.quarters == YEAR);
    for &mention in &sorted {
        if terms.len() > limits::TERMS {
            break;
        }
        add(&mut terms, mention, mentions, lang);
    }
    if problem.terms.is_empty() && has_whole_year && terms.iter().any(|(part, _)| part.quarters != 0) {
        for quarters in [0b0011, 0b1100] {
            add(&mut terms, &piece(quarters, mentions, lang), mentions, lang);
        }
    }
    if problem.terms.is_empty() {
        terms.order_by_key(|(part, _)| part.quarters.trailing_zeros());
    }
    if mentions.iter().any(|part| part.weeks != EVERY_WEEK) {
        terms.extend(terms.is_empty().then(|| (Part::whole_year(), None)));
        let alternate = |(part, from): (Part, Option<String>)| {
            let weeks = [ODD, EVEN].into_iter().filter(move |weeks| part.weeks & weeks != 0);
            weeks.map(move |weeks| (Part { weeks, ..part.clone() }, from.clone()))
        };
        terms = terms.into_iter().flat_map(alternate).collect();
    }
    let mut pieces: HashMap<String, Vec<(String, Part)>> = HashMap::new();
    problem.terms.clear();
    for (part, from) in terms {
        let name = from.clone().filter(|term| Part::of_term(term) == part).unwrap_or_else(|| name(&part, lang));
        problem.terms.push(name.clone());
        if let Some(from) = from.filter(|from| *from != name) {
            pieces.entry(from).or_default().push((name, part));
        }
    }
    rename(problem, &pieces);
}

fn add(terms: &mut Vec<(Part, Option<String>)>, mention: &Part, mentions: &[Part], lang: Lang) {
    let any_week = Part { weeks: EVERY_WEEK, ..mention.clone() };
    if mention.quarters == 0 {
        let is_new = !terms.iter().any(|(term, _)| any_week.holds(term));
        return terms.extend(is_new.then_some((any_week, None)));
    }
    // A year of alternate weeks alone is cut like any other term.
    let is_cut = |term: &Part| term.quarters & mention.quarters != 0 && term.quarters & !mention.quarters != 0;
    while let Some(at) = terms.iter().position(|(term, _)| is_cut(term)) {
        let (term, from) = terms[at].clone();
        let masks: &[u8] = if term.quarters == YEAR { &[0b0011, 0b1100] } else { &[1, 2, 4, 8] };
        let inside = masks.iter().filter(|&&mask| term.quarters & mask != 0);
        terms.splice(
            at..=at,
            inside.map(|&mask| (Part { weeks: term.weeks, ..piece(mask, mentions, lang) }, from.clone())),
        );
    }
    let missing = terms.iter().fold(mention.quarters, |missing, (term, _)| missing & !term.quarters);
    let has_quarters = mentions.iter().any(|part| part.quarters.count_ones() == 1);
    let masks = if matches!(missing, 0b0011 | 0b1100) && !has_quarters { vec![missing] } else { vec![1, 2, 4, 8] };
    terms.extend(masks.into_iter().filter(|mask| missing & mask != 0).map(|mask| (piece(mask, mentions, lang), None)));
}

/// A half or a quarter, called what the sheets call it.
fn piece(quarters: u8, mentions: &[Part], lang: Lang) -> Part {
    let written = mentions.iter().find(|part| part.quarters == quarters).map(|part| part.label.clone());
    let has_halves = mentions.iter().any(|part| part.label.ends_with('半'));
    let label = written.unwrap_or_else(|| match (quarters, lang) {
        (0b0011, Lang::Ja) => "前期".to_owned(),
        (0b1100, Lang::Ja) => "後期".to_owned(),
        (0b0011 | 0b1100, _) => format!("Semester {}", quarters.trailing_zeros() / 2 + 1),
        _ if has_halves => {
            ["前期前半", "前期後半", "後期前半", "後期後半"][quarters.trailing_zeros() as usize].to_owned()
        }
        _ => format!("Q{}", quarters.trailing_zeros() + 1),
    });
    Part { label, quarters, weeks: EVERY_WEEK }
}

fn name(part: &Part, lang: Lang) -> String {
    let weeks = match (part.weeks, lang) {
        (ODD, Lang::Ja) => "奇数週",
        (EVEN, Lang::Ja) => "偶数週",
        (ODD, _) => "odd weeks",
        (EVEN, _) => "even weeks",
        _ => "",
    };
    format!("{} {weeks}", part.label).trim().to_owned()
}

pub(super) fn rename(problem: &mut Problem, pieces: &HashMap<String, Vec<(String, Part)>>) {
    let names = |term: &String| {
        pieces.get(term).map_or(vec![term.clone()], |new| new.iter().map(|(name, _)| name.clone()).collect())
    };
    let rename_slots = |slots: &mut Vec<Slot>| {
        let copies = |slot: &Slot| match &slot.term {
            Some(term) => names(term).into_iter().map(|term| Slot { term: Some(term), ..*slot }).collect(),
            None => vec![slot.clone()],
        };
        *slots = slots.iter().flat_map(copies).collect();
    };
    rename_slots(&mut problem.forbidden);
    for teacher in &mut problem.teachers {
        [&mut teacher.wishes, &mut teacher.avoid, &mut teacher.forbidden].into_iter().for_each(rename_slots);
    }
    problem.groups.iter_mut().for_each(|group| rename_slots(&mut group.forbidden));
    problem.rooms.iter_mut().for_each(|room| rename_slots(&mut room.forbidden));
    for course in &mut problem.courses {
        [&mut course.wishes, &mut course.forbidden].into_iter().for_each(rename_slots);
        for terms in course.parts.iter_mut().map(|part| &mut part.terms).chain([&mut course.terms]) {
            *terms = super::without_repeats(terms.iter().flat_map(names).collect());
        }
    }
    for rule in &mut problem.rules {
        rule.terms = rule.terms.iter().flat_map(names).collect();
        rename_slots(&mut rule.slots);
    }
    if let Some(calendar) = &mut problem.calendar {
        calendar.terms = calendar.terms.iter().flat_map(|dates| split_dates(dates, pieces)).collect();
    }
}

/// Alternate weeks keep their term's dates. A quarter's dates are not known.
fn split_dates(dates: &TermDates, pieces: &HashMap<String, Vec<(String, Part)>>) -> Vec<TermDates> {
    let Some((old, new)) = dates.term.as_ref().and_then(|term| pieces.get_key_value(term)) else {
        return vec![dates.clone()];
    };
    let piece_dates = |(name, part): &(String, Part)| {
        let kept = if Part::of_term(old).quarters == part.quarters { dates.clone() } else { TermDates::default() };
        let weeks = [(ODD, Weeks::Odd), (EVEN, Weeks::Even)].into_iter().find(|&(mask, _)| mask == part.weeks);
        TermDates { term: Some(name.clone()), weeks: weeks.map(|(_, weeks)| weeks).or(kept.weeks), ..kept }
    };
    new.iter().map(piece_dates).collect()
}
