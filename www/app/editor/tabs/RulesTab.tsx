import type { Problem, Rule } from "../../../lib/types";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { createEditor } from "../editor";
import { SheetView } from "../grid/SheetView";
import type { Sheet } from "../grid/sheet";
import { RuleDialog } from "../rules/RuleDialog";
import { ruleSentence } from "../rules/sentence";
import { strings } from "../strings";

const firstRule: Rule = { kind: "maxDays", value: 3 };

export function RulesTab({ problem }: { problem: Problem }) {
  return (
    <SheetView sheet={useStore().part(createEditor).sheets.rules}>
      <Details problem={problem} />
      <EditingRule problem={problem} />
    </SheetView>
  );
}

function Details({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const sheet = store.part(createEditor).sheets.rules;
  const position = sheet.position.value ?? -1;
  const rule = problem.rules?.[position];
  const open = () => {
    sheet.dialog.value = { rule: position };
  };
  return (
    <section class="editor-details" aria-label={t.details}>
      {rule && <p class="editor-sentence">{ruleSentence(problem, rule, store.lang.value)}</p>}
      {rule && <Button onClick={open}>{t.changeRule}</Button>}
      <p class="muted">{t.about.rules}</p>
    </section>
  );
}

/** Opens the dialog on a new rule that begins as this one. */
export function startRule(sheet: Sheet, start: Rule) {
  sheet.dialog.value = { rule: sheet.table.value.rows.length, start };
}

/** The rule's dialog, while one is open. */
export function EditingRule({ problem }: { problem: Problem }) {
  const editor = useStore().part(createEditor);
  const sheet = editor.sheets.rules;
  const dialog = sheet.dialog.value;
  if (!dialog || !("rule" in dialog)) return null;
  const rules = problem.rules ?? [];
  const old = rules[dialog.rule];
  const close = () => {
    sheet.dialog.value = undefined;
  };
  const save = (rule: Rule) => {
    close();
    const change = (now: Problem) => (rule === old ? now : { ...now, rules: rules.toSpliced(dialog.rule, 1, rule) });
    if (
      editor.editProblem(
        sheet.label((t, title) => t.edited(title)),
        change,
      ) &&
      editor.tab.value === "rules"
    ) {
      sheet.goTo(dialog.rule);
    }
  };
  return (
    <RuleDialog problem={problem} rule={old ?? dialog.start ?? firstRule} isNew={!old} onSave={save} onClose={close} />
  );
}
