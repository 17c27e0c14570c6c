import type { Problem } from "../../lib/types";
import { catalogOf, groupsAbove, groupsOverlapping, type Kind, meetingCount } from "./catalog";
import type { Cell, Meeting } from "./meetings";
import { roomsHeld } from "./parts";

export type ViewKind = Kind | "students" | "all";

/** Whose week is shown, and for which term; with no term, for all of them. */
export interface View {
  kind: ViewKind;
  id: string;
  term?: string | undefined;
  /** Whether everyone of this kind is shown at once, a line each. */
  overview?: boolean | undefined;
  /** In a student's week, the courses whose class lists they are on. */
  courses?: ReadonlySet<string> | undefined;
}

/** More meetings than this cannot be read in one week. */
const mostInOneWeek = 60;

export function viewKinds(problem: Problem): ViewKind[] {
  const catalog = catalogOf(problem);
  const kinds = (["groups", "teachers", "rooms", "courses", "students"] as const).filter(
    (kind) => catalog[kind].size > 0,
  );
  return meetingCount(problem) <= mostInOneWeek ? ["all", ...kinds] : kinds;
}

export type RowKind = "groups" | "teachers" | "rooms";

/** What the overview can have a line for. */
export function rowKinds(problem: Problem): RowKind[] {
  return (["groups", "teachers", "rooms"] as const).filter((kind) => catalogOf(problem)[kind].size > 0);
}

/** What the overview's lines are, if it is shown. */
export function rowKindOf({ overview, kind }: View): RowKind | undefined {
  return overview && kind !== "all" && kind !== "courses" && kind !== "students" ? kind : undefined;
}

/** The nearest view to the wanted one that this problem has. */
export function resolveView(problem: Problem, wanted: Partial<View>): View {
  const overview = wanted.overview && rowKinds(problem).length > 0;
  const kinds = overview ? rowKinds(problem) : viewKinds(problem);
  const kind = kinds.find((kind) => kind === wanted.kind) ?? kinds[0] ?? "all";
  const items = kind === "all" ? undefined : catalogOf(problem)[kind];
  return {
    kind,
    id: (items?.has(wanted.id ?? "") ? wanted.id : items?.keys().next().value) ?? "",
    // The terms together would put several classes in each slot of a line.
    term: problem.terms?.find((term) => term === wanted.term) ?? (overview ? problem.terms?.[0] : undefined),
    overview,
  };
}

/** What decides whose weeks a meeting is in, even one with no time yet. */
export type Owned = Pick<Meeting, "course" | "room">;

function belongsIn(problem: Problem, { kind, id, courses }: View): (meeting: Owned) => boolean | undefined {
  const groups = kind === "groups" ? groupsOverlapping(problem, id) : undefined;
  const belongs: Record<ViewKind, (meeting: Owned) => boolean | undefined> = {
    all: () => true,
    groups: ({ course }) => course.groups?.some((group) => groups?.has(group)),
    teachers: ({ course }) => course.teachers?.includes(id),
    rooms: ({ course, room }) => roomsHeld(course, room).includes(id),
    courses: ({ course }) => course.id === id,
    students: ({ course }) => courses?.has(course.id),
  };
  return belongs[kind];
}

export function meetingsIn(problem: Problem, view: View, meetings: readonly Meeting[]): Meeting[] {
  const [belongs, { term }] = [belongsIn(problem, view), view];
  const inTerm = ({ terms }: Meeting) => term === undefined || terms.length === 0 || terms.includes(term);
  return meetings.filter((meeting) => belongs(meeting) && inTerm(meeting));
}

/** A view that has a meeting in it: the current one if that will do, or else one of the wanted kind if there is one. */
export function viewWith(problem: Problem, current: Partial<View>, meeting: Owned, wanted?: Kind): View {
  const { course, room } = meeting;
  const view = resolveView(problem, current);
  const isInTerm = !course.terms?.length || course.terms.includes(view.term ?? "");
  const term = isInTerm ? view.term : view.overview ? course.terms?.[0] : undefined;
  const mayStay = view.kind === "all" || view.kind === (wanted ?? view.kind);
  if (mayStay && belongsIn(problem, { ...view, courses: current.courses })(meeting)) return { ...view, term };
  const ids = {
    all: "",
    groups: course.groups?.[0],
    teachers: course.teachers?.[0],
    rooms: room,
    courses: course.id,
    students: undefined,
  };
  const kinds = [wanted ?? view.kind, "groups", "teachers"] as const;
  const kind = kinds.find((kind) => ids[kind] !== undefined) ?? "courses";
  return { kind, id: ids[kind] ?? "", term, overview: view.overview && kind !== "courses" };
}

/** Tells the slots that are forbidden to the view's owner in every term shown. */
export function closedIn(problem: Problem, { kind, id, term }: View): (cell: Cell) => boolean {
  const owners = kind === "groups" ? [...groupsAbove(problem, [id])] : [id];
  const slots = [
    ...(problem.forbidden ?? []),
    ...owners.flatMap((owner) =>
      kind === "all" || kind === "students" ? [] : (catalogOf(problem)[kind].get(owner)?.forbidden ?? []),
    ),
  ];
  const closed = new Set(slots.map(([day, period, only]) => `${day} ${period} ${only ?? ""}`));
  const terms = term === undefined ? (problem.terms ?? []) : [term];
  return ({ day, period }) =>
    closed.has(`${day} ${period} `) ||
    (terms.length > 0 && terms.every((each) => closed.has(`${day} ${period} ${each}`)));
}
