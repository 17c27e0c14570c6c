//! Reads a file, searches on one thread until the first complete timetable, and prints the result.
//! Arguments: the file, the limit in seconds, the seed.

use komawari::{InputFile, Options, ReadOptions, Session, read_files};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let [path, seconds, seed] = &args[..] else { return Err("give FILE SECONDS SEED".into()) };
    let bytes = std::fs::read(path)?;
    let problem = read_files(&[InputFile::new(path, &bytes)], &ReadOptions::default())?.problem;
    let mut options = Options::default();
    (options.seconds, options.seed) = (Some(seconds.parse()?), Some(seed.parse()?));
    let mut session = Session::new(&problem, &options)?;
    let mut progress = session.step(1);
    while progress.unplaced > 0 && !progress.done {
        progress = session.step(1);
    }
    println!("{}", serde_json::to_string(&session.best())?);
    Ok(())
}
