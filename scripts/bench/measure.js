// One run of the wasm build, in a process of its own, so that it starts cold and its memory is its own.
// Arguments: the problem's path, the result's path, the options as JSON. Prints the measurements as JSON.

import { writeFileSync } from "node:fs";
import { init, Session, solve } from "komawari";
import { readJson } from "../shell.js";

const [problemPath, resultPath, optionsJson] = process.argv.slice(2);
const problem = readJson(problemPath);
const options = JSON.parse(optionsJson);

// The package keeps its instance private, so its memory is caught as it is made.
let memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...args) => {
  const instance = await instantiate(...args);
  memory = instance.exports.memory;
  return instance;
};
await init();

const began = performance.now();
const elapsed = () => (performance.now() - began) / 1000;
const figures = {};

function watch({ unplaced, offspring, seconds }) {
  if (unplaced === 0) figures.firstLegalSeconds ??= elapsed();
  figures.offspringPerSecond = offspring / seconds;
}

function stepThrough() {
  const session = new Session(problem, options);
  figures.setupMs = elapsed() * 1000;
  figures.longestStepMs = 0;
  for (let done = false; !done; ) {
    const before = performance.now();
    const progress = session.step(1);
    figures.longestStepMs = Math.max(figures.longestStepMs, performance.now() - before);
    watch(progress);
    done = progress.done;
  }
  const result = session.best();
  figures.memoryMb = memory.buffer.byteLength / 1e6;
  return result;
}

const result = options.workers === undefined ? stepThrough() : await solve(problem, { ...options, onProgress: watch });
figures.wallSeconds = elapsed();
// An impossible problem may have all its meetings placed, too.
if (result.status !== "solved") delete figures.firstLegalSeconds;
writeFileSync(resultPath, JSON.stringify(result));
console.log(JSON.stringify(figures));
