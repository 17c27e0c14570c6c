import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

interface Props {
  label: string;
  hint?: string;
  /** Spread the argument on the control, to tie it to the label and the hint. */
  children: (control: { id: string; class: string; "aria-describedby": string }) => ComponentChildren;
}

export function Field({ label, hint, children }: Props) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, class: "input", "aria-describedby": `${id}-hint` })}
      <p id={`${id}-hint`}>{hint}</p>
    </div>
  );
}
