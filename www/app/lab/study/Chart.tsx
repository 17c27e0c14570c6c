import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type uPlot from "uplot";
import { usePalette } from "../../ui/palette";
import { usePlot } from "../../ui/plot";
import { useSize } from "../../ui/size";
import { type Axes, dataOf, optionsOf, type Trace } from "./plot";

interface Props {
  box: RefObject<HTMLDivElement | null>;
  class: string;
  label: string;
  traces: readonly Trace[];
  axes: Axes;
  longest: number;
}

export function Chart({ box, label, traces, axes, longest, ...rest }: Props) {
  const chart = useRef<uPlot>(null);
  const size = useSize(box);
  const palette = usePalette(box);
  const Plot = usePlot();
  // New numbers are only drawn; new lines or axes need a new chart.
  const shape = JSON.stringify([traces.map(({ nth, isLive, band }) => [nth, isLive, !!band]), axes, longest]);
  useLayoutEffect(() => {
    if (!Plot || !box.current || !palette || size.width === 0) return;
    const plot = new Plot({ ...size, ...optionsOf(traces, axes, longest, palette) }, dataOf(Plot, traces), box.current);
    chart.current = plot;
    return () => {
      chart.current = null;
      plot.destroy();
    };
  }, [Plot, size, palette, shape]);
  useLayoutEffect(() => Plot && chart.current?.setData(dataOf(Plot, traces)), [traces]);
  return <div ref={box} class={rest.class} role="img" aria-label={label} />;
}
