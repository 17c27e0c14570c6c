//! The web page and the private notes.

use super::*;

/// Each of an owner's weeks.
pub(super) fn weeks<'a>(page: &'a str, anchor: &str) -> Vec<&'a str> {
    let article = page.split_once(&format!("<article id=\"{anchor}\"")).unwrap().1.split_once("</article>").unwrap().0;
    article.split("<section").skip(1).collect()
}

#[test]
fn terms_with_the_same_week_share_one() {
    let page = text("html", &fixture(), &WriteOptions::default());
    let class_b = weeks(&page, "group-b");
    assert_eq!(class_b.len(), 2);
    assert!(class_b[0].contains("Group · Spring odd, Spring even") && class_b[0].contains("英語Ａ"));
    assert!(class_b[1].contains("Group · Autumn") && !class_b[1].contains("英語Ａ"));
    assert_eq!(weeks(&page, "room-lab").len(), 1);
}

#[test]
fn a_group_sees_what_any_of_its_students_attend() {
    let page = text("html", &fixture(), &WriteOptions::default());
    let (class_a, year) = (weeks(&page, "group-a")[0], weeks(&page, "group-y1")[0]);
    assert!(class_a.contains("Algebra") && !class_a.contains("英語Ａ"));
    assert_eq!((class_a.matches("Physics lab").count(), class_a.matches("rowspan=\"2\"").count()), (1, 1));
    // Beside a single, the double shows in both of its periods.
    assert_eq!((year.matches("Physics lab [3–4]").count(), year.matches("英語Ａ").count()), (2, 1));
}

#[test]
fn a_room_has_only_the_meetings_held_in_it() {
    let page = text("html", &fixture(), &WriteOptions::default());
    assert_eq!(weeks(&page, "room-103")[0].matches("Algebra").count(), 1);
}

#[test]
fn courses_without_a_slot_are_listed_under_the_week() {
    let page = text("html", &fixture(), &WriteOptions::default());
    let autumn = weeks(&page, "group-a")[2];
    assert!(autumn.contains("No weekly slot: Field trip") && autumn.contains("Time to be announced: Seminar"));
}

#[test]
fn a_note_holds_one_teachers_outcome() {
    let notes = unzip(write("zip", &fixture(), &options(|it| it.private = true)).unwrap());
    let names: Vec<_> = notes.iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["Teachers/Dr Heron.html", "Teachers/山田 ハナ.html", "Teachers/=1+1.html"]);
    let note = &notes[0].1;
    // 100 as wished; 30 for three days and a period away; 10 for a day and two periods, on an avoided slot.
    for words in ["<b>47%</b>", "As wished</td><td>100", "Another time</td><td>30", "rather avoid</td><td>10"] {
        assert!(note.contains(words), "{words}");
    }
    assert_eq!(note.matches("class=\"note\"").count(), 1);
    assert!(!note.contains("SECRET"));
}
