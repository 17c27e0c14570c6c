import { Checklist } from "../editor/Checklist";
import { EditorView } from "../editor/EditorView";
import { ListAwaited } from "../office/NewYear";
import { Office } from "../office/Office";
import { useStore, useStrings } from "../store/context";
import { Choices } from "./Choices";
import { ImportPreview } from "./import/ImportPreview";
import { createImporter } from "./import/importer";
import { NextUp } from "./NextUp";
import { Summary } from "./Summary";
import { strings } from "./strings";
import { Welcome } from "./Welcome";

export function DataScreen() {
  const store = useStore();
  const t = useStrings(strings);
  const [problem, pending] = [store.problem.value, store.part(createImporter).pending.value];
  if (pending) return <ImportPreview pending={pending} />;
  if (!problem) return <Welcome />;
  return (
    <EditorView problem={problem}>
      <div class="sheet">
        <Summary problem={problem} />
        <Checklist problem={problem} />
        {store.doc.value.awaitsList ? <ListAwaited /> : <NextUp problem={problem} />}
        {problem.courses.length > 0 && <Office problem={problem} />}
        <h2 class="data-other">{t.otherData}</h2>
        <Choices />
      </div>
    </EditorView>
  );
}
