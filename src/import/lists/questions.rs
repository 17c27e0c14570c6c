//! What no list says, and the office knows: when lunch is, which classes run side by side, what a feature means.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::listings::Listing;
use super::{Builder, without_repeats};
use crate::import::messages::{
    AFTER_PERIOD, AS_PARALLEL, FEATURE, FEATURE_IGNORED, FEATURE_KEPT, FEATURE_SAME, LUNCH, NO_LUNCH, PARALLEL,
};
use crate::import::table::Field;
use crate::import::words::names::fold;
use crate::model::{Course, Index, Placement, Rule, RuleKind, Timetable};
use crate::notice::{Lang, Notice};
use crate::sort::Order;

const AT_ONCE: [&str; 7] = ["同時開講", "同時間", "並行", "並列", "parallel", "sametime", "simultaneous"];
const MOST_CHOICES: usize = 12;

impl Builder<'_> {
    /// Matters only if some meeting is long. Japanese universities break after the second period, unless the list shows otherwise.
    pub(super) fn ask_about_lunch(&mut self) {
        let is_long = |course: &Course| {
            course.meetings() > 0 && (course.duration() > 1 || course.parts.iter().any(|part| part.duration > Some(1)))
        };
        let periods = self.problem.periods.clone();
        if self.problem.clock
            || periods.len() < 4
            || !self.problem.breaks_after.is_empty()
            || !self.problem.courses.iter().any(is_long)
        {
            return;
        }
        let usual = periods
            .iter()
            .position(|label| label == "2")
            .filter(|&after| self.lang == Lang::Ja && periods.len() < 8 && self.allows_break(after));
        let after = |nth: usize| (periods[nth].clone(), Notice::new(AFTER_PERIOD).with("period", &periods[nth]));
        let others = (0..periods.len() - 1).take(MOST_CHOICES).filter(|&nth| Some(nth) != usual).map(after);
        let choices = usual.map(after).into_iter().chain([("none".to_owned(), Notice::new(NO_LUNCH))]).chain(others);
        let answer = self.doubts.choose("lunch", Notice::new(LUNCH), choices.collect());
        self.problem.breaks_after.extend(periods.iter().position(|label| *label == answer).map(|nth| nth as u32));
    }

    /// Whether no meeting was run, pinned or wished across a break here, and each course would still have its starts.
    fn allows_break(&self, after: usize) -> bool {
        let runs_across = |placed: &Placement| {
            (placed.period + 1..placed.period + placed.duration.unwrap_or(1)).contains(&(after as u32 + 1))
        };
        if self.placements.iter().any(runs_across) {
            return false;
        }
        let mut problem = self.problem.clone();
        problem.breaks_after.push(after as u32);
        let Ok(index) = Index::new(&problem) else { return false };
        let fits =
            |course: usize, period: usize| index.fitting_starts(&index.courses[course].length) >> period & 1 == 1;
        let has_room = |course: usize| {
            let own = &index.courses[course];
            let starts: u32 = index.starts(course).iter().map(|day| day.count_ones()).sum();
            own.length.least() == 1
                || starts as usize >= own.meetings
                    && own.pins.iter().all(|pin| fits(course, pin.start.period()))
                    && (!index.stated(course).parts.is_empty()
                        || index.stated(course).wishes.iter().all(|wish| wish.period as usize != after))
        };
        let run = index.known_meetings(&Timetable::from(self.placements.clone()));
        run.iter().all(|&(course, spot)| fits(course, spot.start.period())) && (0..index.courses.len()).all(has_room)
    }

    /// Classes of one course that have different teachers and no time yet. They run at one time if a note says so.
    pub(super) fn ask_about_parallel_classes(&mut self, listings: &[Listing], positions: &[usize]) {
        let mut courses: BTreeMap<_, Vec<usize>> = BTreeMap::new();
        for (nth, listing) in listings
            .iter()
            .enumerate()
            .filter(|(_, listing)| listing.meetings.is_empty() && !listing.records[0].table.is_exact)
        {
            let audience = [Field::Year, Field::Department].map(|field| listing.records[0].text(field));
            courses.entry((fold(&listing.name), &listing.terms, audience)).or_default().push(nth);
        }
        let is_marked = |&nth: &usize| {
            listings[nth].records[0]
                .row
                .filled()
                .any(|(_, cell)| cell.text().len() < 200 && AT_ONCE.iter().any(|word| fold(cell.text()).contains(word)))
        };
        let mut sets: Vec<Vec<usize>> = courses.into_values().filter(|set| set.len() > 1).collect();
        sets.order_by(Ord::cmp);
        let are_any_marked = sets.iter().any(|set| set.iter().all(is_marked));
        for set in sets {
            let courses: Vec<&Course> = set.iter().map(|&nth| &self.problem.courses[positions[nth]]).collect();
            let teachers: Vec<&String> = courses.iter().flat_map(|course| &course.teachers).collect();
            let has_letters = set.iter().all(|&nth| {
                [Field::Groups, Field::Section].iter().any(|&field| listings[nth].records[0].entry(field).is_some())
            });
            let can_be = courses.iter().all(|course| {
                course.meetings() == courses[0].meetings() && course.meetings() > 0 && !course.groups.is_empty()
            }) && teachers.iter().collect::<HashSet<_>>().len() == teachers.len();
            let (name, first) = (&listings[set[0]].name, listings[set[0]].records[0]);
            let is_wanted =
                if are_any_marked { set.iter().all(is_marked) } else { has_letters && first.table.has(Field::Year) };
            let ids: Vec<String> = courses.iter().map(|course| course.id.clone()).collect();
            let groups: Vec<&String> = courses.iter().flat_map(|course| &course.groups).collect();
            let share_a_group = groups.iter().collect::<HashSet<_>>().len() < groups.len();
            if !can_be
                || !is_wanted
                || !self.doubts.decides("parallel", PARALLEL, are_any_marked, (&ids[0], name.clone()), first.place())
            {
                continue;
            }
            for kind in [RuleKind::SameStart].into_iter().chain(share_a_group.then_some(RuleKind::MayOverlap)) {
                let mut rule = Rule { courses: ids.clone(), ..Rule::new(kind) };
                rule.about.name = Some(Notice::new(AS_PARALLEL).with("name", name).worded(self.lang).message);
                if !self.problem.rules[..self.earlier_rules]
                    .iter()
                    .any(|known| (known.kind, &known.courses) == (kind, &ids))
                {
                    self.problem.rules.push(rule);
                }
            }
        }
    }

    /// A course that needs what no room has cannot be placed. Often the two lists only call it differently.
    pub(super) fn ask_about_features(&mut self) {
        let offered = without_repeats(self.problem.rooms.iter().flat_map(|room| room.features.clone()).collect());
        let needy = self.problem.courses.iter().filter(|course| {
            course.needs_room != Some(false) && course.meetings() > 0 && !self.problem.rooms.is_empty()
        });
        let needed: BTreeSet<String> = needy.flat_map(|course| course.features.clone()).collect();
        for feature in needed.into_iter().filter(|feature| !offered.contains(feature)).take(MOST_CHOICES) {
            let is_like =
                |other: &&String| fold(other).contains(&fold(&feature)) || fold(&feature).contains(&fold(other));
            let like = Some(offered.iter().filter(is_like).collect::<Vec<_>>())
                .filter(|like| like.len() == 1)
                .map(|like| like[0]);
            let same = |other: &String| (other.clone(), Notice::new(FEATURE_SAME).with("name", other));
            let plain = [("keep", FEATURE_KEPT), ("ignore", FEATURE_IGNORED)]
                .map(|(value, label)| (value.to_owned(), Notice::new(label)));
            let others = offered.iter().filter(|other| Some(*other) != like).take(MOST_CHOICES).map(same);
            let choices = like.map(same).into_iter().chain(plain).chain(others).collect();
            let answer =
                self.doubts.choose(&format!("feature:{feature}"), Notice::new(FEATURE).with("name", &feature), choices);
            for course in
                self.problem.courses.iter_mut().filter(|course| answer != "keep" && course.features.contains(&feature))
            {
                course.features.retain(|own| *own != feature && *own != answer);
                course.features.extend((answer != "ignore").then(|| answer.clone()));
            }
        }
    }
}
