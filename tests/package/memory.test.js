import assert from "node:assert/strict";
import { test } from "node:test";
import { init, Session } from "komawari";
import { fixture, typedError } from "./support.js";

test("a thousand cycles of create, solve and free leave the wasm memory as it was", async (t) => {
  const instantiate = t.mock.method(WebAssembly, "instantiate");
  await init();
  const { memory } = (await instantiate.mock.calls[0].result).exports;
  const problems = [fixture("paper-3x3"), fixture("cases/three-into-two"), fixture("v1/problem")];
  const cycle = (seed) => {
    const problem = problems[seed % problems.length];
    const session = new Session(problem, { seed, offspring: 3, strategy: seed % 2 ? "classic" : "hybrid" });
    while (!session.step(10).done);
    assert.ok(session.best().placements.length > 0);
    session.free();
    assert.throws(() => new Session(problem, { seed: -1 }), typedError());
  };
  for (let seed = 0; seed < 60; seed++) cycle(seed);
  const warm = memory.buffer.byteLength;
  for (let nth = 0; nth < 1000; nth++) cycle(nth % 60);
  assert.equal(memory.buffer.byteLength, warm);
});
