//! Whose work a file is.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Work;
use super::courses::{Described, lecture};
use crate::import::words::names::{fold, plain};
use crate::model::department::OFFERED_BY;
use crate::model::{Course, Problem};
use crate::next_year::split_year;

/// Words of a title that say nothing about whose it is.
const PLAIN_WORDS: [&str; 12] = [
    "開講科目一覧",
    "授業科目一覧",
    "科目一覧",
    "開講科目",
    "授業時間割",
    "時間割表",
    "時間割",
    "プロジェクト",
    "Course list",
    "course list",
    "Timetable",
    "timetable",
];
const DEPARTMENT_WORDS: [&str; 10] =
    ["学科", "学部", "専攻", "課程", "研究科", "コース", "department", "dept", "school", "faculty"];

/// Every department that a course names, in the order first met.
pub(super) fn departments_of(problem: &Problem) -> Vec<&str> {
    let mut seen = HashSet::new();
    problem.courses.iter().flat_map(Course::departments).filter(|name| seen.insert(*name)).collect()
}

/// The one that nearly all the courses name, where no other does.
pub(super) fn main_department(problem: &Problem) -> Option<&str> {
    let mut counts = BTreeMap::<&str, usize>::new();
    problem.courses.iter().flat_map(Course::departments).for_each(|name| *counts.entry(name).or_default() += 1);
    let most = counts.values().copied().max().filter(|most| 5 * most >= 4 * problem.courses.len())?;
    let mut leaders = counts.into_iter().filter(|&(_, count)| count == most).map(|(name, _)| name);
    leaders.next().filter(|_| leaders.next().is_none())
}

/// The department that a file was handed back to.
pub(super) fn handed_to(problem: &Problem) -> Option<&String> {
    OFFERED_BY.iter().find_map(|key| problem.about.extra.get(*key))
}

/// A title without its year and its plain words, and without the marks that part departments.
fn bare(title: &str) -> Option<String> {
    let rest = split_year(title).map_or(title.to_owned(), |[before, _, after]| format!("{before} {after}"));
    let rest = PLAIN_WORDS.iter().fold(rest, |rest, word| rest.replace(word, " "));
    let words: Vec<_> = rest.split(|c: char| c.is_whitespace() || "、;；[]()（）".contains(c)).collect();
    let name =
        words.into_iter().filter(|word| word.contains(char::is_alphanumeric) || *word == "&").collect::<Vec<_>>();
    Some(name.join(" ").trim_matches(['-', '_', ',']).to_owned()).filter(|name| !name.is_empty())
}

pub(super) fn file_name(work: &Work) -> Option<String> {
    let name = work.file.rsplit(['/', '\\']).next()?;
    bare(name.rsplit_once('.').map_or(name, |(stem, _)| stem))
}

pub(super) fn stated_name(problem: &Problem) -> Option<String> {
    let named = handed_to(problem).map(String::as_str).or_else(|| main_department(problem));
    named.map(str::to_owned).or_else(|| bare(problem.about.name.as_ref()?))
}

/// A name that is surely a department's, and not that of a term or a kind of course.
pub(super) fn sure_name(work: &Work) -> Option<String> {
    let is_sure = |name: &String| DEPARTMENT_WORDS.iter().any(|word| plain(name).contains(word));
    let named = main_department(&work.problem).map(str::to_owned);
    named.or_else(|| stated_name(&work.problem).filter(is_sure)).or_else(|| file_name(work).filter(is_sure))
}

/// Each code that stands for different courses in the two, with both their names for people to read.
pub(crate) fn colliding_courses(base: &Problem, other: &Problem) -> Vec<(String, String)> {
    let [known, arriving] = [base, other].map(Described::all);
    let by_id: HashMap<_, _> = known.iter().enumerate().map(|(nth, course)| (fold(course.id), nth)).collect();
    let lectures: HashSet<_> = known.iter().filter_map(lecture).collect();
    let collision = |(course, described): (&Course, &Described)| {
        let nth = *by_id.get(&fold(&course.id)).filter(|&&nth| known[nth].is_unlike(described))?;
        let names = [&base.courses[nth], course].map(|course| course.about.name_or(&course.id));
        let is_shared = lecture(described).is_some_and(|lecture| lectures.contains(&lecture));
        (!is_shared).then(|| (known[nth].id.to_owned(), format!("{}: {} / {}", known[nth].id, names[0], names[1])))
    };
    other.courses.iter().zip(&arriving).filter_map(collision).collect()
}

/// Whether a list is another department's, rather than more of the same or a newer edition.
pub(crate) fn are_apart(base: &Work, other: &Work) -> bool {
    let names: HashSet<_> = Described::all(&base.problem).into_iter().map(|course| course.name).collect();
    let known = Described::all(&other.problem).iter().filter(|course| names.contains(&course.name)).count();
    let codes: HashSet<_> = base.problem.courses.iter().map(|course| fold(&course.id)).collect();
    let shared_codes = other.problem.courses.iter().filter(|course| codes.contains(&fold(&course.id))).count();
    let colliding = colliding_courses(&base.problem, &other.problem).len();
    let is_joined = base.problem.courses.iter().any(Course::is_joined);
    let is_named_apart = sure_name(other).is_some_and(|name| match sure_name(base) {
        _ if is_joined => {
            !departments_of(&base.problem).contains(&name.as_str()) && main_department(&other.problem).is_some()
        }
        own => {
            own.is_some_and(|own| own != name)
                && main_department(&base.problem).is_some() == main_department(&other.problem).is_some()
        }
    });
    // A few new rows under codes that are taken are a slip, or courses that replace others.
    2 * known <= other.problem.courses.len() && (is_named_apart || colliding >= 3 && 2 * colliding > shared_codes)
}

pub(crate) fn share_a_lecture(base: &Problem, other: &Problem) -> bool {
    let lectures: HashSet<_> = Described::all(base).iter().filter_map(lecture).collect();
    Described::all(other).iter().filter_map(lecture).any(|lecture| lectures.contains(&lecture))
}

/// The department of the base whose newer work the other is.
pub(crate) fn returning_department(base: &Work, other: &Work) -> Option<String> {
    let (problem, arriving) = (&base.problem, Described::all(&other.problem));
    let departments = departments_of(problem);
    if let Some(name) = handed_to(&other.problem).filter(|name| departments.contains(&name.as_str())) {
        return (handed_to(problem) != Some(name)).then(|| name.clone());
    }
    if !problem.courses.iter().any(Course::is_joined) || other.problem.courses.iter().any(Course::is_joined) {
        return None;
    }
    let known = Described::all(problem);
    let fits = |department: &&str| {
        let code =
            |course: &Course| course.offers().iter().find(|offer| offer.0 == *department).map(|offer| fold(offer.1));
        let own: HashSet<_> = problem
            .courses
            .iter()
            .zip(&known)
            .filter_map(|(course, known)| Some((code(course)?, &known.name)))
            .collect();
        let own_names: HashSet<_> = own.iter().map(|(_, name)| *name).collect();
        let others: HashSet<_> =
            known.iter().map(|course| &course.name).filter(|name| !own_names.contains(name)).collect();
        let same = arriving.iter().filter(|course| own.contains(&(fold(course.id), &course.name))).count();
        let foreign = arriving.iter().filter(|course| others.contains(&course.name)).count();
        let is_named = stated_name(&other.problem).is_some_and(|name| name == *department);
        10 * foreign <= arriving.len() && (is_named || 2 * same > own.len().max(arriving.len()))
    };
    departments.into_iter().find(fits).map(str::to_owned)
}

/// Writes who offers a course, with each one's code where that is not the course's id.
pub(super) fn set_offers(course: &mut Course, offers: &[(String, String)], is_japanese: bool) {
    let coded = |(name, code): &(String, String)| {
        let is_plain = *code == course.id || code.contains(['、', ';', '；', '\n']);
        if is_plain { name.clone() } else { format!("{name} [{code}]") }
    };
    let text = offers.iter().map(coded).collect::<Vec<_>>().join(if is_japanese { "、" } else { "; " });
    course.about.extra.retain(|key, _| !OFFERED_BY.contains(&key.as_str()));
    course.about.extra.insert(OFFERED_BY[usize::from(is_japanese)].to_owned(), text);
}

pub(super) fn owned_offers(course: &Course) -> Vec<(String, String)> {
    course.offers().into_iter().map(|(name, code)| (name.to_owned(), code.to_owned())).collect()
}

/// Whether the departments are recorded under the Japanese key, or should be.
pub(super) fn is_japanese(problem: &Problem) -> bool {
    match problem.courses.iter().find(|course| course.is_joined()) {
        Some(course) => course.about.extra.contains_key(OFFERED_BY[1]),
        None => problem.courses.iter().any(|course| course.about.name_or(&course.id).contains(|c| c >= '\u{3040}')),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_gives_its_department() {
        assert_eq!(bare("2027年度 情報工学科 開講科目一覧").as_deref(), Some("情報工学科"));
        assert_eq!(bare("Arts & Design timetable (2027/28)").as_deref(), Some("Arts & Design"));
        assert_eq!(bare("令和9年度 時間割"), None);
    }
}
