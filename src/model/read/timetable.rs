//! Any JSON with `placements`.

use serde_json::Value;

use super::{Node, parse_json};
use crate::model::{Placement, Timetable};
use crate::notice::Errors;

impl Timetable {
    /// Reads a result, or any other JSON object with `placements`.
    pub fn from_json(text: &str) -> Result<Self, Errors> {
        Self::read_value(&parse_json(text)?)
    }

    pub(crate) fn read_value(value: &Value) -> Result<Self, Errors> {
        let (timetable, found) = Node::read(value, Self::read);
        found.finish(timetable).map(|(timetable, _)| timetable)
    }

    pub(crate) fn read(node: &Node) -> Option<Self> {
        let mut fields = node.fields()?;
        fields.optional("version", |node| node.version());
        let placements = fields.required("placements", |node| node.list(|node| Some(placement(node))))?;
        Some(Self { placements: placements.into_iter().flatten().collect() })
    }
}

fn placement(node: &Node) -> Option<Placement> {
    let mut fields = node.fields()?;
    let course = fields.required("course", |node| node.id());
    let day = fields.required("day", |node| node.count());
    let period = fields.required("period", |node| node.count());
    let room = fields.optional("room", |node| node.text()).filter(|room| !room.is_empty());
    Some(Placement { course: course?, day: day?, period: period?, room })
}
