import * as glue from "#built/workbench/komawari.js";
import { isSolverLoaded, loadSolver } from "../../lib/solver";
import type { Lang } from "../../lib/types";

export type Workbench = typeof glue;

/** The functions that only the page uses. In the page's bundle, the solver's module is the one that has them. */
export async function loadWorkbench(lang: Lang): Promise<Workbench> {
  await loadSolver(lang);
  return glue;
}

/** For a caller that cannot wait. */
export function loadedWorkbench(): Workbench | undefined {
  return isSolverLoaded() ? glue : undefined;
}
