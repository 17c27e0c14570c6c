//! One department's part of joined work, as a problem of its own.

use std::collections::{HashMap, HashSet};

use super::Work;
use super::departments::{departments_of, is_japanese};
use super::messages::{NO_DEPARTMENTS, UNKNOWN_DEPARTMENT};
use super::naming::is_bare_year;
use super::renaming::{Renaming, free_id};
use super::share::Share;
use crate::import::words::names::fold;
use crate::model::department::OFFERED_BY;
use crate::model::{Group, Problem};
use crate::next_year::split_year;
use crate::notice::Notice;
use crate::wishes::rename_answered_courses;

/// The department that the user means by this name.
pub(crate) fn find_department(problem: &Problem, name: &str) -> Result<String, Notice> {
    let all = departments_of(problem);
    let found = all.iter().find(|known| **known == name).or_else(|| all.iter().find(|known| fold(known) == fold(name)));
    found.map(|&known| known.to_owned()).ok_or_else(|| {
        let notice = Notice::new(if all.is_empty() { NO_DEPARTMENTS } else { UNKNOWN_DEPARTMENT });
        notice.with("name", name).with_list("known", &all)
    })
}

/// Its courses under its own codes, their people, rules and placements, and every room and pattern.
pub(crate) fn hand_back(joined: &Work, name: &str) -> Result<Work, Notice> {
    let department = find_department(&joined.problem, name)?;
    let share = Share::of(&joined.problem, |course| course.departments().contains(&department.as_str()));
    let mut work = joined.clone();
    let problem = &mut work.problem;
    problem.courses.retain(|course| share.courses.contains(&course.id));
    // Whoever only comes to a lecture that others offer too may be another department's student.
    let own = &share.requests - &Share::of(&joined.problem, |course| course.departments() != [&department]).requests;
    problem.students.retain(|student| student.courses.iter().any(|name| own.contains(name)));
    problem.drop_lost_references();
    problem.teachers.retain(|teacher| share.teachers.contains(&teacher.id));
    problem.groups.retain(|group| share.groups.contains(&group.id));
    problem.groups.iter_mut().for_each(|group| group.includes.retain(|id| share.groups.contains(id)));
    problem.rules = problem.rules.iter().filter_map(|rule| share.narrow(rule)).collect();
    for teacher in &mut problem.teachers {
        rename_answered_courses(teacher, |id| share.courses.get(id).cloned());
    }
    for timetable in work.timetable.iter_mut() {
        timetable.placements.retain(|placed| share.courses.contains(&placed.course));
    }
    let (mut renaming, mut codes) = (Renaming::default(), HashSet::new());
    let asked_for: HashSet<String> = problem.courses.iter().filter_map(|course| course.section_of.clone()).collect();
    for course in &mut problem.courses {
        let code = course.offers().into_iter().find(|offer| offer.0 == department).map_or(&*course.id, |offer| offer.1);
        let code = if course.section_of.is_none() && asked_for.contains(code) { &course.id } else { code };
        renaming.courses.0.insert(course.id.clone(), free_id(code, &mut codes));
        course.about.extra.retain(|key, _| !OFFERED_BY.contains(&key.as_str()));
    }
    renaming.groups.0 = own_years(&mut problem.groups, &department);
    let year = problem.about.name.as_deref().and_then(split_year).map(|[_, year, _]| year);
    problem.about.name = Some(year.map_or(department.clone(), |year| format!("{year} {department}")));
    // Forms and calendars made from it must not pass for the whole's.
    problem.id = None;
    problem.about.extra.insert(OFFERED_BY[usize::from(is_japanese(&joined.problem))].to_owned(), department);
    work.drop_lost_members();
    renaming.apply(&mut work);
    Ok(work)
}

/// Takes the department's name off the years that a join put it on, so that its own lists find them again.
/// Gives the groups' new ids: another department's `Year 1` must make way.
fn own_years(groups: &mut [Group], department: &str) -> HashMap<String, String> {
    let mut ids = HashMap::new();
    for group in groups.iter_mut() {
        let year = group.about.name.as_deref().and_then(|name| name.strip_prefix(department)?.strip_prefix(' '));
        let was_its_id = |year: &&str| group.id == *year || group.id.starts_with(&format!("{year} ("));
        if let Some(year) = year.filter(was_its_id).filter(|year| is_bare_year(year)).map(str::to_owned) {
            group.about.name = Some(year.clone());
            ids.insert(group.id.clone(), year);
        }
    }
    let mut taken: HashSet<String> = ids.values().cloned().collect();
    for group in groups.iter().filter(|group| is_bare_year(&group.id) && !is_bare_year(group.about.name_or(&group.id)))
    {
        if !ids.contains_key(&group.id) {
            ids.insert(group.id.clone(), free_id(group.about.name_or(&group.id), &mut taken));
        }
    }
    ids
}
