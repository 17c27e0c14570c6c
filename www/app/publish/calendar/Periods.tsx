import { useState } from "preact/hooks";
import { useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Input, Range } from "./Inputs";
import type { PartProps } from "./part";
import { evenPeriods, usualPattern } from "./periodTimes";
import { strings } from "./strings";

export function Periods({ problem, calendar, onChange }: PartProps) {
  const t = useStrings(strings);
  const [pattern, setPattern] = useState(() => usualPattern(problem));
  const periods = problem.periods.map((_, period) => calendar.periods?.[period] ?? {});
  const even = evenPeriods(problem, pattern);
  return (
    <fieldset class="card publish-part">
      <legend>{t.periods}</legend>
      {problem.periods.map((label, period) => (
        <div key={period} class="row">
          <span class="publish-label">{label}</span>
          <Range
            type="time"
            of={t.period(label)}
            range={periods[period] ?? {}}
            onChange={(times) => onChange({ periods: periods.with(period, times) })}
          />
        </div>
      ))}
      <details>
        <summary>{t.pattern}</summary>
        <div class="publish-pattern">
          <div class="row">
            {t.firstStart}
            <Input
              type="time"
              label={t.firstStart}
              value={pattern.start}
              onChange={(start) => setPattern({ ...pattern, start })}
            />
          </div>
          {(["length", "pause", "lunch"] as const).map((key) => (
            <label key={key} class="row">
              {t.minutes[key]}
              <input
                class="input"
                type="number"
                min={0}
                defaultValue={pattern[key]}
                onInput={(event) => setPattern({ ...pattern, [key]: event.currentTarget.valueAsNumber })}
              />
            </label>
          ))}
          {!even && <p class="publish-remark">{t.badPattern}</p>}
          <Button disabled={!even} onClick={() => onChange({ periods: even })}>
            {t.applyPattern}
          </Button>
        </div>
      </details>
    </fieldset>
  );
}
