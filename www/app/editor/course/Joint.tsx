import { useState } from "preact/hooks";
import type { Course } from "../../../lib/types";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { createEditor } from "../editor";
import { patch } from "../model/patch";
import { ValueField } from "../ValueField";
import { replaceCourse } from "./editCourse";
import { ItemDialog } from "./ItemDialog";
import { strings } from "./strings";

/** The other codes and names of a joint class, each a button that opens its dialog. */
export function Joint({ course }: { course: Course }) {
  const t = useStrings(strings);
  const [open, setOpen] = useState<number>();
  const joint = course.joint ?? [];
  return (
    <div class="editor-links">
      {joint.length > 0 && <h3>{t.joint}</h3>}
      {joint.map(({ id, name }, nth) => (
        <button key={id} type="button" class="editor-link" onClick={() => setOpen(nth)}>
          {name ? `${name} (${id})` : id}
        </button>
      ))}
      <Button kind="quiet" icon="plus" onClick={() => setOpen(joint.length)}>
        {t.addJoint}
      </Button>
      {open !== undefined && <ListingDialog course={course} position={open} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function ListingDialog({ course, position, onClose }: { course: Course; position: number; onClose: () => void }) {
  const editor = useStore().part(createEditor);
  const t = useStrings(strings);
  const joint = course.joint ?? [];
  const old = joint[position];
  // As in the tables, one without a code is known by its name.
  const [name, setName] = useState(old?.name ?? old?.id);
  const [code, setCode] = useState(old?.name ? old.id : undefined);
  const id = code ?? name ?? "";
  const replace = (...listings: typeof joint) => {
    const errors = replaceCourse(editor, course, patch(course, { joint: joint.toSpliced(position, 1, ...listings) }));
    if (errors.length === 0) onClose();
    return errors;
  };
  return (
    <ItemDialog
      title={t.jointOf(course.name || course.id)}
      hint={t.jointHint}
      isReady={id !== ""}
      onSave={() => replace(patch(old ?? { id }, { id, name: name === id ? undefined : name }))}
      onRemove={old && (() => replace())}
      onClose={onClose}
    >
      <ValueField<string> label={t.name} holds="text" isLive value={name} onChange={setName} />
      <ValueField<string> label={t.code} holds="text" isLive value={code} onChange={setCode} />
    </ItemDialog>
  );
}
