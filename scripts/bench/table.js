// The benchmark's report: a Markdown table, with a row for each problem, solver and budget.

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const largest = (values) => Math.max(...values);

/** A cell that sums up one figure over runs, and is blank if any run lacks it. */
const figure =
  (key, summary, digits, scale = 1) =>
  (runs) => {
    const values = runs.map((run) => run[key]);
    return values.every(Number.isFinite) ? (summary(values) * scale).toFixed(digits) : "";
  };

const FIGURES = {
  legal: (runs) => `${runs.filter((run) => run.status === "solved").length}/${runs.length}`,
  score: figure("score", mean, 6),
  "excess %": figure("excess", mean, 2, 100),
  "gap %": figure("gap", mean, 2, 100),
  penalty: figure("penalty", mean, 1),
  "best known": figure("bestKnownPenalty", mean, 1),
  "first legal s": figure("firstLegalSeconds", mean, 3),
  "longest step ms": figure("longestStepMs", largest, 1),
  "offspring/s": figure("offspringPerSecond", mean, 0),
  "wasm MB": figure("memoryMb", largest, 1),
};

const line = (cells) => `| ${cells.join(" | ")} |`;
const titles = ["problem", "solver", "s", ...Object.keys(FIGURES)];

export const header = `${line(titles)}\n${line(titles.map(() => "---"))}`;

export function row(runs, title = runs[0].problem) {
  return line([title, runs[0].solver, runs[0].seconds, ...Object.values(FIGURES).map((cell) => cell(runs))]);
}

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}
