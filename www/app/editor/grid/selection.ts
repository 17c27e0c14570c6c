/** A place in a grid as it is shown. */
export interface Spot {
  line: number;
  column: number;
}

/** The cursor, and the opposite corner of a range. */
export interface Selection {
  cursor: Spot;
  corner: Spot;
}

export const only = (spot: Spot): Selection => ({ cursor: spot, corner: spot });

export function clamp({ line, column }: Spot, lines: number, columns: number): Spot {
  return { line: Math.max(0, Math.min(line, lines - 1)), column: Math.max(0, Math.min(column, columns - 1)) };
}

export function span({ cursor, corner }: Selection, axis: keyof Spot): number[] {
  const first = Math.min(cursor[axis], corner[axis]);
  return Array.from({ length: Math.abs(cursor[axis] - corner[axis]) + 1 }, (_, nth) => first + nth);
}

export function covers({ cursor, corner }: Selection, spot: Spot): boolean {
  const within = (axis: keyof Spot) => (spot[axis] - cursor[axis]) * (spot[axis] - corner[axis]) <= 0;
  return within("line") && within("column");
}

const arrows: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Where a key leads from a spot, perhaps past the grid's edge; nothing if it is no key for moving. */
export function step({ line, column }: Spot, event: KeyboardEvent, page: number): Spot | undefined {
  const far = Number.MAX_SAFE_INTEGER;
  const jumps = event.ctrlKey || event.metaKey;
  const [down, right] = arrows[event.key] ?? [];
  if (down !== undefined && right !== undefined) {
    return { line: line + down * (jumps ? far : 1), column: column + right * (jumps ? far : 1) };
  }
  if (event.key === "Home") return { line: jumps ? 0 : line, column: 0 };
  if (event.key === "End") return { line: jumps ? far : line, column: far };
  if (event.key === "PageUp") return { line: line - page, column };
  if (event.key === "PageDown") return { line: line + page, column };
  return undefined;
}

/** The spot of the cell that holds an element, by its `data-line` and `data-column`. A heading has -1 for one of them. */
export function spotOf(element: EventTarget | null): Spot | undefined {
  const cell = element instanceof Element ? element.closest<HTMLElement>("[data-line]") : null;
  return cell ? { line: Number(cell.dataset.line), column: Number(cell.dataset.column) } : undefined;
}

/** The spot under a pointer, even one that another element has captured. */
export function spotAt(event: PointerEvent, within: Element): Spot | undefined {
  const element = (within.getRootNode() as Document | ShadowRoot).elementFromPoint(event.clientX, event.clientY);
  return within.contains(element) ? spotOf(element) : undefined;
}
