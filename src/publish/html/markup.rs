//! The pieces that every page is made of.

use std::fmt::{self, Display, Write};

use crate::publish::Edition;

/// Users' text, safe between tags and in a quoted attribute.
pub(in crate::publish) struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '"' => f.write_str("&quot;"),
            _ => f.write_char(character),
        })
    }
}

/// A page of weeks.
pub(super) fn document(edition: &Edition, title: &str, body: &str) -> String {
    let styles = concat!(
        include_str!("../../../www/published/page.css"),
        include_str!("../../../www/published/phone.css"),
        include_str!("../../../www/published/print.css"),
    );
    styled_document(edition, title, styles, body)
}

/// A whole page, which may load nothing from anywhere.
pub(in crate::publish) fn styled_document(edition: &Edition, title: &str, styles: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" \
         content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{styles}</style>\n</head>\n<body>\n{body}</body>\n</html>\n",
        edition.words.tag,
        Text(title),
    )
}

/// A plain table that scrolls sideways. Each row comes with its attributes.
pub(super) fn table(label: &str, headings: &[&str], rows: impl Iterator<Item = (String, Vec<String>)>) -> String {
    let mut html = format!("<div class=\"scroll\" role=\"group\" aria-label=\"{}\" tabindex=\"0\">", Text(label));
    html += "<table class=\"list\"><thead><tr>";
    html.extend(headings.iter().map(|heading| format!("<th scope=\"col\">{}</th>", Text(heading))));
    html += "</tr></thead><tbody>\n";
    for (attributes, cells) in rows {
        html += &format!("<tr{attributes}>");
        html.extend(cells.iter().map(|cell| format!("<td>{}</td>", Text(cell))));
        html += "</tr>\n";
    }
    html + "</tbody></table></div>"
}
