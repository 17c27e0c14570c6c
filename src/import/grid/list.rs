//! Writes the classes of a sheet's grids as a list, with a row for each meeting.

use std::collections::HashMap;

use super::classes::Class;
use super::labels::{self, Day, Hour};
use super::page::{At, Page};
use super::pieces::MARKS;
use crate::formats::spreadsheet::{Cell, Row, Sheet};
use crate::import::words::values::is_elective;

/// In English and in Japanese, since the week's labels follow a list's headings.
const HEADINGS: [[&str; 10]; 2] = [
    ["Code", "Course", "Teachers", "Groups", "Terms", "Day", "Period", "Room", "Compulsory/Elective", "Note"],
    ["時間割番号", "科目名", "担当教員", "対象", "開講区分", "曜日", "時限", "教室", "必修/選択", "備考"],
];
const NAME: usize = 1;
const DAYS: [[&str; 8]; 2] = [
    ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun", "Intensive"],
    ["月", "火", "水", "木", "金", "土", "日", "集中"],
];
/// A class goes on over a pause of this many minutes between two rows.
const LONGEST_PAUSE: u32 = 20;

#[derive(Clone)]
pub(super) struct GridMeeting {
    pub at: At,
    pub class: Class,
    pub day: Option<Day>,
    pub hour: Option<Hour>,
}

/// Makes one meeting of a class that stands in several groups' cells, and of one in consecutive periods.
pub(super) fn joined(meetings: Vec<GridMeeting>) -> Vec<GridMeeting> {
    let (mut shared, mut positions) = (Vec::<GridMeeting>::new(), HashMap::new());
    for meeting in meetings {
        let mut class = meeting.class.clone();
        let groups = std::mem::take(&mut class.groups);
        class.mark = None;
        // With neither teacher nor room, only a merged cell shows that two groups meet together.
        let cell = (class.teachers.is_empty() && class.rooms.is_empty()).then_some(meeting.at);
        let position = *positions.entry((class, meeting.day, meeting.hour, cell)).or_insert(shared.len());
        match shared.get_mut(position) {
            Some(first) => {
                let new: Vec<String> = groups.into_iter().filter(|group| !first.class.groups.contains(group)).collect();
                first.class.groups.extend(new);
                first.class.mark = first.class.mark.or(meeting.class.mark);
            }
            None => shared.push(meeting),
        }
    }
    let (mut whole, mut latest) = (Vec::<GridMeeting>::new(), HashMap::new());
    for meeting in shared {
        let before = latest.get(&(meeting.class.clone(), meeting.day)).and_then(|&nth: &usize| whole.get_mut(nth));
        match (before.and_then(|before| before.hour.as_mut()), meeting.hour) {
            (Some(Hour::Periods(_, last)), Some(Hour::Periods(first, end))) if first == *last + 1 => *last = end,
            (Some(Hour::Clock(_, Some(last))), Some(Hour::Clock(start, Some(end))))
                if (*last..=*last + LONGEST_PAUSE).contains(&start) =>
            {
                *last = end
            }
            _ => {
                latest.insert((meeting.class.clone(), meeting.day), whole.len());
                whole.push(meeting);
            }
        }
    }
    whole
}

/// Whether each mark before a name means an elective: as the sheet's key says, or else ● and ◎ are compulsory.
fn meanings(page: &Page) -> HashMap<char, bool> {
    let texts = page.sheet.rows.iter().flat_map(Row::filled).map(|(_, cell)| cell.text());
    let mut stated = HashMap::new();
    for text in texts.filter(|text| text.len() < 600 && !text.contains('\n')) {
        for (at, mark) in text.char_indices().filter(|(_, c)| MARKS.contains(c)) {
            let after =
                text[at + mark.len_utf8()..].trim_start_matches(|c: char| !c.is_alphanumeric() || "印はが".contains(c));
            let word: String = after.chars().take_while(|c| c.is_alphanumeric()).take(12).collect();
            let is_key = ["必", "選", "compulsory", "required", "elective", "optional"]
                .iter()
                .any(|start| word.to_lowercase().starts_with(start));
            stated.extend(is_elective(&word).filter(|_| is_key).map(|is_elective| (mark, is_elective)));
        }
    }
    if stated.is_empty() { HashMap::from([('●', false), ('◎', false)]) } else { stated }
}

pub(super) fn list(page: &Page, meetings: &[GridMeeting]) -> Sheet {
    let mut cells = page.sheet.rows.iter().flat_map(Row::filled).map(|(_, cell)| cell.text());
    let lang =
        usize::from(cells.any(|text| text.starts_with(['月', '火', '水', '木', '金']) && labels::day(text).is_some()));
    let meanings = meanings(page);
    let marked = |class: &Class| class.mark.and_then(|mark| meanings.get(&mark).copied());
    // Where only one kind is marked, the rest are of the other.
    let [has_compulsory, has_electives] =
        [false, true].map(|kind| meetings.iter().any(|it| marked(&it.class) == Some(kind)));
    let unmarked = (has_compulsory != has_electives).then_some(has_compulsory);
    let clock = |minutes: u32| format!("{:02}:{:02}", minutes / 60, minutes % 60);
    let texts = |GridMeeting { class, day, hour, .. }: &GridMeeting| {
        let day = match day {
            Some(Day::Weekday(day)) => DAYS[lang][*day],
            Some(Day::Intensive) => DAYS[lang][7],
            None => "",
        };
        let hour = match *hour {
            Some(Hour::Periods(first, last)) => Vec::from_iter((first..=last).map(|it| it.to_string())).join(", "),
            Some(Hour::Clock(start, end)) => Vec::from_iter([start].into_iter().chain(end).map(clock)).join("-"),
            None => String::new(),
        };
        let choice = is_elective(&class.choice).or(marked(class)).or(unmarked.filter(|_| !hour.is_empty()));
        let choice = choice.map_or("", |is_elective| ["必修", "選択"][usize::from(is_elective)]);
        let [teachers, groups, terms, rooms, notes] =
            [&class.teachers, &class.groups, &class.terms, &class.rooms, &class.notes].map(|list| list.join("; "));
        let (code, name) = (class.code.clone(), class.name.clone());
        [code, name, teachers, groups, terms, day.to_owned(), hour, rooms, choice.to_owned(), notes]
    };
    let rows: Vec<[String; 10]> = meetings.iter().map(texts).collect();
    let used: Vec<usize> =
        (0..HEADINGS[lang].len()).filter(|&column| rows.iter().any(|row| !row[column].is_empty())).collect();
    let mut sheet = Sheet { file: page.sheet.file.clone(), name: page.sheet.name.clone(), ..Sheet::default() };
    sheet.rows.push(Row { number: 1, cells: used.iter().map(|&column| Cell::new(HEADINGS[lang][column])).collect() });
    sheet.origins.push(None);
    for (row, meeting) in rows.iter().zip(meetings) {
        let cell = |&column: &usize| match page.cell(meeting.at).filter(|cell| cell.is_error && column == NAME) {
            Some(failed) => Cell { is_merged: false, ..failed.clone() },
            None => Cell::new(&row[column]),
        };
        sheet.rows.push(Row { number: sheet.rows.len() + 1, cells: used.iter().map(cell).collect() });
        sheet.origins.push(Some((meeting.at.0 + 1, meeting.at.1)));
    }
    sheet
}
