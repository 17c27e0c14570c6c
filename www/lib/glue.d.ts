// What wasm-pack generates from src/wasm.

declare module "#built/solver/komawari.js" {
  export default function instantiate(source: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export function initSync(source: { module: WebAssembly.Module }): unknown;
  export function evaluate(problem: string, timetable: string, lang: string): unknown;
  export class Session {
    constructor(problem: string, options: string, lang: string, island: number, islands: number);
    step(offspring: number): unknown;
    stepFor(milliseconds: number): unknown;
    best(): unknown;
    adopt(timetable: string): void;
    free(): void;
  }
}

declare module "#built/formats/komawari.js" {
  export default function instantiate(source: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  export function readFiles(names: string[], contents: Uint8Array[], options: string, lang: string): unknown;
  export function writeFile(
    format: string,
    problem: string,
    timetable: string | undefined,
    options: string,
    lang: string,
  ): Uint8Array;
}
