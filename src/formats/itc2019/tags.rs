//! An XML document as a stream of opening tags. An instance may have a million, so no tree is built.

use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::messages::*;
use crate::formats::lines::{at_line, up_to};
use crate::notice::Notice;

pub(super) struct Tag<'a> {
    pub name: &'a str,
    /// Empty for the root.
    pub parent: &'a str,
    start: BytesStart<'a>,
}

/// The text of a document's first tag, from its name on.
pub(super) fn root(text: &str) -> Option<&str> {
    let mut tags = text.trim_start().strip_prefix('<')?.split('<').take(1_000);
    tags.find(|tag| !tag.starts_with(['?', '!']))
}

/// Calls `visit` with each opening tag, and gives its line to any error.
pub(super) fn each_tag(text: &str, mut visit: impl FnMut(&Tag) -> Result<(), Notice>) -> Result<(), Notice> {
    let (mut xml, mut open) = (Reader::from_str(text), Vec::new());
    xml.config_mut().expand_empty_elements = true;
    loop {
        let position = xml.buffer_position() as usize;
        let here = |notice| at_line(notice, 1 + text.bytes().take(position).filter(|&byte| byte == b'\n').count());
        match xml.read_event().map_err(|error| here(Notice::new(BAD_XML).with("detail", error)))? {
            Event::Start(start) => {
                let name = text.get(position + 1..position + 1 + start.name().as_ref().len()).unwrap_or_default();
                visit(&Tag { name, parent: open.last().copied().unwrap_or_default(), start }).map_err(here)?;
                open.push(name);
            }
            Event::End(_) => drop(open.pop()),
            Event::Eof => return open.last().map_or(Ok(()), |tag| Err(here(Notice::new(CUT_SHORT).with("tag", tag)))),
            _ => {}
        }
    }
}

impl Tag<'_> {
    pub fn optional(&self, key: &str) -> Result<Option<String>, Notice> {
        let bad = |error: quick_xml::Error| Notice::new(BAD_XML).with("detail", error);
        let Some(attribute) = self.start.try_get_attribute(key).map_err(|error| bad(error.into()))? else {
            return Ok(None);
        };
        Ok(Some(attribute.normalized_value(XmlVersion::Implicit1_0).map_err(bad)?.trim().to_owned()))
    }

    pub fn text(&self, key: &str) -> Result<String, Notice> {
        self.optional(key)?.ok_or_else(|| Notice::new(MISSING_ATTRIBUTE).with("tag", self.name).with("key", key))
    }

    pub fn number(&self, key: &str, most: u32) -> Result<u32, Notice> {
        up_to(most, &self.text(key)?)
    }

    /// 0 if it is missing.
    pub fn penalty(&self) -> Result<u32, Notice> {
        self.optional("penalty")?.map_or(Ok(0), |text| crate::formats::lines::count(&text))
    }

    /// So many digits, as the bits of a word from the lowest up.
    pub fn bits(&self, key: &str, count: usize) -> Result<u64, Notice> {
        let text = self.text(key)?;
        if text.len() != count || !text.bytes().all(|digit| b"01".contains(&digit)) || !text.contains('1') {
            return Err(Notice::new(BAD_BITS).with("key", key).with("value", text).with("count", count));
        }
        Ok(text.bytes().rev().fold(0, |bits, digit| bits << 1 | u64::from(digit - b'0')))
    }
}
