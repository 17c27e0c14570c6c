import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSize } from "./size";

/** Rows kept beyond each edge, so that Tab always has a next one to reach. */
const spareRows = 6;

interface Props<T> {
  label: string;
  items: readonly T[];
  rowHeight: number;
  keyOf: (item: T, index: number) => string | number;
  children: (item: T, index: number) => ComponentChildren;
}

/** A list of equally tall rows that renders only those in sight. It fills a flex column. */
export function VirtualList<T>({ label, items, rowHeight, keyOf, children }: Props<T>) {
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const [topRow, setTopRow] = useState(0);
  const length = Math.ceil(height / rowHeight) + 2 * spareRows;
  const first = Math.max(0, Math.min(topRow - spareRows, items.length - length));
  useLayoutEffect(() => {
    const style = scroller.current?.style;
    style?.setProperty("--row", `${rowHeight}px`);
    style?.setProperty("--total", `${items.length * rowHeight}px`);
    style?.setProperty("--skipped", `${first * rowHeight}px`);
  }, [rowHeight, items.length, first]);
  return (
    <div
      ref={scroller}
      class="virtual"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      onScroll={(event) => setTopRow(Math.floor(event.currentTarget.scrollTop / rowHeight))}
    >
      <ul aria-label={label}>
        {items.slice(first, first + length).map((item, offset) => (
          <li key={keyOf(item, first + offset)} aria-posinset={first + offset + 1} aria-setsize={items.length}>
            {children(item, first + offset)}
          </li>
        ))}
      </ul>
    </div>
  );
}
