import type { Problem } from "../../../lib/types";
import { catalogOf } from "../../model/catalog";
import { type Mapping, mapId } from "./mapping";
import { patch, revise, unique } from "./patch";

export const buildingsOf = ({ rooms = [] }: Problem) => unique(rooms.flatMap(({ building }) => building ?? []));

/** The same for both directions. */
export const pairKey = (from: string, to: string) => JSON.stringify([from, to].sort());

/** A building whose last room has gone to another hands its minutes on to that. Otherwise they go with it. */
export function followBuildings(before: Problem, after: Problem, mapping: Mapping = {}): Problem {
  if (!after.travel?.length || before.rooms === after.rooms) return after;
  const now = new Set(buildingsOf(after));
  const heirs = new Map<string, string | undefined>();
  for (const { id, building } of before.rooms ?? []) {
    if (building === undefined || now.has(building)) continue;
    heirs.set(building, heirs.get(building) ?? catalogOf(after).rooms.get(mapId(mapping, "rooms", id) ?? "")?.building);
  }
  if (heirs.size === 0) return after;
  const heirOf = (building: string) => (heirs.has(building) ? heirs.get(building) : building);
  // Rooms are renamed one at a time, so the heir may be there already. Its own minutes stand.
  const isKept = ({ from, to }: { from: string; to: string }) => !heirs.has(from) && !heirs.has(to);
  const known = new Set(after.travel.filter(isKept).map(({ from, to }) => pairKey(from, to)));
  const travel = revise(after.travel, (walk) => {
    if (isKept(walk)) return [walk];
    const [from, to] = [heirOf(walk.from), heirOf(walk.to)];
    if (from === undefined || to === undefined || from === to || known.has(pairKey(from, to))) return [];
    known.add(pairKey(from, to));
    return [{ ...walk, from, to }];
  });
  return patch(after, { travel });
}
