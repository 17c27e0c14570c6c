import type { Course } from "../../lib/types";
import { useStrings } from "../store/context";
import type { Demand } from "./demand";
import { strings } from "./strings";

type Named = Pick<Course, "id" | "name" | "joint">;

interface Props {
  name: string;
  slot: Demand | undefined;
  rooms: number;
}

/** The names behind one slot of the heat map. */
export function SlotDetails({ name, slot, rooms }: Props) {
  const t = useStrings(strings);
  if (!slot) return <p class="card muted">{t.pickSlot}</p>;
  const names = (items: readonly Named[]) =>
    t.list(items.map((item) => [item, ...(item.joint ?? [])].map(({ id, name }) => name || id).join(" / ")));
  const contests = slot.contests.map(({ name, courses }) => `${name}: ${names(courses)}`);
  if (slot.roomsNeeded) contests.unshift(t.tooFewRooms(slot.roomsNeeded, rooms));
  const facts = [
    [`! ${t.contested}`, contests.join("\n")],
    [`◎ ${t.wished}`, names(slot.wished)],
    [`△ ${t.avoided}`, names(slot.avoided)],
    [`× ${t.refusedBy}`, names(slot.refused)],
  ].filter(([, text]) => text);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="card stack wishes-details" tabIndex={0}>
      <h3>{name}</h3>
      {facts.length === 0 && <p class="muted">{t.noMarks}</p>}
      {facts.map(([label, text]) => (
        <div key={label}>
          <p class="muted">{label}</p>
          <p class="wishes-remark">{text}</p>
        </div>
      ))}
    </div>
  );
}
