//! `komawari template`

use std::io::ErrorKind;
use std::path::Path;

use komawari::{Lang, write_template};

use crate::Outcome;
use crate::failure::Failure;
use crate::output::Destination;

pub fn run(out: &Path, lang: Lang) -> Result<Outcome, Failure> {
    // The file may be a template that someone has filled in since.
    if out.is_file() {
        return Err(Failure::Unwritable(out.to_owned(), ErrorKind::AlreadyExists.into()));
    }
    Destination::checked(Some(out), &[])?.write(&write_template(lang)?)?;
    Ok(Outcome::Done)
}
