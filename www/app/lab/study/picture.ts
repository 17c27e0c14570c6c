import { download } from "../../ui/download";
import type { Palette } from "../../ui/palette";
import { lineOf } from "./Line";

const [margin, row, sample] = [16, 20, 28];

interface Picture {
  name: string;
  title: string;
  legend: readonly { nth: number; text: string }[];
  chart: HTMLCanvasElement;
  palette: Palette;
}

/** Saves the chart as PNG, with what it needs to be read away from the page: a title, a legend and a background. */
export function savePicture({ name, title, legend, chart, palette }: Picture) {
  const scale = chart.width / chart.clientWidth;
  const [width, legendTop] = [chart.clientWidth + 2 * margin, margin + row + chart.clientHeight + row];
  const canvas = document.createElement("canvas");
  canvas.width = width * scale;
  canvas.height = (legendTop + legend.length * row) * scale;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(chart, Math.round(margin * scale), Math.round((margin + row) * scale));
  context.scale(scale, scale);
  Object.assign(context, { fillStyle: palette.text, textBaseline: "middle", lineWidth: 2 });
  context.font = `600 13px ${palette.font}`;
  context.fillText(title, margin, margin + 4, width - 2 * margin);
  context.font = `12px ${palette.font}`;
  legend.forEach(({ nth, text }, position) => {
    const [{ colour, dash }, y] = [lineOf(nth), legendTop + position * row];
    context.strokeStyle = palette[colour];
    context.setLineDash(dash);
    context.stroke(new Path2D(`M${margin} ${y}h${sample}`));
    context.fillText(text, margin + sample + 8, y, width - 2 * margin - sample - 8);
  });
  canvas.toBlob((blob) => blob && download(name, blob, "image/png"));
}
