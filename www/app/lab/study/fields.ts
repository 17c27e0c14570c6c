import type { Setting } from "../../../lib/generated/lab";
import { typed } from "../typed";

/** Where each field of the form stands in a setting. */
const places = {
  strategy: "own",
  population: "parameters",
  offspring: "own",
  replace: "parameters",
  crossover: "parameters",
  mutation: "parameters",
  freedomThreshold: "parameters",
  runs: "own",
  seed: "own",
  dayWeight: "satisfaction",
  periodWeight: "satisfaction",
  avoidWeight: "satisfaction",
  fairness: "satisfaction",
  firstCrossoverFitness: "parameters",
  lastCrossoverFitness: "parameters",
  firstMutationFitness: "parameters",
  lastMutationFitness: "parameters",
  maxFitness: "parameters",
  minFitness: "parameters",
  sampleEvery: "own",
} as const;

export type Key = keyof typeof places;
/** As typed. A blank stands for the default. */
export type Values = Readonly<Partial<Record<Key, string>>>;

export const keys = Object.keys(places) as Key[];

/** The keys from one to another, in the form's order. */
export const keysFrom = (first: Key, last: Key) => keys.slice(keys.indexOf(first), keys.indexOf(last) + 1);

/** The way to a field, as the engine's errors give it. */
export const pathOf = (key: Key) => (places[key] === "own" ? key : `${places[key]}.${key}`);

/** Nothing for a parameter that the setting's strategy does not read. */
export function valueIn(setting: Setting, key: Key): number | string | undefined {
  const place = places[key];
  return place === "own" ? (setting[key as keyof Setting] as number | string) : setting[place][key];
}

/** What to ask the engine: the typed values that the strategy reads, over its usual setting. */
export function stated(values: Values, usual: Setting): object {
  const at = (place: string) => {
    const given = keys.filter((key) => places[key] === place && valueIn(usual, key) !== undefined);
    return Object.fromEntries(given.map((key) => [key, typed(values[key])]).filter(([, value]) => value !== undefined));
  };
  return { ...at("own"), parameters: at("parameters"), satisfaction: { ...usual.satisfaction, ...at("satisfaction") } };
}
