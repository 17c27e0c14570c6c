//! No two of the listed courses share a term.

use super::{Check, Definition, MeetingTime, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "differentTerms" {
        en: "{courses} share a term." / "",
        ja: "{courses} の学期が重なっています。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In different terms", "{who} {must} be in different terms"),
    ja: Wording::new("別の学期にする", "{who}は、{must}別々の学期に行う"),
    since: 3,
    fewest_courses: 2,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, _: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    index.courses[a.course].owner != index.courses[b.course].owner
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn different_terms() {
        let rule = Example::about_courses("differentTerms", &["a", "either"], 0);
        assert_eq!(rule.violations("a Mon1, either Tue1 hall autumn"), 0);
        assert_eq!(rule.violations("a Mon1, either Tue1 hall spring"), 1);
    }
}
