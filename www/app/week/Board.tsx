import type { ComponentChildren, RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Pen, type Rect, useCanvas } from "../ui/canvas";
import type { Size } from "../ui/size";

export interface Point {
  x: number;
  y: number;
}

/** A point of the content. Under a label that stays in sight, it is the label's. */
type Handler<E> = (event: E, point: Point) => void;

interface Props {
  scroller: RefObject<HTMLDivElement | null>;
  /** The size of the scroller and of the content. */
  space: Size;
  size: Size;
  /** The width of the labels at the left, and the height of those at the top. */
  labels: Size;
  /** Draws in the content's coordinates. Only `sight` is seen, and labels belong at its edges. */
  draw: (pen: Pen, sight: Rect) => void;
  onClick: Handler<MouseEvent>;
  onPointer: Handler<PointerEvent>;
  titleAt: (point: Point) => string;
  /** Whether a finger here drags something instead of scrolling. */
  grabs: (point: Point) => boolean;
  /** While something is dragged, a pointer near an edge scrolls. */
  dragging: boolean | undefined;
  /** The twin for keyboards and screen readers, which has the role `grid`. */
  children: ComponentChildren;
}

const edgeZone = 28;
const edgeSpeed = 10;

/** A drawing of any size, on a canvas no larger than what is in sight. It fills a flex column. */
export function Board(props: Props) {
  const { scroller, space, size, labels, dragging } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const lastMove = useRef<{ event: PointerEvent; at: Point } | undefined>(undefined);
  const [, redraw] = useState(0);
  const shown = { width: Math.min(space.width, size.width), height: Math.min(space.height, size.height) };
  const origin = () => ({ x: scroller.current?.scrollLeft ?? 0, y: scroller.current?.scrollTop ?? 0 });

  useLayoutEffect(() => {
    scroller.current?.style.setProperty("--width", `${size.width}px`);
    scroller.current?.style.setProperty("--height", `${size.height}px`);
  }, [scroller, size.width, size.height]);

  useCanvas(canvas, shown, (pen) => {
    const snap = (length: number) => Math.round(length * pen.scale) / pen.scale;
    const sight = { x: snap(origin().x), y: snap(origin().y), ...shown };
    pen.context.translate(-sight.x, -sight.y);
    props.draw(pen, sight);
  });

  const onCanvas = ({ clientX, clientY }: { clientX: number; clientY: number }): Point => {
    const box = canvas.current?.getBoundingClientRect();
    // A host page may have scaled the element.
    const zoom = (box && canvas.current?.offsetWidth && box.width / canvas.current.offsetWidth) || 1;
    return { x: (clientX - (box?.x ?? 0)) / zoom, y: (clientY - (box?.y ?? 0)) / zoom };
  };
  const inContent = ({ x, y }: Point): Point => {
    if (x > shown.width || y > shown.height) return { x: -1, y: -1 };
    return { x: x < labels.width ? x : x + origin().x, y: y < labels.height ? y : y + origin().y };
  };

  useLayoutEffect(() => {
    if (!dragging) return;
    const push = (at: number, low: number, high: number) => Number(at > high - edgeZone) - Number(at < low + edgeZone);
    let frame = requestAnimationFrame(function pull() {
      frame = requestAnimationFrame(pull);
      const [move, before] = [lastMove.current, origin()];
      if (!move) return;
      const { x, y } = move.at;
      const [across, down] = [push(x, labels.width, shown.width), push(y, labels.height, shown.height)];
      scroller.current?.scrollBy(across * edgeSpeed, down * edgeSpeed);
      if (origin().x !== before.x || origin().y !== before.y) props.onPointer(move.event, inContent(move.at));
    });
    return () => cancelAnimationFrame(frame);
  });

  const pointer = (event: PointerEvent & { currentTarget: HTMLCanvasElement }) => {
    const at = onCanvas(event);
    lastMove.current = event.type === "pointermove" ? { event, at } : undefined;
    event.currentTarget.title = dragging ? "" : props.titleAt(inContent(at));
    props.onPointer(event, inContent(at));
  };
  const touch = (event: TouchEvent) => {
    const [finger] = event.touches;
    if (finger && event.touches.length === 1 && props.grabs(inContent(onCanvas(finger)))) event.preventDefault();
  };
  const takeFocus = (event: MouseEvent) => {
    event.preventDefault();
    scroller.current?.querySelector<HTMLElement>("[role=grid]")?.focus({ preventScroll: true });
  };

  return (
    <div ref={scroller} class={dragging ? "week dragging" : "week"} onScroll={() => redraw((count) => count + 1)}>
      {props.children}
      <div class="week-extent">
        {/* biome-ignore lint/a11y/noAriaHiddenOnFocusable: the twin speaks for it, and takes the keys */}
        <canvas
          ref={canvas}
          aria-hidden="true"
          onClick={(event) => props.onClick(event, inContent(onCanvas(event)))}
          onMouseDown={takeFocus}
          onTouchStart={touch}
          onPointerDown={pointer}
          onPointerMove={pointer}
          onPointerUp={pointer}
          onPointerCancel={pointer}
          onPointerLeave={pointer}
        />
      </div>
    </div>
  );
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
