import { signal } from "@preact/signals";
import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { SearchBox } from "../ui/SearchBox";
import { Segmented } from "../ui/Segmented";
import { rowKinds } from "../week/overview/rows";
import { OwnerPicker, TermPicker } from "../week/ViewPicker";
import { createAdjuster } from "./adjuster";
import { FreezeDialog } from "./Freezes";
import { strings } from "./strings";

/** For `store.part`: what is typed in the overview's search box. */
export const createQuery = () => signal("");

export function Toolbar({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const { mode } = store.part(createAdjuster);
  const query = store.part(createQuery);
  const kinds = rowKinds(problem);
  const rowKind = store.part(createAdjuster).rowKind.value;
  const [freezing, setFreezing] = useState(false);
  return (
    <div class="toolbar view-picker adjust-toolbar">
      {kinds.length > 0 && (
        <Segmented
          label={t.layout}
          choices={(["week", "overview"] as const).map((value) => ({ value, label: t.modes[value] }))}
          value={mode.value}
          onChange={(value) => {
            mode.value = value;
          }}
        />
      )}
      {rowKind ? (
        <>
          <Segmented
            label={t.week.showBy}
            choices={kinds.map((value) => ({ value, label: t.week.kinds[value] }))}
            value={rowKind}
            onChange={(kind) => store.showWeek(kind, "")}
          />
          <SearchBox
            label={t.search}
            value={query.value}
            onInput={(value) => {
              query.value = value;
            }}
          />
        </>
      ) : (
        <OwnerPicker problem={problem} />
      )}
      <TermPicker problem={problem} />
      <Button icon="lock" disabled={!store.timetable.value} onClick={() => setFreezing(true)}>
        {t.freeze}
      </Button>
      {freezing && <FreezeDialog problem={problem} onClose={() => setFreezing(false)} />}
    </div>
  );
}
