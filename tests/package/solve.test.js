import assert from "node:assert/strict";
import { test } from "node:test";
import threads from "node:worker_threads";
import { evaluate, init, Session, solve } from "komawari";
import { fixture, typedError } from "./support.js";

const faculty = fixture("faculty");
const FOR_EVER = 3600;

/** Hands each worker that starts during this test to `inspect`. */
function watchWorkers(t, inspect) {
  const { Worker } = threads;
  threads.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      inspect(this);
    }
  };
  t.after(() => Object.assign(threads, { Worker }));
}

async function plainSession(options) {
  await init();
  const session = new Session(faculty, options);
  session.step(options.offspring);
  return session.best();
}

test("with an offspring budget, solve equals a plain session, and needs no init", async () => {
  const options = { seed: 3, offspring: 150 };
  const results = await Promise.all([undefined, 0, 1].map((workers) => solve(faculty, { ...options, workers })));
  const expected = await plainSession(options);
  for (const result of results) assert.deepEqual(result, expected);
});

test("islands share an offspring budget out exactly, and the result has the seed itself", async () => {
  const reports = [];
  const result = await solve(faculty, { seed: 5, offspring: 301, workers: 3, onProgress: (p) => reports.push(p) });
  assert.deepEqual([result.status, result.seed], ["solved", 5]);
  assert.equal(evaluate(faculty, result).score, result.score);
  const { offspring, done } = reports.pop();
  assert.deepEqual([offspring, done], [301, true]);
  assert.ok(reports.every((report) => !report.done));
});

test("islands pass their best to each other, and their workers end with the run", async (t) => {
  const stopper = new AbortController();
  const exits = [];
  watchWorkers(t, (worker) => {
    exits.push(new Promise((resolve) => worker.on("exit", resolve)));
    const post = worker.postMessage.bind(worker);
    worker.postMessage = (message) => {
      post(message);
      if (message.type === "adopt") setImmediate(() => stopper.abort());
    };
  });
  const result = await solve(faculty, { seconds: FOR_EVER, workers: 2, signal: stopper.signal });
  assert.equal(result.status, "solved");
  assert.equal((await Promise.all(exits)).length, 2);
});

for (const workers of [0, 2]) {
  test(`aborting with ${workers} workers keeps the best so far`, async () => {
    const stopper = new AbortController();
    const onProgress = ({ unplaced }) => unplaced === 0 && stopper.abort();
    const result = await solve(faculty, { seconds: FOR_EVER, workers, signal: stopper.signal, onProgress });
    assert.ok(evaluate(faculty, result).feasible);
  });
}

test("a run aborted before it starts still has a result", async () => {
  const result = await solve(faculty, { seconds: FOR_EVER, signal: AbortSignal.abort() });
  assert.equal(result.status, "incomplete");
});

test("a run outlives its only worker", async (t) => {
  let deaths = 0;
  watchWorkers(t, (worker) => worker.once("online", () => worker.terminate().then(() => deaths++)));
  const options = { seed: 3, offspring: 150 };
  assert.deepEqual(await solve(faculty, options), await plainSession(options));
  assert.equal(deaths, 1);
});

test("bad input, and an error in onProgress, reject the run", async () => {
  const broken = { ...faculty, courses: [{ id: "a", teachers: ["nobody"] }] };
  for (const workers of [0, 2]) {
    await assert.rejects(solve(broken, { workers }), typedError(undefined, "courses[0].teachers[0]"));
  }
  for (const workers of [-1, 1.5, Number.NaN, 1000]) {
    await assert.rejects(solve(faculty, { workers }), typedError("bad-argument", "workers"));
  }
  const onProgress = () => assert.fail("mine");
  await assert.rejects(solve(faculty, { seconds: FOR_EVER, onProgress }), /mine/);
});
