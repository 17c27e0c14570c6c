// The single file carries the wasm modules after its script, so that the first screen does not wait for them.
// scripts/build/bundle.js puts a call of this in each module's place.

export function trailer(id: string): Promise<string> {
  return new Promise((resolve) => {
    const read = () => resolve(document.getElementById(id)?.textContent ?? "");
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", read, { once: true });
    else read();
  });
}
