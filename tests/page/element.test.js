import assert from "node:assert/strict";
import { test } from "node:test";
import { app, button, drop, openHost, openPage, problemOf, resultOf, solve, status } from "./harness.js";
import { crowded, rivals } from "./problems.js";

const recordEvents = `window.events = [];
  for (const type of ["change", "solved"]) addEventListener(type, () => events.push(type));`;

test("edits fire change, and a run's end fires solved; setting the problem and looking around fire nothing", async (t) => {
  const page = await openPage(t, { before: recordEvents });
  const events = () => page.evaluate(() => window.events.splice(0));
  const result = await solve(page, rivals);
  assert.deepEqual(await events(), ["change", "solved"]);
  assert.deepEqual(await resultOf(page), result);
  assert.deepEqual(await problemOf(page), rivals);
  await page.getByRole("radio", { name: "Teacher" }).check();
  assert.deepEqual(await events(), []);
  await button(page, "Undo: Solve").click();
  assert.deepEqual(await events(), ["change"]);
});

test("a bad problem rejects solve with a code and a place, and leaves the work", async (t) => {
  const page = await openPage(t);
  await solve(page, rivals);
  const { code, place } = await app(page).evaluate((element) => {
    const { problem } = element;
    problem.courses[1].teachers = ["nobody"];
    element.problem = problem;
    return element.solve().catch(({ code, place }) => ({ code, place }));
  });
  assert.match(code, /unknown/);
  assert.equal(place.path, "courses[1].teachers[0]");
  assert.match(await page.getByRole("alert").innerText(), /nobody/);
  assert.deepEqual(await problemOf(page), rivals);
});

test("an aborted solve resolves to the best so far", async (t) => {
  const page = await openPage(t);
  const result = await app(page).evaluate((element, problem) => {
    const abort = new AbortController();
    element.problem = problem;
    const onProgress = ({ unplaced }) => unplaced === 0 && abort.abort();
    return element.solve({ seconds: 600, signal: abort.signal, onProgress });
  }, crowded);
  assert.equal(result.status, "solved");
});

test("two elements keep their own work and language, and a moved one keeps its work", async (t) => {
  const page = await openHost(t, '<komawari-app lang="ja"></komawari-app><komawari-app></komawari-app>');
  const [first, second] = await app(page).all();
  await drop(page, { "rivals.json": rivals }, second.locator(".shell-screen"));
  await status(second, "Not solved yet");
  await button(first, "サンプルで作成").waitFor();
  assert.equal(await first.evaluate((element) => element.problem), null);
  await second.evaluate((element) => {
    element.lang = "ja-JP";
    document.body.append(element);
  });
  await status(second, "未作成");
});

test("a problem set before the script has loaded is taken up", async (t) => {
  const early = `<script>document.querySelector("komawari-app").problem = ${JSON.stringify(rivals)}</script>`;
  const page = await openHost(t, `<komawari-app></komawari-app>${early}`);
  await page.getByText("3 meetings to place").waitFor();
});

test("it runs under a policy with neither unsafe-inline nor unsafe-eval", async (t) => {
  const policy = "default-src 'none'; script-src file: 'wasm-unsafe-eval'; worker-src blob:";
  const page = await openHost(
    t,
    `<meta http-equiv="Content-Security-Policy" content="${policy}"><komawari-app></komawari-app>`,
    {
      before:
        "window.refused = []; addEventListener('securitypolicyviolation', (e) => refused.push(e.violatedDirective))",
    },
  );
  await solve(page, crowded, { seconds: 0.5 });
  await page.locator(".solve-chart canvas").waitFor();
  assert.deepEqual(await page.evaluate(() => window.refused), []);
});

test("a host's styles do not reach in", async (t) => {
  const hostile = "<style>* { font-size: 40px !important; letter-spacing: 9px !important }</style>";
  const page = await openHost(t, `${hostile}<komawari-app></komawari-app>`);
  const style = await page.getByText("Nothing leaves").evaluate((element) => {
    const { fontSize, letterSpacing } = getComputedStyle(element);
    return [fontSize, letterSpacing];
  });
  assert.deepEqual(style, ["12px", "normal"]);
});
