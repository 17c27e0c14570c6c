//! Each listed course is over for the week before those after it in the list begin.

use super::{Check, Definition, MeetingTime, Order, TermsCompared, Wording};
use crate::model::{Index, IndexedRule};
use crate::notice::messages;

messages! {
    BROKEN = "ordered" {
        en: "{courses} are not in the listed order ({slots})." / "",
        ja: "{courses} が指定の順序になっていません（{slots}）。" / "",
    }
}

pub(super) const RULE: Definition = Definition {
    en: Wording::new("In order through the week", "{who} {must} come in this order in the week"),
    ja: Wording::new("順序を守る", "{who}は、週の中で{must}この順に行う"),
    fewest_courses: 2,
    order: Some(Order::Sequence),
    searches_list: true,
    terms_compared: TermsCompared::AllWithPatterns,
    ..Definition::new(BROKEN, Check::Pair { offends })
};

fn offends(index: &Index, rule: &IndexedRule, a: MeetingTime, b: MeetingTime) -> bool {
    let [one, other] = [a, b].map(|meeting| index.courses[meeting.course].owner);
    let first = rule.listed.iter().find(|&&course| course == one || course == other);
    let (earlier, later) = if first == Some(&one) { (a, b) } else { (b, a) };
    let term = |meeting: MeetingTime| if rule.across_terms { meeting.terms.trailing_zeros() } else { 0 };
    one != other && (term(earlier), earlier.day, earlier.end) > (term(later), later.day, later.begin)
}

#[cfg(test)]
mod tests {
    use crate::rules::example::Example;

    #[test]
    fn ordered() {
        let rule = Example::about_courses("ordered", &["double", "a"], 0);
        assert_eq!(rule.violations("double Mon4, a Mon6, a Tue1"), 0);
        assert_eq!(rule.violations("double Tue1, a Mon6"), 1);
        assert_eq!(rule.violations("double Mon1, a Mon2"), 1);
    }
}
