// Mean excess against offspring as SVG: a panel for each problem, and a line and a band for each setting.

import { COLOURS, gridLine, label, svg } from "../svg.js";

const PANEL = { width: 290, height: 210, left: 44, right: 22, top: 26, bottom: 34 };
const LEGEND = { height: 26, column: 190 };
const DASHES = ["none", "7 3", "2 2", "9 3 2 3"];
/** The early part of a run is cut off, because its scale would hide how the curves end. */
const SHOWN_FROM = 0.25;

const stroke = (nth) => `stroke="${COLOURS[nth]}" stroke-dasharray="${DASHES[nth]}" stroke-width="1.5" fill="none"`;

/** A linear axis with a few round ticks around these values. */
function axis(values, from, to) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const decade = 10 ** Math.floor(Math.log10((most - least || 1) / 5));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((size) => (most - least) / size <= 5);
  const [low, high] = [Math.floor(least / step), Math.floor(most / step - 1e-9) + 1];
  const at = (value) => Math.round(from + ((to - from) * (value / step - low)) / (high - low));
  return { at, ticks: Array.from({ length: high - low + 1 }, (_, nth) => Number(((low + nth) * step).toPrecision(6))) };
}

function panel({ title, curves }) {
  const [right, bottom] = [PANEL.width - PANEL.right, PANEL.height - PANEL.bottom];
  const shown = curves.map((curve) => curve.filter((point) => point.x >= SHOWN_FROM * curve.at(-1).x));
  const edges = shown.flat().flatMap(({ mean, margin }) => [mean - margin, mean + margin]);
  const [x, y] = [axis([0, shown[0].at(-1).x], PANEL.left, right), axis(edges, bottom, PANEL.top)];
  const corners = (curve, side) => curve.map((point) => `${x.at(point.x)},${y.at(point.mean + side * point.margin)}`);
  const band = (curve) => [...corners(curve, 1), ...corners(curve, -1).reverse()].join(" ");
  return [
    label(PANEL.width / 2, 16, `${title}: excess %`, 'text-anchor="middle" font-size="13"'),
    label((PANEL.left + right) / 2, PANEL.height - 4, "offspring"),
    ...x.ticks.map((t) => gridLine(`M${x.at(t)} ${PANEL.top}V${bottom}`) + label(x.at(t), bottom + 14, t)),
    ...y.ticks.map(
      (t) =>
        gridLine(`M${PANEL.left} ${y.at(t)}H${right}`) + label(PANEL.left - 6, y.at(t) + 4, t, 'text-anchor="end"'),
    ),
    ...shown.map((curve, nth) => `<polygon points="${band(curve)}" fill="${COLOURS[nth]}" opacity=".15"/>`),
    ...shown.map((curve, nth) => `<polyline points="${corners(curve, 0).join(" ")}" ${stroke(nth)}/>`),
  ].join("");
}

export function plot(labels, panels) {
  const legend = labels.map((text, nth) => {
    const left = PANEL.left + nth * LEGEND.column;
    return `<path d="M${left} 13h28" ${stroke(nth)}/>${label(left + 34, 17, text, 'font-size="13"')}`;
  });
  const drawn = panels.map(
    (one, nth) => `<g transform="translate(${nth * PANEL.width} ${LEGEND.height})">${panel(one)}</g>`,
  );
  const width = Math.max(panels.length * PANEL.width, PANEL.left + labels.length * LEGEND.column);
  const title = "Mean excess against offspring, with its 95% confidence interval; lower is better";
  return `${svg(width, LEGEND.height + PANEL.height, title, [...legend, ...drawn])}\n`;
}
