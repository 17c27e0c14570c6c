// wasm-bindgen's glue holds one instance for ever. Wrapped in a function, it can be run again after a trap.

import { buildSync } from "esbuild";
import { inRoot } from "../shell.js";

/** An esbuild plugin. The glue's exports keep their names, and are bound once it is instantiated. */
export const renewableGlue = {
  name: "renewable-glue",
  setup(build) {
    build.onLoad({ filter: /[\\/]wasm[\\/]\w+[\\/]komawari\.js$/ }, ({ path }) => {
      const options = { entryPoints: [path], define: build.initialOptions.define, write: false, metafile: true };
      const [{ exports }] = Object.values(buildSync({ ...options, format: "esm" }).metafile.outputs);
      const names = exports.filter((name) => name !== "default").join(", ");
      const code = buildSync({ ...options, format: "iife", globalName: "glue" }).outputFiles[0].text;
      const contents = `import { renewable } from "./instances.ts";
        export let ${names};
        export default renewable(() => { ${code}; return glue; }, (glue) => ({ ${names} } = glue));`;
      return { contents, resolveDir: inRoot("www", "lib") };
    });
  },
};
