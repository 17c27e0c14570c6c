import instantiate, * as glue from "#built/workbench/komawari.js";
import packed from "#built/workbench/komawari.wasm.gz";
import { load, once } from "../../lib/load";

export type Workbench = typeof glue;

/** The functions that only the page uses, instantiated on first use. */
export const loadWorkbench = once(async (): Promise<Workbench> => {
  await load(packed, instantiate);
  return glue;
});
