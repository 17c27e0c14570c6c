import { type Phrase, say } from "../language/localized";
import { FileMenu } from "../storage/FileMenu";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { isAvailable, opensFiles, type Screen } from "./screen";
import { strings } from "./strings";

interface Props {
  screens: readonly Screen[];
  current: Screen | undefined;
}

function Steps({ screens, current }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  return (
    <nav class="shell-steps" aria-label={t.steps}>
      {screens.map((screen, index) => (
        <button
          key={screen.id}
          type="button"
          class={screen.aside ? "aside" : undefined}
          aria-current={screen === current ? "step" : undefined}
          disabled={!isAvailable(screen, store)}
          onClick={() => {
            store.screen.value = screen.id;
          }}
        >
          {!screen.aside && (
            <span class="shell-step-number" aria-hidden="true">
              {index + 1}
            </span>
          )}
          {screen.title[store.lang.value]}
        </button>
      ))}
    </nav>
  );
}

export function NextStep({ screens, current }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const next = current && screens[screens.indexOf(current) + 1];
  if (!next || next.aside || !isAvailable(next, store)) return null;
  if (current.makes && !store[current.makes].value) return null;
  const go = () => {
    store.screen.value = next.id;
  };
  return (
    <span class="shell-next">
      <Button kind="quiet" onClick={go}>
        {t.next(next.title[store.lang.value])}
        <Icon name="next" />
      </Button>
    </span>
  );
}

function IconLink({ screen: { id, icon, title } }: { screen: Screen }) {
  const store = useStore();
  const open = () => {
    store.screen.value = id;
  };
  return icon ? <Button kind="quiet" icon={icon} label={title[store.lang.value]} onClick={open} /> : null;
}

function UndoRedo() {
  const store = useStore();
  const t = useStrings(strings);
  const word = (label: Phrase | undefined) => label && say(label, store.lang.value);
  const [undo, redo] = [word(store.undoLabel.value), word(store.redoLabel.value)];
  const busy = store.runner.active.value;
  return (
    <>
      <Button kind="quiet" icon="undo" label={t.undo(undo)} disabled={busy || !undo} onClick={() => store.undo()} />
      <Button kind="quiet" icon="redo" label={t.redo(redo)} disabled={busy || !redo} onClick={() => store.redo()} />
    </>
  );
}

export function Header({ screens, current }: Props) {
  const store = useStore();
  const t = useStrings(strings);
  const otherLang = store.lang.value === "ja" ? "en" : "ja";
  const switchLang = () => {
    store.lang.value = otherLang;
  };
  return (
    <div class="shell-header">
      <div class="shell-title">
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <rect x="1" y="1" width="8" height="18" rx="2" />
          <rect x="11" y="1" width="8" height="8" rx="2" opacity="0.4" />
          <rect x="11" y="11" width="8" height="8" rx="2" opacity="0.7" />
        </svg>
        <h1>{t.product}</h1>
        <span class="truncate muted">{store.problem.value?.name}</span>
      </div>
      {screens.length > 1 && <Steps screens={screens.filter(({ icon }) => !icon)} current={current} />}
      <div class="shell-tools">
        <NextStep screens={screens} current={current} />
        {screens.map(({ id, HeaderItem }) => HeaderItem && <HeaderItem key={id} />)}
        {!store.readOnly.value && <FileMenu opens={opensFiles(screens)} />}
        {!store.readOnly.value && <UndoRedo />}
        {screens.length > 1 && screens.map((screen) => <IconLink key={screen.id} screen={screen} />)}
        <Button kind="quiet" icon="globe" onClick={switchLang}>
          <span lang={otherLang}>{t.otherLanguage}</span>
        </Button>
      </div>
    </div>
  );
}
