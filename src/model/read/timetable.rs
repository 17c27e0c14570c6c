//! Any JSON with `placements`.

use serde_json::Value;

use super::{Node, parse_json};
use crate::model::{ClassList, Placement, Timetable, limits};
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
        fields.optional("version", |node| node.version(limits::VERSION));
        let placements = fields.required("placements", |node| node.list(|node| Some(placement(node))))?;
        let class_lists = fields.list("classLists", ClassList::read);
        Some(Self { placements: placements.into_iter().flatten().collect(), class_lists })
    }
}

impl ClassList {
    pub(crate) fn read(node: &Node) -> Option<Self> {
        let mut fields = node.fields()?;
        Some(Self {
            course: fields.required("course", |node| node.id())?,
            students: fields.list("students", |node| node.id()),
        })
    }
}

fn placement(node: &Node) -> Option<Placement> {
    let mut fields = node.fields()?;
    let course = fields.required("course", |node| node.id());
    let day = fields.required("day", |node| node.count());
    let period = fields.required("period", |node| node.count());
    let room = fields.optional("room", |node| node.text()).filter(|room| !room.is_empty());
    let placement = Placement::new(course?, day?, period?, room);
    // Other programs have always been free to add keys, so one of these in another shape is passed over.
    let count = |key| node.value.get(key)?.as_u64()?.try_into().ok();
    let text = |value: &Value| value.as_str().map(str::to_owned);
    let texts = |key: &str| node.value[key].as_array().into_iter().flatten().filter_map(text).collect();
    Some(Placement {
        part: count("part"),
        duration: count("duration"),
        start: text(&node.value["start"]),
        end: text(&node.value["end"]),
        rooms: texts("rooms"),
        pattern: text(&node.value["pattern"]),
        terms: texts("terms"),
        ..placement
    })
}
