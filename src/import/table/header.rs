//! Finds a list's row of headings, and what kind of list they make.

use super::fields::{ANY_NAME, Field, key};
use super::profile::is_data;
use super::vocabulary::{Meaning, Sureness, meaning};
use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::kinds::Kind;
use crate::import::words::names::{fold, is_one_of};

/// Titles and instructions may fill this many rows above the headings.
const HEAD_ROWS: usize = 30;
/// A list is known by its first columns.
pub(super) const HEAD_COLUMNS: usize = 100;

/// What each known heading adds to a row's fit: more than all else together.
const PER_FIELD: usize = 5;
const TIMES: [Field; 4] = [Field::Day, Field::Slots, Field::Period, Field::Start];

/// In the order that settles a tie, with words that a sheet's or a file's name may hold.
const LISTS: [(Kind, &str); 5] = [
    (Kind::Rules, "rule constraint 条件 制約 ルール"),
    (Kind::Courses, "course subject module 科目 授業 講義"),
    (Kind::Teachers, "teacher staff lecturer instructor 教員 講師"),
    (Kind::Rooms, "room 教室"),
    (Kind::Groups, "group class cohort クラス グループ"),
];

/// The kind of list and the position of its headings among the rows. `only` is the kind that the user chose.
pub(super) fn find(
    sheet: &Sheet,
    only: Option<Kind>,
    meaning: &dyn Fn(Kind, &str) -> Option<Meaning>,
) -> Option<(Kind, usize)> {
    let title = fold(sheet.name.as_deref().or(sheet.file.rsplit(['/', '\\']).next()).unwrap_or_default());
    let only = only.map(|kind| if kind == Kind::Timetable { Kind::Courses } else { kind });
    let mut best = None;
    for (position, row) in sheet.rows.iter().take(HEAD_ROWS).enumerate() {
        let headings = headings(row);
        let data = headings.iter().filter(|text| is_data(text)).count();
        // Headings that name this much are not bettered by the rows under them.
        if data > 0 && best.is_some_and(|((fit, _), _)| fit > 3 * PER_FIELD) {
            break;
        }
        for (kind, hints) in LISTS.into_iter().filter(|(kind, _)| only.is_none_or(|only| only == *kind)) {
            let is_hinted = only.is_some() || hints.split(' ').any(|hint| title.contains(hint));
            // A row of the list may say Lecture or 教員, but headings are no times or numbers.
            let fit = fit(kind, &headings, is_hinted, meaning)
                .filter(|&fit| data == 0 || fit > PER_FIELD * (1 + data.min(3)));
            let fit = fit.map(|fit| (fit, is_hinted));
            if fit > best.map(|(fit, _)| fit) {
                best = fit.map(|fit| (fit, (kind, position)));
            }
        }
    }
    best.map(|(_, found)| found)
}

/// The position of headings in words that are not known: the last row before the first that has times or numbers.
pub(super) fn find_unknown(sheet: &Sheet) -> Option<usize> {
    let has_data = |row: &Row| headings(row).iter().any(|text| is_data(text));
    let first = sheet.rows.iter().take(HEAD_ROWS).position(has_data)?;
    first.checked_sub(1).filter(|&nth| headings(&sheet.rows[nth]).len() >= headings(&sheet.rows[first]).len())
}

pub(crate) fn names_several_fields(row: &Row) -> bool {
    let usual = |kind, heading: &str| meaning(kind, heading, true);
    LISTS.iter().any(|&(kind, _)| fit(kind, &headings(row), false, &usual).is_some_and(|fit| fit > 2 * PER_FIELD))
}

fn headings(row: &Row) -> Vec<&str> {
    let mut headings: Vec<_> = row.filled().take(HEAD_COLUMNS).map(|(_, cell)| cell.text()).collect();
    headings.dedup();
    headings.retain(|text| text.len() < 300);
    headings
}

/// Grows with the fields that the row names. Nothing if it cannot head this kind of list.
fn fit(
    kind: Kind,
    headings: &[&str],
    is_hinted: bool,
    meaning: &dyn Fn(Kind, &str) -> Option<Meaning>,
) -> Option<usize> {
    let (mut fields, mut partly, mut is_named) = (Vec::new(), Vec::new(), false);
    let keys: Vec<String> = headings.iter().map(|heading| key(heading)).collect();
    for (key, Meaning { field, sureness, .. }) in
        keys.iter().zip(headings).filter_map(|(key, text)| Some((key, meaning(kind, text)?)))
    {
        if sureness == Sureness::Partly {
            partly.extend((!partly.contains(&field)).then_some(field));
            continue;
        }
        let is_general = is_one_of(key, ANY_NAME) || is_one_of(key, "id code コード kind 種類 条件 number");
        is_named |=
            !is_general && (field == Field::Rule || kind != Kind::Rules && matches!(field, Field::Name | Field::Id));
        fields.extend((!fields.contains(&field)).then_some(field));
    }
    // With no other name beside it, the name that sections share is the course's own.
    if fields.contains(&Field::SectionOf) && !fields.contains(&Field::Name) {
        fields.push(Field::Name);
    }
    partly.retain(|field| !fields.contains(field));
    let has = |wanted: &[Field]| wanted.iter().any(|field| fields.contains(field));
    let may_have = |wanted: &[Field]| has(wanted) || wanted.iter().any(|field| partly.contains(field));
    let is_told = match kind {
        Kind::Rules if !has(&[Field::Rule]) => return None,
        Kind::Rules if !has(&[Field::Value, Field::Weight]) && !is_hinted && keys.len() > fields.len() => return None,
        Kind::Rules => has(&[Field::Value, Field::Weight]),
        // The cells may show which column has the names.
        Kind::Courses if !has(&[Field::Name, Field::Id]) => {
            let is_timed = has(&TIMES) && (may_have(&[Field::Name]) || fields.len() > 2 && keys.len() > 3);
            if !(is_timed || may_have(&[Field::Name]) && fields.len() + partly.len() > 3) {
                return None;
            }
            true
        }
        _ if !has(&[Field::Name, Field::Id]) => return None,
        Kind::Courses => {
            has(&[Field::Teachers, Field::Meetings, Field::Duration]) && !is_teachers(&keys) || has(&TIMES)
        }
        Kind::Teachers => has(&[Field::Wishes, Field::Avoid, Field::Weight, Field::Available]),
        Kind::Rooms => {
            has(&[Field::Capacity, Field::Features])
                && !keys.iter().any(|key| is_one_of(key, "size 人数 種別 種類 区分 type kind"))
        }
        _ => has(&[Field::Includes, Field::Students]),
    };
    // A lone word is more often a title than a list of one column.
    let weight = if kind == Kind::Rules { 3 } else { 2 };
    let fit =
        PER_FIELD * fields.len() + partly.len().min(2) + weight * usize::from(is_named) + usize::from(keys.len() > 1);
    (is_named || is_told || is_hinted).then_some(fit)
}

/// Beside a plain Name or ID, these head a teacher's own name and school.
fn is_teachers(keys: &[String]) -> bool {
    keys.iter().any(|key| is_one_of(key, "氏名"))
        || keys.iter().any(|key| key == "faculty") && keys.iter().any(|key| key == "name")
}
