// node scripts/bench/refusals.js [WORD]
// Times how long `readFiles` takes to refuse files that are past a limit, or those with WORD in their description.

import { readFiles } from "komawari";
import { rowOf, workbook, zip } from "./workbooks.js";

const many = (count, make) => Array.from({ length: count }, (_, nth) => make(nth));
const problem = (parts) => JSON.stringify({ version: 1, days: ["Mon"], periods: ["1"], courses: [], ...parts });
const nested = (count, next) => many(count, (nth) => ({ id: `g${nth}`, includes: next(nth) }));
const HEADING = "Course,Teacher,Wishes\n";

const FILES = {
  "A file of 51 MB": () => Buffer.alloc(51e6, "a"),
  "JSON of a newer version": () => problem({ version: 2 }),
  "JSON with a billion meetings": () => problem({ courses: [{ id: "c", meetings: 1e9 }] }),
  "JSON with 50,001 courses": () => problem({ courses: many(50_001, (nth) => ({ id: `c${nth}` })) }),
  "JSON with a million courses": () => problem({ courses: many(1e6, (nth) => ({ id: `c${nth}` })) }),
  "JSON with a million pins": () => problem({ courses: [{ id: "c", pins: many(1e6, () => ({ day: 0, period: 0 })) }] }),
  "JSON with a million placements": () =>
    JSON.stringify({ placements: many(1e6, () => ({ course: "c", day: 0, period: 0 })) }),
  "JSON with 24 million values": () => `[${"0,".repeat(24e6)}0]`,
  "JSON with 9 million days": () => problem({ days: many(9e6, () => 0) }),
  "JSON nested a million deep": () => `{"a":${"[".repeat(1e6)}`,
  "JSON with a cycle of 50,000 groups": () => problem({ groups: nested(50_000, (nth) => [`g${(nth + 1) % 50_000}`]) }),
  "JSON with 5,000 courses for 5,000 groups": () =>
    problem({
      groups: nested(5_001, (nth) => (nth ? [] : many(5_000, (other) => `g${other + 1}`))),
      courses: many(5_000, (nth) => ({ id: `c${nth}`, groups: ["g0"] })),
    }),
  "JSON with 499,000 courses": () => problem({ courses: many(499_000, (nth) => ({ id: `c${nth}` })) }),
  "CSV with 50,001 courses": () => HEADING + many(50_001, (nth) => `C${nth},T${nth % 5_000},Mon 1\n`).join(""),
  "CSV with 199,000 courses": () => HEADING + many(199_000, (nth) => `C${nth},T${nth % 5_000},Mon 1\n`).join(""),
  "CSV with a range of a billion periods": () => `${HEADING}C,T,Mon 1-1000000000\n`,
  "CSV with a row of 48 MB": () => HEADING + "a,".repeat(24e6),
  "CSV with 24 million lines": () => HEADING + "a\n".repeat(24e6),
  "CSV with 20 million cells": () => HEADING + `${"a,".repeat(199)}a\n`.repeat(100_000),
  "xlsx that unzips to 210 MB": () => workbook(" ".repeat(210e6)),
  "xlsx with a cell at its far corner": () => workbook('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
  "xlsx with 4 million cells": () => workbook(`<row>${"<c><v>1</v></c>".repeat(200)}</row>`.repeat(20_000)),
  "xlsx whose 5,000 sheets share 10 MB": () => workbook(rowOf(["a"]) + "<row/>".repeat(1.6e6), 5_000),
  "ods with a cell repeated a billion times": () =>
    zip({
      "content.xml": `<table><table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="1000">
        <p>a</p></table-cell></table-row></table>`,
    }),
  "FET with expanding entities": () => '<?xml version="1.0"?><!DOCTYPE fet [<!ENTITY a "aa">]><fet>&a;</fet>',
  "FET with 12 million tags": () => `<?xml version="1.0"?><fet>${"<a/>".repeat(12e6)}</fet>`,
};

// The first call loads the module.
await readFiles([{ name: "first", bytes: Buffer.from(problem({})) }]);
console.log("| File | Error | Seconds |\n|---|---|--:|");
for (const [name, make] of Object.entries(FILES).filter(([name]) => name.includes(process.argv[2] ?? ""))) {
  const bytes = Buffer.from(make());
  const began = performance.now();
  const code = await readFiles([{ name, bytes }]).then(
    () => "none",
    (error) => error.code,
  );
  console.log(`| ${name} | ${code} | ${((performance.now() - began) / 1000).toFixed(2)} |`);
}
