import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { ViewPicker } from "../week/ViewPicker";
import { FreezeDialog } from "./Freezes";
import { strings } from "./strings";

export function Toolbar({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const [freezing, setFreezing] = useState(false);
  return (
    <ViewPicker problem={problem}>
      <Button icon="lock" disabled={!store.timetable.value} onClick={() => setFreezing(true)}>
        {t.freeze}
      </Button>
      {freezing && <FreezeDialog problem={problem} onClose={() => setFreezing(false)} />}
    </ViewPicker>
  );
}
