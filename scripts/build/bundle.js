// Bundles www/ into dist/.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { build } from "esbuild";
import { inRoot, root } from "../shell.js";
import { renewableGlue } from "./glue.js";

const BANNER = "/*! Komawari, MIT licence. The licences of what it bundles are in THIRD-PARTY-NOTICES.txt. */";

/** The workbench module holds the whole solver, so the page and its workers carry it in the solver's place. */
const pageSolver = {
  name: "page-solver",
  setup(build) {
    build.onResolve({ filter: /^#built\/(solver\/|worker\.txt)/ }, ({ path }) => ({
      path: inRoot("target", "wasm", "workbench", basename(path)),
    }));
  },
};

const trailingModules = {
  name: "trailing-modules",
  setup(build) {
    build.onLoad({ filter: /\.wasm\.txt$/ }, ({ path }) => ({
      contents: `import { trailer } from "./trailer.ts"; export default trailer("${basename(dirname(path))}");`,
      resolveDir: inRoot("www", "app"),
    }));
  },
};

/** Bundles the page, and the package unless `pageOnly`. It returns the paths of the files that went in. */
export async function bundleAll({ dev, pageOnly }) {
  const inputs = new Set();
  const bundle = async (entry, options) => {
    const { metafile } = await build({
      absWorkingDir: root,
      entryPoints: [entry],
      bundle: true,
      format: "iife",
      target: "es2022",
      minify: !dev,
      charset: "ascii",
      metafile: true,
      logLevel: "warning",
      loader: { ".css": "text", ".svg": "text" },
      // The glue falls back on a URL only when it is given no module, which never happens.
      define: { "import.meta.url": "undefined" },
      banner: { js: BANNER },
      plugins: [renewableGlue],
      ...options,
    });
    for (const path of Object.keys(metafile.inputs)) inputs.add(path);
  };
  // A worker that traps is ended, so it needs no second instance.
  const worker = (outfile, plugins) => bundle("www/lib/run/worker.ts", { outfile, banner: {}, plugins });
  await worker("target/wasm/workbench/worker.txt", [pageSolver]);
  const background = { outfile: "target/wasm/workbench/background.txt", banner: {}, plugins: [] };
  await bundle("www/app/store/background-worker.ts", background);
  if (!pageOnly) {
    await worker("target/wasm/worker.txt", []);
    await bundle("www/lib/index.ts", { outdir: "dist", format: "esm", splitting: true, minify: false });
    await bundle("www/lib/global.ts", { outfile: "dist/solver.js", globalName: "Komawari" });
  }
  const app = (outfile, charset, ...plugins) =>
    bundle("www/app/main.tsx", { outfile, charset, plugins: [...plugins, pageSolver, renewableGlue] });
  await app("dist/komawari.js", "ascii");
  // A host's encoding is unknown, but the single file states its own, and Japanese takes half the room in it.
  await app("target/wasm/page.js", "utf8", trailingModules);
  const read = (path) => readFileSync(inRoot(path), "utf8");
  const trailer = ["workbench", "formats"]
    .map((name) => `<script id="${name}" type="text/plain">${read(`target/wasm/${name}/komawari.wasm.txt`)}</script>`)
    .join("");
  const page = singleFile(read("www/app/index.html"), read("target/wasm/page.js"), trailer);
  writeFileSync(inRoot("dist/komawari.html"), page);
  return [...inputs];
}

/** The page with its script inside, under a policy that lets nothing reach the network. */
function singleFile(template, source, trailer) {
  // Either sequence would change how the HTML parser finds the script's end.
  const script = source.replace(/<(?=\/script|!--)/gi, "\\x3C").replace(/\r\n?/g, "\n");
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
  const withPolicy = fill(template, /(?<=<meta charset[^>]*>)/i, meta);
  return fill(withPolicy, /<script src="komawari.js"><\/script>/, `<script>${script}</script>${trailer}`);
}

function fill(html, marker, text) {
  if (!marker.test(html)) throw new Error(`www/app/index.html has no ${marker}`);
  return html.replace(marker, () => text);
}
