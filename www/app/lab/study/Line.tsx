// Five colours and four dashes give twenty lines, of which neighbours differ in both.
const colours = ["accent", "danger", "good", "warning", "text"] as const;
const dashes = [[], [8, 4], [2, 3], [10, 3, 2, 3]];

export function lineOf(nth: number) {
  return { colour: colours[nth % colours.length] ?? "text", dash: dashes[nth % dashes.length] ?? [] };
}

/** A sample of a setting's line. */
export function Line({ nth }: { nth: number }) {
  const { colour, dash } = lineOf(nth);
  return (
    <svg class="lab-line" viewBox="0 0 28 4" aria-hidden="true">
      <path d="M0 2H28" stroke={`var(--${colour})`} stroke-dasharray={dash.join(" ")} />
    </svg>
  );
}
