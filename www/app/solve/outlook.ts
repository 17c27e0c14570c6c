/** A bound is told while the timetable loses at most so many times what must be lost, or this little more. */
const MOST_RATIO = 1.25;
const SMALL_GAP = 0.001;
const NO_GAP = 0.000002;

export type Outlook = "best" | "near" | "open";

/** What more time could do, or nothing where rules leave the bound too loose to tell. */
export function outlookOf(score: number, bound: number | undefined): Outlook | undefined {
  if (bound === undefined) return undefined;
  if (bound - score <= NO_GAP) return "best";
  if (bound - score <= SMALL_GAP) return "near";
  return 1 - score <= MOST_RATIO * (1 - bound) ? "open" : undefined;
}

/** Up to the hundredth of a per cent that is shown, so that what is said stays true. */
export const roundedUp = (bound: number) => Math.ceil(bound * 10_000) / 10_000;
