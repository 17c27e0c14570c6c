import type { Course, Pin, Problem } from "../../lib/types";
import { catalogOf } from "./catalog";
import { isHeldBy, type Meeting } from "./meetings";
import { meetingsInPart } from "./parts";

const origins = new WeakMap<Problem, Problem>();

/** The problem from which this one came by pinning and unpinning alone. */
export function originOf(problem: Problem): Problem {
  return origins.get(problem) ?? problem;
}

/** A pin for a meeting's start, and for its room if it needs one. */
export function pinFor({ course, part, pattern, day, days, period, room }: Meeting): Pin {
  return {
    day: days?.[0] ?? day,
    period,
    ...(room !== undefined && course.needsRoom !== false && { room }),
    ...(part !== undefined && { part }),
    ...(pattern !== undefined && { pattern }),
  };
}

/** Pins a meeting, or unpins a pinned one. If its course has no pin to spare, one that nobody holds gives way. */
export function withPinToggled(problem: Problem, meeting: Meeting, meetings: readonly Meeting[]): Problem {
  const { pins: old = [], ...course } = catalogOf(problem).courses.get(meeting.course.id) ?? meeting.course;
  const pins = meeting.pinned ? old.filter((pin) => !isHeldBy(meeting, pin)) : [...old, pinFor(meeting)];
  const isRival = (pin: Pin) => pin.part === meeting.part;
  if (pins.filter(isRival).length > meetingsInPart(course, meeting.part)) {
    const own = meetings.filter((other) => other.course.id === course.id);
    const idle = pins.findIndex((pin) => isRival(pin) && !own.some((other) => isHeldBy(other, pin)));
    if (idle >= 0) pins.splice(idle, 1);
  }
  const changed: Course = pins.length > 0 ? { ...course, pins } : course;
  const next = { ...problem, courses: problem.courses.map((each) => (each.id === course.id ? changed : each)) };
  origins.set(next, originOf(problem));
  return next;
}
