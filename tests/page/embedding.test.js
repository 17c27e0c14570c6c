import assert from "node:assert/strict";
import { test } from "node:test";
import { readFiles } from "komawari";
import { app, button, drop, openHost, openPage, problemOf, slot, solve, status } from "./harness.js";
import { crowded, rivals, twoTerms } from "./problems.js";
import { keepVersion, projectOf, untilStored } from "./stored.js";
import { cell } from "./wish-form.js";

const example = (name) => new URL(`../../www/examples/${name}.html`, import.meta.url).href;
const steps = (page) => page.getByRole("navigation").getByRole("button");
const styleOf = (element, name) => element.evaluate((element, name) => getComputedStyle(element)[name], name);
const databases = (page) => page.evaluate(() => indexedDB.databases());

test("app.html is themed by its page, on the canvas too, and keeps the work", async (t) => {
  const page = await openPage(t, { url: example("app"), colorScheme: "dark" });
  assert.equal(await styleOf(button(page, "Solve the sample"), "backgroundColor"), "rgb(122, 31, 92)");
  await solve(page, rivals);
  await untilStored(page);
  await page.reload();
  await status(page, "Solved");
  const canvas = await page.locator(".week canvas").elementHandle();
  const paintedAs = (dark) =>
    page.waitForFunction(
      ([canvas, dark]) => {
        const [red, , , alpha] = canvas.getContext("2d").getImageData(canvas.width - 9, canvas.height - 9, 1, 1).data;
        return alpha > 0 && red < 128 === dark;
      },
      [canvas, dark],
    );
  await paintedAs(false);
  await app(page).evaluate((element) => element.setAttribute("theme", "dark"));
  await paintedAs(true);
  assert.equal(await styleOf(page.locator(".app"), "colorScheme"), "dark");
});

test("saving.html saves and restores the whole work through change, with no database", async (t) => {
  const page = await openPage(t, { url: example("saving") });
  await solve(page, rivals);
  await keepVersion(page, "Draft");
  const project = await projectOf(page);
  await page.reload();
  await status(page, "Solved");
  assert.deepEqual([await projectOf(page), await databases(page)], [project, []]);
});

test("viewer.html shows a timetable, offers no edit and stores nothing", async (t) => {
  const page = await openPage(t, { url: example("viewer") });
  await slot(page, 2, 3).filter({ hasText: "物理学実験" }).waitFor({ state: "attached" });
  assert.deepEqual(await page.getByRole("button").allInnerTexts(), ["English"]);
  await drop(page, { "rivals.json": rivals });
  await page.getByRole("radio", { name: "教室" }).check();
  assert.deepEqual([(await problemOf(page)).name, await databases(page)], ["理学部 前期", []]);
});

test("wish-form.html hands over an answer that merges", async (t) => {
  const page = await openPage(t, { url: example("wish-form") });
  await cell(page, "Algebra", "Tue 3").click();
  await button(page, "Finish my answer").click();
  const bytes = Buffer.from(await page.locator("#received").innerText());
  const week = { version: 1, id: "example", days: ["Mon", "Tue", "Wed"], periods: ["1", "2", "3"] };
  const problem = { ...week, teachers: [{ id: "a" }], courses: [{ id: "Algebra", teachers: ["a"] }] };
  assert.deepEqual((await readFiles([{ name: "answer", bytes }], { problem })).problem.courses[0].wishes, [[1, 2]]);
});

test("the host chooses the screens, and without the data screen no file replaces its data", async (t) => {
  const page = await openHost(t, '<main><komawari-app screens="publish, solve"></komawari-app></main>');
  await page.getByText("There is nothing to show yet.").waitFor();
  await solve(page, rivals);
  assert.equal(await steps(page).count(), 2);
  await drop(page, { "terms.json": twoTerms });
  await button(page, "File").click();
  assert.equal(await button(page, "Open…").or(button(page, "Close and start anew")).count(), 0);
  assert.equal((await problemOf(page)).name, "Rivals");
  await app(page).evaluate((element) => element.removeAttribute("screens"));
  await button(page, "Open…").waitFor();
});

test("two elements on a page store their work apart", async (t) => {
  const page = await openHost(t, "<komawari-app></komawari-app><komawari-app></komawari-app>");
  const elements = await app(page).all();
  for (const [nth, element] of elements.entries()) {
    await drop(page, { "a.json": { ...rivals, name: `Faculty ${nth}` } }, element.locator(".shell-screen"));
    await status(element, "Not solved yet");
    await untilStored(element);
  }
  await page.reload();
  for (const [nth, element] of elements.entries()) await element.getByText(`Faculty ${nth}`).first().waitFor();
});

for (const [when, script] of [
  ["before the script loads", "set()"],
  ["while stored work is being read", "addEventListener('DOMContentLoaded', set)"],
  ["after stored work is shown", "const wait = setInterval(() => app.problem && (clearInterval(wait), set()), 20)"],
]) {
  test(`a problem that the host sets ${when} stays, and the stored work is offered`, async (t) => {
    const problem = JSON.stringify({ ...twoTerms, name: "The host's" });
    const set = `const app = document.querySelector("komawari-app"), set = () => { app.problem = ${problem} };`;
    const page = await openHost(t, `<komawari-app></komawari-app><script>if (name) { ${set} ${script} }</script>`);
    await solve(page, rivals);
    await untilStored(page);
    await page.evaluate("window.name = 'second visit'");
    await page.reload();
    await button(page, "Open that work").waitFor();
    await status(page, "Not solved yet");
    assert.equal((await problemOf(page)).name, "The host's");
    await button(page, "Open that work").click();
    await status(page, "Solved");
  });
}

test("a bad project rejects solve with its place, and the latest of several that are set wins", async (t) => {
  const page = await openPage(t);
  const [place, name] = await app(page).evaluate(async (element, problem) => {
    element.project = { project: 1, problem, timetable: { placements: [{ course: "lab" }] } };
    const { place } = await element.solve().catch((error) => error);
    element.project = { project: 1, problem: { ...problem, name: "Slow" } };
    element.problem = problem;
    await element.solve({ offspring: 20 });
    return [place, element.project.problem.name];
  }, rivals);
  assert.deepEqual([place.path, name], ["timetable.placements[0].day", "Rivals"]);
});

test("a host's aggressive styles change nothing inside, and nothing leaks out", async (t) => {
  const hostile = `<style>
    html { font-size: 40px; --tone: red; --accent: red; --surface: red }
    body * { color: red !important; font: italic 40px/4 serif !important; letter-spacing: 9px !important;
      text-transform: uppercase !important; text-align: right !important; white-space: pre !important;
      direction: rtl !important; cursor: wait !important; box-sizing: content-box !important }
    button, div, canvas, svg, input, .app, .button { display: none !important }
  </style>`;
  const probe = "<script>var globals = new Set(Object.getOwnPropertyNames(window))</script>";
  const looks = [];
  for (const styles of ["", hostile]) {
    const page = await openHost(t, `${styles}${probe}<komawari-app></komawari-app>`);
    await app(page).evaluate((element, problem) => {
      element.problem = problem;
    }, rivals);
    await status(page, "Not solved yet");
    await button(page, "Settings").click();
    looks.push(
      await page.locator(".app").evaluate((root) =>
        [...root.querySelectorAll(".shell-header *, .solve-bar *")].map((element) => {
          const { color, font, letterSpacing, textTransform, textAlign, cursor, display } = getComputedStyle(element);
          const { x, width, height } = element.getBoundingClientRect();
          return [color, font, letterSpacing, textTransform, textAlign, cursor, display, x, width, height].join();
        }),
      ),
    );
    await page.keyboard.press("Escape");
    await solve(page, crowded, { seconds: 0.3 });
    const leaks = await page.evaluate(() => [
      Object.getOwnPropertyNames(window).filter((name) => !window.globals.has(name) && !/^_*playwright/i.test(name)),
      document.styleSheets.length + document.adoptedStyleSheets.length,
    ]);
    assert.deepEqual(leaks, [[], styles ? 1 : 0]);
  }
  assert.deepEqual(looks[1], looks[0]);
});

test("it works in an iframe, and in a sandboxed one says that it cannot save", async (t) => {
  const frame = (sandbox) =>
    `<iframe title="Frame" src="${example("app")}" width="900" height="700" ${sandbox}></iframe>`;
  const single = new URL("../../dist/komawari.html", import.meta.url).href;
  const page = await openHost(t, frame("") + frame('sandbox="allow-scripts"').replace(example("app"), single));
  const [plain, sandboxed] = [0, 1].map((nth) => page.locator("iframe").nth(nth).contentFrame());
  for (const inner of [plain, sandboxed]) assert.equal((await solve(inner, rivals)).status, "solved");
  await untilStored(plain);
  await sandboxed.getByText("does not let Komawari save work").waitFor();
});

test("a removed element is garbage, even if it was solving", async (t) => {
  const page = await openHost(t, "");
  await page.evaluate(async (problem) => {
    window.removed = [];
    for (const seconds of [0.2, 600]) {
      const element = document.body.appendChild(document.createElement("komawari-app"));
      element.problem = problem;
      await element.solve({ offspring: 20 });
      const solved = element.solve({ seconds });
      await new Promise((resolve) => setTimeout(resolve, 500));
      element.remove();
      await solved;
      window.removed.push(new WeakRef(element));
    }
  }, crowded);
  const living = () => page.evaluate(() => window.removed.filter((each) => each.deref()).length);
  for (let tries = 0; tries < 30 && (await living()) + page.workers().length > 0; tries++) {
    await page.waitForTimeout(200);
    await page.requestGC();
  }
  assert.deepEqual([await living(), page.workers().length], [0, 0]);
});
