import { useState } from "preact/hooks";
import type { Holds } from "../../../lib/editing";
import type { Course, Part, Problem } from "../../../lib/types";
import { courseIn, meetingsInPart } from "../../model/parts";
import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { describeLength } from "../../week/describe";
import { strings as weekStrings } from "../../week/strings";
import { createEditor } from "../editor";
import { dropParts } from "../model/parts";
import { patch } from "../model/patch";
import { show } from "../tables/show";
import { strings as tableStrings } from "../tables/strings";
import { ValueField } from "../ValueField";
import { editLabel, replaceCourse } from "./editCourse";
import { ItemDialog } from "./ItemDialog";
import { strings } from "./strings";

interface Props {
  problem: Problem;
  course: Course;
}

type Key = Exclude<keyof Part, "meetings" | "needsRoom">;

/** What a part may say of this problem's meetings, each with its heading. */
function fieldsOf(problem: Problem, t: typeof tableStrings.en): [Key, Holds, string | undefined][] {
  const lengths: ReturnType<typeof fieldsOf> = problem.clock
    ? [
        ["minutes", "minutes", t.minutes[0]],
        ["starts", "times", t.starts[0]],
      ]
    : [["duration", "duration", t.duration[0]]];
  return [
    ...lengths,
    ["teachers", "teachers", t.teachers[0]],
    ["groups", "groups", t.groups[0]],
    ["terms", "terms", t.terms[0]],
    ["features", "features", t.courseFeatures[0]],
    ["rooms", "rooms", t.rooms[0]],
    ["alsoRooms", "rooms", t.alsoRooms[0]],
  ];
}

/** Those of a course's meetings that differ from the rest, each a button that opens its dialog. */
export function Parts({ problem, course }: Props) {
  const [t, week, tables] = [useStrings(strings), useStrings(weekStrings), useStrings(tableStrings)];
  const lang = useStore().lang.value;
  const [open, setOpen] = useState<number>();
  const parts = course.parts ?? [];
  const describe = (part: Part, nth: number) => {
    const lists = fieldsOf(problem, tables).filter(([key]) => Array.isArray(part[key]));
    const facts = [t.times(part.meetings ?? 1), describeLength(problem, courseIn(course, nth), week)];
    return `${t.part(nth + 1)}: ${[...facts, ...lists.map(([key, holds]) => show(problem, holds, part[key], lang))].join(" · ")}`;
  };
  return (
    <div class="editor-links">
      {parts.length > 0 && <h3>{t.parts}</h3>}
      {parts.map((part, nth) => (
        <button key={nth} type="button" class="editor-link" onClick={() => setOpen(nth)}>
          {describe(part, nth)}
        </button>
      ))}
      <Button kind="quiet" icon="plus" onClick={() => setOpen(parts.length)}>
        {t.addPart}
      </Button>
      {open !== undefined && <PartDialog {...{ problem, course }} position={open} onClose={() => setOpen(undefined)} />}
    </div>
  );
}

function PartDialog({ problem, course, position, onClose }: Props & { position: number; onClose: () => void }) {
  const store = useStore();
  const editor = store.part(createEditor);
  const [t, tables] = [useStrings(strings), useStrings(tableStrings)];
  const old = course.parts?.[position];
  const [draft, setDraft] = useState<Part>(old ?? {});
  const [unread, setUnread] = useState<Partial<Record<keyof Part, boolean>>>({});
  const field = (key: Key | "meetings", holds: Holds, label = "") => (
    <ValueField<number | string[]>
      {...{ key, holds, label }}
      isLive
      placeholder={key === "meetings" ? "1" : show(problem, holds, course[key], store.lang.value)}
      value={draft[key]}
      onChange={(value) => setDraft((now) => patch(now, { [key]: value }))}
      onFault={(isFaulty) => setUnread((now) => ({ ...now, [key]: isFaulty }))}
    />
  );
  const save = () => {
    const next = patch(course, { parts: (course.parts ?? []).toSpliced(position, 1, draft) });
    // A part takes one of the course's plain meetings, except the last, which would leave nothing to differ from.
    const least = Math.min(1, meetingsInPart(course, undefined));
    const more = least - meetingsInPart(next, undefined);
    const errors = replaceCourse(
      editor,
      course,
      more > 0 ? { ...next, meetings: (course.meetings ?? 1) + more } : next,
    );
    if (errors.length === 0) onClose();
    return errors;
  };
  const remove = () => {
    onClose();
    editor.edit(editLabel(course), (doc, now) => dropParts(doc, now, (part) => part === old, "plain"));
  };
  const usuallyNeeds = course.needsRoom !== false;
  return (
    <ItemDialog
      title={t.partOf(course.name || course.id)}
      hint={t.partHint}
      isReady={!Object.values(unread).includes(true)}
      onSave={save}
      onRemove={old && remove}
      onClose={onClose}
    >
      {field("meetings", "count", t.partMeetings)}
      {fieldsOf(problem, tables).map((own) => field(...own))}
      <label class="row">
        <input
          type="checkbox"
          checked={draft.needsRoom ?? usuallyNeeds}
          onChange={({ currentTarget: { checked } }) =>
            setDraft(patch(draft, { needsRoom: checked === usuallyNeeds ? undefined : checked }))
          }
        />
        {tables.needsRoom[0]}
      </label>
    </ItemDialog>
  );
}
