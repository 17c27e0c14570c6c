import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Estimate, Summary } from "../../../lib/generated/lab";
import { useStore, useStrings } from "../../store/context";
import { Line } from "./Line";
import { measureStrings } from "./measureStrings";
import { strings } from "./strings";
import { trialsOf } from "./trials";

type Words = typeof strings.en;

function figure(value: number, decimals: number, signDisplay: "auto" | "exceptZero" = "auto"): string {
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay });
}

function Mean({ of, decimals, signed }: { of: Estimate | undefined; decimals: number; signed?: boolean }) {
  if (!of) return <span class="muted">–</span>;
  return (
    <>
      {figure(of.mean, decimals, signed ? "exceptZero" : "auto")}
      {of.margin !== null && <span class="muted"> ± {figure(of.margin, decimals)}</span>}
    </>
  );
}

function verdict({ mean, margin }: Estimate, t: Words): string {
  if (margin === null) return t.verdicts.unknown;
  return Math.abs(mean) <= margin ? t.verdicts.unclear : mean > 0 ? t.verdicts.higher : t.verdicts.lower;
}

function decimalsOf(measure: string, estimate: Estimate | undefined): number {
  return measure === "diversity" ? 3 : (estimate?.mean ?? 0) < 100 ? 1 : 0;
}

/** How each setting's runs ended. It is also the charts' text alternative. */
export function Results() {
  const [t, { measures }] = [useStrings(strings), useStrings(measureStrings)];
  const { curves, study } = useStore().part(trialsOf);
  const columns = curves.value.flatMap(({ summary, ...curve }) => (summary ? { ...curve, summary } : []));
  const scoresOnly = ({ summary }: { summary: Summary }) => ({
    ...summary,
    curve: [],
    results: summary.results.map(({ score }) => ({ score })),
  });
  const question = JSON.stringify(columns.map(scoresOnly));
  const leads = useMemo(
    () => study.lab.ask<(Estimate | null)[]>((engine) => engine.studyLeads(question)).value ?? [],
    [study, question],
  );
  if (!columns[0]) return null;

  const row = (words: readonly string[], cell: (summary: Summary, position: number) => ComponentChildren) => (
    <tr key={words[0]}>
      <th scope="row" title={words[1]}>
        {words[0]}
      </th>
      {columns.map(({ nth, summary }, position) => (
        <td key={nth}>{cell(summary, position)}</td>
      ))}
    </tr>
  );
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="lab-scroll" tabIndex={0} aria-label={t.results}>
      <table class="lab-results">
        <caption>{t.results}</caption>
        <thead>
          <tr>
            <td />
            {columns.map(({ nth, letter, label }) => (
              <th key={nth} scope="col">
                <Line nth={nth} /> {letter}
                <small>{label}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {row([t.score], ({ end }) => (
            <Mean of={end.score} decimals={6} />
          ))}
          {row([t.spreads.range], ({ end: { score } }) => score && `${figure(score.min, 6)} – ${figure(score.max, 6)}`)}
          {columns.length > 1 &&
            row([t.lead(columns[0].letter), t.leadHint], (_, position) => (
              <>
                <Mean of={leads[position] ?? undefined} decimals={6} signed />
                {position > 0 && <small>{leads[position] ? verdict(leads[position], t) : t.verdicts.apart}</small>}
              </>
            ))}
          {row([t.completeRuns], ({ completeRuns, results }) => `${completeRuns}/${results.length}`)}
          {Object.entries(measures).map(([name, words]) =>
            row(words, ({ end }) => <Mean of={end[name]} decimals={decimalsOf(name, end[name])} />),
          )}
        </tbody>
      </table>
    </section>
  );
}
