import { useState } from "preact/hooks";
import { moment } from "../language/format";
import { useStore, useStrings } from "../store/context";
import type { Version } from "../store/doc";
import { isSame } from "../store/project";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { removeVersion, renameVersion, restoreVersion } from "./actions";
import { strings } from "./strings";

export function VersionRow({ version }: { version: Version }) {
  const store = useStore();
  const t = useStrings(strings);
  const [asking, ask] = useState(false);
  const sameData = isSame(version.problem, store.problem.value);
  const isCurrent = sameData && isSame(version.timetable, store.timetable.value);
  const restore = (withData: boolean) => {
    ask(false);
    restoreVersion(store, version, withData);
  };
  const rename = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const name = currentTarget.value.trim();
    if (name && name !== version.name) renameVersion(store, version, name);
    else currentTarget.value = version.name;
  };
  const choices = (
    <>
      <Button onClick={() => restore(true)}>{t.withData}</Button>
      <Button kind="primary" onClick={() => restore(false)}>
        {t.timetableOnly}
      </Button>
    </>
  );
  return (
    <li>
      <input class="input" aria-label={t.rename(version.name)} value={version.name} onChange={rename} />
      <span class="muted">{moment(version.time, store.lang.value)}</span>
      <span>
        {isCurrent && <span class="badge tone-info">{t.isCurrent}</span>}
        {!sameData && <span class="badge tone-neutral">{t.otherData}</span>}
      </span>
      <span class="row">
        <Button
          disabled={isCurrent}
          hint={t.restored(version.name)}
          onClick={() => (sameData ? restore(false) : ask(true))}
        >
          {t.restore}
        </Button>
        <Button
          kind="quiet"
          icon="trash"
          label={t.remove(version.name)}
          onClick={() => removeVersion(store, version)}
        />
      </span>
      {asking && (
        <Dialog title={t.restored(version.name)} onClose={() => ask(false)} actions={choices}>
          <p>{t.dataChanged}</p>
        </Dialog>
      )}
    </li>
  );
}
