//! The problem's `calendar`.

use super::problem::object;
use super::{Fields, Node};
use crate::model::calendar::{Calendar, Date, Holiday, MakeUpDay, PeriodTimes, TermDates, Time, Weeks};
use crate::model::messages::{A_DATE, A_TIME};

pub(crate) fn calendar(node: &Node) -> Option<Calendar> {
    object(node, |fields| {
        Some(Calendar {
            time_zone: text(fields, "timeZone"),
            weekdays: fields.list("weekdays", |node| node.whole(1..=7).map(|weekday| weekday as u32)),
            periods: fields.list("periods", period),
            terms: fields.list("terms", term),
            holidays: fields.list("holidays", holiday),
            make_up_days: fields.list("makeUpDays", make_up_day),
        })
    })
}

fn period(node: &Node) -> Option<PeriodTimes> {
    object(node, |fields| Some(PeriodTimes { start: time(fields, "start"), end: time(fields, "end") }))
}

fn term(node: &Node) -> Option<TermDates> {
    object(node, |fields| {
        Some(TermDates {
            term: text(fields, "term"),
            start: date(fields, "start"),
            end: date(fields, "end"),
            weeks: fields.optional("weeks", |node| node.choice(&[("odd", Weeks::Odd), ("even", Weeks::Even)])),
        })
    })
}

fn holiday(node: &Node) -> Option<Holiday> {
    object(node, |fields| {
        Some(Holiday { name: text(fields, "name"), start: date(fields, "start"), end: date(fields, "end") })
    })
}

fn make_up_day(node: &Node) -> Option<MakeUpDay> {
    object(node, |fields| {
        Some(MakeUpDay { date: date(fields, "date"), day: fields.required("day", |node| node.count())? })
    })
}

fn text(fields: &mut Fields, key: &'static str) -> Option<String> {
    fields.optional(key, |node| node.text())
}

fn date(fields: &mut Fields, key: &'static str) -> Option<Date> {
    fields.optional(key, |node| node.value.as_str().and_then(Date::parse).or_else(|| node.expected(A_DATE)))
}

fn time(fields: &mut Fields, key: &'static str) -> Option<Time> {
    fields.optional(key, time_of_day)
}

pub(super) fn time_of_day(node: &Node) -> Option<Time> {
    node.value.as_str().and_then(Time::parse).or_else(|| node.expected(A_TIME))
}
