//! The finished timetable, for people to read: a web page, a workbook, a list and calendars.

mod archive;
mod card;
mod csv;
mod edition;
mod html;
mod ical;
mod list;
mod measure;
mod messages;
mod owner;
mod week;
mod words;
mod xlsx;

use edition::Edition;

use crate::formats::{Export, WriteOptions, Writer};
use crate::model::Timetable;
use crate::notice::{Errors, Notice};

pub(crate) const HTML_WRITER: Writer = Writer { extension: "html", write: html };
pub(crate) const XLSX_WRITER: Writer = Writer { extension: "xlsx", write: workbook };
pub(crate) const CSV_WRITER: Writer = Writer { extension: "csv", write: csv };
pub(crate) const ICS_WRITER: Writer = Writer { extension: "ics", write: ics };
pub(crate) const ZIP_WRITER: Writer = Writer { extension: "zip", write: zip };

/// A file that ignored these options would hold more than the user meant to hand out.
pub(crate) fn refuse_idle_options(
    writer: &Writer,
    timetable: Option<&Timetable>,
    options: &WriteOptions,
) -> Result<(), Errors> {
    let is_among =
        |writers: &[Writer]| timetable.is_some() && writers.iter().any(|it| it.extension == writer.extension);
    let names_someone = [&options.teacher, &options.group, &options.room].iter().any(|id| id.is_some());
    if options.private && !is_among(&[HTML_WRITER, ZIP_WRITER]) {
        return Err(Notice::new(messages::PRIVATE_FORMAT).into());
    }
    if names_someone && !is_among(&[HTML_WRITER, XLSX_WRITER, CSV_WRITER, ICS_WRITER, ZIP_WRITER]) {
        return Err(Notice::new(messages::OWNER_FORMAT).into());
    }
    Ok(())
}

/// Before there is a timetable, the page to hand out is the wish form.
fn html(export: &Export) -> Result<Vec<u8>, Errors> {
    if export.timetable.is_none() {
        return super::wishes::write_form(export);
    }
    let edition = Edition::new(export)?;
    let owners = edition.owners()?;
    let page = if export.options.private { html::notes(&edition, &owners) } else { html::page(&edition, &owners) };
    Ok(page.into_bytes())
}

/// With no timetable to publish, the workbook is the problem itself, to edit.
fn workbook(export: &Export) -> Result<Vec<u8>, Errors> {
    if export.timetable.is_some() { xlsx::write(&Edition::new(export)?) } else { crate::import::workbook(export) }
}

/// Whether a published workbook has its grids on a sheet of this name.
pub(crate) fn is_week_sheet(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit()).trim_end();
    [crate::Lang::En, crate::Lang::Ja].into_iter().any(|lang| words::Words::of(lang).week_sheets.contains(&stem))
}

/// Whether these are the headings of a published list.
pub(crate) fn heads_list<'a>(headings: impl Iterator<Item = &'a str> + Clone) -> bool {
    let columns = [crate::Lang::En, crate::Lang::Ja].map(|lang| &words::Words::of(lang).columns);
    columns.iter().any(|columns| headings.clone().take(columns.len()).eq(columns.iter().copied()))
}

fn csv(export: &Export) -> Result<Vec<u8>, Errors> {
    csv::write(&Edition::new(export)?)
}

fn ics(export: &Export) -> Result<Vec<u8>, Errors> {
    let schedule = ical::Schedule::new(export.problem)?;
    let edition = Edition::new(export)?;
    Ok(ical::Calendars::new(&edition, &schedule).write(edition.chosen.as_ref()).into_bytes())
}

fn zip(export: &Export) -> Result<Vec<u8>, Errors> {
    if export.options.private {
        let edition = Edition::new(export)?;
        let mut teachers = edition.owners()?;
        teachers.retain(|owner| owner.kind == owner::Kind::Teacher && !owner.courses.is_empty());
        return archive::write(&edition, &teachers, "html", |owner| html::notes(&edition, std::slice::from_ref(owner)));
    }
    let schedule = ical::Schedule::new(export.problem)?;
    let edition = Edition::new(export)?;
    let calendars = ical::Calendars::new(&edition, &schedule);
    let mut owners = edition.owners()?;
    // Calendar programs refuse a file without events.
    owners.retain(|owner| edition.meetings_of(&owner.courses, Some(owner)).next().is_some());
    archive::write(&edition, &owners, "ics", |owner| calendars.write(Some(owner)))
}
