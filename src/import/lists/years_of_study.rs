//! Groups that a list gives in several columns: department, year of study and class.

use super::{Builder, List};
use crate::import::kinds::Kind;
use crate::import::messages::GROUPS_FROM_YEARS;
use crate::import::table::{Entry, Field, Record};
use crate::import::words::lists::{Style, items};
use crate::import::words::names::{fold, is_nobody, is_one_of, plain};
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
        let (classes, departments) = (named(Field::Groups), named(Field::Department));
        let years: Vec<_> = match record.entry(Field::Year) {
            Some(entry) if self.is_text(entry) => {
                years_of_study(entry.cell.text(), self.lang).into_iter().map(|year| (year, entry)).collect()
            }
            _ => Vec::new(),
        };
        let is_bare = |class: &str| class.trim_end_matches("組").trim_end_matches("クラス").chars().count() < 2;
        if years.is_empty()
            || !classes.iter().all(|(class, _)| is_bare(class))
            || years.len().saturating_mul(departments.len().max(1)).saturating_mul(classes.len().max(1)) > MOST_GROUPS
        {
            let is_loose = |class: &&String| {
                is_bare(class) || class.bytes().all(|byte| byte.is_ascii_digit()) || record.table.is_timed()
            };
            self.loose_groups.extend(
                classes.iter().map(|(class, _)| class).filter(is_loose).filter(|_| !record.table.is_exact).cloned(),
            );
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
        self.loose_groups.extend(wholes.iter().chain(&names).map(|(name, _)| name.clone()));
        if self.is_first_time(GROUPS_FROM_YEARS) {
            self.found.warn(Notice::new(GROUPS_FROM_YEARS).with("name", &names[0].0).at(years[0].1.place()));
        }
        names
    }

    /// A course for a whole year of study books each of that year's classes.
    pub(super) fn nest_classes(&mut self) {
        for (whole, class) in std::mem::take(&mut self.classes_of_years) {
            let directory = &self.directories[List::Groups as usize];
            if let ([whole], [class]) = (directory.find(&whole), directory.find(&class))
                && whole != class
            {
                let includes = &mut self.problem.groups[*whole].includes;
                includes.extend((!includes.contains(&directory.ids[*class])).then(|| directory.ids[*class].clone()));
            }
        }
    }
}

/// The words that stand around a year's number, the longer first.
const AROUND_YEARS: &str = "students student above year and or to up 年次生 年次 年生 回生 学年 学生 以上 以降 対象 課程 학년 年级 年 第 st nd rd th yr";
const ANY_YEAR: &str = "全 全学年 全年次 不問 指定なし 전학년 전체 all any 0";

/// `2`, `2年次`, `2回生以上` and `Second year` are one year, and `2～4` three. 2027 is none.
fn years_of_study(text: &str, lang: Lang) -> Vec<String> {
    let mut plain = plain(text).replace(".0", "").replace(" to ", "-");
    for (word, digit) in ["first", "second", "third", "fourth"].iter().zip(["1", "2", "3", "4"]) {
        plain = plain.replace(word, digit);
    }
    if is_nobody(text) || is_one_of(&fold(text), ANY_YEAR) {
        return Vec::new();
    }
    let numbers: Vec<u32> = plain
        .split(|c: char| !c.is_ascii_digit())
        .filter(|digits| !digits.is_empty())
        .map(|digits| digits.parse().unwrap_or(u32::MAX))
        .collect();
    let years: Vec<u32> = match numbers[..] {
        [] => return items(text, Style::Things, false, &|_| false).into_iter().map(|item| item.text).collect(),
        _ if numbers.iter().any(|&year| year > 99) => return Vec::new(),
        [first, last] if plain.contains(['-', '~']) => (first..=last).collect(),
        _ => super::without_repeats(numbers),
    };
    // What is left, such as 博士前期 or the M of M1, tells whose year it is.
    let rest = AROUND_YEARS.split(' ').fold(plain, |rest, word| rest.replace(word, " "));
    let rest: String = rest.chars().filter(|c| c.is_alphabetic()).collect();
    if !rest.is_empty() && (rest.is_ascii() || rest.chars().count() > 8) {
        return items(text, Style::Things, false, &|_| false).into_iter().map(|item| item.text).collect();
    }
    years
        .into_iter()
        .map(|year| if lang == Lang::Ja { format!("{rest}{year}年") } else { format!("{rest}Year {year}") })
        .collect()
}
