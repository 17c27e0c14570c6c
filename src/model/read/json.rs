//! JSON text to a tree, refusing a repeated key, of which one value would be lost unseen.

use std::cell::Cell;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value};

use crate::model::demands::{more_than, within};
use crate::model::limits;
use crate::model::messages::{BAD_JSON, DUPLICATE_KEY, LIST_ITEMS, TEXT_TOO_LARGE, VALUES};
use crate::notice::{Errors, Notice, Place};

/// The parser refuses what lies deeper.
const DEPTH: usize = 128;

pub(crate) fn parse_json(text: &str) -> Result<Value, Errors> {
    if text.len() > limits::FILE_BYTES {
        return Err(Notice::new(TEXT_TOO_LARGE).with("limit", limits::FILE_BYTES / 1_000_000).into());
    }
    count_values(text.as_bytes())?;
    let repeated = Cell::new(None);
    let mut parser = serde_json::Deserializer::from_str(text.trim_start_matches('\u{feff}'));
    Tree(&repeated).deserialize(&mut parser).and_then(|value| parser.end().map(|()| value)).map_err(|error| {
        let detail = error.to_string();
        let notice = match repeated.take() {
            Some(key) => Notice::new(DUPLICATE_KEY).with("key", key),
            None => Notice::new(BAD_JSON).with("detail", detail.split(" at line ").next().unwrap_or_default()),
        };
        notice
            .at(Place { line: Some(error.line()), column: Some(error.column().to_string()), ..Place::default() })
            .into()
    })
}

/// Two bytes of text can make a hundred of tree, so the values are counted before any is built.
fn count_values(text: &[u8]) -> Result<(), Notice> {
    let (mut count, mut in_string, mut is_escaped) = (0, false, false);
    // The commas so far at each depth.
    let (mut commas, mut depth) = ([0; DEPTH], 0_usize);
    for (at, &byte) in text.iter().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'"' => in_string = !in_string,
            _ if in_string => is_escaped = byte == b'\\',
            b'[' | b'{' => {
                count += if byte == b'{' { 5 } else { 1 };
                depth += 1;
                commas[depth % DEPTH] = 0;
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => {
                let own = &mut commas[depth % DEPTH];
                (count, *own) = (count + 1, *own + 1);
                if *own >= limits::LIST_ITEMS {
                    let line = text[..at].iter().filter(|&&byte| byte == b'\n').count() + 1;
                    return Err(
                        more_than(limits::LIST_ITEMS, LIST_ITEMS).at(Place { line: Some(line), ..Place::default() })
                    );
                }
            }
            _ => {}
        }
    }
    within(limits::VALUES, VALUES, count)
}

/// Builds a value, and leaves a repeated key in the cell.
#[derive(Clone, Copy)]
struct Tree<'a>(&'a Cell<Option<String>>);

impl<'de> DeserializeSeed<'de> for Tree<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident: $scalar:ty),*) => {$(
        fn $method<E>(self, value: $scalar) -> Result<Value, E> {
            Ok(value.into())
        }
    )*};
}

impl<'de> Visitor<'de> for Tree<'_> {
    type Value = Value;

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64, visit_str: &str);

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        // Most lists are slots, and a large problem has very many.
        let mut items = Vec::with_capacity(2);
        while let Some(item) = access.next_element_seed(self)? {
            items.push(item);
        }
        Ok(Value::Array(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Value, A::Error> {
        let mut object = Map::new();
        while let Some(key) = access.next_key::<String>()? {
            if object.contains_key(&key) {
                self.0.set(Some(key));
                return Err(A::Error::custom("repeated key"));
            }
            object.insert(key, access.next_value_seed(self)?);
        }
        Ok(Value::Object(object))
    }
}
