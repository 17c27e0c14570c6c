//! Hands each active constraint to the part that knows its kind, and counts those that none does.

use super::school::School;
use super::tags;
use crate::formats::fet::HARD;
use crate::formats::fet::messages::{BAD_WEIGHT, KINDS};
use crate::formats::fet::xml::Element;
use crate::formats::lines::within;
use crate::model::{LeftOut, Rule, RuleKind, limits};
use crate::notice::Notice;
use crate::sort::Order;

pub(super) struct Constraint<'a> {
    /// Without the `Constraint` that every tag begins with.
    pub kind: &'a str,
    pub xml: &'a Element<'a>,
    /// Its percentage, unless it is hard.
    pub weight: Option<f64>,
}

impl Constraint<'_> {
    pub fn rule(&self, kind: RuleKind, value: Option<u32>) -> Result<Rule, Notice> {
        let mut rule = Rule { weight: self.weight, value, ..Rule::new(kind) };
        rule.about.note = self.xml.text_of("Comments")?;
        Ok(rule)
    }

    pub fn value(&self, tag: &str) -> Result<u32, Notice> {
        self.xml.required(tag)?.count()
    }
}

impl<'a> School<'a> {
    pub fn read_constraints(&mut self, root: &'a Element<'a>) -> Result<(), Notice> {
        let lists = root.all("Time_Constraints_List").chain(root.all("Space_Constraints_List"));
        let all = lists.flat_map(|list| &list.children);
        // What "consecutive" means depends on the breaks.
        let is_break = |xml: &&Element| xml.tag == "ConstraintBreakTimes";
        self.each(all.clone().filter(is_break).chain(all.filter(|xml| !is_break(xml))), Self::constraint)?;
        self.tidy_lists();
        self.settle_rooms().map_err(|notice| root.here(notice))?;
        self.settle_buildings();
        Ok(())
    }

    fn constraint(&mut self, xml: &'a Element<'a>) -> Result<(), Notice> {
        if !xml.flag_of("Active", true)? {
            return Ok(());
        }
        let kind = xml.tag.strip_prefix("Constraint").unwrap_or(xml.tag);
        let constraint = Constraint { kind, xml, weight: weight(xml)? };
        let is_plain = xml.children.iter().all(|child| tags::is_known_in_constraint(child.tag));
        let is_read = matches!(kind, "BasicCompulsoryTime" | "BasicCompulsorySpace")
            || is_plain
                && (self.read_link(&constraint)?
                    || self.read_times(&constraint)?
                    || self.read_rooms(&constraint)?
                    || self.read_selection(&constraint)?
                    || self.read_limit(&constraint)?);
        if is_read { Ok(()) } else { self.leave_out(&constraint) }
    }

    fn leave_out(&mut self, constraint: &Constraint) -> Result<(), Notice> {
        let (left_out, hard) = (&mut self.problem.left_out, constraint.weight.is_none());
        match left_out.iter_mut().find(|left| left.kind == constraint.kind && left.hard == hard) {
            Some(left) => left.count = (left.count + 1).min(limits::COUNT),
            None => left_out.push(LeftOut { kind: constraint.kind.to_owned(), count: 1, hard, agreed: false }),
        }
        let kinds = left_out.len();
        within(limits::NOTICES, KINDS, kinds).map_err(|notice| constraint.xml.here(notice))
    }

    /// Adds a rule about courses, unless it is about none or costs nothing.
    pub fn add_rule(&mut self, rule: Rule, courses: &[usize]) -> Result<(), Notice> {
        if !courses.is_empty() && rule.weight != Some(0.0) {
            self.store(
                courses.len()
                    + rule.slots.len()
                    + rule.rooms.len()
                    + rule.about.note.as_ref().map_or(0, |note| note.len() / 20),
            )?;
            let courses = courses.iter().map(|&course| self.problem.courses[course].id.clone()).collect();
            self.problem.rules.push(Rule { courses, ..rule });
        }
        Ok(())
    }

    /// Several constraints may have added to one list.
    fn tidy_lists(&mut self) {
        let problem = &mut self.problem;
        let people = problem.teachers.iter_mut().map(|teacher| &mut teacher.forbidden);
        let people = people.chain(problem.groups.iter_mut().map(|group| &mut group.forbidden));
        let things = problem.rooms.iter_mut().map(|room| &mut room.forbidden);
        let things = things.chain(problem.courses.iter_mut().map(|course| &mut course.forbidden));
        for slots in people.chain(things).chain([&mut problem.forbidden]) {
            slots.order_by(Ord::cmp);
            slots.dedup();
        }
        for ids in problem.rules.iter_mut().flat_map(|rule| [&mut rule.teachers, &mut rule.groups]) {
            let mut seen = std::collections::HashSet::new();
            ids.retain(|id| seen.insert(id.clone()));
        }
    }
}

/// Before version 5, a constraint was compulsory or else a mere wish.
fn weight(xml: &Element) -> Result<Option<f64>, Notice> {
    if xml.optional("Weight_Percentage")?.is_none() && xml.optional("Compulsory")?.is_some() {
        return Ok((!xml.flag_of("Compulsory", true)?).then_some(HARD / 2.0));
    }
    let stated = xml.required("Weight_Percentage")?;
    let percentage = stated.text.trim().parse().ok().filter(|number| (0.0..=HARD).contains(number));
    let percentage: f64 = percentage.ok_or_else(|| stated.here(Notice::new(BAD_WEIGHT).with("word", &stated.text)))?;
    Ok((percentage < HARD).then_some(percentage))
}
