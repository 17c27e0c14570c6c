//! What the laboratory asks. Answers are JSON text, digit for digit as the command writes them.

use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::experiment::{Report, Run, Series, Setting, Study, Walk};
use crate::wasm::replies::TrialProgress;
use crate::wasm::{attempt, lang_of};
use crate::{Lang, Options, Problem, clock};

fn text(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("every key is text")
}

/// The runs of one setting, one after another.
#[wasm_bindgen]
pub struct Trial {
    problem: Problem,
    series: Series,
    run: Option<Run>,
    lang: Lang,
}

#[wasm_bindgen]
impl Trial {
    #[wasm_bindgen(constructor)]
    pub fn new(problem: &str, setting: &str, lang: &str) -> Result<Trial, JsValue> {
        let lang = lang_of(lang);
        attempt(lang, || {
            let setting = Setting::from_json(setting)?;
            let problem = setting.weighed(Problem::from_json(problem)?);
            Ok(Trial { problem, series: Series::new(setting), run: None, lang })
        })
    }

    /// Makes this many offspring, or as many as fit in the time. Tells whether every run is over.
    pub fn step(&mut self, offspring: f64, milliseconds: f64) -> Result<bool, JsValue> {
        let (deadline, series) = (clock::now() + milliseconds / 1000.0, &mut self.series);
        for _ in 0..offspring as u64 {
            if series.finished() == series.setting.runs || clock::now() > deadline {
                break;
            }
            let run = match &mut self.run {
                Some(run) => run,
                none => {
                    none.insert(attempt(self.lang, || Run::new(&self.problem, &series.setting, series.finished()))?)
                }
            };
            if run.step(&series.setting, 1) {
                series.add(std::mem::take(&mut run.samples));
                self.run = None;
            }
        }
        Ok(series.finished() == series.setting.runs)
    }

    /// The number of finished runs, and how the one under way has gone so far.
    pub fn progress(&self) -> String {
        let samples = self.run.iter().flat_map(|run| &run.samples).enumerate();
        let scores: Vec<_> = samples.map(|(nth, sample)| (self.series.setting.sampled_at(nth), sample[0].1)).collect();
        let made = self.run.as_ref().map_or(0, |run| run.made);
        text(&TrialProgress { finished: self.series.finished(), made, scores })
    }

    pub fn summary(&self) -> Option<String> {
        self.series.summary().as_ref().map(text)
    }
}

/// The setting with its defaults spelled out.
#[wasm_bindgen(js_name = readSetting)]
pub fn read_setting(setting: &str, lang: &str) -> Result<String, JsValue> {
    attempt(lang_of(lang), || Ok(text(&Setting::from_json(setting)?)))
}

/// Nothing if the file is of another kind.
#[wasm_bindgen(js_name = readStudy)]
pub fn read_study(name: &str, bytes: &[u8], lang: &str) -> Result<Option<String>, JsValue> {
    attempt(lang_of(lang), || Ok(Study::from_file(name, bytes).transpose()?.as_ref().map(text)))
}

fn report(summaries: &str) -> Result<Report, JsValue> {
    Ok(Report::new(serde_json::from_str(summaries).map_err(|error| error.to_string())?))
}

/// Each summary's lead over the first. It does not read their curves.
#[wasm_bindgen(js_name = studyLeads)]
pub fn study_leads(summaries: &str) -> Result<String, JsValue> {
    Ok(text(&report(summaries)?.settings.iter().map(|summary| summary.lead).collect::<Vec<_>>()))
}

#[wasm_bindgen(js_name = studyCsv)]
pub fn study_csv(summaries: &str) -> Result<Vec<u8>, JsValue> {
    Ok(report(summaries)?.to_csv())
}

#[wasm_bindgen(js_name = walkTable)]
pub fn walk_table(problem: &str, options: &str, shown: usize, lang: &str) -> Result<String, JsValue> {
    attempt(lang_of(lang), || {
        Ok(text(&Walk::new(&Problem::from_json(problem)?, &Options::from_json(options)?, shown)?))
    })
}
