//! Which groups stand side by side on each department's sheet, and the courses under each.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::publish::Edition;
use crate::sort::Order;

#[derive(Default)]
pub(super) struct Column {
    /// None for the courses that no group attends.
    pub group: Option<usize>,
    pub name: String,
    pub courses: Vec<usize>,
}

/// Each department with its columns, in the order of the courses. One that nothing names is called "".
pub(super) fn all(edition: &Edition) -> Vec<(String, Vec<Column>)> {
    let attended = attended(edition);
    let homes = homes(edition, &attended);
    let mut order = Vec::new();
    let mut sheets: HashMap<&str, BTreeMap<Option<usize>, BTreeSet<usize>>> = HashMap::new();
    let mut list = |department, group, course| {
        order.extend((!sheets.contains_key(department)).then_some(department));
        sheets.entry(department).or_default().entry(group).or_default().insert(course);
    };
    for (course, groups) in attended.iter().enumerate() {
        // Students find every class of theirs on their own department's sheet, whoever offers it.
        groups.iter().filter_map(|&group| Some((*homes.get(&group)?, group))).for_each(|(home, group)| {
            list(home, Some(group), course);
        });
        let stated = edition.index.stated(course).departments();
        for &department in if stated.is_empty() { &[""] } else { stated.as_slice() } {
            let is_at_home = groups.iter().any(|group| homes.get(group) == Some(&department));
            let wanted = |group: &&usize| !homes.contains_key(group) || !(is_at_home || stated.is_empty());
            groups.iter().filter(wanted).for_each(|&group| list(department, Some(group), course));
            if groups.is_empty() {
                list(department, None, course);
            }
        }
    }
    let columns = |department: &str| {
        let mut columns: Vec<_> = sheets[department]
            .iter()
            .map(|(&group, courses)| {
                let name = group.map_or(edition.words.other, |group| edition.group_name(group));
                Column { group, name: name.to_owned(), courses: courses.iter().copied().collect() }
            })
            .collect();
        columns.order_by_key(|column| {
            let year = year_of(&column.name).map(|(stem, year)| (stem.to_owned(), year));
            (column.group.is_none(), year.is_none(), year)
        });
        columns
    };
    order.into_iter().map(|department| (department.to_owned(), columns(department))).collect()
}

/// For each course, the columns' groups whose students attend it.
fn attended(edition: &Edition) -> Vec<BTreeSet<usize>> {
    let index = &edition.index;
    let mut heads = heads(edition);
    // The larger go first, so that one that lies within others is seen to.
    heads.order_by_key(|&group| std::cmp::Reverse(index.smallest_groups[group].len()));
    let mut above = vec![Vec::new(); edition.problem.groups.len()];
    for group in heads {
        let parts = &index.smallest_groups[group];
        if parts.iter().any(|&part| above[part].is_empty()) {
            parts.iter().for_each(|&part| above[part].push(group));
        }
    }
    let parts = |groups: &[usize]| groups.iter().flat_map(|&it| index.smallest_groups[it].clone()).collect::<Vec<_>>();
    let heads_of = |groups| parts(groups).into_iter().flat_map(|part| above[part].clone()).collect();
    index.courses.iter().map(|course| heads_of(&course.groups)).collect()
}

/// The groups that may head a column: the years of study, and where names tell no years, the largest groups.
fn heads(edition: &Edition) -> Vec<usize> {
    let groups = &edition.problem.groups;
    let positions: HashMap<&String, usize> = groups.iter().zip(0..).map(|(group, nth)| (&group.id, nth)).collect();
    let parts = |group: usize| groups[group].includes.iter().map(|id| positions[id]);
    let included: BTreeSet<usize> = (0..groups.len()).flat_map(parts).collect();
    let mut waiting: Vec<usize> = (0..groups.len()).filter(|group| !included.contains(group)).collect();
    let (mut heads, mut seen) = (BTreeSet::new(), BTreeSet::new());
    let year = |group| year_of(edition.group_name(group));
    while let Some(group) = waiting.pop() {
        let within = parts(group).chain(edition.index.smallest_groups[group].iter().copied());
        let years: BTreeSet<_> = within.filter_map(year).collect();
        if years.len() > 1 && parts(group).next().is_some() {
            waiting.extend(parts(group).filter(|&part| seen.insert(part)));
        } else {
            heads.insert(group);
        }
    }
    heads.into_iter().collect()
}

/// The department of each group whose name has one before its year: that of most of its courses, or else that name.
fn homes<'a>(edition: &'a Edition, attended: &[BTreeSet<usize>]) -> HashMap<usize, &'a str> {
    let stem = |group| year_of(edition.group_name(group)).map(|(stem, _)| stem).filter(|stem| !stem.is_empty());
    let mut counts: HashMap<&str, BTreeMap<&str, usize>> = HashMap::new();
    for (course, groups) in attended.iter().enumerate() {
        for stem in groups.iter().filter_map(|&group| stem(group)) {
            let counts = counts.entry(stem).or_default();
            edition.index.stated(course).departments().into_iter().for_each(|it| *counts.entry(it).or_default() += 1);
        }
    }
    let home = |stem: &'a str| {
        let most = counts[stem].iter().max_by_key(|&(&department, &count)| (department == stem, count));
        most.map_or(stem, |(&department, _)| department)
    };
    attended.iter().flatten().filter_map(|&group| Some((group, home(stem(group)?)))).collect()
}

/// The year of study in a group's name, with what stands before it.
fn year_of(name: &str) -> Option<(&str, u32)> {
    name.char_indices().find_map(|(at, character)| {
        let year =
            character.to_digit(10).or_else(|| ('０'..='９').position(|it| it == character).map(|it| it as u32))?;
        let (before, after) = (name[..at].trim_end(), name[at + character.len_utf8()..].to_lowercase());
        if name[..at].ends_with(char::is_numeric) || after.starts_with(char::is_numeric) {
            return None;
        }
        let is_suffixed =
            ["年", "回生", "学年", "st year", "nd year", "rd year", "th year"].iter().any(|it| after.starts_with(it));
        let unprefixed = ["Year", "year", "YEAR"].iter().find_map(|word| before.strip_suffix(word));
        Some((unprefixed.or(is_suffixed.then_some(before))?.trim_end_matches([' ', '　', ',', '-', '・', '第']), year))
    })
}

#[cfg(test)]
mod tests {
    use super::year_of;

    #[test]
    fn a_name_tells_its_year_and_department() {
        assert_eq!(year_of("情報工学科 ２年 A"), Some(("情報工学科", 2)));
        assert_eq!(year_of("第3学年"), Some(("", 3)));
        assert_eq!(year_of("Physics, Year 1"), Some(("Physics", 1)));
        assert_eq!(year_of("Law 2nd Year"), Some(("Law", 2)));
        assert_eq!(["2027年入学", "Class 1", "Year 12"].map(year_of), [None; 3]);
    }
}
