//! `komawari convert`

use komawari::Lang;

use crate::Outcome;
use crate::args::Convert;
use crate::failure::Failure;
use crate::input::{read_problem, read_timetable};
use crate::output::Destination;

pub fn run(args: &Convert, lang: Lang) -> Result<Outcome, Failure> {
    let reading = read_problem(&args.inputs, lang)?;
    let named =
        args.timetable.as_ref().map(|path| read_timetable(path, &reading.problem, &args.inputs, lang)).transpose()?;
    let destination = Destination::checked(args.out.as_deref(), &args.inputs.files)?;
    let timetable = named.or(reading.timetable);
    let writing = args.audience.options(lang);
    destination.write(&destination.render(&reading.problem, timetable.as_ref(), &writing)?)?;
    destination.warn(&reading.problem, timetable.as_ref(), &writing);
    Ok(Outcome::Done)
}
