//! How JSON files are laid out.

use std::io::{self, Write};

use serde::Serialize;

/// JSON with a line for each key, course or placement, which people can read, edit and compare.
#[doc(hidden)]
pub fn to_json_lines(value: &impl Serialize) -> String {
    let mut text = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut text, OneItemALine::default());
    value.serialize(&mut serializer).expect("the model's keys are all text");
    text.push(b'\n');
    String::from_utf8(text).expect("JSON is UTF-8")
}

/// Breaks the line before each of the outermost object's keys, and before each object in its lists.
#[derive(Default)]
struct OneItemALine {
    depth: usize,
    in_outer_list: bool,
}

impl serde_json::ser::Formatter for OneItemALine {
    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(if self.depth == 2 && self.in_outer_list { b"\n    {" } else { b"{" })
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(if self.depth == 0 { b"\n}" } else { b"}" })
    }

    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.in_outer_list |= self.depth == 1;
        out.write_all(b"[")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.in_outer_list &= self.depth > 1;
        write!(out, "{}{}", if first { "" } else { "," }, if self.depth == 1 { "\n  " } else { "" })
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(if self.depth == 1 { b": " } else { b":" })
    }
}
