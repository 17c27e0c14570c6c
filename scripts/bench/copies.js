export const LISTS = ["teachers", "groups", "rooms", "courses", "rules"];
const ID_LISTS = ["teachers", "groups", "rooms", "courses", "includes"];

/** Copies of a problem that share only the week, as one problem with the same optimum. */
export function disjointCopies(problem, count) {
  if (count === 1) return problem;
  const copies = Array.from({ length: count }, (_, index) => tagged(problem, `#${index + 1}`));
  return { ...problem, ...Object.fromEntries(LISTS.map((key) => [key, copies.flatMap((copy) => copy[key])])) };
}

function tagged(problem, tag) {
  const copy = Object.fromEntries(LISTS.map((key) => [key, structuredClone(problem[key] ?? [])]));
  for (const item of Object.values(copy).flat()) {
    if (item.id !== undefined) item.id += tag;
    for (const key of ID_LISTS) item[key] &&= item[key].map((id) => id + tag);
    for (const pin of item.pins ?? []) pin.room &&= pin.room + tag;
  }
  // A feature of its own keeps each copy in its own rooms.
  if (copy.rooms.length > 0) {
    for (const item of [...copy.rooms, ...copy.courses]) item.features = [...(item.features ?? []), tag];
  }
  return copy;
}
