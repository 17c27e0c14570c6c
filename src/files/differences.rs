//! What a reading adds to a problem, changes in it and removes from it, found by comparing the two.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::hash::Hash;

use crate::import::words::names::fold;
use crate::model::department::OFFERED_BY;
use crate::model::messages::{COURSE, GROUP, PATTERN, ROOM, TEACHER};
use crate::model::{About, Course, Problem, Rule, Slot};
use crate::notice::{Lang, Message, Notice, messages};
use crate::sort::Order;
use crate::wishes::Slots;

messages! {
    ADDED = "added" { en: "Adds the {what} {name}." / "", ja: "{what}「{name}」を追加" / "" }
    REMOVED = "removed" { en: "Removes the {what} {name}." / "", ja: "{what}「{name}」を削除" / "" }
    CHANGED = "changed" { en: "Changes the {what} {name}: {details}." / "", ja: "{what}「{name}」を変更: {details}" / "" }
    RECODED = "recoded" {
        en: "Courses that get another code: {count}. {name}, for one, goes from {before} to {after}." / "",
        ja: "{count} 科目のコードが変わります（例: {name} {before} → {after}）。曜日・時限は引き継ぎます。" / "",
    }
    STUDENTS_DIFFER = "students-differ" {
        en: "Students added: {added}. Removed: {removed}. With other courses or details: {changed}." / "",
        ja: "学生: 追加 {added} 人、削除 {removed} 人、履修科目などの変更 {changed} 人" / "",
    }
    TRAVEL_DIFFERS = "travel-differs" {
        en: "Travel times added: {added}. Removed: {removed}. Changed: {changed}." / "",
        ja: "建物間の移動時間: 追加 {added} 件、削除 {removed} 件、変更 {changed} 件" / "",
    }
    DETAIL = "detail" { en: "{field} {before} → {after}" / "", ja: "{field} {before} → {after}" / "" }
    DETAILS = "detail" { en: "{first}; {rest}" / "", ja: "{first}／{rest}" / "" }
    AS_WRITTEN = "detail" { en: "{text}" / "", ja: "{text}" / "" }
    NOTHING = "detail" { en: "none" / "", ja: "なし" / "" }
    RULE = "detail" { en: "rule" / "", ja: "条件" / "" }
    SETTING = "detail" { en: "week of" / "", ja: "曜日・時限・学期" / "" }
    NAME = "detail" { en: "name" / "", ja: "名称" / "" }
    NOTE = "detail" { en: "note" / "", ja: "備考" / "" }
    TEACHERS = "detail" { en: "teachers" / "", ja: "担当教員" / "" }
    GROUPS = "detail" { en: "groups" / "", ja: "クラス" / "" }
    TERMS = "detail" { en: "terms" / "", ja: "学期" / "" }
    DAYS = "detail" { en: "days" / "", ja: "曜日" / "" }
    PERIODS = "detail" { en: "periods" / "", ja: "時限" / "" }
    STUDENTS = "detail" { en: "students" / "", ja: "人数" / "" }
    MEETINGS = "detail" { en: "meetings" / "", ja: "週の回数" / "" }
    DURATION = "detail" { en: "length" / "", ja: "長さ" / "" }
    SEATS = "detail" { en: "seats" / "", ja: "定員" / "" }
    FEATURES = "detail" { en: "features" / "", ja: "設備" / "" }
    ROOMS = "detail" { en: "rooms" / "", ja: "教室" / "" }
    WISHES = "detail" { en: "◎ wish" / "", ja: "◎ 希望" / "" }
    AVOID = "detail" { en: "△ avoid" / "", ja: "△ 避けたい" / "" }
    FORBIDDEN = "detail" { en: "× cannot" / "", ja: "× 不可" / "" }
    PINS = "detail" { en: "fixed at" / "", ja: "固定" / "" }
    PATTERNS = "detail" { en: "patterns" / "", ja: "時間パターン" / "" }
    SECTION_OF = "detail" { en: "section of" / "", ja: "履修科目名" / "" }
    LIMIT = "detail" { en: "limit" / "", ja: "履修上限" / "" }
    START = "detail" { en: "start" / "", ja: "開始" / "" }
    OTHER_DETAILS = "detail" { en: "other settings" / "", ja: "その他の設定" / "" }
}

/// More are not worth a line.
const MOST_DETAILS: usize = 6;

/// A course, teacher, group, room or pattern as people see it.
struct Item<'a> {
    id: &'a str,
    about: &'a About,
    values: Vec<(&'static Message, Notice)>,
    /// What has no words here, and only needs comparing.
    rest: serde_json::Value,
}

impl Item<'_> {
    fn name(&self) -> &str {
        self.about.name_or(self.id)
    }
}

/// New codes first, then those added, then those changed, then those removed. Each one's `path` is its list.
pub(super) fn differences(before: &Problem, after: &Problem, lang: Lang) -> Vec<Notice> {
    let mut found = Vec::new();
    let lists = [("courses", COURSE), ("teachers", TEACHER), ("groups", GROUP), ("rooms", ROOM), ("patterns", PATTERN)];
    for ((path, what), (old, new)) in lists.into_iter().zip(items(before, after).into_iter().zip(items(after, after))) {
        let notice = |message, item: &Item| {
            Notice::new(message).with_phrase("what", Notice::new(what)).with("name", item.name()).at_path(path)
        };
        let pairs = pair(&old, &new);
        // A renumbered list would otherwise bury its few real changes.
        let mut recoded = new.iter().zip(&pairs).filter_map(|(item, nth)| Some((&old[(*nth)?], item)));
        if let Some((before, after)) = recoded.find(|(before, after)| path == "courses" && before.id != after.id) {
            let count = 1 + recoded.filter(|(before, after)| before.id != after.id).count();
            let notice = Notice::new(RECODED).with("count", count).with("name", after.name());
            found.push(notice.with("before", before.id).with("after", after.id));
        }
        for (item, earlier) in new.iter().zip(&pairs) {
            match earlier.map(|nth| details(&old[nth], item)) {
                None => found.push(notice(ADDED, item)),
                Some(details) => {
                    found.extend(details.map(|details| notice(CHANGED, item).with_phrase("details", details)))
                }
            }
        }
        let kept: HashSet<_> = pairs.into_iter().flatten().collect();
        found.extend(
            old.iter().enumerate().filter(|(nth, _)| !kept.contains(nth)).map(|(_, item)| notice(REMOVED, item)),
        );
    }
    let [old, new] = [before, after].map(|problem| rules(problem, after, lang));
    for (message, these, others) in [(ADDED, &new, &old), (REMOVED, &old, &new)] {
        let others: HashSet<_> = others.iter().map(|(key, _)| key).collect();
        found.extend(these.iter().filter(|(key, _)| !others.contains(key)).map(|(_, name)| {
            Notice::new(message)
                .with_phrase("what", Notice::new(RULE))
                .with_phrase("name", name.clone())
                .at_path("rules")
        }));
    }
    found.extend(details(&week(before), &week(after)).map(|details| {
        let notice = Notice::new(CHANGED).with_phrase("what", Notice::new(SETTING)).with_phrase("details", details);
        notice.with("name", after.about.name_or("")).at_path("days")
    }));
    let [old, new] = [before, after].map(|it| it.students.iter().map(|student| (&student.id, student)).collect());
    found.extend(counted(STUDENTS_DIFFER, &old, &new).map(|notice| notice.at_path("students")));
    let [old, new] = [before, after]
        .map(|problem| problem.travel.iter().map(|it| (BTreeSet::from([&it.from, &it.to]), it.minutes)).collect());
    found.extend(counted(TRAVEL_DIFFERS, &old, &new).map(|notice| notice.at_path("travel")));
    found.order_by_key(|notice| [ADDED, CHANGED, REMOVED].iter().position(|message| message.code == notice.code()));
    found
}

/// One line for a list that is too long, or too private, for a line about each item.
fn counted<K: Eq + Hash, V: PartialEq>(
    message: &'static Message,
    old: &HashMap<K, V>,
    new: &HashMap<K, V>,
) -> Option<Notice> {
    let kept = new.keys().filter(|key| old.contains_key(key)).count();
    let changed = new.iter().filter(|(key, value)| old.get(key).is_some_and(|earlier| earlier != *value)).count();
    let notice = Notice::new(message).with("added", new.len() - kept).with("removed", old.len() - kept);
    (old != new).then(|| notice.with("changed", changed))
}

/// For each new item the old one that it is: by id and name, else by name, else by id.
fn pair(old: &[Item], new: &[Item]) -> Vec<Option<usize>> {
    let (mut pairs, mut taken) = (vec![None; new.len()], HashSet::new());
    for (by_id, by_name) in [(true, true), (false, true), (true, false)] {
        let key = |item: &Item| (by_id.then(|| item.id.to_owned()), by_name.then(|| fold(item.name())));
        let mut free: HashMap<_, Vec<usize>> = HashMap::new();
        for (nth, item) in old.iter().enumerate().rev().filter(|(nth, _)| !taken.contains(nth)) {
            free.entry(key(item)).or_default().push(nth);
        }
        for (item, found) in new.iter().zip(&mut pairs).filter(|(_, found)| found.is_none()) {
            *found = free.get_mut(&key(item)).and_then(Vec::pop);
            taken.extend(*found);
        }
    }
    pairs
}

fn details(old: &Item, new: &Item) -> Option<Notice> {
    let about = |item: &Item| [(NAME, text([item.name()])), (NOTE, text(&item.about.note))];
    let values = |item: &Item| {
        about(item).into_iter().chain(item.values.clone()).map(|(field, value)| (Notice::new(field), value))
    };
    let keys: BTreeSet<_> = old.about.extra.keys().chain(new.about.extra.keys()).collect();
    let keys = keys.into_iter().filter(|key| !OFFERED_BY.contains(&key.as_str()));
    let extra = keys.map(|key| ((text([key]), text(old.about.extra.get(key))), text(new.about.extra.get(key))));
    let all = values(old).zip(values(new).map(|(_, value)| value)).chain(extra);
    let mut changed: Vec<_> = all
        .filter(|((_, before), after)| before != after)
        .map(|((field, before), after)| {
            Notice::new(DETAIL).with_phrase("field", field).with_phrase("before", before).with_phrase("after", after)
        })
        .collect();
    if old.rest != new.rest || changed.len() > MOST_DETAILS {
        changed.truncate(MOST_DETAILS);
        changed.push(Notice::new(OTHER_DETAILS));
    }
    changed
        .into_iter()
        .rev()
        .reduce(|rest, first| Notice::new(DETAILS).with_phrase("first", first).with_phrase("rest", rest))
}

fn text(pieces: impl IntoIterator<Item = impl std::fmt::Display>) -> Notice {
    let mut pieces = pieces.into_iter().peekable();
    if pieces.peek().is_none() { Notice::new(NOTHING) } else { Notice::new(AS_WRITTEN).with_list("text", pieces) }
}

type Names<'a> = HashMap<&'a String, &'a str>;

/// Of the teachers, groups, rooms and courses.
fn names(problem: &Problem) -> [Names<'_>; 4] {
    [
        problem.teachers.iter().map(|item| (&item.id, item.about.name_or(&item.id))).collect(),
        problem.groups.iter().map(|item| (&item.id, item.about.name_or(&item.id))).collect(),
        problem.rooms.iter().map(|item| (&item.id, item.about.name_or(&item.id))).collect(),
        problem.courses.iter().map(|item| (&item.id, item.about.name_or(&item.id))).collect(),
    ]
}

/// A teacher, group or room that is renamed is one change, and not one more for each course that names it.
fn latest_names<'a>(problem: &'a Problem, after: &'a Problem) -> [Names<'a>; 4] {
    let mut all = names(problem);
    for (own, latest) in all.iter_mut().zip(names(after)).take(3) {
        let earlier: HashSet<&str> = own.values().copied().collect();
        own.extend(latest.into_iter().filter(|(_, name)| !earlier.contains(name)));
    }
    all
}

fn named<'a>(ids: &[String], names: &Names<'a>) -> BTreeSet<&'a str> {
    ids.iter().filter_map(|id| names.get(id).copied()).collect()
}

fn items<'a>(problem: &'a Problem, after: &'a Problem) -> [Vec<Item<'a>>; 5] {
    let [teachers, groups, rooms, courses] = latest_names(problem, after);
    let slots = |slots: &[Slot]| Slots::of(problem, slots).worded(problem);
    let item = |id: &'a String, about, values, rest| Item { id, about, values, rest };
    let course = |course: &'a Course| {
        let pins: Vec<_> =
            course.pins.iter().map(|pin| Slot { day: pin.day, period: pin.period, term: None }).collect();
        let values = vec![
            (TEACHERS, text(named(&course.teachers, &teachers))),
            (GROUPS, text(named(&course.groups, &groups))),
            (TERMS, text(if course.terms.is_empty() { &problem.terms } else { &course.terms })),
            (STUDENTS, text(course.students)),
            (MEETINGS, text([course.meetings()])),
            (DURATION, text([course.minutes.unwrap_or(course.duration())])),
            (WISHES, slots(&course.wishes)),
            (FORBIDDEN, slots(&course.forbidden)),
            (PINS, slots(&pins)),
            (FEATURES, text(&course.features)),
            (ROOMS, text(named(&course.rooms, &rooms))),
            (PATTERNS, text(&course.patterns)),
            (SECTION_OF, text(&course.section_of)),
            (LIMIT, text(course.limit)),
        ];
        let Course { needs_room, starts, also_rooms, parts, joint, in_turns, elective, .. } = course;
        let pinned_rooms: Vec<_> = course.pins.iter().filter_map(|pin| pin.room.as_ref()).collect();
        let Course { pattern_costs, room_costs, last_rooms, component, arrangement, .. } = course;
        let pinned_patterns: Vec<_> = course.pins.iter().filter_map(|pin| pin.pattern.as_ref()).collect();
        let rest = serde_json::json!([
            [needs_room, starts, also_rooms, parts, joint, in_turns, elective, pinned_rooms, pinned_patterns],
            [pattern_costs, room_costs, last_rooms, component, arrangement, named(course.parent.as_slice(), &courses)],
        ]);
        item(&course.id, &course.about, values, rest)
    };
    let teacher = |teacher: &'a crate::model::Teacher| {
        let marks = [(FORBIDDEN, &teacher.forbidden), (AVOID, &teacher.avoid), (WISHES, &teacher.wishes)];
        item(
            &teacher.id,
            &teacher.about,
            marks.map(|(field, list)| (field, slots(list))).to_vec(),
            teacher.weight().into(),
        )
    };
    let group = |group: &'a crate::model::Group| {
        let values = vec![
            (STUDENTS, text(group.size)),
            (GROUPS, text(named(&group.includes, &groups))),
            (FORBIDDEN, slots(&group.forbidden)),
        ];
        item(&group.id, &group.about, values, serde_json::Value::Null)
    };
    let room = |room: &'a crate::model::Room| {
        let values =
            vec![(SEATS, text(room.capacity)), (FEATURES, text(&room.features)), (FORBIDDEN, slots(&room.forbidden))];
        item(&room.id, &room.about, values, serde_json::json!([room.building, room.shared, room.closed, room.made_of]))
    };
    let pattern = |pattern: &'a crate::model::Pattern| {
        let period = pattern.period.map(|period| problem.periods[period as usize].clone());
        let values = vec![
            (DAYS, text(pattern.days.iter().map(|&day| &problem.days[day as usize]))),
            (START, text(pattern.start.map(|start| start.to_string()).or(period))),
            (DURATION, text(pattern.minutes.or(pattern.duration))),
            (TERMS, text(&pattern.terms)),
        ];
        item(&pattern.id, &pattern.about, values, serde_json::Value::Null)
    };
    [
        problem.courses.iter().map(course).collect(),
        problem.teachers.iter().map(teacher).collect(),
        problem.groups.iter().map(group).collect(),
        problem.rooms.iter().map(room).collect(),
        problem.patterns.iter().map(pattern).collect(),
    ]
}

fn week(problem: &Problem) -> Item<'static> {
    static NAMELESS: About = About { name: None, note: None, extra: std::collections::BTreeMap::new() };
    let closed = Slots::of(problem, &problem.forbidden).worded(problem);
    let values = vec![
        (DAYS, text(&problem.days)),
        (PERIODS, text(&problem.periods)),
        (TERMS, text(&problem.terms)),
        (FORBIDDEN, closed),
    ];
    Item {
        id: "",
        about: &NAMELESS,
        values,
        rest: serde_json::json!([problem.breaks_after, problem.satisfaction, problem.calendar]),
    }
}

/// Each rule by what it says of whom, with words for it. A rule that changes is one removed and one added.
fn rules(problem: &Problem, after: &Problem, lang: Lang) -> Vec<(String, Notice)> {
    let [teachers, groups, rooms, courses] = latest_names(problem, after);
    let described = |rule: &Rule| {
        let lists = [(&rule.teachers, &teachers), (&rule.groups, &groups), (&rule.courses, &courses)];
        let subjects: Vec<_> =
            lists.into_iter().flat_map(|(ids, names)| ids.iter().filter_map(|id| names.get(id))).collect();
        let slots = Slots::of(problem, &rule.slots).worded(problem).worded(Default::default()).message;
        let key = serde_json::json!([
            rule.kind,
            subjects,
            slots,
            named(&rule.rooms, &rooms),
            named(&rule.target_courses, &courses),
            rule.terms,
            rule.value,
            rule.gap,
            rule.averaged,
            rule.weight
        ]);
        let title = text([rule.about.name_or(crate::rules::definition(rule.kind).wording(lang).title)]);
        (key.to_string(), Notice::new(DETAILS).with_phrase("first", title).with_phrase("rest", text(subjects)))
    };
    problem.rules.iter().map(described).collect()
}
