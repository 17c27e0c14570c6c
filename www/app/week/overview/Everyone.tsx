import { useMemo } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { percent } from "../../language/format";
import type { Meeting } from "../../model/meetings";
import { meetingsIn, type RowKind } from "../../model/view";
import { useStore, useStrings } from "../../store/context";
import type { Controls } from "../controls";
import { strings, type WeekStrings } from "../strings";
import { createQuery, useView } from "../ViewPicker";
import { Overview } from "./Overview";
import { type RoomUse, roomUse } from "./roomUse";
import { rowsOf, search } from "./rows";

interface Props extends Controls {
  problem: Problem;
  kind: RowKind;
  /** Of all terms. */
  meetings: readonly Meeting[];
  /** The id of the row that `overlay` and `describeCell` are about. */
  active: string | undefined;
  keys?: string;
  onOpen?: () => void;
}

function describeUse({ seats, full, busy }: RoomUse, t: WeekStrings): string[] {
  const seating = [seats !== undefined && t.seats(seats), full !== undefined && t.full(percent(full))];
  return [seating.filter(Boolean).join(" · "), t.busy(percent(busy))].filter(Boolean);
}

/** The overview of the term that the store shows, narrowed by the search box of `ViewPicker`. */
export function Everyone({ meetings, keys, onOpen, ...props }: Props) {
  const { problem, kind } = props;
  const store = useStore();
  const t = useStrings(strings);
  const [{ term }, query] = [useView(problem), store.part(createQuery).value];
  const everyRow = useMemo(() => {
    const rows = rowsOf(problem, kind, meetingsIn(problem, { kind: "all", id: "", term }, meetings));
    if (kind !== "rooms") return rows;
    return rows.map((row) => ({ ...row, facts: describeUse(roomUse(problem, row.id, term, row.meetings), t) }));
  }, [problem, kind, term, meetings, t]);
  const { rows, found } = useMemo(() => search(problem, everyRow, query), [problem, everyRow, query]);
  const open = (id: string) => {
    store.view.value = { kind, id, term };
    onOpen?.();
  };
  return (
    <>
      {rows.length === 0 && <p class="empty">{t.nothingFound}</p>}
      <Overview {...props} {...{ term, rows, found }} keys={keys ?? t.keys} onOpen={open} />
      {kind === "rooms" && <p class="muted overview-note">{t.roomFigures}</p>}
    </>
  );
}
