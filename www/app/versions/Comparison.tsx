import { useState } from "preact/hooks";
import { useStrings } from "../store/context";
import { isSame } from "../store/project";
import { Field } from "../ui/Field";
import { Figures } from "./Figures";
import { MoveList } from "./MoveList";
import { type Edition, useMoves } from "./moves";
import { strings } from "./strings";

type Named = Edition & { name: string };

/** Any two of these, which are oldest first. At first, the last one and the latest that differs from it. */
export function Comparison({ editions }: { editions: readonly Named[] }) {
  const t = useStrings(strings);
  const [chosen, choose] = useState<{ from?: string; to?: string }>({});
  // A project file may give two versions one name.
  const keys = editions.map(
    ({ name }, nth) => `${editions.slice(0, nth).filter((each) => each.name === name).length} ${name}`,
  );
  const differing = editions.findLastIndex(({ timetable }) => !isSame(timetable, editions.at(-1)?.timetable));
  const usual = { from: keys[differing] ?? keys.at(-2), to: keys.at(-1) };
  const keyOf = (side: "from" | "to") => keys.find((key) => key === chosen[side]) ?? usual[side];
  const [before, after] = (["from", "to"] as const).map((side) => editions[keys.indexOf(keyOf(side) ?? "")]);
  if (!before || !after) return null;
  return (
    <section class="stack">
      <h2>{t.compare}</h2>
      <div class="versions-pair">
        {(["from", "to"] as const).map((side) => (
          <Field key={side} label={t[side]}>
            {(control) => (
              <select
                {...control}
                value={keyOf(side)}
                onChange={(event) => choose({ ...chosen, [side]: event.currentTarget.value })}
              >
                {editions.map(({ name }, nth) => (
                  <option key={keys[nth]} value={keys[nth]}>
                    {name}
                  </option>
                ))}
              </select>
            )}
          </Field>
        ))}
      </div>
      <Figures before={before} after={after} />
      <Differences before={before} after={after} />
    </section>
  );
}

function Differences({ before, after }: { before: Edition; after: Edition }) {
  const t = useStrings(strings);
  const moves = useMoves(before, after);
  if (!moves) return null;
  return moves.moves.length > 0 ? <MoveList moves={moves} /> : <p class="muted">{t.identical}</p>;
}
