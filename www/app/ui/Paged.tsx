import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { useStrings } from "../store/context";
import { Button } from "./Button";
import { strings } from "./strings";

const pageSize = 50;

interface Props<T> {
  items: readonly T[];
  children: (item: T) => ComponentChildren;
}

/** A long list of rows of any height, shown a page at a time. */
export function Paged<T>({ items, children }: Props<T>) {
  const t = useStrings(strings);
  const [shown, setShown] = useState(pageSize);
  return (
    <>
      <ul>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {items.length > shown && (
        <Button kind="quiet" onClick={() => setShown(shown + 4 * pageSize)}>
          {t.showMore(items.length - shown)}
        </Button>
      )}
    </>
  );
}
