import { kinds } from "../../../lib/generated/rules";
import type { Lang, Problem, Rule, RuleKind } from "../../../lib/types";
import { plural } from "../../language/format";
import { type Kind, namesOf } from "../../model/catalog";
import { showSlots } from "../tables/show";
import { strings } from "./strings";

/** A longer list is cut short, so that the rest of the sentence stays in sight. */
const mostNames = 3;

/** The sentence of a kind of rule with its gaps filled in. */
export function filledIn(kind: RuleKind, lang: Lang, value: number, words: Record<string, string>): string {
  const { sentence, forValue } = kinds[kind][lang];
  return (forValue?.[0] === value ? forValue[1] : sentence).replace(/\{(\w+)(?::([^}]+))?\}/g, (_, key, noun) =>
    key !== "n" ? (words[key] ?? "") : noun ? plural(value, noun) : String(value),
  );
}

/** A rule in plain words, such as "Sato must have classes on at most 3 days a week." */
export function ruleSentence(problem: Problem, rule: Rule, lang: Lang): string {
  const t = strings[lang];
  const isEveryone = (kind: Kind, ids: readonly string[] = []) =>
    ids.length > mostNames && ids.length === problem[kind]?.length;
  const listed = (names: string[], last: string) => {
    const cut = names.length > mostNames + 1 ? mostNames : names.length;
    return names.length > 0 ? t.list(names.slice(0, cut), names.length - cut, last) : "";
  };
  const subjects = (["teachers", "groups", "courses"] as const).flatMap((kind) =>
    isEveryone(kind, rule[kind]) && !kinds[rule.kind].order
      ? [t.everyone[kind]]
      : namesOf(problem, kind, rule[kind]).map(t.quote),
  );
  const sentence = filledIn(rule.kind, lang, rule.value ?? 0, {
    who: listed(subjects, t.and) || t.blank,
    must: rule.weight === undefined ? t.must : t.should,
    each: (rule.courses?.length ?? 0) > 1 ? t.each : "",
    slots: rule.slots?.length ? t.quoteSlots(showSlots(problem, rule.slots, lang)) : t.blank,
    gap: String(rule.gap ?? 0),
    targets: isEveryone("courses", rule.targetCourses)
      ? t.everyone.courses
      : listed(namesOf(problem, "courses", rule.targetCourses).map(t.quote), t.or) || t.blank,
    rooms: listed(namesOf(problem, "rooms", rule.rooms).map(t.quote), t.or) || t.blank,
  });
  return t.sentence(
    rule.averaged ? t.onAverage(sentence) : sentence,
    rule.terms?.length ? t.list(rule.terms, 0, t.and) : undefined,
  );
}
