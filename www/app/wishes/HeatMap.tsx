import { useMemo, useState } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { timeRows } from "../model/clock";
import { useStrings } from "../store/context";
import { contestCount, type Demand, demandOf } from "./demand";
import { SlotDetails } from "./SlotDetails";
import { strings } from "./strings";

const SHADES = 4;

interface PickerProps {
  label: string;
  choices: readonly { id: string; name?: string }[];
  value: string;
  onChange: (id: string) => void;
}

function Picker({ label, choices, value, onChange }: PickerProps) {
  if (choices.length < 2) return null;
  return (
    <select class="input" aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {choices.map(({ id, name }) => (
        <option key={id} value={id}>
          {name || id}
        </option>
      ))}
    </select>
  );
}

interface CellProps {
  name: string;
  slot: Demand;
  /** The most wishes that any slot has. */
  most: number;
  chosen: boolean;
  onChoose: () => void;
}

function Cell({ name, slot, most, chosen, onChoose }: CellProps) {
  const t = useStrings(strings);
  const [wished, avoided, refused] = [slot.wished.length, slot.avoided.length, slot.refused.length];
  const counts = [`${t.wished} ${wished}`, `${t.avoided} ${avoided}`, `${t.refusedBy} ${refused}`];
  const contests = contestCount(slot);
  const states = [...(contests > 0 ? [`${t.contested} ${contests}`] : []), ...(slot.closed ? [t.closed] : [])];
  return (
    <button
      type="button"
      class={`wishes-cell wishes-shade-${Math.ceil((SHADES * wished) / Math.max(most, SHADES))}`}
      aria-pressed={chosen}
      onClick={onChoose}
    >
      <span class="unseen">{`${name}: ${t.list([...states, ...counts])}`}</span>
      <strong aria-hidden="true">
        {wished > 0 ? `◎${wished}` : slot.closed && "–"}
        {contests > 0 && <span class="wishes-contested">!{contests}</span>}
      </strong>
      <small aria-hidden="true">{[avoided && `△${avoided}`, refused && `×${refused}`].filter(Boolean).join(" ")}</small>
    </button>
  );
}

export function HeatMap({ problem }: { problem: Problem }) {
  const t = useStrings(strings);
  const [chosenTerm, setTerm] = useState("");
  const [chosenGroup, setGroup] = useState("");
  const [[day, period], setSlot] = useState<[number, number]>([-1, -1]);
  const terms = problem.terms ?? [];
  const term = terms.includes(chosenTerm) ? chosenTerm : terms[0];
  const group = problem.groups?.find(({ id }) => id === chosenGroup)?.id;
  const week = useMemo(() => demandOf(problem, term, group), [problem, term, group]);
  const most = Math.max(...week.flat().map((slot) => slot.wished.length));
  const rows = timeRows(problem);
  const slotName = (day: number, row: number) => t.slot(problem.days[day] ?? "", rows[row]?.label ?? "");
  const groups = [{ id: "", name: t.everyone }, ...(problem.groups ?? [])];
  return (
    <section class="stack" aria-label={t.heat}>
      <div class="row">
        <h2>{t.heat}</h2>
        <span class="row push">
          <Picker label={t.term} choices={terms.map((id) => ({ id }))} value={term ?? ""} onChange={setTerm} />
          <Picker label={t.group} choices={groups} value={group ?? ""} onChange={setGroup} />
        </span>
      </div>
      <p class="muted">{t.heatText}</p>
      <div class="wishes-heat">
        <div class="wishes-week">
          <table ref={(table) => table?.style.setProperty("--day-width", `${92 / problem.days.length}%`)}>
            <thead>
              <tr>
                <th scope="col">
                  <span class="unseen">{t.period}</span>
                </th>
                {problem.days.map((label, index) => (
                  <th key={index} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ label }, row) => (
                <tr key={row}>
                  <th scope="row">{label}</th>
                  {week.map(({ [row]: slot }, column) => (
                    <td key={column}>
                      {slot && (
                        <Cell
                          name={slotName(column, row)}
                          slot={slot}
                          most={most}
                          chosen={column === day && row === period}
                          onChoose={() => setSlot([column, row])}
                        />
                      )}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <SlotDetails name={slotName(day, period)} slot={week[day]?.[period]} rooms={problem.rooms?.length ?? 0} />
      </div>
    </section>
  );
}
