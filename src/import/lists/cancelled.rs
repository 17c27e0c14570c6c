//! Rows that say their class is not held. The course stays in the list, with no meeting.

use super::Builder;
use crate::import::kinds::Kind;
use crate::import::messages::CANCELLED;
use crate::import::table::fields::key;
use crate::import::table::{Field, RowTimes, TIMES, Table};
use crate::import::words::lookup::{Words, words};
use crate::import::words::values::{Cancellation, cancellation};

/// Of the carried columns, only those with such a heading speak of the class. Another may say what happens in rain.
const STATUS: Words =
    words!("status state comment remark note 状態 状況 ステータス 区分 有無 備考 개설 비고 状态 备注");

impl Builder<'_> {
    pub(super) fn drop_cancelled_times(&mut self, table: &mut Table) {
        if !matches!(table.kind, Kind::Courses | Kind::Timetable) || table.is_exact || table.is_published {
            return;
        }
        let tells = |&nth: &usize| match &table.columns[nth] {
            column if column.field == Field::Extra => {
                let heading = key(&column.heading);
                heading.is_empty() || STATUS.iter().any(|word| heading.contains(word))
            }
            column => TIMES.contains(&column.field) || matches!(column.field, Field::Name | Field::Note | Field::Terms),
        };
        let columns: Vec<usize> = (0..table.columns.len()).filter(tells).collect();
        let mut cancelled = Vec::new();
        for (nth, record) in table.records().enumerate() {
            let says = |&column: &usize| match cancellation(record.row.cell(column).text()) {
                Some(Cancellation::Alone) => true,
                // One sentence of a note may be left from another year, while the row's time is this year's.
                Some(Cancellation::AmongWords) => {
                    table.columns[column].field == Field::Name || record.times().list.is_empty()
                }
                None => false,
            };
            if columns.iter().any(says) {
                let name = record.text(Field::Name).or(record.text(Field::Id)).unwrap_or_default();
                let code = record.text(Field::Id).unwrap_or_else(|| name.clone());
                let is_cancelled = self.doubts.agrees("cancelled", CANCELLED, (&code, name), record.place());
                cancelled.extend(is_cancelled.then_some(nth));
            }
        }
        for nth in cancelled {
            table.times[nth] = RowTimes { says_none: true, is_cancelled: true, ..RowTimes::default() };
        }
    }
}
