import type { Slot } from "../../../lib/types";
import type { Kind } from "../../model/catalog";
import { patch, revise } from "./patch";

/** What becomes of ids and positions. `undefined` stands for deleted, and what is not mentioned stays. */
export type Mapping = { readonly [Key in Kind | "terms"]?: ReadonlyMap<string, string | undefined> } & {
  readonly days?: readonly (number | undefined)[];
  readonly periods?: readonly (number | undefined)[];
  /** No term is left, so what held in a term now holds all year. */
  readonly endsTerms?: boolean;
};

export function mapId(mapping: Mapping, kind: Kind | "terms", id: string): string | undefined {
  const ids = mapping[kind];
  return ids?.has(id) ? ids.get(id) : id;
}

export function mapIds(mapping: Mapping, kind: Kind | "terms", ids: readonly string[] | undefined): string[] {
  return mapping[kind] ? revise(ids, (id) => listOf(mapId(mapping, kind, id))) : ((ids ?? []) as string[]);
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
export function mapMeeting<T extends { day: number; period: number; room?: string | null }>(
  mapping: Mapping,
  meeting: T,
  duration: number,
): T[] {
  const day = mapPosition(mapping, "days", meeting.day);
  const periods = Array.from({ length: duration }, (_, nth) => mapPosition(mapping, "periods", meeting.period + nth));
  const period = Math.min(...periods.map((own) => own ?? Number.NaN));
  if (day === undefined || !periods.every((own) => own !== undefined && own < period + duration)) return [];
  const room = meeting.room ? mapId(mapping, "rooms", meeting.room) : meeting.room;
  return [patch(meeting, { day, period, room } as Partial<T>)];
}

export const listOf = <T>(value: T | undefined): T[] => (value === undefined ? [] : [value]);
