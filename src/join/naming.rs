//! Puts the departments' names on their courses, on their years of study and on the joined problem.

use std::collections::HashSet;

use super::Joining;
use super::departments::*;
use super::messages::{STUDENTS_APART, STUDENTS_SHARED};
use crate::import::Question;
use crate::import::words::names::fold;
use crate::model::department::OFFERED_BY;
use crate::model::{Course, Problem};
use crate::next_year::split_year;
use crate::notice::Notice;

/// Only a year of study and perhaps a class, as any department might write it: `1年`, `Year 2 A`, `Y3`.
pub(super) fn is_bare_year(name: &str) -> bool {
    let words = ["year", "年次", "年生", "回生", "学年", "年", "第", "組", "クラス", "st", "nd", "rd", "th"];
    let folded = fold(name);
    let rest = words.iter().fold(folded.clone(), |rest, word| rest.replace(word, ""));
    let (rest, says_year) = rest.strip_prefix('y').map_or((rest.as_str(), rest != folded), |rest| (rest, true));
    let class = rest.strip_prefix(|c: char| ('1'..='6').contains(&c)).map(|class| class.trim_start_matches('-'));
    let has_long_number = folded.as_bytes().windows(2).any(|pair| pair.iter().all(u8::is_ascii_digit));
    says_year && !has_long_number && class.is_some_and(|class| class.chars().count() < 2)
}

impl Joining<'_> {
    /// Gives every course its department, and the joined problem a name that has them all.
    pub(super) fn name_departments(&mut self) {
        let is_japanese = is_japanese(&self.base.problem);
        let was_joined = self.base.problem.courses.iter().any(Course::is_joined);
        let names = self.names();
        let have_own_students = self.returning.is_some() && self.is_named_after(&names[1])
            || self.returning.is_none() && self.have_own_students();
        let before = departments_of(&self.base.problem).join(separator(is_japanese));
        for (side, (work, name)) in [&mut *self.base, &mut self.other].into_iter().zip(&names).enumerate() {
            let problem = &mut work.problem;
            if problem.courses.iter().any(Course::is_joined) && (side == 0 || self.returning.is_none()) {
                continue;
            }
            // A faculty's own list says whose each course is.
            let is_faculty = main_department(problem).is_none()
                && handed_to(problem).is_none()
                && departments_of(problem).len() > 1
                && !departments_of(problem).contains(&name.as_str());
            let is_faculty = if self.returning.is_some() { side == 0 } else { is_faculty };
            for course in &mut problem.courses {
                let listed = Some(owned_offers(course)).filter(|offers| is_faculty && !offers.is_empty());
                set_offers(course, &listed.unwrap_or_else(|| vec![(name.clone(), course.id.clone())]), is_japanese);
            }
            problem.about.extra.retain(|key, _| !OFFERED_BY.contains(&key.as_str()));
        }
        self.name.clone_from(&names[1]);
        self.tell_years_apart(&names, have_own_students, was_joined);
        if self.returning.is_none() {
            self.name_the_whole(was_joined.then_some(before), is_japanese);
        }
    }

    fn names(&self) -> [String; 2] {
        let sides = [&*self.base, &self.other];
        let [first, second] = sides.map(|work| stated_name(&work.problem));
        let are_plain = first == second && sure_name(&self.other) != second;
        let mut names = [(first, sides[0], "A"), (second, sides[1], "B")].map(|(stated, work, letter)| {
            let name = if are_plain { file_name(work).or(stated) } else { stated.or_else(|| file_name(work)) };
            name.unwrap_or_else(|| letter.to_owned())
        });
        if let Some(department) = &self.returning {
            names[1].clone_from(department);
        } else if names[0] == names[1] && are_plain || self.base.problem.courses.iter().any(Course::is_joined) {
            let mut taken = departments_of(&self.base.problem).into_iter().map(str::to_owned).collect::<HashSet<_>>();
            taken.extend(are_plain.then(|| names[0].clone()));
            names[1] = super::renaming::free_id(&names[1], &mut taken);
        }
        names
    }

    /// Whether an earlier join put this department's name before its years of study.
    fn is_named_after(&self, department: &str) -> bool {
        let names = self.base.problem.groups.iter().map(|group| group.about.name_or(&group.id));
        names.filter_map(|name| name.strip_prefix(department)).any(is_bare_year)
    }

    fn have_own_students(&self) -> bool {
        let [first, second] = [&*self.base, &self.other].map(|work| stated_name(&work.problem));
        let are_titled_apart = !self.other.is_list && first.zip(second).is_some_and(|(first, second)| first != second);
        self.options.join == Some(true)
            || are_titled_apart
            || are_apart(self.base, &self.other)
            || !colliding_courses(&self.base.problem, &self.other.problem).is_empty()
    }

    /// Two departments' `Year 1` are different students, so each gets its department's name.
    fn tell_years_apart(&mut self, names: &[String; 2], have_own_students: bool, was_joined: bool) {
        let years = |problem: &Problem| -> Vec<String> {
            let names = problem.groups.iter().map(|group| group.about.name_or(&group.id));
            names.filter(|name| is_bare_year(name)).map(str::to_owned).collect()
        };
        let (ours, mut common) = (years(&self.base.problem), years(&self.other.problem));
        common.retain(|name| ours.iter().any(|own| fold(own) == fold(name)));
        if !common.is_empty() && self.returning.is_none() {
            let message = if have_own_students { STUDENTS_APART } else { STUDENTS_SHARED };
            self.warn(Notice::new(message).with_list("names", &common));
        }
        if !have_own_students {
            return;
        }
        let first = if was_joined { 1 } else { 0 };
        for (work, name) in [&mut *self.base, &mut self.other].into_iter().zip(names).skip(first) {
            for group in work.problem.groups.iter_mut().filter(|group| is_bare_year(group.about.name_or(&group.id))) {
                group.about.name = Some(format!("{name} {}", group.about.name_or(&group.id)));
            }
        }
        for year in common.iter().filter(|_| self.returning.is_none()) {
            let other = if was_joined { year.clone() } else { format!("{} {year}", names[0]) };
            let name = format!("{} {year}", names[1]);
            if !self.options.same_names.contains_key(&name) {
                self.report.questions.push(Question { name, other, place: self.other.place() });
            }
        }
    }

    /// A name that the user gave to joined work stays.
    fn name_the_whole(&mut self, earlier: Option<String>, is_japanese: bool) {
        let mut all = departments_of(&self.base.problem);
        super::resources::add_new(&mut all, &departments_of(&self.other.problem));
        let all = all.join(separator(is_japanese));
        let title = self.base.problem.about.name.clone().unwrap_or_default();
        let year = [&title].into_iter().chain(&self.other.problem.about.name).find_map(|title| split_year(title));
        self.base.problem.about.name = Some(match earlier {
            Some(earlier) => title.replacen(&earlier, &all, 1),
            None => year.map_or(all.clone(), |[_, year, _]| format!("{year} {all}")),
        })
        .filter(|name| !name.is_empty());
    }
}

fn separator(is_japanese: bool) -> &'static str {
    if is_japanese { "・" } else { " + " }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_year_of_study_alone_is_told_from_a_departments_own_name_for_it() {
        for name in ["1年", "２年次", "3年 A", "1年1組", "Year 1", "year 2 B", "Y3", "1st year"] {
            assert!(is_bare_year(name), "{name}");
        }
        for name in ["情報工学科 1年", "CS Year 1", "g1", "1", "Year 12", "all"] {
            assert!(!is_bare_year(name), "{name}");
        }
    }
}
