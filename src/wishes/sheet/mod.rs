//! Wish grids and online forms' exports. Both have a row for each answer, and many sheets are a little of each.

mod clock;
mod header;
mod heading;
mod mark;
mod messages;
mod question;
mod row;
mod times;
mod week;

use super::inbox::{Inbox, have_room};
use super::messages::NO_ANSWER;
use super::roster::Roster;
use crate::formats::spreadsheet::Row;
use crate::import::Sheet;
use crate::model::Problem;
use crate::notice::Notice;
use header::Header;
use heading::Role;
use messages::{BLANK_MEANS_CANNOT, BLANK_ROW, NAMELESS_ROW, NO_ROWS, NOBODY_KNOWN, REPEATED_ROW};
use row::RowReader;

pub(crate) fn recognises(sheet: &Sheet) -> bool {
    Header::find(sheet).is_some()
}

/// A fault in the headings refuses the sheet, and one in a row that row.
pub(crate) fn receive(sheet: &Sheet, problem: &Problem, inbox: &mut Inbox) {
    if let Err(notice) = receive_rows(sheet, problem, inbox) {
        inbox.refused.push(notice);
    }
}

fn receive_rows(sheet: &Sheet, problem: &Problem, inbox: &mut Inbox) -> Result<(), Notice> {
    let header = Header::find(sheet).ok_or_else(|| Notice::new(NO_ANSWER).at(sheet.place()))?;
    inbox.warnings.extend(header.answer_rows().next().is_none().then(|| Notice::new(NO_ROWS).at(sheet.place())));
    let roster = Roster::of(problem);
    let (mut rows, mut strangers) = (Vec::new(), Vec::new());
    for row in header.answer_rows() {
        match teacher_of(row, &header, &roster) {
            Ok(teacher) => rows.push((row, teacher)),
            Err(stranger) => strangers.push(stranger),
        }
    }
    // A sheet may well list people who teach nothing this year, but not only such people.
    if rows.is_empty() && !strangers.is_empty() {
        inbox.refused.extend(strangers);
        return Err(Notice::new(NOBODY_KNOWN).at(sheet.place()));
    }
    have_room(problem, inbox.answers.len() + rows.len()).map_err(|notice| notice.at(sheet.place()))?;
    inbox.warnings.extend(strangers);
    let reader = RowReader::new(&header, problem, &mut inbox.warnings)?;
    inbox.warnings.extend(reader.blank_means_cannot.then(|| Notice::new(BLANK_MEANS_CANNOT).at(sheet.place())));
    for (row, teacher) in rows {
        let about = |message| Notice::new(message).with("teacher", roster.name(teacher)).at(sheet.row_place(row));
        match reader.answer(row, teacher) {
            Ok(Some(mut answer)) => {
                let is_repeated =
                    answer.time.is_none() && !inbox.undated.insert((teacher, answer.only_course(), answer.terms()));
                answer.warnings.extend(is_repeated.then(|| about(REPEATED_ROW)));
                inbox.answers.push(answer);
            }
            Ok(None) => inbox.warnings.push(about(BLANK_ROW)),
            Err(notice) => inbox.refused.push(notice),
        }
    }
    Ok(())
}

/// An export may have several columns of names, such as the account's and the one typed. The last that is known counts.
fn teacher_of(row: &Row, header: &Header, roster: &Roster) -> Result<usize, Notice> {
    let columns: Vec<_> = header.columns(Role::Teacher).collect();
    let filled = columns.iter().rev().filter(|&&column| !row.cell(column).text().is_empty());
    // Given and family names may have a column each, in either order.
    let mut parts: Vec<_> = filled.clone().map(|&column| row.cell(column).text()).collect();
    for _ in 0..2 {
        if let &[teacher] = roster.all(&parts.join(" ")) {
            return Ok(teacher);
        }
        parts.reverse();
    }
    let find = |&column: &usize| {
        roster.find(row.cell(column).text()).map_err(|notice| notice.at(header.sheet.cell_place(row, column)))
    };
    let nameless = || Err(Notice::new(NAMELESS_ROW).at(header.sheet.row_place(row)));
    filled.map(find).reduce(|first, next| first.or_else(|unknown| next.map_err(|_| unknown))).unwrap_or_else(nameless)
}
