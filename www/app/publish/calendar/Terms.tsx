import type { TermDates } from "../../../lib/types";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Range } from "./Inputs";
import type { PartProps } from "./part";
import { strings } from "./strings";

/** A row for each of the problem's terms, then any further entries that its file holds. */
function rowsOf(terms: readonly string[], entries: readonly TermDates[]): TermDates[] {
  const isOf = (term: string | undefined, entry: TermDates) =>
    term === undefined || entry.term === term || (terms.length === 1 && entry.term === undefined);
  const firsts = (terms.length > 0 ? terms : [undefined]).map(
    (term) => entries.find((entry) => isOf(term, entry)) ?? { term },
  );
  return [...firsts, ...entries.filter((entry) => !firsts.includes(entry))];
}

export function Terms({ problem, calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  const rows = rowsOf(problem.terms ?? [], calendar.terms ?? []);
  return (
    <fieldset class="card publish-part">
      <legend>{t.terms}</legend>
      {rows.map((row, nth) => {
        const name = row.term ?? t.classes;
        const set = (next: TermDates) => onChange({ terms: rows.with(nth, next) });
        return (
          <div key={nth} class="row">
            <span class="publish-label">{name}</span>
            <Range type="date" of={name} range={row} onChange={set} />
            <select
              class="input"
              aria-label={`${name}: ${t.whichWeeks}`}
              value={row.weeks ?? ""}
              onChange={(event) =>
                set({ ...row, weeks: (event.currentTarget.value || undefined) as TermDates["weeks"] })
              }
            >
              <option value="">{t.everyWeek}</option>
              <option value="odd">{t.oddWeeks}</option>
              <option value="even">{t.evenWeeks}</option>
            </select>
            {nth >= (problem.terms?.length || 1) && (
              <Button
                kind="quiet"
                icon="trash"
                label={t.remove(name)}
                onClick={() => onChange({ terms: rows.toSpliced(nth, 1) })}
              />
            )}
          </div>
        );
      })}
      {rows.some(({ weeks }) => weeks) && <p class="muted">{t.weeksHint}</p>}
    </fieldset>
  );
}
