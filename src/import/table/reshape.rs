//! Puts what a course list says in roundabout ways into ordinary columns, so that one reading serves them all.

use std::collections::{HashMap, HashSet};

use super::fields::key;
use super::{Column, Field, Table};
use crate::formats::spreadsheet::{Cell, Row};
use crate::import::words::clock::{date_of, dates_in, has_days_first};
use crate::import::words::names::{fold, is_nobody, is_one_of, plain};
use crate::import::words::stretches::names_a_term;
use crate::import::words::terms::alternatives;
use crate::import::words::times::{fraction_of_day, times};
use crate::import::words::weekday_of;

const DAY_NAMES: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/// The weekday that a column is for: `Monday`, `MON_IND`, `月`.
pub(super) fn heads_a_day(heading: &str) -> Option<usize> {
    weekday_of(plain(heading).split(['_', '\n', '/', '(']).next()?)
}

impl Table {
    /// `titles` has the subtitle in force at each row.
    pub(super) fn reshape(&mut self, titles: &[String]) {
        self.join_day_columns();
        self.name_numbered_days();
        self.take_days_from_dates();
        self.take_from_titles(titles);
        self.fill_days_down();
        self.part_term_choices();
        self.take_terms_from_times();
        self.complete_codes();
        self.join_teachers_names();
        for column in self.positions(&[Field::Start, Field::End]) {
            self.rewrite(column, fraction_of_day);
        }
        for column in self.positions(&[Field::Teachers]) {
            self.rewrite(column, unbracketed_list);
        }
    }

    pub(super) fn positions(&self, fields: &[Field]) -> Vec<usize> {
        (0..self.columns.len()).filter(|&nth| fields.contains(&self.columns[nth].field)).collect()
    }

    fn rewrite(&mut self, column: usize, new: impl Fn(&str) -> Option<String>) {
        for cell in self.rows.iter_mut().filter_map(|row| row.cells.get_mut(column)) {
            if let Some(text) = new(cell.text()) {
                *cell = Cell::new(text);
            }
        }
    }

    /// A column that the sheet does not have. It has no heading, and so is not carried along.
    pub(super) fn add_column(&mut self, field: Field, texts: Vec<String>) {
        let position = self.columns.len();
        self.columns.push(Column { heading: String::new(), field, is_chosen: true, is_added: true });
        for (row, text) in self.rows.iter_mut().zip(texts).filter(|(_, text)| !text.is_empty()) {
            set(row, position, Cell::new(text));
        }
    }

    /// A column for each weekday holds either a tick or that day's times.
    fn join_day_columns(&mut self) {
        let is_open = |column: &Column| column.field == Field::Extra && !column.is_chosen;
        let day =
            |(nth, column): (usize, &Column)| Some((nth, heads_a_day(&column.heading).filter(|_| is_open(column))?));
        let days: Vec<(usize, usize)> = self.columns.iter().enumerate().filter_map(day).collect();
        if days.len() < 4 || self.is_timed() {
            return;
        }
        let are_ticks = self.has(Field::Period) || self.has(Field::Start);
        let of_row = |row: &Row| {
            let texts = days.iter().map(|&(column, day)| (DAY_NAMES[day], row.cell(column).text()));
            let said =
                texts.filter(|(_, text)| !(is_nobody(text) || are_ticks && is_one_of(&fold(text), "n no 0 false ×")));
            let lines =
                |(day, text): (&str, &str)| text.lines().map(|line| format!("{day} {line}")).collect::<Vec<_>>();
            match are_ticks {
                true => said.map(|(day, _)| day).collect::<Vec<_>>().join(" "),
                false => said.flat_map(lines).collect::<Vec<_>>().join("\n"),
            }
        };
        let texts: Vec<String> = self.rows.iter().map(of_row).collect();
        if are_ticks
            || texts.iter().take(100).any(|text| times(text, &[], false).list.iter().any(|time| time.is_whole()))
        {
            self.add_column(if are_ticks { Field::Day } else { Field::Slots }, texts);
            days.iter().for_each(|&(column, _)| self.columns[column].field = Field::Ignored);
        }
    }

    /// 1 is Monday, unless the days run from 0 to 4.
    fn name_numbered_days(&mut self) {
        for column in self.positions(&[Field::Day]) {
            let texts = self.rows.iter().map(|row| plain(row.cell(column).text())).filter(|text| !text.is_empty());
            let number = |text: &str| {
                text.parse::<usize>()
                    .ok()
                    .or("一二三四五六".find(text).filter(|_| text.len() == 3).map(|at| at / 3 + 1))
            };
            let numbers: Vec<Option<usize>> = texts.map(|text| number(&text)).collect();
            if 2 * numbers.iter().flatten().count() > numbers.len() && !self.is_published {
                let first = usize::from(!numbers.contains(&Some(0)) || numbers.iter().flatten().any(|&day| day > 4));
                self.rewrite(column, |text| {
                    Some((*DAY_NAMES.get(number(&plain(text))?.checked_sub(first)?)?).to_owned())
                });
                self.has_numbered_days = Some(first);
            }
        }
    }

    /// A list of single sessions has dates instead of days.
    fn take_days_from_dates(&mut self) {
        let has_hours = self.has(Field::Period) || self.has(Field::Start);
        let Some(&column) = self.positions(&[Field::Dates]).first().filter(|_| has_hours && !self.is_timed()) else {
            return;
        };
        let has_days_first = has_days_first(self.rows.iter().map(|row| row.cell(column).text()));
        let day = |row: &Row| {
            let date = date_of(*dates_in(row.cell(column).text()).first()?, has_days_first)?;
            Some(DAY_NAMES[date.weekday().to_monday_zero_offset() as usize].to_owned())
        };
        self.add_column(Field::Day, self.rows.iter().map(|row| day(row).unwrap_or_default()).collect());
    }

    /// A subtitle may give the term or the day of the rows under it.
    fn take_from_titles(&mut self, titles: &[String]) {
        let bare = |title: &String| title.trim_matches(|c: char| !c.is_alphanumeric()).to_owned();
        let has_hours = self.has(Field::Period) || self.has(Field::Start) || self.has(Field::Slots);
        let is_day = |text: &str| weekday_of(text).is_some();
        for (field, says, is_wanted) in
            [(Field::Terms, &names_a_term as &dyn Fn(&str) -> bool, true), (Field::Day, &is_day, has_hours)]
        {
            let (mut last, mut seen) = (String::new(), None);
            let in_force = |title| {
                if seen.replace(title) != Some(title) && says(&bare(title)) {
                    last = bare(title);
                }
                last.clone()
            };
            let texts: Vec<String> = titles.iter().map(in_force).collect();
            if is_wanted
                && !self.has(field)
                && texts.iter().filter(|text| !text.is_empty()).collect::<HashSet<_>>().len() > 1
            {
                let slots = self.positions(&[Field::Slots]).into_iter().filter(|_| field == Field::Day);
                slots.for_each(|column| self.columns[column].field = Field::Period);
                self.add_column(field, texts);
            }
        }
    }

    /// Sheets that are named after different terms, and have no column for them.
    pub(crate) fn take_terms_from_sheet_names(tables: &mut [Table]) {
        let term = |table: &Table| {
            let name = table.sheet.name.as_deref().filter(|_| !table.is_exact && !table.has(Field::Terms))?;
            let words = name.split(|c: char| !c.is_alphanumeric()).map(|word| word.trim_end_matches("時間割"));
            [name].into_iter().chain(words).find(|word| word.len() > 2 && names_a_term(word)).map(str::to_owned)
        };
        let terms: Vec<Option<String>> = tables.iter().map(term).collect();
        if terms.iter().flatten().collect::<HashSet<_>>().len() > 1 {
            for (table, term) in tables.iter_mut().zip(terms) {
                term.into_iter().for_each(|term| table.add_column(Field::Terms, vec![term; table.rows.len()]));
            }
        }
    }

    /// A list in the order of the week may write each day, and each period, only where it changes.
    fn fill_days_down(&mut self) {
        let ([day], [period]) = (&self.positions(&[Field::Day])[..], &self.positions(&[Field::Period])[..]) else {
            return;
        };
        let (day, period) = (*day, *period);
        let has_hour = |row: &Row| row.cell(period).text().contains(|c: char| c.is_numeric() && c != '0');
        let count = |holds: &dyn Fn(&Row) -> bool| self.rows.iter().filter(|row| holds(row)).count();
        let (days, periods) = (count(&|row| !row.cell(day).text().is_empty()), count(&has_hour));
        if days < 2 || 2 * days > periods || self.rows[0].cell(day).text().is_empty() {
            return;
        }
        let columns = if 10 * periods < 7 * self.rows.len() { vec![period, day] } else { vec![day] };
        for (nth, column) in (1..self.rows.len()).flat_map(|nth| columns.iter().map(move |&column| (nth, column))) {
            let row = &self.rows[nth];
            let is_wanted = if column == day { has_hour(row) } else { row.cell(day).text().is_empty() };
            if is_wanted && row.cell(column).text().is_empty() {
                let above = self.rows[nth - 1].cell(column).clone();
                set(&mut self.rows[nth], column, above);
            }
        }
    }

    /// A cell that leaves a choice of terms comes to name them all.
    fn part_term_choices(&mut self) {
        let Some(&column) = self.positions(&[Field::Terms]).first() else { return };
        let mut known = HashMap::new();
        for row in &mut self.rows {
            let text = row.cell(column).text().to_owned();
            if let Some(choices) = known.entry(text).or_insert_with_key(|text| alternatives(text)) {
                row.cells[column].raw = choices.join("; ");
                self.term_choices.insert(row.number, choices.clone());
            }
        }
    }

    /// `前期 月1` and `1-8周3-4节` name their terms. The new cell has a line for each time.
    fn take_terms_from_times(&mut self) {
        let Some(&column) = self.positions(&[Field::Slots, Field::Day]).first() else { return };
        let terms = |text: &str| {
            let found = times(text, &[], false);
            let lines: Vec<&str> = found.list.iter().map(|time| time.term.as_str()).collect();
            match lines.iter().all(|line| *line == found.term) {
                true => found.term.clone(),
                false => {
                    lines.iter().map(|line| if line.is_empty() { "-" } else { line }).collect::<Vec<_>>().join("\n")
                }
            }
        };
        let texts: Vec<String> = self.rows.iter().map(|row| terms(row.cell(column).text())).collect();
        let own = self.positions(&[Field::Terms]).first().copied();
        let is_new = |(row, text): (&Row, &String)| {
            !text.is_empty() && own.is_none_or(|own| fold(row.cell(own).text()) != fold(text))
        };
        if self.rows.iter().zip(&texts).any(is_new) {
            self.add_column(if own.is_some() { Field::Part } else { Field::Terms }, texts);
        }
    }

    /// An export may give a teacher's first and last names a column each.
    fn join_teachers_names(&mut self) {
        let find = |words: [&str; 3]| {
            let is_it = |column: &Column| {
                let heading = key(&column.heading);
                let is_teachers = column.field == Field::Teachers
                    || ["instr", "teacher", "faculty", "prof"].iter().any(|word| heading.contains(word));
                !column.is_chosen
                    && (is_teachers || !self.has(Field::Teachers))
                    && words.iter().any(|word| heading.contains(word))
            };
            self.columns.iter().position(is_it)
        };
        let (Some(first), Some(last)) =
            (find(["firstname", "fname", "givenname"]), find(["lastname", "lname", "surname"]))
        else {
            return;
        };
        let name = |row: &Row| format!("{} {}", row.cell(first).text(), row.cell(last).text()).trim().to_owned();
        self.add_column(Field::Teachers, self.rows.iter().map(name).collect());
        (self.columns[first].field, self.columns[last].field) = (Field::Ignored, Field::Ignored);
    }

    /// Room 101 of two buildings is two rooms.
    pub(super) fn tell_rooms_apart(&mut self) {
        let ([name], [building]) = (&self.positions(&[Field::Name])[..], &self.positions(&[Field::Building])[..])
        else {
            return;
        };
        let mut buildings: HashMap<String, HashSet<String>> = HashMap::new();
        for row in &self.rows {
            buildings.entry(fold(row.cell(*name).text())).or_default().insert(fold(row.cell(*building).text()));
        }
        for row in self
            .rows
            .iter_mut()
            .filter(|row| !row.cell(*name).text().is_empty() && buildings[&fold(row.cell(*name).text())].len() > 1)
        {
            row.cells[*name].raw = format!("{} {}", row.cell(*building).text(), row.cell(*name).text());
        }
    }

    /// A subject, a number and a section are one code, where the number alone does not tell classes apart.
    fn complete_codes(&mut self) {
        let Some(&id) = self.positions(&[Field::Id]).first() else { return };
        for (field, is_prefix) in [(Field::Subject, true), (Field::Section, false)] {
            let Some(&column) = self.positions(&[field]).first() else { continue };
            let pairs = self.rows.iter().map(|row| (row.cell(id).text(), row.cell(column).text()));
            let pairs: HashSet<_> = pairs.filter(|(code, _)| !code.is_empty()).collect();
            let codes: HashSet<&str> = pairs.iter().map(|(code, _)| *code).collect();
            let is_short = is_prefix && codes.iter().all(|code| code.len() < 5);
            if !is_short && pairs.len() == codes.len() {
                continue;
            }
            for row in &mut self.rows {
                let (code, more) = (row.cell(id).text(), row.cell(column).text());
                let whole = match is_prefix {
                    _ if code.is_empty()
                        || more.is_empty()
                        || code.len() > more.len() && code.starts_with(more) && is_prefix =>
                    {
                        continue;
                    }
                    true => format!("{more} {code}"),
                    false if more.contains(code) => more.to_owned(),
                    false => format!("{code}-{}", more.lines().next().unwrap_or_default()),
                };
                row.cells[id].raw = whole;
            }
        }
    }
}

pub(super) fn set(row: &mut Row, column: usize, cell: Cell) {
    row.cells.resize(row.cells.len().max(column + 1), Cell::default());
    row.cells[column] = cell;
}

/// `['Ann Lee', 'Bo Chan']`, as scripts export a list.
fn unbracketed_list(text: &str) -> Option<String> {
    let inside = text
        .strip_prefix('[')?
        .strip_suffix(']')
        .filter(|inside| inside.is_empty() || inside.starts_with(['\'', '"']))?;
    let names: Vec<String> = serde_json::from_str(&format!("[{}]", inside.replace('\'', "\""))).ok()?;
    Some(names.join("; "))
}

/// Whether a heading counts periods rather than meetings.
pub(crate) fn counts_periods(heading: &str) -> bool {
    key(heading).contains("コマ")
}
