//! An XML document as a tree of elements, of bounded size and depth. No entity is expanded but XML's own five.

use std::borrow::Cow;

use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::Event;
use quick_xml::{Reader, XmlVersion};

use super::messages::*;
use crate::formats::lines::{at_line, up_to, within};
use crate::notice::Notice;

const DEEPEST: usize = 16;
/// More than a file of the largest size holds if FET wrote it.
const MOST_ELEMENTS: usize = 2_000_000;

#[derive(Default)]
pub(super) struct Element<'a> {
    pub tag: &'a str,
    pub text: Cow<'a, str>,
    pub children: Vec<Element<'a>>,
    pub line: usize,
}

/// The root and its `version`. `rename` gives each tag its usual spelling.
pub(super) fn parse<'a>(text: &'a str, rename: fn(&str) -> &str) -> Result<(Element<'a>, String), Notice> {
    let mut xml = Reader::from_str(text);
    xml.config_mut().expand_empty_elements = true;
    let (mut open, mut root, mut version) = (Vec::<Element>::new(), None, String::new());
    let (mut line, mut counted, mut elements) = (1, 0, 0);
    loop {
        let position = xml.buffer_position() as usize;
        line += text.as_bytes()[counted..position].iter().filter(|&&byte| byte == b'\n').count();
        counted = position;
        let here = |notice| at_line(notice, line);
        let bad = |error: quick_xml::Error| here(Notice::new(BAD_XML).with("detail", error));
        let piece: Cow<str> = match xml.read_event().map_err(bad)? {
            Event::Start(_) if root.is_some() => return Err(here(Notice::new(STRAY_XML))),
            Event::Start(_) if open.len() == DEEPEST => {
                return Err(here(Notice::new(XML_TOO_DEEP).with("limit", DEEPEST)));
            }
            Event::Start(start) => {
                elements += 1;
                within(MOST_ELEMENTS, TAGS, elements).map_err(here)?;
                if open.is_empty()
                    && let Ok(Some(stated)) = start.try_get_attribute("version")
                {
                    version = stated.normalized_value(XmlVersion::Implicit1_0).map_err(bad)?.into_owned();
                }
                let tag = text.get(position + 1..position + 1 + start.name().as_ref().len()).unwrap_or_default();
                open.push(Element { tag: rename(tag), line, ..Element::default() });
                continue;
            }
            Event::End(_) => {
                let closed = open.pop();
                match open.last_mut() {
                    Some(parent) => parent.children.extend(closed),
                    None => root = closed,
                }
                continue;
            }
            Event::Text(_) => text.get(position..xml.buffer_position() as usize).unwrap_or_default().into(),
            Event::CData(data) => data.xml10_content().into_owned().into(),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(bad)? {
                Some(character) => character.to_string().into(),
                None => resolve_xml_entity(&entity).ok_or_else(|| here(Notice::new(XML_ENTITY)))?.into(),
            },
            Event::DocType(kind) if kind.contains("ENTITY") => return Err(here(Notice::new(XML_ENTITY))),
            Event::Eof => {
                let tag = open.last().map_or("fet", |element| element.tag);
                return root.map(|root| (root, version)).ok_or_else(|| here(Notice::new(CUT_SHORT).with("tag", tag)));
            }
            _ => continue,
        };
        match open.last_mut() {
            Some(element) if !element.children.is_empty() => {}
            Some(element) if element.text.is_empty() => element.text = piece,
            Some(element) => element.text.to_mut().push_str(&piece),
            None if piece.trim().is_empty() => {}
            None => return Err(here(Notice::new(STRAY_XML))),
        }
    }
}

impl<'a> Element<'a> {
    pub fn here(&self, notice: Notice) -> Notice {
        at_line(notice, self.line)
    }

    pub fn all<'s>(&'s self, tag: &'s str) -> impl Iterator<Item = &'s Self> + Clone {
        self.children.iter().filter(move |child| child.tag == tag)
    }

    /// The items of a list.
    pub fn items<'s>(&'s self, list: &'s str, tag: &'s str) -> impl Iterator<Item = &'s Self> + Clone {
        self.all(list).flat_map(move |list| list.all(tag))
    }

    /// A few spaces are a name like any other to FET, but a line end is only layout.
    pub fn is_blank(&self) -> bool {
        self.text.is_empty() || self.text.trim().is_empty() && self.text.contains('\n')
    }

    /// The one child with this tag, unless it is blank.
    pub fn optional(&self, tag: &str) -> Result<Option<&Self>, Notice> {
        let mut found = self.children.iter().filter(|child| child.tag == tag);
        match (found.next(), found.next()) {
            (_, Some(second)) => Err(second.here(Notice::new(REPEATED_TAG).with("parent", self.tag).with("tag", tag))),
            (first, None) => Ok(first.filter(|child| !child.is_blank())),
        }
    }

    pub fn required(&self, tag: &str) -> Result<&Self, Notice> {
        self.optional(tag)?.ok_or_else(|| self.here(Notice::new(MISSING_TAG).with("parent", self.tag).with("tag", tag)))
    }

    pub fn text_of(&self, tag: &str) -> Result<Option<String>, Notice> {
        Ok(self.optional(tag)?.map(|child| child.text.to_string()))
    }

    pub fn number(&self) -> Result<u32, Notice> {
        up_to(i32::MAX as u32, self.text.trim()).map_err(|notice| self.here(notice))
    }

    /// A number that a problem file can hold.
    pub fn count(&self) -> Result<u32, Notice> {
        crate::formats::lines::count(self.text.trim()).map_err(|notice| self.here(notice))
    }

    pub fn count_of(&self, tag: &str) -> Result<Option<u32>, Notice> {
        self.optional(tag)?.map(Self::count).transpose()
    }

    pub fn flag_of(&self, tag: &str, usual: bool) -> Result<bool, Notice> {
        let Some(child) = self.optional(tag)? else { return Ok(usual) };
        match child.text.trim().to_ascii_lowercase().as_str() {
            "true" | "yes" | "1" => Ok(true),
            "false" | "no" | "0" => Ok(false),
            _ => Err(child.here(Notice::new(BAD_FLAG).with("word", &child.text))),
        }
    }
}
