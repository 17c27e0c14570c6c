import { typed } from "../typed";
import type { strings } from "./strings";

export const displayKeys = ["minOffspring", "maxOffspring", "minScore", "maxScore", "offspringPerFrame"] as const;
export type DisplayKey = (typeof displayKeys)[number];
type ForEach<T> = Partial<Record<DisplayKey, T>>;
export type DisplayValues = Readonly<ForEach<string>>;
type Fault = keyof typeof strings.en.faults;

const largest = 1e9;

function faultOf(key: DisplayKey, value: number, numbers: ForEach<number>): Fault | undefined {
  if (key === "offspringPerFrame") return Number.isInteger(value) && value >= 1 ? undefined : "count";
  if (key.endsWith("Score") && value > 1) return "score";
  if (key.endsWith("Offspring") && value < 0) return "negative";
  const least = { maxOffspring: numbers.minOffspring ?? 0, maxScore: numbers.minScore }[key as string];
  return least !== undefined && value <= least ? "order" : undefined;
}

/** The display's sound values. One with a fault is left out, and so is chosen automatically. */
export function readDisplay(values: DisplayValues) {
  const [numbers, faults]: [ForEach<number>, ForEach<Fault>] = [{}, {}];
  for (const key of displayKeys) {
    const value = typed(values[key]);
    if (value === undefined) continue;
    const fault = typeof value === "string" || Math.abs(value) > largest ? "number" : faultOf(key, value, numbers);
    if (fault) faults[key] = fault;
    else numbers[key] = Number(value);
  }
  return { numbers, faults };
}
