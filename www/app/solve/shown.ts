import { computed } from "@preact/signals";
import { evaluate } from "../../lib/index";
import type { Problem, Result } from "../../lib/types";
import { catalogOf } from "../model/catalog";
import { type Meeting, moveTogether } from "../model/meetings";
import type { Store } from "../store/store";

/** For `store.part`: the shown timetable if a run made it. It has no clashes, so needs no check to be drawn. */
export function foundByRun(store: Store) {
  return computed((): Result | undefined => store.runner.live.value.best ?? store.doc.value.result);
}

/** For `store.part`: the running search's best timetable, or else the document's. */
export function shownResult(store: Store) {
  return computed((): Result | undefined => {
    const result = store.part(foundByRun).value ?? store.result.value;
    // A result that an earlier release stored does not count the wishes granted.
    return result && !result.wishCounts ? { ...result, wishCounts: store.evaluation.value?.wishCounts } : result;
  });
}

/**
 * Asks the engine for the points of just these meetings. Points depend on nothing but a meeting's own
 * course and teachers, and evaluating a whole campus for each frame of a run would stall the page.
 */
export function withPoints(problem: Problem, meetings: readonly Meeting[]): Meeting[] {
  if (meetings.length === 0) return [];
  const { version, clock, days, periods, terms, satisfaction } = problem;
  // Each meeting stands for a course of its own, so that a part needs nothing of the rest of its course.
  const courses = meetings.map(({ index, course: { teachers, duration, minutes, starts, terms, wishes } }) => ({
    id: String(index),
    teachers,
    duration,
    minutes,
    starts,
    terms,
    wishes,
  }));
  const teachers = [...new Set(courses.flatMap((course) => course.teachers ?? []))].flatMap(
    (id) => catalogOf(problem).teachers.get(id) ?? [],
  );
  const { points } = evaluate(
    { version, clock, days, periods, terms, satisfaction, teachers, courses },
    { placements: meetings.map(({ index, day, period }) => ({ course: String(index), day, period })) },
  );
  // A class with patterns is worth the mean of its days.
  const meanFor = (meeting: Meeting) => {
    const own = points.filter((_, nth) => moveTogether(meeting, meetings[nth] ?? meeting));
    return own.every((each) => each !== null) ? own.reduce((sum, each) => sum + each, 0) / own.length : undefined;
  };
  return meetings.map((meeting, nth) => ({
    ...meeting,
    points: meeting.days ? meanFor(meeting) : (points[nth] ?? undefined),
  }));
}
