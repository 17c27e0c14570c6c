import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { type Palette, usePalette } from "./palette";
import type { Size } from "./size";

export interface Rect extends Size {
  x: number;
  y: number;
}

/** What drawing needs. Lengths are CSS pixels, whatever the screen's density. */
export interface Pen {
  context: CanvasRenderingContext2D;
  palette: Palette;
  /** Device pixels to a CSS pixel. */
  scale: number;
}

// Browsers leave a larger canvas blank.
const longestSide = 16_384;
const mostPixels = 2 ** 25;

/** Draws on the frame after each render, so that several renders cost one drawing. */
export function useCanvas(
  canvas: RefObject<HTMLCanvasElement | null>,
  { width, height }: Size,
  draw: (pen: Pen) => void,
) {
  const palette = usePalette(canvas);
  useLayoutEffect(() => {
    const element = canvas.current;
    const context = element?.getContext("2d");
    if (!element || !context || !palette || width <= 0 || height <= 0) return;
    const frame = requestAnimationFrame(() => {
      const scale = Math.min(
        devicePixelRatio,
        longestSide / Math.max(width, height),
        Math.sqrt(mostPixels / (width * height)),
      );
      const across = Math.floor(width * scale);
      const down = Math.floor(height * scale);
      if (element.width !== across) element.width = across;
      if (element.height !== down) element.height = down;
      // Sized from the whole device pixels, so that a fractional density stretches nothing.
      element.style.setProperty("width", `${across / scale}px`);
      element.style.setProperty("height", `${down / scale}px`);
      context.reset();
      context.scale(scale, scale);
      draw({ context, palette, scale });
    });
    return () => cancelAnimationFrame(frame);
  });
}

/** Fills a rectangle on whole device pixels; a side of 1 makes a sharp rule. */
export function fillSharp({ context, scale }: Pen, colour: string, { x, y, width, height }: Rect) {
  const snap = (length: number) => Math.round(length * scale) / scale;
  const side = (length: number) => Math.max(1, Math.floor(length * scale)) / scale;
  context.fillStyle = colour;
  context.fillRect(snap(x), snap(y), side(width), side(height));
}

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

export function outline({ context }: Pen, colour: string, rect: Rect, dash: number[] = []) {
  context.save();
  context.strokeStyle = colour;
  context.lineWidth = 2;
  context.setLineDash(dash);
  context.beginPath();
  context.roundRect(rect.x, rect.y, rect.width, rect.height, 5);
  context.stroke();
  context.restore();
}
