import type { Problem } from "../../../lib/types";
import { catalogOf, studentsOf } from "../../model/catalog";
import { periodEdges } from "../../model/clock";
import type { Meeting } from "../../model/meetings";
import { closedIn } from "../../model/view";
import { endOf, startOf } from "../lanes";

/** Shares from 0 to 1. */
export interface RoomUse {
  seats: number | undefined;
  /** Of its seats, on average over the classes whose students are known. It exceeds 1 in a room that is too small. */
  full: number | undefined;
  /** Of the time that it is open. */
  busy: number;
}

/** How a room is used by these meetings of one term. */
export function roomUse(problem: Problem, id: string, term: string | undefined, meetings: readonly Meeting[]): RoomUse {
  const { rooms } = catalogOf(problem);
  const seatsIn = (held: readonly string[]) => held.reduce((sum, room) => sum + (rooms.get(room)?.capacity ?? 0), 0);
  const shares = meetings.flatMap(({ course, rooms: held }) => {
    const students = course.students ?? studentsOf(problem, course.groups);
    return students > 0 && seatsIn([id]) > 0 ? students / seatsIn(held) : [];
  });
  return {
    seats: rooms.get(id)?.capacity,
    full: shares.length > 0 ? shares.reduce((sum, share) => sum + share) / shares.length : undefined,
    busy: Math.min(1, bookedTime(meetings) / (openTime(problem, id, term) || 1)),
  };
}

/** Classes that share the room at once count once. */
function bookedTime(meetings: readonly Meeting[]): number {
  let [booked, day, reached] = [0, -1, 0];
  for (const meeting of meetings.toSorted((a, b) => a.day - b.day || startOf(a) - startOf(b))) {
    if (meeting.day !== day) [day, reached] = [meeting.day, 0];
    booked += Math.max(0, endOf(meeting) - Math.max(reached, startOf(meeting)));
    reached = Math.max(reached, endOf(meeting));
  }
  return booked;
}

function openTime(problem: Problem, id: string, term: string | undefined): number {
  const closed = closedIn(problem, { kind: "rooms", id, term });
  const edge = (period: number) => (problem.clock ? (periodEdges(problem)[period] ?? 0) : period);
  let open = 0;
  for (const day of problem.days.keys()) {
    for (const period of problem.periods.keys()) if (!closed({ day, period })) open += edge(period + 1) - edge(period);
  }
  return open;
}
