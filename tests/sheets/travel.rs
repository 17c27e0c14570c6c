//! Tables of minutes between buildings.

use serde_json::json;

use crate::{faults, read, read_with};

const COURSES: &str = "Course,Teacher,Schedule,Room\nA,T,Mon 1,North 101\nB,T,Mon 2,South 2\nC,T,Mon 3,West Hall";

#[test]
fn a_matrix_and_a_list_of_pairs_are_read_alike() {
    let tables = [
        ",North,South,West\nNorth,0,5,12\nSouth,5,-,8\nWest,12,8,",
        "Minutes on foot\n\nFrom/To,South,West\nNorth,5 min,11.5\nSouth,,0:08",
        "Building\tNorth\tSouth\tWest\tNote\nNorth\t0\t5\t12\nSouth\t5\t0\t8\nWest\t12\t8\t0\tuphill",
        "From,To,Minutes\nNorth,South,5\n,West,12\nSouth,West,8",
        "移動元,移動先,所要時間（分）\nNorth,South,５分\nNorth,West,徒歩12分\nSouth,West,8",
    ];
    let walk = |from, to, minutes| json!({ "from": from, "to": to, "minutes": minutes });
    for table in tables {
        for list in [read(&[COURSES, table]), read_with(&read(&[COURSES]).as_open(), &[table])] {
            let expected = json!([walk("North", "South", 5), walk("North", "West", 12), walk("South", "West", 8)]);
            assert_eq!(list.problem["travel"], expected, "{table}");
            assert_eq!(list.each("rooms", "building"), json!(["North", "South", "West"]));
            assert!(list.warnings.is_empty(), "{table}: {:?}", list.warnings);
        }
    }
}

#[test]
fn the_longer_way_holds_and_an_odd_cell_is_an_error() {
    let list = read(&[COURSES, ",North,South\nNorth,,5\nSouth,7,"]);
    assert_eq!(list.each("travel", "minutes"), json!([7]));
    assert_eq!(list.warnings, ["longer-walk in 1, row 3, column B"]);
    assert_eq!(faults(&[COURSES, "From,To,Minutes\nNorth,South,far"]), ["bad-number in 1, row 2, column C"]);
    assert!(read(&["Course,Day,From,To,Minutes\nA,Mon,9:00,10:00,60"]).problem["travel"].is_null());
}
