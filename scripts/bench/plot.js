// node scripts/bench/plot.js RUNS.json... > plot.svg
// Quality against time from the benchmark's --json files: a panel for each problem, a line for each solver.

import { fail, readJson } from "../shell.js";
import { COLOURS, gridLine, label, svg } from "../svg.js";
import { groupBy, mean } from "./table.js";

const PANEL = { width: 290, height: 220, left: 52, right: 18, top: 30, bottom: 40 };
const COLUMNS = 3;
const LEGEND_ROW = 18;
/** A logarithmic axis has no zero, so anything better is drawn here. */
const FLOOR = 0.01;

const runs = process.argv.slice(2).flatMap((path) => readJson(path).runs);
if (runs.length === 0) fail("Usage: node scripts/bench/plot.js RUNS.json... > plot.svg");
const solvers = [...new Set(runs.map((run) => run.solver))];
const colourOf = (solver) => COLOURS[solvers.indexOf(solver) % COLOURS.length];

/** A logarithmic axis of whole decades around these values. */
function axis(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  const at = (value) => Math.round(from + ((to - from) * (Math.log10(value) - low)) / (high - low));
  return { at, ticks: Array.from({ length: high - low + 1 }, (_, step) => Number(`1e${low + step}`)) };
}

function measureOf(problemRuns) {
  if (problemRuns.some((run) => run.excess !== undefined)) return ["excess %", (run) => run.excess * 100];
  if (problemRuns.some((run) => run.bestKnownPenalty !== undefined)) return ["cost", (run) => run.penalty];
  return ["100 × (1 - score)", (run) => (1 - run.score) * 100];
}

function panel(problemRuns) {
  const [unit, measure] = measureOf(problemRuns);
  const points = groupBy(problemRuns, (run) => `${run.solver} ${run.seconds}`)
    .filter((seeds) => seeds.every((run) => run.status === "solved"))
    .map((seeds) => ({ ...seeds[0], value: Math.max(FLOOR, mean(seeds.map(measure))) }))
    .sort((a, b) => a.seconds - b.seconds);
  const title = label(PANEL.width / 2, 18, `${problemRuns[0].problem}: ${unit}`, 'text-anchor="middle" font-size="13"');
  if (points.length === 0) return title + label(PANEL.width / 2, PANEL.height / 2, "no legal timetable");
  const [right, bottom] = [PANEL.width - PANEL.right, PANEL.height - PANEL.bottom];
  const [times, values] = [problemRuns.map((run) => run.seconds), points.map((point) => point.value)];
  const [x, y] = [axis(times, PANEL.left, right), axis(values, bottom, PANEL.top)];
  const lines = groupBy(points, (point) => point.solver).map((series) => {
    const corners = series.map((point) => [x.at(point.seconds), y.at(point.value)]);
    const dots = corners.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="2.5"/>`).join("");
    const colour = colourOf(series[0].solver);
    return `<g stroke="${colour}" fill="${colour}"><polyline fill="none" points="${corners.join(" ")}"/>${dots}</g>`;
  });
  return [
    title,
    ...x.ticks.map((t) => gridLine(`M${x.at(t)} ${PANEL.top}V${bottom}`) + label(x.at(t), bottom + 16, `${t} s`)),
    ...y.ticks.map((t) => {
      const text = t === FLOOR ? `≤ ${t}` : t;
      return (
        gridLine(`M${PANEL.left} ${y.at(t)}H${right}`) + label(PANEL.left - 6, y.at(t) + 4, text, 'text-anchor="end"')
      );
    }),
    ...lines,
  ].join("");
}

const top = LEGEND_ROW * (solvers.length + 1);
const panels = groupBy(runs, (run) => run.problem).map((problemRuns, index) => {
  const corner = [(index % COLUMNS) * PANEL.width, top + Math.floor(index / COLUMNS) * PANEL.height];
  return `<g transform="translate(${corner})">${panel(problemRuns)}</g>`;
});
const legend = solvers.map((solver, index) =>
  label(PANEL.left, LEGEND_ROW * (index + 1), `● ${solver}`, `fill="${colourOf(solver)}" font-size="13"`),
);
const width = Math.min(panels.length, COLUMNS) * PANEL.width;
const height = top + Math.ceil(panels.length / COLUMNS) * PANEL.height;
console.log(svg(width, height, "Quality against time; lower is better", [...legend, ...panels]));
