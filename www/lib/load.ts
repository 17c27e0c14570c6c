// The wasm modules travel inside the JavaScript, so they need no server, path or MIME type.

import { failure } from "./boundary.js";
import type { Lang } from "./types.js";

type Instantiate = (source: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** Compiles and instantiates a module that the build gzipped and wrote in base64. */
export async function load(packed: string | Promise<string>, instantiate: Instantiate): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await gunzip(fromBase64(await packed)));
  await instantiate({ module_or_path: module });
  return module;
}

/** Makes a loader run once, or again after a failure, which it words for each caller. */
export function once<T>(loader: () => Promise<T>): (lang: Lang) => Promise<T> {
  let loading: Promise<T> | undefined;
  return async (lang) => {
    try {
      loading ??= loader();
      return await loading;
    } catch (cause) {
      loading = undefined;
      const blocked = /content.security.policy|\bCSP\b|unsafe-eval/i.test(String(cause));
      throw failure(blocked ? "wasm-blocked" : "wasm-unavailable", lang, String(cause));
    }
  };
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const native = Uint8Array as { fromBase64?(text: string): Uint8Array<ArrayBuffer> };
  if (native.fromBase64) return native.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reading = new Response(readable).arrayBuffer();
  return Promise.all([reading, writer.write(bytes), writer.close()]).then(([buffer]) => buffer);
}
