//! A teacher's private note: what they wished, what they got, and their week.

use super::grid;
use super::markup::{Text, document, table};
use crate::model::Start;
use crate::publish::edition::{Edition, PublishedMeeting};
use crate::publish::owner::{Kind, Owner};
use crate::score::{Preference, WishCount};

/// One page with the notes of the teachers among these. Each begins a new sheet.
pub(in crate::publish) fn notes(edition: &Edition, owners: &[Owner], with_points: bool) -> String {
    let wanted = |owner: &&Owner| owner.kind == Kind::Teacher && (!owner.courses.is_empty() || owners.len() == 1);
    let whose = if let [owner] = owners { format!("{} · ", owner.name) } else { String::new() };
    let heading = format!("{} · {}", edition.words.private_note, edition.title());
    let mut body = format!("<header><h1>{}</h1></header>\n<main>\n", Text(&heading));
    for owner in owners.iter().filter(wanted) {
        body += &(note(edition, owner, &heading, with_points) + &grid::weeks(edition, owner));
    }
    document(edition, &(whose + &heading), &(body + "</main>\n"))
}

fn note(edition: &Edition, teacher: &Owner, heading: &str, with_points: bool) -> String {
    let words = edition.words;
    let salutation = (words.salutation)(&teacher.name);
    let mut html =
        format!("<section class=\"note\"><h2>{}</h2><p class=\"caption\">{}</p>", Text(&salutation), Text(heading));
    html += &format!("<p>{}</p>", words.greeting);
    html.extend(edition.satisfaction.get(&teacher.id).map(|own| figures(edition, own, with_points)));
    let columns = &words.note_columns[..words.note_columns.len() - usize::from(!with_points)];
    let rows = teacher.courses.iter().flat_map(|&course| rows(edition, teacher, course));
    html += &table(&teacher.name, columns, rows.map(|row| (String::new(), row[..columns.len()].to_vec())));
    html.extend(with_points.then(|| format!("<p class=\"caption\">{}</p>", words.points_explained)));
    html + &format!("<p>{}</p></section>\n", words.closing)
}

/// The count comes first, as the percentage flatters.
fn figures(edition: &Edition, (satisfaction, own): &(f64, WishCount), with_points: bool) -> String {
    let words = edition.words;
    let count = if own.wished > 0 { (words.granted)(own.granted, own.wished) } else { words.no_wishes.to_owned() };
    let mut html = format!("<p class=\"figure\"><b>{count}</b></p>");
    if with_points && (own.wished > 0 || *satisfaction < 1.0) {
        html += &format!("<p>{}: <b>{}%</b></p>", words.satisfaction, whole(satisfaction * 100.0));
    }
    html
}

fn rows(edition: &Edition, teacher: &Owner, course: usize) -> Vec<[String; 6]> {
    let Edition { index, words, .. } = edition;
    let separator = edition.lang.list_separator();
    let preference = Preference::new(index, course, teacher.position);
    let wished = preference.wishes.iter().map(|&wish| index.slot_name(wish)).collect::<Vec<_>>().join(separator);
    let (name, terms) = (index.course_name(course), edition.term_names(edition.terms(course)).join(separator));
    let row =
        |when: &str, outcome: &str, points: &str| [&name, &terms, when, &wished, outcome, points].map(String::from);
    let placed = edition.meetings[course].iter().map(|&meeting| {
        let points = whole(100.0 - preference.points_lost_on(meeting.start));
        row(&when(edition, meeting), &outcome(edition, &preference, meeting), &points)
    });
    let unplaced = (0..edition.unplaced(course)).map(|_| row(words.unplaced, "", "0"));
    placed.chain(unplaced).chain(edition.is_unslotted(course).then(|| row(words.no_weekly_slot, "", ""))).collect()
}

fn when(edition: &Edition, meeting: PublishedMeeting) -> String {
    let rooms: String = edition.rooms(meeting).map(|room| format!(" · {}", edition.room_name(room))).collect();
    edition.day_and_time(meeting) + &rooms
}

fn outcome(edition: &Edition, preference: &Preference, meeting: PublishedMeeting) -> String {
    let words = edition.words;
    let wish = match &preference.wishes {
        wishes if wishes.is_empty() => words.no_wish,
        wishes if wishes.contains(&Start::new(meeting.start.day(), meeting.start.period())) => words.wish_met,
        _ => words.wish_missed,
    };
    if preference.avoids_on(meeting.start) { format!("{wish}\n{}", words.avoided) } else { wish.to_owned() }
}

/// Only a full 100 reads as 100.
fn whole(points: f64) -> String {
    format!("{:.0}", if points < 100.0 { points.round().min(99.0) } else { points })
}
