//! The wishes of a course with several teachers, which come out the same in whatever order they answer.

use super::record::{NamedSlot, Record, Share};
use super::slots::Slots;
use crate::model::{Course, Problem, Slot};

/// Notes one teacher's wishes in their record, and gives the course's: the slots that all who wished agree on,
/// if those are enough for its meetings, or else every slot wished. Nothing if the course is left as it is.
pub(super) fn agree(
    problem: &Problem,
    course: &Course,
    teacher: &str,
    record: &mut Record,
    wishes: &Slots,
) -> Option<Slots> {
    let colleagues = problem.teachers.iter().filter(|other| other.id != teacher && course.teachers.contains(&other.id));
    let others: Vec<_> = colleagues.filter_map(|other| Record::of(other).shared.remove(&course.id)).collect();
    let earlier = record.shared.remove(&course.id);
    if earlier.is_none() && wishes.is_empty() {
        return None;
    }
    let before = earlier.iter().chain(&others).next().map(|share| share.before.clone());
    let before = before.unwrap_or_else(|| named(problem, &course.wishes));
    let mut given: Vec<_> = others.iter().map(|share| found(problem, &share.wishes)).collect();
    let unasked = found(problem, &before);
    if !wishes.is_empty() {
        given.push(wishes.clone());
        record.shared.insert(course.id.clone(), Share { wishes: named(problem, &wishes.listed(problem)), before });
    }
    let any = given.iter().fold(Slots::default(), Slots::with);
    let all = given.iter().fold(any.clone(), Slots::shared_with);
    let agreed = if all.len() >= course.meetings() as usize { all } else { any };
    Some(if agreed.is_empty() { unasked } else { agreed })
}

fn named(problem: &Problem, slots: &[Slot]) -> Vec<NamedSlot> {
    let labels = |slot: &Slot| {
        let when = [&problem.days[slot.day as usize], &problem.periods[slot.period as usize]];
        when.into_iter().chain(&slot.term).cloned().collect()
    };
    slots.iter().map(labels).collect()
}

fn found(problem: &Problem, slots: &[NamedSlot]) -> Slots {
    let position = |labels: &[String], label| Some(labels.iter().position(|known| known == label)? as u32);
    let slots = slots.iter().filter_map(|slot| {
        let (day, period) = (position(&problem.days, slot.first()?)?, position(&problem.periods, slot.get(1)?)?);
        Some(Slot { day, period, term: slot.get(2).cloned() })
    });
    Slots::of(problem, &slots.collect::<Vec<_>>())
}
