import type { Placement, Problem, Timetable } from "../../lib/types";
import { type Localized, phrase } from "../language/localized";
import { meetingCount, nameOf, namesOf } from "../model/catalog";
import type { Freezable } from "../model/frozen";
import { extentOf } from "../model/meetings";
import type { Move, Offer, Verdict } from "../model/offer";
import type { IconName } from "../ui/Icon";
import type { Tone } from "../ui/palette";
import { describeTerms, describeTime } from "../week/describe";
import { type AdjustStrings, strings } from "./strings";

export const looks: Record<Verdict, { tone: Tone; icon: IconName }> = {
  here: { tone: "neutral", icon: "week" },
  free: { tone: "good", icon: "check" },
  swap: { tone: "info", icon: "swap" },
  bump: { tone: "warning", icon: "tray" },
  barred: { tone: "neutral", icon: "close" },
};

/** The larger the problem, the less one meeting changes the score. */
export function scoreDecimals(problem: Problem): number {
  return meetingCount(problem) > 500 ? 3 : 2;
}

/** In points of one meeting, which has 100: more than a day and a period from a wish. */
const largeChange = 30;

/** A change in the score, in words. */
export function effectOf(problem: Problem, change: number, { effects }: AdjustStrings): string {
  const points = 100 * change * meetingCount(problem);
  if (Math.abs(points) < 1e-6) return effects.same;
  if (Math.abs(points) > largeChange) return points > 0 ? effects.muchBetter : effects.muchWorse;
  return points > 0 ? effects.better : effects.worse;
}

/** What an offer does to the number of student clashes, if anything. */
export function clashChange({ studentClashes }: Offer, t: AdjustStrings): string[] {
  return studentClashes ? [t.clashChange(studentClashes)] : [];
}

export function nameOfFreezable(problem: Problem, item: Freezable): string {
  if (item.kind === "departments") return item.id;
  return item.kind === "days" ? (problem.days[item.id] ?? "") : nameOf(problem, item.kind, item.id);
}

/** A numbered period is named alone, which keeps a route short. */
function timeOf(problem: Problem, placement: Placement) {
  const extent = extentOf(problem, placement);
  return problem.clock ? extent : { ...extent, duration: 1 };
}

/** A move's course, and where it is and goes. Rooms are named only if they change. */
export function describeMove(problem: Problem, { placements }: Timetable, { placement, to }: Move, t: AdjustStrings) {
  const from = placement === null ? undefined : placements[placement];
  const changesRoom = to && (from?.room ?? undefined) !== (to.room ?? undefined);
  const changesTerms = String(from?.terms) !== String(to?.terms);
  const [here, there] = [from, to].map((each) => {
    if (!each) return t.tray;
    const room = changesRoom && each.room ? ` ${nameOf(problem, "rooms", each.room)}` : "";
    const terms = changesTerms && each.terms ? ` (${t.week.list(describeTerms(problem, each.terms))})` : "";
    return describeTime(problem, timeOf(problem, each), t.week) + terms + room;
  });
  return { course: nameOf(problem, "courses", (from ?? to)?.course ?? ""), route: `${here} → ${there}` };
}

/** An offer in one line: the verdict, the change in score, and what else happens or why not. */
export function describeOffer(problem: Problem, timetable: Timetable, offer: Offer, t: AdjustStrings) {
  if (offer.verdict === "here") return t.verdicts.here;
  if (offer.verdict === "barred") return t.because(t.verdicts.barred, offer.why);
  const others = offer.moves.slice(1).map((move) => Object.values(describeMove(problem, timetable, move, t)).join(" "));
  return t.week.list([
    t.verdicts[offer.verdict],
    effectOf(problem, offer.score, t),
    ...clashChange(offer, t),
    ...others,
  ]);
}

/** Who holds a slot, and what it has that the chosen meeting needs. */
export function describeHolder(problem: Problem, holder: Offer["holders"][number], t: AdjustStrings): string {
  const shared = (["teachers", "groups", "rooms"] as const).flatMap((kind) => namesOf(problem, kind, holder[kind]));
  return t.week.list(shared.slice(0, 3)) + (shared.length > 3 ? t.andMore(shared.length - 3) : "");
}

export function describeMoved(problem: Problem, { moves, score, studentClashes }: Offer): Localized<string> {
  const to = moves[0]?.to;
  return phrase(strings, (t) => {
    if (!to) return "";
    const place = [
      describeTime(problem, timeOf(problem, to), t.week),
      ...namesOf(problem, "rooms", to.room ? [to.room] : []),
    ];
    const change = effectOf(problem, score, t);
    return (
      t.moved(nameOf(problem, "courses", to.course), t.week.list(place), moves.length - 1, change) +
      (studentClashes ? t.clashesChanged(studentClashes) : "")
    );
  });
}
