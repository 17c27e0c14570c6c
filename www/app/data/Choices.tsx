import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileDrop";
import { PasteButton } from "./import/PasteButton";
import { openFiles, solveSample } from "./open";
import { strings } from "./strings";
import { saveTemplate } from "./workbooks";

/** The two ways to begin: the sample, or the user's own files. */
export function Choices() {
  const store = useStore();
  const t = useStrings(strings);
  return (
    <div class="data-choices">
      <div class="card">
        <h3>{t.sampleTitle}</h3>
        <p class="muted">{t.sampleText}</p>
        <Button kind={store.problem.value ? "plain" : "primary"} icon="play" onClick={() => solveSample(store)}>
          {t.sample}
        </Button>
      </div>
      <div class="card data-own">
        <h3>{t.ownTitle}</h3>
        <p class="muted">{t.ownText}</p>
        <div class="row">
          <FileButton icon="upload" onFiles={(files) => openFiles(store, files)}>
            {t.open}
          </FileButton>
          <PasteButton onFiles={(files) => openFiles(store, files)} />
          <Button kind="quiet" icon="download" onClick={() => saveTemplate(store)}>
            {t.template}
          </Button>
        </div>
      </div>
    </div>
  );
}
