import { fileURLToPath } from "node:url";
import { build } from "esbuild";

/** Imports a TypeScript module of www/app that needs no browser. */
export async function importSource(path) {
  const entry = fileURLToPath(new URL(`../../www/app/${path}`, import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, format: "esm", write: false });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
