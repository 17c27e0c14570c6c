import assert from "node:assert/strict";
import { test } from "node:test";
import { evaluate, init, Session } from "komawari";
import { command, fixture, fixturePath, typedError } from "./support.js";

const paper = fixture("paper-3x3");

test("a session needs init, which may be called any number of times", async () => {
  assert.throws(() => new Session(paper), typedError("not-initialised"));
  assert.throws(() => evaluate(paper, { placements: [] }), typedError("not-initialised"));
  await Promise.all([init(), init()]);
  const session = new Session(paper, { offspring: 50 });
  await init();
  assert.equal(session.step(3).offspring, 3);
});

test("the best timetable is the optimum, and evaluate agrees with it", () => {
  const session = new Session(paper, { seed: 1, offspring: 300 });
  while (!session.stepFor(8).done);
  const best = session.best();
  assert.equal(best.status, "solved");
  assert.equal(best.score.toFixed(6), "0.970556");
  const { feasible, score, teachers, violations } = evaluate(paper, best);
  assert.deepEqual([feasible, score, teachers, violations], [true, best.score, best.teachers, []]);
});

for (const strategy of ["hybrid", "classic"]) {
  for (const name of ["grid-30", "faculty"]) {
    test(`${strategy} gives one result for ${name} in wasm and natively, however the steps are cut`, () => {
      const native = command(
        "solve",
        fixturePath(`${name}.json`),
        "--seed=7",
        "--offspring=200",
        `--strategy=${strategy}`,
      );
      for (const advance of [(s) => s.step(1), (s) => s.step(37), (s) => s.step(1e9), (s) => s.stepFor(3)]) {
        const session = new Session(fixture(name), { seed: 7, offspring: 200, strategy });
        while (!advance(session).done);
        assert.equal(session.step(5).offspring, 200);
        assert.deepEqual(session.best(), native);
        session.free();
      }
    });
  }
}

test("a freed session and bad step counts get typed errors", () => {
  const session = new Session(paper, { offspring: 50 });
  for (const count of [-1, 1.5, Number.NaN, Number.POSITIVE_INFINITY, "3", null]) {
    assert.throws(() => session.step(count), typedError("bad-argument"));
  }
  for (const time of [-1, Number.NaN, undefined])
    assert.throws(() => session.stepFor(time), typedError("bad-argument"));
  assert.equal(session.step(0).offspring, 0);
  assert.equal(session.stepFor(Number.MAX_VALUE).offspring, 50);
  session.free();
  session.free();
  for (const call of [() => session.step(1), () => session.stepFor(1), () => session.best()]) {
    assert.throws(call, typedError("session-freed"));
  }
});

test("what JSON would silently change is refused with its place", () => {
  const withCourse = (fields) => ({ ...paper, courses: [{ id: "a", ...fields }] });
  const refused = (fields, path) =>
    assert.throws(() => new Session(withCourse(fields)), typedError("not-plain-data", path));
  refused({ students: Number.NaN }, "courses[0].students");
  refused({ teachers: new Set(["1"]) }, "courses[0].teachers");
  refused({ wishes: [[0, undefined]] }, "courses[0].wishes[0][1]");
  assert.throws(() => new Session(paper, { seed: 1n }), typedError("not-plain-data", "seed"));
  const cyclic = { ...paper };
  cyclic.extra = cyclic;
  assert.throws(() => new Session(cyclic), typedError("data-too-large"));
});

test("bad problems and options get typed errors, and leave the module usable", () => {
  for (const problem of [undefined, null, 3, "text", [], {}, { ...paper, version: 4 }]) {
    assert.throws(() => new Session(problem), typedError());
  }
  for (const options of [null, { seed: -1 }, { seconds: -1 }, { offspring: 0.5 }, { strategy: "x" }, { lang: "fr" }]) {
    assert.throws(() => new Session(paper, options), typedError());
  }
  assert.equal(new Session(paper, { offspring: 20 }).step(2).offspring, 2);
});

test("every error comes at once, in the language asked for", () => {
  const courses = ["a", "b"].map((id) => ({ id, teachers: ["nobody"] }));
  assert.throws(
    () => new Session({ ...paper, courses }, { lang: "ja" }),
    (error) => {
      const paths = error.errors.map(({ place }) => place.path);
      assert.deepEqual(paths, ["courses[0].teachers[0]", "courses[1].teachers[0]"]);
      return /[ぁ-ん]/.test(error.message);
    },
  );
});
