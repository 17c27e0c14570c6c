//! The rules of both sides, each once.

use std::collections::HashSet;

use super::Joining;
use super::renaming::free_id;
use super::share::{Share, is_about_anyone};
use crate::model::{About, Rule, RuleKind};

/// All that a rule says, but for whom it is about and what it is called.
fn demand(rule: &Rule) -> Rule {
    let (teachers, groups, courses) = Default::default();
    Rule { id: None, about: About::default(), teachers, groups, courses, ..rule.clone() }
}

fn says_the_same(one: &Rule, other: &Rule) -> bool {
    (&one.teachers, &one.groups, &one.courses) == (&other.teachers, &other.groups, &other.courses)
        && demand(one) == demand(other)
}

/// Whether it holds for each one that it lists apart from the others.
fn is_for_each(kind: RuleKind) -> bool {
    use RuleKind::*;
    kind.subject() == crate::model::Subject::People
        || matches!(
            kind,
            SpreadOverDays | SameRoom | RoomCapacity | AllowedStarts | AllowedSlots | AllowedRooms | AvoidRooms
        )
}

impl Joining<'_> {
    /// The ids of `other` are the joined ones by now.
    pub(super) fn unite_rules(&mut self, shares: Option<&[Share; 2]>) {
        let (rules, mut arriving) = (&mut self.base.problem.rules, std::mem::take(&mut self.other.problem.rules));
        if let Some([own, others]) = shares {
            rules.retain_mut(|rule| {
                let Some(sent) = own.narrow(rule) else { return true };
                match arriving.iter().position(|back| says_the_same(back, &sent)) {
                    Some(unchanged) => drop(arriving.remove(unchanged)),
                    None if is_for_each(rule.kind) => {
                        rule.teachers.retain(|id| !own.teachers.contains(id) || others.teachers.contains(id));
                        rule.groups.retain(|id| !own.groups.contains(id) || others.groups.contains(id));
                        rule.courses.retain(|id| !own.courses.contains(id) || others.courses.contains(id));
                    }
                    // One that reaches beyond the department is not the department's to drop.
                    None => return sent != *rule || rule.courses.iter().all(|id| others.courses.contains(id)),
                }
                is_about_anyone(rule)
            });
        }
        let mut ids: HashSet<String> = rules.iter().filter_map(|rule| rule.id.clone()).collect();
        let known: Vec<_> = rules.iter().map(demand).collect();
        for mut rule in arriving {
            // A soft rule stated by both would cost twice.
            let wanted = demand(&rule);
            for (like, _) in rules.iter().zip(&known).filter(|(_, known)| **known == wanted) {
                if is_for_each(rule.kind) {
                    rule.teachers.retain(|id| !like.teachers.contains(id));
                    rule.groups.retain(|id| !like.groups.contains(id));
                    rule.courses.retain(|id| !like.courses.contains(id));
                } else if like.courses == rule.courses {
                    rule.courses.clear();
                }
            }
            if is_about_anyone(&rule) {
                rule.id = rule.id.map(|id| free_id(&id, &mut ids));
                rules.push(rule);
            }
        }
    }
}
