import { kinds } from "../../../lib/generated/rules";
import type { RuleKind } from "../../../lib/types";

/** What a rule may list beside those whom it is about. */
export const furtherLists = ["targetCourses", "rooms", "slots"] as const;
export type FurtherList = (typeof furtherLists)[number];

export function takes(kind: RuleKind, list: FurtherList): boolean {
  const taken = kinds[kind].takes;
  return taken === list || (taken === "roomsAndSlots" && list !== "targetCourses");
}
