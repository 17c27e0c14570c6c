//! Where results and remarks go.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};
use komawari::{Errors, Lang, Problem, Timetable, WriteOptions, write_file, write_warnings};

use crate::failure::Failure;
use crate::words::Words;

/// A line on standard error. Control characters in users' text must not steer the terminal.
pub fn say(label: &str, text: impl Display) {
    let text = text.to_string().replace(char::is_control, " ");
    // With nobody listening there is nobody to tell, and the result is still wanted.
    let _ = writeln!(io::stderr(), "{label}: {text}");
}

/// Shown only on a terminal.
pub fn progress_bar(steps: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {elapsed:>3} {msg}").expect("the template is valid");
    ProgressBar::new(steps).with_style(style)
}

/// A file, or standard output.
pub struct Destination<'a>(Option<&'a Path>);

impl<'a> Destination<'a> {
    pub const STANDARD_OUTPUT: Self = Self(None);

    /// Makes sure of the file before any work is done, and leaves it as it was.
    pub fn checked(path: Option<&'a Path>, inputs: &[PathBuf]) -> Result<Self, Failure> {
        let Some(path) = path else { return Ok(Self::STANDARD_OUTPUT) };
        let real = path.canonicalize().ok();
        if real.is_some() && inputs.iter().any(|input| input.canonicalize().ok() == real) {
            return Err(Failure::WouldOverwrite(path.to_owned()));
        }
        let probe = match fs::symlink_metadata(path) {
            Err(_) => File::create_new(path).map(drop).and_then(|()| fs::remove_file(path)),
            Ok(entry) if entry.is_file() || entry.is_dir() => File::options().append(true).open(path).map(drop),
            // Opening a pipe twice would end its reader.
            Ok(_) => Ok(()),
        };
        probe.map(|()| Self(Some(path))).map_err(|cause| Failure::Unwritable(path.to_owned(), cause))
    }

    pub fn is_json(&self) -> bool {
        self.extension().eq_ignore_ascii_case("json")
    }

    /// `form.html` and `wishes.form.html` are the wish form, whose extension has two parts. So has `class-lists.xlsx`.
    pub fn extension(&self) -> String {
        let last = |path: &Path| Some(path.extension()?.to_string_lossy().to_ascii_lowercase());
        let extension = self.0.and_then(last).unwrap_or("json".into());
        let stem = self.0.and_then(Path::file_stem).unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        match (stem.rsplit('.').next(), extension.as_str()) {
            (Some(first @ "form"), "html" | "json") | (Some(first @ "class-lists"), "xlsx" | "csv") => {
                format!("{first}.{extension}")
            }
            _ => extension,
        }
    }

    /// The problem and the timetable in this destination's format.
    pub fn render(
        &self,
        problem: &Problem,
        timetable: Option<&Timetable>,
        options: &WriteOptions,
    ) -> Result<Vec<u8>, Errors> {
        write_file(&self.extension(), problem, timetable, options)
    }

    /// Tells what this destination's format cannot hold.
    pub fn warn(&self, problem: &Problem, timetable: Option<&Timetable>, options: &WriteOptions) {
        for warning in write_warnings(&self.extension(), problem, timetable, options).unwrap_or_default() {
            say(Words::of(options.lang).warning, warning.worded(options.lang));
        }
    }

    /// What took long to find and cannot be saved goes to standard output, as JSON.
    pub fn write_or_rescue(&self, bytes: Result<Vec<u8>, Errors>, json: &[u8], lang: Lang) -> Result<(), Failure> {
        bytes.map_err(Failure::from).and_then(|bytes| self.write(&bytes)).inspect_err(|_| {
            if Self::STANDARD_OUTPUT.write(json).is_ok() {
                say(Words::of(lang).warning, Words::of(lang).rescued);
            }
        })
    }

    pub fn write(&self, bytes: &[u8]) -> Result<(), Failure> {
        let written = match self.0 {
            Some(path) => fs::write(path, bytes),
            None => io::stdout().write_all(bytes).and_then(|()| io::stdout().flush()),
        };
        match written {
            // A reader such as `head` closes the pipe once it has had enough.
            Err(cause) if self.0.is_some() || cause.kind() != ErrorKind::BrokenPipe => {
                Err(Failure::Unwritable(self.0.unwrap_or(Path::new("stdout")).to_owned(), cause))
            }
            _ => Ok(()),
        }
    }
}
