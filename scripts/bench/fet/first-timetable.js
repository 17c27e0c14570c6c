// What first_timetable.rs does, in wasm.

import { readFileSync } from "node:fs";
import { init, readFiles, Session } from "komawari";

const [name, seconds, seed] = process.argv.slice(2);
await init();
const { problem } = await readFiles([{ name, bytes: readFileSync(name) }]);
const session = new Session(problem, { seconds: Number(seconds), seed: Number(seed) });
let progress = session.step(1);
while (progress.unplaced > 0 && !progress.done) progress = session.step(1);
console.log(JSON.stringify(session.best()));
