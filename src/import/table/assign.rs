//! Decides what each column of a course list is, from its heading and its cells together.

use super::fields::{Field, key};
use super::profile::{Look, Profile};
use super::vocabulary::{Meaning, Sureness, is_about_else};
use crate::import::words::names::is_one_of;

/// Fewer cells than this cannot speak against a usual heading.
const ENOUGH: usize = 3;

pub(super) struct Candidate {
    pub heading: String,
    pub meaning: Option<Meaning>,
    pub profile: Profile,
}

impl Candidate {
    fn is(&self, field: Field) -> bool {
        self.meaning.is_some_and(|meaning| meaning.field == field)
    }

    pub fn sureness(&self) -> Sureness {
        self.meaning.map_or(Sureness::Unnamed, |meaning| meaning.sureness)
    }

    /// Whether its cells alone may say what it is.
    pub fn is_free(&self) -> bool {
        self.meaning.is_none() && !is_about_else(&self.heading) && self.profile.telling > 1
    }

    fn read_as(&mut self, field: Field) {
        self.meaning = Some(Meaning { field, sureness: self.sureness(), rank: self.meaning.map_or(0, |old| old.rank) });
    }

    /// Teacher 1 and Teacher 2 are of one series.
    fn series(&self) -> String {
        key(&self.heading).replace(|c: char| c.is_numeric(), "")
    }

    /// How well it would serve as this field, beside the others that might.
    fn merit(&self, field: Field) -> f64 {
        let Self { profile, meaning, .. } = self;
        let named = match meaning.filter(|meaning| meaning.field == field) {
            Some(Meaning { sureness: Sureness::Chosen, .. }) => 100.0,
            Some(Meaning { sureness, rank, .. }) => {
                [0.0, 2.0, 3.5, 4.0][sureness as usize] - rank.min(50) as f64 / 100.0
            }
            None => 0.0,
        };
        let cells = match field {
            Field::Name => {
                6.0 * profile.share(Look::Titles) - 2.0 * profile.share(Look::People) + 3.0 * profile.variety().sqrt()
            }
            Field::Id => 10.0 * profile.variety(),
            Field::Teachers => 2.0 * profile.share(Look::People),
            Field::Terms => profile.share(Look::Terms),
            _ => 0.0,
        };
        // Every row has a name and a code, while few may have a second teacher.
        let blanks = if matches!(field, Field::Name | Field::Id) { 4.0 * (1.0 - profile.fullness()) } else { 0.0 };
        named + cells - blanks - if profile.filled == 0 { 10.0 } else { 0.0 }
    }
}

/// Leaves each column with the meaning that it is read by, or with none.
pub(super) fn assign(columns: &mut [Candidate]) {
    for column in columns.iter_mut().filter(|column| column.sureness() != Sureness::Chosen) {
        let field = column.meaning.and_then(|meaning| tested(meaning, column));
        column.meaning = column.meaning.zip(field).map(|(meaning, field)| Meaning { field, ..meaning });
    }
    // With no other name beside it, 履修科目名 is the course's own.
    if !has(columns, Field::Name) {
        let is_name = |column: &&mut Candidate| {
            column.is(Field::SectionOf) && !column.heading.is_ascii() && column.sureness() != Sureness::Chosen
        };
        columns.iter_mut().filter(is_name).for_each(|column| column.read_as(Field::Name));
    }
    // Without sections these say nothing yet, and are carried along until an enrolment list makes some.
    if !has(columns, Field::SectionOf) {
        let fields = [Field::Component, Field::Arrangement, Field::Parent, Field::Limit];
        let is_idle = |column: &&mut Candidate| fields.iter().any(|&field| column.is(field));
        columns.iter_mut().filter(is_idle).for_each(|column| column.read_as(Field::Extra));
    }
    assign_times(columns);
    for field in [Field::Teachers, Field::Terms, Field::Room, Field::Groups, Field::Dates, Field::Part] {
        keep_best(columns, field);
    }
    let is_varied = |column: &Candidate| column.profile.distinct > 1;
    guess(columns, Field::Terms, |column| column.profile.is(Look::Terms) && is_varied(column));
    guess(columns, Field::Elective, |column| column.profile.is(Look::Electives));
    guess(columns, Field::Year, |column| column.profile.is(Look::YearsOfStudy));
    // A lone column of words is the courses' names, however much they look like people's.
    let titles =
        columns.iter().filter(|column| column.is(Field::Name) || column.is_free() && column.profile.is(Look::Titles));
    if titles.count() > 1 {
        guess(columns, Field::Teachers, |column| column.profile.is(Look::People) && is_varied(column));
    }
    assign_name_and_code(columns);
    let has_times = has(columns, Field::Day) || has(columns, Field::Slots);
    guess(columns, Field::Room, |Candidate { heading, profile, .. }| {
        has_times
            && (heading.is_empty() || !profile.is(Look::Numbers))
            && profile.share(Look::Rooms) >= 0.6
            && profile.variety() < 0.7
            && profile.distinct > 1
    });
}

fn has(columns: &[Candidate], field: Field) -> bool {
    columns.iter().any(|column| column.is(field))
}

/// The field that a column's cells allow, given what its heading says.
fn tested(Meaning { field, sureness, .. }: Meaning, column: &Candidate) -> Option<Field> {
    use Field::*;
    let profile = &column.profile;
    let (is, share, heading) = (|look| profile.is(look), |look| profile.share(look), key(&column.heading));
    let is_usual = sureness == Sureness::Usual;
    if is_usual && profile.telling < ENOUGH && !matches!(field, Day | Period | Slots | Start | End) {
        return Some(field);
    }
    // A usual heading stands unless the cells speak against it. Any other needs their support.
    let stands = |supported: bool| (is_usual || supported).then_some(field);
    let is_familiar = sureness >= Sureness::Familiar;
    let shape = [(Look::Slots, Slots), (Look::Days, Day), (Look::Spans, Period), (Look::Instants, Start)];
    let shape = shape.into_iter().find(|&(look, _)| share(look) >= 0.5).map(|(_, field)| field);
    match field {
        Start | End | Terms | Part if is(Look::Dates) && !is(Look::Instants) => Some(Dates),
        Start | End => {
            (is(Look::Instants) || is(Look::Numbers) || is(Look::Periods)).then_some(field).or(shape).or(stands(false))
        }
        Period | Slots if is(Look::Terms) && shape.is_none() => Some(Terms),
        Day if is(Look::Numbers) => (is_familiar && profile.median <= 7).then_some(Day),
        Day => shape.or(stands(false)),
        // Hours may be a count of them, and Time the 900 of 9:00.
        Slots if is(Look::Numbers) && !is_usual => {
            (is_familiar && heading != "hours").then_some(if profile.median > 99 { Start } else { Period })
        }
        Period | Slots => {
            shape.or((is(Look::Periods) || is(Look::Numbers) && is_familiar).then_some(Period)).or(stands(false))
        }
        Dates => is(Look::Dates).then_some(Dates),
        Meetings if shape == Some(Slots) => shape,
        // However they are worded, there are few counts.
        Meetings if profile.median == 0 && profile.distinct > 20 => None,
        _ if is(Look::Prose) && !matches!(field, Teachers | Note | Wishes | Forbidden) => None,
        Teachers if is(Look::Numbers) || is(Look::Codes) && !is_usual => None,
        Teachers if heading == "faculty" && share(Look::People) < 0.3 => Some(Department),
        Teachers => stands(share(Look::People) >= 0.4 || is_familiar),
        Year | AcademicYear if is(Look::CalendarYears) => {
            (!is_one_of(&heading, "年级 入学年度") && profile.median < 2_100).then_some(AcademicYear)
        }
        AcademicYear => None,
        Terms if is(Look::Numbers) && heading == "weeks" => None,
        Terms if share(Look::Slots) >= 0.5 && !is(Look::Codes) => Some(Slots),
        Terms => stands(share(Look::Terms) >= 0.5 || is_familiar && heading != "開講" || heading.contains("学期")),
        Id if heading == "class" && profile.variety() < 0.5 => Some(Groups),
        Id if is(Look::Prefixes) && profile.variety() < 0.7 => Some(Subject),
        Id if heading.contains("section") => Some(Section),
        Id => stands((is(Look::Codes) || is(Look::Numbers)) && (is_familiar || profile.variety() >= 0.3)),
        Name if is(Look::Numbers) && !is_usual => None,
        Name if is(Look::Terms) && !is_usual => Some(Terms),
        Section if is(Look::Titles) && profile.variety() < 0.3 && !is_familiar && !is_usual => None,
        Elective => (share(Look::Electives) >= 0.3).then_some(Elective),
        Year => stands(is_familiar || is(Look::YearsOfStudy) || is(Look::Periods)),
        Students if share(Look::Numbers) < 0.3 && profile.telling >= 10 && !is(Look::Codes) && !is(Look::Titles) => {
            None
        }
        Room => stands(is_familiar || share(Look::Rooms) >= 0.3),
        Duration
            if profile.telling >= 10
                && share(Look::Titles) >= 0.7
                && profile.median == 0
                && !heading.contains('連') =>
        {
            None
        }
        // Fifteen meetings are a term's, and a length of 90 is in minutes.
        Meetings if profile.median > 7 && !heading.contains(['週', 'w']) => None,
        Wishes | Forbidden | Available | Pins if is(Look::Numbers) && profile.telling >= 10 => None,
        _ => Some(field),
    }
}

/// Keeps the best column of a field, and those that continue it.
fn keep_best(columns: &mut [Candidate], field: Field) {
    let rivals = || columns.iter().enumerate().filter(|(_, column)| column.is(field));
    let Some((best, winner)) = rivals().rev().max_by(|a, b| a.1.merit(field).total_cmp(&b.1.merit(field))) else {
        return;
    };
    let (series, sureness) = (winner.series(), winner.sureness());
    let adds = |column: &Candidate| match field {
        Field::Dates => true,
        Field::Teachers
            if ["他", "副", "other", "second", "additional"].iter().any(|word| column.series().contains(word)) =>
        {
            true
        }
        // The same heading in another language has the same names in another script.
        Field::Teachers | Field::Terms | Field::Groups => {
            column.sureness() == Sureness::Usual && column.series().is_ascii() == series.is_ascii()
        }
        _ => false,
    };
    for (nth, column) in columns.iter_mut().enumerate().filter(|(_, column)| column.is(field)) {
        let continues =
            column.series() == series && sureness > Sureness::Unnamed && (field != Field::Groups || adds(column));
        if nth != best && !continues && !adds(column) && column.sureness() != Sureness::Chosen {
            column.read_as(Field::Extra);
        }
    }
}

/// Gives a field that no heading names to the first free column that looks like it.
fn guess(columns: &mut [Candidate], field: Field, fits: impl Fn(&Candidate) -> bool) {
    if !has(columns, field) {
        let free = columns.iter_mut().filter(|column| column.is_free() && fits(column));
        free.rev()
            .max_by(|a, b| a.merit(field).total_cmp(&b.merit(field)))
            .into_iter()
            .for_each(|column| column.read_as(field));
    }
}

/// One way of telling the time is enough, though an export may have three.
fn assign_times(columns: &mut [Candidate]) {
    use Field::*;
    let has_hours = |columns: &[Candidate]| has(columns, Period) || has(columns, Start);
    if !has(columns, Day) {
        guess(columns, Slots, |column| column.profile.is(Look::Slots));
    }
    if !has(columns, Slots) || has_hours(columns) {
        guess(columns, Day, |column| column.profile.is(Look::Days) && column.profile.distinct > 1);
    }
    if has(columns, Day) && !has_hours(columns) {
        guess(columns, Period, |column| column.profile.is(Look::Spans));
        if !has(columns, Period) {
            guess(columns, Start, |column| column.profile.is(Look::Instants));
        }
    }
    [Slots, Day, Period, Start, End].into_iter().for_each(|field| keep_best(columns, field));
    // With no headings, each day is followed by its period, and each start by its end.
    for nth in 1..columns.len() {
        let (before, column) = (&columns[nth - 1], &columns[nth]);
        let is_unnamed = column.is_free() && before.sureness() == Sureness::Unnamed;
        if before.is(Day) && column.is_free() && column.profile.is(Look::Periods) && (is_unnamed || !has_hours(columns))
        {
            columns[nth].read_as(Period);
        } else if before.is(Start) && column.is_free() && column.profile.is(Look::Instants) && !has(columns, End) {
            columns[nth].read_as(End);
        } else if is_unnamed && before.is(Period) && column.profile.share(Look::Days) >= 0.3 {
            columns[nth].read_as(Day);
        }
    }
    let sureness =
        |columns: &[Candidate], field| columns.iter().filter(|column| column.is(field)).map(Candidate::sureness).max();
    let drop = |columns: &mut [Candidate], fields: &[Field]| {
        let is_dropped = |column: &&mut Candidate| {
            fields.iter().any(|&field| column.is(field)) && column.sureness() != Sureness::Chosen
        };
        columns.iter_mut().filter(is_dropped).for_each(|column| column.read_as(Extra));
    };
    let is_filled =
        |columns: &[Candidate], field| columns.iter().any(|column| column.is(field) && column.profile.telling > 0);
    let is_clearer =
        sureness(columns, Start) >= sureness(columns, Period) && sureness(columns, Period) < Some(Sureness::Familiar);
    if is_filled(columns, Start) && is_clearer {
        drop(columns, &[Period]);
    } else if is_filled(columns, Period) {
        drop(columns, &[Start, End]);
    }
    if has(columns, Day) && has_hours(columns) && sureness(columns, Slots) < Some(Sureness::Usual) {
        drop(columns, &[Slots]);
    } else if !has(columns, Day) && (has(columns, Slots) || !has(columns, Dates)) {
        if !has(columns, Slots) {
            // As the days are nowhere else, they must be here.
            columns
                .iter_mut()
                .filter(|column| column.is(Period) && column.sureness() == Sureness::Usual)
                .for_each(|column| column.read_as(Slots));
        }
        let has_day_columns =
            columns.iter().filter(|column| super::reshape::heads_a_day(&column.heading).is_some()).count() > 3;
        if !has_day_columns {
            drop(columns, &[Period, Start, End]);
        }
    }
}

fn assign_name_and_code(columns: &mut [Candidate]) {
    let is_title = |column: &Candidate| column.profile.is(Look::Titles) && column.profile.distinct > 1;
    let is_coded = |column: &Candidate| column.profile.telling >= ENOUGH && !column.profile.is(Look::Titles);
    let best = |columns: &[Candidate], field, fits: &dyn Fn(&Candidate) -> bool| {
        (0..columns.len())
            .rev()
            .filter(|&nth| fits(&columns[nth]))
            .max_by(|&a, &b| columns[a].merit(field).total_cmp(&columns[b].merit(field)))
    };
    let named = best(columns, Field::Name, &|column| column.is(Field::Name));
    let is_weak = named.is_none_or(|nth| columns[nth].sureness() < Sureness::Chosen && is_coded(&columns[nth]));
    // Beside a heading that says "code", a column of a few words is more likely a category than the names.
    let least_variety = if named.is_some() || has(columns, Field::Id) { 0.2 } else { 0.0 };
    let is_class = |column: &Candidate| column.is(Field::Groups) && is_one_of(&key(&column.heading), "class classes");
    let unnamed = best(columns, Field::Name, &|column| {
        column.is_free() && is_title(column) && column.profile.variety() >= least_variety
    });
    let name = unnamed
        .filter(|_| is_weak)
        .or(named)
        .or_else(|| best(columns, Field::Name, &is_class).filter(|_| !has(columns, Field::Id)));
    for (nth, column) in columns.iter_mut().enumerate() {
        match column.is(Field::Name) {
            _ if Some(nth) == name => column.read_as(Field::Name),
            true if column.profile.is(Look::Prefixes) => column.read_as(Field::Subject),
            true if column.profile.is(Look::Codes) => column.read_as(Field::Id),
            true => column.read_as(Field::Extra),
            false => {}
        }
    }
    // A section's full name, PHYS-101-A, is a code.
    let is_code = |column: &Candidate| {
        let profile = &column.profile;
        profile.is(Look::Codes) && profile.variety() >= 0.7 && (!profile.is(Look::Numbers) || profile.median > 9_999)
    };
    let is_full_section = |column: &Candidate| {
        column.is(Field::Section)
            && is_one_of(&key(&column.heading), "sectionname sectionid")
            && column.profile.is(Look::Codes)
    };
    let has_id = has(columns, Field::Id);
    let id = best(columns, Field::Id, &|column| {
        column.is(Field::Id) || is_full_section(column) || !has_id && column.is_free() && is_code(column)
    });
    for (nth, column) in columns.iter_mut().enumerate() {
        if Some(nth) == id {
            column.read_as(Field::Id);
        } else if column.is(Field::Id) {
            column.read_as(Field::Extra);
        }
    }
}
