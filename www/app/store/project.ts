import type { ProjectReading } from "../../lib/project";
import type { Problem, Project } from "../../lib/types";
import type { Doc } from "./doc";

const texts = new WeakMap<object, string>();

/** JSON, written once for each part of a document. */
export function textOf(value: object): string {
  const text = texts.get(value) ?? JSON.stringify(value);
  texts.set(value, text);
  return text;
}

/** Whether two parts of a document say the same, even if one has been stored and read back. */
export function isSame<T extends object>(one: T | undefined, other: T | undefined): boolean {
  return one === other || (!!one && !!other && textOf(one) === textOf(other));
}

/** Whether two problems are editions of one faculty's data, so that one's timetable is of use to the other. */
export function areRelated(one: Problem, other: Problem): boolean {
  if (one.id !== undefined && other.id !== undefined) return one.id === other.id;
  if (one.name !== other.name) return false;
  const ids = new Set(one.courses.map(({ id }) => id));
  return 2 * other.courses.filter(({ id }) => ids.has(id)).length > Math.max(ids.size, other.courses.length);
}

/** The document as a project file holds it. It shares the document's objects. */
export function projectOf({ work: _work, result: _result, problem, versions, ...rest }: Doc): Project | undefined {
  if (!problem) return undefined;
  const lean = versions?.map((each) => (isSame(each.problem, problem) ? { ...each, problem: undefined } : each));
  // The first release would let these move.
  const needsVersion2 = rest.frozen?.departments?.length || rest.frozen?.courses?.length;
  const needsVersion3 = [problem, rest.former, ...(versions ?? []).map((each) => each.problem)].some(
    (each) => each?.version === 3,
  );
  return { project: needsVersion3 ? 3 : needsVersion2 ? 2 : 1, problem, ...rest, versions: lean };
}

export function docOf([{ versions, ...project }]: ProjectReading): Doc {
  return { ...project, versions: versions?.map((version) => ({ problem: project.problem, ...version })) } as Doc;
}
