// The benchmarks' inputs. inputs.json lists the public ones, which are other people's and not in this repository.

import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, inRoot, readJson, say } from "../shell.js";
import { withWishes } from "./generate.js";

const index = readJson(inRoot("scripts", "bench", "inputs.json"));
const cache = inRoot("target", "bench");
const WITH_WISHES = ["comp02", "comp05", "comp07", "comp10", "comp12", "comp14"];

function saved(name, content) {
  mkdirSync(cache, { recursive: true });
  writeFileSync(join(cache, name), content);
  return join(cache, name);
}

/** The path of one ITC-2007 instance: in `folder` if one is given, or else downloaded once. */
export async function itcInstance(name, folder) {
  const path = join(folder ?? cache, name);
  if (existsSync(path)) return path;
  if (folder) fail(`${folder} has no ${name}.`);
  const url = index.itc.from + name;
  say(`Downloading ${url}`);
  const response = await fetch(url).catch((error) => ({ statusText: error.cause?.message ?? error.message }));
  if (!response.ok) fail(`That failed (${response.statusText}). Put the instances in a folder, and give --itc FOLDER.`);
  return saved(name, await response.text());
}

async function inTurn(items, make) {
  const made = [];
  for (const item of items) made.push(await make(item));
  return made;
}

export const itcInstances = (folder) => inTurn(index.itc.files, (name) => itcInstance(name, folder));

/** Six of the instances with generated wishes. */
export function wishProblems(folder) {
  return inTurn(WITH_WISHES, async (stem) => {
    const problem = await withWishes(await itcInstance(`${stem}.ctt`, folder));
    return saved(`${stem}-wishes.json`, JSON.stringify(problem));
  });
}

export function itc2019Instances(folder) {
  const paths = index.itc2019.files.map((name) => join(folder, name));
  return paths.map((path) => (existsSync(path) ? path : fail(`${path} is missing. It is at ${index.itc2019.from}.`)));
}

/** The examples in FET's official mode. */
export function fetFiles(folder = index.fet.folder) {
  if (!existsSync(folder)) fail(`${folder} is missing. Install Debian's fet-data, or give --fet FOLDER.`);
  const names = readdirSync(folder, { recursive: true }).filter((name) => /^FET-\d+-official[\\/].*\.fet$/.test(name));
  return names.toSorted().map((name) => join(folder, name));
}
