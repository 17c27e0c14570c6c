//! Lists of rules.

use super::values::Source;
use super::{Builder, List, without_repeats};
use crate::import::table::{Field, Record, Table};
use crate::import::words::names::fold;
use crate::import::words::values::{count, is_everyone, is_hard, number};
use crate::import::workbook::values::minutes_between;
use crate::model::messages::{UNKNOWN_CHOICE, UNKNOWN_CHOICE_NEAR, UNKNOWN_ID, UNKNOWN_ID_NEAR};
use crate::model::read::suggesting;
use crate::model::{Rule, RuleKind, limits};
use crate::notice::{Lang, Notice};

/// In all the rules together. One word can name everybody in each of many rows.
const MOST_SUBJECTS: usize = 2_000_000;

/// What a sheet calls a kind of rule. Its name in a problem file is read in either language.
pub(crate) fn rule_label(kind: RuleKind, lang: Lang) -> &'static str {
    if lang == Lang::Ja { crate::rules::definition(kind).wording(lang).title } else { kind.name() }
}

impl Builder<'_> {
    /// A rule that the problem has already is not added again; one with its id, or on the same subject, is replaced.
    pub(super) fn read_rules(&mut self, table: &Table) {
        let subject = |rule: &Rule| match &rule.id {
            Some(id) => id.clone(),
            None => format!(
                "{:?}",
                (
                    rule.kind,
                    &rule.teachers,
                    &rule.groups,
                    &rule.courses,
                    &rule.terms,
                    &rule.slots,
                    &rule.rooms,
                    &rule.target_courses
                )
            ),
        };
        let known = self.problem.rules[..self.earlier_rules].iter().enumerate();
        let mut known: std::collections::HashMap<_, _> = known.map(|(nth, rule)| (subject(rule), nth)).collect();
        for record in table.records() {
            let Some(rule) = self.rule(record) else { continue };
            let position = known.remove(&subject(&rule)).unwrap_or(self.problem.rules.len());
            self.origins.insert(format!("rules[{position}]"), record.place());
            match self.problem.rules.get_mut(position) {
                Some(old) => *old = rule,
                None => self.problem.rules.push(rule),
            }
        }
    }

    fn rule(&mut self, record: Record) -> Option<Rule> {
        let written = record.text(Field::Rule).unwrap_or_default();
        let folded = fold(&written).replace(['-', '_'], "");
        let is_named =
            |kind: &&RuleKind| [Lang::En, Lang::Ja].iter().any(|&lang| fold(rule_label(**kind, lang)) == folded);
        let Some(&kind) = RuleKind::ALL.iter().find(is_named) else {
            let labels = RuleKind::ALL.iter().map(|&kind| rule_label(kind, self.lang));
            let notice = suggesting(UNKNOWN_CHOICE, UNKNOWN_CHOICE_NEAR, &written, labels.clone());
            self.found.error(notice.with_list("choices", labels).at(record.place_of(Field::Rule)));
            return None;
        };
        let source = Source { record, is_first: true };
        let mut rule = Rule {
            id: record.text(Field::Id),
            teachers: self.subjects(List::Teachers, record, Field::Teachers),
            groups: self.subjects(List::Groups, record, Field::Groups),
            courses: self.subjects(List::Courses, record, Field::Courses),
            terms: self.terms(record, false),
            rooms: self.subjects(List::Rooms, record, Field::Rooms),
            target_courses: self.subjects(List::Courses, record, Field::TargetCourses),
            ..Rule::new(kind)
        };
        self.set_slots(source, Field::Slots, &mut rule.slots);
        self.set_about(source, "", &mut rule.about);
        rule.about.name = record.text(Field::Name);
        self.set(source, Field::Value, &mut rule.value, |cell| count(cell, 0, limits::COUNT));
        self.set(source, Field::Averaged, &mut rule.averaged, |cell| count(cell, 0, limits::COUNT));
        self.set(source, Field::Gap, &mut rule.gap, minutes_between);
        self.set(source, Field::Weight, &mut rule.weight, |cell| {
            if is_hard(cell.text()) { Ok(None) } else { number(cell, limits::WEIGHT) }
        });
        Some(rule)
    }

    /// A rule brings in nobody new. A name that several courses share means all of them.
    fn subjects(&mut self, list: List, record: Record, field: Field) -> Vec<String> {
        let mut positions = Vec::new();
        for entry in record.entries(field) {
            for name in self.names(list, entry) {
                let directory = &self.directories[list as usize];
                // The first of several namesakes has the bare name for its id.
                let namesakes =
                    Some(directory.by_name.find(&name.text)).filter(|found| !record.table.is_exact && found.len() > 1);
                let found = namesakes.unwrap_or_else(|| directory.find(self.same_as(&name.text)));
                if self.mentions > MOST_SUBJECTS || self.found.is_full() {
                    return Vec::new();
                } else if found.is_empty() && !name.is_literal && is_everyone(&name.text) {
                    positions.extend(0..directory.ids.len());
                    self.mentions += directory.ids.len();
                } else if found.is_empty() {
                    let notice: Notice =
                        suggesting(UNKNOWN_ID, UNKNOWN_ID_NEAR, &name.text, directory.shown.iter().map(String::as_str));
                    self.found.error(notice.with_phrase("what", list.what()).at(entry.place()));
                } else {
                    positions.extend(found);
                    self.mentions += found.len();
                }
                let within =
                    crate::formats::lines::within(MOST_SUBJECTS, crate::model::messages::MENTIONS, self.mentions);
                self.checked(entry, within);
            }
        }
        without_repeats(positions).into_iter().map(|nth| self.directory(list).ids[nth].clone()).collect()
    }
}
