//! The command line. Comments on fields are the help text.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Parser, Subcommand, value_parser};
use glob::{MatchOptions, glob_with};
use komawari::{Lang, Paper, WriteOptions};
use serde_json::Value;

const EXIT_CODES: &str = "Exit 0: done. Exit 1: no complete timetable, or a broken hard rule. Exit 2: bad input.";

#[derive(Parser)]
#[command(version, about, after_help = EXIT_CODES)]
pub struct Args {
    #[command(subcommand)]
    pub command: Command,
    /// The language of messages, en or ja [default: the locale's]
    #[arg(long, global = true)]
    lang: Option<Lang>,
}

impl Args {
    /// Windows leaves `*.xlsx` to the program.
    pub fn with_wildcards_expanded(mut self) -> Self {
        let inputs = match &mut self.command {
            Command::Solve(Solve { inputs, .. }) | Command::Check(Check { inputs, .. }) => inputs,
            Command::Convert(Convert { inputs, .. }) => inputs,
            Command::Experiment(args) => &mut args.inputs,
            Command::Template { .. } => return self,
        };
        inputs.files = inputs.files.drain(..).flat_map(matching_files).collect();
        self
    }

    pub fn lang(&self) -> Lang {
        let mut locales = ["LC_ALL", "LC_MESSAGES", "LANG"].iter().filter_map(|name| std::env::var(name).ok());
        // Windows and macOS keep the user's language in their settings instead.
        let locale = locales.find(|locale| !locale.is_empty()).or_else(sys_locale::get_locale);
        self.lang.or_else(|| locale?.parse().ok()).unwrap_or_default()
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Make a timetable; Ctrl-C keeps the best so far
    Solve(Solve),
    /// Score a timetable and list what it breaks
    Check(Check),
    /// Read files into a problem file, or write another format
    Convert(Convert),
    /// Repeat runs over a grid of parameters, and report their means and spread
    Experiment(crate::experiment::Args),
    /// Write a workbook to fill in, with an example and notes
    Template {
        /// The xlsx file to write
        #[arg(value_name = "FILE")]
        out: PathBuf,
    },
}

#[derive(clap::Args)]
pub struct Inputs {
    /// The problem's files, in any format that can be read
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// The number of days, where the files leave it open
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub days: Option<u32>,
    /// The number of periods in a day, where the files leave it open
    #[arg(long, value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub periods: Option<u32>,
    /// Whether a sheet numbers periods in pairs, so that "3, 4" is the second [default: judged from the sheet]
    #[arg(long, value_name = "true|false", hide_possible_values = true)]
    pub paired_periods: Option<bool>,
    /// Read a column of your own as a usual one, such as Dozent=Teacher; may be repeated
    #[arg(long = "column", value_name = "HEADING=USUAL", value_parser = pair)]
    pub columns: Vec<(String, String)>,
    /// Take one name as another spelling of the other; may be repeated
    #[arg(long = "same-name", value_name = "NAME=OTHER", value_parser = pair)]
    pub same_names: Vec<(String, String)>,
    /// Answer a question about a list, such as lunch=3; may be repeated
    #[arg(long = "answer", value_name = "KEY=VALUE", value_parser = pair)]
    pub answers: Vec<(String, String)>,
    /// Let a course list remove the problem file's courses that it lacks
    #[arg(long)]
    pub remove_unlisted: bool,
    /// Whether each course list is another department's, to be joined [default: judged from the lists]
    #[arg(long, value_name = "true|false", hide_possible_values = true, num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    pub join: Option<bool>,
    /// Keep only this department's part of joined work, which can be joined again later
    #[arg(long, value_name = "DEPARTMENT")]
    pub hand_back: Option<String>,
    /// Keep this department's classes where they are; may be repeated
    #[arg(long, value_name = "DEPARTMENT")]
    pub freeze: Vec<String>,
    /// Begin the next year from the problem file; a course list then removes the courses that it lacks
    #[arg(long)]
    pub next_year: bool,
    /// Let last year's answers stand in for the teachers who have not answered
    #[arg(long)]
    pub last_answers: bool,
}

/// A path that exists is never a pattern, and a pattern that matches nothing stays, to be reported as missing.
fn matching_files(path: PathBuf) -> Vec<PathBuf> {
    // Brackets are common in file names, and no wildcard on Windows.
    let pattern = path.to_str().filter(|_| !path.exists()).map(|pattern| pattern.replace('[', "[[]"));
    let options =
        MatchOptions { case_sensitive: !cfg!(windows), require_literal_leading_dot: true, ..MatchOptions::new() };
    let found = pattern.and_then(|pattern| glob_with(&pattern, options).ok()).into_iter().flatten().flatten();
    // Excel keeps such a file beside each open workbook.
    let is_lock = |found: &PathBuf| found.file_name().is_some_and(|name| name.to_string_lossy().starts_with("~$"));
    let found: Vec<_> = found.filter(|found| !is_lock(found)).collect();
    if found.is_empty() { vec![path] } else { found }
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let pair = text.split_once('=').filter(|(left, right)| !left.trim().is_empty() && !right.trim().is_empty());
    pair.map(|(left, right)| (left.trim().to_owned(), right.trim().to_owned())).ok_or("put = between the two")
}

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Solve {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Search for this long [default: a few seconds, by the problem's size]
    #[arg(long, value_name = "S", value_parser = finite, conflicts_with = "offspring")]
    pub seconds: Option<f64>,
    /// Make exactly this many offspring; on one thread, a seed then always gives one result
    #[arg(long, value_name = "N")]
    pub offspring: Option<u64>,
    /// The seed of the random numbers [default: drawn, and reported]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Islands to run at once [default: one for each core, at most 8; one with --offspring]
    #[arg(long, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// hybrid or classic [default: hybrid]
    #[arg(long, value_name = "NAME")]
    pub strategy: Option<String>,
    /// A parameter of the search; may be repeated
    #[arg(long = "parameter", value_name = "NAME=VALUE", value_parser = parameter)]
    pub parameters: Vec<(String, Value)>,
    /// A timetable to improve freely [default: one among the files]
    #[arg(long, value_name = "TIMETABLE", conflicts_with = "from")]
    pub start: Option<PathBuf>,
    /// A timetable to repair with the fewest meetings changed
    #[arg(long, value_name = "TIMETABLE")]
    pub from: Option<PathBuf>,
    /// Solve even though hard constraints of a FET file had to be left out
    #[arg(long)]
    pub leave_out: bool,
    /// Write here instead of standard output; the extension picks the format
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub audience: Audience,
}

#[derive(clap::Args)]
pub struct Check {
    #[command(flatten)]
    pub inputs: Inputs,
    /// The timetable to judge
    pub timetable: PathBuf,
}

#[derive(clap::Args)]
pub struct Convert {
    #[command(flatten)]
    pub inputs: Inputs,
    /// A timetable to write with the problem [default: one among the files]
    #[arg(long, value_name = "FILE")]
    pub timetable: Option<PathBuf>,
    /// Write here instead of standard output; the extension picks the format
    #[arg(long, value_name = "FILE")]
    pub out: Option<PathBuf>,
    #[command(flatten)]
    pub audience: Audience,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Publishing as html, xlsx, csv, ics or zip")]
pub struct Audience {
    /// Only this teacher's timetable
    #[arg(long, value_name = "ID", requires = "out")]
    teacher: Option<String>,
    /// Only this group's timetable
    #[arg(long, value_name = "ID", requires = "out")]
    group: Option<String>,
    /// Only this room's timetable
    #[arg(long, value_name = "ID", requires = "out")]
    room: Option<String>,
    /// The teachers' private notes, which show their wishes (html or zip)
    #[arg(long, requires = "out")]
    private: bool,
    /// Leave the points out of the private notes
    #[arg(long, requires = "private")]
    no_points: bool,
    /// The sheet for the wall: a page for each department and term (html or xlsx)
    #[arg(long, requires = "out")]
    wall: bool,
    /// The wall sheet's paper [default: A3]
    #[arg(long, value_name = "A3|A4", requires = "wall")]
    paper: Option<Paper>,
    /// The wall sheet's title [default: the problem's name]
    #[arg(long, value_name = "TEXT", requires = "wall")]
    title: Option<String>,
    /// Text at the foot of the wall sheet
    #[arg(long, value_name = "TEXT", requires = "wall")]
    footnote: Option<String>,
    /// The deadline that the wish form shows, such as 2027-01-15
    #[arg(long, value_name = "DATE", requires = "out")]
    deadline: Option<String>,
    /// Whom the wish form's answers go to, with a mail address
    #[arg(long, value_name = "TEXT", requires = "out")]
    reply_to: Option<String>,
}

impl Audience {
    pub fn options(&self, lang: Lang) -> WriteOptions {
        let mut options = WriteOptions::default();
        (options.teacher, options.group, options.room) = (self.teacher.clone(), self.group.clone(), self.room.clone());
        (options.private, options.without_points, options.lang) = (self.private, self.no_points, lang);
        (options.wall, options.paper) = (self.wall, self.paper);
        (options.title, options.footnote) = (self.title.clone(), self.footnote.clone());
        (options.deadline, options.reply_to) = (self.deadline.clone(), self.reply_to.clone());
        options
    }
}

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|number: &f64| number.is_finite()).ok_or("expected a number")
}

fn parameter(text: &str) -> Result<(String, Value), &'static str> {
    let (name, value) = text.split_once('=').ok_or("expected NAME=VALUE")?;
    Ok((name.to_owned(), typed(value)))
}

/// A number or a flag where the value reads as one, else a name.
pub fn typed(value: &str) -> Value {
    serde_json::from_str(value).or_else(|_| finite(value).map(Value::from)).unwrap_or_else(|_| value.into())
}
