//! The finished timetable, for people to read: a web page, a workbook, a list and calendars.

mod archive;
mod axis;
mod card;
pub(crate) mod class_lists;
pub(crate) mod csv;
mod edition;
mod html;
mod ical;
mod list;
mod measure;
mod messages;
mod owner;
mod wall;
mod week;
mod words;
mod xlsx;

use edition::Edition;

use crate::formats::{Export, WriteOptions, Writer, refuse_if_any};
use crate::model::Timetable;
use crate::notice::{Errors, Notice};

pub(crate) const HTML_WRITER: Writer = Writer { extension: "html", write: html };
pub(crate) const XLSX_WRITER: Writer = Writer { extension: "xlsx", write: workbook };
pub(crate) const CSV_WRITER: Writer = Writer { extension: "csv", write: csv };
pub(crate) const ICS_WRITER: Writer = Writer { extension: "ics", write: ics };
pub(crate) const ZIP_WRITER: Writer = Writer { extension: "zip", write: zip };
pub(crate) const CLASS_LISTS_XLSX_WRITER: Writer =
    Writer { extension: "class-lists.xlsx", write: class_lists::workbook };
pub(crate) const CLASS_LISTS_CSV_WRITER: Writer =
    Writer { extension: "class-lists.csv", write: class_lists::write_csv };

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
    let are_class_lists = is_among(&[CLASS_LISTS_XLSX_WRITER, CLASS_LISTS_CSV_WRITER]);
    if names_someone && !are_class_lists && !is_among(&[HTML_WRITER, XLSX_WRITER, CSV_WRITER, ICS_WRITER, ZIP_WRITER]) {
        return Err(Notice::new(messages::OWNER_FORMAT).into());
    }
    if options.wall && (names_someone || options.private || !is_among(&[HTML_WRITER, XLSX_WRITER])) {
        return Err(Notice::new(messages::WALL_FORMAT).into());
    }
    let is_form = writer.extension.starts_with("form.") || (writer.extension == "html" && timetable.is_none());
    let idle = [
        ("paper", options.paper.is_some() && !options.wall, "wall"),
        ("title", options.title.is_some() && !options.wall, "wall"),
        ("footnote", options.footnote.is_some() && !options.wall, "wall"),
        ("deadline", options.deadline.is_some() && !is_form, "form.html"),
        ("replyTo", options.reply_to.is_some() && !is_form, "form.html"),
    ];
    let idle = idle.into_iter().filter(|&(_, is_idle, _)| is_idle);
    let notice = |(option, _, needed)| Notice::new(messages::IDLE_OPTION).with("option", option).with("needed", needed);
    refuse_if_any(idle.map(notice).collect())
}

/// Before there is a timetable, the page to hand out is the wish form.
fn html(export: &Export) -> Result<Vec<u8>, Errors> {
    if export.timetable.is_none() {
        return super::wishes::write_form(export);
    }
    let edition = Edition::new(export)?;
    let page = match export.options {
        options if options.wall => wall::page(&edition, &wall::sheets(&edition, options)?),
        options if options.private => html::notes(&edition, &edition.owners()?, !options.without_points),
        _ => html::page(&edition, &edition.owners()?),
    };
    Ok(page.into_bytes())
}

/// With no timetable to publish, the workbook is the problem itself, to edit.
fn workbook(export: &Export) -> Result<Vec<u8>, Errors> {
    if export.timetable.is_none() {
        return crate::import::workbook(export);
    }
    let edition = Edition::new(export)?;
    if export.options.wall {
        wall::workbook(&edition, &wall::sheets(&edition, export.options)?)
    } else {
        xlsx::write(&edition)
    }
}

fn csv(export: &Export) -> Result<Vec<u8>, Errors> {
    Ok(csv::write(list::rows(&Edition::new(export)?)))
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
        let note = |owner: &_| html::notes(&edition, std::slice::from_ref(owner), !export.options.without_points);
        return archive::write(&edition, &teachers, "html", note);
    }
    let schedule = ical::Schedule::new(export.problem)?;
    let edition = Edition::new(export)?;
    let calendars = ical::Calendars::new(&edition, &schedule);
    let mut owners = edition.owners()?;
    // Calendar programs refuse a file without events.
    owners.retain(|owner| edition.meetings_of(&owner.courses, Some(owner)).next().is_some());
    archive::write(&edition, &owners, "ics", |owner| calendars.write(Some(owner)))
}
