use komawari::{Problem, WriteOptions, write_file};

use super::*;
use crate::{faults, read};

fn written(format: &str, problem: &str) -> String {
    let bytes = write_file(format, &Problem::from_json(problem).unwrap(), None, &WriteOptions::default());
    String::from_utf8(bytes.unwrap()).unwrap()
}

pub fn questions(problem: &str) -> Value {
    serde_json::from_str(&written("form.json", problem)).unwrap()
}

#[test]
fn wishes_notes_and_answers_make_no_difference_to_the_form() {
    let answered = read(&[DEPARTMENT, &answer("a", 0, &[0, 1], json!([["algebra", [4]]]))]);
    let mut problem = saved(&answered);
    problem["teachers"][0]["note"] = json!("another note");
    assert_eq!(written("form.html", &problem.to_string()), written("form.html", DEPARTMENT));
}

#[test]
fn a_campus_with_long_japanese_names_fits_in_100_kb() {
    let mut campus: Value = serde_json::from_str(include_str!("../../fixtures/campus.json")).unwrap();
    assert!(written("form.html", &campus.to_string()).len() < 100_000);
    let words: Vec<_> =
        "線形代数 解析学 有機化学 量子力学 情報理論 日本文学 国際関係 環境科学 心理学 西洋史".split(' ').collect();
    for key in ["teachers", "courses"] {
        for (nth, item) in campus[key].as_array_mut().unwrap().iter_mut().enumerate() {
            let mixed = crc32fast::hash(&nth.to_be_bytes()) as usize;
            item["name"] = json!(format!("{}と{}の演習{}", words[mixed % 10], words[mixed / 10 % 10], mixed % 97));
        }
    }
    assert!(written("form.html", &campus.to_string()).len() < 100_000);
}

#[test]
fn html_without_a_timetable_is_the_form() {
    assert_eq!(written("html", DEPARTMENT), written("form.html", DEPARTMENT));
}

#[test]
fn a_name_cannot_end_the_script() {
    let name = "</script><!--";
    let problem = edited(|problem| problem["teachers"][0]["name"] = json!(name));
    assert_eq!(written("form.html", &problem).matches("</script").count(), 2);
    assert_eq!(questions(&problem)["teachers"][0]["name"], name);
}

#[test]
fn the_form_sent_back_is_no_answer() {
    assert_eq!(faults(&[DEPARTMENT, &written("form.html", DEPARTMENT)]), ["blank-form in 1"]);
}
