//! A rule as users state it. What each kind counts is in `score::rules`.

use serde::{Serialize, Serializer};

use super::problem::{About, Slot, is_default};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Rule {
    pub kind: RuleKind,
    #[serde(skip_serializing_if = "is_default")]
    pub id: Option<String>,
    #[serde(flatten)]
    pub about: About,
    #[serde(skip_serializing_if = "is_default")]
    pub teachers: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub groups: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub courses: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub terms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub slots: Vec<Slot>,
    #[serde(skip_serializing_if = "is_default")]
    pub rooms: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub value: Option<u32>,
    /// A rule without a weight is hard.
    #[serde(skip_serializing_if = "is_default")]
    pub weight: Option<f64>,
}

impl Rule {
    /// A hard rule that is about nobody yet.
    pub fn new(kind: RuleKind) -> Self {
        Self {
            kind,
            id: None,
            about: About::default(),
            teachers: Vec::new(),
            groups: Vec::new(),
            courses: Vec::new(),
            terms: Vec::new(),
            slots: Vec::new(),
            rooms: Vec::new(),
            value: None,
            weight: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    People,
    Courses,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ValueUse {
    Required,
    /// A missing value is 0.
    Optional,
    Unused,
}

macro_rules! rule_kinds {
    ($($kind:ident: $name:literal, $subject:ident, $value:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum RuleKind { $($kind,)* Clash, Overlap }

        impl RuleKind {
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            /// The kind's name in a problem file.
            pub fn name(self) -> &'static str {
                match self { $(Self::$kind => $name,)* Self::Clash => "clash", Self::Overlap => "overlap" }
            }

            pub fn subject(self) -> Subject {
                match self { $(Self::$kind => Subject::$subject,)* _ => Subject::Courses }
            }

            pub fn value_use(self) -> ValueUse {
                match self { $(Self::$kind => ValueUse::$value,)* _ => ValueUse::Unused }
            }
        }
    };
}

rule_kinds! {
    MaxDays: "maxDays", People, Required;
    MinDays: "minDays", People, Required;
    MaxPeriodsPerDay: "maxPeriodsPerDay", People, Required;
    MinPeriodsPerDay: "minPeriodsPerDay", People, Required;
    MaxConsecutive: "maxConsecutive", People, Required;
    MaxGapsPerDay: "maxGapsPerDay", People, Optional;
    MaxGapsPerWeek: "maxGapsPerWeek", People, Optional;
    NoIsolated: "noIsolated", People, Unused;
    MaxLateStarts: "maxLateStarts", People, Optional;
    MaxDaysInSlots: "maxDaysInSlots", People, Required;
    MinDaysApart: "minDaysApart", Courses, Required;
    NotOverlapping: "notOverlapping", Courses, Unused;
    SpreadOverDays: "spreadOverDays", Courses, Required;
    SameStart: "sameStart", Courses, Unused;
    Consecutive: "consecutive", Courses, Unused;
    SameRoom: "sameRoom", Courses, Unused;
    RoomCapacity: "roomCapacity", Courses, Unused;
    AllowedStarts: "allowedStarts", Courses, Unused;
    AllowedSlots: "allowedSlots", Courses, Unused;
    AllowedRooms: "allowedRooms", Courses, Unused;
    MaxDaysApart: "maxDaysApart", Courses, Optional;
    SamePeriod: "samePeriod", Courses, Unused;
    AdjacentIfSameDay: "adjacentIfSameDay", Courses, Unused;
    MinPeriodsApart: "minPeriodsApart", Courses, Required;
    Grouped: "grouped", Courses, Unused;
    Ordered: "ordered", Courses, Unused;
    LastInDay: "lastInDay", Courses, Unused;
    MaxMeetingsPerDay: "maxMeetingsPerDay", Courses, Required;
    MaxCoursePeriodsPerDay: "maxCoursePeriodsPerDay", Courses, Required;
    MayOverlap: "mayOverlap", Courses, Unused;
}

impl RuleKind {
    pub fn takes_slots(self) -> bool {
        matches!(self, Self::MaxDaysInSlots | Self::AllowedStarts | Self::AllowedSlots)
    }

    pub fn is_implied(self) -> bool {
        matches!(self, Self::Clash | Self::Overlap)
    }

    pub fn counts_periods(self) -> bool {
        use RuleKind::*;
        matches!(
            self,
            MaxPeriodsPerDay
                | MinPeriodsPerDay
                | MaxConsecutive
                | MaxGapsPerDay
                | MaxGapsPerWeek
                | MinPeriodsApart
                | MaxCoursePeriodsPerDay
                | Grouped
                | NoIsolated
        )
    }

    pub fn takes_rooms(self) -> bool {
        self == Self::AllowedRooms
    }

    /// Whether the work of counting it grows with the square of its list.
    pub fn compares_pairs(self) -> bool {
        use RuleKind::*;
        matches!(self, MinDaysApart | MaxDaysApart | MinPeriodsApart | NotOverlapping | SameStart | SamePeriod)
            || matches!(self, AdjacentIfSameDay | Grouped | Ordered | LastInDay)
    }
}

impl Serialize for RuleKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
