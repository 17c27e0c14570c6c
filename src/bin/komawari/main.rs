//! The `komawari` command.

mod args;
mod check;
mod convert;
mod experiment;
mod failure;
mod input;
mod interrupt;
mod output;
mod solve;
mod template;
mod words;

use std::process::ExitCode;

use args::{Args, Command};
use clap::Parser;

/// How a command ended, if its input was good.
enum Outcome {
    Done,
    /// There is no complete timetable, or a hard rule is broken.
    Illegal,
}

fn main() -> ExitCode {
    let args = Args::parse().with_wildcards_expanded();
    let lang = args.lang();
    let outcome = match &args.command {
        Command::Solve(args) => solve::run(args, lang),
        Command::Check(args) => check::run(args, lang),
        Command::Convert(args) => convert::run(args, lang),
        Command::Experiment(args) => experiment::run(args, lang),
        Command::Template { out } => template::run(out, lang),
    };
    ExitCode::from(match outcome {
        Ok(Outcome::Done) => 0,
        Ok(Outcome::Illegal) => 1,
        Err(failure) => {
            failure.report(lang);
            2
        }
    })
}
