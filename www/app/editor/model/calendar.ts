import type { Calendar, Problem } from "../../../lib/types";
import { type Mapping, mapId, mapPosition } from "./mapping";
import { patch, revise } from "./patch";

export function remapCalendar(calendar: Calendar, after: Problem, mapping: Mapping): Calendar {
  const { days, periods } = mapping;
  return patch(calendar, {
    weekdays: days && calendar.weekdays?.length ? remapWeekdays(calendar.weekdays, after, days) : calendar.weekdays,
    periods:
      periods && calendar.periods?.length
        ? after.periods.map((_, period) => calendar.periods?.[periods.indexOf(period)] ?? {})
        : calendar.periods,
    terms: revise(calendar.terms, (dates) => {
      const term = dates.term && mapId(mapping, "terms", dates.term);
      return dates.term && !term && !mapping.endsTerms ? [] : [patch(dates, { term })];
    }),
    makeUpDays: revise(calendar.makeUpDays, (makeUp) => {
      const day = mapPosition(mapping, "days", makeUp.day);
      return day === undefined ? [] : [patch(makeUp, { day })];
    }),
  });
}

/** The list ends before a new day, whose weekday nobody has said. Publishing asks for it. */
function remapWeekdays(weekdays: number[], after: Problem, days: readonly (number | undefined)[]): number[] {
  const known = after.days.map((_, day) => weekdays[days.indexOf(day)]);
  const end = known.indexOf(undefined);
  return known.slice(0, end < 0 ? undefined : end).filter((weekday) => weekday !== undefined);
}
