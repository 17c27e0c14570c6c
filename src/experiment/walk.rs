//! The placement table move by move, as in the paper's figures 4 and 5. The moves are those of a run's first timetable.

use serde::Serialize;

use super::messages::TOO_LARGE_TO_WALK;
use crate::model::{Index, Problem, Start};
use crate::notice::{Errors, Notice};
use crate::solver::ga::{Classic, Evolution, Population, Strategy};
use crate::solver::session::Options;
use crate::solver::table::{Plan, Step, Table};

/// Of rows, and of columns.
const MOST: usize = 64;

/// Every move, and the table after some of them.
#[derive(Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Walk {
    moves: Vec<Move>,
    /// One for each meeting.
    rows: Vec<Row>,
    dead_end: Option<DeadEnd>,
}

/// A slot is counted day by day.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
enum Move {
    Placed { row: usize, slot: usize },
    Refused { row: usize, slot: usize },
    Backtracked { row: usize, slot: usize },
    Stuck,
    LeftOut { row: usize },
    Finished,
}

/// The paper's two conditions.
#[derive(Debug, Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
enum DeadEnd {
    Starved { row: usize },
    Crowded,
}

#[derive(Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
struct Row {
    course: usize,
    slot: Option<usize>,
    /// For each slot, the paper's mark.
    marks: Vec<u8>,
}

const FREE: u8 = 0;
const TAKEN: u8 = 1;
const FORBIDDEN: u8 = 2;
const DISALLOWED: u8 = 3;

/// A meeting, its disallowed start, and the depth of the stack when that was marked.
type Disallowed = (usize, Start, usize);

impl Walk {
    /// The table is shown after `shown` moves. Of the options, `seed`, `start` and the freedom threshold count.
    pub fn new(problem: &Problem, options: &Options, shown: usize) -> Result<Self, Errors> {
        let plan = &small_plan(problem)?;
        let settings = options.parameters.classic;
        let population = Population::new(1, settings.normalisation);
        let evolution = &mut Evolution::new(plan, population, options.seed.unwrap_or_default());
        let mut classic = Classic::new(plan, settings, 1);
        let given = options.start.as_ref().map(|start| Table::seeded(plan, &plan.index.known_meetings(start)));
        if let Some(part) = given.filter(|table| table.unplaced() > 0) {
            classic.adopt(plan, evolution, part);
        }
        classic.begin_generation(plan, evolution);

        let (mut walk, mut disallowed) = (Self::default(), Vec::<Disallowed>::new());
        loop {
            let is_over = matches!(walk.moves.last(), Some(Move::Finished));
            if walk.moves.len() == shown || is_over && walk.moves.len() < shown {
                walk.show(plan, &evolution.table, &classic, &disallowed);
            }
            if is_over {
                return Ok(walk);
            }
            let step = classic.step_generation(plan, evolution);
            let depth = classic.backtracker().depth();
            disallowed.retain(|&(.., marked_at)| marked_at <= depth && step != Step::Stuck);
            if let Step::Refused(meeting, start) | Step::Backtracked(meeting, start) = step {
                disallowed.push((meeting, start, depth));
            }
            walk.moves.push(Move::of(step, &plan.index));
        }
    }

    fn show(&mut self, plan: &Plan, table: &Table, classic: &Classic, disallowed: &[Disallowed]) {
        let (backtracker, periods) = (classic.backtracker(), plan.index.periods);
        let mark = |meeting: usize, start: Start| match () {
            () if backtracker.is_free(meeting, start) => FREE,
            () if !plan.allows(meeting, start) => FORBIDDEN,
            () if disallowed.iter().any(|marked| (marked.0, marked.1) == (meeting, start)) => DISALLOWED,
            () => TAKEN,
        };
        let row = |meeting: usize| Row {
            course: plan.meetings[meeting].course,
            slot: Some(table.spot(meeting)).filter(|spot| spot.is_placed()).map(|spot| plan.index.slot(spot.start)),
            marks: (0..plan.slots).map(|slot| mark(meeting, Start::new(slot / periods, slot % periods))).collect(),
        };
        self.rows = (0..plan.meetings.len()).map(row).collect();
        let cause = || backtracker.starved().map_or(DeadEnd::Crowded, |row| DeadEnd::Starved { row });
        self.dead_end = backtracker.is_at_dead_end().then(cause);
    }
}

impl Move {
    fn of(step: Step, index: &Index) -> Self {
        match step {
            Step::Placed(row, start) => Self::Placed { row, slot: index.slot(start) },
            Step::Refused(row, start) => Self::Refused { row, slot: index.slot(start) },
            Step::Backtracked(row, start) => Self::Backtracked { row, slot: index.slot(start) },
            Step::Stuck => Self::Stuck,
            Step::LeftOut(row) => Self::LeftOut { row },
            Step::Finished => Self::Finished,
        }
    }
}

fn small_plan(problem: &Problem) -> Result<Plan, Errors> {
    let index = Index::new(problem)?;
    let (meetings, slots) = (index.meetings(), index.slots());
    if meetings.max(slots) > MOST {
        let notice = Notice::new(TOO_LARGE_TO_WALK).with("meetings", meetings).with("slots", slots);
        return Err(notice.with("limit", MOST).into());
    }
    Ok(Plan::new(index))
}
