//! Text that a workbook of ours must give back to the letter. It stands in double quotes, as in JSON.

use std::fmt::Write;

/// Written so that no spreadsheet trims, drops or unescapes any of it.
pub(crate) fn quoted(text: &str) -> String {
    let (mut written, mut last) = (String::from('"'), '"');
    for character in text.chars() {
        let is_run = character.is_whitespace() && last.is_whitespace();
        match character {
            '"' | '\\' => written.extend(['\\', character]),
            '\n' => written.push_str("\\n"),
            _ if is_run || is_fragile(character) || (last, character) == ('_', 'x') => {
                write!(written, "\\u{:04x}", character as u32).expect("a string takes any text");
            }
            _ => written.push(character),
        }
        last = character;
    }
    written + "\""
}

pub(crate) fn unquoted(text: &str) -> Option<String> {
    text.starts_with('"').then(|| serde_json::from_str(text).ok())?
}

/// Whether a cell would give this back unchanged without quotes.
pub(crate) fn is_safe_bare(text: &str) -> bool {
    let is_trimmed = !text.is_empty() && text.trim() == text;
    is_trimmed && !text.starts_with('"') && !text.contains("_x") && !text.contains(|c| c != '\n' && is_fragile(c))
}

fn is_fragile(character: char) -> bool {
    character.is_control() || matches!(character, '\u{200b}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}
