// The npm package. Whatever is exported here must keep working in every later release.

export { KomawariError } from "./error.js";
export { readFiles, writeFile, writeTemplate } from "./files.js";
export { solve } from "./solve.js";
export { evaluate, init, Session } from "./solver.js";
export type * from "./types.js";
