import { useLayoutEffect } from "preact/hooks";
import { useStore, useStrings } from "../../store/context";
import { FileDrop } from "../../ui/FileDrop";
import { Charts } from "./Charts";
import { openSettings } from "./files";
import { Results } from "./Results";
import { SettingForm } from "./SettingForm";
import { SettingList } from "./SettingList";
import { strings } from "./strings";
import { trialsOf } from "./trials";

export function StudyView() {
  const t = useStrings(strings);
  const trials = useStore().part(trialsOf);
  useLayoutEffect(() => () => trials.stop(), [trials]);
  return (
    <FileDrop hint={t.drop} onFiles={(files) => openSettings(trials.study, files)}>
      <div class="lab-body">
        <div class="lab-main">
          <Charts />
          <Results />
        </div>
        <div class="lab-side">
          <SettingList />
          <SettingForm />
        </div>
      </div>
    </FileDrop>
  );
}
