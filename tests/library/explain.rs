//! Reasons: each kind of proof, alone and buried in a faculty, and what is said without one.

use komawari::{Lang, Options, Problem, Reason, Session, Solution, Status, evaluate};
use serde_json::{Value, json};

const STRATEGIES: [&str; 2] = ["hybrid", "classic"];
/// About a third of a second.
const SOON: u64 = 300;

fn file(name: &str) -> Value {
    let path = format!("{}/tests/fixtures/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

/// A problem on the faculty's week, with these further keys.
fn week(keys: Value) -> Value {
    let mut problem = json!({ "version": 1, "days": ["Mon", "Tue", "Wed", "Thu", "Fri"], "periods": [1, 2, 3, 4, 5] });
    problem.as_object_mut().unwrap().extend(keys.as_object().unwrap().clone());
    problem
}

/// The slots to forbid so as to leave these.
fn all_but(open: &[[u32; 2]]) -> Value {
    (0..25).map(|slot| [slot / 5, slot % 5]).filter(|slot| !open.contains(slot)).map(|slot| json!(slot)).collect()
}

fn parse(problem: &Value) -> Problem {
    Problem::from_json(&problem.to_string()).unwrap()
}

fn session(problem: &Value, options: Value) -> Session {
    Session::new(&parse(problem), &Options::from_json(&options.to_string()).unwrap()).unwrap()
}

/// The case in the middle of the lists of the faculty, with its courses reversed. With no rooms of its own, it takes
/// those of the faculty.
fn buried(case: &Value) -> Value {
    let mut faculty = file("faculty");
    faculty["periods"] = case["periods"].clone();
    for key in ["teachers", "groups", "rooms", "courses", "rules"] {
        let mut own = case[key].as_array().cloned().unwrap_or_default();
        let mut all = faculty[key].as_array().cloned().unwrap_or_default();
        if key == "courses" {
            own.reverse();
            let rooms: Vec<_> = case["rooms"].as_array().into_iter().flatten().map(|room| &room["id"]).collect();
            own.iter_mut().filter(|course| course["rooms"].is_null()).for_each(|course| course["rooms"] = json!(rooms));
        }
        all.splice(all.len() / 2..all.len() / 2, own);
        faculty[key] = all.into();
    }
    faculty
}

/// Runs until the status is `impossible` and the reasons have settled.
fn proofs(problem: &Value, strategy: &str) -> Vec<Reason> {
    let mut session = session(problem, json!({ "seed": 1, "strategy": strategy, "offspring": SOON }));
    let mut reasons = Vec::new();
    while !session.step(4).done {
        let best = session.best();
        if best.status == Status::Impossible && std::mem::replace(&mut reasons, best.reasons) == reasons {
            break;
        }
    }
    assert_eq!(session.best().status, Status::Impossible, "{strategy}");
    session.best().reasons
}

/// The one reason's code and everything it names, which are the same for both strategies, alone and buried.
#[track_caller]
fn assert_proved(case: &Value, expected: &str, words: &[&str]) {
    for (problem, strategy) in [case, &buried(case)].into_iter().flat_map(|each| STRATEGIES.map(|name| (each, name))) {
        let reasons = proofs(problem, strategy);
        let [Reason { code, message, remedy, involved, rules, .. }] = &reasons[..] else { panic!("{reasons:#?}") };
        let mut courses = involved.courses.clone();
        courses.sort();
        let rules = rules.iter().map(|&rule| problem["rules"][rule]["kind"].as_str().unwrap().to_owned()).collect();
        let lists = [courses, involved.teachers.clone(), involved.groups.clone(), involved.rooms.clone(), rules];
        let named: Vec<_> = lists.iter().filter(|ids| !ids.is_empty()).map(|ids| ids.join(" ")).collect();
        assert_eq!(format!("{code}: {}", named.join(", ")), expected, "{strategy}: {message}");
        assert!(words.iter().all(|word| message.contains(word)) && !remedy.is_empty(), "{message}");
    }
}

#[test]
fn the_impossible_cases_name_just_their_causes() {
    let case = |name| file(&format!("cases/{name}"));
    assert_proved(&case("three-into-two"), "overbooked: a b c, A B C, y1", &["3 meetings", "2 open slots", "Mon 1–2"]);
    assert_proved(&case("overbooked"), "overbooked: a b, A", &["A would have 6 meetings", "5 open slots"]);
    assert_proved(&case("no-room"), "no-room: big, hall", &["120 students", "100 seats"]);
    assert_proved(&case("lunch-splits"), "overbooked: a b, A", &["6 periods", "4 usable slots", "break"]);
    assert_proved(&case("pins-clash"), "pins-clash: quarter semester, A", &["Mon 1", "Q1"]);
}

#[test]
fn the_possible_cases_are_solved() {
    for strategy in STRATEGIES {
        let solve = |name: &str| {
            let options = json!({ "seed": 1, "strategy": strategy, "offspring": 1_000 });
            let mut session = session(&file(&format!("cases/{name}")), options);
            session.step(if strategy == "hybrid" { 30 } else { 1_000 });
            let best = session.best();
            assert_eq!((best.status, &best.reasons[..]), (Status::Solved, &[][..]));
            best
        };
        solve("no-teacher-yet");
        assert!(solve("quarters-share").placements.iter().all(|placed| (placed.day, placed.period) == (2, 2)));
        assert!((solve("parallel-electives").score - 0.91125).abs() < 1e-9);
    }
}

#[test]
fn a_course_with_no_start_or_no_room() {
    let alone = |course: Value| {
        let teachers = json!([{ "id": "A", "forbidden": all_but(&[[0, 0]]) }]);
        let rooms = json!([{ "id": "den", "forbidden": [[0, 0]] }]);
        week(json!({ "breaksAfter": [1], "teachers": teachers, "rooms": rooms, "courses": [course] }))
    };
    assert_proved(&alone(json!({ "id": "a", "duration": 4 })), "no-start: a", &["4 periods", "has 3"]);
    assert_proved(&alone(json!({ "id": "a", "teachers": ["A"], "forbidden": [[0, 0]] })), "no-start: a, A", &[]);
    let pins = json!([{ "day": 1, "period": 0 }]);
    assert_proved(&alone(json!({ "id": "a", "teachers": ["A"], "pins": pins })), "no-start: a, A", &["Tue 1"]);
    assert_proved(&alone(json!({ "id": "a", "teachers": ["A"] })), "no-room: a, A, den", &["Mon 1", "closed"]);
    let kiln =
        week(json!({ "rooms": [{ "id": "den" }], "courses": [{ "id": "a", "features": ["kiln"], "rooms": ["den"] }] }));
    assert_proved(&kiln, "no-room: a, den", &["kiln"]);
}

#[test]
fn starts_that_a_rule_takes_away_name_the_rule() {
    let case = week(json!({
        "teachers": [{ "id": "A", "forbidden": all_but(&[[0, 0]]) }, { "id": "B", "forbidden": [[0, 0]] }],
        "courses": [{ "id": "a", "teachers": ["A"] }, { "id": "b", "teachers": ["B"] }],
        "rules": [{ "kind": "sameStart", "courses": ["a", "b"] }],
    }));
    assert_proved(&case, "no-start: a b, A B, sameStart", &["sameStart"]);
}

#[test]
fn doubles_waste_what_breaks_leave_over() {
    let case = week(json!({
        "breaksAfter": [1],
        "groups": [{ "id": "y", "includes": ["y1", "y2"] }, { "id": "y1" }, { "id": "y2" }],
        "courses": [{ "id": "a", "groups": ["y"], "duration": 2, "meetings": 11 }],
    }));
    assert_proved(&case, "overbooked: a, y", &["11 blocks of 2 periods", "only 10"]);
}

#[test]
fn a_kind_of_room_runs_out_in_one_term() {
    let course = |id, meetings, terms| json!({ "id": id, "meetings": meetings, "features": ["kiln"], "terms": terms });
    let case = week(json!({
        "terms": ["Q1", "Q2"],
        "rooms": [{ "id": "k1", "features": ["kiln"] }, { "id": "k2", "features": ["kiln"], "forbidden": [[0, 0]] }],
        "courses": [course("a", 20, ["Q2"]), course("b", 20, ["Q2"]), course("c", 10, ["Q2"]), course("d", 20, ["Q1"])],
    }));
    assert_proved(&case, "too-few-rooms: a b c, k1 k2", &["50 meetings", "49 open slots", "Q2"]);
}

#[test]
fn courses_that_all_clash_though_nobody_is_in_them_all() {
    let case = week(json!({
        "teachers": [{ "id": "A" }],
        "groups": [{ "id": "y1" }],
        "courses": [
            { "id": "a", "teachers": ["A"], "meetings": 9 },
            { "id": "b", "teachers": ["A"], "groups": ["y1"], "meetings": 9 },
            { "id": "c", "groups": ["y1"], "meetings": 8 },
            { "id": "d", "groups": ["y1"] },
        ],
        "rules": [{ "kind": "notOverlapping", "courses": ["a", "c"] }],
    }));
    assert_proved(&case, "too-few-slots: a b c, A, y1, notOverlapping", &["26 meetings", "25 open slots"]);
}

#[test]
fn rules_that_cannot_hold() {
    let rule = |kind, value| json!({ "kind": kind, "teachers": ["A"], "value": value });
    let under = |meetings, rules: &[Value]| {
        let courses = json!([{ "id": "a", "teachers": ["A"], "meetings": meetings }, { "id": "b", "meetings": 3 }]);
        week(json!({ "teachers": [{ "id": "A" }], "courses": courses, "rules": rules }))
    };
    let rules = [rule("maxDays", 3), rule("maxGapsPerDay", 0), rule("maxPeriodsPerDay", 4)];
    assert_proved(&under(13, &rules), "rules-conflict: a, A, maxDays maxPeriodsPerDay", &["13 periods", "at most 12"]);
    let rules = [rule("minDays", 5), rule("minPeriodsPerDay", 2)];
    assert_proved(&under(9, &rules), "rules-conflict: a, A, minDays minPeriodsPerDay", &["9 periods"]);
    let apart = |days| [json!({ "kind": "minDaysApart", "courses": ["a"], "value": days })];
    assert_proved(&under(6, &apart(1)), "too-few-slots: a, minDaysApart", &["6 meetings", "5 open days"]);
    assert_proved(&under(4, &apart(2)), "conflict: a, minDaysApart", &["4 meetings"]);
    let spread = [json!({ "kind": "spreadOverDays", "courses": ["a", "b"], "value": 3 })];
    assert_proved(&under(2, &spread), "rule-cannot-hold: a, spreadOverDays", &["spreadOverDays 3"]);
}

/// Five courses in two slots, each sharing a teacher with the next: no count shows it.
fn ring() -> Value {
    let teachers: Value = (0..5).map(|nth| json!({ "id": format!("T{nth}") })).collect();
    let course = |nth: usize| {
        let teachers = [nth % 5, (nth + 1) % 5].map(|teacher| format!("T{teacher}"));
        let forbidden = if nth < 5 { all_but(&[[3, 0], [3, 1]]) } else { all_but(&[[3, 0], [2, nth as u32 - 5]]) };
        json!({ "id": format!("r{nth}"), "teachers": teachers, "forbidden": forbidden })
    };
    week(json!({ "teachers": teachers, "courses": (0..10).map(course).collect::<Value>() }))
}

#[test]
fn a_search_cuts_a_conflict_down_to_what_it_needs() {
    assert_proved(&ring(), "conflict: r0 r1 r2 r3 r4, T0 T1 T2 T3 T4", &["5 meetings", "Thu 1–2"]);
}

#[test]
fn separate_faults_get_a_reason_each_before_the_first_step() {
    let mut problem = file("cases/overbooked");
    problem["courses"].as_array_mut().unwrap().push(json!({ "id": "endless", "duration": 7 }));
    let best = session(&problem, json!({ "lang": "ja" })).best();
    assert_eq!(best.reasons.iter().map(|reason| reason.code).collect::<Vec<_>>(), ["no-start", "overbooked"]);
    assert!(best.reasons[1].message.contains("授業 6 回に対して使えるコマが 5"), "{}", best.reasons[1].message);
}

#[test]
fn a_proved_run_ends_soon_with_a_good_part_however_it_is_stepped() {
    let problem = buried(&ring());
    for strategy in STRATEGIES {
        let run = |step| {
            let mut session = session(&problem, json!({ "seed": 1, "strategy": strategy, "offspring": 100_000 }));
            let last = std::iter::repeat_with(|| session.step(step)).find(|progress| progress.done).unwrap();
            assert!(last.offspring < SOON && last.unplaced == 1, "{strategy}: {last:?}");
            session.best()
        };
        let best = run(1_000);
        assert_eq!(run(7), best);
        assert!(strategy == "classic" || best.score > 0.92, "{}", best.score);
        let verdict = evaluate(&parse(&problem), &best.timetable(), Lang::En).unwrap();
        assert_eq!(verdict.violations.iter().map(|violation| violation.code).collect::<Vec<_>>(), ["meeting-count"]);
    }
}

#[test]
fn a_rule_that_cannot_hold_never_looks_complete() {
    let courses = json!([{ "id": "a", "meetings": 2 }, { "id": "b" }, { "id": "c" }]);
    let problem = week(json!({ "courses": courses, "rules": [{ "kind": "sameStart", "courses": ["a", "b"] }] }));
    for strategy in STRATEGIES {
        let mut session = session(&problem, json!({ "strategy": strategy }));
        assert_eq!((session.step(u64::MAX).unplaced, session.best().status), (3, Status::Impossible));
    }
}

#[test]
fn several_threads_give_the_same_proof() {
    let options = Options::from_json(r#"{ "seconds": 600 }"#).unwrap();
    let best = komawari::solve(&parse(&ring()), &options, 3.try_into().ok(), |_| std::ops::ControlFlow::Continue(()));
    assert_eq!(best.unwrap().reasons, proofs(&ring(), "hybrid"));
}

#[test]
fn without_a_proof_a_reason_tells_what_blocks_the_course() {
    let problem = week(json!({
        "teachers": [{ "id": "A" }],
        "rooms": [{ "id": "den" }],
        "courses": [
            { "id": "a", "teachers": ["A"], "forbidden": all_but(&[[0, 0], [0, 1], [1, 0]]) },
            { "id": "b", "teachers": ["A"] },
            { "id": "c" },
        ],
        "rules": [{ "kind": "maxDays", "teachers": ["A"], "value": 1 }],
    }));
    let monday = |course, period| json!({ "course": course, "day": 0, "period": period, "room": "den" });
    let start = json!({ "placements": [monday("b", 0), monday("c", 1)] });
    let Solution { status, reasons, .. } = session(&problem, json!({ "start": start })).best();
    let [Reason { code, message, involved, rules, .. }] = &reasons[..] else { panic!("{reasons:?}") };
    assert_eq!((status, *code, &rules[..]), (Status::Incomplete, "not-found-yet", &[0][..]));
    assert_eq!(involved.courses, ["a", "b"]);
    for words in ["not found yet", "1 with people busy", "1 with no free room", "1 against a rule", "Mon 1"] {
        assert!(message.contains(words), "{message}");
    }
}
