//! The largest input we accept. Each is checked before memory is set aside for it. `docs/limits.md` lists them.

/// The newest format of problem and result files.
pub(crate) const VERSION: u32 = 3;
pub(crate) const FILE_BYTES: usize = 50_000_000;
/// In one JSON text, where an object counts as four more for the memory that it takes.
pub(crate) const VALUES: usize = 10_000_000;
/// In one JSON list. The longest is a result's violations, of 20 values or more each.
pub(crate) const LIST_ITEMS: usize = VALUES / 20;
/// Of an id or a label, which is copied wherever it is named.
pub(crate) const ID_BYTES: usize = 1_000;
/// A day is a byte, with values left over to mean "unplaced".
pub(crate) const DAYS: usize = 250;
/// A day's periods are the bits of one word.
pub(crate) const PERIODS: usize = 64;
pub(crate) const SLOTS: usize = 1_440;
pub(crate) const MINUTES_A_DAY: u16 = 1_440;
/// A course's terms are the bits of one word.
pub(crate) const TERMS: usize = 64;
pub(crate) const MEETINGS: usize = 50_000;
/// Of courses, of teachers and of groups, each.
pub(crate) const ITEMS: usize = 50_000;
pub(crate) const ROOMS: usize = 5_000;
/// If minutes between them are stated.
pub(crate) const BUILDINGS: usize = 1_000;
pub(crate) const STUDENTS: usize = 200_000;
/// Pairs of one student's meetings, over all students.
pub(crate) const STUDENT_PAIRS: usize = 100_000_000;
/// Of one arrangement of sections.
pub(crate) const COMPONENTS: usize = 64;
pub(crate) const PATTERNS: usize = 200_000;
/// A pattern's days are the bits of one word.
pub(crate) const PATTERN_DAYS: usize = 32;
/// The times that patterns offer to one course, and to all together.
pub(crate) const COURSE_CHOICES: usize = 60_000;
pub(crate) const CHOICES: usize = 2_000_000;
/// That one virtual room is made of.
pub(crate) const REAL_ROOMS: usize = 32;
pub(crate) const RULES: usize = 100_000;
/// Students, seats and rules' values.
pub(crate) const COUNT: u32 = 1_000_000;
pub(crate) const WEIGHT: f64 = 1_000_000.0;
/// The slots of everyone and everything bookable in each term, and of each course for each of its teachers.
pub(crate) const CELLS: usize = 100_000_000;
/// Mentions of a person in a term, once every group is replaced by its smallest groups.
pub(crate) const MENTIONS: usize = 10_000_000;
/// What scoring and search keep for the meetings and rules together. See `demands`.
pub(crate) const ENTRIES: usize = 20_000_000;
/// What one look at every rule and room takes.
pub(crate) const COMPARISONS: usize = 500_000_000;
/// More errors than anyone reads; the cap bounds the memory that a wrong file takes.
pub(crate) const NOTICES: usize = 1_000;
/// The wrong names that get a "did you mean".
pub(crate) const SUGGESTIONS: usize = 50;
