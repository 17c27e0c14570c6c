//! Builds a problem from lists of courses, teachers, groups, rooms and rules, or adds them to one.

mod cancelled;
mod catalogue;
mod classes;
mod courses;
mod directory;
mod enrolments;
mod evidence;
mod frame;
mod further_sheets;
mod later_columns;
mod listings;
mod matching;
mod meetings;
mod parts;
mod patterns;
mod questions;
mod resources;
mod roll;
mod rules;
mod sections;
mod settings;
mod slots;
mod starts;
mod tally;
mod term_overlaps;
mod term_sets;
mod times;
mod timetable;
mod travel;
mod values;
mod year;
mod years_of_study;

use std::collections::{BTreeSet, HashMap, HashSet};

pub(crate) use catalogue::known_before;
pub(crate) use directory::{Directory, List};
pub(crate) use matching::SAME_CODE;
pub(crate) use rules::rule_label;
pub(crate) use settings::{Setting, is_settings, workbook_version};
pub(crate) use timetable::find_timetables;
pub(crate) use year::widen as widen_year;

use super::doubts::Doubts;
use super::kinds::Kind;
use super::preview::{Preview, Question};
use super::table::Table;
use super::words::WeekWords;
use super::words::names::fold;
use super::workbook::further::FurtherList;
use super::workbook::lookup::Lookup;
use crate::formats::lines::within;
use crate::formats::spreadsheet::Sheet;
use crate::formats::week::unnamed_week;
use crate::import::ReadOptions;
use crate::model::messages::{DAYS, PERIODS};
use crate::model::{Index, Placement, Problem, Timetable, limits};
use crate::notice::{Errors, Lang, Message, Notice, Place};

const USUAL_DAYS: u32 = 5;
const USUAL_PERIODS: u32 = 5;

/// The sheets of one reading.
pub(crate) struct Sheets<'a> {
    /// Those of a workbook of ours, with its sheets of patterns, students and travel times.
    pub settings: Option<(&'a Sheet, &'a [&'a Sheet])>,
    pub tables: &'a mut [Table],
    /// Read later, but their headings widen the week.
    pub grids: &'a [&'a Sheet],
}

pub(crate) struct Built {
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
    found: tally::Tally,
    doubts: Doubts,
    /// For periods numbered singly, and in pairs.
    words: [WeekWords; 2],
    directories: [Directory; 4],
    patterns: Lookup,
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
    /// The terms of each way of naming them, where they overlap otherwise than as halves and quarters.
    cut_terms: HashMap<term_overlaps::TermCells, Vec<String>>,
    term_choices: Vec<patterns::TermChoice>,
    /// The spelling of each name that sections share, by its folded form.
    section_names: HashMap<String, String>,
    /// The minute at which each period begins, if its label tells.
    starts: Vec<u32>,
    /// The features that make each room's kind.
    room_kinds: HashMap<String, Vec<String>>,
    /// Whether a meeting that was run in no room needs none.
    leaves_roomless: bool,
    classes_of_years: BTreeSet<(String, String)>,
    /// The groups that may turn out to be no one body of students, such as a year of a whole university.
    loose_groups: HashSet<String>,
    /// Positions of courses: those said to be compulsory, those that are no joint class after all, those with times.
    compulsory: HashSet<usize>,
    kept_apart: HashSet<usize>,
    were_run: HashSet<usize>,
    /// How many were known before the course lists were read.
    earlier_rooms: usize,
    earlier_groups: usize,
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
pub(crate) fn build(
    sheets: Sheets,
    base: Option<Problem>,
    options: &ReadOptions,
    preview: &mut Preview,
) -> Result<Built, Errors> {
    let is_new = base.is_none();
    let is_japanese = sheets
        .tables
        .iter()
        .flat_map(|table| table.columns.iter().enumerate().map(move |(nth, column)| (table, nth, column)))
        .any(|(table, nth, column)| {
            column.field == super::table::Field::Name && is_japanese(&column.heading, table, nth)
        });
    let lang = if is_japanese { Lang::Ja } else { options.lang };
    let (days, periods) = (options.days.unwrap_or(USUAL_DAYS), options.periods.unwrap_or(USUAL_PERIODS));
    within(limits::DAYS, DAYS, days as usize).and(within(limits::PERIODS, PERIODS, periods as usize))?;
    let mut builder = Builder::new(base.unwrap_or_else(|| unnamed_week(days, periods, lang)), options, lang);
    builder.doubts = std::mem::take(&mut preview.doubts);
    builder.read(sheets, is_new, preview);
    std::mem::take(&mut builder.doubts.errors).into_iter().for_each(|error| builder.found.error(error));
    preview.doubts = std::mem::take(&mut builder.doubts);
    preview.questions = std::mem::take(&mut builder.questions);
    builder.finish()
}

/// By a column's heading, or by its cells if it has none.
fn is_japanese(heading: &str, table: &Table, column: usize) -> bool {
    let has_kana_or_kanji =
        |text: &str| text.contains(|c| ('\u{3040}'..='\u{9fff}').contains(&c) || ('ｦ'..='ﾟ').contains(&c));
    has_kana_or_kanji(heading)
        || heading.is_empty() && table.rows.iter().take(20).any(|row| has_kana_or_kanji(row.cell(column).text()))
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
            found: tally::Tally::default(),
            doubts: Doubts::default(),
            starts: Vec::new(),
            cut_terms: HashMap::new(),
            term_choices: Vec::new(),
            section_names: HashMap::new(),
            room_kinds: HashMap::new(),
            leaves_roomless: false,
            loose_groups: HashSet::new(),
            compulsory: HashSet::new(),
            kept_apart: HashSet::new(),
            were_run: HashSet::new(),
            earlier_rooms: 0,
            earlier_groups: 0,
            words: Default::default(),
            directories: List::ALL.map(|list| Directory::of(list, &problem)),
            patterns: Lookup::of_patterns(&problem),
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
        let (settings, further) = (settings.map(|(sheet, _)| sheet), settings.map_or(&[][..], |(_, further)| further));
        self.origins.insert(
            String::new(),
            settings.or(tables.first().map(|table| &table.sheet)).map(Sheet::place).unwrap_or_default(),
        );
        settings.iter().for_each(|sheet| self.read_settings(sheet, true));
        let words = WeekWords::new(&self.problem);
        for table in tables.iter_mut() {
            table.read_times(&words);
            self.drop_cancelled_times(table);
            std::mem::take(&mut table.warnings).into_iter().for_each(|warning| self.found.warn(warning));
            std::mem::take(&mut table.errors).into_iter().for_each(|error| self.found.error(error));
        }
        self.fit_clock(tables, is_new && !self.has_set_periods);
        self.fit_terms(tables, is_new);
        if self.problem.terms.len() > limits::TERMS {
            return;
        }
        for nth in 0..tables.len() {
            let paired = self.find_pairs(&tables[nth], tables, is_new && !self.has_set_periods);
            (tables[nth].is_paired, tables[nth].has_surnames_first) =
                (paired == Some(true), directory::has_surnames_first(&tables[nth]));
            preview.paired_periods = preview.paired_periods.max(paired);
        }
        self.fit_week(tables, grids, is_new);
        self.words = [WeekWords::new(&self.problem), WeekWords::new(&self.problem).in_pairs()];
        settings.iter().for_each(|sheet| self.read_settings(sheet, false));
        self.read_further_sheets(further, FurtherList::Patterns);
        self.read_further_sheets(further, FurtherList::Travel);
        let of_kind = |kind| tables.iter().filter(move |table| table.kind == kind);
        of_kind(Kind::Teachers).for_each(|table| self.read_teachers(table));
        of_kind(Kind::Groups).for_each(|table| self.read_groups(table));
        of_kind(Kind::Rooms).for_each(|table| self.read_rooms(table));
        (self.earlier_rooms, self.earlier_groups) = (self.problem.rooms.len(), self.problem.groups.len());
        tables.iter().filter(|table| table.is_timed()).for_each(|table| self.tell_of_odd_times(table));
        if let Err(notice) = self.read_courses(tables) {
            return self.found.error(notice);
        }
        of_kind(Kind::Courses).for_each(|table| self.read_parts_and_listings(table));
        self.read_further_sheets(further, FurtherList::Students);
        self.read_timetables(tables, is_new);
        of_kind(Kind::Rules).for_each(|table| self.read_rules(table));
        let stated_rules = self.problem.rules.len();
        self.spread_meetings();
        let spread = stated_rules..self.problem.rules.len();
        if tables.iter().any(|table| !table.is_exact && table.kind != Kind::Timetable) && !self.found.has_errors() {
            self.keep_room_kinds();
            self.judge_years();
            self.explain_overlaps();
            self.ask_about_features();
            if is_new && settings.is_none() {
                self.ask_about_lunch();
            }
            self.offer_patterns(spread, !tables.iter().any(|table| table.is_published));
        }
        of_kind(Kind::Travel).for_each(|table| self.read_travel(table));
        if let Some(list) = of_kind(Kind::Courses).next() {
            self.settle_unlisted(list);
            if is_new && settings.is_none() {
                self.problem.about.name = list.title().map(str::to_owned);
            }
        }
        if !self.found.has_errors() {
            self.read_enrolments(tables);
        }
    }

    /// Checks the problem as a whole, and points each complaint at the row that it came from.
    fn finish(self) -> Result<Built, Errors> {
        let Self { problem, found, origins, placements, placed_at, options, codes, .. } = self;
        let mut warnings = found.finish()?;
        let locate = |notice: Notice| {
            let item = notice.place().path.as_deref().and_then(|path| path.split('.').next());
            let place = item.and_then(|item| origins.get(item)).or(origins.get("")).cloned();
            notice.at(place.unwrap_or_default())
        };
        let (index, doubts) =
            Index::validated(&problem).map_err(|errors| Errors(errors.0.into_iter().map(locate).collect()))?;
        doubts.into_iter().map(locate).for_each(|doubt| warnings.add(doubt));
        let mut timetable = (!placements.is_empty()).then(|| Timetable::from(placements));
        if let Some(timetable) = &mut timetable {
            *timetable = index.completed(timetable);
            let clashes = timetable::clashes(&index, timetable, options.lang, |id| placed_at.get(id).cloned());
            clashes.into_iter().for_each(|clash| warnings.add(clash));
        }
        let warnings = warnings.told();
        Ok(Built { problem: index.problem, timetable, warnings, codes })
    }

    /// For what is said once, however many rows it holds for.
    fn is_first_time(&mut self, message: &'static Message) -> bool {
        self.said.insert(message.code)
    }
}

/// In the order first met.
pub(crate) fn without_repeats<T: Clone + Ord>(mut items: Vec<T>) -> Vec<T> {
    let mut seen = BTreeSet::new();
    if items.len() > 1 {
        items.retain(|item| seen.insert(item.clone()));
    }
    items
}
