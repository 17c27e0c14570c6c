// wasm-bindgen's glue holds one instance for ever. Wrapped in a function, it can be run again after a trap.

import { readFileSync } from "node:fs";
import { transform } from "esbuild";
import { inRoot } from "../shell.js";

/** An esbuild plugin. The glue's exports keep their names, and are bound once it is instantiated. */
export const renewableGlue = {
  name: "renewable-glue",
  setup(build) {
    build.onLoad({ filter: /[\\/]wasm[\\/]\w+[\\/]komawari\.js$/ }, async ({ path }) => {
      const source = readFileSync(path, "utf8");
      const names = [...source.matchAll(/^export (?:class|function) (\w+)/gm)].map(([, name]) => name).join(", ");
      const { define } = build.initialOptions;
      const { code } = await transform(source, { format: "iife", globalName: "glue", define });
      const contents = `import { renewable } from "./instances.ts";
        export let ${names};
        export default renewable(() => { ${code}; return glue; }, (glue) => ({ ${names} } = glue));`;
      return { contents, resolveDir: inRoot("www", "lib") };
    });
  },
};
