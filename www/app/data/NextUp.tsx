import type { Problem } from "../../lib/types";
import { createEditor } from "../editor/editor";
import { showCell } from "../editor/places";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { strings } from "./strings";

/** What is best done next with this much data. */
export function NextUp({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const hasWishes = [...(problem.teachers ?? []), ...problem.courses].some(({ wishes }) => wishes?.length);
  const stage = problem.courses.length === 0 ? "courses" : hasWishes || !problem.teachers?.length ? "solve" : "wishes";
  const go = () => {
    if (stage === "courses") showCell(store, "courses", 0);
    else store.screen.value = stage;
  };
  const edit = () => {
    store.part(createEditor).tab.value = stage === "courses" ? "week" : stage === "wishes" ? "teachers" : "courses";
  };
  const { text, action, other } = t.nextUp[stage];
  return (
    <div class="card row data-next">
      <p>{text}</p>
      <Button onClick={edit}>{other}</Button>
      <Button kind="primary" onClick={go}>
        {action}
      </Button>
    </div>
  );
}
