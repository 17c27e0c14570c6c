// Drives the wish form as a teacher would.

import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { button, openPage } from "./harness.js";

export const fixture = async (name) => JSON.parse(await readFile(new URL(`../fixtures/${name}`, import.meta.url)));

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Opens the first of these files, which are saved side by side. */
export async function openSaved(t, files, options) {
  const folder = await mkdtemp(join(tmpdir(), "komawari-"));
  t.after(() => rm(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) await writeFile(join(folder, name), content);
  return openPage(t, { ...options, url: pathToFileURL(join(folder, Object.keys(files)[0])).href });
}

/** The button for a slot, such as "Mon 1", or for a heading, in the grid with this name. */
export const cell = (form, grid, slot) =>
  form.getByRole("grid", { name: grid, exact: true }).getByRole("button", { name: new RegExp(`^${slot}:`) });

export const chooseName = (form, label) => form.getByRole("combobox").selectOption({ label });

export async function finish(form) {
  await button(form, "Finish my answer").click();
  return form.getByLabel("Answer code").inputValue();
}
