// Imported dynamically, so that a program that reads and writes no files never downloads this module.

export * from "#built/formats/komawari.js";
export { default as instantiate } from "#built/formats/komawari.js";
export { default as packed } from "#built/formats/komawari.wasm.txt";
