const circle = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

/** Outlines on a 24-unit square, which a canvas can also draw through `Path2D`. */
export const icons = {
  alert: "M12 4 2.5 20h19zM12 10v4.5M12 17.3v.1",
  check: "M5 12.5l4.5 4.5L19 7.5",
  close: "M6 6l12 12M18 6 6 18",
  column: "M4 4h7v16H4zM18 8.5v7M14.5 12h7",
  copy: "M9 9h11v11H9zM15 5V4H4v11h1",
  down: "M12 5v14M6 13l6 6 6-6",
  download: "M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14",
  file: "M14 3H6v18h13V8zM14 3v5h5M9.5 13h6M9.5 17h6",
  flask: "M9 3h6M10 3v6L4.5 20h15L14 9V3M7 15h10",
  globe: `${circle}M3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18`,
  improve: "M3 17l6-6 4 4 8-8M15 7h6v6",
  info: `${circle}M12 11v5.5M12 7.7v.1`,
  lock: "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",
  next: "M9 5l7 7-7 7",
  pause: "M8 5v14M16 5v14",
  pin: "M8 3h8M9.5 3v7L6 15h12l-3.5-5V3M12 15v7",
  play: "M7 4.5v15L19 12z",
  plus: "M12 5v14M5 12h14",
  previous: "M15 5l-7 7 7 7",
  redo: "M15 4l5 5-5 5M20 9H9.5a5.5 5.5 0 0 0 0 11H13",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM15.5 15.5 20 20",
  settings: "M4 7h9M17 7h3M4 17h3M11 17h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",
  stop: "M6 6h12v12H6z",
  swap: "M4 8h16M15.5 3.5 20 8l-4.5 4.5M20 16H4M8.5 11.5 4 16l4.5 4.5",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  tray: "M3 13v7h18v-7M12 3v11M7.5 9.5 12 14l4.5-4.5",
  undo: "M9 4 4 9l5 5M4 9h10.5a5.5 5.5 0 0 1 0 11H11",
  up: "M12 19V5M6 11l6-6 6 6",
  upload: "M12 16V5M7.5 9 12 4.5 16.5 9M5 20h14",
  week: "M4 5h16v15H4zM4 10h16M9.3 10v10M14.7 10v10M8 3v4M16 3v4",
} as const;

export type IconName = keyof typeof icons;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={icons[name]} />
    </svg>
  );
}
