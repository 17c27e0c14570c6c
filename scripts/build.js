// npm run build [-- --dev]

import { parseArgs } from "node:util";
import { buildAll } from "./build/all.js";

await buildAll(parseArgs({ options: { dev: { type: "boolean" } } }).values);
