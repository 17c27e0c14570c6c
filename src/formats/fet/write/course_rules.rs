//! Rules about courses as constraints about activities.

use super::Outgoing;
use super::markup::{Markup, text};
use super::places::SELECTED;
use crate::formats::fet::{IN_TURN, MOST_ON_A_DAY};
use crate::model::{IndexedRule, RuleKind};

impl Outgoing<'_> {
    /// Tells whether FET can state it.
    pub fn write_course_rule(&mut self, position: usize) -> bool {
        let (index, rule) = (self.index, &self.index.rules[position]);
        let listed = rule.listed.iter().copied();
        let courses: Vec<usize> = listed.filter(|&course| !self.activities[course].is_empty()).collect();
        let (weight, value, none) = (rule.weight, rule.value, Markup::default());
        let slots_of = |course: usize| move |day| rule.slots.on(day, index.courses[course].terms);
        let each = courses.iter().copied();
        match rule.kind {
            _ if courses.is_empty() => {}
            _ if self.parts_a_pattern(rule) => return false,
            RuleKind::AllowedStarts => each.for_each(|course| self.allow_starts(course, weight, slots_of(course))),
            RuleKind::AllowedSlots => each.for_each(|course| self.allow_slots(course, weight, slots_of(course))),
            RuleKind::AllowedRooms => each.for_each(|course| self.allow_rooms(course, weight, &rule.rooms)),
            RuleKind::NotOverlapping => self.add_among("ActivitiesNotOverlapping", weight, &courses, &none),
            RuleKind::SamePeriod => self.add_among("ActivitiesSameStartingHour", weight, &courses, &none),
            RuleKind::MaxDaysApart if value == 0 => {
                self.add_among("ActivitiesSameStartingDay", weight, &courses, &none)
            }
            RuleKind::MaxDaysApart if value as usize >= index.days => {}
            RuleKind::MaxDaysApart => {
                self.add_among("MaxDaysBetweenActivities", weight, &courses, &text("MaxDays", value))
            }
            RuleKind::MinPeriodsApart if value == 0 => {
                self.add_among("ActivitiesNotOverlapping", weight, &courses, &none)
            }
            RuleKind::MinPeriodsApart => {
                self.add_among("MinGapsBetweenActivities", weight, &courses, &text("MinGaps", value));
            }
            RuleKind::MinDaysApart => {
                let next = index.rules.get(position + 1);
                let is_adjacent =
                    next.is_some_and(|next| goes_with(rule, next) && next.kind == RuleKind::AdjacentIfSameDay);
                return value == 0 || self.min_days(&courses, weight, value, is_adjacent);
            }
            RuleKind::AdjacentIfSameDay | RuleKind::MaxMeetingsPerDay => {
                let is_adjacent = rule.kind == RuleKind::AdjacentIfSameDay;
                return position > 0 && goes_with(&index.rules[position - 1], rule)
                    || weight.is_none()
                        && (is_adjacent || value == 1 || value == MOST_ON_A_DAY)
                        && self.min_days(&courses, (is_adjacent || value > 1).then_some(0.0), 1, is_adjacent);
            }
            RuleKind::SpreadOverDays => {
                let is_daily = |course: usize| index.stated(course).meetings() as usize == value as usize;
                let written =
                    each.filter(|&course| value <= 1 || is_daily(course) && self.min_days(&[course], weight, 1, false));
                return written.count() == courses.len();
            }
            RuleKind::SameStart | RuleKind::Consecutive => return self.tie(rule, &courses),
            RuleKind::Ordered => {
                for pair in courses.windows(2) {
                    for first in self.ids(&pair[..1]) {
                        for second in self.ids(&pair[1..]) {
                            self.add_in_turn("TwoActivitiesOrdered", weight, &[first, second]);
                        }
                    }
                }
            }
            RuleKind::Grouped if courses.len() == rule.listed.len() => match &self.ids(&courses)[..] {
                [_] => {}
                ids @ [_, _] => self.add_in_turn("TwoActivitiesGrouped", weight, ids),
                ids @ [_, _, _] => self.add_in_turn("ThreeActivitiesGrouped", weight, ids),
                _ => return false,
            },
            RuleKind::MaxCoursePeriodsPerDay => return self.limit_daily_by_tag(position, &courses),
            RuleKind::AvoidRooms => return self.keep_rooms_free(rule),
            RuleKind::OrderedIfSameDay => {
                for (nth, &course) in courses.iter().enumerate() {
                    for first in self.ids(&[course]) {
                        for second in self.ids(&courses[nth + 1..]) {
                            self.add_in_turn("TwoActivitiesOrderedIfSameDay", weight, &[first, second]);
                        }
                    }
                }
            }
            // FET has these only as hard constraints.
            _ if weight.is_some() => return false,
            RuleKind::RoomCapacity => {}
            RuleKind::MinPeriodsAfter => return self.separate_by_tags(position, &courses),
            RuleKind::MaxSlotsUsed => {
                let slots = self.slots(SELECTED, |day| rule.slots.on(day, self.term));
                self.limit_slots_used(&self.ids(&courses), &slots, value);
            }
            RuleKind::MaxAtOnce => {
                let slots = self.slots(SELECTED, |day| rule.slots.on(day, self.term));
                let fields = self.counted(&courses).then(&slots).text("Max_Number_of_Simultaneous_Activities", value);
                self.add_time("ActivitiesMaxSimultaneousInSelectedTimeSlots", None, &fields);
            }
            RuleKind::MaxRooms if value == 0 => return false,
            RuleKind::MaxRooms => self.limit_rooms(&courses, value),
            RuleKind::ShareRoom => self.limit_rooms(&courses, 1),
            RuleKind::SameRoomIfAdjacent if self.ids(&courses).len() < 2 => {}
            RuleKind::SameRoomIfAdjacent => {
                self.add_space("ActivitiesSameRoomIfConsecutive", None, &self.counted(&courses))
            }
            RuleKind::LastInDay => {
                each.for_each(|course| self.add_for_each("ActivityEndsStudentsDay", None, course, &none))
            }
            RuleKind::SameRoom => each.for_each(|course| self.limit_rooms(&[course], 1)),
            _ => return false,
        }
        true
    }

    /// Even a soft one allows no third activity on a day, so it is not written where there is or must be one.
    fn min_days(&mut self, courses: &[usize], weight: Option<f64>, days: u32, is_adjacent: bool) -> bool {
        let activities = courses.iter().flat_map(|&course| &self.activities[course]);
        let mut on_day = vec![0; self.index.days];
        activities.clone().filter(|it| it.spot.is_placed()).for_each(|it| on_day[it.spot.start.day()] += 1);
        let fits = on_day.iter().all(|&count| count <= MOST_ON_A_DAY)
            && activities.count() <= MOST_ON_A_DAY as usize * self.index.days;
        if fits || weight.is_none() {
            let fields = text("Consecutive_If_Same_Day", is_adjacent).text("MinDays", days.min(self.index.days as u32));
            self.add_among("MinDaysBetweenActivities", weight, courses, &fields);
        }
        fits || weight.is_none()
    }

    /// Ties the courses' first meetings of the week, then their second, and so on.
    fn tie(&mut self, rule: &IndexedRule, courses: &[usize]) -> bool {
        let meetings = self.activities[courses[0]].len();
        let has_holes = rule.kind == RuleKind::Consecutive && courses.len() < rule.listed.len();
        if has_holes || courses.iter().any(|&course| self.activities[course].len() != meetings) {
            return false;
        }
        for meeting in (0..meetings).filter(|_| courses.len() > 1) {
            let ids: Vec<u32> = courses.iter().map(|&course| self.activities[course][meeting].id).collect();
            if rule.kind == RuleKind::SameStart {
                let fields = text("Number_of_Activities", ids.len()).texts("Activity_Id", ids);
                self.add_time("ActivitiesSameStartingTime", rule.weight, &fields);
            } else {
                ids.windows(2).for_each(|pair| self.add_in_turn("TwoActivitiesConsecutive", rule.weight, pair));
            }
        }
        true
    }

    pub fn limit_rooms(&mut self, courses: &[usize], most: u32) {
        if self.ids(courses).len() > most as usize {
            let fields = self.counted(courses).text("Max_Number_of_Different_Rooms", most);
            self.add_space("ActivitiesOccupyMaxDifferentRooms", None, &fields);
        }
    }

    pub fn limit_slots_used(&mut self, ids: &[u32], slots: &Markup, most: u32) {
        let fields = text("Number_of_Activities", ids.len()).texts("Activity_Id", ids).then(slots);
        self.add_time(
            "ActivitiesOccupyMaxTimeSlotsFromSelection",
            None,
            &fields.text("Max_Number_of_Occupied_Time_Slots", most),
        );
    }

    pub fn ids(&self, courses: &[usize]) -> Vec<u32> {
        courses.iter().flat_map(|&course| &self.activities[course]).map(|activity| activity.id).collect()
    }

    fn counted(&self, courses: &[usize]) -> Markup {
        let ids = self.ids(courses);
        text("Number_of_Activities", ids.len()).texts("Activity_Id", ids)
    }

    /// One constraint among all the courses' activities, if there are two.
    pub fn add_among(&mut self, kind: &str, weight: Option<f64>, courses: &[usize], fields: &Markup) {
        if self.ids(courses).len() > 1 {
            self.add_time(kind, weight, &self.counted(courses).then(fields));
        }
    }

    pub fn add_for_each(&mut self, kind: &str, weight: Option<f64>, course: usize, fields: &Markup) {
        for id in self.ids(&[course]) {
            self.add_time(kind, weight, &text("Activity_Id", id).then(fields));
        }
    }

    fn add_in_turn(&mut self, kind: &str, weight: Option<f64>, ids: &[u32]) {
        let fields = IN_TURN.iter().zip(ids).fold(Markup::default(), |fields, (tag, id)| fields.text(tag, id));
        self.add_time(kind, weight, &fields);
    }
}

/// Whether two rules are the soft and the hard half of one "min days" constraint, as the reader leaves them.
fn goes_with(first: &IndexedRule, second: &IndexedRule) -> bool {
    let is_half = second.kind == RuleKind::AdjacentIfSameDay
        || second.kind == RuleKind::MaxMeetingsPerDay && second.value == MOST_ON_A_DAY;
    let is_soft = first.kind == RuleKind::MinDaysApart && first.value > 0 && first.weight.is_some_and(|it| it > 0.0);
    is_soft && is_half && second.weight.is_none() && first.courses == second.courses
}
