import { useRef, useState } from "preact/hooks";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { fileName } from "../../ui/download";
import { usePalette } from "../../ui/palette";
import { Segmented } from "../../ui/Segmented";
import { Chart } from "./Chart";
import { nameParts, saveCsv } from "./files";
import { measureStrings } from "./measureStrings";
import { savePicture } from "./picture";
import { strings } from "./strings";
import { measureTraces, type Spread, scoreTraces } from "./traces";
import { trialsOf } from "./trials";

type Measure = keyof typeof measureStrings.en.measures;

function Status() {
  const t = useStrings(strings);
  const { curves, pending, active } = useStore().part(trialsOf);
  const running = curves.value.find(({ progress }) => progress);
  const isFaulty = curves.value.some(({ setting }) => !setting);
  const state = active.value ? "running" : isFaulty ? "faulty" : pending.value.length > 0 ? "pending" : "done";
  return (
    <p class="muted lab-status">
      <span role="status">{t.states[state]}</span>{" "}
      {running?.progress && t.progress(running.letter, running.progress.finished + 1, running.progress.made)}
    </p>
  );
}

/** The mean best score, and under it one count that explains it. */
export function Charts() {
  const [t, { measures }] = [useStrings(strings), useStrings(measureStrings)];
  const trials = useStore().part(trialsOf);
  const [spread, setSpread] = useState<Spread>("interval");
  const [measure, setMeasure] = useState<Measure>("diversity");
  const [scoreBox, measureBox] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const palette = usePalette(scoreBox);

  const [{ study }, curves] = [trials, trials.curves.value];
  const finished = curves.filter(({ summary }) => summary);
  const { minOffspring, maxOffspring, minScore, maxScore } = study.display.value.numbers;
  const shared = { xLabel: t.offspring, x: [minOffspring, maxOffspring] } as const;
  const longest = Math.max(1, ...curves.map(({ setting }) => setting?.offspring ?? 0));
  const savePng = () => {
    const chart = scoreBox.current?.querySelector("canvas");
    if (!chart || !palette) return;
    const legend = finished.map(({ nth, letter, label, summary }) => ({
      nth,
      text: t.legend(letter, label, summary?.results.length ?? 0),
    }));
    const title = t.pictureTitle(study.lab.problem.peek().name, t.spreads[spread]);
    savePicture({ name: fileName(nameParts(study, "resultsFile"), "png"), title, legend, chart, palette });
  };
  return (
    <>
      <div class="row">
        <h2>{t.score}</h2>
        <Segmented<Spread>
          label={t.spread}
          choices={(Object.keys(t.spreads) as Spread[]).map((value) => ({ value, label: t.spreads[value] }))}
          value={spread}
          onChange={setSpread}
        />
        <span class="row push">
          <Button icon="download" hint={t.pngHint} disabled={finished.length === 0} onClick={savePng}>
            PNG
          </Button>
          <Button icon="download" hint={t.csvHint} disabled={!finished[0]} onClick={() => saveCsv(study, curves)}>
            CSV
          </Button>
        </span>
      </div>
      <Status />
      <Chart
        box={scoreBox}
        class="lab-chart"
        label={t.chart(t.score)}
        traces={scoreTraces(curves, spread)}
        axes={{ ...shared, yLabel: t.score, y: [minScore, maxScore] }}
        longest={longest}
      />
      <div class="row">
        <select
          class="input"
          aria-label={t.measure}
          value={measure}
          onChange={(event) => setMeasure(event.currentTarget.value as Measure)}
        >
          {Object.entries(measures).map(([name, [label]]) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </select>
        <span class="muted">{measures[measure][1]}</span>
      </div>
      <Chart
        box={measureBox}
        class="lab-chart short"
        label={t.chart(measures[measure][0])}
        traces={measureTraces(curves, measure)}
        axes={{ ...shared, yLabel: t.mean, y: [0, undefined] }}
        longest={longest}
      />
    </>
  );
}
