//! One set of parameters, and the runs to make under it.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use super::messages::TOO_MANY_SAMPLES;
use crate::model::read::{Node, parse_json};
use crate::model::{Problem, Satisfaction};
use crate::notice::{Errors, Notice};
use crate::solver::ga::{Classic, Hybrid, Parameters};
use crate::solver::session::{Options, Strategy};

const STRATEGIES: [(&str, Strategy); 2] = [("classic", Strategy::Classic), ("hybrid", Strategy::Hybrid)];
const USUAL_OFFSPRING: u64 = 2_000;
const MOST_OFFSPRING: u64 = 1_000_000_000;
const USUAL_RUNS: u64 = 10;
const MOST_RUNS: u64 = 1_000;
const USUAL_SAMPLES: u64 = 100;
const MOST_SAMPLES: u64 = 1_000;
/// The last run's seed must be one that JavaScript holds exactly.
const LARGEST_SEED: u64 = (1 << 53) - MOST_RUNS;

/// Every default is spelled out, so that a saved setting outlives a change of defaults.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Setting {
    /// What charts and tables call it.
    pub name: String,
    #[cfg_attr(test, ts(type = r#""classic" | "hybrid""#))]
    pub(crate) strategy: String,
    pub(crate) offspring: u64,
    pub(crate) runs: u64,
    /// Of the first run. Each further run takes the next.
    pub(crate) seed: u64,
    pub(crate) sample_every: u64,
    /// Only those that the strategy reads.
    #[cfg_attr(test, ts(type = "Record<string, number | string>"))]
    pub(crate) parameters: Map<String, Value>,
    #[cfg_attr(test, ts(type = "Record<string, number>"))]
    pub(crate) satisfaction: Map<String, Value>,
}

impl Setting {
    /// Reads one setting, or gives every error in it.
    pub fn from_json(text: &str) -> Result<Self, Errors> {
        Self::from_value(&parse_json(text)?, Satisfaction::default())
    }

    pub(super) fn from_value(value: &Value, weights: Satisfaction) -> Result<Self, Errors> {
        let (setting, found) = Node::read(value, |node| Self::read(node, weights));
        found.finish(setting).map(|(setting, _)| setting)
    }

    /// `weights` are the problem's own.
    pub(super) fn read(node: &Node, weights: Satisfaction) -> Option<Self> {
        let mut fields = node.fields()?;
        let name = fields.optional("name", |node| node.text());
        let named = STRATEGIES.map(|known| (known.0, known));
        let (strategy, kind) = fields.optional("strategy", |node| node.choice(&named)).unwrap_or(STRATEGIES[0]);
        let offspring = fields.optional("offspring", |node| node.whole(1..=MOST_OFFSPRING)).unwrap_or(USUAL_OFFSPRING);
        let parameters = fields.optional("parameters", Parameters::read).unwrap_or_default();
        let weights = fields.optional("satisfaction", |node| read_weights(node, weights)).unwrap_or(weights);
        let setting = Self {
            name: name.filter(|name| !name.trim().is_empty()).unwrap_or(strategy.to_owned()),
            strategy: strategy.to_owned(),
            offspring,
            runs: fields.optional("runs", |node| node.whole(1..=MOST_RUNS)).unwrap_or(USUAL_RUNS),
            seed: fields.optional("seed", |node| node.whole(0..=LARGEST_SEED)).unwrap_or(1),
            sample_every: fields
                .optional("sampleEvery", |node| read_interval(node, offspring))
                .unwrap_or(offspring.div_ceil(USUAL_SAMPLES)),
            parameters: spelled_out(&parameters, kind),
            satisfaction: json!(weights).as_object()?.clone(),
        };
        fields.refuse_unknown_keys();
        Some(setting)
    }

    /// What the run with this number is given.
    pub(super) fn options(&self, run: u64) -> Result<Options, Errors> {
        let Self { strategy, offspring, parameters, .. } = self;
        let options =
            json!({ "strategy": strategy, "offspring": offspring, "seed": self.seed + run, "parameters": parameters });
        // No timetable leaves an experiment, so nobody can be misled by constraints that an import left out.
        Ok(Options { leave_out: true, ..Options::from_json(&options.to_string())? })
    }

    /// The problem with this setting's evaluation weights.
    pub(crate) fn weighed(&self, mut problem: Problem) -> Problem {
        let (weights, _) = Node::read(&json!(self.satisfaction), |node| read_weights(node, problem.satisfaction));
        problem.satisfaction = weights.unwrap_or(problem.satisfaction);
        problem
    }

    /// The offspring made at a run's sample with this number.
    pub(crate) fn sampled_at(&self, sample: usize) -> u64 {
        self.offspring.min((sample as u64 + 1) * self.sample_every)
    }

    pub(super) fn samples(&self) -> usize {
        self.offspring.div_ceil(self.sample_every) as usize
    }
}

fn read_weights(node: &Node, usual: Satisfaction) -> Option<Satisfaction> {
    let mut fields = node.fields()?;
    let weights = Satisfaction::read(&mut fields, usual);
    fields.refuse_unknown_keys();
    Some(weights)
}

fn read_interval(node: &Node, offspring: u64) -> Option<u64> {
    let (every, least) = (node.whole(1..=MOST_OFFSPRING)?, offspring.div_ceil(MOST_SAMPLES));
    if every >= least {
        return Some(every);
    }
    node.fail(Notice::new(TOO_MANY_SAMPLES).with("every", every).with("limit", MOST_SAMPLES).with("least", least))
}

fn spelled_out(parameters: &Parameters, strategy: Strategy) -> Map<String, Value> {
    let (population, rest) = match strategy {
        Strategy::Classic => (Classic::POPULATION, parameters.classic.named().to_vec()),
        Strategy::Hybrid => (Hybrid::POPULATION, Vec::new()),
    };
    let population = ("population", parameters.population.unwrap_or(population).into());
    rest.into_iter().chain([population]).map(|(name, value)| (name.to_owned(), value)).collect()
}
