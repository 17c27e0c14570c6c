//! Which problem a form, and so each of its answers, belongs to.

use crate::model::Problem;
use crate::model::identity::{MADE_UP, lasting_hash};
use crate::sort::Order;

pub(super) enum Tie {
    Same,
    /// Neither has an id of its own, and they bear one name but differ in content: an edit, or a namesake.
    Unsure,
    Other,
}

/// The problem's own id, or else one made of its name and of what the form asks about.
pub(crate) fn id_of(problem: &Problem) -> String {
    problem.id.clone().unwrap_or_else(|| made_up_id(problem))
}

fn name_part(problem: &Problem) -> String {
    format!("{MADE_UP}{:08x}", crc32fast::hash(problem.about.name_or("").as_bytes()))
}

fn made_up_id(problem: &Problem) -> String {
    let mut courses: Vec<_> =
        problem.courses.iter().map(|it| (&it.id, &it.about.name, &it.teachers, &it.groups)).collect();
    courses.order_by(Ord::cmp);
    let content = serde_json::json!([problem.days, problem.periods, problem.terms, courses]);
    format!("{}-{:016x}", name_part(problem), lasting_hash(&content.to_string()))
}

/// The one in the forms of the first release, which two departments could share.
fn first_made_up_id(problem: &Problem) -> String {
    let mut ids: Vec<_> = problem.courses.iter().map(|course| (&course.id, &course.teachers)).collect();
    ids.order_by(Ord::cmp);
    let content = serde_json::json!([problem.days, problem.periods, problem.terms, ids]);
    format!("{}-{:08x}", name_part(problem), crc32fast::hash(content.to_string().as_bytes()))
}

/// The ids that a problem answers to.
pub(super) struct Ids(Vec<String>);

impl Ids {
    pub fn of(problem: &Problem) -> Self {
        let own = problem.id.iter().cloned();
        let made_up = problem.given_id().is_none().then(|| [made_up_id(problem), first_made_up_id(problem)]);
        Self(own.chain(made_up.into_iter().flatten()).collect())
    }

    pub fn tie(&self, answered: &str) -> Tie {
        let name_part = |id: &'_ str| Some(id.strip_prefix(MADE_UP)?.split_once('-')?.0.to_owned());
        if self.0.iter().any(|id| id == answered) {
            Tie::Same
        } else if self.0.iter().any(|id| name_part(id).is_some() && name_part(id) == name_part(answered)) {
            Tie::Unsure
        } else {
            Tie::Other
        }
    }
}
