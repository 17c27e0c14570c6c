//! Words a column's values so that they read back the same.

use serde_json::Value;

use super::column::Holds;
use crate::import::workbook::cells::{self, Wording};
use crate::model::{Pin, Problem, Slot};

/// Each value is a list, or an object of costs, as a problem file holds it. What does not fit the problem's week is left out.
pub(crate) fn write_column(problem: &Problem, holds: Holds, values: &[Value]) -> Vec<String> {
    let wording = Wording::new(problem);
    let text = |value: &Value| value.as_str().map(str::to_owned);
    let below =
        |value: &Value, labels: &[String]| Some(value.as_u64().filter(|&nth| nth < labels.len() as u64)? as u32);
    let time = |day, period| below(day, &problem.days).zip(below(period, &problem.periods));
    let slot = |slot| {
        let slot: &Value = slot;
        time(&slot[0], &slot[1]).map(|(day, period)| Slot { day, period, term: text(&slot[2]) })
    };
    let pin = |pin| {
        let pin: &Value = pin;
        time(&pin["day"], &pin["period"]).map(|(day, period)| Pin {
            day,
            period,
            room: text(&pin["room"]),
            part: pin["part"].as_u64().map(|part| part as u32),
            pattern: text(&pin["pattern"]),
        })
    };
    let worded = values.iter().map(|value| {
        let list = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
        let costs = || serde_json::from_value(value.clone()).unwrap_or_default();
        let numbers = |labels| list.iter().filter_map(|nth| below(nth, labels)).collect::<Vec<_>>();
        let names: Vec<String> = list.iter().filter_map(text).collect();
        match (holds, holds.list()) {
            (Holds::Slots, _) => wording.slots(&list.iter().filter_map(slot).collect::<Vec<_>>()),
            (Holds::Pins, _) => wording.pins(&list.iter().filter_map(pin).collect::<Vec<_>>()),
            (Holds::Times, _) => cells::Value::Text(names.join("; ")),
            (Holds::Features, _) => wording.features(&names),
            (Holds::Days, _) => wording.days(&numbers(&problem.days)),
            (Holds::Period, _) => numbers(&problem.periods).first().map(|&nth| wording.period(nth)).unwrap_or_default(),
            (Holds::Patterns, _) => wording.patterns(&names),
            (Holds::PatternCosts, _) => wording.pattern_costs(&costs()),
            (Holds::RoomCosts, _) => wording.room_costs(&costs()),
            (Holds::Requests, _) => wording.requests(&names),
            (_, Some(list)) => wording.names(list, &names),
            (_, None) => cells::terms(&names),
        }
    });
    worded.map(|value| if let cells::Value::Text(text) = value { text } else { String::new() }).collect()
}
