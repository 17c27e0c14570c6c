// The licence texts of the npm packages and crates that end up in dist/.

import { readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, inRoot, output, readJson } from "../shell.js";
import { config } from "./wasm.js";

export function notices(bundledPaths) {
  const usersOfText = new Map();
  for (const { name, version, license, folder } of [...packages(bundledPaths), ...crates()]) {
    for (const text of licenceTexts(folder, license)) {
      usersOfText.set(text, [...(usersOfText.get(text) ?? []), `${name} ${version} (${license})`]);
    }
  }
  const sections = [...usersOfText].map(([text, users]) => `${users.join("\n")}\n\n${text}`);
  const own = `Komawari\n\n${readFileSync(inRoot("LICENSE"), "utf8").trim()}`;
  return `${[own, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function packages(paths) {
  const folders = new Set(paths.map((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]).filter(Boolean));
  return [...folders].sort().map((folder) => ({ ...readJson(inRoot(folder, "package.json")), folder: inRoot(folder) }));
}

function crates() {
  const features = Object.values(config.modules).flatMap((module) => module.features);
  const cargo = (...args) =>
    output("cargo", [...args, "--no-default-features", "--features", features.join(",")]) ??
    fail(`cargo ${args[0]} could not list the crates.`);
  const target = "wasm32-unknown-unknown";
  const tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none");
  const linked = new Set(tree.split("\n").map((line) => line.split(" ").slice(0, 2).join(" ")));
  return JSON.parse(cargo("metadata", "--format-version", "1", "--filter-platform", target))
    .packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

function licenceTexts(folder, license) {
  const names = readdirSync(folder).filter(
    (name) => /^(licen[cs]e|copying|copyright|notice)/i.test(name) && statSync(join(folder, name)).isFile(),
  );
  // Where there is a choice we take MIT, and so need not repeat the Apache licence.
  const takesMit = /\bMIT\b/.test(license) && !/\bAND\b/.test(license) && names.some((name) => /mit/i.test(name));
  const texts = names
    .filter((name) => !(takesMit && /apache/i.test(name)))
    .map((name) => readFileSync(join(folder, name), "utf8").replaceAll("\r", ""))
    // Unwrapped, copies of one licence that differ only in layout are printed once.
    .map((text) =>
      text
        .trim()
        .split(/\n\s*\n/)
        .map((paragraph) => paragraph.trim().replace(/\s+/g, " "))
        .join("\n\n"),
    );
  return texts.length > 0 ? texts : [`Published under ${license}, with no licence file of its own.`];
}
