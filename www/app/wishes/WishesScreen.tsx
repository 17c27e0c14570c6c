import { useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { WordingField } from "../publish/WordingField";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Field } from "../ui/Field";
import { FileButton, FileDrop } from "../ui/FileDrop";
import { latestMerge, mergeAnswers, saveForm } from "./actions";
import { HeatMap } from "./HeatMap";
import { Outcome } from "./Outcome";
import { Roster } from "./Roster";
import { strings } from "./strings";

function Ask({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  return (
    <div class="card stack">
      <h2>{t.ask}</h2>
      <p>{t.askText}</p>
      <p class="muted">{t.askAfter}</p>
      <div class="wishes-request">
        <WordingField problem={problem} name="wishDeadline" label={t.deadline} type="date" />
        <WordingField problem={problem} name="wishReplyTo" label={t.replyTo} placeholder={t.replyToExample} />
      </div>
      <div class="row wishes-actions">
        <Button kind="primary" icon="download" onClick={() => saveForm(store)}>
          {t.saveForm}
        </Button>
      </div>
    </div>
  );
}

function Collect() {
  const store = useStore();
  const t = useStrings(strings);
  const [text, setText] = useState("");
  const mergeText = async () => {
    // Text with a refused answer stays, as the message points to its line.
    if (await mergeAnswers(store, [new File([text], t.pasted)])) setText((now) => (now === text ? "" : now));
  };
  return (
    <div class="card stack wishes-collect">
      <h2>{t.collect}</h2>
      <Field label={t.paste} hint={t.pasteHint}>
        {(control) => (
          <textarea
            {...control}
            rows={3}
            spellcheck={false}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        )}
      </Field>
      <div class="row wishes-actions">
        <Button kind="primary" disabled={text.trim() === ""} onClick={mergeText}>
          {t.merge}
        </Button>
        <FileButton icon="upload" onFiles={(files) => mergeAnswers(store, files)}>
          {t.choose}
        </FileButton>
      </div>
    </div>
  );
}

export function WishesScreen() {
  const store = useStore();
  const t = useStrings(strings);
  const problem = store.problem.value;
  const merge = store.part(latestMerge).value;
  if (!problem?.teachers?.length) return <p class="empty">{t.noTeachers}</p>;
  return (
    <FileDrop hint={t.drop} onFiles={(files) => mergeAnswers(store, files)}>
      <div class="wishes-scroll">
        <div class="sheet">
          <div class="wishes-steps">
            <Ask problem={problem} />
            <Collect />
          </div>
          {merge?.problem === problem && <Outcome merge={merge} />}
          <Roster problem={problem} />
          <HeatMap problem={problem} />
        </div>
      </div>
    </FileDrop>
  );
}
