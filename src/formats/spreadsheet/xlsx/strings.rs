//! A workbook's strings, shared or written in their cells.

use std::borrow::Cow;

use crate::formats::spreadsheet::Grid;
use crate::formats::spreadsheet::rich_text::RichText;
use crate::formats::spreadsheet::xml::Xml;
use crate::notice::Notice;

pub(super) fn read(text: &str, grid: &Grid) -> Result<Vec<RichText>, Notice> {
    let (mut xml, mut strings) = (Xml::new(text), Vec::new());
    while let Some(tag) = xml.next_tag()? {
        if tag.name() == "si" {
            grid.expect(strings.len(), 0)?;
            strings.push(string(&mut xml)?);
        }
    }
    Ok(strings)
}

/// The string just opened, without its readings.
pub(super) fn string(xml: &mut Xml) -> Result<RichText, Notice> {
    let (mut text, mut is_struck, depth) = (RichText::default(), None, xml.depth());
    while let Some(tag) = xml.next_tag_within(depth)? {
        match tag.name() {
            "r" => is_struck = None,
            "rPr" => is_struck = Some(false),
            "strike" => is_struck = Some(tag.flag("val").unwrap_or(true)),
            "t" => text.push(&unescaped(&xml.text()?), is_struck),
            "rPh" => xml.skip()?,
            _ => {}
        }
    }
    Ok(text)
}

/// What XML cannot hold is written like `_x000D_`.
pub(super) fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains("_x") {
        return text.into();
    }
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let digits = digits.filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let character = digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        plain.push_str(before);
        match character {
            Some(character) => plain.push(character),
            None => plain.push_str("_x"),
        }
        rest = if character.is_some() { &after[5..] } else { after };
    }
    (plain + rest).into()
}
