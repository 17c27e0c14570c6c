//! Enrolment lists, and the sections that students ask for.

use komawari::ReadOptions;
use serde_json::json;

use crate::{Read, attempt, faults, read, read_with};

const COURSES: &str = "Code,Course,Teacher,Limit\nMA101,Algebra,Dr Heron,\nPH102,Optics,Dr Ibis,\n\
    LA103,\"Law, Ethics and Society\",Dr Crane,\nEN104,English,Dr Stork,20\nEN105,English,Dr Egret,25";
const 科目: &str = "時間割番号,科目名,担当教員,開講区分\nB01,線形代数,青鷺 一郎,前期\nB02,光学,朱鷺 花子,前期\n\
    B03,英語,丹頂 次郎,前期\nB04,英語,白鷺 三郎,前期\nB05,英語,丹頂 次郎,後期";

/// Each student as the id, any name, and the courses.
fn students(list: &Read) -> String {
    let told = list.problem["students"].as_array().unwrap().iter().map(|student| {
        let courses = student["courses"].as_array().into_iter().flatten().map(|name| name.as_str().unwrap());
        let name = student["name"].as_str().map(|name| format!(" ({name})")).unwrap_or_default();
        format!("{}{name}: {}", student["id"].as_str().unwrap(), courses.collect::<Vec<_>>().join(" "))
    });
    told.collect::<Vec<_>>().join("; ")
}

#[test]
fn every_layout_gives_the_same_students() {
    let layouts = [
        "Student ID,Student name,Course code,Course title,Instructor,Grade\n\
            s01,Ann Wren,MA101,Algebra,Dr Heron,A\ns01,Ann Wren,LA103,Law,Dr Crane,\ns02,Bo Lark,PH102,Optics,Dr Ibis,B",
        "Student No.,Last name,First name,Subject,Course number\ns01,Wren,Ann,MA,101\n,,,LA,103\ns02,Lark,Bo,PH,102",
        "Enrolments 2027\n\nMatric no,Name,Course 1,Course 2\ns01,Ann Wren,algebra,LA103 Law\ns02,Bo Lark,Optics (PH102),-",
        "Timestamp,Your student ID,Your name,Which courses would you like to take?,Why?\n\
            2027/01/05 9:00,s01,Ann Wren,Optics,\n2027/01/05 9:30,s02,Bo Lark,Optics (Heron),\n\
            2027/01/06 9:00,s01,Ann Wren,\"Algebra, Law, Ethics and Society\",For fun",
        "ID,Start time,Completion time,Email,Name,Pick up to three\n\
            1,1/5/27 9:00,1/5/27 9:05,s01,Ann Wren,\"Algebra;Law, Ethics and Society;\"\n2,1/5/27 9:10,1/5/27 9:15,s02,Bo Lark,Optics;",
        "Student ID,Name,Major,Algebra,PH102,LA103\ns01,Ann Wren,Optics,x,,1\ns02,Bo Lark,Optics,no,Yes,0",
        "Student ID,Name,Choose [Algebra],Choose [Optics],Choose [LA103]\ns01,Ann Wren,Algebra,,LA103\ns02,Bo Lark,×,○,x",
    ];
    for layout in layouts {
        for list in
            [read(&[COURSES, layout]), read(&[layout, COURSES]), read_with(&read(&[COURSES]).as_open(), &[layout])]
        {
            assert_eq!(students(&list), "s01 (Ann Wren): MA101 LA103; s02 (Bo Lark): PH102", "{layout}");
            assert_eq!(
                (list.each("courses", "id").as_array().unwrap().len(), &list.problem["version"]),
                (5, &json!(3))
            );
            assert_eq!(list.each("teachers", "id").as_array().unwrap().len(), 5, "{layout}");
        }
    }
}

#[test]
fn japanese_exports_and_forms_are_read() {
    let layouts = [
        "学籍番号,学生氏名,科目番号,科目名,単位数,総合評価\n2701,雀 一子,B01,線形代数,2,A\n2701,雀 一子,B02,光学,2,\n2702,燕 二郎,B05,英語,1,",
        "タイムスタンプ,学籍番号を入力してください,お名前,履修したい科目（複数選択可）\n\
            2027/01/05 9:00:00,2701,雀 一子,\"線形代数（月２）, 光学\"\n2027/01/05 9:01:00,2702,燕 二郎,英語（後期）",
        "学籍番号,氏名,第１希望,第２希望\n2701,雀 一子,線形代数,光学\n2702,燕 二郎,Ｂ０５,なし",
        "学生番号,氏名,線形代数,光学,B05\n2701,雀 一子,○,履修する,\n2702,燕 二郎,履修しない,×,○\n合計,,1,1,1",
    ];
    for layout in layouts {
        assert_eq!(students(&read(&[科目, layout])), "2701 (雀 一子): B01 B02; 2702 (燕 二郎): B05", "{layout}");
    }
    assert_eq!(students(&read(&[科目, "科目名：光学\n\n学籍番号,氏名\n2701,雀 一子"])), "2701 (雀 一子): B02");
}

#[test]
fn people_who_are_no_teachers_are_students() {
    assert_eq!(students(&read(&[科目, "氏名,科目名\n雀 一子,光学\n燕 二郎,線形代数"])), "雀 一子: B02; 燕 二郎: B01");
    assert_eq!(students(&read(&[COURSES, "Student\tCourse\n1\tOptics\n2\tAlgebra"])), "1: PH102; 2: MA101");
    let form = "Completion time,Email,Name,Algebra,Optics\n1/5/27 9:00,anonymous,,1,0.00\n,,,1,0";
    assert_eq!(students(&read(&[COURSES, &form.replace("Algebra", "Courses to take [Algebra]")])), "1 #2: MA101");
    assert!(read(&[科目, "氏名,科目名\n朱鷺 花子,光学\n青鷺 一郎,線形代数"]).problem["students"].is_null());
    for list in
        ["Course,Teacher,Student numbers\nAlgebra,Dr Heron,40", "科目名,担当教員,対象学籍番号\n英語,丹頂,2701-2740"]
    {
        assert_eq!(read(&[list]).each("teachers", "id").as_array().unwrap().len(), 1, "{list}");
    }
}

#[test]
fn an_enrolment_list_is_never_a_course_list() {
    for list in [
        "学籍番号,氏名,科目名,担当教員\n2701,雀 一子,光学,朱鷺",
        "氏名,履修科目\n雀 一子,光学",
        "Student,Course\nAnn Wren,Optics",
    ] {
        assert_eq!(faults(&[list]), ["enrolments-alone in 0"], "{list}");
    }
    assert_eq!(faults(&[COURSES, "Student ID,Course\ns01,Pottery"]), ["no-known-course in 1, row 2, column B"]);
}

#[test]
fn unknown_courses_are_one_warning_and_withdrawn_rows_are_left_out() {
    let roll = "course_id,user_id,role,status\nMA101,u1,student,active\nXX900,u1,student,active\nXX900,u2,student,active\n\
        XX901,u2,student,active\nPH102,u2,student,deleted\nMA101,t1,teacher,active";
    let list = read(&[COURSES, roll]);
    assert_eq!(students(&list), "u1: MA101; u2: ");
    let warning = list.reading.warnings.last().unwrap().worded(Default::default()).message;
    assert_eq!(list.warnings.last().unwrap(), "unknown-courses in 1, row 3, column A");
    assert!(warning.contains("(2)") && warning.contains("XX900, XX901"), "{warning}");
}

#[test]
fn a_shared_name_makes_sections() {
    let roll = "Student ID,Course\ns01,English\ns02,English";
    let list = read(&[COURSES, roll]);
    assert_eq!(students(&list), "s01: English; s02: English");
    assert_eq!(list.each("courses", "sectionOf"), json!([null, null, null, "English", "English"]));
    assert_eq!(list.each("courses", "limit"), json!([null, null, null, 20, 25]));
    let mut options = ReadOptions::default();
    options.answers.insert("sameCourse".into(), "no".into());
    assert_eq!(students(&read_with(&options, &[COURSES, roll])), "s01: EN104 EN105; s02: EN104 EN105");
    assert_eq!(students(&read(&[COURSES, "Student ID,Course,Instructor\ns01,English,Dr Egret"])), "s01: EN105");
    let list = read(&[科目, "学籍番号,科目名,学期\n2701,英語,前期\n2702,英語,後期"]);
    assert_eq!(students(&list), "2701: 英語; 2702: B05");
    assert_eq!(list.each("courses", "sectionOf"), json!([null, null, "英語", "英語", null]));
}

#[test]
fn a_later_list_replaces_only_its_own_students_courses() {
    let first = read(&[COURSES, "Student ID,Course\ns01,Algebra\ns02,Algebra"]);
    let list = read_with(&first.as_open(), &["Student ID,Course\nS02,Optics\ns03,Optics"]);
    assert_eq!(students(&list), "s01: MA101; s02: PH102; s03: PH102");
}

#[test]
fn a_course_list_may_state_its_sections() {
    let text = "Code,Course,Teacher,Section of,Component,Arrangement,Parent,Limit\nP1,Physics,A,Physics,Lecture,Day,,60\n\
        P2,Physics Lab,B,physics,Lab,Day,P1,30\nP3,Physics Lab,C,Physics,lab,Day,P1,30\nM1,Algebra,D,,Lecture,,,90";
    let list = read(&[text]);
    assert_eq!(list.each("courses", "sectionOf"), json!(["Physics", "Physics", "Physics", null]));
    assert_eq!(list.each("courses", "component"), json!(["Lecture", "Lab", "Lab", null]));
    assert_eq!(list.each("courses", "arrangement"), json!(["Day", "Day", "Day", null]));
    assert_eq!(list.each("courses", "parent"), json!([null, "P1", "P1", null]));
    assert_eq!(list.each("courses", "limit"), json!([60, 30, 30, null]));
    assert_eq!(faults(&[text.replace("Day,P1,30\nP3", "Day,P9,30\nP3")]), ["unknown-id in 0, row 3, column G"]);
    assert_eq!(read(&["科目名,履修科目名,定員\n英語A,英語,30"]).each("courses", "limit"), json!([30]));
    assert_eq!(read(&["科目名,履修科目名,教室,定員\n英語A,英語,101,80"]).each("courses", "limit"), json!([null]));
    let without =
        attempt(&ReadOptions::default(), &["履修科目名,担当教員,授業形態,履修上限\n英語,丹頂,演習,30"]).unwrap();
    assert_eq!(serde_json::to_value(without.problem).unwrap()["version"], 1);
}
