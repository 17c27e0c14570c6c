//! The sheets as a web page. Every size is in its one style element, which the page's preview takes apart.

use super::Sheet;
use super::grid::{Cell, Content};
use super::paper::{HEADINGS, MARGIN};
use crate::publish::Edition;
use crate::publish::html::markup::{Text, styled_document};

pub(in crate::publish) fn page(edition: &Edition, sheets: &[Sheet]) -> String {
    let paper = sheets[0].fit.paper;
    let mut styles = format!(
        "{}@page {{ size: {paper:?} portrait; margin: {MARGIN}pt }}\n@page across {{ size: {paper:?} landscape }}\n\
         section {{ --margin: {MARGIN}pt }}\nh1 {{ font-size: {}em }}\nh2 {{ font-size: {}em }}\n",
        include_str!("../../../www/published/wall.css"),
        HEADINGS[0],
        HEADINGS[1],
    );
    let mut body = String::from("<main>\n");
    for (nth, sheet) in sheets.iter().enumerate() {
        let id = format!("sheet-{}", nth + 1);
        styles += &sizes(&id, sheet);
        body += &section(edition, &id, sheet);
    }
    styled_document(edition, &sheets[0].title, &styles, &(body + "</main>\n"))
}

fn sizes(id: &str, Sheet { fit, grid, .. }: &Sheet) -> String {
    let (width, height) = fit.page;
    let mut css = format!("#{id} {{ width: {width}pt; --height: {height}pt; font-size: {}pt }}\n", fit.type_size);
    for (nth, width) in (1..).zip(&fit.widths[..grid.labels]) {
        css += &format!("#{id} thead th:nth-child({nth}) {{ width: {width:.1}pt }}\n");
    }
    for (nth, height) in (1..).zip(&fit.rows[1..]) {
        css += &format!("#{id} tbody tr:nth-child({nth}) {{ height: {height:.1}pt }}\n");
    }
    css
}

fn section(edition: &Edition, id: &str, sheet: &Sheet) -> String {
    let class = if sheet.grid.days_across { " class=\"across\"" } else { "" };
    let mut html =
        format!("<section id=\"{id}\" lang=\"{}\"{class}><h1>{}</h1>", edition.words.tag, Text(&sheet.title));
    html.extend((!sheet.caption.is_empty()).then(|| format!("<h2>{}</h2>", Text(&sheet.caption.join(" · ")))));
    html += "\n<table><thead>";
    for (nth, row) in sheet.grid.rows.iter().enumerate() {
        html += if row.begins_day { "<tr class=\"day\">" } else { "<tr>" };
        html.extend(row.cells.iter().map(|it| cell(it, if nth == 0 { "col" } else { "row" })));
        html += if nth == 0 { "</tr></thead><tbody>\n" } else { "</tr>\n" };
    }
    html += "</tbody></table>";
    html.extend(sheet.footnotes.iter().map(|note| format!("<p class=\"footnote\">{}</p>", Text(note))));
    html + "</section>\n"
}

fn cell(cell: &Cell, scope: &str) -> String {
    let rows = if cell.rows > 1 { format!(" rowspan=\"{}\"", cell.rows) } else { String::new() };
    match &cell.content {
        Content::Heading(text) => format!("<th scope=\"{scope}\"{rows}>{}</th>", Text(text)),
        Content::Closed => "<td class=\"closed\"></td>".to_owned(),
        Content::Classes(cards) => {
            let cards = cards.iter().map(|card| format!("<p><b>{}</b> {}</p>", Text(&card.title), Text(&card.details)));
            format!("<td{rows}>{}</td>", cards.collect::<String>())
        }
    }
}
