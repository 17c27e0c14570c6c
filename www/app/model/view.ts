import type { Problem } from "../../lib/types";
import { catalogOf, groupsAbove, groupsOverlapping, type Kind, meetingCount } from "./catalog";
import type { Cell, Meeting } from "./meetings";

export type ViewKind = Kind | "all";

/** Whose week is shown, and for which term; with no term, for all of them. */
export interface View {
  kind: ViewKind;
  id: string;
  term?: string | undefined;
}

/** More meetings than this cannot be read in one week. */
const mostInOneWeek = 60;

export function viewKinds(problem: Problem): ViewKind[] {
  const catalog = catalogOf(problem);
  const kinds = (["groups", "teachers", "rooms", "courses"] as const).filter((kind) => catalog[kind].size > 0);
  return meetingCount(problem) <= mostInOneWeek ? ["all", ...kinds] : kinds;
}

/** The nearest view to the wanted one that this problem has. */
export function resolveView(problem: Problem, wanted: Partial<View>): View {
  const kinds = viewKinds(problem);
  const kind = kinds.find((kind) => kind === wanted.kind) ?? kinds[0] ?? "all";
  const ids = kind === "all" ? [] : [...catalogOf(problem)[kind].keys()];
  return {
    kind,
    id: ids.find((id) => id === wanted.id) ?? ids[0] ?? "",
    term: problem.terms?.find((term) => term === wanted.term),
  };
}

export function meetingsIn(problem: Problem, { kind, id, term }: View, meetings: readonly Meeting[]): Meeting[] {
  const groups = kind === "groups" ? groupsOverlapping(problem, id) : undefined;
  const belongs: Record<ViewKind, (meeting: Meeting) => boolean | undefined> = {
    all: () => true,
    groups: ({ course }) => course.groups?.some((group) => groups?.has(group)),
    teachers: ({ course }) => course.teachers?.includes(id),
    rooms: ({ room }) => room === id,
    courses: ({ course }) => course.id === id,
  };
  const inTerm = ({ terms }: Meeting) => term === undefined || terms.length === 0 || terms.includes(term);
  return meetings.filter((meeting) => belongs[kind](meeting) && inTerm(meeting));
}

/** Tells the slots that are forbidden to the view's owner in every term shown. */
export function closedIn(problem: Problem, { kind, id, term }: View): (cell: Cell) => boolean {
  const owners = kind === "groups" ? [...groupsAbove(problem, [id])] : [id];
  const slots = [
    ...(problem.forbidden ?? []),
    ...owners.flatMap((owner) => (kind === "all" ? [] : (catalogOf(problem)[kind].get(owner)?.forbidden ?? []))),
  ];
  const closed = new Set(slots.map(([day, period, only]) => `${day} ${period} ${only ?? ""}`));
  const terms = term === undefined ? (problem.terms ?? []) : [term];
  return ({ day, period }) =>
    closed.has(`${day} ${period} `) ||
    (terms.length > 0 && terms.every((each) => closed.has(`${day} ${period} ${each}`)));
}
