//! A sheet's table, which the web page and the workbook both draw.

use std::collections::BTreeSet;

use super::departments::Column;
use crate::model::TermSet;
use crate::publish::card::Card;
use crate::publish::edition::{Edition, PublishedMeeting};

pub(super) struct Grid {
    /// The first holds the headings. A place inside a taller cell has none of its own.
    pub rows: Vec<Row>,
    /// How many columns at the left hold days and times.
    pub labels: usize,
    pub columns: usize,
    pub days_across: bool,
}

#[derive(Default)]
pub(super) struct Row {
    pub cells: Vec<Cell>,
    pub begins_day: bool,
}

pub(super) struct Cell {
    pub column: usize,
    pub rows: usize,
    pub content: Content,
}

pub(super) enum Content {
    Heading(String),
    Classes(Vec<Card>),
    Closed,
}

/// The time of one row: a period, or by the clock the start and end of some classes.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Time {
    period: usize,
    minutes: Option<(u16, u16)>,
    label: String,
}

struct Filler<'a> {
    edition: &'a Edition<'a>,
    terms: TermSet,
    marks: bool,
    rows: Vec<Row>,
}

impl Grid {
    /// One group has the days across. Several would leave no width for a name, so the days go down.
    pub fn new(edition: &Edition, columns: &[Column], terms: TermSet, marks: bool) -> Self {
        let (words, days) = (edition.words, &edition.problem.days);
        let mut filler = Filler { edition, terms, marks, rows: vec![Row::default()] };
        let time = edition.axis_name();
        let headings: Vec<&str> = if let [column] = columns {
            let times = filler.add_rows(columns, None, 0);
            (0..days.len()).for_each(|day| filler.fill(column, day, &times, day + 1));
            [time].into_iter().chain(days.iter().map(String::as_str)).collect()
        } else {
            for (day, label) in days.iter().enumerate() {
                let top = filler.rows.len();
                let times = filler.add_rows(columns, Some(day), 1);
                let heading = Cell { column: 0, rows: times.len(), content: Content::Heading(label.clone()) };
                filler.rows[top].cells.insert(0, heading);
                filler.rows[top].begins_day = true;
                columns.iter().zip(2..).for_each(|(column, at)| filler.fill(column, day, &times, at));
            }
            [words.day, time].into_iter().chain(columns.iter().map(|column| column.name.as_str())).collect()
        };
        let heading =
            |(text, column): (&&str, usize)| Cell { column, rows: 1, content: Content::Heading((*text).into()) };
        filler.rows[0].cells = headings.iter().zip(0..).map(heading).collect();
        let days_across = columns.len() == 1;
        Self { rows: filler.rows, labels: if days_across { 1 } else { 2 }, columns: headings.len(), days_across }
    }
}

impl Filler<'_> {
    fn meetings(&self, column: &Column, day: Option<usize>) -> Vec<PublishedMeeting> {
        let all = self.edition.meetings_of(&column.courses, None);
        let runs = |meeting: &PublishedMeeting| self.edition.terms(meeting.course) & self.terms != 0;
        all.filter(|meeting| runs(meeting) && day.is_none_or(|day| day == meeting.start.day())).collect()
    }

    /// A row for each period or, by the clock, for each time that the columns use on this day or on any.
    fn add_rows(&mut self, columns: &[Column], day: Option<usize>, at: usize) -> Vec<Time> {
        let edition = self.edition;
        let mut times = BTreeSet::new();
        if edition.problem.clock {
            for meeting in columns.iter().flat_map(|column| self.meetings(column, day)) {
                times.insert(Time { period: 0, minutes: edition.minutes(meeting), label: edition.when(meeting) });
            }
            times.extend(times.is_empty().then(|| Time { period: 0, minutes: None, label: String::new() }));
        } else {
            times.extend(edition.axis.iter().enumerate().map(|(period, row)| Time {
                period,
                minutes: None,
                label: row.heading(),
            }));
        }
        let heading = |time: &Time| Cell { column: at, rows: 1, content: Content::Heading(time.label.clone()) };
        self.rows.extend(times.iter().map(|time| Row { cells: vec![heading(time)], begins_day: false }));
        times.into_iter().collect()
    }

    /// One column's day, in the last rows.
    fn fill(&mut self, column: &Column, day: usize, times: &[Time], at: usize) {
        let (edition, meetings) = (self.edition, self.meetings(column, Some(day)));
        let held = |time: &Time| -> Vec<PublishedMeeting> {
            let is_then = |it: &PublishedMeeting| match edition.minutes(*it) {
                None => it.periods().contains(&time.period),
                minutes => minutes == time.minutes,
            };
            meetings.iter().copied().filter(is_then).collect()
        };
        let slots: Vec<_> = times.iter().map(held).collect();
        let closed = if edition.problem.clock { 0 } else { edition.closed(day, self.terms) };
        let (top, mut nth) = (self.rows.len() - times.len(), 0);
        for run in slots.chunk_by(|above, below| !above.is_empty() && above == below) {
            let content = if run[0].is_empty() && closed >> times[nth].period & 1 == 1 {
                Content::Closed
            } else {
                Content::Classes(run[0].iter().map(|&meeting| self.card(column, meeting)).collect())
            };
            self.rows[top + nth].cells.push(Cell { column: at, rows: run.len(), content });
            nth += run.len();
        }
    }

    fn card(&self, column: &Column, meeting: PublishedMeeting) -> Card {
        let edition = self.edition;
        let mut title = super::name(edition, meeting.course, self.marks);
        let classes = self.classes(column, meeting.course);
        if !classes.is_empty() && !title.contains(&format!("({classes})")) && !title.contains(&format!("（{classes}）"))
        {
            title += &format!("({classes})");
        }
        let rooms = edition.rooms(meeting).map(|room| edition.short_room_name(room)).collect::<Vec<_>>();
        let rooms =
            if rooms.is_empty() { String::new() } else { format!(" / {}", rooms.join(edition.lang.list_separator())) };
        // In the workbook, a line break parts a name from its teachers.
        let line = |text: &str| text.trim().replace(['\r', '\n'], " ");
        Card { title: line(&title), details: line(&(edition.teachers(meeting.course) + &rooms)) }
    }

    /// Which of the column's classes attend, without the column's own name. Empty if all do.
    fn classes(&self, column: &Column, course: usize) -> String {
        let (edition, smallest) = (self.edition, &self.edition.index.smallest_groups);
        let whole = column.group.map_or(&[][..], |group| &smallest[group]);
        let groups = &edition.index.courses[course].groups;
        if whole.iter().all(|part| groups.iter().any(|&group| smallest[group].contains(part))) {
            return String::new();
        }
        let within = groups.iter().filter(|&&group| smallest[group].iter().any(|part| whole.contains(part)));
        let names = within.map(|&group| edition.group_name(group));
        let names: Vec<_> = names.map(|name| name.strip_prefix(&column.name).unwrap_or(name).trim()).collect();
        names.join(edition.lang.list_separator())
    }
}
