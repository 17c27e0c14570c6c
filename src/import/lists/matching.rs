//! Finds which of a list's courses the problem has already, and which it has that the list lacks.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};

use super::listings::{Listing, MOST_NAMESAKES, Signature, signature};
use super::{Builder, List};
use crate::import::messages::{CODE_TAKEN, COURSES_KEPT, COURSES_REMOVED, KEEP_BOTH};
use crate::import::table::{Field, Table};
use crate::import::words::names::fold;
use crate::notice::Notice;

/// The key of the question whether two courses under one code are both kept.
pub(crate) const SAME_CODE: &str = "sameCode";

/// The ways to know a course, surest first.
#[derive(Clone, Copy, PartialEq)]
enum By {
    CodeAndName,
    /// All that describes it.
    Signature,
    Code,
    /// Its name, and most of the rest.
    Likeness,
}

impl Builder<'_> {
    /// For each listing of a course list, the course that it brings up to date.
    pub(super) fn match_courses(&mut self, listings: &[Listing]) -> Vec<Option<usize>> {
        let mut replacing = HashSet::new();
        let holder = |builder: &Self, listing: &Listing| {
            let holders = listing.id.iter().flat_map(|id| builder.directory(List::Courses).by_id.find(id));
            holders.copied().next().filter(|&nth| builder.is_another(listing, nth))
        };
        // A row that is a known course under a code that another has, as after a join, raises no question.
        let matches = self.match_rounds(listings, false, &replacing);
        for (position, listing) in listings.iter().enumerate().filter(|&(position, _)| matches[position].is_none()) {
            let Some(nth) = holder(self, listing).filter(|_| !self.options.removes_unlisted()) else { continue };
            let (code, other) =
                (self.directory(List::Courses).ids[nth].clone(), self.directory(List::Courses).shown[nth].clone());
            let place = listing.records[0].place_of(Field::Id);
            let case = (code.as_str(), format!("{code}: {other} / {}", listing.name));
            if self.doubts.agrees(SAME_CODE, KEEP_BOTH, case, place.clone()) {
                let notice = Notice::new(CODE_TAKEN).with("name", &listing.name).with("code", code);
                self.found.warn(notice.with("other", other).at(place));
            } else {
                replacing.insert(position);
            }
        }
        if self.options.answers.get(SAME_CODE).is_some_and(|answer| answer.eq_ignore_ascii_case("no")) {
            replacing.extend(
                (0..listings.len())
                    .filter(|&position| matches[position].is_some() && holder(self, &listings[position]).is_some()),
            );
        }
        if replacing.is_empty() { matches } else { self.match_rounds(listings, false, &replacing) }
    }

    /// Whether a row is another course than the one with its code: its name and its teachers both differ.
    fn is_another(&self, listing: &Listing, nth: usize) -> bool {
        let table = listing.records[0].table;
        let set = |teachers: &[String]| teachers.iter().cloned().collect::<BTreeSet<_>>();
        table.has(Field::Teachers)
            && set(&listing.teachers) != set(&self.problem.courses[nth].teachers)
            && !self.has_name_of(listing, nth)
    }

    /// A row without a name is not said to have another.
    fn has_name_of(&self, listing: &Listing, nth: usize) -> bool {
        listing.records[0].entry(Field::Name).is_none()
            || fold(&self.directory(List::Courses).shown[nth]) == fold(&listing.name)
    }

    pub(super) fn matches(&self, listings: &[Listing], is_history: bool) -> Vec<Option<usize>> {
        self.match_rounds(listings, is_history, &HashSet::new())
    }

    /// `replacing` has the listings that take the place of the course with their code, whatever it is.
    fn match_rounds(&self, listings: &[Listing], is_history: bool, replacing: &HashSet<usize>) -> Vec<Option<usize>> {
        let (directory, courses) = (self.directory(List::Courses), &self.problem.courses);
        if courses.is_empty() || listings.is_empty() {
            return vec![None; listings.len()];
        }
        let mut equals: HashMap<Signature, Vec<usize>> = HashMap::new();
        for (nth, course) in courses.iter().enumerate() {
            let key = signature(&directory.shown[nth], [&course.teachers, &course.groups, &course.terms]);
            equals.entry(key).or_default().push(nth);
        }
        // Two codes are two courses, but codes may change from year to year.
        let is_new_year = is_history || self.options.removes_unlisted();
        let (mut taken, mut matches) = (vec![false; courses.len()], vec![None; listings.len()]);
        for by in [By::CodeAndName, By::Signature, By::Code, By::Likeness] {
            for (position, listing) in listings.iter().enumerate() {
                if matches[position].is_some() {
                    continue;
                }
                let mut coded = listing.id.iter().flat_map(|id| directory.by_id.find(id)).copied();
                let is_displaced = coded.clone().any(|nth| self.is_another(listing, nth));
                let may_be = |&nth: &usize| {
                    let is_its_code = |id: &String| {
                        directory.ids[nth].starts_with(&directory.shown[nth])
                            || directory.ids[nth].starts_with(&format!("{id} ("))
                            || courses[nth].offers().iter().any(|(_, code)| code == id)
                    };
                    let has_any_code = is_new_year || is_displaced && by == By::Signature;
                    !taken[nth] && (has_any_code || listing.id.as_ref().is_none_or(is_its_code))
                };
                let found = match by {
                    By::CodeAndName => coded
                        .find(|&nth| !taken[nth] && (self.has_name_of(listing, nth) || replacing.contains(&position))),
                    By::Signature => equals
                        .get_mut(&listing.signature())
                        .and_then(|equal| Some(equal.remove(equal.iter().take(MOST_NAMESAKES).position(may_be)?))),
                    By::Code => coded.find(|&nth| !taken[nth] && !is_history && !self.is_another(listing, nth)),
                    By::Likeness => {
                        let namesakes = directory.by_name.find(&listing.name).iter().copied().take(MOST_NAMESAKES);
                        let rated =
                            namesakes.filter(may_be).map(|nth| (listing.agreement(&courses[nth]), Reverse(nth)));
                        rated.max().filter(|&(agreement, _)| is_history || agreement >= 2).map(|(_, nth)| nth.0)
                    }
                };
                found.iter().for_each(|&nth| taken[nth] = true);
                matches[position] = found;
            }
        }
        matches
    }

    /// Tells of the courses that the problem had and the list lacks, and removes them if asked to.
    pub(super) fn settle_unlisted(&mut self, list: &Table) {
        let directory = self.directory(List::Courses);
        let unlisted: Vec<usize> = (0..directory.ids.len()).filter(|nth| !directory.described.contains(nth)).collect();
        let gone: HashSet<String> = unlisted.iter().map(|&nth| directory.ids[nth].clone()).collect();
        if !unlisted.is_empty() {
            let notice = Notice::new(if self.options.removes_unlisted() { COURSES_REMOVED } else { COURSES_KEPT });
            let notice = notice
                .with("count", unlisted.len())
                .with_list("names", unlisted.iter().map(|&nth| &directory.shown[nth]));
            self.found.warn(notice.at(list.sheet.place()));
        }
        if !self.options.removes_unlisted() {
            return;
        }
        self.problem.courses.retain(|course| !gone.contains(&course.id));
        self.problem.drop_lost_references();
        self.placements.retain(|placed| !gone.contains(&placed.course));
        let left = self.departed_teachers();
        self.problem.teachers.retain(|teacher| !left.contains(&teacher.id));
        self.problem.rules.retain_mut(|rule| {
            let subjects = |rule: &crate::model::Rule| rule.courses.len() + rule.teachers.len() + rule.groups.len();
            let had_subjects = subjects(rule) > 0;
            rule.courses.retain(|id| !gone.contains(id));
            rule.target_courses.retain(|id| !gone.contains(id));
            rule.teachers.retain(|id| !left.contains(id));
            !had_subjects || subjects(rule) > 0
        });
        if !gone.is_empty() || !left.is_empty() {
            // Positions have moved, so they no longer lead to rows.
            self.origins.retain(|path, _| {
                !["courses", "rules", "teachers", "students"].iter().any(|list| path.starts_with(list))
            });
        }
    }

    /// Those who teach nothing now, and whom a list of teachers beside the course list lacks.
    fn departed_teachers(&self) -> HashSet<String> {
        let directory = self.directory(List::Teachers);
        let teaching: HashSet<_> = self.problem.courses.iter().flat_map(|course| &course.teachers).collect();
        let has_left = |(nth, id): &(usize, &String)| {
            directory.is_listed && !directory.described.contains(nth) && !teaching.contains(id)
        };
        directory.ids.iter().enumerate().filter(has_left).map(|(_, id)| id.clone()).collect()
    }
}
