//! The rows of each sheet of the editable workbook.

use std::collections::BTreeSet;

use super::cells::{Value, Wording, json, number, optional_text, starts, terms, text};
use super::later::LaterColumn;
use crate::import::kinds::Kind;
use crate::import::lists::{List, Setting, rule_label};
use crate::import::table::fields::{field_of, headings, key};
use crate::import::table::{CONTINUED, Field};
use crate::import::words::literal::{is_safe_bare, quoted};
use crate::import::words::names::{fold, is_nobody};
use crate::import::words::values::is_no_room;
use crate::model::{About, Course, Group, Part, Problem, Room, Rule, Teacher};
use crate::notice::Lang;

pub(super) struct Column {
    pub heading: String,
    pub field: Field,
    pub values: Vec<Value>,
}

/// An item's id, what it carries for people to read, and its other cells.
type Item<'a> = (Option<&'a String>, &'a About, Vec<(Field, Value)>);

/// Only other people's lists have these.
const NOT_WRITTEN: [Field; 6] = [Field::Year, Field::Department, Field::Day, Field::Period, Field::Slots, Field::Room];

pub(super) fn columns(kind: Kind, problem: &Problem, wording: &Wording, lang: Lang) -> Vec<Column> {
    let (unnamed, version) = (About::default(), problem.version());
    let mut items: Vec<Item> = match kind {
        Kind::Teachers => problem.teachers.iter().map(|item| teacher(item, wording)).collect(),
        Kind::Groups => problem.groups.iter().map(|item| group(item, wording)).collect(),
        Kind::Rooms => problem.rooms.iter().map(|item| room(item, wording, lang)).collect(),
        Kind::Rules => problem.rules.iter().map(|item| rule(item, wording, lang)).collect(),
        _ => problem.courses.iter().flat_map(|item| course_rows(item, &unnamed, wording, lang)).collect(),
    };
    let mut spellings = std::collections::HashMap::<String, usize>::new();
    for name in items.iter().flat_map(|(id, about, _)| [*id, about.name.as_ref()]).flatten() {
        *spellings.entry(fold(name)).or_default() += 1;
    }
    let is_bare = |id: &Option<&String>, about: &About| {
        let is_enough = |id: &String| spellings[&fold(id)] == 1 && !is_nobody(id) && !is_no_room(id);
        kind != Kind::Rules && about.name.is_none() && id.is_some_and(is_enough)
    };
    let mut columns = Vec::new();
    for heading in headings(kind)
        .iter()
        .filter(|heading| kind == Kind::Rules || !NOT_WRITTEN.contains(&heading.0) && !heading.0.is_foreign())
    {
        let value = |(id, about, cells): &mut Item| match heading.0 {
            // An item that came from a plain list has only its name, which serves as its id.
            Field::Id if is_bare(id, about) => Value::Blank,
            Field::Name if is_bare(id, about) => optional_text(*id),
            Field::Id => optional_text(*id),
            Field::Name => optional_text(about.name.as_ref()),
            Field::Note => optional_text(about.note.as_ref()),
            field => take(cells, field),
        };
        let values: Vec<Value> = items.iter_mut().map(value).collect();
        if heading.0 != Field::Answer || !values.iter().all(Value::is_blank) {
            columns.push(Column { heading: heading.label(lang).to_owned(), field: heading.0, values });
        }
        for later in LaterColumn::of(kind).filter(|later| later.after == heading.0) {
            let values: Vec<Value> = items.iter_mut().map(|(_, _, cells)| take(cells, later.field)).collect();
            let is_due = problem.clock && later.after == Field::Duration || (3..=version).contains(&later.since);
            if is_due || !values.iter().all(Value::is_blank) {
                columns.push(Column { heading: later.label(lang).to_owned(), field: later.field, values });
            }
        }
    }
    let described: Vec<&About> = items.iter().map(|(_, about, _)| *about).collect();
    // Those of version 2 are quoted in version 1 too, which a user may raise.
    let is_later = |name: &str| LaterColumn::headed(kind, name, version.max(2)).is_some();
    columns.extend(extra_columns(&described, |name| field_of(kind, &key(name)).is_some() || is_later(name)));
    columns
}

/// One for each key of the items' `extra`. A heading that `has_meaning` is quoted.
pub(super) fn extra_columns(items: &[&About], has_meaning: impl Fn(&str) -> bool) -> Vec<Column> {
    let keys: BTreeSet<&String> = items.iter().flat_map(|about| about.extra.keys()).collect();
    let column = |name: &String| Column {
        heading: if is_safe_bare(name) && name != CONTINUED && !has_meaning(name) {
            name.clone()
        } else {
            quoted(name)
        },
        field: Field::Extra,
        values: items.iter().map(|about| optional_text(about.extra.get(name))).collect(),
    };
    keys.into_iter().take(super::MOST_COLUMNS + 1).map(column).collect()
}

fn take(cells: &mut [(Field, Value)], field: Field) -> Value {
    cells.iter_mut().find(|(own, _)| *own == field).map(|(_, value)| std::mem::take(value)).unwrap_or_default()
}

fn yes_or_no(value: Option<bool>, lang: Lang) -> Value {
    let words = if lang == Lang::Ja { ["いいえ", "はい"] } else { ["no", "yes"] };
    value.map(|value| text(words[usize::from(value)])).unwrap_or_default()
}

fn flag(value: bool, lang: Lang) -> Value {
    yes_or_no(value.then_some(true), lang)
}

/// A course's own row, and one for each of its parts and its other listings.
fn course_rows<'a>(own: &'a Course, unnamed: &'a About, wording: &Wording, lang: Lang) -> Vec<Item<'a>> {
    let part = |part: &Part| {
        let alone = Course { parts: vec![part.clone()], ..Course::default() };
        // With nothing to inherit it holds just what the part states, but for the number that is filled in.
        let stated = Course { meetings: part.meetings, ..alone.only(Some(0)) };
        let mut cells = course(&stated, wording, lang).2;
        cells.push((Field::PartOf, wording.course(&own.id)));
        (None, unnamed, cells)
    };
    let listings = own
        .joint
        .iter()
        .map(|other| (Some(&other.id), &other.about, vec![(Field::JointWith, wording.course(&own.id))]));
    [course(own, wording, lang)].into_iter().chain(own.parts.iter().map(part)).chain(listings).collect()
}

fn course<'a>(course: &'a Course, wording: &Wording, lang: Lang) -> Item<'a> {
    let cells = vec![
        (Field::Teachers, wording.names(List::Teachers, &course.teachers)),
        (Field::Groups, wording.names(List::Groups, &course.groups)),
        (Field::Students, number(course.students)),
        (Field::Meetings, number(course.meetings)),
        (Field::Duration, number(course.duration)),
        (Field::Terms, terms(&course.terms)),
        (Field::Wishes, wording.slots(&course.wishes)),
        (Field::Forbidden, wording.slots(&course.forbidden)),
        (Field::Features, wording.features(&course.features)),
        (Field::Rooms, wording.names(List::Rooms, &course.rooms)),
        (Field::NeedsRoom, yes_or_no(course.needs_room, lang)),
        (Field::Pins, wording.pins(&course.pins)),
        (Field::Minutes, number(course.minutes)),
        (Field::Starts, starts(&course.starts)),
        (Field::AlsoRooms, wording.names(List::Rooms, &course.also_rooms)),
        (Field::Elective, flag(course.elective, lang)),
        (Field::InTurns, flag(course.in_turns, lang)),
        (Field::Patterns, wording.patterns(&course.patterns)),
        (Field::PatternCosts, wording.pattern_costs(&course.pattern_costs)),
        (Field::RoomCosts, wording.room_costs(&course.room_costs)),
        (Field::LastRooms, wording.names(List::Rooms, &course.last_rooms)),
        (Field::SectionOf, optional_text(course.section_of.as_ref())),
        (Field::Component, optional_text(course.component.as_ref())),
        (Field::Arrangement, optional_text(course.arrangement.as_ref())),
        (Field::Parent, wording.names(List::Courses, course.parent.as_slice())),
        (Field::Limit, number(course.limit)),
    ];
    (Some(&course.id), &course.about, cells)
}

fn teacher<'a>(teacher: &'a Teacher, wording: &Wording) -> Item<'a> {
    let last_answer = teacher.last_answer.as_ref().map(|last| serde_json::json!({ "lastAnswer": last }));
    let cells = vec![
        (Field::Wishes, wording.slots(&teacher.wishes)),
        (Field::Avoid, wording.slots(&teacher.avoid)),
        (Field::Forbidden, wording.slots(&teacher.forbidden)),
        (Field::Weight, number(teacher.weight)),
        (Field::Answer, json(teacher.answer.as_ref().or(last_answer.as_ref()))),
    ];
    (Some(&teacher.id), &teacher.about, cells)
}

fn group<'a>(group: &'a Group, wording: &Wording) -> Item<'a> {
    let cells = vec![
        (Field::Students, number(group.size)),
        (Field::Includes, wording.names(List::Groups, &group.includes)),
        (Field::Forbidden, wording.slots(&group.forbidden)),
    ];
    (Some(&group.id), &group.about, cells)
}

fn room<'a>(room: &'a Room, wording: &Wording, lang: Lang) -> Item<'a> {
    let cells = vec![
        (Field::Capacity, number(room.capacity)),
        (Field::Features, wording.features(&room.features)),
        (Field::Forbidden, wording.slots(&room.forbidden)),
        (Field::Building, optional_text(room.building.as_ref())),
        (Field::Shared, flag(room.shared, lang)),
        (Field::MadeOf, wording.features(&room.made_of)),
        (Field::Closed, wording.patterns(&room.closed)),
    ];
    (Some(&room.id), &room.about, cells)
}

fn rule<'a>(rule: &'a Rule, wording: &Wording, lang: Lang) -> Item<'a> {
    let cells = vec![
        (Field::Rule, text(rule_label(rule.kind, lang))),
        (Field::Teachers, wording.names(List::Teachers, &rule.teachers)),
        (Field::Groups, wording.names(List::Groups, &rule.groups)),
        (Field::Courses, wording.names(List::Courses, &rule.courses)),
        (Field::Terms, terms(&rule.terms)),
        (Field::Slots, wording.slots(&rule.slots)),
        (Field::Rooms, wording.names(List::Rooms, &rule.rooms)),
        (Field::Value, number(rule.value)),
        (Field::Weight, number(rule.weight)),
        (Field::TargetCourses, wording.names(List::Courses, &rule.target_courses)),
        (Field::Gap, number(rule.gap)),
        (Field::Averaged, number(rule.averaged)),
    ];
    (rule.id.as_ref(), &rule.about, cells)
}

pub(super) fn settings(problem: &Problem, wording: &Wording, spreads: bool, lang: Lang) -> Vec<(Setting, Vec<Value>)> {
    let labels = |labels: &[String]| labels.iter().map(|label| text(label)).collect();
    let closed = problem.forbidden.chunks(500).map(|slots| wording.slots(slots));
    let points = problem.satisfaction;
    let mut rows = vec![
        (Setting::Version, vec![number(Some(problem.version()))]),
        (Setting::Name, vec![optional_text(problem.about.name.as_ref())]),
        (Setting::Note, vec![optional_text(problem.about.note.as_ref())]),
        (Setting::Days, labels(&problem.days)),
        (Setting::Periods, labels(&problem.periods)),
        (Setting::Terms, labels(&problem.terms)),
        (Setting::Breaks, problem.breaks_after.iter().map(|&period| wording.period(period)).collect()),
        (Setting::Closed, closed.collect()),
        (Setting::DifferentDays, vec![yes_or_no(Some(spreads), lang)]),
        (Setting::DayWeight, vec![number(Some(points.day_weight))]),
        (Setting::PeriodWeight, vec![number(Some(points.period_weight))]),
        (Setting::AvoidWeight, vec![number(Some(points.avoid_weight))]),
        (Setting::Fairness, vec![number(Some(points.fairness))]),
    ];
    if problem.clock {
        // Before the breaks, whose periods are then times.
        rows.insert(3, (Setting::Clock, vec![flag(true, lang)]));
    }
    if problem.version() > 1 {
        rows.push((Setting::OverlapWeight, vec![number(Some(points.overlap_weight))]));
    }
    if problem.version() > 2 {
        let weights = [
            (Setting::StudentWeight, points.student_weight),
            (Setting::WalkWeight, points.walk_weight),
            (Setting::LargeRoomWeight, points.large_room_weight),
            (Setting::LastRoomWeight, points.last_room_weight),
        ];
        rows.extend(weights.map(|(setting, weight)| (setting, vec![number(Some(weight))])));
    }
    rows.extend(problem.id.as_ref().map(|id| (Setting::Id, vec![text(id)])));
    rows.extend(problem.calendar.as_ref().map(|calendar| (Setting::Calendar, vec![json(Some(calendar))])));
    rows.extend(problem.left_out.iter().map(|left| (Setting::LeftOut, vec![json(Some(left))])));
    rows.extend(problem.about.extra.iter().map(|(key, value)| (Setting::Extra, vec![text(key), text(value)])));
    rows
}
