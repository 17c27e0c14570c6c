//! The content lines of RFC 5545.

/// In bytes, without the line end.
const LONGEST_LINE: usize = 75;

#[derive(Default)]
pub(super) struct Lines(pub String);

impl Lines {
    /// A property whose value is ours, folded between characters.
    pub fn put(&mut self, name: &str, value: &str) {
        let mut length = 0;
        for character in name.chars().chain([':']).chain(value.chars()) {
            if length + character.len_utf8() > LONGEST_LINE {
                self.0.push_str("\r\n ");
                length = 1;
            }
            self.0.push(character);
            length += character.len_utf8();
        }
        self.0.push_str("\r\n");
    }

    /// A property that holds users' text.
    pub fn text(&mut self, name: &str, text: &str) {
        let mut value = String::with_capacity(text.len());
        for character in text.replace("\r\n", "\n").chars() {
            match character {
                '\\' | ';' | ',' => value.extend(['\\', character]),
                '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => value.push_str("\\n"),
                // The format has no way to write these.
                _ if character.is_control() && character != '\t' => value.push(' '),
                _ => value.push(character),
            }
        }
        self.put(name, &value);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_cannot_end_its_line() {
        let mut lines = Lines::default();
        lines.text("SUMMARY", "a,b;c\\\r\nEND:VEVENT\r\0");
        assert_eq!(lines.0, "SUMMARY:a\\,b\\;c\\\\\\nEND:VEVENT\\n \r\n");
    }

    #[test]
    fn long_lines_fold_between_characters() {
        let (mut lines, text) = (Lines::default(), "線形代数".repeat(30));
        lines.text("SUMMARY", &text);
        assert!(lines.0.lines().all(|line| line.len() <= LONGEST_LINE));
        assert_eq!(lines.0.replace("\r\n ", ""), format!("SUMMARY:{text}\r\n"));
    }
}
