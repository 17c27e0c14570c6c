import { useId, useState } from "preact/hooks";
import type { Calendar, Notice, Problem } from "../../../lib/types";
import { phrase } from "../../language/localized";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { editBesideResult } from "../wording";
import { Holidays, MakeUpDays } from "./Exceptions";
import { Periods } from "./Periods";
import type { PartProps } from "./part";
import { strings } from "./strings";
import { withSuggestions } from "./suggest";
import { Terms } from "./Terms";

/** Edits the problem's `calendar`, and says what it still lacks. */
export function CalendarEditor({ problem, gaps }: { problem: Problem; gaps: readonly Notice[] | undefined }) {
  const store = useStore();
  const t = useStrings(strings);
  const [suggested, setSuggested] = useState(false);
  const calendar = problem.calendar ?? {};
  const onChange = (change: Calendar) => {
    // JSON has no undefined.
    const next = JSON.parse(JSON.stringify({ ...calendar, ...change })) as Calendar;
    const label = phrase(strings, (t) => t.edited);
    editBesideResult(store, label, { ...problem, calendar: next });
  };
  const suggest = () => {
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    onChange(withSuggestions(problem, { today: new Date(), timeZone, lang: store.lang.peek() }));
    setSuggested(true);
  };
  const part = { problem, calendar, onChange };
  return (
    <section class="stack publish-calendar">
      <div class="row">
        <div>
          <h2>{t.heading}</h2>
          <p class="muted">{problem.clock ? t.aboutDates : t.about}</p>
        </div>
        <span class="push">
          <Button onClick={suggest}>{t.suggest}</Button>
        </span>
      </div>
      <div role="status">{gaps && <Verdict gaps={gaps} suggested={suggested} />}</div>
      <div class="publish-parts">
        {!problem.clock && <Periods {...part} />}
        <div class="stack">
          <Terms {...part} />
          <Holidays {...part} />
          <MakeUpDays {...part} />
          {(calendar.weekdays || gaps?.some(({ code }) => code === "calendar-weekdays")) && <Weekdays {...part} />}
          <TimeZone {...part} />
        </div>
      </div>
    </section>
  );
}

function Verdict({ gaps, suggested }: { gaps: readonly Notice[]; suggested: boolean }) {
  const t = useStrings(strings);
  const blank = gaps[0]?.code === "no-calendar";
  return (
    <div class={`publish-verdict tone-${gaps.length === 0 ? "good" : blank ? "info" : "warning"}`}>
      <strong>{gaps.length === 0 ? t.complete : blank ? t.blank : t.incomplete}</strong>
      {!blank &&
        gaps.map(({ message, remedy }) => (
          <p key={message}>
            {message} {remedy}
          </p>
        ))}
      {suggested && !blank && <p>{t.checkSuggestions}</p>}
    </div>
  );
}

function TimeZone({ calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  const list = useId();
  // Hundreds of options would slow the screen's opening.
  const [zones, setZones] = useState<string[]>([]);
  return (
    <div class="card">
      <Field label={t.timeZone} hint={t.timeZoneHint}>
        {(control) => (
          <input
            {...control}
            // Uncontrolled, so that a render does not undo what is being typed.
            key={calendar.timeZone}
            defaultValue={calendar.timeZone ?? ""}
            list={list}
            spellcheck={false}
            onFocus={() => setZones(Intl.supportedValuesOf("timeZone"))}
            onChange={(event) =>
              onChange({ timeZone: event.currentTarget.value.normalize("NFKC").trim() || undefined })
            }
          />
        )}
      </Field>
      <datalist id={list}>
        {zones.map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
    </div>
  );
}

/** For days whose labels, such as "Day 1", do not say. */
function Weekdays({ problem, calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  const weekdays = problem.days.map((_, day) => calendar.weekdays?.[day] ?? (day % 7) + 1);
  return (
    <fieldset class="card publish-part">
      <legend>{t.weekdays}</legend>
      {problem.days.map((label, day) => (
        <label key={day} class="row">
          <span class="publish-label">{label}</span>
          <select
            class="input"
            value={calendar.weekdays?.[day] ?? ""}
            onChange={(event) => onChange({ weekdays: weekdays.with(day, Number(event.currentTarget.value)) })}
          >
            <option value="" hidden />
            {t.weekdayNames.map((name, nth) => (
              <option key={name} value={nth + 1}>
                {name}
              </option>
            ))}
          </select>
        </label>
      ))}
    </fieldset>
  );
}
