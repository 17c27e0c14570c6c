//! After a meeting of the listed courses, its groups have no class that day.

use super::{Check, Definition, Linking, MeetingTime, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;
use crate::sort::distinct;

messages! {
    BROKEN = "lastInDay" {
        en: "A class follows one that should end the day: {courses} ({slots})." / "",
        ja: "その日の最後にする授業の後に授業があります: {courses}（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("Last class of the day", "{who} {must} end the students’ day"),
    ja: Wording::new("その日の最後にする", "{who}は、{must}対象クラスのその日の最後の授業にする"),
    searches_list: true,
    link: Some(link),
    ..Definition::new(BROKEN, Check::Pair { offends })
};

/// The groups' other courses join the list, and the value becomes the number of those that were listed.
fn link(Linking { rule, courses, first_group, .. }: Linking) -> usize {
    // Looking at a person takes far less than keeping one.
    const PEOPLE_TO_A_STEP: usize = 16;
    let listed = distinct(rule.courses.iter().copied());
    let people = listed.iter().flat_map(|&course| &courses[course].people).copied();
    let groups = distinct(people.filter(|&person| person >= first_group));
    rule.value = listed.len() as u32;
    for (position, course) in courses.iter().enumerate() {
        let is_theirs = course.people.iter().any(|person| groups.binary_search(person).is_ok());
        if is_theirs && listed.binary_search(&position).is_err() {
            rule.courses.push(position);
        }
    }
    courses.iter().map(|course| 1 + course.people.len() / PEOPLE_TO_A_STEP).sum()
}

fn offends(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    let (earlier, later) = if a.end <= b.begin { (a.course, b.course) } else { (b.course, a.course) };
    let attends_both = |&person: &usize| !index.is_teacher(person) && index.courses[later].people.contains(&person);
    a.shares_day(b)
        && !a.overlaps(b)
        && rule.courses[..rule.value as usize].contains(&earlier)
        && index.courses[earlier].people.iter().any(attends_both)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn last_in_day() {
        let rule = Example::about_courses("lastInDay", &["a"], 0);
        assert_eq!(rule.violations("b Mon1, a Mon2, double Mon4"), 0);
        assert_eq!(rule.violations("a Mon2, b Mon6"), 1);
    }
}
