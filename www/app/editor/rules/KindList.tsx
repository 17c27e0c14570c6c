import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { kinds } from "../../../lib/generated/rules";
import type { Problem, RuleKind } from "../../../lib/types";
import { matches } from "../../model/catalog";
import { useStore, useStrings } from "../../store/context";
import { SearchBox } from "../../ui/SearchBox";
import { filledIn } from "./sentence";
import { strings } from "./strings";

interface Props {
  problem: Problem;
  kind: RuleKind;
  onChange: (kind: RuleKind) => void;
}

const topics = ["common", "people", "course", "courses", "rooms"] as const;

function topicOf(kind: RuleKind): (typeof topics)[number] {
  const { about, takes, fewestCourses } = kinds[kind];
  if (takes === "rooms" || /room|building/i.test(kind)) return "rooms";
  return about === "courses" && fewestCourses < 2 ? "course" : about;
}

/** The kinds of rule as things to say, by topic with the common ones first. A topic or a search narrows them. */
export function KindList({ problem, kind: chosen, onChange }: Props) {
  const t = useStrings(strings);
  const lang = useStore().lang.value;
  const name = useId();
  const [query, setQuery] = useState("");
  const [topic, setTopic] = useState("");
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The dialog is not shown until its own effect has run.
    const frame = requestAnimationFrame(() =>
      list.current?.querySelector(":checked")?.scrollIntoView({ block: "nearest" }),
    );
    return () => cancelAnimationFrame(frame);
  }, []);
  const found = (Object.keys(kinds) as RuleKind[]).flatMap((kind) => {
    const { about, usualValue, isCommon, countsPeriods, [lang]: wording } = kinds[kind];
    const example = t.sentence(
      filledIn(kind, lang, usualValue, { ...t.example, who: t.someone[about], must: t.should }),
      undefined,
    );
    const isFound = query.split(/\s+/).every((word) => matches(`${wording.title}|${example}|${kind}`, word));
    const isFirst = isCommon && !(problem.clock && countsPeriods) && (!topic || topic === "common");
    const section = isFirst ? "common" : topicOf(kind);
    return isFound && (!topic || topic === section) ? { kind, title: wording.title, example, section } : [];
  });
  return (
    <fieldset class="editor-picker editor-kinds">
      <legend>{t.kind}</legend>
      <div class="row">
        <SearchBox label={t.findKind} value={query} onInput={setQuery} />
        <select
          class="input"
          aria-label={t.topic}
          value={topic}
          onChange={(event) => setTopic(event.currentTarget.value)}
        >
          <option value="">{t.allTopics}</option>
          {topics.map((topic) => (
            <option key={topic} value={topic}>
              {t.about[topic]}
            </option>
          ))}
        </select>
      </div>
      <div ref={list} class="editor-picks">
        {found.length === 0 && <p class="empty">{t.nothingFound}</p>}
        {topics.map((section) => {
          const own = found.filter((each) => each.section === section);
          return [
            own.length > 0 && <h3 key={section}>{t.about[section]}</h3>,
            own.map(({ kind, title, example }) => (
              <label key={kind}>
                <input type="radio" name={name} checked={kind === chosen} onChange={() => onChange(kind)} />
                <span>
                  <strong>{title}</strong> <span class="muted">{example}</span>
                </span>
              </label>
            )),
          ];
        })}
      </div>
    </fieldset>
  );
}
