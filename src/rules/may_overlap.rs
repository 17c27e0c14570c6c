//! Any two of the listed courses may overlap at no cost, whichever teachers and groups they share.

use std::collections::HashMap;

use super::{Check, Definition, Linking, Wording};
use crate::notice::messages;

messages! {
    BROKEN = "mayOverlap" { en: "{courses} may overlap." / "", ja: "{courses} は重なってもかまいません。" / "" }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("May be at the same time", "{who} may overlap, whichever teachers and groups they share"),
    ja: Wording::new("重なってよい", "{who}は、教員やクラスが同じでも時間が重なってよい"),
    fewest_courses: 2,
    since: 2,
    is_permission: true,
    link: Some(link),
    ..Definition::new(BROKEN, Check::List { count: |_, _| 0, tie: None })
};

/// The first course to have a person goes on booking them, and the others do not.
fn link(Linking { position, rule, courses, .. }: Linking) -> usize {
    let (mut first_owners, mut steps) = (HashMap::new(), 0_usize);
    for &course in &rule.courses {
        let course = &mut courses[course];
        course.permits.push(position);
        steps = steps.saturating_add(course.people.len());
        for &person in &course.people {
            if *first_owners.entry(person).or_insert(course.owner) != course.owner && !course.unbooked.contains(&person)
            {
                course.unbooked.push(person);
            }
        }
    }
    steps
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn may_overlap() {
        let rule = Example::about_courses("mayOverlap", &["a", "b"], 0);
        assert_eq!(rule.clashes("a Mon1 hall, b Mon1 den"), 0);
        assert_eq!(rule.clashes("a Mon1 hall, b Mon1 hall"), 1, "they still need a room each");
        assert_eq!(rule.clashes("a Mon1 hall, double Mon1 den"), 1);
        assert_eq!(rule.clashes("b Mon2 hall, double Mon1 den"), 1);
    }
}
