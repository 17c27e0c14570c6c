import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { openFiles } from "../data/open";
import { ConsentDialog } from "../fet/LeftOut";
import { say } from "../language/localized";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { FileDrop } from "../ui/FileDrop";
import { Banner, Notices } from "../ui/Notices";
import { Header, NextStep } from "./Header";
import { isAvailable, opensFiles, type Screen } from "./screen";
import { handleShortcut } from "./shortcuts";
import { ShownScreens } from "./shown";
import { strings } from "./strings";

function Banners() {
  const { messages, lang } = useStore();
  return (
    <div class="shell-banners">
      {messages.shown.value.map(({ topic, tone, title, detail, notices, action }) => (
        <Banner
          key={topic}
          tone={tone}
          title={say(title, lang.value)}
          onDismiss={() => messages.dismiss(topic)}
          actions={action && <Button onClick={action.run}>{say(action.label, lang.value)}</Button>}
        >
          {detail && <p>{say(detail, lang.value)}</p>}
          {notices && notices.length > 0 && <Notices notices={notices} />}
        </Banner>
      ))}
    </div>
  );
}

/** A fault in one screen leaves the header, undo and the other screens working. */
function Guarded({ screen }: { screen: Screen }) {
  const t = useStrings(strings);
  const [error, retry] = useErrorBoundary(reportError);
  if (!error) return <screen.View />;
  return (
    <Banner tone="danger" title={t.crashed} actions={<Button onClick={retry}>{t.retry}</Button>}>
      <p>{String(error)}</p>
    </Banner>
  );
}

export function App({ screens }: { screens: readonly Screen[] }) {
  const store = useStore();
  const t = useStrings(strings);
  const lang = store.lang.value;
  const available = screens.filter((screen) => isAvailable(screen, store));
  const current = available.find(({ id }) => id === store.screen.value) ?? available[0];

  const section = useRef<HTMLElement>(null);
  const heldFocus = useRef(false);
  heldFocus.current = section.current?.matches(":focus-within") ?? false;
  // A button that leads to another screen is gone afterwards, and the keyboard's place with it.
  useLayoutEffect(() => {
    if (current && heldFocus.current) section.current?.focus({ preventScroll: true });
  }, [current]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: shortcuts for the header's buttons
    <div class="app" lang={lang} tabIndex={-1} onKeyDown={(event) => handleShortcut(store, event)}>
      <FileDrop hint={t.drop} onFiles={opensFiles(screens) ? (files) => openFiles(store, files) : undefined}>
        <Header screens={screens} current={current} />
        <Banners />
        <ConsentDialog />
        {!current && <p class="empty">{t.nothing}</p>}
        {current && (
          <section key={current.id} ref={section} class="shell-screen" aria-label={current.title[lang]} tabIndex={-1}>
            <ShownScreens.Provider value={screens}>
              <Guarded screen={current} />
            </ShownScreens.Provider>
          </section>
        )}
        <div class="shell-foot">
          <NextStep screens={screens} current={current} />
        </div>
      </FileDrop>
    </div>
  );
}
