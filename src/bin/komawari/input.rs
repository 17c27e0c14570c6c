//! Reads the files that the command line names.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use komawari::{InputFile, Lang, Problem, ReadOptions, Reading, Timetable, read_files};

use crate::args::Inputs;
use crate::failure::Failure;
use crate::output::say;
use crate::words::Words;

/// Of those added, of those changed and of those removed, each.
const MOST_DIFFERENCES: usize = 20;

pub fn read_problem(inputs: &Inputs, lang: Lang) -> Result<Reading, Failure> {
    let mut options = options(inputs, lang);
    (options.join, options.hand_back, options.freeze) = (inputs.join, inputs.hand_back.clone(), inputs.freeze.clone());
    (options.next_year, options.last_answers) = (inputs.next_year, inputs.last_answers);
    let reading = read(&inputs.files, &options)?;
    for alike in reading.differences.chunk_by(|one, next| one.code() == next.code()) {
        let words = Words::of(lang);
        alike.iter().take(MOST_DIFFERENCES).for_each(|line| say(words.changed, line.worded(lang).message));
        if alike.len() > MOST_DIFFERENCES {
            say(words.changed, words.more_alike.replace("{count}", &(alike.len() - MOST_DIFFERENCES).to_string()));
        }
    }
    Ok(reading)
}

fn options(inputs: &Inputs, lang: Lang) -> ReadOptions {
    let mut options = ReadOptions::default();
    (options.days, options.periods, options.lang) = (inputs.days, inputs.periods, lang);
    (options.paired_periods, options.remove_unlisted) = (inputs.paired_periods, inputs.remove_unlisted);
    options.columns.extend(inputs.columns.iter().cloned());
    options.same_names.extend(inputs.same_names.iter().cloned());
    options.answers.extend(inputs.answers.iter().cloned());
    options
}

pub fn read_timetable(path: &Path, problem: &Problem, inputs: &Inputs, lang: Lang) -> Result<Timetable, Failure> {
    let mut options = options(inputs, lang);
    options.problem = Some(problem.clone());
    read(&[path.to_owned()], &options)?.timetable.ok_or_else(|| Failure::NoTimetable(path.to_owned()))
}

fn read(paths: &[PathBuf], options: &ReadOptions) -> Result<Reading, Failure> {
    let named = |path: &PathBuf| Ok((path.display().to_string(), bytes_of(path)?));
    let contents = paths.iter().map(named).collect::<Result<Vec<_>, Failure>>()?;
    let files: Vec<_> = contents.iter().map(|(name, bytes)| InputFile::new(name, bytes)).collect();
    let reading = read_files(&files, options)?;
    for change in &reading.changes {
        say(Words::of(options.lang).changed, change.worded(options.lang).message);
    }
    for warning in &reading.warnings {
        say(Words::of(options.lang).warning, warning.worded(options.lang));
    }
    for assumption in &reading.assumptions {
        say(Words::of(options.lang).assumed, assumption.worded(options.lang));
    }
    Ok(reading)
}

/// Stops one byte past the limit, which is enough to have the file refused.
pub fn bytes_of(path: &Path) -> Result<Vec<u8>, Failure> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(InputFile::MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|cause| Failure::Unreadable(path.to_owned(), cause))?;
    Ok(bytes)
}
