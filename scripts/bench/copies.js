export const LISTS = ["teachers", "groups", "rooms", "courses", "rules"];
const COPIED = [...LISTS, "students", "travel"];
const ID_LISTS = ["teachers", "groups", "rooms", "courses", "includes", "lastRooms"];
const IDS = ["id", "sectionOf", "parent", "building", "from", "to"];

/** Copies of a problem that share only the week, as one problem with the same optimum. */
export function disjointCopies(problem, count) {
  if (count === 1) return problem;
  const copies = Array.from({ length: count }, (_, index) => tagged(problem, `#${index + 1}`));
  const lists = COPIED.filter((key) => problem[key]).map((key) => [key, copies.flatMap((copy) => copy[key])]);
  return { ...problem, ...Object.fromEntries(lists) };
}

function tagged(problem, tag) {
  const copy = Object.fromEntries(COPIED.map((key) => [key, structuredClone(problem[key] ?? [])]));
  for (const item of Object.values(copy).flat()) {
    for (const key of IDS) if (item[key] !== undefined) item[key] += tag;
    item.roomCosts &&= Object.fromEntries(Object.entries(item.roomCosts).map(([id, cost]) => [id + tag, cost]));
    for (const key of ID_LISTS) item[key] &&= item[key].map((id) => id + tag);
    for (const pin of item.pins ?? []) pin.room &&= pin.room + tag;
  }
  // A feature of its own keeps each copy in its own rooms.
  if (copy.rooms.length > 0 && copy.courses.some((course) => course.needsRoom !== false && !course.rooms)) {
    for (const item of [...copy.rooms, ...copy.courses]) item.features = [...(item.features ?? []), tag];
  }
  return copy;
}
