//! The sheet that makes a workbook a whole problem: a setting on each row, its values to the right.

use super::Builder;
use crate::formats::spreadsheet::{Cell, Row, Sheet};
use crate::import::messages::ROW_PASSED_OVER;
use crate::import::words::WeekWords;
use crate::import::words::literal::unquoted;
use crate::import::words::names::fold;
use crate::import::words::values::{count, number, yes_or_no};
use crate::model::limits;
use crate::model::messages::{DAYS, NEWER_VERSION, PERIODS, TERMS};
use crate::model::read::{Node, calendar, left_out, parse_json};
use crate::notice::{Errors, Lang, Notice};

/// The newest layout of our workbooks.
const WORKBOOK_VERSION: u32 = 3;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setting {
    Version,
    Name,
    Note,
    Days,
    Periods,
    Terms,
    Breaks,
    Closed,
    DifferentDays,
    DayWeight,
    PeriodWeight,
    AvoidWeight,
    Fairness,
    Id,
    Calendar,
    Extra,
    LeftOut,
    Clock,
    OverlapWeight,
    StudentWeight,
    WalkWeight,
    LargeRoomWeight,
    LastRoomWeight,
}

const LABELS: [(Setting, &str, &str); 23] = [
    (Setting::Version, "Komawari workbook", "Komawari ブック"),
    (Setting::Name, "Name", "名称"),
    (Setting::Note, "Note", "備考"),
    (Setting::Days, "Days", "曜日"),
    (Setting::Periods, "Periods", "時限"),
    (Setting::Terms, "Terms", "学期"),
    (Setting::Breaks, "Breaks after", "休憩の直前の時限"),
    (Setting::Closed, "Closed to all", "全体で不可"),
    (Setting::DifferentDays, "Add rules for different days", "別の曜日にする条件を追加"),
    (Setting::DayWeight, "Day weight", "曜日のずれの減点"),
    (Setting::PeriodWeight, "Period weight", "時限のずれの減点"),
    (Setting::AvoidWeight, "Avoid weight", "避けたいコマの減点"),
    (Setting::Fairness, "Fairness", "公平さ"),
    (Setting::Id, "ID", "ID"),
    (Setting::Calendar, "Calendar", "学年暦"),
    (Setting::Extra, "Extra", "その他"),
    (Setting::LeftOut, "Left out", "取り込めなかった条件"),
    (Setting::Clock, "By the clock", "時刻で管理"),
    (Setting::OverlapWeight, "Overlap weight", "重なりの減点"),
    (Setting::StudentWeight, "Student weight", "学生の重なりの減点"),
    (Setting::WalkWeight, "Walk weight", "移動が間に合わない減点"),
    (Setting::LargeRoomWeight, "Large room weight", "広すぎる教室の減点"),
    (Setting::LastRoomWeight, "Last room weight", "前年度と違う教室の減点"),
];

impl Setting {
    pub fn label(self, lang: Lang) -> &'static str {
        let (_, english, japanese) = LABELS[self as usize];
        if lang == Lang::Ja { japanese } else { english }
    }

    fn of(row: &Row) -> Option<Self> {
        let written = fold(row.cell(0).text());
        LABELS
            .iter()
            .find(|(_, english, japanese)| fold(english) == written || fold(japanese) == written)
            .map(|found| found.0)
    }
}

pub(crate) fn is_settings(sheet: &Sheet) -> bool {
    workbook_version(sheet).is_some()
}

/// The version that a sheet of settings states. One that cannot be read is refused when the settings are.
pub(crate) fn workbook_version(sheet: &Sheet) -> Option<u32> {
    let row = sheet.rows.iter().take(5).find(|row| Setting::of(row) == Some(Setting::Version))?;
    Some(count(row.cell(1), 1, u32::MAX).ok().flatten().unwrap_or(1))
}

/// The cells from this column on, as one: a long text runs over several.
fn joined(row: &Row, from: usize) -> Cell {
    Cell { raw: row.cells.iter().skip(from).map(|cell| cell.raw.as_str()).collect(), ..*row.cell(from) }
}

fn text(cell: &Cell) -> Option<String> {
    unquoted(cell.text()).or_else(|| Some(cell.text().to_owned()).filter(|text| !text.is_empty()))
}

impl Builder<'_> {
    /// Reads the settings that slots depend on, or the others. The week may widen in between.
    pub(super) fn read_settings(&mut self, sheet: &Sheet, is_first_pass: bool) {
        for row in &sheet.rows {
            let read = match Setting::of(row) {
                Some(setting) if is_first_pass != (setting == Setting::Closed) => self.read_setting(setting, row),
                None if is_first_pass => {
                    self.found.warn(
                        Notice::new(ROW_PASSED_OVER).with("text", joined(row, 0).text()).at(sheet.row_place(row)),
                    );
                    continue;
                }
                _ => continue,
            };
            for notice in read.err().into_iter().flat_map(|errors| errors.0) {
                self.found.error(notice.at(sheet.cell_place(row, 1)));
            }
        }
    }

    fn read_setting(&mut self, setting: Setting, row: &Row) -> Result<(), Errors> {
        let (problem, value) = (&mut self.problem, joined(row, 1));
        let cells = || row.filled().filter(|&(column, _)| column > 0).map(|(_, cell)| cell);
        let labels = |limit, what| {
            let label = |cell: &Cell| {
                text(cell)
                    .map(|text| text.strip_suffix(":00").filter(|_| cell.is_date).map_or(text.clone(), str::to_owned))
            };
            crate::formats::lines::within(limit, what, cells().count()).map(|()| cells().filter_map(label).collect())
        };
        let weight = |old: f64, most| number(&value, most).map(|new| new.unwrap_or(old));
        let points = &mut problem.satisfaction;
        match setting {
            Setting::Version => {
                if let Some(version) = count(&value, 1, u32::MAX)?.filter(|&version| version > WORKBOOK_VERSION) {
                    return Err(Notice::new(NEWER_VERSION)
                        .with("version", version)
                        .with("newest", WORKBOOK_VERSION)
                        .into());
                }
            }
            Setting::Days | Setting::Periods if cells().next().is_none() => {}
            Setting::Days => (problem.days, self.has_set_days) = (labels(limits::DAYS, DAYS)?, true),
            Setting::Periods => (problem.periods, self.has_set_periods) = (labels(limits::PERIODS, PERIODS)?, true),
            Setting::Terms => problem.terms = labels(limits::TERMS, TERMS)?,
            Setting::Breaks => {
                let words = WeekWords::new(problem);
                problem.breaks_after = cells().map(|cell| words.periods(cell)).collect::<Result<Vec<_>, _>>()?.concat();
            }
            Setting::Closed => problem.forbidden = self.words[0].slots(&in_one(row))?,
            Setting::Name => problem.about.name = text(&value),
            Setting::Note => problem.about.note = text(&value),
            Setting::Id => problem.id = text(&value),
            Setting::Extra => problem.about.extra.extend(text(row.cell(1)).zip(text(&joined(row, 2)))),
            Setting::DifferentDays => self.spreads_meetings = yes_or_no(&value)?.unwrap_or(false),
            Setting::DayWeight => points.day_weight = weight(points.day_weight, limits::WEIGHT)?,
            Setting::PeriodWeight => points.period_weight = weight(points.period_weight, limits::WEIGHT)?,
            Setting::AvoidWeight => points.avoid_weight = weight(points.avoid_weight, limits::WEIGHT)?,
            Setting::OverlapWeight => points.overlap_weight = weight(points.overlap_weight, limits::WEIGHT)?,
            Setting::StudentWeight => points.student_weight = weight(points.student_weight, limits::WEIGHT)?,
            Setting::WalkWeight => points.walk_weight = weight(points.walk_weight, limits::WEIGHT)?,
            Setting::LargeRoomWeight => points.large_room_weight = weight(points.large_room_weight, limits::WEIGHT)?,
            Setting::LastRoomWeight => points.last_room_weight = weight(points.last_room_weight, limits::WEIGHT)?,
            Setting::Clock => problem.clock = yes_or_no(&value)?.unwrap_or(false),
            Setting::Fairness => points.fairness = weight(points.fairness, 1.0)?,
            Setting::LeftOut => {
                if let Some(json) = text(&value) {
                    let (read, found) = Node::read(&parse_json(&json)?, left_out);
                    let read = found.finish(read)?.0;
                    problem.left_out.retain(|left| (&left.kind, left.hard) != (&read.kind, read.hard));
                    problem.left_out.push(read);
                }
            }
            Setting::Calendar => {
                if let Some(json) = text(&value) {
                    let (read, found) = Node::read(&parse_json(&json)?, calendar);
                    problem.calendar = Some(found.finish(read)?.0);
                }
            }
        }
        Ok(())
    }
}

/// Slots may be typed one to a cell.
fn in_one(row: &Row) -> Cell {
    let texts: Vec<&str> = row.filled().filter(|&(column, _)| column > 0).map(|(_, cell)| cell.text()).collect();
    Cell { raw: texts.join("; "), ..*row.cell(1) }
}
