//! Tells an enrolment list from other sheets, and finds its students and their courses among its columns.
//!
//! A form heads its columns with whole questions, so headings count by the words that they hold, and cells by
//! whether they name known courses.

use std::collections::HashSet;

use super::fields::{Field, field_of, key};
use super::names_several_fields;
use crate::formats::spreadsheet::{Row, Sheet};
use crate::import::kinds::Kind;
use crate::import::words::courses::{Known, is_circle};
use crate::import::words::lookup::{Words, words};
use crate::import::words::names::{fold, is_nobody, is_one_of};
use crate::import::words::people::looks_like_person;
use crate::import::words::times::times;

const HEAD_ROWS: usize = 15;
const SAMPLE: usize = 60;
const LONGEST_HEADING: usize = 400;

const STUDENT_NUMBER: Words = words!(
    "学籍番号 学生番号 学生証番号 学生id 学生コード 生徒番号 studentid studentnumber studentno studentcode matric rollno \
    rollnumber emplid bannerid sisuserid 学号 學號 학번"
);
const STUDENT_NAME: Words =
    words!("学生氏名 学生名 履修者名 履修者氏名 受講者名 受講者氏名 生徒氏名 studentname studentsname");
/// These may as well head a course's audience, or its size.
const STUDENT: &str = "student 学生 履修者 受講者 受講生 studentnumber studentno";
const NAME: Words = words!("氏名 名前 name 姓名 성명");
const MAIL: Words = words!("mail メール username ユーザー名");
const TEACHER: Words = words!("教員 担当 講師 教官 teach instructor lecturer professor staff tutor advis");
const COURSE: Words = words!("科目 授業 講義 course class module subject elective");
const TAKING: Words = words!("履修 受講 take taking enrol regist request");
/// A column with one of these does not say what a student takes, whatever it holds.
const NOT_TAKEN: Words = words!(
    "既 済 修得 前提 条件 対象 指定 予備 補欠 ない 数 区分 理由 taken completed passed prereq alternat backup donot dont \
    howmany numberof max limit fee why reason"
);
const SENT_AT: Words = words!("timestamp completiontime submitted submissiondate タイムスタンプ 完了時刻 回答日");

fn holds(key: &str, words: Words) -> bool {
    words.iter().any(|word| key.contains(word))
}

/// Whether a heading is that of the time at which a form was sent.
pub(crate) fn heads_sending_time(heading: &str) -> bool {
    holds(&key(heading), SENT_AT)
}

/// What an anonymous form writes for a name and an address.
pub(crate) fn is_anonymous(text: &str) -> bool {
    is_nobody(text) || is_one_of(&fold(text), "anonymous 匿名")
}

/// A row of a sheet, as the headings of an enrolment list.
pub(crate) struct EnrolmentHeadings<'a> {
    sheet: &'a Sheet,
    pub position: usize,
    keys: Vec<String>,
    /// They speak of students. Otherwise only of people, who may be teachers.
    pub is_sure: bool,
}

impl<'a> EnrolmentHeadings<'a> {
    pub fn at(sheet: &'a Sheet, position: usize) -> Self {
        let texts = sheet.rows[position].cells.iter().map(|cell| cell.text());
        let keys = texts.map(|text| if text.len() < LONGEST_HEADING { key(text) } else { String::new() }).collect();
        let mut headings = Self { sheet, position, keys, is_sure: false };
        headings.is_sure = headings.speak_of_students();
        headings
    }

    pub fn find(sheet: &'a Sheet) -> Option<Self> {
        let mut rows: Vec<Self> = (0..sheet.rows.len().min(HEAD_ROWS)).map(|nth| Self::at(sheet, nth)).collect();
        let is_of_people = |row: &Self| {
            row.keys.len() > 1
                && !row.has(heads_teachers)
                && row.has(|key| heads_person(key) || is_one_of(key, STUDENT))
        };
        let first =
            rows.iter().position(is_of_people).filter(|&nth| !sheet.rows[..nth].iter().any(names_several_fields));
        rows.iter().position(|row| row.is_sure).or(first).map(|nth| rows.swap_remove(nth))
    }

    fn has(&self, holds: impl Fn(&str) -> bool) -> bool {
        self.keys.iter().any(|key| holds(key))
    }

    fn rows(&self) -> &'a [Row] {
        &self.sheet.rows[self.position + 1..]
    }

    /// Filled cells, spread over a column.
    fn sample(&self, column: usize) -> Vec<&'a str> {
        let texts: Vec<&str> =
            self.rows().iter().map(|row| row.cell(column).text()).filter(|it| !it.is_empty()).collect();
        texts.iter().step_by(texts.len().div_ceil(SAMPLE).max(1)).copied().collect()
    }

    fn is_mostly(&self, column: usize, holds: impl Fn(&str) -> bool) -> bool {
        let texts = self.sample(column);
        2 * texts.iter().filter(|text| holds(text)).count() > texts.len()
    }

    /// Whether small numbers are the sizes of courses. Students who are simply numbered begin with 1.
    fn is_count(&self, column: usize) -> bool {
        let is_small = |text: &str| !text.starts_with('0') && fold(text).parse().is_ok_and(|count: u32| count < 1_000);
        self.is_mostly(column, is_small) && self.sample(column)[0] != "1"
    }

    fn speak_of_students(&self) -> bool {
        let is_number = |text: &str| {
            let folded = fold(text);
            folded.is_ascii() && folded.len() < 40 && !folded.contains(['~', ','])
        };
        let is_somebody = |text: &str| looks_like_person(text) || text.matches(char::is_numeric).count() > 3;
        let names_students = |(column, key): (usize, &String)| match key {
            _ if is_one_of(key, STUDENT) => {
                !self.is_count(column) && (!self.has(heads_teachers) || self.is_mostly(column, is_somebody))
            }
            _ if heads_student_number(key) => self.is_mostly(column, is_number),
            _ => STUDENT_NAME.contains(&key.as_str()) || key == "userid" && self.has(|key| key == "role"),
        };
        let is_course_list = || self.has(|key| heads_teachers(key) || !heads_person(key) && heads_course_name(key));
        self.keys.iter().enumerate().any(names_students)
            || self.has(asks_for_courses) && self.has(heads_person) && !is_course_list()
    }

    /// Each column's field. Nothing if the headings are not sure, and the cells do not show students.
    pub fn fields(&self, known: &Known) -> Option<Vec<Field>> {
        let mut fields: Vec<Field> = (0..self.keys.len()).map(|column| self.field(column, known)).collect();
        let is_form = self.has(|key| holds(key, SENT_AT));
        let free = |fields: &[Field], fits: &dyn Fn(&str) -> bool| {
            let named =
                |&column: &usize| self.rows().iter().filter(|row| !is_anonymous(row.cell(column).text())).count();
            let columns = (0..fields.len()).filter(|&nth| fields[nth] == Field::Ignored && fits(&self.keys[nth]));
            columns.rev().filter(|column| named(column) > 0).max_by_key(named)
        };
        // A form numbers its answers, not its students.
        let numbers: [&dyn Fn(&str) -> bool; 3] = [
            &|key| heads_student_number(key) || is_one_of(key, "userid externalid"),
            &|key| holds(key, MAIL),
            &|key| !is_form && is_one_of(key, "id 番号"),
        ];
        if let Some(column) = numbers.iter().find_map(|fits| free(&fields, fits)) {
            fields[column] = Field::Id;
        }
        let is_half =
            |key: &str| ["first", "given", "last", "family", "surname", "middle"].iter().any(|it| key.contains(it));
        let is_whole = |key: &str| holds(key, NAME) && heads_person(key) && !holds(key, MAIL) && !is_half(key);
        match free(&fields, &|key| STUDENT_NAME.contains(&key) || is_one_of(key, STUDENT)).or(free(&fields, &is_whole))
        {
            Some(column) => fields[column] = Field::Name,
            // The table joins a surname and a first name by their headings.
            None => (0..fields.len())
                .filter(|&nth| {
                    is_half(&self.keys[nth]) && self.keys[nth].contains("name") || is_one_of(&self.keys[nth], "姓 名")
                })
                .for_each(|nth| fields[nth] = Field::Extra),
        }
        let is_mark = |text: &str| is_circle(text) || is_one_of(&fold(text), "x ✓ ✔ ☑ レ");
        for column in 0..if fields.contains(&Field::Ticked) { fields.len() } else { 0 } {
            if fields[column] == Field::Ignored && self.is_mostly(column, is_mark) {
                fields[column] = Field::Ticked;
            }
        }
        (self.is_sure || self.show_students(&fields, known, is_form)).then_some(fields)
    }

    /// The field of a column that tells of courses.
    fn field(&self, column: usize, known: &Known) -> Field {
        let (key, heading) = (&self.keys[column], self.sheet.rows[self.position].cell(column).text());
        let usual = field_of(Kind::Enrolments, key).map(|(field, _)| field);
        let is_prefix = |text: &str| text.len() <= 5 && text.bytes().all(|byte| byte.is_ascii_uppercase());
        let is_about_student =
            field_of(Kind::Courses, key).is_some_and(|(field, _)| matches!(field, Field::Department | Field::Year));
        let names_courses = || self.is_mostly(column, |text| text.len() > 2 && names_a_course(text, known));
        match usual {
            Some(Field::Subject) if !self.is_mostly(column, is_prefix) => Field::Courses,
            Some(Field::Groups | Field::Section) if names_courses() => Field::Courses,
            Some(Field::Id | Field::Name) => Field::Ignored,
            Some(field) => field,
            None if heads_student_number(key) || is_about_student => Field::Ignored,
            None if known.course_in_heading(heading).key.is_some() && !names_courses() => Field::Ticked,
            None if is_about_else(key) => Field::Ignored,
            None if names_courses() => Field::Courses,
            None if asks_for_courses(key) => [Field::Courses, Field::Ticked][usize::from(heading.ends_with(']'))],
            None => Field::Ignored,
        }
    }

    /// Whether people who are no teachers stand beside known courses, and beside no times.
    fn show_students(&self, fields: &[Field], known: &Known, is_form: bool) -> bool {
        let of = |wanted: &'static [Field]| (0..fields.len()).filter(move |&nth| wanted.contains(&fields[nth]));
        let Some(person) = of(&[Field::Name]).chain(of(&[Field::Id])).next() else { return false };
        let has_days =
            |text: &str| text.len() > 1 && times(text, &[], false).list.iter().any(|time| !time.days.is_empty());
        let people = self.sample(person);
        let is_known = |name: &String| known.teachers.contains(name) || known.courses.contains(name);
        if 3 * people.iter().map(|text| fold(text)).filter(is_known).count() >= people.len()
            || of(&[Field::Ignored]).any(|column| self.is_mostly(column, has_days))
        {
            return false;
        }
        let cells = |row: &'a Row| of(&[Field::Courses, Field::CourseCode]).map(move |column| row.cell(column).text());
        let of_row = |row| cells(row).flat_map(|text| known.courses_in(text)).filter_map(|course| course.key);
        let named: Vec<String> = self.rows().iter().take(50 * SAMPLE).flat_map(of_row).collect();
        // A course has many students, and few teachers.
        let are_many = named.len() >= 2 * named.iter().collect::<HashSet<_>>().len();
        let are_strangers = !known.teachers.is_empty() && !self.is_count(person);
        (!named.is_empty() || fields.contains(&Field::Ticked)) && (is_form || are_many || are_strangers)
    }
}

fn names_a_course(text: &str, known: &Known) -> bool {
    known.courses_in(text).iter().any(|course| course.key.is_some())
}

fn heads_student_number(key: &str) -> bool {
    holds(key, STUDENT_NUMBER)
        && !["対象", "指定", "範囲", "末尾", "numbers", "nos"].iter().any(|word| key.contains(word))
}

fn heads_teachers(key: &str) -> bool {
    holds(key, TEACHER) || field_of(Kind::Courses, key).is_some_and(|(field, _)| field == Field::Teachers)
}

fn heads_person(key: &str) -> bool {
    (holds(key, NAME) || holds(key, MAIL)) && !holds(key, COURSE) && !holds(key, TEACHER) && !key.contains("room")
}

fn heads_course_name(key: &str) -> bool {
    !asks_for_courses(key) && field_of(Kind::Courses, key).is_some_and(|(field, _)| field == Field::Name)
}

fn asks_for_courses(key: &str) -> bool {
    holds(key, COURSE) && holds(key, TAKING) && !is_about_else(key)
}

fn is_about_else(key: &str) -> bool {
    // 複数選択可 holds 数, but asks for no number.
    holds(&key.replace("複数", ""), NOT_TAKEN)
}
