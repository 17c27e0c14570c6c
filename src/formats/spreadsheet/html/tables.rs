//! The tables of a page, with the text between them. End tags may be missing, as HTML allows.

use std::collections::HashSet;

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use crate::formats::spreadsheet::rich_text::RichText;
use crate::formats::spreadsheet::{Grid, damaged};
use crate::notice::Notice;

/// The most columns that HTML lets a cell span.
pub(super) const WIDEST: usize = 1_000;
const DEEPEST: usize = 50;

#[derive(Default)]
pub(super) struct Table {
    pub rows: Vec<Vec<TableCell>>,
    /// Stands for a line outside any table.
    pub is_text: bool,
    is_in_cell: bool,
    is_row_struck: bool,
}

#[derive(Default)]
pub(super) struct TableCell {
    pub text: RichText,
    pub width: usize,
    pub height: usize,
    pub is_hidden: bool,
    is_struck: bool,
}

impl Table {
    pub fn width(&self) -> usize {
        self.rows
            .iter()
            .map(|cells| cells.iter().map(|cell| cell.width).fold(0, usize::saturating_add))
            .max()
            .unwrap_or(0)
    }

    pub fn is_tabular(&self) -> bool {
        self.rows.iter().filter(|cells| cells.len() > 1).count() > 1
    }

    fn open_cell(&mut self) -> Option<&mut TableCell> {
        self.rows.last_mut().filter(|_| self.is_in_cell)?.last_mut()
    }
}

#[derive(Default)]
struct Page {
    done: Vec<Table>,
    /// Each lies in a cell of the one before.
    open: Vec<Table>,
    /// The line being read outside any cell.
    line: RichText,
    /// The element whose content is not shown.
    unshown: Option<String>,
    /// The open elements inside a cell, each with whether its text is struck.
    inline: Vec<(String, bool)>,
    struck_classes: HashSet<String>,
    cells: usize,
}

pub(super) fn read(text: &str, grid: &Grid) -> Result<Vec<Table>, Notice> {
    let (mut emitter, mut page) = (DefaultEmitter::default(), Page::default());
    emitter.naively_switch_states(true);
    for Ok(token) in Tokenizer::new_with_emitter(text, emitter) {
        match token {
            Token::StartTag(tag) => page.start(&String::from_utf8_lossy(&tag.name), &tag),
            Token::EndTag(tag) => page.end(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => page.text(&String::from_utf8_lossy(&text)),
            _ => {}
        }
        grid.expect(page.cells, 0)?;
        if page.open.len() > DEEPEST {
            return Err(damaged("<table>"));
        }
    }
    // A table that is never closed was cut short, and rows may be missing.
    if page.open.is_empty() { Ok(page.done) } else { Err(damaged("</table>")) }
}

fn attribute(tag: &StartTag<()>, name: &str) -> String {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value).into_owned()).unwrap_or_default()
}

fn breaks_line(name: &str) -> bool {
    matches!(name, "p" | "div" | "li" | "small" | "caption" | "h1" | "h2" | "h3" | "h4" | "h5" | "h6")
}

impl Page {
    fn start(&mut self, name: &str, tag: &StartTag<()>) {
        let style = attribute(tag, "style").to_ascii_lowercase().replace(' ', "");
        let is_struck = matches!(name, "s" | "strike" | "del")
            || style.contains("line-through")
            || attribute(tag, "class").split(' ').any(|class| self.struck_classes.contains(class));
        match name {
            "script" | "style" | "title" | "xml" | "rt" | "rp" | "select" | "button" if !tag.self_closing => {
                self.unshown = Some(name.to_owned());
            }
            "table" => {
                self.break_line(false);
                self.open.push(Table::default());
            }
            "tr" | "td" | "th" => {
                self.break_line(false);
                (self.unshown, self.cells) = (None, self.cells + 1);
                self.inline.clear();
                let Some(table) = self.open.last_mut() else { return };
                if name == "tr" || table.rows.is_empty() {
                    table.rows.push(Vec::new());
                    table.is_row_struck = is_struck && name == "tr";
                }
                table.is_in_cell = name != "tr";
                let count = |name| attribute(tag, name).trim().parse().unwrap_or(1_usize).max(1);
                let cell = TableCell {
                    text: RichText::default(),
                    width: count("colspan").min(WIDEST),
                    height: count("rowspan"),
                    is_hidden: style.contains("display:none"),
                    is_struck: is_struck || table.is_row_struck,
                };
                if let Some(row) = table.rows.last_mut().filter(|_| name != "tr") {
                    row.push(cell);
                }
            }
            "br" => self.break_line(true),
            // A rule parts the classes in one cell, as an empty line does.
            "hr" => [false, true].into_iter().for_each(|always| self.break_line(always)),
            _ => {
                if breaks_line(name) {
                    self.break_line(false);
                }
                if self.inline.len() < DEEPEST {
                    self.inline.push((name.to_owned(), is_struck));
                }
            }
        }
    }

    fn end(&mut self, name: &str) {
        self.unshown.take_if(|unshown| unshown == name || name == "ruby");
        if let Some(position) = self.inline.iter().rposition(|(open, _)| open == name) {
            self.inline.truncate(position);
        }
        match name {
            "table" => self.close_table(),
            "tr" | "td" | "th" => self.open.last_mut().into_iter().for_each(|table| table.is_in_cell = false),
            _ if breaks_line(name) => self.break_line(false),
            _ => {}
        }
    }

    /// A small table in a cell is that cell's lines. A large one is data, and the table around it only layout.
    fn close_table(&mut self) {
        let Some(table) = self.open.pop() else { return };
        let is_alone = self.open.last().and_then(|outer| outer.rows.last()).is_none_or(|row| row.len() < 2);
        let is_data = table.is_tabular() && (is_alone || table.rows.len() > 2 && table.width() > 2);
        let Some(outer) = self.open.last_mut().and_then(Table::open_cell).filter(|_| !is_data) else {
            return self.done.push(table);
        };
        for cell in table.rows.iter().flatten().filter(|cell| !cell.text.whole().trim().is_empty()) {
            outer.text.append(&cell.text);
            outer.text.push(if cell.text.whole().ends_with('\n') { "" } else { "\n" }, None);
        }
    }

    fn text(&mut self, text: &str) {
        match self.unshown.as_deref() {
            Some("style") => {
                let struck = text
                    .split('}')
                    .filter_map(|rule| rule.split_once('{'))
                    .filter(|rule| rule.1.contains("line-through"));
                let classes =
                    struck.flat_map(|rule| rule.0.split(',')).filter_map(|selector| selector.rsplit_once('.'));
                self.struck_classes.extend(classes.map(|(_, class)| class.trim().to_owned()));
            }
            Some(_) => {}
            None => {
                let (target, is_cell_struck) = match self.open.last_mut().and_then(Table::open_cell) {
                    Some(cell) => (&mut cell.text, cell.is_struck),
                    None => (&mut self.line, false),
                };
                let is_struck = Some(is_cell_struck || self.inline.iter().any(|open| open.1));
                // Any run of layout is one space.
                for (nth, word) in text.split(|c: char| c.is_ascii_whitespace()).enumerate() {
                    if nth > 0 && !target.whole().is_empty() && !target.whole().ends_with([' ', '\n']) {
                        target.push(" ", is_struck);
                    }
                    target.push(&word.replace('\u{a0}', " "), is_struck);
                }
            }
        }
    }

    fn break_line(&mut self, always: bool) {
        if let Some(TableCell { text, .. }) = self.open.last_mut().and_then(Table::open_cell) {
            if always || !text.whole().is_empty() && !text.whole().ends_with('\n') {
                text.push("\n", None);
            }
            return;
        }
        let text = std::mem::take(&mut self.line);
        if !text.whole().trim().is_empty() {
            let cell = TableCell { text, width: 1, height: 1, ..TableCell::default() };
            self.done.push(Table { rows: vec![vec![cell]], is_text: true, ..Table::default() });
            self.cells += 1;
        }
    }
}
