// A worker's whole script. The build bundles it into text, from which `spawn.ts` starts workers.

import { initSync } from "#built/solver/komawari.js";
import { SteppingIsland } from "./island.js";
import { nextTask, nodeModule } from "./platform.js";
import type { FromWorker, Island, ToWorker } from "./protocol.js";

/** Short enough to answer Stop promptly, long enough that the pauses between slices cost little. */
const SLICE_MS = 25;

const parent = nodeModule("node:worker_threads")?.parentPort;
let island: Island | undefined;

function post(message: FromWorker): void {
  if (parent) parent.postMessage(message);
  else postMessage(message);
}

function receive(message: ToWorker): void {
  if (message.type !== "start") {
    island?.send(message);
    return;
  }
  initSync({ module: message.module });
  post({ type: "alive" });
  island = new SteppingIsland(message.assignment, { sliceMs: SLICE_MS, schedule: nextTask }, post);
}

if (parent) parent.on("message", receive);
else addEventListener("message", (event) => receive(event.data));
