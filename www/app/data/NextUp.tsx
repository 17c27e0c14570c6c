import type { Problem } from "../../lib/types";
import { createEditor } from "../editor/editor";
import { showCell } from "../editor/places";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { stageOf } from "./stage";
import { strings } from "./strings";

/** Leads on to the next stage of the work. */
export function NextUp({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const stage = stageOf(problem);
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
