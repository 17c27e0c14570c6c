use komawari::ReadOptions;

use super::*;
use crate::{faults, read, read_with};

/// Saved from the first release's form. Every later release must read it.
const FIRST_RELEASE: &str = include_str!("../../fixtures/v1/answer.txt");

#[test]
fn an_answer_of_version_1_is_merged() {
    let reading = read(&[FIRST_RELEASE, DEPARTMENT]);
    assert_eq!(
        messages(&reading.changes),
        [
            "Teacher A: × cannot: Wed 1 → Mon 1–3, Wed 1, Tue 1 (Autumn)",
            "Teacher A: △ avoid: none → Tue 1 (Spring)",
            "Teacher A: ◎ Algebra: Mon 2 → Tue 2",
        ]
    );
    let problem = saved(&reading);
    assert_eq!(problem["teachers"][0]["forbidden"], json!([[0, 0], [0, 1], [0, 2], [1, 0, "Autumn"], [2, 0]]));
    assert_eq!(problem["teachers"][0]["answer"]["remark"], "月曜は会議 <b>=1+1</b>");
    assert_eq!(problem["courses"][0]["wishes"], json!([[1, 1]]));
    assert_eq!((problem["teachers"][1].get("answer"), warnings(&reading)), (None, vec![]));
}

#[test]
fn the_order_and_the_day_of_merging_do_not_count() {
    let answers = [
        answer("b", 1, &[0], json!([["lab", [3]]])),
        answer("b", 2, &[1], json!([["lab", []]])),
        answer("c", 1, &[], json!([["lab", [4]], ["essay", [6]]])),
        answer("c", 3, &[2], json!([["lab", []], ["essay", [7]]])),
    ];
    let together = saved(&read(&[DEPARTMENT, &answers.concat()]));
    assert_eq!(together["teachers"][1]["forbidden"], json!([[0, 1]]));
    assert_eq!(together["courses"][1]["wishes"], json!([[1, 2]]), "nobody wishes any more, so it is as it was");
    for number in 0..256 {
        let order = [0, 2, 4, 6].map(|shift| number >> shift & 3);
        if (0..4).all(|nth| order.contains(&nth)) {
            let merge = |problem: String, nth: usize| saved(&read(&[&problem, &answers[nth]])).to_string();
            assert_eq!(order.into_iter().fold(DEPARTMENT.to_owned(), merge), together.to_string(), "{order:?}");
        }
    }
}

#[test]
fn a_shared_course_gets_what_its_teachers_agree_on_or_else_all_their_wishes() {
    let wishes = |of_b: &[u32], of_c: &[u32]| {
        let answers = [answer("b", 0, &[], json!([["lab", of_b]])), answer("c", 0, &[], json!([["lab", of_c]]))];
        saved(&read(&[DEPARTMENT, &answers[0], &answers[1]]))["courses"][1]["wishes"].take()
    };
    assert_eq!(wishes(&[0, 4], &[4, 6]), json!([[1, 1]]));
    assert_eq!(wishes(&[0], &[6]), json!([[0, 0], [2, 0]]));
    assert_eq!(wishes(&[0], &[]), json!([[0, 0]]));
}

#[test]
fn an_answer_merged_twice_leaves_later_edits_alone() {
    let code = answer("a", 0, &[0], json!([["algebra", []]]));
    let mut problem = saved(&read(&[DEPARTMENT, &code]));
    problem["teachers"][0]["forbidden"] = json!([[1, 1]]);
    let again = read(&[&problem.to_string(), &code]);
    assert_eq!((saved(&again), warnings(&again)), (problem, vec!["answer-already-merged"]));
}

#[test]
fn a_thread_that_quotes_an_earlier_answer_gives_the_later() {
    let [early, late] = [0, 5].map(|minute| answer("a", minute, &[minute as u32], json!([["algebra", []]])));
    let quoted = format!("> {}\n> {}", &early[..50], &early[50..]);
    let mail = format!("[External] Sorry, use this:\n{late}\n\n{quoted}\n{quoted}\n>> {}\n(cut)", &early[..90]);
    let reading = read(&[DEPARTMENT, &mail]);
    assert_eq!(saved(&reading)["teachers"][0]["forbidden"], json!([[1, 2], [2, 0]]));
    assert_eq!(warnings(&reading), ["answer-copy-damaged", "answer-superseded"]);
}

#[test]
fn an_answer_cut_or_changed_anywhere_is_refused() {
    let code = answer("a", 0, &[0], json!([["algebra", [4]]]));
    for at in "KOMAWARI-1[".len()..code.len() - 1 {
        let other = if &code[at..=at] == "A" { "B" } else { "A" };
        for text in [code[..at].to_owned(), format!("{}{other}{}", &code[..at], &code[at + 1..])] {
            assert_eq!(faults(&[DEPARTMENT, &text]), ["answer-damaged in 1, line 1"], "{text}");
        }
    }
    let errors = read_with(&ReadOptions::default(), &[DEPARTMENT, &code[..40]]).unwrap_err();
    assert_eq!(messages(errors.notices()), ["The answer of Teacher A is cut short or altered."]);
}

#[test]
fn answers_that_do_not_belong_are_refused() {
    let changed = |position: usize, value: Value| {
        let mut payload = payload("a", 0, &[0], json!([]));
        payload[position] = value;
        faults(&[DEPARTMENT, &encode(&payload)]).concat()
    };
    assert_eq!(changed(2, json!("science-2026")), "answer-for-other-timetable in 1, line 1");
    for (position, value) in [(3, json!(i64::MAX)), (4, json!(1 << 30)), (6, json!([])), (8, json!([[[9], []]]))] {
        assert_eq!(changed(position, value), "answer-damaged in 1, line 1");
    }
    assert_eq!(faults(&[DEPARTMENT, &answer("z", 0, &[], json!([]))]), ["unknown-teacher in 1, line 1"]);
    assert_eq!(faults(&[DEPARTMENT, "KOMAWARI-2[abcd]"]), ["newer-version in 1, line 1"]);
}

#[test]
fn an_answer_to_a_form_with_the_first_releases_made_up_id_is_merged_without_a_warning() {
    let problem =
        r#"{"version":1,"days":["Mon","Tue","Wed"],"periods":["1","2","3"],"teachers":[{"id":"a"}],"courses":[]}"#;
    let content = crc32fast::hash(br#"[["Mon","Tue","Wed"],["1","2","3"],[],[]]"#);
    let mut old = super::payload("a", 0, &[4], serde_json::json!([]));
    old[2] = format!("auto-00000000-{content:08x}").into();
    let reading = crate::read(&[problem, &super::encode(&old)]);
    assert_eq!(super::saved(&reading)["teachers"][0]["forbidden"], serde_json::json!([[1, 1]]));
    assert_eq!(super::warnings(&reading), [""; 0]);
}
