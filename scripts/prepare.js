// npm runs this before packing, when installing from a git URL, and after any install in a checkout.
// Only the first two need dist/; a checkout gets it from `npm start`, `npm test` or `npm run build`.

import { buildAll } from "./build/all.js";

const { npm_command: command, _PACOTE_NO_PREPARE_: gitSource } = process.env;
// For a git URL, npm first installs the clone's own packages (with `gitSource` set), then runs this again to pack it.
const installingCheckout = ["ci", "install"].includes(command) && process.env.npm_config_local_prefix === process.cwd();
if (!installingCheckout && !gitSource) await buildAll();
