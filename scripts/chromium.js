// Finds and starts the browser that the tests drive.

import { existsSync } from "node:fs";
import { findOnPath } from "./shell.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const USUAL_PLACES = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  `${process.env.PROGRAMFILES}\\Google\\Chrome\\Application\\chrome.exe`,
  `${process.env.LOCALAPPDATA}\\Google\\Chrome\\Application\\chrome.exe`,
];

/** Flags that keep the browser itself off the network. */
export const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The browser that the CHROMIUM variable names, or else one on PATH or in a usual place. */
export function findChromium() {
  return process.env.CHROMIUM || NAMES.map(findOnPath).find(Boolean) || USUAL_PLACES.find(existsSync);
}

/** A headless Playwright browser. */
export async function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Chromium was not found. Put it on PATH, or set CHROMIUM to its path.");
  const { chromium } = await import("playwright-core");
  return chromium.launch({ executablePath, args: QUIET_FLAGS });
}
