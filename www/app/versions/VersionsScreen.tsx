import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { keepVersion } from "./actions";
import { Comparison } from "./Comparison";
import { strings } from "./strings";
import { VersionRow } from "./VersionRow";

export function VersionsScreen() {
  const store = useStore();
  const t = useStrings(strings);
  const { problem, timetable, versions = [] } = store.doc.value;
  const suggested = t.numbered(versions.length + 1);
  const keep = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    keepVersion(store, String(new FormData(event.currentTarget).get("name")).trim() || suggested);
    event.currentTarget.reset();
  };
  const editions = [...versions, ...(problem && timetable ? [{ name: t.current, problem, timetable }] : [])];
  return (
    <div class="sheet">
      <section class="stack">
        <div>
          <h2>{t.title}</h2>
          <p class="muted">{timetable ? t.about : t.noTimetable}</p>
        </div>
        <form class="row versions-new" onSubmit={keep}>
          <input class="input" name="name" aria-label={t.name} placeholder={suggested} autoComplete="off" />
          <Button kind="primary" icon="plus" type="submit" disabled={!timetable}>
            {t.keep}
          </Button>
        </form>
        {versions.length > 0 && (
          <ul class="versions-list" aria-label={t.title}>
            {versions.map((version, position) => <VersionRow key={position} version={version} />).reverse()}
          </ul>
        )}
      </section>
      {editions.length > 1 && <Comparison editions={editions} />}
    </div>
  );
}
