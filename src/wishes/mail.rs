//! Finds answer codes in text that has been through mail: quoted, wrapped, encoded or turned into HTML.

use base64::prelude::{BASE64_STANDARD, Engine};

const MARKER: &str = "KOMAWARI-";
/// The longest quoting that names its author, such as `Yamada>`.
const LONGEST_QUOTE: usize = 40;

/// A code's parts: `KOMAWARI-<version>[<body>]`.
#[derive(Debug, PartialEq)]
pub(super) struct Found {
    pub line: usize,
    pub version: u32,
    pub body: String,
}

pub(super) fn find_codes(text: &str) -> Vec<Found> {
    let mut found = codes_in(text);
    for (line, part) in base64_parts(text) {
        found.extend(codes_in(&part).into_iter().map(|code| Found { line, ..code }));
    }
    found
}

fn codes_in(text: &str) -> Vec<Found> {
    // Every file is searched. Whatever mail has put between the marker's letters, it has kept their order.
    if MARKER.chars().try_fold(text, |rest, letter| Some(rest.split_once(letter)?.1)).is_none()
        || !text.match_indices('K').any(|(at, _)| may_begin_marker(&text[at..]))
    {
        return Vec::new();
    }
    let (mut joined, mut line_starts) = (String::new(), Vec::new());
    let mut in_tag = false;
    let is_html = text.contains("</");
    for line in text.lines() {
        line_starts.push(joined.len());
        let line = if is_html { without_tags(line, &mut in_tag) } else { line.to_owned() };
        joined.extend(unquoted(&unescaped(&line)).chars().filter(|&character| !is_filler(character)));
    }
    let code_at = |(at, _)| {
        let rest: &str = &joined[at + MARKER.len()..];
        let (version, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
        let rest = rest.strip_prefix('[').filter(|_| !version.is_empty())?;
        let body = rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_').next()?;
        let line = line_starts.partition_point(|&start| start <= at);
        Some(Found { line, version: version.parse().unwrap_or(u32::MAX), body: body.to_owned() })
    };
    joined.match_indices(MARKER).filter_map(code_at).collect()
}

/// Whether a text spells the marker, or spells it as far as a line break, an escape or a tag.
fn may_begin_marker(text: &str) -> bool {
    let is_break = |character| "\n&=<>＞".contains(character);
    let spelled = text.chars().filter(|&character| is_break(character) || !is_filler(character));
    spelled.zip(MARKER.chars()).find(|(own, letter)| own != letter).is_none_or(|(own, _)| is_break(own))
}

/// What mail programs put inside a code: spaces of any width, quoting, soft line breaks and Markdown's escapes.
fn is_filler(character: char) -> bool {
    character.is_whitespace() || "=>＞|｜│\\\"\u{ad}\u{200b}\u{2060}\u{feff}".contains(character)
}

fn unescaped(line: &str) -> String {
    if !line.contains(['&', '=']) {
        return line.to_owned();
    }
    let spaces = ["&nbsp;", "=C2=A0", "=20", "=0D", "=0A"];
    let line = spaces.iter().fold(line.to_owned(), |line, space| line.replace(space, " "));
    [("&gt;", ">"), ("=5B", "["), ("=5D", "]")].iter().fold(line, |line, (escape, sign)| line.replace(escape, sign))
}

/// A tag may run on over several lines.
fn without_tags(line: &str, in_tag: &mut bool) -> String {
    *in_tag &= !line.contains(MARKER);
    let mut kept = String::new();
    for (at, character) in line.char_indices() {
        *in_tag |= character == '<' && !line[at + 1..].starts_with(MARKER);
        if !*in_tag {
            kept.push(character);
        }
        *in_tag &= character != '>';
    }
    kept
}

fn unquoted(line: &str) -> &str {
    let opening = line.char_indices().take(LONGEST_QUOTE).take_while(|&(_, character)| !"[]".contains(character));
    opening.filter(|&(_, character)| ">＞".contains(character)).last().map_or(line, |(at, _)| &line[at..])
}

/// The bodies and attachments of a saved mail that are in base64, each with its first line.
fn base64_parts(text: &str) -> Vec<(usize, String)> {
    let mut parts = Vec::new();
    if !text.contains("64") {
        return parts;
    }
    let mut lines = text.lines().map(str::trim).zip(1..);
    let announces = |line: &str| {
        line.split_once(':').is_some_and(|(name, value)| {
            name.eq_ignore_ascii_case("content-transfer-encoding") && value.trim().eq_ignore_ascii_case("base64")
        })
    };
    while lines.any(|(line, _)| announces(line)) {
        let Some((_, blank)) = lines.find(|(line, _)| line.is_empty()) else { break };
        let body = lines.by_ref().map(|(line, _)| line).take_while(|line| !line.is_empty() && !line.starts_with("--"));
        if let Ok(bytes) = BASE64_STANDARD.decode(body.collect::<String>()) {
            parts.push((blank + 1, String::from_utf8_lossy(&bytes).into_owned()));
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_survives_what_mail_does_to_it() {
        let encoded = BASE64_STANDARD.encode("KOMAWARI-1[ab\r\nc-d_ef]");
        for text in [
            "Dear office,\nKOMAWARI-1[abc-d_ef] Regards",
            "On Monday, A <a@example.org> wrote:\n> > KOMA\n> > WARI-1[abc\n> -d_\n>\n> ef]",
            "\n山田> KOMAWARI-1[abc-\n山田> d_ef]",
            "\n＞　KOMAWARI-1[abc-\n｜ d\\_e\u{200b}f]",
            "\nKOMAWARI-1[ab=\nc-d=20\n_ef]",
            "\n<div>&gt; KOMAWARI-1[abc<wbr>-d</div><div\n class=3D\"x\">&gt;&nbsp;_ef]</div>",
            "</b>\n<KOMAWARI-1[abc-d_ef]>",
        ] {
            assert_eq!(find_codes(text), [Found { line: 2, version: 1, body: "abc-d_ef".into() }], "{text}");
        }
        let saved = format!("Content-Transfer-Encoding: base64\n\n{}\n{}\n--end", &encoded[..8], &encoded[8..]);
        assert_eq!(find_codes(&saved), [Found { line: 3, version: 1, body: "abc-d_ef".into() }]);
    }

    #[test]
    fn the_name_alone_is_no_code() {
        assert_eq!(find_codes("Subject: KOMAWARI-2027 wishes, KOMAWARI-[draft]"), []);
    }
}
