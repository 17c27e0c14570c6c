import { useState } from "preact/hooks";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Field } from "../../ui/Field";
import { strings } from "./strings";

/** Takes cells copied from a spreadsheet, and hands them on as a file. */
export function PasteButton({ onFiles }: { onFiles: (files: File[]) => void }) {
  const t = useStrings(strings);
  const [text, setText] = useState<string>();
  const close = () => setText(undefined);
  const read = () => {
    close();
    onFiles([new File([text ?? ""], t.pasted)]);
  };
  const actions = (
    <Button kind="primary" disabled={!text?.trim()} onClick={read}>
      {t.readPasted}
    </Button>
  );
  return (
    <>
      <Button onClick={() => setText("")}>{t.paste}</Button>
      {text !== undefined && (
        <Dialog title={t.pasted} wide onClose={close} actions={actions}>
          <Field label={t.pasteLabel} hint={t.pasteHint}>
            {(control) => (
              <textarea
                {...control}
                class="input import-paste"
                rows={10}
                wrap="off"
                autofocus
                value={text}
                onInput={(event) => setText(event.currentTarget.value)}
              />
            )}
          </Field>
        </Dialog>
      )}
    </>
  );
}
