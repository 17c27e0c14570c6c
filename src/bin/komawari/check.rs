//! `komawari check`

use komawari::{Lang, evaluate, to_json_lines};

use crate::Outcome;
use crate::args::Check;
use crate::failure::Failure;
use crate::input::{read_problem, read_timetable};
use crate::output::{Destination, say};
use crate::words::Words;

pub fn run(args: &Check, lang: Lang) -> Result<Outcome, Failure> {
    let problem = read_problem(&args.inputs, lang)?.problem;
    let evaluation = evaluate(&problem, &read_timetable(&args.timetable, &problem, &args.inputs, lang)?, lang)?;
    Destination::STANDARD_OUTPUT.write(to_json_lines(&evaluation).as_bytes())?;
    for violation in evaluation.violations.iter().filter(|violation| violation.hard) {
        say(Words::of(lang).broken, &violation.message);
    }
    Ok(if evaluation.feasible { Outcome::Done } else { Outcome::Illegal })
}
