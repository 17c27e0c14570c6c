//! The project file: all of a user's work in the page. It is the page's document as JSON, so writing it needs no wasm.

use serde::Serialize;
use serde_json::Value;

use super::Contents;
use super::messages::NEWER_PROJECT;
use crate::freeze::Frozen;
use crate::model::read::{Node, object, problem};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Notice};

/// The key that marks a project file and holds its format version. Every earlier version must stay readable.
const KEY: &str = "project";
const VERSION: u64 = 3;

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "ProjectContents"))]
pub(crate) struct Project {
    problem: Problem,
    #[serde(skip_serializing_if = "Option::is_none")]
    timetable: Option<Timetable>,
    /// The timetable before a repair, for as long as people have yet to be told what moved.
    #[serde(skip_serializing_if = "Option::is_none")]
    baseline: Option<Timetable>,
    /// The courses that have been removed, or have changed hands, since `baseline`, as they were.
    #[serde(skip_serializing_if = "Option::is_none")]
    former: Option<Problem>,
    /// Whose meetings stay where they are: days counted from 0, the others by id.
    #[serde(skip_serializing_if = "Option::is_none")]
    frozen: Option<Frozen>,
    /// A new year has begun, and its course list has yet to be read.
    #[serde(rename = "awaitsList", skip_serializing_if = "Option::is_none")]
    awaits_list: Option<bool>,
    /// Oldest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<_>"))]
    versions: Vec<Version>,
}

#[derive(Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(optional_fields, rename = "ProjectVersion"))]
struct Version {
    name: String,
    /// ISO 8601.
    time: String,
    /// The problem as it then was. Absent if that is the project's.
    #[serde(skip_serializing_if = "Option::is_none")]
    problem: Option<Problem>,
    timetable: Timetable,
}

/// A problem or a timetable with a stray key of that name is still what it was.
pub(crate) fn is_project(value: &Value) -> bool {
    value.get(KEY).is_some() && ["courses", "placements"].iter().all(|key| value.get(key).is_none())
}

/// Takes the problem, the current timetable and what is frozen.
pub(crate) fn read(value: &Value, contents: &mut Contents) -> Result<(), Errors> {
    let (project, warnings) = Project::read_value(value)?;
    (contents.frozen, contents.timetable) = (project.frozen, project.timetable);
    contents.set_problem((project.problem, warnings));
    Ok(())
}

impl Project {
    pub(crate) fn read_value(value: &Value) -> Result<(Self, Vec<Notice>), Errors> {
        let (project, found) = Node::read(value, project);
        let (mut project, mut warnings) = found.finish(project)?;
        let (problem, own) = project.problem.validate().map_err(|errors| Errors(under("problem", errors.0)))?;
        project.problem = problem;
        warnings.extend(under("problem", own));
        for (position, version) in project.versions.iter_mut().enumerate() {
            let checked = version.problem.take().map(Problem::validate).transpose();
            let checked = checked.map_err(|errors| Errors(under(&format!("versions[{position}].problem"), errors.0)));
            version.problem = checked?.map(|(problem, _)| problem);
        }
        Ok((project, warnings))
    }

    /// The whole project in a file, or nothing if the file is of another kind.
    #[cfg(feature = "wasm-formats")]
    pub(crate) fn read_file(file: &super::InputFile) -> Option<Result<(Self, Vec<Notice>), Errors>> {
        let text = super::decode(file, &mut Vec::new()).ok()?.text;
        let value = text.contains("\"project\"").then(|| crate::model::read::parse_json(&text))?.ok()?;
        is_project(&value).then(|| Self::read_value(&value))
    }
}

fn under(key: &str, mut notices: Vec<Notice>) -> Vec<Notice> {
    for path in notices.iter_mut().map(|notice| &mut notice.place.path) {
        *path = Some(path.as_ref().map_or(key.to_owned(), |path| format!("{key}.{path}")));
    }
    notices
}

fn project(node: &Node) -> Option<Project> {
    object(node, |fields| {
        // The rest of a newer file may mean something else, so it is not judged.
        fields.required(KEY, format_version)?;
        let former = fields.optional("former", problem);
        let problem = fields.required("problem", problem);
        let [timetable, baseline] = ["timetable", "baseline"].map(|key| fields.optional(key, Timetable::read));
        let frozen = fields.optional("frozen", Frozen::read);
        let versions = fields.list("versions", |node| Some(version(node))).into_iter().flatten().collect();
        let awaits_list = fields.optional("awaitsList", |node| node.flag());
        Some(Project { problem: problem?, timetable, baseline, former, frozen, awaits_list, versions })
    })
}

fn format_version(node: &Node) -> Option<()> {
    match node.whole(1..=u32::MAX.into())? {
        ..=VERSION => Some(()),
        newer => node.fail(Notice::new(NEWER_PROJECT).with("version", newer).with("newest", VERSION)),
    }
}

fn version(node: &Node) -> Option<Version> {
    object(node, |fields| {
        let [name, time] = ["name", "time"].map(|key| fields.required(key, |node| node.text()));
        let problem = fields.optional("problem", problem);
        let timetable = fields.required("timetable", Timetable::read);
        Some(Version { name: name?, time: time?, problem, timetable: timetable? })
    })
}
