import type { Problem } from "../../lib/types";
import { catalogOf, nameOf } from "../model/catalog";
import { useStrings } from "../store/context";
import { Segmented } from "../ui/Segmented";
import { strings } from "./strings";

const kinds = ["group", "teacher", "room"] as const;

/** The one whose timetable alone is saved. */
export interface Owner {
  kind: (typeof kinds)[number];
  id: string;
}

export function ownerName(problem: Problem, { kind, id }: Owner): string {
  return nameOf(problem, `${kind}s`, id);
}

interface Props {
  problem: Problem;
  owner: Owner | undefined;
  onChange: (owner: Owner | undefined) => void;
}

export function Whose({ problem, owner, onChange }: Props) {
  const t = useStrings(strings);
  const idsOf = (kind: Owner["kind"]) => [...catalogOf(problem)[`${kind}s`].keys()];
  const present = kinds.filter((kind) => idsOf(kind).length > 0);
  return (
    <div class="row">
      <Segmented<Owner["kind"] | undefined>
        label={t.whose}
        choices={[{ value: undefined, label: t.everyone }, ...present.map((value) => ({ value, label: t.one[value] }))]}
        value={owner?.kind}
        onChange={(kind) => onChange(kind && { kind, id: idsOf(kind)[0] ?? "" })}
      />
      {owner && (
        <select
          class="input publish-owner"
          aria-label={t.whose}
          value={owner.id}
          onChange={(event) => onChange({ ...owner, id: event.currentTarget.value })}
        >
          {idsOf(owner.kind).map((id) => (
            <option key={id} value={id}>
              {ownerName(problem, { ...owner, id })}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
