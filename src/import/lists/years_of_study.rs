//! Groups that a list gives in several columns: department, year of study and class.

use super::{Builder, List};
use crate::import::kinds::Kind;
use crate::import::messages::GROUPS_FROM_YEARS;
use crate::import::table::{Entry, Field, Record};
use crate::import::words::names::plain;
use crate::notice::{Lang, Notice};

/// No course is for more combinations of them.
const MOST_GROUPS: usize = 200;

impl Builder<'_> {
    /// A year of study, or a class that is only a letter, names a group together with its department.
    pub(super) fn group_names<'t>(&mut self, record: Record<'t>) -> Vec<(String, Entry<'t>)> {
        let mut named = |field| -> Vec<(String, Entry)> {
            record
                .entries(field)
                .flat_map(|entry| self.names(List::Groups, entry).into_iter().map(move |name| (name.text, entry)))
                .collect()
        };
        let (classes, years, departments) = (named(Field::Groups), named(Field::Year), named(Field::Department));
        let years: Vec<_> = years
            .into_iter()
            .flat_map(|(year, entry)| years_of_study(&year, self.lang).into_iter().map(move |year| (year, entry)))
            .collect();
        let is_bare = |class: &str| class.trim_end_matches("組").trim_end_matches("クラス").chars().count() < 2;
        if years.is_empty()
            || !classes.iter().all(|(class, _)| is_bare(class))
            || years.len().saturating_mul(departments.len().max(1)).saturating_mul(classes.len().max(1)) > MOST_GROUPS
        {
            return classes;
        }
        let joined =
            |left: Vec<(String, Entry<'t>)>, right: &[(String, Entry<'t>)]| match (left.is_empty(), right.is_empty()) {
                (false, false) => left
                    .iter()
                    .flat_map(|(first, _)| {
                        right.iter().map(move |(second, entry)| (format!("{first} {second}"), *entry))
                    })
                    .collect(),
                _ => [left, right.to_vec()].concat(),
            };
        let wholes = joined(departments, &years);
        let names = joined(wholes.clone(), &classes);
        if !classes.is_empty() && record.table.kind == Kind::Courses {
            let pairs = wholes.iter().flat_map(|(whole, _)| {
                classes.iter().map(move |(class, _)| (whole.clone(), format!("{whole} {class}")))
            });
            self.classes_of_years.extend(pairs);
        }
        if self.is_first_time(GROUPS_FROM_YEARS) {
            self.found.warn(Notice::new(GROUPS_FROM_YEARS).with("name", &names[0].0).at(years[0].1.place()));
        }
        names
    }

    /// A course for a whole year of study books each of that year's classes.
    pub(super) fn nest_classes(&mut self) {
        for (whole, class) in std::mem::take(&mut self.classes_of_years) {
            let roll = &self.rolls[List::Groups as usize];
            if let ([whole], [class]) = (roll.find(&whole), roll.find(&class))
                && whole != class
            {
                let includes = &mut self.problem.groups[*whole].includes;
                includes.extend((!includes.contains(&roll.ids[*class])).then(|| roll.ids[*class].clone()));
            }
        }
    }
}

/// `2`, `2年次` and `Year 2` are one year, and `2～4` three. 2027 is none.
fn years_of_study(text: &str, lang: Lang) -> Vec<String> {
    let plain = plain(text);
    let digits: Vec<u32> = plain.chars().filter_map(|c| c.to_digit(10)).collect();
    let years = match digits[..] {
        [] => return vec![text.to_owned()],
        [first, last] if plain.contains(['-', '~']) => first..=last,
        [year] => year..=year,
        [tens, ones] => 10 * tens + ones..=10 * tens + ones,
        _ => return Vec::new(),
    };
    let is_plain = plain.replace("year", "").chars().all(|c| c.is_ascii_digit() || "-~ 年次生回第学".contains(c));
    if !is_plain {
        return vec![text.to_owned()];
    }
    years.map(|year| if lang == Lang::Ja { format!("{year}年") } else { format!("Year {year}") }).collect()
}
