import { useEffect, useState } from "preact/hooks";
import type { Notice, Problem } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Icon } from "../ui/Icon";
import { Paged } from "../ui/Paged";
import { createEditor } from "./editor";
import { showPath } from "./places";
import { strings } from "./strings";

/** The engine's errors and warnings about the open problem. Each leads to its cell. */
export function Checklist({ problem }: { problem: Problem }) {
  const store = useStore();
  const t = useStrings(strings);
  const [words, lang] = [store.part(createEditor).words.value, store.lang.value];
  const [notices, setNotices] = useState<Notice[]>([]);
  // After the paint, as a whole campus takes several frames to check.
  useEffect(() => {
    const { errors = [], warnings = [] } = words?.check(problem) ?? {};
    setNotices([...errors, ...warnings]);
  }, [words, problem, lang]);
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
