import { useId, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useStrings } from "../../store/context";
import { useSize } from "../../ui/size";
import { strings } from "../strings";
import { clear, copy, paste } from "./cells";
import { layOut, lineHeight, place, reveal } from "./geometry";
import { Headings, Line } from "./Lines";
import { Popover } from "./Popover";
import { pointerHandlers } from "./pointer";
import { covers } from "./selection";
import type { Sheet } from "./sheet";
import { Typing } from "./typing";

const spareLines = 3;
/** Drawn before the grid has been measured. */
const usualHeight = 720;

/** A table that is edited like a spreadsheet. Only the lines in sight are rendered. */
export function Grid({ sheet }: { sheet: Sheet }) {
  const t = useStrings(strings);
  const id = useId();
  const [frame, scroller] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const typing = useMemo(() => new Typing(sheet), [sheet]);
  const pointer = useMemo(() => pointerHandlers(typing), [typing]);
  const [topLine, setTopLine] = useState(0);
  const page = Math.ceil((useSize(scroller).height || usualHeight) / lineHeight);

  const [table, { cursor, corner }, mode] = [sheet.table.value, sheet.selection.value, typing.mode.value];
  const [lines, wantsFocus, chosen] = [sheet.lines.value, sheet.wantsFocus.value, typing.chosen.value];
  const length = Math.min(lines, page + 2 * spareLines);
  const first = Math.max(0, Math.min(topLine - spareLines, lines - length));
  const cursorId = `${id}-${cursor.line}-${cursor.column}`;
  const isCursorDrawn = cursor.line >= first && cursor.line < first + length;

  const follow = () => {
    if (!frame.current || !scroller.current) return;
    place(frame.current, scroller.current, cursor);
    setTopLine(Math.floor(scroller.current.scrollTop / lineHeight));
  };
  useLayoutEffect(() => {
    if (frame.current)
      layOut(
        frame.current,
        table.columns.map(({ width }) => width),
        lines,
        first,
      );
  });
  const isWholeRows = cursor.column === 0 && corner.column === table.columns.length - 1;
  const inView = mode !== "idle" ? cursor : isWholeRows ? { ...corner, column: 0 } : corner;
  useLayoutEffect(() => {
    if (scroller.current) reveal(scroller.current, inView);
  }, [inView.line, inView.column, mode, wantsFocus]);
  useLayoutEffect(() => {
    follow();
    if (!wantsFocus) return;
    sheet.wantsFocus.value = false;
    if (wantsFocus === "open") typing.open();
    typing.box?.focus({ preventScroll: true });
    frame.current?.scrollIntoView({ block: "nearest" });
  });

  // Plain values, so that a move of the cursor renders only the lines that it leaves and enters.
  const renderLine = (line: number) => {
    const isSelected = covers({ cursor, corner }, { line, column: cursor.column });
    const marks = {
      ...(isSelected && { from: cursor.column, to: corner.column }),
      ...(line === cursor.line && { cursorId }),
    };
    return <Line key={line} sheet={sheet} line={line} {...marks} />;
  };
  const copied = (event: ClipboardEvent) => {
    if (typing.mode.value !== "idle") return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", copy(sheet));
    if (event.type === "cut") clear(sheet);
  };
  const pasted = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    // Several cells pasted into an open cell are still meant as cells.
    if (typing.mode.value !== "idle" && !text.includes("\t") && (typing.box?.value || !text.includes("\n"))) return;
    event.preventDefault();
    typing.commit();
    paste(sheet, text);
  };

  return (
    <div ref={frame} class={`grid ${table.id}`}>
      <div ref={scroller} class="grid-scroller" onScroll={follow}>
        {/* biome-ignore lint/a11y/useSemanticElements: rows of a table element cannot be laid out on their own */}
        <div role="grid" id={id} aria-label={table.title} aria-rowcount={lines + 1} aria-multiselectable="true">
          <Headings sheet={sheet} current={cursor.column} />
          {/* biome-ignore lint/a11y/useSemanticElements: as above */}
          <div role="rowgroup" class="grid-lines" {...pointer}>
            {Array.from({ length }, (_, nth) => renderLine(first + nth))}
          </div>
        </div>
        <textarea
          ref={(box) => {
            typing.box = box;
          }}
          class="grid-box"
          data-idle={mode === "idle" ? "" : undefined}
          rows={1}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          aria-label={t.cell(table.title, table.columns[cursor.column]?.title ?? "", cursor.line + 1)}
          aria-description={t.keys}
          aria-controls={chosen < 0 ? id : `${id}-popover`}
          aria-activedescendant={
            chosen >= 0 ? `${id}-popover-${chosen}` : mode === "idle" && isCursorDrawn ? cursorId : undefined
          }
          onKeyDown={(event) => typing.keyDown(event, page - 2)}
          onInput={() => typing.typed()}
          // A visit to another window, to look something up, does not end the typing.
          onBlur={(event) => event.currentTarget.ownerDocument.hasFocus() && typing.commit()}
          onCopy={copied}
          onCut={copied}
          onPaste={pasted}
        />
      </div>
      <div class="grid-anchor">
        <Popover typing={typing} id={`${id}-popover`} />
      </div>
    </div>
  );
}
