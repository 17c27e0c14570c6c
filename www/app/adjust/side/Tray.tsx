import { useState } from "preact/hooks";
import type { Problem } from "../../../lib/types";
import { catalogOf, matches, nameOf, namesOf } from "../../model/catalog";
import { courseIn } from "../../model/parts";
import { useStore, useStrings } from "../../store/context";
import { Icon } from "../../ui/Icon";
import { Paged } from "../../ui/Paged";
import { SearchBox } from "../../ui/SearchBox";
import { describeLength } from "../../week/describe";
import { createAdjuster } from "../adjuster";
import { createGestures } from "../gestures";
import { strings } from "../strings";

/** A longer tray gets a search box. */
const mostToScan = 12;

/** The meetings that have no slot. They are dragged or carried from here, and any can be dropped here. */
export function Tray({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const [adjuster, gestures] = [store.part(createAdjuster), store.part(createGestures)];
  const [typed, setQuery] = useState("");
  const [all, selected] = [adjuster.tray.value, adjuster.selected.value];
  const query = all.length > mostToScan ? typed : "";
  const courseOf = (id: string, part: number | undefined) => {
    const whole = catalogOf(problem).courses.get(id);
    return whole && courseIn(whole, part);
  };
  /** Tells a course's parts apart. */
  const lengthOf = (id: string, part: number | undefined) => {
    const course = courseOf(id, part);
    return course?.parts?.length ? describeLength(problem, course, t.week) : "";
  };
  const peopleOf = (id: string, part: number | undefined) => {
    const course = courseOf(id, part);
    return t.week.list([
      ...namesOf(problem, "teachers", course?.teachers),
      ...namesOf(problem, "groups", course?.groups),
    ]);
  };
  const shown = all.filter(
    ({ course, part }) => !query || matches(nameOf(problem, "courses", course) + peopleOf(course, part), query),
  );
  const isTarget = gestures.dragging.value && selected?.meeting;
  return (
    <section
      class={isTarget ? "adjust-tray adjust-target" : "adjust-tray"}
      aria-label={t.tray}
      onPointerUp={() => gestures.drop(() => adjuster.unplace())}
    >
      <h3>
        <Icon name="tray" />
        {t.tray}
      </h3>
      {all.length === 0 && <p class="muted">{t.trayEmpty}</p>}
      {all.length > mostToScan && <SearchBox label={t.week.search} value={query} onInput={setQuery} />}
      {all.length > 0 && (
        <div class="adjust-waiting">
          <Paged items={shown}>
            {({ course, part, meetings }) => (
              <button
                type="button"
                aria-pressed={selected?.course.id === course && selected.part === part && !selected.meeting}
                onPointerDown={(event) =>
                  gestures.press(event, event.pointerType === "touch" ? undefined : { course, part })
                }
                onClick={() => adjuster.goTo({ course, part })}
              >
                <strong class="truncate">{nameOf(problem, "courses", course)}</strong>
                <span class="truncate muted">
                  {t.week.list([lengthOf(course, part), peopleOf(course, part)].filter(Boolean))}
                </span>
                {meetings > 1 && <span>{`×${meetings}`}</span>}
              </button>
            )}
          </Paged>
        </div>
      )}
    </section>
  );
}
