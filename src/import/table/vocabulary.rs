//! What other people's lists call their columns. Unlike the usual headings, these count only if the cells agree.

use super::fields::{Field, field_of, key};
use crate::import::kinds::Kind;
use crate::import::words::lookup::{Words, words};
use crate::import::words::names::{is_one_of, plain};

/// How well a heading names a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Sureness {
    /// Only the cells tell.
    Unnamed,
    /// It holds a word of the field's.
    Partly,
    Familiar,
    Usual,
    Chosen,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Meaning {
    pub field: Field,
    pub sureness: Sureness,
    /// Among the field's names; less is likelier.
    pub rank: usize,
}

/// Each field, its whole headings, and the words that a heading may hold. Of those words, an earlier line's win.
#[rustfmt::skip]
const COURSES: &[(Field, &str, &str)] = &[
    (Field::Part, "partofterm ptrm session sessioncode subterm weekpattern teachingweeks 周次 起止周 上课周次 実施週", "partofterm"),
    (Field::Dates, "date dates fecha datum 日付 実施日 授業日", "date 開始日 終了日 fecha"),
    (Field::Start, "start begin begins from 開始 inicio início début debut beginn von 시작", "start begin 開始 inicio início 시작 开始"),
    (Field::End, "end ends to until finish 終了 fin fim término ende bis 종료", "endtime timeend meetingend 終了 fim horafin termino 종료 结束"),
    (Field::Elective, "必選 必選別 選必 履修区分 이수구분 课程性质", "必修 必選 選必 elective compulsory"),
    (Field::Subject, "subj prefix subjectarea courseprefix", ""),
    (Field::Section, "sec sect 분반 班 班级 turma codturma sección seccion grupo groupe gruppe paralelo 教学班 课序号", "section 분반 turma"),
    (Field::AcademicYear, "年度 開講年度 academicyear ay ano año 학년도 년도 学年度", ""),
    (Field::Year, "학년 年级 nivel 回生", "年次 学年 回生 학년 grade"),
    (Field::Slots, "time times hours meetingtime meetingtimes meetingpatterns meetingpattern daystimes daytime dayshours 時間 時間帯 日時 \
        강의시간 시간표 수업시간 上课时间 时间 horario horário horaire horaires zeit uhrzeit termin hora heure",
        "曜時 曜日時 曜限 曜講 曜日講 曜日校 時間帯 授業時間 上课时间 강의시간 요일교시 horari time hour schedule pattern slot"),
    (Field::Day, "요일 星期 día dia días dias diasemana jour tag wochentag", "曜日 요일 星期 day"),
    (Field::Period, "時 교시 节次 節次 stunde", "時限 講時 校時 교시 节次 period"),
    (Field::Building, "bldg 建物名 棟 校舎 号館 건물 教学楼 edificio edifício bâtiment gebäude campus キャンパス", "building bldg 建物"),
    (Field::Room, "where 강의실 上课地点 地点 sala aula salón salon salle raum local", "教室 講義室 강의실 地点 room sala venue location"),
    (Field::Id, "classnbr classnumber coursenum number num catalog catalognbr catalognumber catalogid catalogno crse 학수번호 교과목번호 과목코드 课程号 课程代码 课程编号 \
        sigla código codigo clave coddisciplina nummer", "コード 番号 ナンバリング 번호 코드 代码 编号 code"),
    (Field::Teachers, "faculty prof 氏名 교수 교수명 담당교수 교강사 教师 任课教师 授课教师 教師 授課教師 老师 docente docentes profesor profesores professora \
        enseignant enseignants professeur intervenant dozent dozentin dozenten lehrende lehrperson lehrer",
        "教員 担当 教官 講師 교수 教师 老师 instructor teacher lecturer professor faculty docente profesor enseignant dozent"),
    (Field::Name, "shorttitle longtitle 時間割名 題目 교과목명 교과목 과목명 강좌명 课程名称 课程名 课程 課程名稱 asignatura materia curso nombre disciplina nomedisciplina \
        matière matiere cours intitulé enseignement fach veranstaltung lehrveranstaltung modul titel kurs",
        "科目名 授業名 講義名 授業科目 과목명 课程名 title course subject disciplina asignatura"),
    (Field::Terms, "학기 semestre período periodo semesterid 開講", "学期 開講期 ターム クォータ セメスタ 학기 semester term"),
    (Field::Department, "학과 专业 carrera", ""),
];
const TEACHERS: &[(Field, &str, &str)] = &[(Field::Name, "교수명 교수 教师 docente profesor enseignant dozent", "")];
const ROOMS: &[(Field, &str, &str)] = &[
    (Field::Features, "種別 種類 区分 用途 タイプ 教室種類 教室区分 type kind roomkind", ""),
    (Field::Name, "강의실 sala aula salle raum", ""),
];
/// A heading that holds one of these is about something else: an exam's room, a teacher's address.
const ELSE: Words = words!(
    "exam midsem compre final 試験 考试 시험 更新 登録方法 update url mail メール office 研究室 オフィス capacity 定員 credit 単位 load \
    description 概要 内容 目的 計画 objective plan prereq 前提 関連 要件 前身 status 状況 役職 職名 职称 所属 経験 カナ かな フリガナ ローマ 英語 英文 英字 english \
    区分 分類 種別 形態 方法 category type level info attribute 人数 year"
);

/// The keys under which a heading may be known: whole, and then each line or language of it.
pub(super) fn keys_of(heading: &str) -> Vec<String> {
    let heading: String = heading.chars().take(100).collect();
    let mut keys = vec![key(&heading)];
    if heading.contains(['\n', '/', '／']) || !heading.is_ascii() && heading.contains(|c: char| c.is_ascii_alphabetic())
    {
        let first = heading.split(['\n', '/', '／']).next().unwrap_or_default();
        keys.push(key(&first.replace(|c: char| c.is_ascii_alphabetic() && first.chars().any(|c| c > '\u{2e80}'), "")));
        keys.extend(heading.split(['\n', '/', '／']).map(key));
    }
    keys
}

/// What a heading says its column is, in this kind of list. In a workbook of ours, only the usual headings count.
pub(super) fn meaning(kind: Kind, heading: &str, is_exact: bool) -> Option<Meaning> {
    // Class # is a class's number.
    let numbered = heading.trim_end().strip_suffix(['#', '№']).filter(|_| !is_exact);
    let numbered = numbered.and_then(|stem| meaning(kind, &format!("{stem} number"), false));
    if numbered.is_some_and(|found| found.sureness >= Sureness::Familiar) {
        return numbered;
    }
    let usual = |key: &str| field_of(kind, key).filter(|(field, _)| !is_exact || !field.is_foreign());
    let keys = keys_of(heading);
    let is_translation = plain(heading).split_once('(').is_some_and(|(_, remark)| {
        ["英", "カナ", "かな", "ローマ", "english"].iter().any(|word| remark.contains(word))
    });
    if let Some((field, rank)) = usual(&keys[0]).filter(|_| is_exact || !is_translation) {
        return Some(Meaning { field, sureness: Sureness::Usual, rank });
    }
    let known = match kind {
        _ if is_exact || is_translation => return None,
        Kind::Courses | Kind::Timetable => COURSES,
        Kind::Teachers => TEACHERS,
        Kind::Rooms => ROOMS,
        _ => &[],
    };
    let familiar = |key: &String| {
        let bare = key.trim_end_matches(|c: char| c.is_ascii_digit());
        let position =
            |names: &str| names.contains(bare).then(|| names.split_whitespace().position(|name| name == bare))?;
        usual(key).or_else(|| known.iter().find_map(|&(field, names, _)| Some((field, position(names)?))))
    };
    if let Some((field, rank)) = keys.iter().find_map(familiar) {
        return Some(Meaning { field, sureness: Sureness::Familiar, rank });
    }
    let whole = &keys[0];
    let heading = &heading[..heading.char_indices().nth(100).map_or(heading.len(), |(at, _)| at)];
    let is_else = |field| field != Field::Elective && ELSE.iter().copied().any(|word| whole.contains(word));
    let held = |&(field, _, words): &(Field, &str, &str)| {
        let rank = words.split_whitespace().position(|word| holds(heading, whole, word)).filter(|_| !is_else(field))?;
        Some(Meaning { field, sureness: Sureness::Partly, rank })
    };
    known.iter().filter(|_| whole.chars().count() <= 40).find_map(held)
}

/// A Latin word must begin one of the heading's, as in `meetingDays`: there is no location in "allocation".
fn holds(heading: &str, key: &str, word: &str) -> bool {
    if !word.is_ascii() || !key.contains(word) || !heading.contains(char::is_lowercase) {
        return key.contains(word);
    }
    let begins =
        |&(at, c): &(usize, char)| c.is_uppercase() || !heading[..at].ends_with(|c: char| c.is_ascii_alphabetic());
    heading.char_indices().filter(begins).any(|(at, _)| self::key(&heading[at..]).starts_with(word))
}

/// Whether a heading says that its column is of no use to a timetable, whatever its cells look like.
pub(super) fn is_about_else(heading: &str) -> bool {
    let heading = plain(heading);
    let words = ELSE.iter().copied().chain(["備考", "note", "remark", "comment", "希望", "不可", "student", "学生"]);
    words.filter(|word| !is_one_of(word, "区分 分類 種別 category type")).any(|word| heading.contains(word))
}
