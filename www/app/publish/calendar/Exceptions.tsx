import type { ComponentChildren } from "preact";
import type { Holiday, MakeUpDay } from "../../../lib/types";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Input, Range } from "./Inputs";
import type { PartProps } from "./part";
import { strings } from "./strings";

export function Holidays({ calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  return (
    <List<Holiday>
      words={t.holidays}
      items={calendar.holidays}
      blank={{}}
      onChange={(holidays) => onChange({ holidays })}
    >
      {(holiday, name, set) => (
        <>
          <Range type="date" of={name} range={holiday} onChange={set} />
          <Input
            type="text"
            label={t.holidayName}
            value={holiday.name}
            onChange={(name) => set({ ...holiday, name })}
          />
        </>
      )}
    </List>
  );
}

export function MakeUpDays({ problem, calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  return (
    <List<MakeUpDay>
      words={t.makeUpDays}
      items={calendar.makeUpDays}
      blank={{ day: 0 }}
      onChange={(makeUpDays) => onChange({ makeUpDays })}
    >
      {(entry, name, set) => (
        <>
          <Input type="date" label={name} value={entry.date} onChange={(date) => set({ ...entry, date })} />
          <select
            class="input"
            aria-label={`${name}: ${t.classes}`}
            value={entry.day}
            onChange={(event) => set({ ...entry, day: Number(event.currentTarget.value) })}
          >
            {problem.days.map((label, day) => (
              <option key={day} value={day}>
                {t.classesOf(label)}
              </option>
            ))}
          </select>
        </>
      )}
    </List>
  );
}

interface ListProps<T> {
  words: typeof strings.en.holidays;
  items: readonly T[] | undefined;
  blank: T;
  onChange: (items: T[]) => void;
  children: (item: T, name: string, set: (item: T) => void) => ComponentChildren;
}

function List<T>({ words, items = [], blank, onChange, children }: ListProps<T>) {
  const t = useStrings(strings);
  return (
    <fieldset class="card publish-part">
      <legend>{words.title}</legend>
      <p class="muted">{words.hint}</p>
      {items.map((item, nth) => (
        <div key={nth} class="row">
          {children(item, words.nth(nth + 1), (next) => onChange(items.with(nth, next)))}
          <Button
            kind="quiet"
            icon="trash"
            label={t.remove(words.nth(nth + 1))}
            onClick={() => onChange(items.toSpliced(nth, 1))}
          />
        </div>
      ))}
      <div>
        <Button icon="plus" onClick={() => onChange([...items, blank])}>
          {words.add}
        </Button>
      </div>
    </fieldset>
  );
}
