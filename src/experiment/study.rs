//! A problem and the settings to compare on it. The page saves one, and the command runs it.

use serde::Serialize;
use serde_json::{Map, Value};

use super::Setting;
use super::messages::{NOT_UNICODE, SETTING_COUNT};
use crate::model::Problem;
use crate::model::read::{Node, parse_json};
use crate::notice::{Errors, Notice};

const FORMAT: &str = "komawari-experiment";
pub(super) const MOST_SETTINGS: usize = 1_000;
const DISPLAY_KEYS: [&str; 5] = ["minOffspring", "maxOffspring", "minScore", "maxScore", "offspringPerFrame"];

/// Everything that an experiment's numbers depend on.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "StudyFile"))]
pub struct Study {
    pub(super) problem: Problem,
    pub(super) settings: Vec<Setting>,
    /// How the page draws. It changes no number.
    #[cfg_attr(test, ts(type = "Record<string, number>"))]
    pub(super) display: Map<String, Value>,
    /// The settings as they were written, so that a default still follows what a grid changes.
    #[serde(skip)]
    pub(super) stated: Vec<Value>,
}

impl Study {
    /// The default setting on this problem.
    pub fn of(problem: Problem) -> Result<Self, Errors> {
        let stated = Value::Object(Map::new());
        let settings = vec![Setting::from_value(&stated, problem.satisfaction)?];
        Ok(Self { problem, settings, display: Map::new(), stated: vec![stated] })
    }

    /// Reads a saved study, or gives every error in it. Gives nothing if the file is not meant as one.
    pub fn from_file(name: &str, bytes: &[u8]) -> Option<Result<Self, Errors>> {
        let (text, is_sound) = decode(bytes);
        let value = text.contains(&format!("\"{FORMAT}\"")).then(|| parse_json(&text))?;
        let study = match value {
            Ok(value) if value["format"] != FORMAT => return None,
            _ if !is_sound => Err(Notice::new(NOT_UNICODE).into()),
            value => value.and_then(|value| {
                let (study, found) = Node::read(&value, Self::read);
                found.finish(study)?.0
            }),
        };
        Some(study.map_err(|mut errors| {
            errors.0.iter_mut().for_each(|error| error.place.file = Some(name.to_owned()));
            errors
        }))
    }

    fn read(node: &Node) -> Option<Result<Self, Errors>> {
        let mut fields = node.fields()?;
        fields.required("format", |node| node.text());
        fields.required("version", |node| node.version(super::VERSION))?;
        let problem = match fields.required("problem", |node| Some(Problem::read_value(node.value)))? {
            Ok((problem, _)) => problem,
            Err(errors) => return Some(Err(Errors(errors.0.into_iter().map(inside_problem).collect()))),
        };
        let settings = fields.required("settings", |node| {
            if node.value.as_array().is_some_and(|settings| !(1..=MOST_SETTINGS).contains(&settings.len())) {
                return node.fail(Notice::new(SETTING_COUNT).with("limit", MOST_SETTINGS));
            }
            node.list(|node| Some(Setting::read(node, problem.satisfaction)))
        });
        let display = fields.optional("display", read_display).unwrap_or_default();
        fields.refuse_unknown_keys();
        let stated = node.value["settings"].as_array()?.clone();
        Some(Ok(Self { problem, settings: settings?.into_iter().collect::<Option<_>>()?, display, stated }))
    }

    /// How many runs it asks for in all.
    pub fn runs(&self) -> u64 {
        self.settings.iter().map(|setting| setting.runs).sum()
    }
}

/// The text, and whether it was sound Unicode. The page has to read it without the formats module's decoders.
fn decode(bytes: &[u8]) -> (String, bool) {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, _, ..] => u16::from_be_bytes,
        _ => return (String::from_utf8_lossy(bytes).into_owned(), str::from_utf8(bytes).is_ok()),
    };
    let units: Vec<_> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
    (String::from_utf16_lossy(&units), String::from_utf16(&units).is_ok())
}

fn read_display(node: &Node) -> Option<Map<String, Value>> {
    let mut fields = node.fields()?;
    let read = |key: &'static str| Some((key.to_owned(), fields.optional(key, |node| node.number(-1e9..=1e9))?.into()));
    let display = DISPLAY_KEYS.into_iter().filter_map(read).collect();
    fields.refuse_unknown_keys();
    Some(display)
}

fn inside_problem(notice: Notice) -> Notice {
    let path = notice.place().path.as_ref().map_or("problem".to_owned(), |path| format!("problem.{path}"));
    notice.at_path(path)
}
