//! A teacher's private note: what they wished, what they got, and their week.

use super::grid;
use super::markup::{Text, document, table};
use crate::publish::edition::{Edition, Meeting};
use crate::publish::owner::{Kind, Owner};
use crate::score::Preference;

/// One page with the notes of the teachers among these. Each begins a new sheet.
pub(in crate::publish) fn notes(edition: &Edition, owners: &[Owner]) -> String {
    let wanted = |owner: &&Owner| owner.kind == Kind::Teacher && (!owner.courses.is_empty() || owners.len() == 1);
    let whose = if let [owner] = owners { format!("{} · ", owner.name) } else { String::new() };
    let heading = format!("{} · {}", edition.words.private_note, edition.title());
    let mut body = format!("<header><h1>{}</h1></header>\n<main>\n", Text(&heading));
    body.extend(
        owners.iter().filter(wanted).map(|owner| note(edition, owner, &heading) + &grid::weeks(edition, owner)),
    );
    document(edition, &(whose + &heading), &(body + "</main>\n"))
}

fn note(edition: &Edition, teacher: &Owner, heading: &str) -> String {
    let words = edition.words;
    let mut html =
        format!("<section class=\"note\"><h2>{}</h2><p class=\"caption\">{}</p>", Text(&teacher.name), Text(heading));
    if let Some(own) = edition.satisfaction.get(&teacher.id) {
        html += &format!("<p class=\"figure\">{}: <b>{}%</b></p>", words.satisfaction, whole(own * 100.0));
    }
    let rows = teacher.courses.iter().flat_map(|&course| rows(edition, teacher, course));
    html += &table(&teacher.name, &words.note_columns, rows.map(|row| (String::new(), row)));
    html + &format!("<p class=\"caption\">{}</p></section>\n", words.points_explained)
}

fn rows(edition: &Edition, teacher: &Owner, course: usize) -> Vec<Vec<String>> {
    let Edition { index, words, .. } = edition;
    let separator = edition.lang.list_separator();
    let preference = Preference::new(index, course, teacher.position);
    let wished = preference.wishes.iter().map(|&wish| index.slot_name(wish)).collect::<Vec<_>>().join(separator);
    let terms = edition.term_names(index.courses[course].terms).join(separator);
    let row = |when: &str, outcome: &str, points: &str| {
        [index.course_name(course).as_str(), &terms, when, &wished, outcome, points].map(str::to_owned).to_vec()
    };
    let placed = edition.meetings[course].iter().map(|&meeting| {
        let points = whole(100.0 - preference.points_lost(meeting.start));
        row(&when(edition, meeting), &outcome(edition, &preference, meeting), &points)
    });
    let mut rows: Vec<_> = placed.chain((0..edition.unplaced(course)).map(|_| row(words.unplaced, "", "0"))).collect();
    if rows.is_empty() {
        rows.push(row(words.no_weekly_slot, "", ""));
    }
    rows
}

fn when(edition: &Edition, meeting: Meeting) -> String {
    let room = meeting.room.map(|room| format!(" · {}", edition.index.room_name(room))).unwrap_or_default();
    format!("{} {}{room}", edition.problem.days[meeting.start.day()], edition.period_label(meeting.periods()))
}

fn outcome(edition: &Edition, preference: &Preference, meeting: Meeting) -> String {
    let words = edition.words;
    let wish = match &preference.wishes {
        wishes if wishes.is_empty() => words.no_wish,
        wishes if wishes.contains(&meeting.start) => words.wish_met,
        _ => words.wish_missed,
    };
    let avoided = preference.avoid[meeting.start.day()] & meeting.start.span(meeting.duration) != 0;
    if avoided { format!("{wish}\n{}", words.avoided) } else { wish.to_owned() }
}

/// Only a full 100 reads as 100.
fn whole(points: f64) -> String {
    format!("{:.0}", if points < 100.0 { points.round().min(99.0) } else { points })
}
