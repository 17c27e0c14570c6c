import { appendFileSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { ensurePackages } from "../setup.js";
import { fail, inRoot, runPackage, say } from "../shell.js";
import { writeWishForm } from "./wish-form.js";

export const page = inRoot("dist", "komawari.html");
const MAX_PAGE_BYTES = 6_000_000;

/**
 * Fills dist/. A `dev` build is quick: it optimises less, and leaves out the licence notices.
 * With `pageOnly`, the npm package and its own solver module are left out.
 */
export async function buildAll({ dev = false, pageOnly = false } = {}) {
  ensurePackages();
  // These import npm packages, which may only just have been installed.
  const { buildWasm } = await import("./wasm.js");
  const { bundleAll } = await import("./bundle.js");
  const { notices } = await import("./notices.js");

  await buildWasm({ dev, names: pageOnly ? ["workbench", "formats"] : undefined });
  rmSync(inRoot("dist"), { recursive: true, force: true });
  mkdirSync(inRoot("dist"));
  const bundled = await bundleAll({ dev, pageOnly });
  writeWishForm();
  if (!pageOnly) runPackage("typescript", "tsc", ["--project", "www/lib"]);
  if (!dev) writeNotices(notices(bundled));
  say(`Built ${inRoot("dist")}`);
}

function writeNotices(text) {
  writeFileSync(inRoot("dist", "THIRD-PARTY-NOTICES.txt"), text);
  // The page is passed around alone, so it carries the notices too.
  appendFileSync(page, `<!-- THIRD-PARTY-NOTICES.txt\n\n${text.replace(/--(?=!?>)|(?<=<!)--/g, "- -")}-->\n`);
  const { size } = statSync(page);
  if (size > MAX_PAGE_BYTES) fail(`The page is ${size} bytes, over ${MAX_PAGE_BYTES}.`);
}
