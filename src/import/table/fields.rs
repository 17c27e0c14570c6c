//! The columns that each kind of list may have, and the headings that name them.

use serde::{Deserialize, Serialize};

use crate::import::kinds::Kind;
use crate::import::words::names::{fold, is_one_of};
use crate::notice::Lang;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(test, derive(ts_rs::TS))]
pub(crate) enum Field {
    Id,
    Name,
    Note,
    Teachers,
    Groups,
    Year,
    Department,
    Students,
    Meetings,
    Duration,
    Terms,
    Wishes,
    Avoid,
    Forbidden,
    Features,
    Rooms,
    NeedsRoom,
    Pins,
    Day,
    Period,
    Slots,
    Room,
    Includes,
    Capacity,
    Weight,
    Answer,
    Rule,
    Courses,
    Value,
    Subject,
    Section,
    AcademicYear,
    /// The part of its term in which a course runs.
    Part,
    Dates,
    Start,
    End,
    Building,
    Elective,
    InTurns,
    /// The opposite of `Forbidden`.
    Available,
    Minutes,
    Starts,
    AlsoRooms,
    Shared,
    /// The course of which the row is a part.
    PartOf,
    /// The course of which the row is another listing.
    JointWith,
    Patterns,
    PatternCosts,
    RoomCosts,
    LastRooms,
    SectionOf,
    Component,
    Arrangement,
    Parent,
    Limit,
    /// The patterns in which a room is closed.
    Closed,
    Gap,
    Averaged,
    TargetCourses,
    MadeOf,
    /// In an enrolment list.
    CourseCode,
    /// Its heading names a course, and its cells say who takes it.
    Ticked,
    Status,
    From,
    To,
    /// Its heading names the building that the minutes lead to.
    MinutesTo,
    /// Carried along as text.
    Extra,
    Ignored,
}

impl Field {
    /// Whether several columns may hold it: Teacher 1, Teacher 2.
    pub(super) fn repeats(self) -> bool {
        use Field::*;
        matches!(self, Teachers | Groups | Terms | Wishes | Avoid | Forbidden | Features | Rooms | Pins | Courses)
            || matches!(self, Day | Period | Slots | Room | Includes | Extra | Ignored)
            || matches!(self, Part | Dates | Start | End | Available)
            || matches!(self, CourseCode | Ticked | Status | MinutesTo)
    }

    /// Whether a workbook of ours has no such column, so that one with its heading is a carried text.
    pub(crate) fn is_foreign(self) -> bool {
        use Field::*;
        matches!(
            self,
            Subject | Section | AcademicYear | Part | Dates | Start | End | Building | Elective | InTurns | Available
        ) || matches!(self, SectionOf | Component | Arrangement | Parent | Limit)
    }
}

/// A field, its English and Japanese headings, and its other names in the form of [`key`], the likeliest first.
pub(crate) struct Heading(pub Field, &'static str, &'static str, &'static str);

/// Could head the names of any list.
pub(super) const ANY_NAME: &str = "name fullname title 名称 名前 名";

#[rustfmt::skip]
const COURSES: &[Heading] = &[
    Heading(Field::Id, "Code", "時間割番号", "時間割コード 授業コード 講義コード 授業番号 講義番号 開講番号 履修コード 登録番号 id courseid crn coursecode modulecode subjectcode classcode unitcode coursenumber courseno 科目コード 科目番号 科目id コード"),
    Heading(Field::Name, "Course", "科目名", "授業科目名 授業科目 授業科目名称 開講科目名 開講科目 科目名称 授業名 講義名 講義名称 講義題目 科目 授業 講義 教科 教科名 coursename coursetitle courses subject subjectname subjecttitle module modulename moduletitle lecture lesson classname classtitle"),
    Heading(Field::Teachers, "Teachers", "担当教員", "teacher teachername instructor instructors instructorname lecturer lecturers professor professors tutor tutors staff taughtby coteacher moduleleader courseleader convenor convener otherstaff teachingstaff 担当教員名 担当教員氏名 担当者 担当者名 担当 教員 教員名 教員氏名 担当教官 教官 教官名 講師 講師名 担当講師 先生 主担当 副担当 主担当教員 副担当教員 代表教員 授業担当者"),
    Heading(Field::Groups, "Groups", "対象", "group groupname studentgroup studentgroups class classes cohort cohorts audience クラス クラス名 対象クラス 対象学生 対象者 受講対象 履修対象 グループ 組 学級"),
    Heading(Field::Year, "Year of study", "学年", "year yeargroup studyyear grade 対象学年 配当年次 配当学年 対象年次 履修年次 開講年次 開講学年 年次"),
    Heading(Field::Department, "Department", "学科", "programme program major dept 対象学科 学科名 開講学科 専攻 コース 学部学科 学部"),
    Heading(Field::Students, "Students", "人数", "numberofstudents noofstudents studentcount enrolment enrollment enrolled size classsize headcount estnumbers estimatednumbers studentnumbers expectedstudents expectedenrolment expectedenrollment capacity 受講者数 履修者数 受講人数 履修人数 学生数 予定人数 想定人数 受講予定者数 履修予定者数 定員"),
    Heading(Field::Meetings, "Meetings", "週コマ数", "meetingsperweek meetingsaweek meetingsweek weeklymeetings sessions sessionsperweek sessionsweek timesperweek perweek lessonsperweek lecturesperweek classesperweek lectures lessons frequency 週回数 週あたり回数 週当たり回数 週あたりコマ数 週当たりコマ数 週の回数 週授業回数 週コマ コマ数 回数"),
    Heading(Field::Duration, "Duration", "連続コマ数", "length periodspermeeting consecutiveperiods 連続コマ 連続時限数 連続数 連続 連コマ 長さ"),
    Heading(Field::Terms, "Terms", "開講区分", "term semester semesters sem quarter quarters weeks 学期 開講学期 開講期 開講時期 開講期間 期間 期別 期 ターム クォーター クオーター セメスター 隔週 開講週"),
    Heading(Field::Wishes, "Wishes", "希望", WISHES),
    Heading(Field::Forbidden, "Unavailable", "不可", FORBIDDEN),
    Heading(Field::Features, "Features", "必要設備", "feature equipment needs requires requirements requiredfeatures roomrequirements roomfeatures roomtype facilities 設備 使用設備 必要な設備 教室設備 教室種別"),
    Heading(Field::Rooms, "Allowed rooms", "使用可能教室", "possiblerooms 候補教室 教室候補 指定教室"),
    Heading(Field::NeedsRoom, "Needs a room", "教室の要否", "needsroom roomneeded 教室要否"),
    Heading(Field::Pins, "Fixed", "固定", "pin pins pinned fixedslot fixedslots fixedtime 固定コマ 固定時限 固定曜日時限"),
    Heading(Field::Day, "Day", "曜日", "days weekday dayofweek dayoftheweek 曜 開講曜日"),
    Heading(Field::Period, "Period", "時限", "periods 講時 校時 限 コマ 開講時限"),
    Heading(Field::Slots, "Day and period", "曜日時限", "dayperiod slot slots timeslot timeslots schedule when 曜限 曜時限 曜時限教室 曜日時限教室 曜日講時 曜日校時 開講曜日時限 開講曜限 時間割"),
    Heading(Field::Room, "Room", "教室", "rooms roomname classroom venue location 教室名 使用教室 講義室 講義室名 場所 開講場所"),
    Heading(Field::Start, "Start time", "開始時刻", "begintime 開始時間 開始時限"),
    Heading(Field::End, "End time", "終了時刻", "finishtime 終了時間 終了時限"),
    BUILDING,
    Heading(Field::Subject, "Code prefix", "科目記号", ""),
    Heading(Field::Section, "Section", "セクション", "sectionnumber sectionno sectioncode クラス番号 枝番"),
    Heading(Field::AcademicYear, "Academic year", "年度", ""),
    Heading(Field::Part, "Part of term", "学期内の期間", ""),
    Heading(Field::Dates, "Dates", "開講日", "startdate enddate 開始日 終了日"),
    Heading(Field::Elective, "Compulsory/Elective", "必修/選択", "必修選択 必修選択別 選択必修 requiredelective elective compulsory"),
    Heading(Field::InTurns, "In turns", "オムニバス", "teamtaught"),
    Heading(Field::SectionOf, "Section of", "履修科目名", ""),
    Heading(Field::Component, "Component", "授業形態", "coursecomponent"),
    Heading(Field::Arrangement, "Arrangement", "開講方式", "configuration"),
    Heading(Field::Parent, "Parent", "親クラス", "parentsection parentclass"),
    Heading(Field::Limit, "Limit", "履修上限", "classlimit sectionlimit enrolmentlimit enrollmentlimit maxenrolment maxenrollment maxstudents max cap 上限 上限人数 履修定員 受講定員"),
    AVAILABLE,
    NOTE,
];

#[rustfmt::skip]
const TEACHERS: &[Heading] = &[
    Heading(Field::Id, "ID", "教員番号", "code teacherid teachercode staffid staffnumber 教員コード 教員id 職員番号 コード"),
    Heading(Field::Name, "Teacher", "教員名", "teachers teachername instructor instructorname lecturer professor tutor staff staffname 教員氏名 担当教員 担当教員名 教員 担当者 講師名 講師 教官名 氏名 surname lastname familyname 姓"),
    Heading(Field::Wishes, "Wishes", "希望", WISHES),
    Heading(Field::Avoid, "Avoid", "避けたい", "avoids rathernot prefernot ifnecessary 回避 避けたいコマ 避けたい時限 できれば避けたい なるべく避けたい △"),
    Heading(Field::Forbidden, "Unavailable", "不可", FORBIDDEN),
    AVAILABLE,
    Heading(Field::Weight, "Weight", "重み", "priority 優先度"),
    NOTE,
    Heading(Field::Answer, "Answer record", "回答記録", ""),
];

#[rustfmt::skip]
const GROUPS: &[Heading] = &[
    Heading(Field::Id, "ID", "クラス番号", "code groupid groupcode クラスコード クラスid コード"),
    Heading(Field::Name, "Group", "クラス", "groups groupname studentgroup class cohort クラス名 グループ グループ名 対象 学級 学年"),
    Heading(Field::Students, "Size", "人数", "students numberofstudents headcount enrolment enrollment 学生数 在籍者数 在籍数"),
    Heading(Field::Includes, "Includes", "含むクラス", "contains subgroups 含む 下位クラス 内訳 構成クラス"),
    Heading(Field::Forbidden, "Unavailable", "不可", FORBIDDEN),
    NOTE,
];

#[rustfmt::skip]
const ROOMS: &[Heading] = &[
    Heading(Field::Id, "ID", "教室コード", "code roomid roomcode 教室id コード"),
    Heading(Field::Name, "Room", "教室名", "rooms roomname classroom venue 教室 教室名称 講義室 講義室名 部屋 部屋名 室名 roomnumber roomno 教室番号"),
    Heading(Field::Capacity, "Capacity", "定員", "seats seating seatingcapacity size 収容人数 収容定員 収容人員 収容数 座席数 席数 人数"),
    Heading(Field::Features, "Features", "設備", "feature equipment facilities roomtype 備品 機器 教室設備 教室種別"),
    Heading(Field::Forbidden, "Unavailable", "不可", FORBIDDEN),
    BUILDING,
    NOTE,
];

#[rustfmt::skip]
const RULES: &[Heading] = &[
    Heading(Field::Rule, "Rule", "条件", "rules kind constraint ルール 制約 条件の種類 種類"),
    Heading(Field::Teachers, "Teachers", "教員", "teacher 教員名 担当教員"),
    Heading(Field::Groups, "Groups", "クラス", "group クラス名 グループ 対象"),
    Heading(Field::Courses, "Courses", "科目", "course 科目名"),
    Heading(Field::Terms, "Terms", "学期", "term semester 開講区分"),
    Heading(Field::Slots, "Slots", "コマ", "slot times 曜日時限"),
    Heading(Field::Rooms, "Rooms", "教室", "room 教室名"),
    Heading(Field::Value, "Value", "値", "limit number 数値 数"),
    Heading(Field::Weight, "Weight", "重み", "penalty 減点"),
    Heading(Field::Id, "ID", "条件番号", ""),
    Heading(Field::Name, "Name", "名称", ""),
    NOTE,
];

#[rustfmt::skip]
const ENROLMENTS: &[Heading] = &[
    Heading(Field::Id, "Student number", "学籍番号", "studentid 学生番号"),
    Heading(Field::CourseCode, "Course code", "科目コード", "crn courseid sectionid classid classnbr classnumber coursenumber courseno coursenum crse catalog catalognbr modulecode subjectcode classcode unitcode code 時間割番号 時間割コード 授業コード 講義コード 授業番号 講義番号 開講番号 履修コード 科目番号 科目id コード"),
    Heading(Field::Courses, "Course", "科目名", "courses coursename coursetitle title module modules modulename moduletitle subjects subjectname classes classname choice stchoice ndchoice rdchoice thchoice 科目 授業科目 授業科目名 開講科目名 科目名称 授業名 講義名 授業 講義 履修科目 履修科目名 希望科目 第希望 第希望科目"),
    Heading(Field::Name, "Student", "学生氏名", "studentname surname lastname familyname 氏名 姓"),
    Heading(Field::Ticked, "Takes the heading's course", "見出しの科目を履修", ""),
    Heading(Field::Subject, "Code prefix", "科目記号", "subject subj"),
    Heading(Field::Section, "Section", "セクション", "sec sectionnumber sectionno クラス番号 枝番"),
    Heading(Field::Terms, "Terms", "開講区分", "term semester 学期 開講学期 開講期"),
    Heading(Field::Teachers, "Teachers", "担当教員", "teacher instructor instructors lecturer 担当教員名 担当者 教員 教員名"),
    Heading(Field::Groups, "Group", "クラス", "class 組"),
    Heading(Field::Status, "Status", "状態", "role enrolmentstatus enrollmentstatus registrationstatus 履修状態 履修状況 登録状態 登録状況 ステータス"),
];

#[rustfmt::skip]
const TRAVEL: &[Heading] = &[
    Heading(Field::From, "From", "出発", "frombuilding origin buildinga building1 出発地 出発建物 移動元 起点 建物a 建物1 から"),
    Heading(Field::To, "To", "到着", "tobuilding destination buildingb building2 到着地 到着建物 移動先 目的地 行き先 終点 建物b 建物2 まで"),
    Heading(Field::Minutes, "Minutes", "移動時間", "min mins time traveltime travelminutes walkingtime walkingminutes walktime walk duration 分 分数 時間 所要時間 徒歩 徒歩時間 徒歩分"),
    Heading(Field::MinutesTo, "Minutes to the heading", "見出しの建物までの分", ""),
];

const NOTE: Heading =
    Heading(Field::Note, "Note", "備考", "notes remark remarks comment comments メモ 摘要 注記 特記事項");
const BUILDING: Heading = Heading(Field::Building, "Building", "建物", "buildingname 建物名 棟 校舎 号館");
const AVAILABLE: Heading = Heading(
    Field::Available,
    "Available",
    "出講可能日",
    "availability availabledays availabletimes workingdays 出講可能 出講可 出講可能曜日 出講可能日時 出講可能時限 出講日 出講曜日 担当可能日 勤務日",
);
const WISHES: &str = "wish preferred preference preferences preferredslot preferredslots preferredtime preferredtimes \
    preferredday preferreddays preferredperiod preferredperiods \
    希望コマ 希望時限 希望時間 希望時間帯 希望曜日 希望曜日時限 希望曜限 希望日時 開講希望 第希望 ◎";
const FORBIDDEN: &str = "forbidden unavailability notavailable unavailableslots unavailabletimes cannot cannotteach \
    blocked busy closed 不可コマ 不可時限 不可時間 不可時間帯 不可曜日 不可曜日時限 不可日時 不可日 担当不可 出講不可 \
    出講不可日 出講不可曜日 出講不可時限 出講不可日時 使用不可 利用不可 不都合 禁止 ng ×";

impl Heading {
    pub fn label(&self, lang: Lang) -> &'static str {
        if lang == Lang::Ja { self.2 } else { self.1 }
    }

    /// How well a heading's key names this field; less is better.
    fn rank(&self, wanted: &str) -> Option<usize> {
        let english = self.1.bytes().filter(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_lowercase());
        let own = (self.2 == wanted || english.eq(wanted.bytes())).then_some(0);
        let position = || self.3.split(' ').position(|name| name == wanted).map(|nth| nth + 1);
        let other = || (!wanted.is_empty() && self.3.contains(wanted)).then(position)?;
        own.or_else(other).or_else(|| (self.0 == Field::Name && is_one_of(wanted, ANY_NAME)).then_some(usize::MAX))
    }
}

pub(crate) fn headings(kind: Kind) -> &'static [Heading] {
    match kind {
        Kind::Courses | Kind::Timetable => COURSES,
        Kind::Teachers => TEACHERS,
        Kind::Groups => GROUPS,
        Kind::Rooms => ROOMS,
        Kind::Rules => RULES,
        Kind::Enrolments => ENROLMENTS,
        Kind::Travel => TRAVEL,
        _ => &[],
    }
}

/// The field that a heading's [`key`] names in this kind of list, and its rank.
pub(crate) fn field_of(kind: Kind, key: &str) -> Option<(Field, usize)> {
    let find = |key: &str| headings(kind).iter().find_map(|heading| Some((heading.0, heading.rank(key)?)));
    let unnumbered = key.replace(|c: char| c.is_ascii_digit(), "");
    // 授業科目の名称, 設備等
    let terse = key.strip_suffix('等').unwrap_or(key).replace('の', "");
    find(key)
        .or_else(|| (terse != key).then(|| find(&terse))?)
        .or_else(|| (unnumbered != key).then(|| find(&unnumbered))?.filter(|(field, _)| field.repeats()))
}

/// A heading without its width, case, spacing, punctuation and remarks in brackets.
pub(crate) fn key(heading: &str) -> String {
    let folded = fold(&heading.chars().take(100).collect::<String>());
    let unbracketed = folded.trim_start_matches(['(', '[', '【', '*', '※']);
    let head = unbracketed.split(['(', '[', '【', '※']).next().unwrap_or_default();
    head.chars().filter(|c| c.is_alphanumeric() || "◎△×".contains(*c)).collect()
}
