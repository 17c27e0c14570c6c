//! What an experiment gives back.

use serde::Serialize;

use super::Summary;
use super::messages::REPORT_FORMAT;
use crate::notice::{Errors, Notice};

/// Serialising it gives the report file.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Report {
    version: u32,
    /// Those of which a run finished.
    pub settings: Vec<Summary>,
}

impl Report {
    /// Compares each setting with the first.
    pub fn new(mut settings: Vec<Summary>) -> Self {
        if let Some((first, rest)) = settings.split_first_mut() {
            first.lead = None;
            rest.iter_mut().for_each(|summary| summary.lead = summary.lead_over(first));
        }
        Self { version: super::VERSION, settings }
    }

    /// Refuses an extension that a report cannot be written in.
    pub fn check_format(extension: &str) -> Result<(), Errors> {
        match extension {
            "json" | "csv" => Ok(()),
            _ => Err(Notice::new(REPORT_FORMAT).with("format", extension).into()),
        }
    }
}
