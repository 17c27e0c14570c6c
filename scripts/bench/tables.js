// Prints the tables of docs/performance.md, each from the benchmark runs that stand here.

import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildAll } from "../build/all.js";
import { fail, inRoot, runToStdout, say } from "../shell.js";
import { fetFiles, itc2019Instances, itcInstance, itcInstances, wishProblems } from "./inputs.js";

const path = { type: "string" };
const { values: args, positionals } = parseArgs({
  allowPositionals: true,
  options: { itc: path, itc2019: path, fet: path, lists: path, help: { type: "boolean" } },
});
const [itc, itc2019, fet, lists] = [args.itc, args.itc2019, args.fet, args.lists].map(
  (to) => to && resolve(process.env.INIT_CWD ?? ".", to),
);

const script = (name, ...rest) => runToStdout(process.execPath, [inRoot("scripts", "bench", name), ...rest.flat()]);
const bench = (files, options) => script("main.js", files, options.split(" "));
const fixtures = (...names) => names.map((name) => inRoot("tests", "fixtures", `${name}.json`));
const problems = async () => [...(await wishProblems(itc)), ...fixtures("faculty", "campus")];

const TABLES = {
  async wishes() {
    bench(await problems(), "--seconds 1,10 --check --json target/bench/hybrid.json");
  },
  async cpsat() {
    bench(await problems(), "--seconds 1,10 --seeds 1 --cpsat --json target/bench/cpsat.json");
  },
  async strategies() {
    bench(await problems(), "--seconds 1,10 --parameter population=1 --json target/bench/alone.json");
    bench(await problems(), "--seconds 1,10 --seeds 1 --strategy classic --json target/bench/classic.json");
    bench(await problems(), "--seconds 7 --workers 2");
  },
  scale() {
    bench(fixtures("paper-3x3", "grid-30", "faculty-rules"), "--seconds 1 --check");
    for (const copies of [1, 10]) bench(fixtures("campus"), `--seconds 3 --seeds 1 --copies ${copies}`);
  },
  async native() {
    const files = [...fixtures("faculty", "campus"), await itcInstance("comp07.ctt", itc)];
    for (const native of ["", " --native"]) bench(files, `--seconds 3 --seeds 1,2${native}`);
  },
  async itc() {
    bench(await itcInstances(itc), "--seconds 30 --seeds 1 --check");
  },
  itc2019() {
    if (!itc2019) return say("This table needs the instances of ITC-2019: --itc2019 FOLDER.");
    const files = itc2019Instances(itc2019);
    bench(files, "--seconds 60 --seeds 1 --check");
    const small = files.filter((file) => file.endsWith("muni-fi-spr16.xml"));
    for (const copies of [1, 4, 16]) bench(small, `--seconds 5 --seeds 1 --copies ${copies}`);
  },
  fet: () =>
    script("fet.js", fetFiles(fet), "--seconds", "30", "--wasm", "--judge", inRoot("scripts", "bench", "fetcheck.py")),
  lists: () => (lists ? script("lists.js", lists) : say("This table needs a folder of course lists: --lists FOLDER.")),
  page() {
    for (const name of ["loading.js", "page.js", "clicks.js"]) script(name);
  },
  proofs: () => script("workbench.js"),
  refusals: () => script("refusals.js"),
};

const USAGE = `npm run tables -- [TABLE...] [options]

The tables are ${Object.keys(TABLES).join(", ")}. With none named, all are printed, which takes about an hour.
  --itc FOLDER    where comp01.ctt to comp21.ctt are (default: download them)
  --itc2019 FOLDER  where the instances of ITC-2019 are, from itc2019.org
  --fet FOLDER    FET's examples (default: where Debian's fet-data puts them)
  --lists FOLDER  course lists to read and solve`;

if (args.help || positionals.some((name) => !Object.hasOwn(TABLES, name))) fail(USAGE);
await buildAll();
mkdirSync(inRoot("target", "bench"), { recursive: true });
// The benchmarks take relative paths from here.
process.env.INIT_CWD = inRoot();
for (const name of positionals.length > 0 ? positionals : Object.keys(TABLES)) {
  console.log(`\n## ${name}\n`);
  await TABLES[name]();
}
