import assert from "node:assert/strict";
import { test } from "node:test";
import { rivals } from "./problems.js";
import { importSource } from "./source.js";

const { kinds } = await importSource("../lib/generated/rules.ts");
const { ruleSentence } = await importSource("editor/rules/sentence.ts");

test("each kind has a sentence of its own, which says all that the rule states", () => {
  for (const [lang, should] of Object.entries({ en: "should", ja: "できるだけ" })) {
    const sentences = Object.entries(kinds).map(([kind, { about, value, takes, isPermission }]) => {
      const subject = about === "people" ? { teachers: ["ash"] } : { courses: ["algebra"] };
      const rule = { kind, ...subject, value: 7, weight: 1, slots: [[1, 0]], rooms: ["hall"] };
      const sentence = ruleSentence(rivals, rule, lang);
      const said = [isPermission ? "" : should, about === "people" ? "Ash" : "Algebra", value === "unused" ? "" : "7"];
      for (const part of [...said, { slots: "Tue 1", rooms: "Hall" }[takes] ?? ""])
        assert.ok(sentence.includes(part), sentence);
      return sentence;
    });
    assert.equal(new Set(sentences).size, sentences.length);
  }
});

test("a sentence names its terms, and shortens a long list", () => {
  const problem = { ...rivals, teachers: [..."ABCDEF"].map((id) => ({ id })) };
  const say = (teachers, lang) =>
    ruleSentence(problem, { kind: "maxDays", value: 1, teachers: [...teachers], terms: ["Q1"] }, lang);
  assert.equal(say("ABCDE", "en"), "A, B, C and 2 others must have classes on at most 1 day a week, in Q1.");
  assert.equal(say("ABCDEF", "ja"), "Q1では、すべての教員の授業は、必ず週1日以内にする。");
});
