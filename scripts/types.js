// Rewrites www/lib/generated/ from the Rust types.

import { run } from "./shell.js";

run("cargo", ["test", "--lib", "typescript"], { WRITE_TYPES: "1" });
