//! Constraints on when one thing may take place: unavailable times, breaks, preferred times and locks.

use std::collections::BTreeSet;

use super::constraints::Constraint;
use super::school::School;
use crate::formats::fet::xml::Element;
use crate::model::{Pin, Rule, RuleKind, Slot};
use crate::notice::Notice;

impl School<'_> {
    /// Tells whether the constraint is of a kind that it knows.
    pub fn read_times(&mut self, constraint: &Constraint) -> Result<bool, Notice> {
        let (xml, is_hard) = (constraint.xml, constraint.weight.is_none());
        let (kind, courses) = match constraint.kind {
            "RoomNotAvailableTimes" if !is_hard => return self.keep_room_free(constraint).map(|()| true),
            "TeacherRoomNotAvailableTimes" => return self.keep_room_free(constraint).map(|()| true),
            "BreakTimes" | "TeacherNotAvailableTimes" | "StudentsSetNotAvailableTimes" | "RoomNotAvailableTimes" => {
                return if is_hard { self.close(constraint).map(|()| true) } else { Ok(false) };
            }
            "ActivityPreferredStartingTime" => return self.lock(constraint).map(|()| true),
            "ActivityPreferredStartingTimes" => (RuleKind::AllowedStarts, self.single(xml)?),
            "ActivityPreferredTimeSlots" => (RuleKind::AllowedSlots, self.single(xml)?),
            "ActivitiesPreferredStartingTimes" | "SubactivitiesPreferredStartingTimes" => {
                (RuleKind::AllowedStarts, self.filtered(xml)?)
            }
            "ActivitiesPreferredTimeSlots" | "SubactivitiesPreferredTimeSlots" => {
                (RuleKind::AllowedSlots, self.filtered(xml)?)
            }
            _ => return Ok(false),
        };
        let slots = self.times(xml)?;
        self.restrict(constraint, kind, &courses, slots).map(|()| true)
    }

    fn close(&mut self, constraint: &Constraint) -> Result<(), Notice> {
        let (xml, slots) = (constraint.xml, self.times(constraint.xml)?);
        self.store(slots.len())?;
        let problem = &mut self.problem;
        let forbidden = match constraint.kind {
            "BreakTimes" => &mut problem.forbidden,
            "TeacherNotAvailableTimes" => {
                &mut problem.teachers[self.teachers.find(xml.required("Teacher")?)?].forbidden
            }
            "StudentsSetNotAvailableTimes" => &mut problem.groups[self.sets.find(xml.required("Students")?)?].forbidden,
            _ => &mut problem.rooms[self.rooms.find(xml.required("Room")?)?].forbidden,
        };
        forbidden.extend(slots);
        Ok(())
    }

    /// Old files may leave the day or the hour open.
    fn lock(&mut self, constraint: &Constraint) -> Result<(), Notice> {
        let (xml, courses) = (constraint.xml, self.single(constraint.xml)?);
        let is_open = |name: &Element| matches!(name.text.trim(), "Any" | "All");
        let day = xml.optional("Day")?.filter(|name| !is_open(name) || self.days.position(name).is_some());
        let hour = xml.optional("Hour")?.filter(|name| !is_open(name) || self.hours.position(name).is_some());
        let day = day.map(|name| self.days.find(name).map(|day| day as u32)).transpose()?;
        let period = hour.map(|name| self.hours.find(name).map(|period| period as u32)).transpose()?;
        if let (Some(day), Some(period), None, &[course]) = (day, period, constraint.weight, &courses[..]) {
            let (pins, pin) = (&mut self.problem.courses[course].pins, Pin { day, period, ..Pin::default() });
            if pins.is_empty() || pins[0] == pin {
                *pins = vec![pin];
                return Ok(());
            }
        }
        let fits = |slot: &Slot| day.is_none_or(|day| day == slot.day) && period.is_none_or(|own| own == slot.period);
        self.restrict(constraint, RuleKind::AllowedStarts, &courses, self.week().filter(fits).collect())
    }

    /// What must hold of one course becomes its own `forbidden`, where that says the same.
    fn restrict(
        &mut self,
        constraint: &Constraint,
        kind: RuleKind,
        courses: &[usize],
        slots: BTreeSet<Slot>,
    ) -> Result<(), Notice> {
        if let (&[course], None) = (courses, constraint.weight)
            && (kind == RuleKind::AllowedSlots || self.problem.courses[course].duration() == 1)
        {
            let others: Vec<Slot> = self.week().filter(|slot| !slots.contains(slot)).collect();
            self.store(others.len())?;
            self.problem.courses[course].forbidden.extend(others);
            return Ok(());
        }
        self.add_rule(Rule { slots: slots.into_iter().collect(), ..constraint.rule(kind, None)? }, courses)
    }

    pub fn week(&self) -> impl Iterator<Item = Slot> + use<> {
        let (days, periods) = (self.problem.days.len() as u32, self.problem.periods.len() as u32);
        (0..days).flat_map(move |day| (0..periods).map(move |period| Slot { day, period, term: None }))
    }

    /// The periods from one hour up to another, or to the end of the day.
    pub fn interval(&self, xml: &Element, start: &str, end: &str) -> Result<std::ops::Range<u32>, Notice> {
        let end = self.hours.named(xml, end)?.unwrap_or(usize::MAX).min(self.problem.periods.len());
        Ok(self.hours.find(xml.required(start)?)? as u32..end as u32)
    }

    /// A constraint's list of times, or in old files its one stretch of a day.
    pub fn times(&self, xml: &Element) -> Result<BTreeSet<Slot>, Notice> {
        let slot = |time: &Element, period| {
            Ok(Slot { day: self.days.find(time.required("Day")?)? as u32, period, term: None })
        };
        if xml.optional("Start_Hour")?.is_some() {
            return self.interval(xml, "Start_Hour", "End_Hour")?.map(|period| slot(xml, period)).collect();
        }
        xml.all("Time").map(|time| slot(time, self.hours.find(time.required("Hour")?)? as u32)).collect()
    }
}
