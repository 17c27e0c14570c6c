//! Lists that say when and where courses meet.

use komawari::{Lang, WriteOptions, write_file};
use serde_json::json;

use crate::{fixture, read, read_with};

#[test]
fn meetings_may_be_in_rows_lists_or_one_column() {
    let shapes = [
        "Code,Course,Day,Period\n1,A,Mon,1\n1,A,Thu,3",
        "Code,Course,Day,Period\n1,A,\"Mon, Thu\",\"1, 3\"",
        "Code,Course,曜日1,時限1,曜日2,時限2\n1,A,月,1,木,3",
        "Code,Course,曜日・時限\n1,A,月1・木3",
    ];
    for shape in shapes {
        let list = read(&[shape]);
        assert_eq!(
            list.placements,
            json!([{ "course": "1", "day": 0, "period": 0 }, { "course": "1", "day": 3, "period": 2 }])
        );
        assert_eq!(
            (list.each("courses", "meetings"), list.each("rules", "kind")),
            (json!([2]), json!(["minDaysApart"]))
        );
    }
}

#[test]
fn doubles_beside_singles_are_not_paired_periods() {
    let list = read(&["Course,Day,Period\nA,Mon,1-2\nB,Tue,3-4\nC,Wed,3"]);
    assert_eq!(list.each("courses", "duration"), json!([2, 2, null]));
}

#[test]
fn a_clash_is_reported_and_kept() {
    let list = read(&["Course,Teacher,Day,Period\nA,Ann,Mon,1\nB,Ann,Mon,1"]);
    assert_eq!(list.warnings, ["timetable-clash in 0, row 3"]);
    assert_eq!(list.placements.as_array().unwrap().len(), 2);
}

#[test]
fn beside_this_years_list_it_gives_only_times() {
    let year = read(&[
        "Course,Teacher,Day,Period\nA,Retired,Tue,2\nB,Bo,Wed,1\nOld,Bo,Mon,1",
        "Course,Teacher,Wish\nA,Ann,\nB,Bo,Fri 5",
    ]);
    assert_eq!(year.each("teachers", "id"), json!(["Ann", "Bo"]));
    assert_eq!(year.each("courses", "wishes"), json!([[[1, 1]], [[4, 4]]]));
    assert_eq!(
        year.placements,
        json!([{ "course": "A", "day": 1, "period": 1 }, { "course": "B", "day": 2, "period": 0 }])
    );
    assert_eq!(year.warnings, ["not-in-course-list in 0, row 4"]);
}

#[test]
fn a_published_list_reads_back_as_the_timetable() {
    let year = read(&[fixture("last-year.csv")]);
    let sorted = |read: &crate::Read| {
        let mut placements = read.reading.timetable.clone().unwrap().placements;
        placements.sort();
        placements
    };
    for (format, lang) in [("xlsx", Lang::En), ("xlsx", Lang::Ja), ("csv", Lang::En), ("csv", Lang::Ja)] {
        let mut options = WriteOptions::default();
        options.lang = lang;
        let published = [write_file(format, &year.reading.problem, year.reading.timetable.as_ref(), &options).unwrap()];
        assert_eq!(sorted(&read(&published)), sorted(&year), "{format} alone");
        assert_eq!(read(&published).problem["terms"], year.problem["terms"]);
        assert_eq!(read(&published).warnings.len(), 1, "only the credits are remarked on");
        let again = read_with(&year.as_open(), &published);
        assert_eq!((sorted(&again), &again.problem), (sorted(&year), &year.problem), "{format} with its problem");
    }
}
