import type { Lang } from "../../lib/types";

/** English and Japanese write numbers alike, so these take no language. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A change: "+3", "−1,200". */
export function signed(change: number): string {
  return `${change < 0 ? "−" : "+"}${count(Math.abs(change))}`;
}

/** An English count with its noun: "1 room", "2 rooms". */
export function plural(value: number, one: string, many = `${one}s`): string {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** A share of 1 as a percentage. Only a whole 1 reads as 100%. */
export function percent(share: number, decimals = 0): string {
  const highest = share < 1 ? 100 - 10 ** -decimals : 100;
  return `${Math.min(share * 100, highest).toFixed(decimals)}%`;
}

/** A date and time in the user's own zone. */
export function moment(time: string | number, lang: Lang): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return String(time);
  return date.toLocaleString(lang === "en" ? "en-GB" : lang, { dateStyle: "medium", timeStyle: "short" });
}
