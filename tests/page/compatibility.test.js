// What version 1 of the page saved, every release opens whole. The fixtures are never edited.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, drop, openPage, problemOf, resultOf, status } from "./harness.js";
import { projectOf } from "./stored.js";
import { fixture } from "./wish-form.js";

const [problem, project, database] = await Promise.all(
  ["problem", "project", "database"].map((name) => fixture(`v1/${name}.json`)),
);

/** Runs in the page, ahead of its script. */
function fillDatabase({ name, version, stores }) {
  if (location.protocol !== "file:") return;
  const request = indexedDB.open(name, version);
  request.onsuccess = () => request.result.close();
  request.onupgradeneeded = () => {
    for (const { name, keyPath, indexes, records } of stores) {
      const store = request.result.createObjectStore(name, { keyPath });
      for (const index of indexes) store.createIndex(index.name, index.keyPath);
      for (const [key, value] of records) store.put(value, keyPath ? undefined : key);
    }
  };
}

test("a project file opens whole", async (t) => {
  const page = await openPage(t);
  await drop(page, { "project.json": project });
  await status(page, "Solved");
  assert.deepEqual([await projectOf(page), await page.getByRole("alert").count()], [project, 0]);
});

test("a stored database opens whole", async (t) => {
  const page = await openPage(t, { before: `(${fillDatabase})(${JSON.stringify(database)})` });
  await status(page, "Solved");
  assert.deepEqual([await projectOf(page), (await resultOf(page)).seed], [project, 2]);

  await button(page, "File").click();
  await page.locator(".storage-work:enabled").click();
  await button(page, "Use its best timetable").waitFor();
  assert.deepEqual(await problemOf(page), problem);
});
