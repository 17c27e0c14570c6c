//! FET's files. Each test adds constraints to one small school.

mod constraints;
mod files;
mod rooms;
mod writing;

use komawari::{Lang, Placement, Problem, Timetable, evaluate};
use serde_json::Value;

use crate::read;

const SCHOOL: &str = include_str!("../../fixtures/school.fet");

/// A constraint from words such as `TeacherMaxDaysPerWeek 100 Teacher_Name=T1 Max_Days_Per_Week=2`.
/// A value such as `Mon/h1` is a time, and `_` in a value is a space.
fn constraint(words: &str) -> String {
    let mut words = words.split(' ');
    let (kind, weight) = (words.next().unwrap(), words.next().unwrap());
    let field = |word: &str| {
        let (tag, values) = word.split_once('=').unwrap();
        let element = |value: &str| match value.split_once('/') {
            Some((day, hour)) => format!("<{tag}><Day>{day}</Day><Hour>{hour}</Hour></{tag}>"),
            None => format!("<{tag}>{}</{tag}>", value.replace('_', " ")),
        };
        values.split(',').map(element).collect::<String>()
    };
    let fields: String = words.map(field).collect();
    format!("<Constraint{kind}><Weight_Percentage>{weight}</Weight_Percentage>{fields}</Constraint{kind}>\n")
}

fn added(file: &str, constraints: &[&str]) -> String {
    let more: String = constraints.iter().map(|words| constraint(words)).collect();
    file.replace("</Time_Constraints_List>", &format!("{more}</Time_Constraints_List>"))
}

/// The school with these constraints beside its own.
fn school(constraints: &[&str]) -> Problem {
    let noisy = (SCHOOL
        .replace("</Activity_Tags_List>", "<Activity_Tag><Name>Noisy</Name></Activity_Tag></Activity_Tags_List>"))
    .replace(
        "<Students>Y1</Students><Duration>",
        "<Activity_Tag>Noisy</Activity_Tag><Students>Y1</Students><Duration>",
    );
    let is_tagged = constraints.iter().any(|words| words.contains("Noisy"));
    read(&[&added(if is_tagged { &noisy } else { SCHOOL }, constraints)]).problem
}

fn json(problem: &Problem) -> Value {
    serde_json::to_value(problem).unwrap()
}

/// A timetable such as `1 Mon/h1, 4 Tue/h3 Lab`.
fn timetable(meetings: &str) -> Timetable {
    let placement = |meeting: &str| {
        let words: Vec<&str> = meeting.split([' ', '/']).collect();
        let day = ["Mon", "Tue", "Wed"].iter().position(|&day| day == words[1]).unwrap();
        let period = ["h1", "h2", "Lunch", "h3", "h4"].iter().position(|&hour| hour == words[2]).unwrap();
        Placement::new(words[0], day as u32, period as u32, words.get(3).map(|&room| room.into()))
    };
    meetings.split(", ").map(placement).collect::<Vec<_>>().into()
}

/// The codes of what a timetable breaks, be it incomplete; a soft rule's with its penalty.
fn broken(problem: &Problem, meetings: &str) -> Vec<String> {
    let violations = evaluate(problem, &timetable(meetings), Lang::En).unwrap().violations;
    let violations = violations.iter().filter(|violation| violation.code != "meeting-count");
    violations.map(|it| if it.hard { it.code.to_owned() } else { format!("{} {}", it.code, it.penalty) }).collect()
}
