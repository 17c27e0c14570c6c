//! A sheet read as a list: a row of headings, a field for each column, and a record for each row below.

mod assign;
mod continuation;
mod enrolments;
pub(crate) mod fields;
mod header;
mod profile;
mod record;
mod reshape;
mod tidy;
mod travel;
mod vocabulary;
mod when;

use std::collections::{HashMap, HashSet};

pub(crate) use enrolments::{EnrolmentHeadings, heads_sending_time, is_anonymous};
pub(crate) use fields::Field;
pub(crate) use header::names_several_fields;
pub(crate) use record::{Entry, Record};
pub(crate) use reshape::counts_periods;
pub(crate) use tidy::DITTO;
pub(crate) use travel::travel_columns;
pub(crate) use when::{RowTimes, TIMES};

use super::doubts::Doubts;
use super::kinds::Kind;
use super::messages::{COLUMN_BY_CELLS, COLUMN_UNUSED, DAYS_BY_NUMBER, NO_HEADINGS};
use super::preview::SheetChoice;
use super::words::literal::unquoted;
use super::words::names::{fold, is_one_of};
use super::workbook::later::LaterColumn;
use crate::formats::spreadsheet::{Row, Sheet, column_letters};
use crate::import::ReadOptions;
use crate::notice::{Lang, Notice, Place};
use assign::Candidate;
use fields::{field_of, headings, key};
use profile::{Look, Profile};
use vocabulary::{Meaning, Sureness, meaning};

/// Heads a column that holds the rest of a text too long for the cell to its left.
pub(crate) const CONTINUED: &str = "…";

#[derive(Clone)]
pub(crate) struct Table {
    pub sheet: Sheet,
    pub kind: Kind,
    /// From a workbook of ours, where quoted text is taken to the letter.
    pub is_exact: bool,
    /// Its periods are numbered in pairs.
    pub is_paired: bool,
    /// A list that we published, where only `;` parts names.
    pub is_published: bool,
    /// Its teachers are written `Smith, John`.
    pub has_surnames_first: bool,
    /// The number of Monday, if its days were numbers.
    has_numbered_days: Option<usize>,
    /// The number of the headings' row, or 0 if there is none.
    pub heading_row: usize,
    pub columns: Vec<Column>,
    /// The rows that are items of the list.
    pub rows: Vec<Row>,
    /// Those of a workbook of ours that belong to a course on another row.
    belonging: Vec<Row>,
    /// For each row, once they have been read.
    pub times: Vec<when::RowTimes>,
    /// The numbers of the rows that are of the same class as the row above.
    pub continued: HashSet<usize>,
    /// Those of the rows that took their course's name from above.
    inherited: HashSet<usize>,
    /// By the number of a row whose cell leaves a choice of terms, each of them.
    pub term_choices: HashMap<usize, Vec<String>>,
    /// What was passed over.
    pub warnings: Vec<Notice>,
    /// Why the reading is plainly wrong.
    pub errors: Vec<Notice>,
}

#[derive(Clone)]
pub(crate) struct Column {
    pub heading: String,
    pub field: Field,
    /// Whether the user said what it is.
    pub is_chosen: bool,
    /// Made from other cells, and not in the sheet.
    pub is_added: bool,
}

/// What `--column` says of a heading, or of a column's letters.
fn renamed(kind: Kind, heading: &str, options: &ReadOptions) -> Option<Meaning> {
    let (_, usual) = options.columns.iter().find(|(from, _)| fold(from) == fold(heading))?;
    let field = match key(usual) {
        word if is_one_of(&word, "ignore ignored 無視") => Field::Ignored,
        word => field_of(kind, &word)
            .map(|(field, _)| field)
            .or(meaning(kind, usual, false).map(|found| found.field))
            .unwrap_or(Field::Extra),
    };
    Some(Meaning { field, sureness: Sureness::Chosen, rank: 1 })
}

impl SheetChoice {
    /// With the kind, the headings' row and the fields that were found, but for what the user has said.
    pub fn completed(
        self,
        sheet: &Sheet,
        kind: Kind,
        (position, fields): (usize, Vec<Field>),
        options: &ReadOptions,
    ) -> Self {
        let head = &sheet.rows[position];
        let is_open = |(column, field): &(usize, Field)| {
            let names = [head.cell(*column).text().to_owned(), column_letters(*column)];
            *field != Field::Extra && names.iter().all(|name| renamed(kind, name, options).is_none())
        };
        let found =
            fields.into_iter().enumerate().filter(is_open).map(|(column, field)| (column_letters(column), field));
        Self {
            kind: Some(kind),
            heading_row: self.heading_row.or(Some(head.number)),
            columns: found.chain(self.columns).collect(),
        }
    }
}

impl Table {
    /// The sheet as a list, or the sheet back if it is none.
    pub fn new(
        mut sheet: Sheet,
        workbook_version: Option<u32>,
        choice: &SheetChoice,
        options: &ReadOptions,
        doubts: &mut Doubts,
    ) -> Result<Self, Box<Sheet>> {
        let is_exact = workbook_version.is_some();
        let later = |kind, heading: &str| {
            let field = LaterColumn::headed(kind, heading, workbook_version?)?.field;
            Some(Meaning { field, sureness: Sureness::Usual, rank: 0 })
        };
        let meaning_of = |kind, heading: &str| {
            renamed(kind, heading, options)
                .or_else(|| later(kind, heading))
                .or_else(|| meaning(kind, heading, is_exact))
        };
        let found = header::find(&sheet, choice.kind, &meaning_of);
        let kind = choice.kind.or(found.map(|(kind, _)| kind)).unwrap_or(Kind::Courses);
        let is_courses = matches!(kind, Kind::Courses | Kind::Timetable);
        let has_data =
            || sheet.rows.first().is_some_and(|row| row.filled().any(|(_, cell)| profile::is_data(cell.text())));
        let position = found.map(|(_, nth)| nth).or_else(|| header::find_unknown(&sheet));
        let position = position.or_else(|| (choice.kind.is_some() && !has_data()).then_some(0));
        let heading_row = choice.heading_row.unwrap_or_else(|| position.map_or(0, |nth| sheet.rows[nth].number));
        let whole = found.is_none().then(|| sheet.rows.clone());
        let mut rows = sheet.rows.split_off(sheet.rows.partition_point(|row| row.number <= heading_row));
        let mut head = sheet.rows.pop_if(|row| row.number == heading_row).unwrap_or_default();
        let is_known = |text: &str| meaning_of(kind, text).is_some_and(|found| found.sureness > Sureness::Partly);
        tidy::clear_side_notes(&mut head, &mut rows, is_known);
        tidy::join_second_heading_row(&mut head, &mut rows, is_known);
        // A form may tick a course by writing its name again, and a building may have a number for a name.
        let is_own = |row: &Row| {
            kind.is_beside_courses() && row.filled().any(|(nth, cell)| cell.text() != head.cell(nth).text())
        };
        rows.retain(|row| !tidy::repeats_headings(row, &head) || is_own(row));
        let is_published = crate::formats::published::heads_list(head.cells.iter().map(|cell| cell.text()));
        let looks_at_cells = is_courses && !is_exact && !is_published && !sheet.is_from_grid();
        if looks_at_cells {
            tidy::unwrap_printed_lists(&mut rows);
        }
        let width = rows.iter().chain([&head]).map(|row| row.cells.len()).max().unwrap_or(0);
        let allowed = |field: &Field| {
            matches!(field, Field::Extra | Field::Ignored) || headings(kind).iter().any(|own| own.0 == *field)
        };
        let candidate = |column: usize| {
            let (text, letters) = (head.cell(column).text(), column_letters(column));
            let literal = unquoted(text).filter(|_| is_exact);
            let chosen = choice.columns.get(&letters).copied().filter(allowed);
            let chosen = chosen.map(|field| Meaning { field, sureness: Sureness::Chosen, rank: 0 });
            let is_heading = |letters: &str| head.filled().any(|(_, cell)| fold(cell.text()) == fold(letters));
            let lettered = || renamed(kind, &letters, options).filter(|_| !is_heading(&letters));
            // A heading that is merged sideways heads one column.
            let is_copy =
                column > 0 && head.cell(column).is_merged && head.cell(column - 1).raw == head.cell(column).raw;
            let is_copy = is_copy
                && rows.iter().take(20).all(|row| row.cell(column).is_merged || row.cell(column).text().is_empty());
            let copy = is_copy.then_some(Meaning { field: Field::Ignored, sureness: Sureness::Chosen, rank: 0 });
            let named = || {
                meaning_of(kind, text)
                    .filter(|found| literal.is_none() && (!is_published || found.sureness >= Sureness::Usual))
            };
            let meaning = chosen.or_else(lettered).or(copy).or_else(named);
            let is_profiled = looks_at_cells && column < header::HEAD_COLUMNS;
            let profile = if is_profiled { Profile::of(&rows, column) } else { Profile::default() };
            Candidate { heading: literal.unwrap_or_else(|| text.to_owned()), meaning, profile }
        };
        let mut candidates: Vec<Candidate> = (0..width).map(candidate).collect();
        // A hidden column is an old one, if another is shown under its heading.
        for nth in (0..width).filter(|&nth| sheet.is_hidden_column(nth)) {
            let field = |column: &Candidate| column.meaning.map(|found| found.field);
            let is_shown =
                |other: usize| !sheet.is_hidden_column(other) && field(&candidates[other]) == field(&candidates[nth]);
            if candidates[nth].meaning.is_some()
                && candidates[nth].sureness() < Sureness::Chosen
                && (0..width).any(is_shown)
            {
                candidates[nth].meaning = Some(Meaning { field: Field::Ignored, sureness: Sureness::Chosen, rank: 0 });
            }
        }
        if looks_at_cells {
            assign::assign(&mut candidates);
        }
        let has = |fields: &[Field]| {
            candidates.iter().any(|column| column.meaning.is_some_and(|found| fields.contains(&found.field)))
        };
        let is_chosen = !choice.columns.is_empty() || !options.columns.is_empty();
        let is_list = has(&[Field::Name, Field::Id])
            && (is_chosen
                || has(&[Field::Day, Field::Slots])
                || has(&[Field::Teachers]) && has(&[Field::Id, Field::Terms]));
        if let Some(whole) = whole.filter(|_| !is_list && choice.kind.is_none()) {
            sheet.rows = whole;
            return Err(Box::new(sheet));
        }
        let mut table = Self {
            sheet,
            kind,
            is_exact,
            is_paired: false,
            is_published,
            has_surnames_first: false,
            has_numbered_days: None,
            heading_row,
            columns: Vec::new(),
            rows,
            belonging: Vec::new(),
            times: Vec::new(),
            continued: HashSet::new(),
            inherited: HashSet::new(),
            term_choices: HashMap::new(),
            warnings: Vec::new(),
            errors: Vec::new(),
        };
        table.take_columns(&candidates, options.lang, doubts);
        let titles = table.tidy(&head);
        if looks_at_cells {
            table.reshape(&titles);
            table.tell_of_columns(&candidates, options.lang, doubts);
        }
        let owners = table.positions(&[Field::PartOf, Field::JointWith]);
        let belongs = |row: &mut Row| owners.iter().any(|&column| !row.cell(column).text().is_empty());
        table.belonging = table.rows.extract_if(.., belongs).collect();
        if kind == Kind::Rooms && !is_exact {
            table.tell_rooms_apart();
        }
        table.name_extra_columns();
        Ok(table)
    }

    fn label(&self, field: Field, lang: Lang) -> &'static str {
        headings(self.kind).iter().find(|heading| heading.0 == field).map_or("", |heading| heading.label(lang))
    }

    fn column_place(&self, column: usize) -> Place {
        Place {
            row: Some(self.heading_row).filter(|&row| row > 0),
            column: Some(column_letters(column)),
            ..self.sheet.place()
        }
    }

    /// Of two columns that name one field, the chosen or else the likelier has it.
    fn take_columns(&mut self, candidates: &[Candidate], lang: Lang, doubts: &mut Doubts) {
        let of_field = |field| {
            (0..candidates.len()).filter(move |&nth| candidates[nth].meaning.is_some_and(|found| found.field == field))
        };
        let best = |field| {
            of_field(field)
                .min_by_key(|&nth| candidates[nth].meaning.map(|found| (std::cmp::Reverse(found.sureness), found.rank)))
        };
        let has_days = best(Field::Day).is_some()
            || best(Field::Dates).is_some()
            || candidates.iter().any(|column| reshape::heads_a_day(&column.heading).is_some());
        for (nth, Candidate { heading, meaning, .. }) in candidates.iter().enumerate() {
            let mut field = match meaning.map(|found| found.field) {
                Some(Field::Period) if !has_days => Field::Slots,
                Some(field) if field.repeats() || best(field) == Some(nth) => field,
                _ => Field::Extra,
            };
            let sureness = candidates[nth].sureness();
            if field != Field::Extra && sureness == Sureness::Unnamed && !heading.is_empty() {
                let case = (heading.as_str(), format!("{heading} → {}", self.label(field, lang)));
                field = if doubts.agrees("column", COLUMN_BY_CELLS, case, self.column_place(nth)) {
                    field
                } else {
                    Field::Extra
                };
            }
            self.columns.push(Column {
                heading: heading.clone(),
                field,
                is_chosen: sureness == Sureness::Chosen,
                is_added: false,
            });
        }
    }

    /// Says what was taken without a heading, and stops at a column that may be the missing teachers or times.
    fn tell_of_columns(&mut self, candidates: &[Candidate], lang: Lang, doubts: &mut Doubts) {
        if self.heading_row == 0 {
            let used =
                self.columns.iter().enumerate().filter(|(_, column)| column.field != Field::Extra && !column.is_added);
            let used = used.map(|(nth, column)| format!("{} {}", column_letters(nth), self.label(column.field, lang)));
            doubts.assumptions.push(Notice::new(NO_HEADINGS).with_list("columns", used).at(self.sheet.place()));
        }
        if let Some(first) = self.has_numbered_days {
            doubts.assumptions.push(Notice::new(DAYS_BY_NUMBER).with("first", first).at(self.sheet.place()));
        }
        let wanted = [
            (Field::Teachers, Look::People, self.has(Field::Teachers), 0.55),
            (Field::Slots, Look::Slots, self.is_timed(), 0.3),
        ];
        for (field, look, _, least) in wanted.into_iter().filter(|wanted| !wanted.2) {
            let is_suspect = |column: &Candidate| {
                column.is_free()
                    && column.profile.share(look) >= least
                    && column.profile.distinct > 2
                    && column.profile.telling > 4
            };
            if let Some(nth) = (0..candidates.len())
                .find(|&nth| self.columns[nth].field == Field::Extra && is_suspect(&candidates[nth]))
            {
                let heading = Some(candidates[nth].heading.clone()).filter(|heading| !heading.is_empty());
                let notice = Notice::new(COLUMN_UNUSED).with("heading", heading.unwrap_or_else(|| column_letters(nth)));
                self.errors.push(notice.with("usual", self.label(field, lang)).at(self.column_place(nth)));
            }
        }
    }

    pub fn has(&self, field: Field) -> bool {
        self.columns.iter().any(|column| column.field == field)
    }

    /// Whether its rows say when courses meet.
    pub fn is_timed(&self) -> bool {
        self.kind != Kind::Rules && (self.has(Field::Day) || self.has(Field::Slots))
    }

    pub fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.rows.iter().enumerate().map(|(nth, row)| Record { table: self, row, nth })
    }

    pub fn belonging_records(&self) -> impl Iterator<Item = Record<'_>> {
        self.belonging.iter().enumerate().map(|(nth, row)| Record { table: self, row, nth })
    }

    /// The filled cells of these fields, in every row.
    pub fn entries<'a>(&'a self, fields: &'a [Field]) -> impl Iterator<Item = Entry<'a>> {
        self.records().flat_map(|record| fields.iter().flat_map(move |&field| record.entries(field)))
    }

    /// The lone line above the headings.
    pub fn title(&self) -> Option<&str> {
        let mut texts = self.sheet.rows.first()?.filled().filter(|(_, cell)| !cell.is_merged);
        texts.next().filter(|(_, cell)| texts.next().is_none() && !cell.is_date).map(|(_, cell)| cell.text())
    }
}
