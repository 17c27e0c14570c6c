import { useEffect, useRef, useState } from "preact/hooks";
import { writeFile } from "../../lib/index";
import type { Problem, Timetable, WriteOptions } from "../../lib/types";
import { useStore, useStrings } from "../store/context";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { Segmented } from "../ui/Segmented";
import { useSize } from "../ui/size";
import { reportUnwritten, save } from "./save";
import { strings } from "./strings";
import { WordingField } from "./WordingField";
import { setWording, wordingOf } from "./wording";

const papers = ["A3", "A4"] as const;

function optionsOf(problem: Problem) {
  const paper = papers.find((paper) => paper === wordingOf(problem, "wallPaper")) ?? "A3";
  const [title, footnote] = [wordingOf(problem, "wallTitle"), wordingOf(problem, "wallFootnote")];
  return { wall: true, paper, title, footnote } satisfies WriteOptions;
}

interface Props {
  problem: Problem;
  timetable: Timetable;
}

/** One page for each department and term, to pin up. */
export function Wall({ problem, timetable }: Props) {
  const store = useStore();
  const t = useStrings(strings).wall;
  const [previewing, preview] = useState(false);
  const saver = (format: "html" | "xlsx") => {
    // A field that was left for this button has only just changed the problem.
    const latest = store.problem.peek() ?? problem;
    save(store, { problem: latest, timetable, format, options: optionsOf(latest) });
  };
  const savers = (["html", "xlsx"] as const).map((format) => (
    <Button key={format} icon="download" onClick={() => saver(format)}>
      {t.save[format]}
    </Button>
  ));
  return (
    <section class="card publish-offer" aria-label={t.title}>
      <h3 class="row">
        <Icon name="pin" />
        {t.title}
      </h3>
      <p class="muted">{t.about}</p>
      <div class="publish-files">
        <WordingField problem={problem} name="wallTitle" label={t.heading} placeholder={problem.name} />
        <WordingField problem={problem} name="wallFootnote" label={t.footnote} type="lines" />
      </div>
      <div class="row">
        <Segmented
          label={t.paper}
          choices={papers.map((value) => ({ value, label: value }))}
          value={optionsOf(problem).paper}
          onChange={(paper) => setWording(store, t.paper, "wallPaper", paper)}
        />
        <Button kind="primary" icon="search" onClick={() => preview(true)}>
          {t.preview}
        </Button>
        {!previewing && savers}
      </div>
      {previewing && (
        <Dialog title={t.title} wide actions={savers} onClose={() => preview(false)}>
          <Preview problem={problem} timetable={timetable} onFailure={() => preview(false)} />
        </Dialog>
      )}
    </section>
  );
}

/** The file itself, scaled to fit. A shadow root shows it under any host's policy, which a frame would not. */
function Preview({ problem, timetable, onFailure }: Props & { onFailure: () => void }) {
  const store = useStore();
  const lang = store.lang.value;
  const [frame, pages] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const { width } = useSize(frame);
  const [widest, setWidest] = useState(0);
  useEffect(() => {
    const show = (bytes: Uint8Array) => {
      const host = pages.current;
      if (!host) return;
      const [, css = "", body = ""] = new TextDecoder().decode(bytes).match(/<style>(.*?)<\/style>(.*)/s) ?? [];
      const styles = new (host.ownerDocument.defaultView ?? window).CSSStyleSheet();
      styles.replaceSync(css);
      const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
      const sheets = [...new DOMParser().parseFromString(body, "text/html").querySelectorAll("section")];
      root.adoptedStyleSheets = [styles];
      root.replaceChildren(...sheets);
      setWidest(Math.max(0, ...sheets.map((sheet) => sheet.offsetWidth)));
    };
    writeFile("html", problem, timetable, { ...optionsOf(problem), lang }).then(show, (error: unknown) => {
      reportUnwritten(store, error);
      onFailure();
    });
  }, [store, problem, timetable, lang]);
  useEffect(() => {
    if (width > 0 && widest > 0) pages.current?.style.setProperty("zoom", String(Math.min(1, (width - 24) / widest)));
  }, [width, widest]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <div ref={frame} class="publish-preview" tabIndex={0}>
      <div ref={pages} />
    </div>
  );
}
