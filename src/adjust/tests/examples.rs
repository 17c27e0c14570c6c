//! Small weeks whose answers can be told by hand.

use serde_json::{Value, json};

use crate::adjust::offer::{Offer, Verdict};
use crate::adjust::{Adjuster, Freezes};
use crate::model::{Index, Problem, Spot, Start};
use crate::notice::Lang;

/// One day of four periods. Each placement is a course's position, a period and a room's position.
fn adjuster(mut problem: Value, placements: &[(usize, usize, Option<usize>)]) -> Adjuster {
    problem["version"] = json!(1);
    problem["days"] = json!(["Mon"]);
    problem["periods"] = json!(["1", "2", "3", "4"]);
    let mut adjuster = Adjuster::new(Index::new(&Problem::from_json(&problem.to_string()).unwrap()).unwrap());
    let spots = placements.iter().map(|&(course, period, room)| (course, Spot::new(Start::new(0, period), room)));
    adjuster.load(&spots.collect::<Vec<_>>(), Freezes::default());
    adjuster
}

fn verdicts(offers: &[Offer]) -> Vec<Verdict> {
    offers.iter().map(|offer| offer.verdict).collect()
}

/// Such as "a 2, b tray", with periods from 0.
fn moves(offer: &Offer) -> String {
    let steps = offer.moves.iter().map(|step| match &step.to {
        Some(to) => format!("{} {} {}", to.course, to.period, to.room.as_deref().unwrap_or("")).trim().to_owned(),
        None => "tray".to_owned(),
    });
    steps.collect::<Vec<_>>().join(", ")
}

#[test]
fn a_wish_is_granted_by_the_best_chain_and_not_the_shortest() {
    let course = |id, wishes: &[usize]| json!({ "id": id, "teachers": [id], "groups": ["g"], "wishes": wishes.iter().map(|&p| [0, p]).collect::<Vec<_>>() });
    let problem = json!({
        "teachers": [{ "id": "a" }, { "id": "b" }, { "id": "c" }, { "id": "d" }],
        "groups": [{ "id": "g" }],
        "courses": [course("a", &[0]), course("b", &[0, 1]), course("c", &[1, 2]), course("d", &[2, 3])],
    });
    let mut adjuster = adjuster(problem, &[(0, 3, None), (1, 0, None), (2, 1, None), (3, 2, None)]);
    assert_eq!(moves(&adjuster.slots(0, None, Lang::En)[0]), "a 0, b 3");
    let [offer] = &adjuster.wishes(0, Lang::En)[..] else { panic!("one wish is missed") };
    assert_eq!(moves(offer), "a 0, b 1, c 2, d 3");
    assert_eq!(offer.holders[0].shared.courses, ["b"]);
    assert_eq!(offer.holders[0].shared.groups, ["g"]);
    assert_eq!(offer.teachers.iter().map(|t| (t.before, t.after)).collect::<Vec<_>>(), [(0.7, 1.0)]);
    assert!(adjuster.wishes(1, Lang::En).is_empty());
}

#[test]
fn each_bar_says_why() {
    let problem = json!({
        "teachers": [{ "id": "Ash", "forbidden": [[0, 1]] }],
        "courses": [{ "id": "a", "teachers": ["Ash"], "meetings": 2 }, { "id": "b", "teachers": ["Ash"] }],
    });
    let mut adjuster = adjuster(problem, &[]);
    let at = |course, period| (course, Spot::new(Start::new(0, period), None));
    adjuster.set_pins(&[at(1, 2)]);
    adjuster.load(&[at(0, 0), at(0, 3), at(1, 2)], Freezes::default());
    let whys: Vec<_> = adjuster.slots(0, None, Lang::En).into_iter().map(|offer| offer.why).collect();
    assert_eq!(whys, ["", "Unavailable: Ash", "b is pinned", "The course meets here already"]);
}

#[test]
fn tied_courses_move_together() {
    let problem = json!({
        "courses": [{ "id": "a" }, { "id": "b", "forbidden": [[0, 2]] }],
        "rules": [{ "kind": "consecutive", "courses": ["a", "b"] }],
    });
    let offers = adjuster(problem.clone(), &[(0, 0, None), (1, 1, None)]).slots(0, None, Lang::En);
    assert_eq!(verdicts(&offers), [Verdict::Here, Verdict::Barred, Verdict::Free, Verdict::Barred]);
    assert_eq!(offers[1].why, "Tied to b: Closed to this course");
    assert_eq!(moves(&offers[2]), "a 2, b 3");
    assert_eq!(moves(&adjuster(problem, &[]).slots(1, None, Lang::En)[1]), "b 1, a 0");
}

#[test]
fn rooms_are_traded_and_a_small_one_is_barred() {
    let problem = json!({
        "rooms": [{ "id": "hall" }, { "id": "lab" }, { "id": "den", "capacity": 5 }],
        "courses": [{ "id": "a", "students": 20 }, { "id": "b", "students": 20 }],
    });
    let offers = adjuster(problem, &[(0, 0, Some(0)), (1, 0, Some(1))]).rooms(0, Lang::En);
    assert_eq!(verdicts(&offers), [Verdict::Here, Verdict::Swap, Verdict::Barred]);
    assert_eq!(moves(&offers[1]), "a 0 lab, b 0 hall");
    assert_eq!(offers[2].why, "Too small for 20 students");
}

#[test]
fn a_full_week_takes_a_meeting_only_by_sending_another_to_the_tray() {
    let problem = json!({
        "teachers": [{ "id": "t" }],
        "courses": [{ "id": "a", "teachers": ["t"] }, { "id": "b", "teachers": ["t"], "duration": 4 }],
    });
    let offers = adjuster(problem, &[(1, 0, None)]).slots(0, None, Lang::En);
    assert_eq!(verdicts(&offers), [Verdict::Bump; 4]);
    assert_eq!(moves(&offers[1]), "a 1, tray");
}

#[test]
fn a_meeting_that_clashes_still_holds_its_slot() {
    let course = |id, teachers| json!({ "id": id, "teachers": teachers });
    let problem = json!({
        "teachers": [{ "id": "t" }, { "id": "u" }],
        "courses": [course("a", vec!["t"]), course("b", vec!["t", "u"]), course("c", vec!["u"])],
    });
    let mut adjuster = adjuster(problem, &[(0, 0, None), (1, 0, None), (2, 1, None)]);
    assert_eq!(moves(&adjuster.slots(2, None, Lang::En)[0]), "c 0, b 1");
    assert_eq!(
        verdicts(&adjuster.slots(1, None, Lang::En)),
        [Verdict::Here, Verdict::Swap, Verdict::Free, Verdict::Free]
    );
}

#[test]
fn a_hard_rule_bars_in_its_own_words_and_a_soft_one_is_priced() {
    let problem = |weight: Option<u32>| {
        json!({
            "teachers": [{ "id": "Ash" }],
            "courses": [{ "id": "a", "teachers": ["Ash"] }, { "id": "b", "teachers": ["Ash"], "pins": [{ "day": 0, "period": 0 }] }],
            "rules": [{ "kind": "maxGapsPerDay", "teachers": ["Ash"], "value": 0, "weight": weight }],
        })
    };
    let offer = |weight| adjuster(problem(weight), &[(0, 1, None), (1, 0, None)]).slots(0, None, Lang::En).remove(3);
    let (hard, soft) = (offer(None), offer(Some(10)));
    assert_eq!((hard.verdict, soft.verdict), (Verdict::Barred, Verdict::Free));
    assert_eq!(hard.why, soft.broken[0].message);
    assert_eq!(soft.score, -0.1);
}
