//! Every combination of some parameters' values.

use serde_json::Value;

use super::messages::{NAMED_TWICE, SETTING_COUNT};
use super::study::MOST_SETTINGS;
use super::{Setting, Study};
use crate::notice::{Errors, Notice};

/// A name and the values to try for it.
type Axis = (String, Vec<Value>);

impl Study {
    /// Replaces each setting by one for each combination of the axes' values. The last axis changes fastest.
    pub fn over_grid(self, axes: &[Axis]) -> Result<Self, Errors> {
        check(axes, self.settings.len())?;
        let (mut settings, mut all_stated) = (Vec::<Setting>::new(), Vec::new());
        for base in &self.stated {
            let first = settings.len();
            for choices in combinations(axes) {
                let mut stated = base.clone();
                for (&value, (key, _)) in choices.iter().zip(axes) {
                    *place_of(&mut stated, key, &self.settings[0]) = value.clone();
                }
                let mut setting = Setting::from_value(&stated, self.problem.satisfaction)?;
                setting.name = name(&setting, base, axes, &choices);
                // `hybrid` reads few parameters, so it would be run once for each value of the others.
                if !settings[first..].contains(&setting) {
                    settings.push(setting);
                    all_stated.push(stated);
                }
            }
        }
        Ok(Self { settings, stated: all_stated, ..self })
    }
}

fn check(axes: &[Axis], bases: usize) -> Result<(), Errors> {
    let is_repeat = |&(nth, axis): &(usize, &Axis)| axes[..nth].iter().any(|earlier| earlier.0 == axis.0);
    if let Some((_, (key, _))) = axes.iter().enumerate().find(is_repeat) {
        return Err(Notice::new(NAMED_TWICE).with("key", key).into());
    }
    match axes.iter().fold(bases, |count, (_, values)| count.saturating_mul(values.len())) {
        1..=MOST_SETTINGS => Ok(()),
        _ => Err(Notice::new(SETTING_COUNT).with("limit", MOST_SETTINGS).into()),
    }
}

fn combinations(axes: &[Axis]) -> Vec<Vec<&Value>> {
    axes.iter().fold(vec![Vec::new()], |heads, (_, values)| {
        heads.iter().flat_map(|head| values.iter().map(move |value| [&head[..], &[value]].concat())).collect()
    })
}

fn is_own(key: &str) -> bool {
    ["strategy", "offspring", "runs", "seed", "sampleEvery"].contains(&key)
}

fn place_of<'a>(stated: &'a mut Value, key: &str, example: &Setting) -> &'a mut Value {
    match key {
        _ if is_own(key) => &mut stated[key],
        _ if example.satisfaction.contains_key(key) => &mut stated["satisfaction"][key],
        _ => &mut stated["parameters"][key],
    }
}

/// The name that was stated, and what tells this setting from its neighbours in the grid.
fn name(setting: &Setting, base: &Value, axes: &[Axis], choices: &[&Value]) -> String {
    let is_read =
        |key: &str| is_own(key) || setting.parameters.contains_key(key) || setting.satisfaction.contains_key(key);
    let varied = axes.iter().zip(choices).filter(|((key, values), _)| values.len() > 1 && is_read(key));
    let parts = varied.map(|((key, _), value)| format!("{key}={}", super::csv::plain(value)));
    let parts: Vec<_> = (!base["name"].is_null()).then(|| setting.name.clone()).into_iter().chain(parts).collect();
    if parts.is_empty() { setting.name.clone() } else { parts.join(" ") }
}
