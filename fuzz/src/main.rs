//! Feeds bytes to the parser that `PARSER` names. `docs/limits.md` gives the command.

#![no_main]

mod parsers;

use std::sync::LazyLock;

use komawari::{InputFile, Lang, Problem, ReadOptions, Reading, Timetable, evaluate, read_files};

use self::parsers::{PARSERS, Parser};

static PARSER: LazyLock<&Parser> = LazyLock::new(|| {
    let name = std::env::var("PARSER").unwrap_or_default();
    let names: Vec<_> = PARSERS.iter().map(|parser| parser.name).collect();
    PARSERS.iter().find(|parser| parser.name == name).unwrap_or_else(|| panic!("set PARSER to one of {names:?}"))
});

static OPTIONS: LazyLock<ReadOptions> = LazyLock::new(|| {
    let mut options = ReadOptions::default();
    options.problem = PARSER.problem.map(|json| Problem::from_json(json).expect("a valid fixture"));
    options
});

libfuzzer_sys::fuzz_target!(init: sow(), |bytes: &[u8]| {
    match read_files(&[InputFile::new("input", &(PARSER.wrap)(bytes))], &OPTIONS) {
        Ok(Reading { problem, timetable, .. }) => {
            let _ = evaluate(&problem, &timetable.unwrap_or_else(|| Timetable::from(Vec::new())), Lang::Ja);
        }
        Err(errors) => assert!(!errors.to_string().is_empty(), "a refusal must say why"),
    }
});

/// Writes the seeds into the corpus, which is the first folder among the arguments.
fn sow() {
    let mut arguments = std::env::args_os().skip(1).map(std::path::PathBuf::from);
    let Some(corpus) = arguments.find(|path| path.is_dir()) else { return };
    for (nth, seed) in (PARSER.seeds)().into_iter().enumerate() {
        std::fs::write(corpus.join(format!("seed-{nth}")), seed).expect("a writable corpus");
    }
}
