import { useStore, useStrings } from "../../store/context";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileDrop";
import { openSettings, saveSettings } from "./files";
import { strings } from "./strings";
import { trialsOf } from "./trials";

export function StudyActions() {
  const t = useStrings(strings);
  const trials = useStore().part(trialsOf);
  const { study } = trials;
  const isActive = trials.active.value;
  return (
    <>
      <Button
        kind="primary"
        icon={isActive ? "stop" : "play"}
        onClick={() => (isActive ? trials.stop() : trials.start())}
      >
        {isActive ? t.stop : t.run}
      </Button>
      <span class="row push">
        <FileButton kind="quiet" icon="upload" onFiles={(files) => openSettings(study, files)}>
          {t.open}
        </FileButton>
        <Button
          kind="quiet"
          icon="download"
          hint={t.saveHint}
          disabled={study.settings.value.some(({ setting }) => !setting)}
          onClick={() => saveSettings(study)}
        >
          {t.save}
        </Button>
      </span>
    </>
  );
}
