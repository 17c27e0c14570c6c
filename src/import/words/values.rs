//! Counts, weights, yes and no, and the words for "no room" and "no weekly slot".

use super::lookup::{Words, words};
use super::names::{fold, is_nobody, is_one_of, without_words};
use super::slots::misread;
use crate::formats::spreadsheet::Cell;
use crate::import::messages::{BAD_COUNT, BAD_NUMBER, BAD_YES_OR_NO};
use crate::model::limits;
use crate::model::messages::OUT_OF_RANGE;
use crate::notice::Notice;

const BEFORE_COUNT: Words = words!("約 週に 週 approx. about ca. c. ~ x ×");
const AFTER_COUNT: Words = words!(
    "程度 /週 /week perweek aweek 連続 名 人 席 回 コマ 時限 日 students people seats periods period times days x ×"
);

const AROUND_MINUTES: Words = words!("徒歩 約 分間 分 程度 about minutes minute mins. mins min. min '");

const NO_SLOT_WITHIN: Words = words!(
    "集中 不定 随時 時間外 応談 時間割外 オンデマンド フルod 別途 指示による 時限未定 intensive irregular arrange appointment async"
);
const NO_SLOT: Words = words!("他 その他 無その他 外 ondemand block other others otr arr online web nt");
const NOT_HELD: Words = words!(
    "休講 閉講 不開講 非開講 未開講 開講せず 開講しない 開講しません 開講なし 開講中止 中止 폐강 停开 cancelled canceled \
    classcancelled classcanceled coursecancelled coursecanceled sectioncancelled sectioncanceled"
);

/// `40`, `４０名`, `1,200`, `週2回`. Nothing for `未定` or a dash.
pub(crate) fn count(cell: &Cell, least: u32, most: u32) -> Result<Option<u32>, Notice> {
    let folded = fold(&cell.unformatted());
    let bare = BEFORE_COUNT.iter().copied().fold(folded.as_str(), |text, word| text.strip_prefix(word).unwrap_or(text));
    let bare = AFTER_COUNT.iter().copied().fold(bare, |text, word| text.strip_suffix(word).unwrap_or(text));
    let bare = [".0", ".00", ",0", ",00"].iter().find_map(|zeros| bare.strip_suffix(zeros)).unwrap_or(bare);
    let is_grouped = bare.split(',').skip(1).all(|digits| digits.len() == 3);
    let digits = bare.replace(',', "");
    if is_nobody(&folded) {
        return Ok(None);
    }
    if cell.is_date || !is_grouped || digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(misread(BAD_COUNT, cell));
    }
    let count = digits.parse().ok().filter(|count| (least..=most).contains(count));
    count.map(Some).ok_or_else(|| out_of_range(cell, least.into(), most.into()))
}

/// From 0 to `most`, with a decimal point or a decimal comma.
pub(crate) fn number(cell: &Cell, most: f64) -> Result<Option<f64>, Notice> {
    let folded = fold(&cell.unformatted());
    let is_decimal_comma = folded.split_once(',').is_some_and(|(_, decimals)| decimals.len() != 3);
    match folded.replace(',', if is_decimal_comma { "." } else { "" }).parse::<f64>() {
        _ if is_nobody(&folded) => Ok(None),
        Ok(number) if (0.0..=most).contains(&number) => Ok(Some(number)),
        Ok(_) => Err(out_of_range(cell, 0.0, most)),
        Err(_) => Err(misread(BAD_NUMBER, cell)),
    }
}

/// `5`, `7.5`, `10分`, `5 min` or `0:05`, in whole minutes. Nothing for a dash.
pub(crate) fn walking_minutes(cell: &Cell) -> Result<Option<u32>, Notice> {
    let bare = without_words(fold(&cell.unformatted()), AROUND_MINUTES);
    let by_clock = || {
        let mut numbers = bare.strip_prefix("0:").or(bare.strip_prefix("00:"))?.split(':').map(str::parse::<u32>);
        numbers.next()?.ok()
    };
    match by_clock() {
        Some(minutes) => Ok(Some(minutes)),
        None if is_one_of(&bare, "x × / \\ *") => Ok(None),
        None => match number(&Cell::new(bare), limits::MINUTES_A_DAY.into()) {
            Err(notice) if notice.code() == BAD_NUMBER.code => Err(misread(BAD_NUMBER, cell)),
            read => Ok(read?.map(|minutes| minutes.ceil() as u32)),
        },
    }
}

fn out_of_range(cell: &Cell, least: f64, most: f64) -> Notice {
    Notice::new(OUT_OF_RANGE).with("value", cell.text()).with("min", least).with("max", most)
}

pub(crate) fn yes_or_no(cell: &Cell) -> Result<Option<bool>, Notice> {
    match fold(cell.text()) {
        word if is_one_of(&word, "yes y true 1 はい 要 必要 あり 有 する ○ 〇 ◯ ✓") => Ok(Some(true)),
        word if is_one_of(&word, "no n false 0 いいえ 否 不要 なし 無 しない × ✕") => Ok(Some(false)),
        word if is_nobody(&word) => Ok(None),
        _ => Err(misread(BAD_YES_OR_NO, cell)),
    }
}

/// Whether a room's name says that the course needs none.
pub(crate) fn is_no_room(name: &str) -> bool {
    let folded = fold(name);
    let head = folded.trim_start_matches('(').split(['(', ')']).next().unwrap_or_default();
    let head = ["授業", "講義", "開講", "型"].iter().fold(head, |head, word| head.strip_suffix(word).unwrap_or(head));
    let starts = ["online", "オンライン", "온라인", "virtual", "async", "offcamp", "off-camp"];
    let is_placeholder =
        name.split_whitespace().last().is_some_and(|word| is_one_of(&fold(word), "arr tba tbd t.b.a. arranged"));
    is_placeholder
        || starts.iter().any(|word| head.starts_with(word)) && !head.contains(|c: char| c.is_numeric() || c == '室')
        || is_one_of(
            head,
            "web internet 线上 オンライン オンデマンド 遠隔 リモート 学外 教室なし 不要 online on-line remote virtual ondemand on-demand zoom teams webex noroom",
        )
}

/// Whether a day's or a term's cell says that the course has no weekly slot.
pub(crate) fn is_intensive(text: &str) -> bool {
    let folded = fold(text);
    NO_SLOT_WITHIN.iter().copied().any(|word| folded.contains(word))
        || folded.split('/').all(|word| NO_SLOT.contains(&word))
}

pub(crate) enum Cancellation {
    Alone,
    /// One sentence or bracket of a longer text.
    AmongWords,
}

/// Whether a cell says that a class is not held: `休講`, `2027年度開講せず。`, `Cancelled 08/07/27`. `5/12 休講` is one session.
pub(crate) fn cancellation(text: &str) -> Option<Cancellation> {
    // Most cells are passed over without being folded.
    if !(text.contains(['講', '中', '폐', '停']) || text.contains("ancel") || text.contains("ANCEL")) {
        return None;
    }
    let says_so = |sentence: &str| {
        let undated = || sentence.trim_end_matches(|c: char| c.is_ascii_digit() || "/-".contains(c));
        let year = sentence.split_once("年度").filter(|(year, _)| year.chars().count() <= 4 && !year.ends_with('来'));
        let rest = year.map_or(sentence, |(_, rest)| rest.trim_start_matches(['は', '、']));
        NOT_HELD.contains(&rest) || NOT_HELD.contains(&undated()) && sentence.matches('/').count() != 1
    };
    let folded = fold(&text.replace('\n', ";").replace(" - ", ";"));
    let sentences = || folded.split(|c| "。.;:!*※()[]【】<>".contains(c)).filter(|sentence| !sentence.is_empty());
    let how = if sentences().count() == 1 { Cancellation::Alone } else { Cancellation::AmongWords };
    sentences().any(says_so).then_some(how)
}

/// Whether a cell says elective (true) or compulsory.
pub(crate) fn is_elective(text: &str) -> Option<bool> {
    let folded = Some(fold(text)).filter(|folded| folded.chars().count() <= 20)?;
    let says = |within: Words, whole| within.iter().any(|word| folded.contains(word)) || is_one_of(&folded, whole);
    let is_elective = says(
        words!("選択 選必 自由 随意 选修 選修 任选 限选 선택 elective option optativ electiv wahl"),
        "選 전선 교선 일선 교선1 교선2",
    );
    let is_compulsory =
        says(words!("必修 必須 필수 compulsory required mandatory obligat obrigat pflicht"), "必 전필 교필 core ●");
    (is_elective || is_compulsory).then_some(is_elective)
}

/// Whether a rule's cell means every teacher, group or course.
pub(crate) fn is_everyone(text: &str) -> bool {
    is_one_of(&fold(text), "all everyone * 全員 全て すべて 全部 全教員 全クラス 全科目")
}

/// Whether a rule's weight says that it has none.
pub(crate) fn is_hard(text: &str) -> bool {
    is_one_of(&fold(text), "hard must required 必須 絶対")
}
