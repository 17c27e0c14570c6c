// A trap can leave an instance's stack, allocator or caches in pieces, so the calls that follow get a new instance.

/** What wasm-bindgen writes for a module, which serves one instance. */
interface Glue {
  default(source: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(source: { module: WebAssembly.Module }): unknown;
}

const renewals: (() => void)[] = [];

/** For scripts/build/glue.js: the `instantiate` of a module whose exports `adopt` rebinds. */
export function renewable(create: () => Glue, adopt: (glue: Glue) => void): Glue["default"] {
  return async (source) => {
    const first = create();
    await first.default(source);
    adopt(first);
    renewals.push(() => {
      const next = create();
      next.initSync({ module: source.module_or_path });
      adopt(next);
    });
  };
}

/** Replaces every instance on this thread. Objects that an old one made, such as sessions, go on using it. */
export function renewInstances(): void {
  for (const renew of renewals) {
    try {
      renew();
    } catch {
      // With no memory for a new instance, the old one is the better chance.
    }
  }
}
