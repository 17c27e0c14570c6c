//! Builds a problem from lists of courses, teachers, groups, rooms and rules, or adds them to one.

mod courses;
mod frame;
mod listings;
mod matching;
mod meetings;
mod resources;
mod roll;
mod rules;
mod settings;
mod slots;
mod timetable;
mod values;
mod year;
mod years_of_study;

use std::collections::{BTreeSet, HashMap};

pub(super) use matching::SAME_CODE;
pub(super) use roll::{List, Roll};
pub(super) use rules::rule_label;
pub(super) use settings::{Setting, WORKBOOK_VERSION, is_settings};
pub(super) use timetable::find_timetables;
pub(crate) use year::widen as widen_year;

use super::kinds::Kind;
use super::preview::{Preview, Question};
use super::table::Table;
use super::words::WeekWords;
use super::words::names::fold;
use crate::formats::ReadOptions;
use crate::formats::lines::within;
use crate::formats::spreadsheet::Sheet;
use crate::formats::week::unnamed_week;
use crate::model::messages::{DAYS, PERIODS};
use crate::model::read::Findings;
use crate::model::{Placement, Problem, Timetable, limits};
use crate::notice::{Errors, Lang, Message, Notice, Place};

const USUAL_DAYS: u32 = 5;
const USUAL_PERIODS: u32 = 5;

/// The sheets of one reading.
pub(super) struct Sheets<'a> {
    pub settings: Option<&'a Sheet>,
    pub tables: &'a mut [Table],
    /// Read later, but their headings widen the week.
    pub grids: &'a [&'a Sheet],
}

pub(super) struct Built {
    pub problem: Problem,
    pub timetable: Option<Timetable>,
    pub warnings: Vec<Notice>,
    /// Each listed course's id, with the code in its row.
    pub codes: Vec<(String, String)>,
}

struct Builder<'a> {
    options: &'a ReadOptions,
    /// Of the labels that have to be made up.
    lang: Lang,
    problem: Problem,
    found: Findings,
    /// For periods numbered singly, and in pairs.
    words: [WeekWords; 2],
    rolls: [Roll; 4],
    /// The user's answers about near misses, by folded name.
    same_names: HashMap<String, &'a str>,
    questions: Vec<Question>,
    /// The row behind each path such as `courses[3]`.
    origins: HashMap<String, Place>,
    placements: Vec<Placement>,
    placed_at: HashMap<String, Place>,
    /// Each feature's spelling, by its folded form.
    features: HashMap<String, String>,
    /// What each text in a term cell came to, and whether it left its weeks open.
    term_cells: HashMap<String, (Option<Vec<String>>, bool)>,
    classes_of_years: BTreeSet<(String, String)>,
    /// The courses that are to get a rule for different days.
    to_spread: Vec<String>,
    spreads_meetings: bool,
    has_set_days: bool,
    has_set_periods: bool,
    codes: Vec<(String, String)>,
    earlier_rules: usize,
    slots_read: usize,
    mentions: usize,
    said: BTreeSet<&'static str>,
}

/// Reads the sheets into `base`, or into a new problem.
pub(super) fn build(
    sheets: Sheets,
    base: Option<Problem>,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Result<Built, Errors> {
    let is_new = base.is_none();
    let is_japanese = sheets
        .tables
        .iter()
        .flat_map(|table| &table.columns)
        .any(|column| column.field == super::table::Field::Name && !fold(&column.heading).is_ascii());
    let lang = if is_japanese { Lang::Ja } else { options.lang };
    let (days, periods) = (options.days.unwrap_or(USUAL_DAYS), options.periods.unwrap_or(USUAL_PERIODS));
    within(limits::DAYS, DAYS, days as usize).and(within(limits::PERIODS, PERIODS, periods as usize))?;
    let mut builder = Builder::new(base.unwrap_or_else(|| unnamed_week(days, periods, lang)), options, lang);
    builder.read(sheets, is_new, preview);
    preview.questions = std::mem::take(&mut builder.questions);
    builder.finish()
}

impl<'a> Builder<'a> {
    fn new(problem: Problem, options: &'a ReadOptions, lang: Lang) -> Self {
        let features = problem
            .rooms
            .iter()
            .map(|room| &room.features)
            .chain(problem.courses.iter().map(|course| &course.features));
        Self {
            options,
            lang,
            found: Findings::default(),
            words: Default::default(),
            rolls: List::ALL.map(|list| Roll::of(list, &problem)),
            same_names: options.same_names.iter().map(|(name, other)| (fold(name), other.as_str())).collect(),
            questions: Vec::new(),
            origins: HashMap::new(),
            placements: Vec::new(),
            placed_at: HashMap::new(),
            features: features.flatten().rev().map(|feature| (fold(feature), feature.clone())).collect(),
            term_cells: HashMap::new(),
            classes_of_years: BTreeSet::new(),
            to_spread: Vec::new(),
            spreads_meetings: false,
            has_set_days: options.days.is_some(),
            has_set_periods: options.periods.is_some(),
            codes: Vec::new(),
            earlier_rules: problem.rules.len(),
            slots_read: 0,
            mentions: 0,
            said: BTreeSet::new(),
            problem,
        }
    }

    fn read(&mut self, Sheets { settings, tables, grids }: Sheets, is_new: bool, preview: &mut Preview) {
        self.origins.insert(
            String::new(),
            settings.or(tables.first().map(|table| &table.sheet)).map(Sheet::place).unwrap_or_default(),
        );
        settings.iter().for_each(|sheet| self.read_settings(sheet, true));
        self.fit_terms(tables, is_new);
        if self.problem.terms.len() > limits::TERMS {
            return;
        }
        for table in tables.iter_mut() {
            std::mem::take(&mut table.warnings).into_iter().for_each(|warning| self.found.warn(warning));
            let paired = self.find_pairs(table, is_new && !self.has_set_periods);
            (table.is_paired, table.has_surnames_first) = (paired == Some(true), roll::has_surnames_first(table));
            preview.paired_periods = preview.paired_periods.max(paired);
        }
        self.fit_week(tables, grids, is_new);
        self.words = [WeekWords::new(&self.problem), WeekWords::new(&self.problem).in_pairs()];
        settings.iter().for_each(|sheet| self.read_settings(sheet, false));
        let of_kind = |kind| tables.iter().filter(move |table| table.kind == kind);
        of_kind(Kind::Teachers).for_each(|table| self.read_teachers(table));
        of_kind(Kind::Groups).for_each(|table| self.read_groups(table));
        of_kind(Kind::Rooms).for_each(|table| self.read_rooms(table));
        if let Err(notice) = self.read_courses(tables, &mut preview.doubts) {
            return self.found.error(notice);
        }
        self.read_timetables(tables);
        of_kind(Kind::Rules).for_each(|table| self.read_rules(table));
        self.spread_meetings();
        if let Some(list) = of_kind(Kind::Courses).next() {
            self.settle_unlisted(list);
            if is_new && settings.is_none() {
                self.problem.about.name = list.title().map(str::to_owned);
            }
        }
    }

    /// Checks the problem as a whole, and points each complaint at the row that it came from.
    fn finish(self) -> Result<Built, Errors> {
        let Self { problem, found, origins, placements, placed_at, options, codes, .. } = self;
        let ((), mut warnings) = found.finish(Some(()))?;
        let locate = |notice: Notice| {
            let item = notice.place().path.as_deref().and_then(|path| path.split('.').next());
            let place = item.and_then(|item| origins.get(item)).or(origins.get("")).cloned();
            notice.at(place.unwrap_or_default())
        };
        let (problem, doubts) =
            problem.validate().map_err(|errors| Errors(errors.0.into_iter().map(locate).collect()))?;
        warnings.extend(doubts.into_iter().map(locate));
        let timetable = (!placements.is_empty()).then(|| Timetable::from(placements));
        if let Some(timetable) = &timetable {
            warnings.extend(timetable::clashes(&problem, timetable, options.lang, |id| placed_at.get(id).cloned()));
        }
        Ok(Built { problem, timetable, warnings, codes })
    }

    /// For what is said once, however many rows it holds for.
    fn is_first_time(&mut self, message: &'static Message) -> bool {
        self.said.insert(message.code)
    }
}

/// In the order first met.
pub(super) fn without_repeats<T: Clone + Ord>(mut items: Vec<T>) -> Vec<T> {
    let mut seen = BTreeSet::new();
    if items.len() > 1 {
        items.retain(|item| seen.insert(item.clone()));
    }
    items
}
