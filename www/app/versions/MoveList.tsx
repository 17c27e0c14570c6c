import { useState } from "preact/hooks";
import { useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { copyText } from "../ui/clipboard";
import { Paged } from "../ui/Paged";
import type { Moves } from "./moves";
import { strings } from "./strings";

const kinds = ["teachers", "groups"] as const;
const mostNames = 12;

interface Props {
  moves: Moves;
  /** Makes each course's name a button. */
  onCourse?: (id: string) => void;
}

/** What moved and who must be told, for everyone or for one of them, to read or to paste into a mail. */
export function MoveList({ moves, onCourse }: Props) {
  const t = useStrings(strings);
  const [wanted, choose] = useState("");
  const [copied, setCopied] = useState<{ text: string; worked: boolean }>();
  const party = kinds.map((kind) => moves[kind].find(({ id }) => wanted === `${kind} ${id}`)).find(Boolean);
  const shown = party ? party.moves.flatMap((position) => moves.moves[position] ?? []) : moves.moves;
  const toTell = kinds
    .filter((kind) => !party && moves[kind].length > 0)
    .map((kind) => ({ kind, names: moves[kind].map(({ name }) => name) }));
  const text = [
    t.heading(shown.length, party?.name),
    ...shown.map(({ line }) => `- ${line}`),
    ...toTell.map(({ kind, names }) => t.tell(t.toTell[kind], names, 0)),
  ].join("\n");
  const copy = async () => setCopied({ text, worked: await copyText(`${text}\n`) });
  const outcome = copied?.text === text ? copied.worked : undefined;
  return (
    <div class="versions-moves">
      <h3>{t.changed(shown.length)}</h3>
      {toTell.map(({ kind, names }) => (
        <p key={kind}>{t.tell(t.toTell[kind], names.slice(0, mostNames), Math.max(0, names.length - mostNames))}</p>
      ))}
      <div class="row">
        <select
          class="input"
          aria-label={t.whose}
          value={party ? wanted : ""}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          <option value="">{t.everyone}</option>
          {kinds.map((kind) => (
            <optgroup key={kind} label={t.toTell[kind]} hidden={moves[kind].length === 0}>
              {moves[kind].map(({ id, name, moves }) => (
                <option key={id} value={`${kind} ${id}`}>{`${name} (${moves.length})`}</option>
              ))}
            </optgroup>
          ))}
        </select>
        <Button icon={outcome ? "check" : "copy"} onClick={copy}>
          <span aria-live="polite">{outcome ? t.copied : t.copy}</span>
        </Button>
      </div>
      {outcome === false && <textarea class="input" readOnly rows={6} aria-label={t.copyByHand} value={text} />}
      <Paged items={shown}>
        {({ course, name, from, to, people }) => (
          <>
            {onCourse ? (
              <button type="button" title={t.show(name)} onClick={() => onCourse(course)}>
                {name}
              </button>
            ) : (
              <strong>{name}</strong>
            )}
            <span>
              <span class="muted">{from}</span> → {to}
            </span>
            <span class="muted">{people}</span>
          </>
        )}
      </Paged>
    </div>
  );
}
