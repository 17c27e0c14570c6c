//! What a caller may ask of a run.

use crate::model::messages::OUT_OF_RANGE;
use crate::model::read::{Findings, Node, parse_json};
use crate::model::{Problem, Timetable};
use crate::notice::{Errors, Lang, Notice, messages};
use crate::solver::ga::Parameters;

messages! {
    START_AND_FROM = "start-and-from" {
        en: "\"start\" and \"from\" cannot both be given." / "Leave one of them out.",
        ja: "「start」と「from」は同時に指定できません。" / "どちらか一方にしてください。",
    }
    NEEDS_CONSENT = "needs-consent" {
        en: "Hard constraints of the original file were left out, so a timetable may break them: {kinds}." / "To solve without them, give --leave-out, or the option leaveOut.",
        ja: "元のファイルの必須条件に取り込めないものがあり、時間割がそれらを守るとは限りません: {kinds}。" / "それらを除いて作成するには、--leave-out（オプションでは leaveOut）を指定してください。",
    }
}

/// Up to here JavaScript counts exactly.
const LARGEST_WHOLE: u64 = (1 << 53) - 1;
const MOST_SECONDS: f64 = 1e9;

/// How offspring are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// The genetic algorithm with local search on its offspring.
    #[default]
    Hybrid,
    /// The paper's genetic algorithm, with no local search.
    Classic,
}

/// How to run a [`Session`](crate::Session). Start from `Options::default()`.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Below 2^53. Without one, a seed is drawn and reported.
    pub seed: Option<u64>,
    /// How offspring are made.
    pub strategy: Strategy,
    /// A budget of time inside the steps. With no budget, a run takes a few seconds, by the problem's size.
    pub seconds: Option<f64>,
    /// A budget of work, which with a seed fixes the result. Beside it, `seconds` only cuts the run short.
    pub offspring: Option<u64>,
    /// A timetable to improve freely.
    pub start: Option<Timetable>,
    /// A timetable to repair with the fewest meetings changed in time or room.
    pub from: Option<Timetable>,
    /// Settings of the genetic algorithm.
    pub parameters: Parameters,
    /// Agrees to a timetable that may break the hard constraints which the problem lists as left out.
    pub leave_out: bool,
    /// The language of the reasons in a result.
    pub lang: Lang,
}

impl Options {
    /// Reads options as the JavaScript package takes them, or gives every error in them.
    pub fn from_json(text: &str) -> Result<Self, Errors> {
        let (options, mut found) = Node::read(&parse_json(text)?, Self::read);
        options.iter().for_each(|options| options.check(&mut found));
        found.finish(options).map(|(options, _)| options)
    }

    fn read(node: &Node) -> Option<Self> {
        let mut fields = node.fields()?;
        let options = Self {
            seed: fields.optional("seed", |node| node.whole(0..=LARGEST_WHOLE)),
            strategy: fields
                .optional("strategy", |node| {
                    node.choice(&[("hybrid", Strategy::Hybrid), ("classic", Strategy::Classic)])
                })
                .unwrap_or_default(),
            seconds: fields.optional("seconds", |node| node.number(0.0..=MOST_SECONDS)),
            offspring: fields.optional("offspring", |node| node.whole(0..=LARGEST_WHOLE)),
            start: fields.optional("start", Timetable::read),
            from: fields.optional("from", Timetable::read),
            parameters: fields.optional("parameters", Parameters::read).unwrap_or_default(),
            leave_out: fields.optional("leaveOut", |node| node.flag()).unwrap_or_default(),
            lang: fields
                .optional("lang", |node| node.choice(&[("en", Lang::En), ("ja", Lang::Ja)]))
                .unwrap_or_default(),
        };
        fields.refuse_unknown_keys();
        Some(options)
    }

    pub(super) fn check_consent(&self, problem: &Problem, found: &mut Findings) {
        let unagreed = problem.left_out.iter().filter(|left| left.needs_consent() && !self.leave_out);
        if unagreed.clone().next().is_some() {
            found.error(Notice::new(NEEDS_CONSENT).with_list("kinds", unagreed).at_path("leftOut"));
        }
    }

    /// Finds what the fields' types leave open.
    pub(super) fn check(&self, found: &mut Findings) {
        let numbers = [
            ("seed", self.seed.map(|seed| seed as f64), LARGEST_WHOLE as f64),
            ("offspring", self.offspring.map(|count| count as f64), LARGEST_WHOLE as f64),
            ("seconds", self.seconds, MOST_SECONDS),
        ];
        for (key, value, most) in numbers {
            if let Some(value) = value.filter(|value| !(0.0..=most).contains(value)) {
                found.error(
                    Notice::new(OUT_OF_RANGE).with("value", value).with("min", 0).with("max", most).at_path(key),
                );
            }
        }
        if self.start.is_some() && self.from.is_some() {
            found.error(Notice::new(START_AND_FROM).at_path("from"));
        }
    }
}
