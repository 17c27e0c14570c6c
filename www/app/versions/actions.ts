import { phrase } from "../language/localized";
import type { Doc, Version } from "../store/doc";
import { isSame } from "../store/project";
import type { Store } from "../store/store";
import { strings } from "./strings";

/** The versions, with the current timetable as one more. A name that is taken gets a number. */
function withCurrent({ problem, timetable, versions = [] }: Doc, wanted: string): readonly Version[] {
  if (!problem || !timetable) return versions;
  const name = freeName(versions, wanted);
  return [...versions, { name, time: new Date().toISOString(), problem, timetable }];
}

function freeName(versions: readonly Version[], wanted: string): string {
  const taken = new Set(versions.map(({ name }) => name));
  let name = wanted;
  for (let nth = 2; taken.has(name); nth++) name = `${wanted} (${nth})`;
  return name;
}

export function keepVersion(store: Store, name: string) {
  const label = phrase(strings, (t) => t.kept(name));
  store.edit(label, { versions: withCurrent(store.doc.peek(), name) });
}

export function renameVersion(store: Store, version: Version, wanted: string) {
  const versions = store.doc.peek().versions ?? [];
  const others = versions.filter((other) => other !== version);
  const renamed = { ...version, name: freeName(others, wanted) };
  const label = phrase(strings, (t) => t.rename(version.name));
  store.edit(label, { versions: versions.map((other) => (other === version ? renamed : other)) });
}

export function removeVersion(store: Store, version: Version) {
  const label = phrase(strings, (t) => t.remove(version.name));
  store.edit(label, { versions: store.doc.peek().versions?.filter((other) => other !== version) });
}

/** Undo ends with the page, so work that no version holds becomes one before it is replaced. */
export function restoreVersion(store: Store, version: Version, withData: boolean) {
  const doc = store.doc.peek();
  const holdsCurrent = ({ problem, timetable }: Version) =>
    isSame(timetable, doc.timetable) && (!withData || isSame(problem, doc.problem));
  const name = strings[store.lang.peek()].before(version.name);
  const current = { ...doc, timetable: doc.timetable ?? (withData ? { placements: [] } : undefined) };
  const versions = doc.versions?.some(holdsCurrent) ? doc.versions : withCurrent(current, name);
  const label = phrase(strings, (t) => t.restored(version.name));
  store.edit(label, { versions, timetable: version.timetable, ...(withData && { problem: version.problem }) });
}
