import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { FileButton } from "../ui/FileDrop";
import { startBlank } from "./blank";
import { PasteButton } from "./import/PasteButton";
import { openFiles, solveSample } from "./open";
import { strings } from "./strings";
import { saveTemplate } from "./workbooks";

/** The ways to begin: the sample, the user's own files, or empty tables. */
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
      <div class="card">
        <h3>{t.blankTitle}</h3>
        <p class="muted">{t.blankText}</p>
        <Button icon="plus" onClick={() => startBlank(store)}>
          {t.blank}
        </Button>
      </div>
    </div>
  );
}
