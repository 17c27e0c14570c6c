//! One week as a section of the page, and one sheet of paper.

use super::markup::Text;
use crate::model::{TermSet, bits};
use crate::publish::Edition;
use crate::publish::measure::{row_heights, text_height};
use crate::publish::owner::Owner;
use crate::publish::week::{Cell, WeekGrid};

/// Inside the margins of print.css, in points.
const SHEET: (f64, f64) = (780.0, 525.0);
const LARGEST_TYPE: f64 = 11.0;
/// The width of the periods' column in page.css, in ems.
const PERIOD_COLUMN: f64 = 6.5;

/// What a link to this owner ends with, after the `#`. It outlives changes to the timetable.
pub(super) fn anchor(owner: &Owner) -> String {
    let plain = |character: char| character.is_alphanumeric() || "-.".contains(character);
    let mut anchor = format!("{}-", owner.kind.key());
    anchor.extend(owner.id.chars().map(|it| if plain(it) { it.to_string() } else { format!("_{:x}_", u32::from(it)) }));
    anchor
}

pub(super) fn terms_attribute(terms: TermSet) -> String {
    format!(" data-terms=\"{}\"", bits(terms).map(|term| term.to_string()).collect::<Vec<_>>().join(" "))
}

pub(super) fn weeks(edition: &Edition, owner: &Owner) -> String {
    let mut html = format!("<article id=\"{}\" data-kind=\"{}\">\n", anchor(owner), owner.kind.key());
    html.extend(WeekGrid::all_of(edition, owner).iter().map(|week| section(edition, week)));
    html + "</article>\n"
}

fn section(edition: &Edition, week: &WeekGrid) -> String {
    let Edition { problem, words, .. } = edition;
    let mut html = format!(
        "<section class=\"week\"{} style=\"--type:{:.2}pt\"><h2>{}</h2><p class=\"caption\">{}</p>\n\
         <table><thead><tr><th scope=\"col\">{}</th>",
        terms_attribute(week.terms),
        type_size(edition, week),
        Text(&week.owner.name),
        Text(&week.caption(edition)),
        edition.axis_name(),
    );
    for (day, label) in problem.days.iter().enumerate() {
        let busy = week.cells.iter().any(|cell| cell.day == day && !cell.cards.is_empty());
        let order = if busy { listed_under(day) } else { String::new() };
        html += &format!("<th scope=\"col\"{order}>{}</th>", Text(label));
    }
    html += "</tr></thead><tbody>\n";
    for (nth, row) in edition.axis.iter().enumerate() {
        let class = if row.before_break { " class=\"before-break\"" } else { "" };
        let times = row.times.as_ref().map(|times| format!("<small>{times}</small>"));
        html += &format!("<tr{class}><th scope=\"row\">{}{}</th>", Text(&row.label), times.unwrap_or_default());
        html.extend(week.cells.iter().filter(|it| it.row == nth).map(|it| cell(edition, it)));
        html += "</tr>\n";
    }
    html += "</tbody></table>";
    if week.owner.courses.is_empty() {
        html += &format!("<p>{}</p>", words.no_classes);
    }
    html.extend(week.footnotes.iter().map(|note| format!("<p class=\"footnote\">{}</p>", Text(note))));
    html + "</section>\n"
}

/// On a phone, only cells with these attributes show, sorted into one list.
fn listed_under(day: usize) -> String {
    format!(" class=\"busy\" style=\"order:{day}\"")
}

fn cell(edition: &Edition, cell: &Cell) -> String {
    if cell.cards.is_empty() {
        return if cell.closed { "<td class=\"closed\"></td>" } else { "<td></td>" }.to_owned();
    }
    let periods = cell.row..cell.row + cell.rows;
    let when = if edition.problem.clock {
        edition.axis[cell.row].label.clone()
    } else {
        let times = edition.period_times(periods.clone()).map(|times| format!("\n{times}"));
        edition.period_label(periods) + &times.unwrap_or_default()
    };
    let rows = if cell.rows > 1 { format!(" rowspan=\"{}\"", cell.rows) } else { String::new() };
    let mut html = format!("<td{rows}{} data-when=\"{}\">", listed_under(cell.day), Text(&when));
    html.extend(cell.cards.iter().map(|card| format!("<p><b>{}</b> {}</p>", Text(&card.title), Text(&card.details))));
    html + "</td>"
}

/// The largest type, in points, at which the week fits one sheet.
fn type_size(edition: &Edition, week: &WeekGrid) -> f64 {
    let Edition { problem, index, .. } = edition;
    let caption = week.caption(edition);
    let tallest = |labels: &[String], room| labels.iter().map(|it| text_height(it, room)).fold(0.0, f64::max) + 0.7;
    let labels: Vec<_> = edition.axis.iter().map(|row| row.label.clone()).collect();
    let times = if edition.axis.iter().any(|row| row.times.is_some()) { 1.3 } else { 0.0 };
    let least = tallest(&labels, PERIOD_COLUMN - 1.0) + times;
    let fits = |size: &f64| {
        let width = SHEET.0 / size;
        let room = (width - PERIOD_COLUMN) / index.days as f64 - 1.0;
        let heading = 1.6 * text_height(&week.owner.name, width / 1.6) + text_height(&caption, width) + 1.0;
        let grid = tallest(&problem.days, room) + row_heights(week, labels.len(), room, least).iter().sum::<f64>();
        let footnotes: f64 = week.footnotes.iter().map(|note| text_height(note, width) + 0.5).sum();
        // Lines between rows keep their thickness.
        (heading + grid + footnotes + 2.0) * size + labels.len() as f64 <= SHEET.1
    };
    let sizes = std::iter::successors(Some(LARGEST_TYPE), |size| Some(size * 0.94));
    sizes.take_while(|&size| size > 1.0).find(fits).unwrap_or(1.0)
}
