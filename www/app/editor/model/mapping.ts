import type { Problem, Slot } from "../../../lib/types";
import type { Listed } from "../../model/catalog";
import { minutesOf, periodAt } from "../../model/clock";
import { patch, revise } from "./patch";

/** What becomes of ids and positions. `undefined` stands for deleted, and what is not mentioned stays. */
export type Mapping = { readonly [Key in Listed | "terms"]?: ReadonlyMap<string, string | undefined> } & {
  readonly days?: readonly (number | undefined)[];
  readonly periods?: readonly (number | undefined)[];
  /** No term is left, so what held in a term now holds all year. */
  readonly endsTerms?: boolean;
};

export function mapId(mapping: Mapping, kind: Listed | "terms", id: string): string | undefined {
  const ids = mapping[kind];
  return ids?.has(id) ? ids.get(id) : id;
}

export function mapIds(mapping: Mapping, kind: Listed | "terms", ids: readonly string[] | undefined): string[] {
  return mapping[kind] ? revise(ids, (id) => listOf(mapId(mapping, kind, id))) : ((ids ?? []) as string[]);
}

/** Points by id. With none left, there is no table of them. */
export function mapCosts<Costs extends object>(mapping: Mapping, kind: Listed, costs: Costs | undefined) {
  if (!costs || Object.keys(costs).every((id) => mapId(mapping, kind, id) === id)) return costs;
  const kept = Object.entries(costs).flatMap(([id, cost]) => listOf(mapId(mapping, kind, id)).map((id) => [id, cost]));
  return kept.length > 0 ? (Object.fromEntries(kept) as Costs) : undefined;
}

/** A start goes with its period, and follows the period's own time when that is changed. */
export function mapStart(mapping: Mapping, before: Problem, after: Problem, time: string): string | undefined {
  if (!mapping.periods) return time;
  const old = periodAt(before, minutesOf(time));
  const label = after.periods[mapPosition(mapping, "periods", old) ?? -1];
  return label === undefined || time === before.periods[old] ? label : time;
}

export function mapPosition(mapping: Mapping, kind: "days" | "periods", position: number): number | undefined {
  return mapping[kind] ? mapping[kind][position] : position;
}

export function mapSlots(mapping: Mapping, slots: Slot[] | undefined): Slot[] | undefined {
  if (!slots || !(mapping.days || mapping.periods || mapping.terms)) return slots;
  return revise(slots, (slot): Slot[] => {
    const [day, period] = [mapPosition(mapping, "days", slot[0]), mapPosition(mapping, "periods", slot[1])];
    const term = slot[2] === undefined ? undefined : mapId(mapping, "terms", slot[2]);
    if (day === undefined || period === undefined || (slot[2] && !term && !mapping.endsTerms)) return [];
    if (day === slot[0] && period === slot[1] && term === slot[2]) return [slot];
    return [term === undefined ? [day, period] : [day, period, term]];
  });
}

/** A pin or a placement. It goes if it loses any period, or if its periods are parted. */
export function mapMeeting<T extends { day: number; period: number; room?: string | null; pattern?: string }>(
  mapping: Mapping,
  meeting: T,
  duration: number,
): T[] {
  const day = mapPosition(mapping, "days", meeting.day);
  const periods = Array.from({ length: duration }, (_, nth) => mapPosition(mapping, "periods", meeting.period + nth));
  const period = Math.min(...periods.map((own) => own ?? Number.NaN));
  if (day === undefined || !periods.every((own) => own !== undefined && own < period + duration)) return [];
  const room = meeting.room ? mapId(mapping, "rooms", meeting.room) : meeting.room;
  const pattern = meeting.pattern && mapId(mapping, "patterns", meeting.pattern);
  if (meeting.pattern && !pattern) return [];
  return [patch(meeting, { day, period, room, pattern } as Partial<T>)];
}

export const listOf = <T>(value: T | undefined): T[] => (value === undefined ? [] : [value]);
