import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Notice } from "../../../lib/types";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notices } from "../../ui/Notices";
import { strings } from "./strings";

interface Props {
  title: string;
  hint: string;
  isReady: boolean;
  /** Gives what the engine has against it, which keeps the dialog open. */
  onSave: () => Notice[];
  /** Missing for an item that is new. */
  onRemove: (() => void) | undefined;
  onClose: () => void;
  children: ComponentChildren;
}

/** The fields of one of a course's parts or listings. */
export function ItemDialog({ title, hint, isReady, onSave, onRemove, onClose, children }: Props) {
  const t = useStrings(strings);
  const [errors, setErrors] = useState<Notice[]>([]);
  const actions = (
    <>
      {onRemove && (
        <Button kind="danger" icon="trash" onClick={onRemove}>
          {t.remove}
        </Button>
      )}
      <Button onClick={onClose}>{t.cancel}</Button>
      <Button kind="primary" disabled={!isReady} onClick={() => setErrors(onSave())}>
        {t.save}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <p class="muted">{hint}</p>
      <div class="editor-fields">{children}</div>
      <div role="alert">{errors.length > 0 && <Notices notices={errors} />}</div>
    </Dialog>
  );
}
