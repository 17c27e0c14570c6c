//! `komawari solve`

use std::path::PathBuf;

use komawari::{
    Lang, Moves, Options, Problem, Progress, Reading, Solution, Status, Timetable, WriteOptions, to_json_lines,
};
use serde_json::{Map, Value, json};

use crate::args::Solve;
use crate::failure::Failure;
use crate::input::{read_problem, read_timetable};
use crate::output::{Destination, progress_bar, say};
use crate::words::Words;
use crate::{Outcome, interrupt};

/// More would push the verdict off the screen.
const MOST_REASONS: usize = 20;

const BAR_STEPS: u64 = 1000;

pub fn run(args: &Solve, lang: Lang) -> Result<Outcome, Failure> {
    let reading = read_problem(&args.inputs, lang)?;
    let options = options(args, &reading, lang)?;
    let destination = Destination::checked(args.out.as_deref(), &args.inputs.files)?;
    let writing = args.audience.options(lang);
    // A format that cannot be written should show before the search, not after it.
    destination.render(&reading.problem, Some(&Timetable::default()), &writing)?;
    let solution = search(&reading.problem, &options, args, Words::of(lang))?;
    if let Some(from) = &options.from {
        list_moves(&Moves::between((&reading.problem, from), (&reading.problem, &solution.timetable()), lang), lang);
    }
    save(&reading.problem, &solution, &destination, &writing)?;
    destination.warn(&reading.problem, Some(&solution.timetable()), &writing);
    Ok(if solution.status == Status::Solved { Outcome::Done } else { Outcome::Illegal })
}

/// By way of JSON, so that the library checks the values as it does for every other caller.
fn options(args: &Solve, reading: &Reading, lang: Lang) -> Result<Options, Failure> {
    let read =
        |path: &Option<PathBuf>| path.as_ref().map(|path| read_timetable(path, &reading.problem, &args.inputs, lang));
    let (start, from) = (read(&args.start).transpose()?, read(&args.from).transpose()?);
    let from = from.or_else(|| reading.timetable.clone().filter(|_| reading.needs_repair && start.is_none()));
    let options = json!({
        "seed": args.seed,
        "strategy": args.strategy,
        "seconds": args.seconds,
        "offspring": args.offspring,
        "start": start.as_ref().or(reading.timetable.as_ref().filter(|_| from.is_none())),
        "from": from,
        "parameters": args.parameters.iter().cloned().collect::<Map<String, Value>>(),
        "leaveOut": args.leave_out,
        "lang": lang,
    });
    Ok(Options::from_json(&options.to_string())?)
}

fn search(problem: &Problem, options: &Options, args: &Solve, words: &Words) -> Result<Solution, Failure> {
    interrupt::listen();
    let bar = progress_bar(BAR_STEPS);
    let mut effort = (0, 0.0);
    let solution = komawari::solve(problem, options, args.threads, |progress: &Progress| {
        effort = (progress.offspring, progress.seconds);
        bar.set_position((progress.fraction * BAR_STEPS as f64) as u64);
        bar.set_message(match progress.unplaced {
            0 => format!("{} {:.6}", words.score, progress.score),
            meetings => format!("{} {meetings}", words.unplaced),
        });
        interrupt::flow()
    });
    bar.finish_and_clear();
    Ok(solution.inspect(|solution| summarise(solution, effort, words))?)
}

fn summarise(solution: &Solution, (offspring, seconds): (u64, f64), words: &Words) {
    let status = match solution.status {
        Status::Solved => words.solved,
        Status::Impossible => words.impossible,
        _ => words.incomplete,
    };
    let effort =
        words.effort.replace("{offspring}", &offspring.to_string()).replace("{seconds}", &format!("{seconds:.2}"));
    let (Words { score, penalty, seed, .. }, found) = (words, solution);
    say(
        status,
        format_args!("{score} {:.6}, {penalty} {}, {seed} {}, {effort}", found.score, found.penalty, found.seed),
    );
    for left in solution.left_out.iter().filter(|left| left.hard) {
        say(words.left_out, left);
    }
    for reason in solution.reasons.iter().take(MOST_REASONS) {
        say(words.reason, format_args!("{} {}", reason.message, reason.remedy));
    }
    if solution.reasons.len() > MOST_REASONS {
        say(words.reason, words.more_reasons.replace("{count}", &(solution.reasons.len() - MOST_REASONS).to_string()));
    }
}

fn list_moves(Moves { moves, teachers, groups }: &Moves, lang: Lang) {
    let words = Words::of(lang);
    if moves.is_empty() {
        say(words.moved, words.nothing);
    }
    for moved in moves {
        say(words.moved, &moved.line);
    }
    for (label, parties) in [(words.tell_teachers, teachers), (words.tell_groups, groups)] {
        if !parties.is_empty() {
            say(label, parties.iter().map(|party| party.name.as_str()).collect::<Vec<_>>().join(words.comma));
        }
    }
}

fn save(
    problem: &Problem,
    solution: &Solution,
    destination: &Destination,
    writing: &WriteOptions,
) -> Result<(), Failure> {
    let json = to_json_lines(solution).into_bytes();
    let bytes = if destination.is_json() {
        Ok(json.clone())
    } else {
        destination.render(problem, Some(&solution.timetable()), writing)
    };
    destination.write_or_rescue(bytes, &json, writing.lang)
}
