// The single file carries the formats module after its script, so that the first screen does not wait for it.
// scripts/build/bundle.js puts this in the module's place.

export default new Promise<string>((resolve) => {
  const read = () => resolve(document.getElementById("formats")?.textContent ?? "");
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", read, { once: true });
  else read();
});
