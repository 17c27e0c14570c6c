import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { saveProject } from "./projectFile";
import { strings } from "./strings";

interface Props {
  title: string;
  text: string;
  /** The words on the button that goes ahead. */
  verb: string;
  /** Whether the open work is at stake, so that saving it first is offered. */
  offersSaving?: boolean;
  onConfirm: () => void;
  onClose: () => void;
}

/** Asks before something that cannot be taken back. */
export function Confirm({ title, text, verb, offersSaving, onConfirm, onClose }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const confirm = () => {
    onClose();
    onConfirm();
  };
  const actions = (
    <>
      {offersSaving && (
        <Button icon="download" onClick={() => saveProject(store)}>
          {t.save}
        </Button>
      )}
      <Button onClick={onClose}>{t.cancel}</Button>
      <Button kind="danger" onClick={confirm}>
        {verb}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      <p>{text}</p>
    </Dialog>
  );
}
