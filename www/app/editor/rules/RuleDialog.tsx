import { useState } from "preact/hooks";
import { kinds } from "../../../lib/generated/rules";
import type { Problem, Rule } from "../../../lib/types";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Segmented } from "../../ui/Segmented";
import { type Patch, patch } from "../model/patch";
import { PaintGrid } from "../paint/PaintGrid";
import { ValueField } from "../ValueField";
import { KindList } from "./KindList";
import { Picker } from "./Picker";
import { ruleSentence } from "./sentence";
import { strings } from "./strings";
import { furtherLists, takes } from "./takes";

const usualWeight = 20;

interface Props {
  problem: Problem;
  rule: Rule;
  isNew: boolean;
  onSave: (rule: Rule) => void;
  onClose: () => void;
}

/** Without what its kind does not take. The dialog keeps that meanwhile, in case the kind is changed back. */
function fitted(rule: Rule): Rule {
  const kind = kinds[rule.kind];
  return patch(rule, {
    ...(kind.about === "people"
      ? { courses: undefined }
      : { teachers: undefined, groups: undefined, terms: undefined }),
    ...(kind.value === "unused" && { value: undefined }),
    ...(kind.isPermission && { weight: undefined }),
    ...(!kind.takesGap && { gap: undefined }),
    ...(!kind.mayAverage && { averaged: undefined }),
    ...(!takes(rule.kind, "slots") && { slots: undefined }),
    ...(!takes(rule.kind, "rooms") && { rooms: undefined }),
    ...(!takes(rule.kind, "targetCourses") && { targetCourses: undefined }),
  });
}

function lackIn(rule: Rule): keyof typeof strings.en.chooseSome | undefined {
  const kind = kinds[rule.kind];
  if (kind.about === "people" && !rule.teachers?.length && !rule.groups?.length) return "people";
  if (kind.about === "courses" && (rule.courses?.length ?? 0) < kind.fewestCourses)
    return kind.fewestCourses > 1 ? "two" : "courses";
  return furtherLists.find((list) => takes(rule.kind, list) && !rule[list]?.length);
}

/** Builds a rule, and reads it out as it grows. */
export function RuleDialog({ problem, isNew, onSave, onClose, ...props }: Props) {
  const t = useStrings(strings);
  const lang = useStore().lang.value;
  const [draft, setDraft] = useState(props.rule);
  const [unread, setUnread] = useState({ value: false, weight: false, gap: false, averaged: false });
  const change = (changes: Patch<Rule>) => setDraft((old) => patch(old, changes));
  const [rule, kind] = [fitted(draft), kinds[draft.kind]];
  const lack = lackIn(rule);
  const isUnread =
    (unread.averaged && rule.averaged !== undefined) ||
    rule.averaged === 0 ||
    (unread.gap && kind.takesGap) ||
    (unread.value && kind.value !== "unused") ||
    (unread.weight && rule.weight !== undefined);
  const number = (key: "value" | "weight" | "gap" | "averaged") => ({
    value: rule[key] ?? 0,
    isLive: true,
    isRequired: true,
    onChange: (value: number | undefined) => change({ [key]: value }),
    onFault: (isFaulty: boolean) => setUnread((old) => ({ ...old, [key]: isFaulty })),
  });
  const picker = (list: "teachers" | "groups" | "courses" | "rooms") => (
    <Picker
      key={list}
      problem={problem}
      kind={list}
      ids={rule[list]}
      isOrdered={!!kind.order}
      onChange={(ids) => change({ [list]: ids })}
    />
  );
  const actions = (
    <>
      <span class="muted editor-lack">{lack && t.chooseSome[lack]}</span>
      <Button onClick={onClose}>{t.cancel}</Button>
      <Button kind="primary" disabled={!!lack || isUnread} onClick={() => onSave(rule)}>
        {t.save}
      </Button>
    </>
  );
  return (
    <Dialog title={isNew ? t.newRule : t.editRule} wide onClose={onClose} actions={actions}>
      <KindList
        problem={problem}
        kind={rule.kind}
        onChange={(kind) => change({ kind, value: kinds[kind].usualValue })}
      />
      <p class="editor-sentence" role="status">
        {ruleSentence(problem, rule, lang)}
      </p>
      <div class="editor-rule-fields">
        {kind.value !== "unused" && (
          <ValueField<number> key={rule.kind} label={t.value} holds="count" {...number("value")} />
        )}
        {kind.takesGap && <ValueField<number> label={t.gap} holds="count" {...number("gap")} />}
        {!kind.isPermission && (
          <div class="field">
            <strong aria-hidden="true">{t.strength}</strong>
            <Segmented
              label={t.strength}
              choices={[
                { value: true, label: t.hard },
                { value: false, label: t.soft },
              ]}
              value={rule.weight === undefined}
              onChange={(isHard) => change({ weight: isHard ? undefined : (props.rule.weight ?? usualWeight) })}
            />
          </div>
        )}
        {rule.weight !== undefined && (
          <ValueField<number> label={t.weight} hint={t.weightHint} holds="weight" {...number("weight")} />
        )}
      </div>
      <div class="editor-rule-lists">
        {kind.about === "people" ? [picker("teachers"), picker("groups")] : picker("courses")}
        {takes(rule.kind, "targetCourses") && (
          <Picker
            problem={problem}
            kind="courses"
            label={t.targetCourses}
            ids={rule.targetCourses}
            onChange={(targetCourses) => change({ targetCourses })}
          />
        )}
        {takes(rule.kind, "rooms") && picker("rooms")}
        {takes(rule.kind, "slots") && (
          <PaintGrid label={t.slots} problem={problem} marks={["slots"]} layers={rule} onPaint={change} />
        )}
      </div>
      {kind.mayAverage && ((problem.terms?.length ?? 0) > 1 || props.rule.averaged) && (
        <label class="row">
          <input
            type="checkbox"
            checked={!!rule.averaged}
            onChange={() => change({ averaged: rule.averaged ? undefined : (props.rule.averaged ?? 1) })}
          />
          {t.averaged}
        </label>
      )}
      {rule.averaged !== undefined && (
        <div class="editor-rule-fields">
          <ValueField<number> label={t.factor} hint={t.factorHint} holds="count" {...number("averaged")} />
        </div>
      )}
      {kind.about === "people" && (
        <Terms all={problem.terms ?? []} terms={rule.terms ?? []} onChange={(terms) => change({ terms })} />
      )}
    </Dialog>
  );
}

function Terms({ all, terms, onChange }: { all: string[]; terms: string[]; onChange: (terms: string[]) => void }) {
  const t = useStrings(strings);
  if (all.length < 2 && terms.length === 0) return null;
  const toggle = (term: string) => onChange(all.filter((own) => terms.includes(own) !== (own === term)));
  return (
    <fieldset class="editor-terms row">
      <legend>{t.terms}</legend>
      {all.map((term) => (
        <label key={term}>
          <input type="checkbox" checked={terms.includes(term)} onChange={() => toggle(term)} />
          {term}
        </label>
      ))}
    </fieldset>
  );
}
