//! Rules about teachers and groups as FET's constraints about them.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use super::Outgoing;
use super::markup::{Markup, text};
use super::places::SELECTED;
use crate::model::{Index, IndexedRule, RuleKind, TermSet};
use crate::sort::Order;

/// FET stops at more constraints of these kinds for one person.
const MOST_FOR_ONE: [(RuleKind, usize); 3] =
    [(RuleKind::MaxPeriodsPerDay, 2), (RuleKind::MaxConsecutive, 2), (RuleKind::MaxDaysInSlots, 3)];

/// Each rule with each person for whom FET has no room left. Hard rules come first, then the heavier and the tighter.
pub(super) fn surplus(index: &Index, term: TermSet) -> HashSet<(usize, usize)> {
    let mut surplus = HashSet::new();
    for (kind, most) in MOST_FOR_ONE {
        let is_live = |rule: &IndexedRule| rule.kind == kind && rule.terms & term != 0 && rule.weight != Some(0.0);
        let mut rules: Vec<_> = index.rules.iter().enumerate().filter(|(_, rule)| is_live(rule)).collect();
        let weight = |rule: &IndexedRule| rule.weight.unwrap_or(f64::INFINITY);
        rules.order_by(|(_, a), (_, b)| weight(b).total_cmp(&weight(a)).then(a.value.cmp(&b.value)));
        let mut counts = HashMap::new();
        for (position, rule) in rules {
            for &person in &rule.people {
                let count = counts.entry(person).and_modify(|count| *count += 1).or_insert(1);
                surplus.extend((*count > most).then_some((position, person)));
            }
        }
    }
    surplus
}

impl Outgoing<'_> {
    /// Tells whether FET can state all of it. It states as much as it can.
    pub fn write_people_rule(&mut self, position: usize) -> bool {
        let (index, rule) = (self.index, &self.index.rules[position]);
        let (days, periods, value) = (index.days, index.periods, rule.value as usize);
        let is_stated = |person: &usize| !self.is_left_out[*person] && !self.surplus.contains(&(position, *person));
        let mut listed: Vec<usize> = rule.people.iter().copied().filter(is_stated).collect();
        let mut is_whole = listed.len() == rule.people.len();
        let (kind, fields) = match rule.kind {
            RuleKind::MaxConsecutiveOf => return self.limit_run_by_tag(position, &listed) && is_whole,
            RuleKind::MaxSpanPerDay | RuleKind::OneLongDay if value >= periods => return true,
            RuleKind::MinRest | RuleKind::MinRestBetweenWeeks if value == 0 => return true,
            RuleKind::MaxDays | RuleKind::MaxDaysInSlots if value >= days => return true,
            RuleKind::MaxPeriodsPerDay | RuleKind::MaxConsecutive | RuleKind::MaxGapsPerDay if value >= periods => {
                return true;
            }
            RuleKind::MaxGapsPerWeek if value >= days * periods => return true,
            RuleKind::MinDays | RuleKind::MinPeriodsPerDay if value <= 1 => return true,
            RuleKind::MaxPeriodsPerDay => ("MaxHoursDaily", text("Maximum_Hours_Daily", value)),
            // FET would count a run on through a break that takes no time.
            RuleKind::MaxConsecutive if index.breaks == 0 => {
                ("MaxHoursContinuously", text("Maximum_Hours_Continuously", value))
            }
            // FET has the rest only as hard constraints.
            _ if rule.weight.is_some() => return false,
            RuleKind::MaxDays => ("MaxDaysPerWeek", text("Max_Days_Per_Week", value)),
            RuleKind::MinDays => ("MinDaysPerWeek", text("Minimum_Days_Per_Week", value)),
            RuleKind::MinPeriodsPerDay => ("MinHoursDaily", text("Minimum_Hours_Daily", value)),
            RuleKind::MaxGapsPerDay => ("MaxGapsPerDay", text("Max_Gaps", value)),
            RuleKind::MaxGapsPerWeek => ("MaxGapsPerWeek", text("Max_Gaps", value)),
            RuleKind::MaxLateStarts => {
                ("EarlyMaxBeginningsAtSecondHour", text("Max_Beginnings_At_Second_Hour", value.min(days)))
            }
            RuleKind::MaxDaysInSlots => {
                let Some(Range { start, end }) = self.interval(rule) else { return false };
                let end = self.hours.get(end).map_or("", String::as_str);
                let interval = text("Interval_Start_Hour", &self.hours[start]).text("Interval_End_Hour", end);
                ("IntervalMaxDaysPerWeek", interval.text("Max_Days_Per_Week", value))
            }
            RuleKind::MaxPeriodsInSlots => {
                listed.iter().for_each(|&person| self.limit_slots_daily(rule, person));
                return is_whole;
            }
            RuleKind::MaxSpanPerDay => ("MaxSpanPerDay", text("Max_Span", value)),
            // FET allows a teacher's long day one period more, and no longer.
            RuleKind::OneLongDay => {
                listed.retain(|&person| {
                    index.is_teacher(person)
                        && self.has_limit(person, RuleKind::MaxSpanPerDay, |most| most <= rule.value + 1)
                });
                is_whole = listed.len() == rule.people.len();
                ("MaxSpanPerDay", text("Max_Span", value))
            }
            // Past a day's periods, FET would count a free day's as too few.
            RuleKind::MinRest | RuleKind::MinRestBetweenWeeks if value > periods => return false,
            RuleKind::MinRest => ("MinRestingHours", text("Minimum_Resting_Hours", value).text("Circular", false)),
            // FET has it only together with the rest between the other days.
            RuleKind::MinRestBetweenWeeks => {
                listed.retain(|&person| self.has_limit(person, RuleKind::MinRest, |fewest| fewest >= rule.value));
                is_whole = listed.len() == rule.people.len();
                ("MinRestingHours", text("Minimum_Resting_Hours", value).text("Circular", true))
            }
            RuleKind::MaxBuildingChangesPerDay => {
                ("MaxBuildingChangesPerDay", text("Max_Building_Changes_Per_Day", value))
            }
            RuleKind::MaxBuildingChangesPerWeek => {
                ("MaxBuildingChangesPerWeek", text("Max_Building_Changes_Per_Week", value))
            }
            RuleKind::TimeBetweenBuildings if value == 0 => return index.problem.travel.is_empty(),
            RuleKind::TimeBetweenBuildings => {
                is_whole &= index.problem.travel.is_empty();
                ("MinGapsBetweenBuildingChanges", text("Min_Gaps_Between_Building_Changes", value))
            }
            _ => return false,
        };
        // FET refuses a least amount for someone who has no class.
        let people = listed.iter().copied().filter(|&person| self.is_busy[person]);
        let (teachers, groups): (Vec<usize>, Vec<usize>) = people.partition(|&person| index.is_teacher(person));
        let for_teachers = self.limit_teachers(rule, &listed, &teachers, kind, &fields);
        self.limit_groups(rule, &listed, &groups, kind, &fields) && for_teachers && is_whole
    }

    fn has_limit(&self, person: usize, kind: RuleKind, has_value: impl Fn(u32) -> bool) -> bool {
        let mut hard = self.index.rules.iter().filter(|rule| rule.weight.is_none() && rule.terms & self.term != 0);
        hard.any(|rule| rule.kind == kind && has_value(rule.value) && rule.people.contains(&person))
    }

    /// A constraint on the person's activities for each day.
    fn limit_slots_daily(&mut self, rule: &IndexedRule, person: usize) {
        let own = self.activities.iter().flatten().filter(|it| self.index.courses[it.course].people.contains(&person));
        let ids: Vec<u32> = own.map(|activity| activity.id).collect();
        for day in 0..self.index.days {
            let periods = rule.slots.on(day, self.term);
            if periods.count_ones() > rule.value && !ids.is_empty() {
                let slots = self.slots(SELECTED, |other| if other == day { periods } else { 0 });
                self.limit_slots_used(&ids, &slots, rule.value);
            }
        }
    }

    /// FET keeps the rules about buildings with those about rooms.
    fn add_limit(&mut self, who: &str, kind: &str, weight: Option<f64>, fields: &Markup) {
        let add = if kind.contains("Building") { Self::add_space } else { Self::add_time };
        add(self, &format!("{who}{kind}"), weight, fields);
    }

    fn limit_teachers(
        &mut self,
        rule: &IndexedRule,
        listed: &[usize],
        teachers: &[usize],
        kind: &str,
        fields: &Markup,
    ) -> bool {
        let fields = match rule.kind {
            RuleKind::MaxLateStarts => return teachers.is_empty(),
            RuleKind::MinPeriodsPerDay => fields.clone().text("Allow_Empty_Days", true),
            RuleKind::MaxSpanPerDay | RuleKind::OneLongDay => {
                fields.clone().text("Allow_One_Day_Exception_of_Plus_One", rule.kind == RuleKind::OneLongDay)
            }
            _ => fields.clone(),
        };
        let everyone = self.index.problem.teachers.len();
        let listed = listed.iter().filter(|&&person| person < everyone).count();
        if !teachers.is_empty() && everyone == if rule.kind == RuleKind::MinDays { teachers.len() } else { listed } {
            self.add_limit("Teachers", kind, rule.weight, &fields);
            return true;
        }
        for &teacher in teachers {
            let key = if kind.contains("Building") { "Teacher" } else { "Teacher_Name" };
            let fields = text(key, &self.people[teacher]).then(&fields);
            self.add_limit("Teacher", kind, rule.weight, &fields);
        }
        true
    }

    /// FET has no least number of days for students, but can give them a least number of hours on every day.
    fn limit_groups(
        &mut self,
        rule: &IndexedRule,
        listed: &[usize],
        groups: &[usize],
        kind: &str,
        fields: &Markup,
    ) -> bool {
        let (index, term) = (self.index, self.term);
        let is_least = matches!(rule.kind, RuleKind::MinDays | RuleKind::MinPeriodsPerDay);
        if rule.kind == RuleKind::MinDays && rule.value as usize != index.days {
            return groups.is_empty();
        }
        let everyone = index.problem.groups.iter().filter(|group| group.includes.is_empty()).count();
        let listed = listed.iter().filter(|&&person| !index.is_teacher(person)).count();
        if !groups.is_empty() && !is_least && listed == everyone {
            self.add_limit("Students", kind, rule.weight, fields);
            return true;
        }
        let hard = index.rules.iter().filter(|other| other.weight.is_none() && other.terms & term != 0);
        let is_daily = |other: &&IndexedRule| other.kind == RuleKind::MinDays && other.value as usize == index.days;
        let is_hourly = |other: &&IndexedRule| other.kind == RuleKind::MinPeriodsPerDay && other.value > 1;
        for group in groups {
            let holds = |other: &IndexedRule| other.people.contains(group);
            let (kind, fields) = match rule.kind {
                RuleKind::MinDays if hard.clone().filter(is_hourly).any(holds) => continue,
                RuleKind::MinDays => ("MinHoursDaily", text("Minimum_Hours_Daily", 1).text("Allow_Empty_Days", false)),
                RuleKind::MinPeriodsPerDay => {
                    (kind, fields.clone().text("Allow_Empty_Days", !hard.clone().filter(is_daily).any(holds)))
                }
                _ => (kind, fields.clone()),
            };
            let fields = text("Students", &self.people[*group]).then(&fields);
            self.add_limit("StudentsSet", kind, rule.weight, &fields);
        }
        true
    }

    /// The rule's slots, if they are one stretch of periods, the same on every day.
    fn interval(&self, rule: &IndexedRule) -> Option<Range<usize>> {
        let periods = rule.slots.on(0, self.term);
        let (start, length) = (periods.trailing_zeros(), periods.count_ones());
        let is_stretch = length > 0 && (periods >> start).trailing_ones() == length;
        let is_daily = (0..self.index.days).all(|day| rule.slots.on(day, self.term) == periods);
        (is_stretch && is_daily).then_some(start as usize..(start + length) as usize)
    }
}
