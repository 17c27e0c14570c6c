use super::*;
use crate::model::Placement;

const PROBLEM: &str = r#"{"version": 1, "days": ["Mon", "Tue"], "periods": ["1", "2", "3"],
    "teachers": [{"id": "a", "name": "Ash"}, {"id": "b", "name": "Birch"}], "groups": [{"id": "Y1"}],
    "rooms": [{"id": "h", "name": "Hall"}, {"id": "Attic"}],
    "courses": [{"id": "alg", "name": "Algebra", "teachers": ["a"], "groups": ["Y1"], "meetings": 3},
        {"id": "Lab", "teachers": ["b"], "duration": 2}]}"#;

type Meetings<'a> = &'a [(&'a str, u32, u32, &'a str)];

/// The later problem is the earlier one with some text replaced.
fn compare(before: Meetings, (was, is): (&str, &str), after: Meetings, lang: Lang) -> Moves {
    let timetable = |meetings: Meetings| -> Timetable {
        let placement =
            |&(course, day, period, room): &(_, _, _, &str)| Placement::new(course, day, period, Some(room.to_owned()));
        meetings.iter().map(placement).collect::<Vec<_>>().into()
    };
    let [old, new] = [PROBLEM, &PROBLEM.replace(was, is)].map(|text| Problem::from_json(text).unwrap());
    Moves::between((&old, &timetable(before)), (&new, &timetable(after)), lang)
}

fn lines(before: Meetings, edit: (&str, &str), after: Meetings) -> Vec<String> {
    compare(before, edit, after, Lang::En).moves.into_iter().map(|moved| moved.line).collect()
}

const UNEDITED: (&str, &str) = ("", "");

#[test]
fn meetings_of_one_course_that_only_trade_places_have_not_moved() {
    let [first, second] = [("alg", 0, 0, "h"), ("alg", 1, 0, "h")];
    assert!(lines(&[first, second], UNEDITED, &[second, first]).is_empty());
}

#[test]
fn a_meeting_is_paired_with_its_nearest_successor() {
    let before = [("alg", 0, 0, "h"), ("alg", 0, 2, "h"), ("alg", 1, 0, "h")];
    let after = [("alg", 0, 2, "Attic"), ("alg", 1, 1, "h")];
    let expected = [
        "Algebra: Mon 1, Hall → not placed (Ash, Y1)",
        "Algebra: Mon 3, Hall → Mon 3, Attic (Ash, Y1)",
        "Algebra: Tue 1, Hall → Tue 2, Hall (Ash, Y1)",
    ];
    assert_eq!(lines(&before, UNEDITED, &after), expected);
}

#[test]
fn each_person_is_told_of_their_own_moves() {
    let Moves { moves, teachers, groups } =
        compare(&[("Lab", 0, 0, "h")], UNEDITED, &[("Lab", 1, 1, "h"), ("alg", 0, 0, "h")], Lang::Ja);
    assert_eq!(moves[1].line, "Lab：Mon 1〜2限、Hall → Tue 2〜3限、Hall（Birch）");
    let told: Vec<_> = teachers.iter().chain(&groups).map(|party| (party.name.as_str(), &party.moves[..])).collect();
    assert_eq!(told, [("Ash", &[0][..]), ("Birch", &[1]), ("Y1", &[0])]);
}

#[test]
fn a_new_teacher_or_length_is_a_change_and_a_new_name_is_not() {
    let lab = [("Lab", 0, 0, "h")];
    let restaffed = compare(&lab, (r#"["b"]"#, r#"["a"]"#), &lab, Lang::En);
    assert_eq!(restaffed.moves[0].line, "Lab: Mon 1–2, Hall (Birch) → Mon 1–2, Hall (Ash)");
    assert_eq!(restaffed.teachers.len(), 2);
    assert_eq!(lines(&lab, (r#"n": 2"#, r#"n": 1"#), &lab), ["Lab: Mon 1–2, Hall → Mon 1, Hall (Birch)"]);
    for renaming in [("Birch", "Beech"), ("Hall", "Aula"), ("Mon", "Monday")] {
        assert!(lines(&lab, renaming, &lab).is_empty());
    }
}

#[test]
fn days_are_followed_when_the_week_grows_or_shrinks() {
    let [first, second] = [[("Lab", 0, 0, "h")], [("Lab", 1, 0, "h")]];
    assert!(lines(&first, (r#""Mon""#, r#""Sun", "Mon""#), &second).is_empty());
    assert_eq!(lines(&first, (r#""Mon", "#, ""), &first), ["Lab: Mon 1–2, Hall → Tue 1–2, Hall (Birch)"]);
}

#[test]
fn what_a_problem_lacks_is_still_listed() {
    assert_eq!(lines(&[("Lab", 0, 0, "h")], ("Lab", "Other"), &[]), ["Lab: Mon 1–2, Hall → removed (Birch)"]);
    assert_eq!(lines(&[("gone", 8, 8, "Shed")], UNEDITED, &[]), ["gone: 9 9, Shed → not placed"]);
}
