// npm start [-- --dev]: builds the page, and opens it where there is a desktop.

import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { buildAll, page } from "./build/all.js";

await buildAll({ ...parseArgs({ options: { dev: { type: "boolean" } } }).values, pageOnly: true });
console.log(`Open this file in a browser: ${page}`);

const hasDisplay = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
const opener = { darwin: "open", win32: "explorer" }[process.platform] ?? (hasDisplay && "xdg-open");
if (opener && !process.env.CI) {
  const child = spawn(opener, [page], { detached: true, stdio: "ignore" });
  // The path is printed above, so a missing opener is no failure.
  child.on("error", () => {});
  child.unref();
}
