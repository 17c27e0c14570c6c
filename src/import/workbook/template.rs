//! The template: a small example to type over, and the notes that every workbook carries.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use crate::formats::InputFile;
use crate::import::lists::rule_label;
use crate::model::{Problem, RuleKind, Subject};
use crate::notice::{Errors, Lang};
use crate::rules::definition;

const EXAMPLES: [&[&str]; 2] = [
    &[
        "Course,Teachers,Groups,Meetings,Duration,Terms,Wishes,Features,Fixed
Algebra,Teacher A,Year 1,2,1,Semester 1,\"Mon 2, Thu 2\",,
Physics Lab,Teacher B; Teacher C,Year 1,1,2,Semester 2,Tue 3,lab,
Seminar,TBA,Year 2,1,1,,,,Wed 4 @ Hall",
        "Teacher,Wishes,Avoid,Unavailable\nTeacher A,,Mon 1,Fri\nTeacher B,,,\nTeacher C,Wed 1-2,,",
        "Group,Size\nYear 1,24\nYear 2,12",
        "Room,Capacity,Features,Unavailable\nHall,120,,Wed 5\nLab 1,24,lab,",
        "Rule,Teachers,Value,Weight\nmaxDays,Teacher A,3,20",
    ],
    &[
        "科目名,担当教員,対象,週コマ数,連続コマ数,開講区分,希望,必要設備,固定
代数学,教員A,1年,2,1,前期,月2・木2,,
物理学実験,教員B、教員C,1年,1,2,後期,火3,実験台,
演習,未定,2年,1,1,,,,水4 @ 大講義室",
        "教員名,希望,避けたい,不可\n教員A,,月1,金\n教員B,,,\n教員C,水1-2,,",
        "クラス,人数\n1年,24\n2年,12",
        "教室名,定員,設備,不可\n大講義室,120,,水5\n実験室1,24,実験台,",
        "条件,教員,値,重み\n週の最大日数,教員A,3,20",
    ],
];

/// A topic and its text on each line, with a tab between.
const NOTES: [&str; 2] = [include_str!("notes.en.tsv"), include_str!("notes.ja.tsv")];
/// Those that a workbook of version 3 has after them.
const LATER_NOTES: [&str; 2] = [include_str!("notes-3.en.tsv"), include_str!("notes-3.ja.tsv")];

pub(crate) fn example_files(lang: Lang) -> Vec<InputFile<'static>> {
    EXAMPLES[usize::from(lang == Lang::Ja)].iter().map(|text| InputFile::new("example", text.as_bytes())).collect()
}

/// `problem` is what the example's files read as.
pub(crate) fn template(mut problem: Problem, lang: Lang) -> Result<Vec<u8>, Errors> {
    // The rules for different days would outlive the example's courses, and reading adds them again.
    problem.rules.retain(|rule| rule.courses.is_empty());
    super::write(&problem, true, lang)
}

/// The rule's own sentence, with the headings of the cells that fill it in.
fn rule_note(kind: RuleKind, lang: Lang) -> String {
    let (is_japanese, mut pieces) = (lang == Lang::Ja, definition(kind).wording(lang).sentence.split('{'));
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.filter_map(|piece| piece.split_once('}')).fold(first, |note, (blank, rest)| {
        let (blank, unit) =
            blank.split_once(':').map_or((blank, String::new()), |(it, unit)| (it, format!(" {unit}s")));
        let words = match blank {
            "who" if kind.subject() == Subject::Courses => ["Courses", "科目"],
            "who" => ["Teachers, groups", "教員・クラス"],
            "must" => ["must", ""],
            "n" => ["[Value]", "［値］"],
            "gap" => ["[Gap in minutes]", "［間隔の分数］"],
            "slots" => ["[Slots]", "［コマ］"],
            "rooms" => ["[Rooms]", "［教室］"],
            "targets" => ["[Target courses]", "［指定科目］"],
            _ => ["", ""],
        };
        format!("{note}{}{unit}{rest}", words[usize::from(is_japanese)])
    })
}

pub(super) fn write_notes(sheet: &mut Worksheet, version: u32, lang: Lang) -> Result<(), XlsxError> {
    let (heading, body) = (super::as_heading(), Format::new().set_text_wrap().set_align(FormatAlign::Top));
    sheet.set_column_width(0, 26)?.set_column_width(1, 100)?;
    let side = usize::from(lang == Lang::Ja);
    let lines = NOTES[side].lines().chain(LATER_NOTES[side].lines().filter(|_| version > 2));
    let notes = lines.filter_map(|line| line.split_once('\t')).map(|(topic, text)| (topic, text.to_owned()));
    let later_kinds = RuleKind::ALL.iter().filter(|&&kind| (3..=version).contains(&definition(kind).since));
    let notes = notes.chain(later_kinds.map(|&kind| (rule_label(kind, lang), rule_note(kind, lang))));
    for ((topic, text), row) in notes.zip(0..) {
        sheet.write_string_with_format(row, 0, topic, &heading)?.write_string_with_format(row, 1, text, &body)?;
    }
    Ok(())
}
