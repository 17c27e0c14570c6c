import type { Field as Meaning, SheetChoice, SheetKind, SheetPreview } from "../../../lib/preview";
import { useStrings } from "../../store/context";
import { Field } from "../../ui/Field";
import { CountField } from "./CountField";
import { strings } from "./strings";

interface Props {
  sheet: SheetPreview;
  choice: SheetChoice;
  onChange: (change: SheetChoice) => void;
}

const choosable: SheetKind[] = [
  "courses",
  "timetable",
  "teachers",
  "groups",
  "rooms",
  "rules",
  "enrolments",
  "travel",
  "wishes",
  "skipped",
];

/** One sheet: what it was taken for, what each column was taken for, and its first rows. */
export function SheetCard({ sheet, choice, onChange }: Props) {
  const t = useStrings(strings);
  const title = [sheet.place.file, sheet.place.sheet].filter(Boolean).join(" › ");
  const kinds = choosable.includes(sheet.kind) ? choosable : [sheet.kind, ...choosable];
  const isList = sheet.fields.length > 0;
  const isShown = sheet.kind !== "skipped" && sheet.kind !== "settings";
  return (
    <section class="card import-sheet" aria-label={title}>
      <div class="row">
        <div class="import-title">
          <h3>{title}</h3>
          <p class="muted">{t.rows(sheet.rowCount)}</p>
        </div>
        {isList && (
          <CountField
            label={t.headingRow}
            value={choice.headingRow ?? sheet.headingRow}
            min={0}
            max={1000}
            onChange={(headingRow) => onChange({ headingRow })}
          />
        )}
        <Field label={t.kind}>
          {(control) => (
            <select
              {...control}
              value={sheet.kind}
              onChange={(event) => onChange({ kind: event.currentTarget.value as SheetKind, columns: {} })}
            >
              {kinds.map((kind) => (
                <option key={kind} value={kind}>
                  {t.kinds[kind]}
                </option>
              ))}
            </select>
          )}
        </Field>
      </div>
      {isShown && <Cells sheet={sheet} choice={choice} onChange={onChange} />}
    </section>
  );
}

function Cells({ sheet, choice, onChange }: Props) {
  const t = useStrings(strings);
  const fields = [...sheet.fields, ["extra", t.extra], ["ignored", t.ignored]];
  const width = Math.max(sheet.columns.length, ...sheet.rows.map(([, cells]) => cells.length));
  const isIdle = (column: number) => ["extra", "ignored"].includes(sheet.columns[column]?.field ?? "");
  // A list has one column of names, so an earlier choice of it gives way.
  const choose = (letters: string, field: Meaning) => {
    const others = Object.entries(choice.columns ?? {}).filter(([, own]) => own !== field || field !== "name");
    onChange({ columns: { ...Object.fromEntries(others), [letters]: field } });
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div class="import-cells" tabIndex={0}>
      <table>
        {sheet.columns.length > 0 && (
          <thead>
            <tr>
              <td />
              {sheet.columns.map(({ letters, heading, field }, column) => (
                <th key={letters} scope="col" class={isIdle(column) ? "import-idle" : undefined}>
                  <p>
                    <span class="muted">{letters}</span> {heading}
                  </p>
                  <select
                    class="input"
                    aria-label={t.column(letters, heading)}
                    value={field}
                    onChange={(event) => choose(letters, event.currentTarget.value as Meaning)}
                  >
                    {fields.map(([value, label]) => (
                      <option key={value} value={value}>
                        {label}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {sheet.rows.map(([number, cells]) => (
            <tr key={number}>
              <th scope="row" class="muted">
                {number}
              </th>
              {Array.from({ length: width }, (_, column) => (
                <td key={column} class={isIdle(column) ? "muted" : undefined}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
