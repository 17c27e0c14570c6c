//! A course's wishes, which come out the same in whatever order its teachers answer.

use super::labels::{found, named};
use super::patterns::Patterns;
use super::record::{Record, Share};
use super::slots::Slots;
use crate::model::{Course, Problem};

/// Notes one teacher's wishes in their record, and gives the course's: the slots that all who wished agree on,
/// if those are enough for its meetings, or else every slot wished. Nothing if the course is left as it is.
///
/// The office's wishes for the course wait in the record, and come back when no teacher has any. They wait too if
/// `yields` says that the teacher's wishes for the week are to count instead.
pub(super) fn agree(
    problem: &Problem,
    course: &Course,
    (teacher, record): (&str, &mut Record),
    wishes: &Slots,
    yields: bool,
) -> Option<Slots> {
    let colleagues = problem.teachers.iter().filter(|other| other.id != teacher && course.teachers.contains(&other.id));
    let others: Vec<_> = colleagues.filter_map(|other| Record::standing(other)?.shared.remove(&course.id)).collect();
    let earlier = record.shared.remove(&course.id);
    if earlier.is_none() && wishes.is_empty() && !yields {
        return None;
    }
    let shares = || earlier.iter().chain(&others);
    let wished = |share: &Share| found(problem, &share.wishes);
    let entered = shares().fold(Slots::of(problem, &course.wishes), |rest, share| rest.without(&wished(share)));
    let office = shares().take(1).fold(entered, |all, share| all.with(&found(problem, &share.before)));
    let mut given: Vec<_> = others.iter().map(wished).filter(|wishes| !wishes.is_empty()).collect();
    if !wishes.is_empty() || yields && !office.is_empty() {
        let [wishes, before] = [wishes, &office].map(|slots| named(problem, &slots.listed(problem)));
        record.shared.insert(course.id.clone(), Share { wishes, before });
    }
    given.extend((!wishes.is_empty()).then(|| wishes.clone()));
    let any = given.iter().fold(Slots::default(), Slots::with);
    let all = given.iter().fold(any.clone(), Slots::shared_with);
    let days = Patterns::new(problem).of(course).iter().map(|pattern| pattern.days.len().max(1)).min();
    let agreed = if all.len() >= days.unwrap_or(course.meetings() as usize) { all } else { any };
    Some(if agreed.is_empty() && !yields { office } else { agreed })
}
