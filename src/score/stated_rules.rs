//! Finds each violation of the rules that a problem states.

use super::messages::IN_TERMS;
use super::schedules;
use super::violation::Breach;
use crate::model::demands::MOST_PAIRS;
use crate::model::{Index, IndexedRule, Layout, Spot, Start, TermSet, bits};
use crate::notice::Notice;
use crate::rules::{Check, Closeness, MeetingTime, PairCheck, PersonWeek, Schedule, Subject, WeekCheck, definition};
use crate::sort::Order;

type Meetings = Vec<(usize, Spot)>;
/// The meetings, the count, and the day if the rule is about days.
pub(super) type WeekFault = (Meetings, u32, Option<usize>);

/// The courses, and all their people, whose rules are counted. The default is everyone.
#[derive(Default)]
pub(super) struct Scope {
    pub skipped_courses: Vec<bool>,
    pub skipped_people: Vec<bool>,
}

impl Scope {
    pub fn has_course(&self, course: usize) -> bool {
        self.skipped_courses.get(course) != Some(&true)
    }

    fn has_person(&self, person: usize) -> bool {
        self.skipped_people.get(person) != Some(&true)
    }
}

pub(super) fn breaches(layout: &Layout, scope: &Scope) -> Vec<Breach> {
    let index = layout.index;
    let mut attended: Vec<Meetings> = vec![Vec::new(); index.people.len()];
    if index.rules.iter().any(|rule| !rule.people.is_empty()) {
        for (course, stated) in index.courses.iter().enumerate() {
            let people = stated.people.iter().filter(|&&person| scope.has_person(person));
            people.for_each(|&person| attended[person].extend(meetings_of(layout, course)));
        }
    }
    let mut found = Vec::new();
    for (position, rule) in index.rules.iter().enumerate() {
        let definition = definition(rule.kind);
        let breach = |count, meetings, people, terms| Breach {
            notice: in_terms(
                index,
                Notice::new(definition.message).with("value", rule.value).with("gap", rule.gap),
                terms,
            ),
            count,
            rule: Some(position),
            weight: rule.weight,
            meetings,
            people,
            rooms: Vec::new(),
        };
        if rule.kind.subject() == Subject::People {
            for &person in rule.people.iter().filter(|&&person| scope.has_person(person)) {
                for ((meetings, count, _), terms) in person_faults(layout, rule, person, &attended[person]) {
                    found.push(breach(count * terms.count_ones(), meetings, vec![person], terms));
                }
            }
        } else if rule.courses.iter().any(|&course| scope.has_course(course)) {
            let faults =
                course_faults(layout, rule, definition.check, scope).into_iter().filter(|&(count, _)| count > 0);
            let person = rule.kind.is_implied().then_some(rule.value as usize);
            found.extend(faults.map(|(count, meetings)| breach(count, meetings, Vec::from_iter(person), TermSet::MAX)));
        }
    }
    found
}

fn in_terms(index: &Index, notice: Notice, terms: TermSet) -> Notice {
    if terms.count_ones() as usize >= index.terms {
        return notice.with("terms", "");
    }
    notice.with_phrase(
        "terms",
        Notice::new(IN_TERMS).with_list("terms", bits(terms).map(|term| &index.problem.terms[term])),
    )
}

fn meetings_of<'a>(layout: &Layout<'a>, course: usize) -> impl Iterator<Item = (usize, Spot)> + use<'a> {
    layout.placed(course).map(move |spot| (course, spot))
}

fn person_faults(
    layout: &Layout,
    rule: &IndexedRule,
    person: usize,
    attended: &[(usize, Spot)],
) -> Vec<(WeekFault, TermSet)> {
    match definition(rule.kind).check {
        Check::Week(check) => week_faults(layout.index, rule, check, person, attended),
        Check::Schedule(check) => {
            let courses = crate::sort::distinct(attended.iter().map(|&(course, _)| course));
            let in_term = |term| {
                let schedule = Schedule::of_person(layout.index, rule, courses.iter().copied(), term);
                schedules::faults(layout, rule, check, &schedule).into_iter().map(move |fault| (fault, 1 << term))
            };
            crate::sort::merged(bits(rule.terms).flat_map(in_term).collect(), |terms, more| *terms |= *more)
        }
        _ => Vec::new(),
    }
}

/// One person's offending days or weeks with their counts, and the terms in which each occurs.
fn week_faults(
    index: &Index,
    rule: &IndexedRule,
    check: WeekCheck,
    person: usize,
    attended: &[(usize, Spot)],
) -> Vec<(WeekFault, TermSet)> {
    let mut faults = Vec::new();
    for term in bits(rule.terms) {
        let in_term = attended
            .iter()
            .copied()
            .filter(|&(course, spot)| index.courses[course].terms_at(spot.start) >> term & 1 == 1);
        let days = |(course, spot): (usize, Spot)| index.courses[course].length.each_day(spot.start).map(Start::day);
        let mut busy = vec![0; index.days];
        for (course, spot) in in_term.clone() {
            days((course, spot)).for_each(|day| busy[day] |= index.courses[course].span(spot.start));
        }
        let closed = index.passed_over(rule, person, term);
        let week = PersonWeek::new(index, &busy, &closed);
        let counts: Vec<(u32, Option<usize>)> = match check {
            WeekCheck::Daily { count, .. } => {
                (0..index.days).map(|day| (count(week.day(day), rule.value), Some(day))).collect()
            }
            _ => vec![(check.count(&week, rule.value, || 0), None)],
        };
        for (count, day) in counts.into_iter().filter(|&(count, _)| count > 0) {
            let meetings =
                in_term.clone().filter(|&meeting| day.is_none_or(|day| days(meeting).any(|on| on == day))).collect();
            faults.push(((meetings, count, day), 1 << term));
        }
    }
    crate::sort::merged(faults, |terms, more| *terms |= *more)
}

fn course_faults(layout: &Layout, rule: &IndexedRule, check: Check, scope: &Scope) -> Vec<(u32, Meetings)> {
    let index = layout.index;
    let meetings = |in_scope: bool| {
        let courses = rule.courses.iter().filter(move |&&course| scope.has_course(course) == in_scope);
        courses.flat_map(|&course| meetings_of(layout, course))
    };
    let whole = |&owner: &usize| {
        index.with_parts(owner).flat_map(|course| meetings_of(layout, course)).chain([(owner, Spot::UNPLACED)])
    };
    match check {
        Check::Week(_) => Vec::new(),
        Check::Schedule(check) => schedules::faults(layout, rule, check, &Schedule::of_courses(rule))
            .into_iter()
            .map(|(meetings, count, _)| (count, meetings))
            .collect(),
        Check::Meeting { count, .. } => {
            meetings(true).map(|(course, spot)| (count(index, rule, course, spot), vec![(course, spot)])).collect()
        }
        Check::Course { count, .. } => {
            let owners =
                rule.listed.iter().filter(|&&owner| index.with_parts(owner).any(|part| scope.has_course(part)));
            owners.map(|owner| (count(layout, *owner, rule.value), whole(owner).collect())).collect()
        }
        Check::Pair { offends } => {
            pair_faults(index, meetings(true).collect(), meetings(false).collect(), offends, rule)
        }
        Check::List { count, .. } => vec![(count(layout, rule), rule.listed.iter().flat_map(whole).collect())],
    }
}

/// Pairs of two `others` are left out.
fn pair_faults(
    index: &Index,
    mut meetings: Meetings,
    others: Meetings,
    offends: PairCheck,
    rule: &IndexedRule,
) -> Vec<(u32, Meetings)> {
    let seen = |(course, spot): (usize, Spot)| MeetingTime::at(index, course, spot);
    // An implied rule may list thousands, but only overlaps break it, and in this order those are neighbours.
    let is_swept =
        rule.kind.is_implied() && definition(rule.kind).closeness == Some(Closeness::Overlap) && !index.has_patterns;
    if is_swept {
        meetings.order_by_key(|&(_, spot)| spot.start);
    }
    let pairs = meetings.iter().enumerate().flat_map(|(nth, &a)| {
        let partners = if is_swept { &meetings[nth + 1..] } else { &meetings[..nth] };
        let near = partners.iter().take_while(move |&&b| !is_swept || seen(a).overlaps(seen(b)));
        near.chain(&others).map(move |&b| [b, a])
    });
    let mut offending =
        pairs.filter(|&[a, b]| rule.compares(seen(a), seen(b)) && offends(index, rule, seen(a), seen(b)));
    let mut faults: Vec<_> = offending.by_ref().take(MOST_PAIRS).map(|pair| (1, pair.to_vec())).collect();
    faults.push((offending.count() as u32, meetings));
    faults
}
