//! What a column is for, by the words of its heading.

use super::mark::Mark;
use crate::import::words::names::plain;
use crate::import::words::weekday_of;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Time,
    Remark,
    /// Asks which slots get this mark.
    Asks(Mark),
    /// Names slots, and leaves the mark to each cell.
    Slots,
    Course,
    Teacher,
    Term,
    /// What online forms add of their own, and columns with no heading.
    Bookkeeping,
    Unknown,
}

/// A heading has the first role of which it holds a word, so "not available" comes before "available".
const ROLES: &[(Role, &[&str])] = &[
    (Role::Time, &["timestamp", "time stamp", "completion time", "submitted", "submission date", "submission time"]),
    (Role::Time, &["タイムスタンプ", "完了時刻", "回答日", "送信日", "提出日"]),
    (
        Role::Remark,
        &["remark", "comment", "notes", "anything else", "備考", "コメント", "その他", "自由記", "連絡事項"],
    ),
    (
        Role::Asks(Mark::Avoid),
        &["avoid", "rather not", "prefer not", "not prefer", "least prefer", "避け", "希望しない"],
    ),
    (Role::Asks(Mark::Cannot), &["cannot", "can't", "can not", "unavailab", "not availab", "not possible", "unable"]),
    (
        Role::Asks(Mark::Cannot),
        &["impossible", "forbidden", "busy", "不可", "できない", "出来ない", "悪い", "不都合", "つかない"],
    ),
    (Role::Asks(Mark::Wish), &["prefer", "wish", "would like", "like to", "希望"]),
    (
        Role::Asks(Mark::Possible),
        &["availab", "possible", "can teach", "can you teach", "可能", "できる", "良い", "よい"],
    ),
    (Role::Course, &["course", "subject", "科目", "授業名", "講義名"]),
    (
        Role::Teacher,
        &[
            "name",
            "teacher",
            "instructor",
            "lecturer",
            "professor",
            "staff",
            "氏名",
            "名前",
            "教員",
            "担当",
            "講師",
            "回答者",
        ],
    ),
    (Role::Term, &["term", "semester", "quarter", "学期", "開講期", "開講区分"]),
    (Role::Bookkeeping, &["mail", "start time", "last modified", "メール", "開始時刻", "最終変更"]),
];
/// These count only as whole words.
const SHORT_WORDS: &[(Role, &str)] =
    &[(Role::Remark, "note"), (Role::Asks(Mark::Cannot), "ng"), (Role::Bookkeeping, "id"), (Role::Bookkeeping, "no")];
/// A question with one of these asks for something other than slots.
const NOT_SLOTS: &[&str] = &["room", "number of", "how many", "campus", "教室", "回数", "日数", "コマ数", "キャンパス"];
const NEGATIONS: &[&str] = &["not ", "n't", "never", "except", "ない", "以外"];

pub(super) fn role_of(heading: &str) -> Role {
    let text = plain(heading);
    let by_part = ROLES.iter().find(|(_, parts)| parts.iter().any(|part| text.contains(part))).map(|&(role, _)| role);
    let words = || text.split(|c: char| !c.is_ascii_alphabetic());
    let by_word = || SHORT_WORDS.iter().find(|(_, short)| words().any(|word| word == *short)).map(|&(role, _)| role);
    let is_negated = NEGATIONS.iter().any(|negation| text.contains(negation));
    match by_part.or_else(by_word) {
        // To take "do not wish" for a wish would be worse than to pass it over with a warning.
        Some(Role::Asks(Mark::Wish | Mark::Possible)) if is_negated => Role::Unknown,
        Some(Role::Asks(_)) if NOT_SLOTS.iter().any(|word| text.contains(word)) && !text.ends_with(']') => {
            Role::Unknown
        }
        Some(role @ (Role::Asks(_) | Role::Time | Role::Remark)) => role,
        _ if !weekdays_in(heading).is_empty() => Role::Slots,
        _ if text.trim().is_empty() => Role::Bookkeeping,
        role => role.unwrap_or(Role::Unknown),
    }
}

/// The words of a heading that name days of the week.
pub(super) fn weekdays_in(heading: &str) -> Vec<String> {
    let text = plain(heading);
    let words: Vec<_> = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    // In a sentence, "we" is no Wednesday.
    let alone = words.iter().filter(|word| word.len() > 2 || words.len() <= 2).map(|&word| word.to_owned());
    let inside = text.match_indices('曜').filter_map(|(at, _)| text[..at].chars().last()).map(String::from);
    let mut days: Vec<_> = alone.chain(inside).filter(|word| weekday_of(word).is_some()).collect();
    days.dedup_by_key(|day| weekday_of(day));
    days
}
