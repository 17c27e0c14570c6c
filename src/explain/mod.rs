//! Why a problem has no timetable.

use serde::Serialize;

use crate::notice::{Lang, Notice, messages};
use crate::score::Involved;
use crate::table::Plan;

messages! {
    HOPELESS_RULE = "rule-cannot-hold" {
        en: "No timetable keeps the {kind} rule for {courses}." / "Change their number of meetings, or make the rule soft.",
        ja: "{courses} のルール {kind} は、どの時間割でも守れません。" / "週の回数を変えるか、ルールを「できれば」に変えてください。",
    }
}

/// Why a timetable is not complete.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Reason {
    /// Stays the same from release to release.
    pub code: &'static str,
    /// The cause.
    pub message: String,
    /// A change that would help.
    pub remedy: String,
    /// The courses, people and rooms involved.
    #[serde(flatten)]
    pub involved: Involved,
}

/// What proves the problem impossible; nothing if no proof is known.
pub(crate) fn proofs(plan: &Plan, lang: Lang) -> Vec<Reason> {
    let index = &plan.index;
    let reason = |&rule: &usize| {
        let rule = &index.rules[rule];
        let courses = rule.courses.iter().map(|&course| index.course_name(course));
        let worded =
            Notice::new(HOPELESS_RULE).with("kind", rule.kind.name()).with_list("courses", courses).worded(lang);
        Reason {
            code: worded.code,
            message: worded.message,
            remedy: worded.remedy,
            involved: Involved::new(index, &rule.courses, &[], &[]),
        }
    };
    plan.monitors.hopeless.iter().map(reason).collect()
}
