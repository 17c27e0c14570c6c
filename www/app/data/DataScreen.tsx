import { useStore } from "../store/context";
import { Choices } from "./Choices";
import { ImportPreview } from "./import/ImportPreview";
import { createImporter } from "./import/importer";
import { Summary } from "./Summary";
import { Welcome } from "./Welcome";

export function DataScreen() {
  const store = useStore();
  const [problem, pending] = [store.problem.value, store.part(createImporter).pending.value];
  if (pending) return <ImportPreview pending={pending} />;
  if (!problem) return <Welcome />;
  return (
    <div class="sheet">
      <Summary problem={problem} />
      <Choices />
    </div>
  );
}
