//! A report as one flat table, with a row for each sample of each setting.

use std::collections::BTreeSet;

use serde_json::Value;

use super::series::Point;
use super::{Report, Summary};
use crate::csv_file::{self, guarded};

const LEADING: [&str; 10] =
    ["name", "strategy", "seed", "runs", "offspring", "scoreMean", "scoreMargin", "scoreSd", "scoreMin", "scoreMax"];

impl Report {
    /// The curves, then each setting's parameters. A cell is empty where a strategy has no such thing.
    pub fn to_csv(&self) -> Vec<u8> {
        let all = || self.settings.iter();
        let measures: BTreeSet<_> = all().flat_map(|summary| &summary.curve).flat_map(|at| at.means.keys()).collect();
        let parameters: BTreeSet<_> = all().flat_map(|summary| summary.setting.parameters.keys()).collect();
        let weights: BTreeSet<_> = all().flat_map(|summary| summary.setting.satisfaction.keys()).collect();
        let row = |Summary { setting, results, .. }: &Summary, Point { offspring, score, means }: &Point| {
            let mut cells = vec![guarded(&setting.name).into_owned(), setting.strategy.clone()];
            cells.extend([setting.seed, results.len() as u64, *offspring].map(|count| count.to_string()));
            let numbers = [Some(score.mean), score.margin, score.sd, Some(score.min), Some(score.max)].into_iter();
            let numbers = numbers.chain(measures.iter().map(|&name| means.get(name).copied()));
            cells.extend(numbers.map(|number| number.map(|number| number.to_string()).unwrap_or_default()));
            let stated = parameters.iter().map(|&name| setting.parameters.get(name));
            let stated = stated.chain(weights.iter().map(|&name| setting.satisfaction.get(name)));
            cells.extend(stated.map(|value| value.map(plain).unwrap_or_default()));
            cells
        };
        let named = measures.iter().chain(&parameters).chain(&weights).map(|name| name.as_str());
        let header = LEADING.into_iter().chain(named).map(str::to_owned).collect();
        let rows = all().flat_map(|summary| summary.curve.iter().map(move |point| row(summary, point)));
        csv_file::write([header].into_iter().chain(rows))
    }
}

/// Text without its quotes, and a whole number without a point.
pub(super) fn plain(value: &Value) -> String {
    match (value.as_str(), value.as_f64()) {
        (Some(text), _) => text.to_owned(),
        (_, Some(number)) => number.to_string(),
        _ => value.to_string(),
    }
}
