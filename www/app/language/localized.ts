import type { Lang } from "../../lib/types";

/** One value for each language of the page. */
export type Localized<T> = Readonly<Record<Lang, T>>;

/** Words that are kept for later: a `Localized` one follows a change of language. */
export type Phrase = string | Localized<string>;

/** A folder's strings. The Japanese table must have exactly the English one's shape. */
export function defineStrings<T>(en: T, ja: NoInfer<T>): Localized<T> {
  return { en, ja };
}

/** Picks one entry from both tables, as in `phrase(strings, (t) => t.opened(name))`. */
export function phrase<T>(strings: Localized<T>, pick: (table: T) => string): Localized<string> {
  return { en: pick(strings.en), ja: pick(strings.ja) };
}

export function say(words: Phrase, lang: Lang): string {
  return typeof words === "string" ? words : words[lang];
}

/** The first of these language tags that the page speaks, or English. */
export function chooseLang(tags: readonly string[]): Lang {
  for (const tag of tags) {
    const primary = tag.toLowerCase().split(/[-_]/)[0];
    if (primary === "en" || primary === "ja") return primary;
  }
  return "en";
}
