import type { Problem, Rule } from "../../../lib/types";
import { phrase } from "../../language/localized";
import type { Kind } from "../../model/catalog";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Paged } from "../../ui/Paged";
import { Joint } from "../course/Joint";
import { Parts } from "../course/Parts";
import { createEditor } from "../editor";
import { SheetView } from "../grid/SheetView";
import { type Patch, patch } from "../model/patch";
import type { Layers } from "../paint/marks";
import { PaintGrid } from "../paint/PaintGrid";
import { showCell } from "../places";
import { ruleSentence } from "../rules/sentence";
import { strings } from "../strings";
import { EditingRule, startRule } from "./RulesTab";

const marks = {
  teachers: ["wishes", "avoid", "forbidden"],
  groups: ["forbidden"],
  rooms: ["forbidden"],
  courses: ["wishes", "forbidden"],
} as const;

/** The teachers, groups, rooms or courses, with the week and the rules of the one at the cursor. */
export function ItemsTab({ problem, kind }: { problem: Problem; kind: Kind }) {
  return (
    <SheetView sheet={useStore().part(createEditor).sheets[kind]}>
      <Details problem={problem} kind={kind} />
      <EditingRule problem={problem} />
    </SheetView>
  );
}

function Details({ problem, kind }: { problem: Problem; kind: Kind }) {
  const t = useStrings(strings);
  const editor = useStore().part(createEditor);
  const position = editor.sheets[kind].position.value ?? -1;
  const item = problem[kind]?.[position];
  if (!item) {
    return (
      <div class="editor-details">
        <p class="muted">{t.about[kind]}</p>
        <p class="muted">{t.keys}</p>
      </div>
    );
  }
  const course = kind === "courses" ? problem.courses[position] : undefined;
  const name = item.name || item.id;
  const onPaint = (changes: Patch<Layers>) =>
    editor.editProblem(
      phrase(strings, (t) => t.painted(name)),
      (now) => {
        const items: Layers[] = now[kind] ?? [];
        const next = patch(items[position] ?? {}, changes);
        return next === items[position] ? now : { ...now, [kind]: items.with(position, next) };
      },
    );
  return (
    <section class="editor-details" aria-label={t.details}>
      <h2 class="truncate">{name}</h2>
      <PaintGrid
        label={t.weekOf(name)}
        problem={problem}
        marks={marks[kind]}
        layers={item}
        closed={problem.forbidden}
        onPaint={onPaint}
      />
      {course && <Parts problem={problem} course={course} />}
      {course && <Joint course={course} />}
      {kind !== "rooms" && <RulesAbout problem={problem} kind={kind} id={item.id} />}
    </section>
  );
}

function RulesAbout({ problem, kind, id }: { problem: Problem; kind: Exclude<Kind, "rooms">; id: string }) {
  const store = useStore();
  const t = useStrings(strings);
  const own = [...(problem.rules ?? []).entries()].filter(([, rule]) => rule[kind]?.includes(id));
  const rule: Rule =
    kind === "courses"
      ? { kind: "minDaysApart", value: 1, courses: [id] }
      : { kind: "maxDays", value: 3, [kind]: [id] };
  return (
    <div class="editor-links">
      <h3>{t.tabs.rules}</h3>
      <Paged items={own}>
        {([position, rule]) => (
          <button type="button" class="editor-link" onClick={() => showCell(store, "rules", position)}>
            {ruleSentence(problem, rule, store.lang.value)}
          </button>
        )}
      </Paged>
      <Button kind="quiet" icon="plus" onClick={() => startRule(store.part(createEditor).sheets.rules, rule)}>
        {t.addRuleAbout}
      </Button>
    </div>
  );
}
