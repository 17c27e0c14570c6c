//! `komawari experiment`

use std::num::NonZeroUsize;
use std::path::PathBuf;

use komawari::experiment::{Report, Study, Summary};
use komawari::{Lang, to_json_lines};
use serde_json::Value;

use crate::args::{Inputs, typed};
use crate::failure::Failure;
use crate::input::{bytes_of, read_problem};
use crate::output::{Destination, progress_bar, say};
use crate::words::Words;
use crate::{Outcome, interrupt};

#[derive(clap::Args)]
#[group(id = "experiment")]
#[command(
    allow_negative_numbers = true,
    after_help = "FILE may also be the settings that the page's laboratory saved."
)]
pub struct Args {
    #[command(flatten)]
    pub inputs: Inputs,
    /// Runs under each setting [default: 10]
    #[arg(long, value_name = "N")]
    runs: Option<u64>,
    /// The first run's seed; each further run takes the next [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Offspring in each run [default: 2000]
    #[arg(long, value_name = "N,...", value_delimiter = ',')]
    offspring: Vec<u64>,
    /// classic, hybrid or both [default: classic]
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    strategy: Vec<String>,
    /// The values to try for a parameter or an evaluation weight; may be repeated, and every combination is run
    #[arg(long = "parameter", value_name = "NAME=VALUE,...", value_parser = axis)]
    parameters: Vec<(String, Vec<Value>)>,
    /// Offspring between two points of a curve [default: a hundredth of a run]
    #[arg(long, value_name = "N")]
    sample_every: Option<u64>,
    /// Runs to make at once, which changes no number [default: one for each core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Write here instead of standard output, as json or csv
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

fn axis(text: &str) -> Result<(String, Vec<Value>), &'static str> {
    let (name, values) = text.split_once('=').ok_or("expected NAME=VALUE,...")?;
    // A null would be read as the default, under a name that says otherwise.
    let value = |text: &str| Some(typed(text)).filter(|value| !value.is_null()).unwrap_or(text.into());
    Ok((name.trim().to_owned(), values.split(',').map(str::trim).map(value).collect()))
}

impl Args {
    fn axes(&self) -> Vec<(String, Vec<Value>)> {
        let numbers = |numbers: &[u64]| numbers.iter().map(|&number| number.into()).collect();
        let own: [(&str, Vec<Value>); 5] = [
            ("strategy", self.strategy.iter().map(|name| name.trim().into()).collect()),
            ("offspring", numbers(&self.offspring)),
            ("runs", numbers(self.runs.as_slice())),
            ("seed", numbers(self.seed.as_slice())),
            ("sampleEvery", numbers(self.sample_every.as_slice())),
        ];
        let given = own.into_iter().filter(|(_, values)| !values.is_empty());
        given.map(|(name, values)| (name.to_owned(), values)).chain(self.parameters.iter().cloned()).collect()
    }
}

pub fn run(args: &Args, lang: Lang) -> Result<Outcome, Failure> {
    let (study, words) = (read_study(&args.inputs, lang)?.over_grid(&args.axes())?, Words::of(lang));
    let destination = Destination::checked(args.out.as_deref(), &args.inputs.files)?;
    Report::check_format(&destination.extension())?;

    interrupt::listen();
    let bar = progress_bar(study.runs());
    let report = study.run(args.threads, interrupt::flow, || bar.inc(1));
    bar.finish_and_clear();
    let report = report?;
    report.settings.iter().for_each(|summary| summarise(summary, words));
    if report.settings.iter().map(|summary| summary.results.len() as u64).sum::<u64>() < study.runs() {
        say(words.warning, words.cut_short);
    }

    let json = to_json_lines(&report).into_bytes();
    destination.write_or_rescue(Ok(if destination.is_json() { json.clone() } else { report.to_csv() }), &json, lang)?;
    Ok(if report.settings.iter().any(|summary| summary.complete_runs > 0) { Outcome::Done } else { Outcome::Illegal })
}

fn read_study(inputs: &Inputs, lang: Lang) -> Result<Study, Failure> {
    // A pipe can be read only once, and is taken for a problem.
    if let [path] = &inputs.files[..]
        && path.is_file()
        && let Some(study) = Study::from_file(&path.display().to_string(), &bytes_of(path)?)
    {
        return Ok(study?);
    }
    Ok(Study::of(read_problem(inputs, lang)?.problem)?)
}

fn summarise(Summary { setting, end, complete_runs, results, .. }: &Summary, words: &Words) {
    let (score, runs) = (end["score"], results.len());
    let margin = score.margin.map(|margin| format!(" ± {margin:.6}")).unwrap_or_default();
    let Words { score: mean, complete_runs: complete, .. } = words;
    let name = setting.name.replace(char::is_control, " ");
    say(&name, format_args!("{mean} {:.6}{margin}, {complete} {complete_runs}/{runs}", score.mean));
}
