//! The wish form, and answers from every source.

mod answers;
mod edits;
mod form;
mod marks;
mod sheets;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use komawari::{Lang, Notice, Reading};
use serde_json::{Value, json};

const DEPARTMENT: &str = include_str!("../../fixtures/wishes/department.json");
/// 2026-11-02 09:00 in Japan.
const MORNING: i64 = 1_793_577_600_000;

/// An answer's payload, given this many minutes into the morning. Slot 4 is Tue 2.
fn payload(teacher: &str, minute: i64, cannot: &[u32], courses: Value) -> Value {
    let (name, time) = (format!("Teacher {}", teacher.to_uppercase()), MORNING + minute * 60_000);
    let (days, periods) = (["Mon", "Tue", "Wed"], ["1", "2", "3"]);
    json!([name, teacher, "science-2027", time, 540, days, periods, [], [[cannot, []]], courses, ""])
}

fn encode(payload: &Value) -> String {
    let mut bytes = payload.to_string().into_bytes();
    bytes.extend(crc32fast::hash(&bytes).to_be_bytes());
    format!("KOMAWARI-1[{}]", BASE64_URL_SAFE_NO_PAD.encode(bytes))
}

fn answer(teacher: &str, minute: i64, cannot: &[u32], courses: Value) -> String {
    encode(&payload(teacher, minute, cannot, courses))
}

fn saved(reading: &Reading) -> Value {
    serde_json::to_value(&reading.problem).unwrap()
}

fn edited(edit: impl FnOnce(&mut Value)) -> String {
    let mut problem = serde_json::from_str(DEPARTMENT).unwrap();
    edit(&mut problem);
    problem.to_string()
}

fn warnings(reading: &Reading) -> Vec<&'static str> {
    reading.warnings.iter().map(Notice::code).collect()
}

fn messages(notices: &[Notice]) -> Vec<String> {
    notices.iter().map(|notice| notice.worded(Lang::En).message).collect()
}
