// node scripts/experiments/report.js NAME...
// From the reports that run.js left, writes each question's plot, and its tables between their marks in the docs.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { excess, referenceOf } from "../bench/references.js";
import { fail, inRoot, readJson } from "../shell.js";
import { plot } from "./plot.js";
import { QUESTIONS } from "./questions.js";

const PAGE = inRoot("docs/experiments.md");
const COUNTS = { generationBacktracks: "Backtracks in generation", backtracks: "All backtracks", dropped: "Dropped" };

const problems = process.argv.slice(2).map((name) => {
  const reference = referenceOf(name, ".json");
  if (reference.score === undefined) fail(`${name} has no reference score in scripts/bench/references.js.`);
  const { settings } = readJson(inRoot("target/experiments", `${name}.json`));
  /** A difference of scores, as a difference of excess in percent. */
  const points = (difference) => (100 * difference) / (1 - reference.score);
  const inExcess = ({ mean, margin }) => ({ mean: 100 * excess(mean, reference), margin: points(margin) });
  return { name, points, inExcess, summaries: new Map(settings.map((summary) => [summary.name, summary])) };
});
if (problems.length === 0) fail("Usage: node scripts/experiments/report.js NAME...");

const figure = (value, digits) =>
  value.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });
const interval = ({ mean, margin }, digits) => `${figure(mean, digits)} ± ${figure(margin, digits)}`;

/** The baseline's excess, or a rival's difference from it. */
function outcome({ points, inExcess }, { end, lead, completeRuns, runs }) {
  const unfinished = completeRuns < runs ? ` (${runs - completeRuns} incomplete)` : "";
  if (!lead) return interval(inExcess(end.score), 1) + unfinished;
  const text =
    (lead.mean > 0 ? "−" : "+") + interval({ mean: points(Math.abs(lead.mean)), margin: points(lead.margin) }, 1);
  return (Math.abs(lead.mean) > lead.margin ? `**${text}**` : text) + unfinished;
}

function table(title, rows, cell) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const body = rows.map(([label, key]) => [label, ...problems.map((one) => cell(one, one.summaries.get(key)))]);
  const head = [title, ...problems.map(({ name }) => name)];
  return [line(head), `|${"---|".repeat(head.length)}`, ...body.map(line)].join("\n");
}

let page = readFileSync(PAGE, "utf8");
mkdirSync(inRoot("docs/experiments"), { recursive: true });
for (const [id, { baseline, rivals, counts = [] }] of Object.entries(QUESTIONS)) {
  const rows = [[baseline, "baseline"], ...Object.keys(rivals).map((name) => [name, name])];
  const panels = problems.map(({ name, summaries, inExcess }) => ({
    title: name,
    curves: rows.map(([, key]) => summaries.get(key).curve.map((at) => ({ x: at.offspring, ...inExcess(at.score) }))),
  }));
  const labels = rows.map(([label]) => label);
  writeFileSync(inRoot("docs/experiments", `${id}.svg`), plot(labels, panels));
  const blocks = [
    `![Excess against offspring: ${labels.join("; ")}](experiments/${id}.svg)`,
    table("Excess, %", rows, outcome),
    ...counts.map((count) => table(COUNTS[count], rows, (_, { end }) => interval(end[count], 0))),
  ];
  const marked = new RegExp(`(<!-- ${id} -->)[^]*?(<!-- end -->)`);
  if (!marked.test(page)) fail(`${PAGE} has no marks for ${id}.`);
  page = page.replace(marked, (_, open, close) => `${open}\n${blocks.join("\n\n")}\n\n${close}`);
}
writeFileSync(PAGE, page);
