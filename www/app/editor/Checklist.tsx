import { useEffect, useState } from "preact/hooks";
import type { Checked } from "../../lib/editing";
import type { Notice, Problem } from "../../lib/types";
import { ask } from "../store/background";
import { useStore, useStrings } from "../store/context";
import { Icon } from "../ui/Icon";
import { Paged } from "../ui/Paged";
import { showPath } from "./places";
import { strings } from "./strings";

/** The engine's errors and warnings about the open problem. Each leads to its cell. */
export function Checklist({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const lang = store.lang.value;
  const [notices, setNotices] = useState<Notice[]>([]);
  // After the paint, as a whole campus takes several frames to check.
  useEffect(() => {
    let isCurrent = true;
    ask<Checked>("checkProblem", [problem], lang).then(
      ({ errors, warnings }) => isCurrent && setNotices([...errors, ...warnings]),
      // The store tells the user if the engine cannot start.
      () => {},
    );
    return () => {
      isCurrent = false;
    };
  }, [problem, lang]);
  if (notices.length === 0) return null;
  return (
    <section class="card editor-links tone-warning" aria-label={t.toCheck}>
      <h2 class="row">
        <Icon name="alert" />
        {t.toCheck}
      </h2>
      <Paged items={notices}>
        {({ message, remedy, place }) => (
          <button type="button" class="editor-link" onClick={() => showPath(store, place.path)}>
            {message} <span class="muted">{remedy}</span>
          </button>
        )}
      </Paged>
    </section>
  );
}
