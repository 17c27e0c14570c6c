//! The web page: every week and the course list in one file, which reads without its script too.

mod grid;
pub(super) mod markup;
mod note;

use markup::{Text, document, table};
pub(super) use note::notes;

use super::owner::{Kind, Owner};
use super::{Edition, list};

pub(super) fn page(edition: &Edition, owners: &[Owner]) -> String {
    let title = edition.title();
    let mut body = format!("<header><h1>{}</h1>\n{}</header>\n", Text(title), controls(edition, owners));
    if owners.len() > 1 {
        body += &contents(edition, owners);
    }
    body += &format!("<main>\n<p id=\"nothing\" role=\"status\" hidden>{}</p>\n", edition.words.nothing_found);
    body.extend(owners.iter().map(|owner| grid::weeks(edition, owner)));
    body += &course_list(edition);
    body += &format!("</main>\n<script>\n{}</script>\n", include_str!("../../../www/published/search.js"));
    let title = edition.chosen.as_ref().map_or(title.to_owned(), |owner| format!("{} · {title}", owner.name));
    document(edition, &title, &body)
}

fn kinds_among(owners: &[Owner]) -> impl Iterator<Item = Kind> {
    Kind::ALL.into_iter().filter(|&kind| owners.iter().any(|owner| owner.kind == kind))
}

/// Hidden until the script brings them to life.
fn controls(edition: &Edition, owners: &[Owner]) -> String {
    let Edition { problem, words, .. } = edition;
    let option = |value: &str, label: &str| format!("<option value=\"{value}\">{}</option>", Text(label));
    let kinds: String = kinds_among(owners).map(|kind| option(kind.key(), words.kinds[kind as usize])).collect();
    let terms: String = problem.terms.iter().enumerate().map(|(term, name)| option(&term.to_string(), name)).collect();
    format!(
        "<form role=\"search\" hidden>\
         <input type=\"search\" name=\"query\" aria-label=\"{search}\" placeholder=\"{search}\" autocomplete=\"off\">\
         <select name=\"kind\" aria-label=\"{}\">{}{kinds}{}</select>\
         <select name=\"term\" aria-label=\"{}\"{}>{}{terms}</select>\
         <button type=\"button\" name=\"clear\">{}</button><button type=\"button\" name=\"print\">{}</button></form>",
        words.show,
        option("", words.all_weeks),
        option("course", words.courses),
        words.term,
        if problem.terms.len() > 1 { "" } else { " hidden" },
        option("", words.all_terms),
        words.show_all,
        words.print,
        search = words.search,
    )
}

fn contents(edition: &Edition, owners: &[Owner]) -> String {
    let mut html = "<nav>\n".to_owned();
    for kind in kinds_among(owners) {
        let link = |owner: &Owner| format!("<a href=\"#{}\">{}</a> ", grid::anchor(owner), Text(&owner.name));
        let links: Vec<String> = owners.iter().filter(|owner| owner.kind == kind).map(link).collect();
        let label = edition.words.kinds[kind as usize];
        html += &format!("<details><summary>{label} ({})</summary>{}</details>\n", links.len(), links.concat());
    }
    html + "</nav>\n"
}

/// The flat list without its empty columns. It also holds the courses that are in nobody's week.
fn course_list(edition: &Edition) -> String {
    let (headings, rows) = list::table(edition);
    let is_filled = |&column: &usize| rows.iter().any(|(_, row)| !row[column].is_empty());
    let filled: Vec<usize> = (0..headings.len()).filter(is_filled).collect();
    let headings: Vec<&str> = filled.iter().map(|&column| headings[column].as_str()).collect();
    let rows = rows.iter().map(|(terms, row)| {
        (grid::terms_attribute(*terms), filled.iter().map(|&column| row[column].clone()).collect())
    });
    let label = edition.words.courses;
    format!("<section id=\"courses\"><h2>{label}</h2>{}</section>\n", table(label, &headings, rows))
}
