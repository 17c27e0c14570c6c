import type { Course, Pin, Problem } from "../../lib/types";
import type { Meeting } from "./meetings";

const origins = new WeakMap<Problem, Problem>();

/** The problem from which this one came by pinning and unpinning alone. */
export function originOf(problem: Problem): Problem {
  return origins.get(problem) ?? problem;
}

/** A pin for a meeting's start, and for its room if it needs one. */
export function pinFor({ course, day, period, room }: Meeting): Pin {
  return { day, period, ...(room !== undefined && course.needsRoom !== false && { room }) };
}

/** Pins a meeting, or unpins a pinned one. If its course has no pin to spare, one that nobody holds gives way. */
export function withPinToggled(problem: Problem, meeting: Meeting, meetings: readonly Meeting[]): Problem {
  const { pins: old = [], ...course } = meeting.course;
  const holds = ({ day, period }: Meeting, pin: Pin) => pin.day === day && pin.period === period;
  const pins = meeting.pinned ? old.filter((pin) => !holds(meeting, pin)) : [...old, pinFor(meeting)];
  if (pins.length > (course.meetings ?? 1)) {
    const own = meetings.filter((other) => other.course.id === course.id);
    pins.splice(
      pins.findIndex((pin) => !own.some((other) => holds(other, pin))),
      1,
    );
  }
  const changed: Course = pins.length > 0 ? { ...course, pins } : course;
  const next = { ...problem, courses: problem.courses.map((each) => (each.id === course.id ? changed : each)) };
  origins.set(next, originOf(problem));
  return next;
}
