import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { count } from "../../language/format";
import { nameOf } from "../../model/catalog";
import { useStore, useStrings } from "../../store/context";
import type { Doc } from "../../store/doc";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Field } from "../../ui/Field";
import { Icon } from "../../ui/Icon";
import { consequencesOf, grave } from "./consequences";
import { hasHeirs, idsOf, isStranded, type Removal, remove } from "./remove";
import { strings } from "./strings";

const namesShown = 6;

interface Props {
  problem: Problem;
  removal: Removal;
  /** What is to go, in words. */
  what: string;
  onConfirm: (doc: Doc) => void;
  onClose: () => void;
}

/** Says what else a deletion changes, and lets another take over. */
export function RemovalDialog({ problem, removal, what, onConfirm, onClose }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const [doc, lang] = [store.doc.value, store.lang.value];
  const [heir, setHeir] = useState<string>();
  const [removed, consequences] = useMemo(() => {
    const chosen = { ...removal, heir };
    const removed = remove(doc, problem, chosen);
    return [removed, consequencesOf(doc, problem, chosen, removed, lang)] as const;
  }, [doc, problem, removal, heir, lang]);
  const actions = (
    <>
      <Button onClick={onClose}>{t.cancel}</Button>
      <Button kind="danger" icon="trash" onClick={() => onConfirm(removed.doc)}>
        {t.confirm}
      </Button>
    </>
  );
  return (
    <Dialog title={t.title(what)} onClose={onClose} actions={actions}>
      <Heir problem={problem} removal={removal} heir={heir} onChange={setHeir} />
      <p>{consequences.length > 0 ? t.also : t.nothingElse}</p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <ul class="editor-effects" tabIndex={0}>
        {consequences.map(([effect, names]) => (
          <li key={effect} class={grave.includes(effect) ? "tone-warning" : "tone-neutral"}>
            <Icon name={grave.includes(effect) ? "alert" : "info"} />
            <div>
              <strong>{t.effects[effect]}</strong>{" "}
              {names.length > 1 && <span class="badge">{count(names.length)}</span>}
              <p class={effect.startsWith("rules") ? "muted lines" : "muted"}>
                {names.slice(0, namesShown).map((name, nth) => (
                  <span key={nth}>{name}</span>
                ))}
                {names.length > namesShown && <span>{t.more(names.length - namesShown)}</span>}
              </p>
            </div>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

interface HeirProps extends Pick<Props, "problem" | "removal"> {
  heir: string | undefined;
  onChange: (heir: string | undefined) => void;
}

function Heir({ problem, removal: { list, positions }, heir, onChange }: HeirProps) {
  const t = useStrings(strings);
  if (!hasHeirs(list)) return null;
  const ids = idsOf(problem, list);
  const gone = new Set(positions.flatMap((position) => ids[position] ?? []));
  const others = ids.filter((id) => !gone.has(id));
  const isPeople = list === "teachers" || list === "groups";
  const needsOne = (own: string[] | undefined) => (isPeople ? own?.some((id) => gone.has(id)) : isStranded(own, gone));
  if (
    others.length === 0 ||
    !problem.courses.some((course) => [course, ...(course.parts ?? [])].some((item) => needsOne(item[list])))
  )
    return null;
  const [label = "", nobody] = t.heirs[list];
  const word = (id: string) => (list === "terms" ? id : nameOf(problem, list, id));
  return (
    <Field label={label}>
      {(control) => (
        <select {...control} value={heir ?? ""} onChange={(event) => onChange(event.currentTarget.value || undefined)}>
          <option value="">{nobody}</option>
          {others.map((id) => (
            <option key={id} value={id}>
              {isPeople ? word(id) : t.moveTo(word(id))}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
