import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../../lib/types";
import { count } from "../language/format";
import { useStore, useStrings } from "../store/context";
import { createEditor, tabs } from "./editor";
import { step } from "./grid/selection";
import { strings } from "./strings";
import { ItemsTab } from "./tabs/ItemsTab";
import { ListTab } from "./tabs/ListTab";
import { RulesTab } from "./tabs/RulesTab";
import { ScoreTab } from "./tabs/ScoreTab";
import { WeekTab } from "./tabs/WeekTab";
import { Unread } from "./Unread";

/** The parts of a problem, a tab for each. `children` is the first tab, the overview. */
export function EditorView({ problem, children }: { problem: Problem; children: ComponentChildren }) {
  const id = useId();
  const editor = useStore().part(createEditor);
  const tab = editor.tab.value;
  useLayoutEffect(() => void editor.load(), [editor, tab]);
  const panel = () => {
    if (tab === "overview") return <div class="editor-page">{children}</div>;
    if (!editor.words.value) return null;
    if (tab === "week") return <WeekTab problem={problem} />;
    if (tab === "score") return <ScoreTab problem={problem} />;
    if (tab === "students" || tab === "patterns" || tab === "travel") return <ListTab problem={problem} list={tab} />;
    return tab === "rules" ? <RulesTab problem={problem} /> : <ItemsTab problem={problem} kind={tab} />;
  };
  return (
    <>
      <Tabs problem={problem} id={id} />
      <div key={tab} id={id} role="tabpanel" class="editor-panel" aria-labelledby={`${id}-${tab}`}>
        {panel()}
      </div>
      <Unread />
    </>
  );
}

function Tabs({ problem, id }: { problem: Problem; id: string }) {
  const t = useStrings(strings);
  const editor = useStore().part(createEditor);
  const current = editor.tab.value;
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector<HTMLElement>(":scope:focus-within > [aria-selected=true]")?.focus();
  }, [current]);
  const keyDown = (event: KeyboardEvent) => {
    const to = step({ line: 0, column: tabs.indexOf(current) }, event, 0);
    if (!to || event.altKey) return;
    event.preventDefault();
    editor.tab.value = tabs[Math.max(0, Math.min(to.column, tabs.length - 1))] ?? current;
  };
  return (
    <div ref={list} role="tablist" class="editor-tabs" aria-label={t.parts} onKeyDown={keyDown}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={`${id}-${tab}`}
          type="button"
          role="tab"
          aria-selected={tab === current}
          aria-controls={id}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => {
            editor.tab.value = tab;
          }}
        >
          {t.tabs[tab]}
          {tab !== "overview" && tab !== "week" && tab !== "score" && <small>{count(problem[tab]?.length ?? 0)}</small>}
        </button>
      ))}
    </div>
  );
}
