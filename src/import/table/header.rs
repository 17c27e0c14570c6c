//! Finds a list's row of headings, and what kind of list they make.

use super::fields::{ANY_NAME, Field, field_of, key};
use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::kinds::Kind;
use crate::import::words::names::{fold, is_one_of};

/// Titles and instructions may fill this many rows above the headings.
const HEAD_ROWS: usize = 30;
/// A list is known by its first columns.
const HEAD_COLUMNS: usize = 100;

/// What each known heading adds to a row's fit: more than all else together.
const PER_FIELD: usize = 5;

/// In the order that settles a tie, with words that a sheet's or a file's name may hold.
const LISTS: [(Kind, &str); 5] = [
    (Kind::Rules, "rule constraint 条件 制約 ルール"),
    (Kind::Courses, "course subject module 科目 授業 講義"),
    (Kind::Teachers, "teacher staff lecturer instructor 教員 講師"),
    (Kind::Rooms, "room 教室"),
    (Kind::Groups, "group class cohort クラス グループ"),
];

/// The kind of list and the position of its headings among the rows. `only` is the kind that the user chose.
pub(super) fn find(sheet: &Sheet, only: Option<Kind>, key_of: &dyn Fn(&str) -> String) -> Option<(Kind, usize)> {
    let title = fold(sheet.name.as_deref().or(sheet.file.rsplit(['/', '\\']).next()).unwrap_or_default());
    let only = only.map(|kind| if kind == Kind::Timetable { Kind::Courses } else { kind });
    let mut best = None;
    for (position, row) in sheet.rows.iter().take(HEAD_ROWS).enumerate() {
        let keys = keys(row, key_of);
        for (kind, hints) in LISTS.into_iter().filter(|(kind, _)| only.is_none_or(|only| only == *kind)) {
            let is_hinted = only.is_some() || hints.split(' ').any(|hint| title.contains(hint));
            let fit = fit(kind, &keys, is_hinted).map(|fit| (fit, is_hinted));
            if fit > best.map(|(fit, _)| fit) {
                best = fit.map(|fit| (fit, (kind, position)));
            }
        }
    }
    best.map(|(_, found)| found)
}

pub(crate) fn names_several_fields(row: &Row) -> bool {
    let keys = keys(row, &key);
    LISTS.iter().any(|&(kind, _)| fit(kind, &keys, false).is_some_and(|fit| fit > 2 * PER_FIELD))
}

fn keys(row: &Row, key_of: &dyn Fn(&str) -> String) -> Vec<String> {
    let mut keys: Vec<_> = row.filled().take(HEAD_COLUMNS).map(|(_, cell)| key_of(cell.text())).collect();
    keys.dedup();
    keys
}

/// Grows with the fields that the row names. Nothing if it cannot head this kind of list.
fn fit(kind: Kind, keys: &[String], is_hinted: bool) -> Option<usize> {
    let (mut fields, mut is_named) = (Vec::new(), false);
    for (key, (field, _)) in keys.iter().filter_map(|key| Some((key, field_of(kind, key)?))) {
        let is_general = is_one_of(key, ANY_NAME) || is_one_of(key, "id code コード kind 種類 条件");
        is_named |=
            !is_general && (field == Field::Rule || kind != Kind::Rules && matches!(field, Field::Name | Field::Id));
        fields.extend((!fields.contains(&field)).then_some(field));
    }
    let has = |wanted: &[Field]| wanted.iter().any(|field| fields.contains(field));
    let is_told = match kind {
        Kind::Rules if !has(&[Field::Rule]) => return None,
        Kind::Rules if !has(&[Field::Value, Field::Weight]) && !is_hinted && keys.len() > fields.len() => return None,
        Kind::Rules => has(&[Field::Value, Field::Weight]),
        _ if !has(&[Field::Name, Field::Id]) => return None,
        Kind::Courses => has(&[Field::Teachers, Field::Meetings, Field::Duration, Field::Day, Field::Slots]),
        Kind::Teachers => has(&[Field::Wishes, Field::Avoid, Field::Weight]),
        Kind::Rooms => has(&[Field::Capacity, Field::Features]) && !keys.iter().any(|key| is_one_of(key, "size 人数")),
        _ => has(&[Field::Includes, Field::Students]),
    };
    // A lone word is more often a title than a list of one column.
    let weight = if kind == Kind::Rules { 3 } else { 2 };
    (is_named || is_told || is_hinted)
        .then_some(PER_FIELD * fields.len() + weight * usize::from(is_named) + usize::from(keys.len() > 1))
}

/// The key of a heading, after the renaming that the user asked for.
pub(super) fn renamed_key<'a>(mut renames: impl Iterator<Item = (&'a String, &'a String)>, heading: &str) -> String {
    key(renames.find(|(from, _)| fold(from) == fold(heading)).map_or(heading, |(_, to)| to))
}
