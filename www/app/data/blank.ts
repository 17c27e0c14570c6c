import type { Lang, Problem } from "../../lib/types";
import { createEditor } from "../editor/editor";
import { phrase } from "../language/localized";
import type { Store } from "../store/store";
import { strings } from "./strings";

/** The usual week, with lunch after the second period. */
function blankProblem(lang: Lang): Problem {
  return {
    version: 1,
    days: [...strings[lang].weekdays],
    periods: ["1", "2", "3", "4", "5"],
    breaksAfter: [1],
    courses: [],
  };
}

export function startBlank(store: Store) {
  const label = phrase(strings, (t) => t.startedBlank);
  store.open(label, { problem: blankProblem(store.lang.peek()) });
  store.messages.dismiss("open");
  store.part(createEditor).tab.value = "week";
}
