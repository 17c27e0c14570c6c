// The wasm modules travel inside the JavaScript, so they need no server, path or MIME type.

import { failure } from "./boundary.js";
import type { Lang } from "./types.js";

type Instantiate = (source: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** Compiles and instantiates a module that the build gzipped and wrote in base 85. */
export async function load(packed: string | Promise<string>, instantiate: Instantiate): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await gunzip(fromBase85(await packed)));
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

/** The reverse of scripts/build/base85.js. */
function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let word = 0; word < text.length / 5; word++) {
    let value = 0;
    for (let index = word * 5; index < word * 5 + 5; index++) {
      const code = text.charCodeAt(index);
      value = value * 85 + code - (code > 92 ? 41 : 40);
    }
    words.setUint32(word * 4, value);
  }
  return new Uint8Array(words.buffer, 4, words.getUint32(0));
}

function gunzip(bytes: Uint8Array<ArrayBuffer>): Promise<ArrayBuffer> {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reading = new Response(readable).arrayBuffer();
  return Promise.all([reading, writer.write(bytes), writer.close()]).then(([buffer]) => buffer);
}
