//! The settings of the genetic algorithm.

use super::classic::{Classic, Settings};
use crate::model::read::{Node, parse_json};
use crate::notice::Errors;

/// Settings by name, as in the `parameters` option. None needs setting.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters {
    /// Each strategy has its own default.
    pub(crate) population: Option<usize>,
    /// The points, of 100 a meeting, that moving a meeting must win in a repair. By default no number is enough.
    pub(crate) move_cost: Option<f64>,
    /// What only `classic` reads.
    pub(crate) classic: Settings,
}

impl Parameters {
    /// Reads a JSON object of settings, or gives every error in it.
    pub fn from_json(text: &str) -> Result<Self, Errors> {
        let (parameters, found) = Node::read(&parse_json(text)?, Self::read);
        found.finish(parameters).map(|(parameters, _)| parameters)
    }

    pub(crate) fn read(node: &Node) -> Option<Self> {
        let mut fields = node.fields()?;
        let population = fields.optional("population", |node| node.whole(1..=1_000)).map(|size| size as usize);
        let parameters = Self {
            population,
            classic: Settings::read(&mut fields, population.unwrap_or(Classic::POPULATION)),
            move_cost: fields.optional("moveCost", |node| node.weight()),
        };
        fields.refuse_unknown_keys();
        Some(parameters)
    }
}
