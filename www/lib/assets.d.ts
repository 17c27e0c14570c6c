// What the build script makes of imports that are not TypeScript.

/** A style sheet's text, to be adopted by a shadow root. */
declare module "*.css" {
  const text: string;
  export default text;
}

/** A gzipped wasm module in base64. */
declare module "*.wasm.txt" {
  const packed: string;
  export default packed;
}

/** The bundled source of `run/worker.ts`. */
declare module "#built/worker.txt" {
  const source: string;
  export default source;
}

/** The bundled source of `app/store/background-worker.ts`. */
declare module "#built/workbench/background.txt" {
  const source: string;
  export default source;
}
