import { kinds } from "../../../lib/generated/rules";
import type { Rule } from "../../../lib/types";
import { patch } from "../model/patch";
import { ruleSentence } from "../rules/sentence";
import { type FurtherList, takes } from "../rules/takes";
import { column, freeText } from "./columns";
import { strings } from "./strings";
import type { Table, TableMaker } from "./table";

export const rules: TableMaker = (problem, lang, extraKeys): Table<Rule> => {
  const t = strings[lang];
  const rows = problem.rules ?? [];
  const about = (subject: "people" | "courses") => ({
    refuses: (rule: Rule) => (kinds[rule.kind].about === subject ? undefined : t.notForThisRule),
  });
  const taking = (list: FurtherList) => ({
    refuses: (rule: Rule) => (takes(rule.kind, list) ? undefined : t.notForThisRule),
  });
  const columns = [
    column<Rule>("kind", t.rule, "text", 520, { holds: undefined, value: (rule) => ruleSentence(problem, rule, lang) }),
    column<Rule>("weight", t.ruleWeight, "strength", 84, {
      fallback: (rule) => (kinds[rule.kind].isPermission ? "" : t.hard),
      refuses: (rule) => (kinds[rule.kind].isPermission ? t.notForThisRule : undefined),
    }),
    column<Rule>("value", t.value, "count", 76, {
      refuses: (rule) => (kinds[rule.kind].value !== "unused" ? undefined : t.notForThisRule),
    }),
    column<Rule>("teachers", t.ruleTeachers, "teachers", 130, about("people")),
    column<Rule>("groups", t.ruleGroups, "groups", 130, about("people")),
    column<Rule>("courses", t.ruleCourses, "courses", 150, about("courses")),
    column<Rule>("terms", t.ruleTerms, "terms", 100, about("people")),
    column<Rule>("slots", t.ruleSlots, "slots", 130, taking("slots")),
    column<Rule>("rooms", t.ruleRooms, "rooms", 130, taking("rooms")),
    column<Rule>("targetCourses", t.ruleTargets, "courses", 150, { isRare: true, ...taking("targetCourses") }),
    column<Rule>("gap", t.ruleGap, "count", 90, {
      isRare: true,
      refuses: (rule) => (kinds[rule.kind].takesGap ? undefined : t.notForThisRule),
    }),
    column<Rule>("averaged", t.ruleAveraged, "count", 90, {
      isRare: true,
      refuses: (rule: Rule) => (kinds[rule.kind].mayAverage ? undefined : t.notForThisRule),
    }),
    column<Rule>("name", t.ruleName, "text", 120),
    column<Rule>("id", t.ruleId, "text", 90),
    ...freeText(t, rows, extraKeys),
  ];
  const write: Table<Rule>["write"] = (doc, next) => ({ ...doc, problem: patch(problem, { rules: [...next] }) });
  return { id: "rules", problem, title: t.rules, columns, rows, add: t.addRule, untitled: "", write };
};
