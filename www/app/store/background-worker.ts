// The whole script of a worker that answers one call for `background.ts`.

import { checkProblem, classMembers, evaluate, initSync } from "#built/workbench/komawari.js";
import type { Call, Reply } from "./background";

addEventListener("message", ({ data }: MessageEvent<Call & { module: WebAssembly.Module }>) => {
  const reply = (message: Reply) => postMessage(message);
  initSync({ module: data.module });
  try {
    reply({
      json: JSON.stringify(Reflect.apply({ checkProblem, classMembers, evaluate }[data.name], undefined, data.texts)),
    });
  } catch (thrown) {
    if (!Array.isArray(thrown)) throw thrown;
    reply({ notices: thrown });
  }
});
