//! Whatever a problem holds, its workbook reads back as the same problem.

use serde_json::{Value, json};

use crate::model::{LeftOut, Problem, Rule, RuleKind, Slot, Subject};
use crate::notice::Lang;
use crate::random::Random;
use crate::testing::{Size, random_problem, seeds};
use crate::{InputFile, ReadOptions, read_files};

/// Text that means something to a spreadsheet or to our reader, with `|` between.
const AWKWARD: &str = "TBA|未定|online|all|〃|合計|Total|※注|a|A|ａ| a|a |a;b|a, b|Smith, J.|a、b|1・2年|a/b|a and b|(a|a)|a (b)|)(|\"|\"a\"|\\|=1+1|'=1|\
    <script>|a\nb|a\r\nb|\t|\u{1}|_x000D_|\u{feff}|007|1|2|0|1.50|1-2|1月2日|46024|#1|#N/A|Mon|Tue 2|月|前期|通年|Q1|隔週|集中|odd|@|a@b|…|\
    Course|Name|Room|Day|備考|Komawari workbook|髙橋|高橋|😀|-|9:00|am|p|to|Minutes|Part of|Part 1:|Shared|建物|選択科目|Limit|Courses|Pattern a:|a=b";

struct Spoiler(Random);

impl Spoiler {
    fn text(&mut self) -> String {
        let words: Vec<&str> = AWKWARD.split('|').collect();
        match self.0.below(200) {
            0 => "長い text ".repeat(5_000),
            1..=4 => String::new(),
            5..=40 => [self.0.below(words.len()), self.0.below(words.len())].map(|nth| words[nth]).concat(),
            _ => words[self.0.below(words.len())].to_owned(),
        }
    }

    fn label(&mut self) -> String {
        self.text().chars().take(50).collect()
    }

    /// Gives each id of one list, wherever it stands, an awkward text of its own.
    fn rename(&mut self, problem: &mut Value, list: &str) {
        let items = problem[list].as_array().cloned().unwrap_or_default();
        let mut names = std::collections::BTreeMap::new();
        for old in items.iter().filter_map(|item| item.get("id").unwrap_or(item).as_str()) {
            let new = self.label();
            if !new.trim().is_empty() && !names.values().any(|taken| *taken == new) {
                names.insert(old.to_owned(), new);
            }
        }
        replace(problem, &names);
    }

    fn describe(&mut self, item: &mut Value) {
        for key in ["name", "note"] {
            item[key] = if self.0.chance(0.5) { self.text().into() } else { Value::Null };
        }
        item["extra"] = (0..self.0.below(3))
            .map(|_| (self.label(), Value::from(self.text())))
            .collect::<serde_json::Map<_, _>>()
            .into();
    }

    fn spoil(&mut self, problem: &mut Value) {
        let is_by_the_clock = problem["clock"] == true;
        ["teachers", "groups", "rooms", "courses", "terms", "days", "periods", "patterns", "students"]
            .iter()
            .filter(|&&list| list != "periods" || !is_by_the_clock)
            .for_each(|list| self.rename(problem, list));
        self.describe(problem);
        for list in ["teachers", "groups", "rooms", "courses", "rules", "patterns", "students"] {
            for item in problem.get_mut(list).and_then(Value::as_array_mut).into_iter().flatten() {
                self.describe(item);
                item.get_mut("joint")
                    .and_then(Value::as_array_mut)
                    .into_iter()
                    .flatten()
                    .for_each(|it| self.describe(it));
                if let Some(building) = item.get_mut("building") {
                    *building = self.text().into();
                }
                if let Some(part) = item.pointer_mut("/parts/0") {
                    (part["features"], part["meetings"], part["needsRoom"]) =
                        (json!(["lab"]), 1.into(), self.0.chance(0.5).into());
                    item["pins"] = json!([{ "day": 0, "period": 1, "part": 0 }]);
                }
                let word = format!("{}.", self.label());
                match list {
                    "teachers" => {
                        (item["answer"], item["weight"]) = (json!({ "remark": self.text() }), self.0.unit().into())
                    }
                    "rooms" | "courses" => item["features"] = json!([word.as_str(), "Lab", "lab"][..self.0.below(4)]),
                    "rules" => item["id"] = word.into(),
                    _ => {}
                }
            }
        }
        problem["id"] = format!("{}.", self.text()).into();
        problem["calendar"] =
            json!({ "timeZone": "Asia/Tokyo", "holidays": [{ "name": self.text(), "start": "2027-05-03" }] });
    }
}

fn replace(value: &mut Value, names: &std::collections::BTreeMap<String, String>) {
    match value {
        Value::String(text) => *text = names.get(text).unwrap_or(text).clone(),
        Value::Array(items) => items.iter_mut().for_each(|item| replace(item, names)),
        Value::Object(object) => {
            object.values_mut().for_each(|item| replace(item, names));
            for key in ["patternCosts", "roomCosts"] {
                if let Some(Value::Object(costs)) = object.get_mut(key) {
                    *costs =
                        costs.iter().map(|(id, cost)| (names.get(id).unwrap_or(id).clone(), cost.clone())).collect();
                }
            }
        }
        _ => {}
    }
}

fn with_every_kind_of_rule(mut problem: Problem) -> Problem {
    let version = problem.version();
    for &kind in RuleKind::ALL.iter().filter(|&&kind| crate::rules::definition(kind).since <= version) {
        let mut rule = Rule { value: Some(2), weight: Some(0.1), ..Rule::new(kind) };
        if kind.subject() == Subject::Courses {
            rule.courses = problem.courses.iter().map(|course| course.id.clone()).collect();
        } else {
            (rule.teachers, rule.terms) = (vec![problem.teachers[0].id.clone()], problem.terms.clone());
        }
        if kind.takes_slots() {
            rule.slots = vec![Slot { day: 1, period: 2, term: problem.terms.first().cloned() }, Slot::default()];
        }
        if kind.takes_targets() {
            rule.target_courses = vec![problem.courses[0].id.clone()];
        }
        if kind.takes_rooms() {
            rule.rooms = problem.rooms.iter().map(|room| room.id.clone()).collect();
        }
        problem.rules.push(rule);
    }
    problem.left_out.push(LeftOut { kind: "TeachersMaxSpanPerDay".into(), count: 2, hard: true, agreed: false });
    problem
}

fn assert_reads_back(problem: &Problem, seed: u64) {
    let bytes = super::write(problem, false, if seed % 4 < 2 { Lang::En } else { Lang::Ja }).unwrap();
    let reading = read_files(&[InputFile::new("a.xlsx", &bytes)], &ReadOptions::default());
    let read = reading.unwrap_or_else(|errors| panic!("seed {seed}: {errors}")).problem;
    let [read, written] = [&read, problem].map(crate::to_json_lines);
    read.lines().zip(written.lines()).for_each(|(read, written)| assert_eq!(read, written, "seed {seed}"));
    assert_eq!(read.len(), written.len(), "seed {seed}");
}

#[test]
fn any_problem_reads_back_the_same() {
    let rounds = std::env::var("ROUND_TRIPS").map_or(75, |rounds| rounds.parse().unwrap());
    for seed in seeds(rounds) {
        let mut problem = serde_json::to_value(with_every_kind_of_rule(random_problem(seed, Size::Small))).unwrap();
        if seed % 5 > 0 {
            Spoiler(Random::new(seed)).spoil(&mut problem);
        }
        assert_reads_back(&Problem::read_value(&problem).unwrap().0, seed);
    }
}

#[test]
fn students_sections_patterns_and_costs_read_back_the_same() {
    for seed in 0..16 {
        let mut problem: Value = serde_json::from_str(include_str!("../../../tests/fixtures/v3/problem.json")).unwrap();
        if seed % 2 == 1 {
            (problem["clock"], problem["periods"]) = (false.into(), json!(["p1", "p2", "p3", "p4"]));
            problem["patterns"] = json!([
                { "id": "MWF", "days": [4, 0, 2], "period": 0 }, { "id": "TR", "duration": 2 }, { "id": "Cleaning", "days": [3] },
            ]);
            (problem["courses"][2]["minutes"], problem["courses"][3]["minutes"]) = (Value::Null, Value::Null);
        }
        problem["students"][0]["extra"] = json!({ "Courses 2": "none" });
        if seed > 3 {
            let mut spoiler = Spoiler(Random::new(seed));
            spoiler.spoil(&mut problem);
            let words = ["CHEM", "Lecture", "On campus", "North"].map(|old| (old.to_owned(), spoiler.label() + "."));
            replace(&mut problem, &words.into());
        }
        assert_reads_back(&Problem::read_value(&problem).unwrap_or_else(|errors| panic!("{seed}: {errors}")).0, seed);
    }
}

#[test]
fn an_empty_problem_reads_back_the_same() {
    assert_reads_back(&Problem::new(vec!["1".into(), "1".into()], vec![String::new()]), 0);
}

#[test]
fn a_workbook_has_version_2_only_if_it_needs_it() {
    let version = |problem: &Problem| {
        let rows = super::pages::settings(problem, &super::Wording::new(problem), false, Lang::En);
        matches!(rows[0].1[..], [super::Value::Number(number)] if number == 2.0)
    };
    let mut problem = random_problem(0, Size::Small);
    assert!(!version(&problem));
    problem.courses[0].elective = true;
    assert!(version(&problem));
}

#[test]
fn the_stored_workbook_of_version_2_opens_whole() {
    let problem = Problem::from_json(include_str!("../../../tests/fixtures/v2/problem.json")).unwrap();
    let bytes = std::fs::read(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/v2/workbook.xlsx")).unwrap();
    assert_eq!(read_files(&[InputFile::new("a.xlsx", &bytes)], &ReadOptions::default()).unwrap().problem, problem);
}
