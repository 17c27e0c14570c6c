//! Writes the TypeScript types of `www/lib/generated/` from the Rust types that cross into JavaScript.
//!
//! The test fails when those files are stale. `npm run types` rewrites them.

mod declarations;
#[allow(dead_code, reason = "only the wasm modules build these")]
#[path = "../wasm/replies.rs"]
mod replies;

use std::path::Path;

use declarations::Module;

use crate::import::editing::{Block, Column, ColumnReading, Typed};
use crate::model::calendar::{Calendar, Holiday, MakeUpDay, PeriodTimes, TermDates};
use crate::model::{About, Course, Group, JointCourse, Part, Pin, Room, Rule, RuleKind, Teacher};
use crate::rules::{Definition, Subject, definition};
use crate::{Evaluation, Involved, Lang, LeftOut, Place, Placement, Problem, Progress, Solution, experiment};

/// What is known of a teacher's latest answer. It is as private as their wishes.
#[derive(ts_rs::TS)]
#[ts(optional_fields)]
#[allow(dead_code, reason = "these are the keys of the record that others may rely on")]
struct Answered {
    /// ISO 8601, by the teacher's clock. A wish grid has none.
    time: Option<String>,
    remark: Option<String>,
}

/// The types that the package exports.
fn public() -> Module {
    let mut module = Module::default();
    module.sparse(&Problem::new(Vec::new(), Vec::new()));
    module.sparse(&About::default());
    module.sparse(&Teacher::default());
    module.sparse(&Group::default());
    module.sparse(&Room::default());
    module.sparse(&Course::default());
    module.sparse(&Part::default());
    module.sparse(&JointCourse::default());
    module.sparse(&Pin::default());
    module.sparse(&Rule::new(RuleKind::MaxDays));
    module.sparse(&LeftOut::default());
    module.sparse(&Calendar::default());
    module.sparse(&PeriodTimes::default());
    module.sparse(&TermDates::default());
    module.sparse(&Holiday::default());
    module.sparse(&MakeUpDay::default());
    module.sparse(&Placement::new("", 0, 0, None));
    module.sparse(&crate::Timetable::default());
    module.sparse(&crate::model::Pattern::default());
    module.sparse(&crate::model::Student::default());
    module.sparse(&Place::default());
    module.partial::<crate::model::Satisfaction>();
    module.partial::<crate::freeze::Frozen>();
    let kinds = |subject| RuleKind::ALL.iter().filter(move |kind| kind.subject() == subject).map(|kind| kind.name());
    module.union(
        "WeekRuleKind",
        "Rules about the week of each listed teacher or smallest group.",
        kinds(Subject::People),
    );
    module.union("CourseRuleKind", "Rules about the listed courses.", kinds(Subject::Courses));
    module.add::<Answered>();
    module.add::<Lang>();
    module.add::<Involved>();
    module.add::<Solution>();
    module.add::<Evaluation>();
    module.add::<Progress>();
    module.add::<crate::formats::Project>();
    module.add::<replies::Reading>();
    module
}

/// What only the page asks for, by file.
fn private(public: &Module) -> [(&'static str, Module); 5] {
    let [mut import, mut editing, mut adjust, mut moves, mut lab] = [(); 5].map(|()| Module::importing(public));
    import.add::<replies::Previewed>();
    import.add::<replies::Collected>();
    import.partial::<crate::import::SheetChoice>();
    editing.add::<Column>();
    editing.add::<Typed>();
    editing.add::<ColumnReading>();
    editing.add::<Block>();
    editing.add::<replies::Checked>();
    adjust.add::<crate::adjust::Offer>();
    moves.add::<crate::Moves>();
    lab.add::<experiment::Study>();
    lab.add::<experiment::Summary>();
    lab.add::<experiment::Walk>();
    lab.add::<replies::TrialProgress>();
    [("import", import), ("editing", editing), ("adjust", adjust), ("moves", moves), ("lab", lab)]
}

/// The description of each kind of rule, with its type.
fn rule_kinds(public: &Module) -> String {
    let mut module = Module::importing(public);
    module.add::<Definition>();
    module.add::<Subject>();
    module.add::<RuleKind>();
    let lines = RuleKind::ALL.iter().map(|&kind| {
        let mut described = serde_json::to_value(definition(kind)).unwrap();
        described["about"] = serde_json::json!(kind.subject());
        format!("  {}: {described},\n", kind.name())
    });
    let lines: String = lines.collect();
    format!(
        "{}\nexport const kinds: Record<RuleKind, Definition & {{ about: Subject }}> = {{\n{lines}}};\n",
        module.text()
    )
}

#[test]
fn the_generated_types_are_up_to_date() {
    let public = public();
    let private = private(&public).map(|(name, module)| (name, module.text()));
    for (name, text) in private.into_iter().chain([("public", public.text()), ("rules", rule_kinds(&public))]) {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("www/lib/generated/{name}.ts"));
        if std::env::var_os("WRITE_TYPES").is_some() {
            std::fs::write(&path, &text).unwrap();
        }
        let is_fresh = std::fs::read_to_string(&path).is_ok_and(|written| written == text);
        assert!(is_fresh, "{} is stale: run `npm run types`", path.display());
    }
}
