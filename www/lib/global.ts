// dist/solver.js: the package without its file formats, as the global `Komawari`, for pages that cannot import modules.

export { KomawariError } from "./error.js";
export { solve } from "./solve.js";
export { evaluate, init, Session } from "./solver.js";
