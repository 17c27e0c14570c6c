import type { Problem } from "../../../lib/types";
import { strings as adjustStrings } from "../../adjust/strings";
import { nameOfFreezable } from "../../adjust/words";
import { type Localized, phrase } from "../../language/localized";
import { catalogOf, nameOf } from "../../model/catalog";
import { withFreezeToggled } from "../../model/frozen";
import { useStore } from "../../store/context";
import type { Edit } from "../../store/doc";
import { Button } from "../../ui/Button";
import type { Cause } from "./causes";

const mostButtons = 6;

/** A button for each freeze and each pin that is in the way. */
export function Unlock({ problem, cause: { first, others, frozen } }: { problem: Problem; cause: Cause }) {
  const store = useStore();
  const thaws = frozen.map((item): [Localized<string>, Edit] => [
    phrase(adjustStrings, (t) => t.steps.unfreeze(nameOfFreezable(problem, item))),
    (doc) => ({ ...doc, frozen: withFreezeToggled(doc.frozen, item), result: undefined }),
  ]);
  const involved = [...new Set([first, ...others].flatMap(({ courses }) => courses))];
  // Where no room suits, only a pin that names one can be to blame.
  const isPinned = (id: string) =>
    catalogOf(problem)
      .courses.get(id)
      ?.pins?.some(({ room }) => room || first.code !== "no-room");
  const unpins = involved
    .filter(isPinned)
    .map((id): [Localized<string>, Edit] => [
      phrase(adjustStrings, (t) => t.steps.unpin(nameOf(problem, "courses", id))),
      (doc) => ({ ...doc, problem: withoutPins(problem, id) }),
    ]);
  const unlock = (label: Localized<string>, edit: Edit) => {
    store.messages.dismiss("solve");
    store.edit(label, edit);
  };
  const locks = [...thaws, ...unpins].slice(0, mostButtons);
  if (locks.length === 0) return null;
  return (
    <div class="row">
      {locks.map(([label, edit], nth) => (
        <Button key={nth} icon="lock" onClick={() => unlock(label, edit)}>
          {label[store.lang.value]}
        </Button>
      ))}
    </div>
  );
}

function withoutPins(problem: Problem, id: string): Problem {
  const courses = problem.courses.map((course) => {
    const { pins: _, ...loose } = course;
    return course.id === id ? loose : course;
  });
  return { ...problem, courses };
}
