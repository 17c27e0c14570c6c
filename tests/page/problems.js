// Small problems whose best timetable can be told by hand.

const week = { version: 1, days: ["Mon", "Tue", "Wed"], periods: ["1", "2", "3", "4"] };

/** Both teachers wish for Mon 1 with one group; Ash counts for more, so Birch gets Mon 2. */
export const rivals = {
  ...week,
  name: "Rivals",
  breaksAfter: [1],
  forbidden: [[2, 3]],
  teachers: [
    { id: "ash", name: "Ash", weight: 3 },
    { id: "birch", name: "Birch" },
  ],
  groups: [{ id: "y1", name: "Year 1" }],
  rooms: [{ id: "hall", name: "Hall" }],
  courses: [
    { id: "algebra", name: "Algebra", teachers: ["ash"], groups: ["y1"], wishes: [[0, 0]] },
    { id: "botany", name: "Botany", teachers: ["birch"], groups: ["y1"], wishes: [[0, 0]] },
    { id: "lab", name: "Lab", teachers: ["ash"], groups: ["y1"], duration: 2, wishes: [[1, 2]] },
  ],
};

/** Two courses share Tue 1, each in its own term. */
export const twoTerms = {
  ...week,
  terms: ["Spring", "Autumn"],
  teachers: [{ id: "Ash", wishes: [[1, 0]] }],
  courses: [
    { id: "Sowing", teachers: ["Ash"], terms: ["Spring"] },
    { id: "Reaping", teachers: ["Ash"], terms: ["Autumn"] },
  ],
};

/** One teacher has three meetings and two slots. */
export const overbooked = {
  version: 1,
  days: ["Mon"],
  periods: ["1", "2"],
  teachers: [{ id: "Ash" }],
  courses: [{ id: "Algebra", teachers: ["Ash"], meetings: 3 }],
};

/** So many share one wish that no run reaches a score of 1 and ends early. */
export const crowded = {
  ...week,
  teachers: Array.from({ length: 200 }, (_, index) => ({ id: `Teacher ${index}`, wishes: [[0, 0]] })),
  groups: Array.from({ length: 25 }, (_, index) => ({ id: `Group ${index}` })),
  courses: Array.from({ length: 200 }, (_, index) => ({
    id: `Course ${index}`,
    teachers: [`Teacher ${index}`],
    groups: [`Group ${index % 25}`],
  })),
};

/** By the clock, with a part, a joint class, a class in two rooms and two electives. */
export const byTheClock = {
  version: 2,
  clock: true,
  days: ["Mon", "Tue", "Wed"],
  periods: ["09:00", "09:30", "10:30", "13:00", "13:15"],
  teachers: [{ id: "Ash" }, { id: "Birch" }, { id: "Cedar" }],
  groups: [{ id: "Year 1", size: 20 }],
  rooms: [
    { id: "Hall", capacity: 40 },
    { id: "Annex", capacity: 30 },
    { id: "Lab", capacity: 25, building: "North" },
  ],
  courses: [
    {
      id: "Physics",
      teachers: ["Ash", "Birch"],
      groups: ["Year 1"],
      meetings: 2,
      minutes: 75,
      starts: ["09:00", "10:30"],
      parts: [{ minutes: 170, starts: ["13:05"], teachers: ["Birch"], rooms: ["Lab"] }],
    },
    { id: "Ethics", teachers: ["Ash"], groups: ["Year 1"], minutes: 50, elective: true, alsoRooms: ["Annex"] },
    { id: "Logic", joint: [{ id: "M2", name: "Proofs" }], teachers: ["Cedar"], groups: ["Year 1"], elective: true },
  ],
};

export const clockTimetable = [
  { course: "Physics", day: 0, period: 0, room: "Hall" },
  { course: "Physics", day: 1, period: 3, room: "Lab", part: 0 },
  { course: "Ethics", day: 2, period: 0, room: "Hall" },
  { course: "Logic", day: 2, period: 1, room: "Lab" },
];
