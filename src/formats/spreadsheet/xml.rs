//! Walks the XML inside workbooks without building a tree. Names are taken without their prefixes.

use std::borrow::Cow;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::damaged;
use crate::notice::Notice;

const DEEPEST: usize = 200;

pub(super) struct Xml<'a> {
    reader: Reader<&'a [u8]>,
    depth: usize,
}

pub(super) enum Node<'a> {
    Open(Tag<'a>),
    Close,
    Text(Cow<'a, str>),
}

pub(super) struct Tag<'a>(BytesStart<'a>);

/// The name of the first element, if the text starts like XML.
pub(super) fn root(text: &str) -> Option<String> {
    let text = Some(text.trim_start()).filter(|text| text.starts_with('<'))?;
    Some(Xml::new(text).next_tag().ok()??.name().to_owned())
}

impl<'a> Xml<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        // Exports that are put together as strings often leave "R&D" as it is.
        reader.config_mut().allow_dangling_amp = true;
        Self { reader, depth: 0 }
    }

    /// Nothing at the end of a whole document.
    pub fn next(&mut self) -> Result<Option<Node<'a>>, Notice> {
        loop {
            return Ok(Some(match self.reader.read_event().map_err(damaged)? {
                Event::Start(_) if self.depth == DEEPEST => return Err(damaged("XML")),
                Event::Start(tag) => {
                    self.depth += 1;
                    Node::Open(Tag(tag))
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    Node::Close
                }
                Event::Text(text) => Node::Text(text.xml10_content()),
                Event::CData(text) => Node::Text(text.xml10_content()),
                Event::GeneralRef(entity) => Node::Text(match entity.resolve_char_ref().map_err(damaged)? {
                    Some(character) => character.to_string().into(),
                    None => resolve_xml_entity(&entity).ok_or_else(|| damaged(&*entity))?.into(),
                }),
                Event::Eof if self.depth == 0 => return Ok(None),
                Event::Eof => return Err(damaged("XML")),
                _ => continue,
            }));
        }
    }

    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The next node inside the element that is open at this depth.
    pub fn next_within(&mut self, depth: usize) -> Result<Option<Node<'a>>, Notice> {
        Ok(self.next()?.filter(|_| self.depth >= depth))
    }

    /// The next element, at any level, inside the one that is open at this depth.
    pub fn next_tag_within(&mut self, depth: usize) -> Result<Option<Tag<'a>>, Notice> {
        while let Some(node) = self.next_within(depth)? {
            if let Node::Open(tag) = node {
                return Ok(Some(tag));
            }
        }
        Ok(None)
    }

    pub fn next_tag(&mut self) -> Result<Option<Tag<'a>>, Notice> {
        self.next_tag_within(0)
    }

    /// All the text in the element just opened.
    pub fn text(&mut self) -> Result<String, Notice> {
        let (mut text, depth) = (String::new(), self.depth);
        while let Some(node) = self.next_within(depth)? {
            if let Node::Text(piece) = node {
                text.push_str(&piece);
            }
        }
        Ok(text)
    }

    /// Passes over the element just opened.
    pub fn skip(&mut self) -> Result<(), Notice> {
        self.text().map(drop)
    }
}

impl Tag<'_> {
    pub fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    /// Every attribute of this name, whatever its prefix.
    pub fn all<'s>(&'s self, name: &'s str) -> impl Iterator<Item = Cow<'s, str>> {
        let mut attributes = self.0.attributes();
        attributes.with_checks(false);
        let named = attributes.map_while(Result::ok).filter(move |found| found.key.local_name().as_ref() == name);
        named.filter_map(|found| found.normalized_value(XmlVersion::Implicit1_0).ok())
    }

    pub fn get<'s>(&'s self, name: &'s str) -> Option<Cow<'s, str>> {
        self.all(name).next()
    }

    /// A whole number, held at the largest if it has too many digits.
    pub fn number(&self, name: &str) -> Option<usize> {
        let digits = self.get(name).filter(|text| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()));
        digits.map(|digits| digits.parse().unwrap_or(usize::MAX))
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.get(name).map(|value| matches!(&*value, "1" | "true"))
    }
}
