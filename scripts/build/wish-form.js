// dist/wish-form.js: the scripts of the form that Rust writes, for a page that embeds it.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { inRoot } from "../shell.js";

const FOLDER = "www/wish-form";
/** It defines the element, which needs all the others. */
const LAST = "element.js";

export function writeWishForm() {
  const read = (name) => readFileSync(inRoot(FOLDER, name), "utf8");
  const names = readdirSync(inRoot(FOLDER)).filter((name) => name.endsWith(".js") && name !== LAST);
  const parts = [`const STYLES = ${JSON.stringify(read("form.css"))};`, ...[...names.sort(), LAST].map(read)];
  // In ASCII, the script means the same whatever encoding its host is in.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const script = `/*! Komawari, MIT licence. */\n(() => {\n"use strict";\n${parts.join("\n")}})();\n`;
  writeFileSync(inRoot("dist", "wish-form.js"), script.replace(/[\u0080-\uffff]/g, escaped));
}
