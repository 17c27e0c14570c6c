/** Hands a file to the browser to save. */
export function download(name: string, content: BlobPart | Uint8Array, type = "application/octet-stream") {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  // The browser reads the address after the click has returned.
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** Joins the parts into a name that every system accepts. */
export function fileName(parts: readonly (string | undefined)[], extension: string): string {
  const stem = parts
    .map((part) => [...(part ?? "").replace(/[\\/:*?"<>|\p{Cc}\s]+/gu, " ").trim()].slice(0, 60).join("").trim())
    .filter(Boolean)
    .join(" - ");
  return `${stem || "komawari"}.${extension}`;
}

export function downloadJson(nameParts: readonly (string | undefined)[], value: unknown) {
  download(fileName(nameParts, "json"), `${JSON.stringify(value, undefined, 1)}\n`, "application/json");
}
