import { useEffect, useState } from "preact/hooks";
import type uPlot from "uplot";

/** uPlot, once it is ready. It sets up the browser's locale data as it starts, which the first screen need not wait for. */
export function usePlot(): typeof uPlot | undefined {
  const [module, setModule] = useState<{ default: typeof uPlot }>();
  useEffect(() => void import("uplot").then(setModule), []);
  return module?.default;
}
